import { viewOf } from "../../document/html/context.js";
import { both, escape, say } from "../../document/html/markup.js";
import { comparisonHtml } from "../../document/live/comparison.js";
import { partsOf } from "../../fork/parts.js";
import type { Sheet } from "../../sheet/sheet.js";
import type { SitePage } from "./site-page.js";

function locksHtml(sheet: Sheet): string {
  const nodes = partsOf(sheet).map(({ node }) => node);
  const groups = sheet.chapters.flatMap((chapter) => {
    const boxes = nodes
      .filter((node) => node.chapter === chapter)
      .map((node) => `<label><input type="checkbox" value="${escape(node.id)}" disabled> ${both(node.label)}</label>`);
    return boxes.length > 0 ? `<fieldset><legend>${both(chapter.title)}</legend>${boxes.join("")}</fieldset>` : [];
  });
  return `<details class="fold"><summary>${say("Bloquear piezas", "Lock parts")} <span class="lock-count"></span></summary><div class="locks">${groups.join("")}</div></details>`;
}

export function forkComparisonHtml(context: SitePage): string {
  return `<div data-mount="fork" data-part="comparison">${comparisonHtml(viewOf(context))}</div>`;
}

export function forkResizingHtml(context: SitePage): string {
  const button = `<button type="button" class="button primary" id="resize" disabled>${say("Redimensionar", "Resize")}</button>`;
  return (
    `<div data-mount="fork" data-part="resizing"><p class="actions">${button}<span class="outcome" role="status"></span></p>` +
    `${locksHtml(viewOf(context).sheet)}<div class="resized"></div></div>`
  );
}
