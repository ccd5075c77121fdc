import { escape, say, typed } from "../../../../lib/document/html/markup.js";
import { amount, missing } from "../../../../lib/document/live/numbers.js";
import type { View } from "../../../../lib/document/live/view.js";
import { isOutdated, type Mark } from "../../../../lib/review/marks.js";
import { isRef } from "../../../../lib/sheet/nodes.js";
import { utilisationText } from "../../../../lib/sheet/utilisation.js";
import type { Page } from "../../client/page.js";
import { marksChanged, marksOf } from "./kept.js";

export const stateNames = { checked: say("Comprobado", "Checked"), queried: say("En duda", "Queried") };

function outdatedHtml(view: View, { id, value }: Mark): string {
  const node = view.sheet.find(id);
  if (!node) return say("Esta versión no tiene ese paso.", "This version has no such step.");
  const was =
    typeof value !== "number"
      ? escape(value ?? missing)
      : isRef(node)
        ? amount(view, node, value)
        : typed(utilisationText(value));
  return `${say("El valor ha cambiado; al marcarlo era", "The value has changed; when marked it was")} ${was}.`;
}

/** A mark's state and comment, flagged when its step has moved. */
export function markHtml(view: View, mark: Mark): string {
  const flag = isOutdated(view.sheet, view.results, mark)
    ? `<span class="outdated">${outdatedHtml(view, mark)}</span>`
    : "";
  const by = (name = ""): string => name && ` (${escape(name)})`;
  const conflict =
    mark.checkedBy === undefined
      ? ""
      : `<span class="outdated conflict">${say("En conflicto: otra marca lo da por comprobado", "Conflict: another mark has it checked")}${by(mark.checkedBy)}.</span>`;
  return (
    `<span class="review-mark ${mark.state}"><strong><span aria-hidden="true">${mark.state === "checked" ? "✓" : "?"}</span> ${stateNames[mark.state]}${by(mark.name)}</strong> ` +
    `<span class="comment">${escape(mark.comment)}</span>${conflict}${flag}</span>`
  );
}

/** Calls `show` now, and when the design or the marks change, here or in another tab. */
export function watchMarks(page: Page, show: (marks: readonly Mark[]) => void, signal?: AbortSignal): void {
  let marks = marksOf(page.view.sheet);
  for (const name of [marksChanged, "storage"])
    addEventListener(name, () => show((marks = marksOf(page.view.sheet))), signal ? { signal } : {});
  page.watch(() => show(marks), signal);
}

let isMounted = false;

/** Shows each mark under its step. */
export function mountBadges(page: Page): void {
  if (isMounted) return;
  isMounted = true;
  const badges = new Map<string, { element: HTMLElement; html: string }>();
  watchMarks(page, (marks) => {
    const wanted = new Map(
      marks.filter(({ id }) => page.view.sheet.find(id)).map((mark) => [mark.id, markHtml(page.view, mark)]),
    );
    for (const [id, { element, html }] of badges) {
      if (wanted.get(id) === html) continue;
      element.remove();
      badges.delete(id);
    }
    for (const [id, html] of wanted) {
      const step = document.getElementById(id);
      if (!step || badges.has(id)) continue;
      const element = Object.assign(document.createElement("button"), {
        type: "button",
        className: "badge",
        innerHTML: html,
      });
      Object.assign(element.dataset, { tool: "review", action: "mark", node: id });
      step.insertBefore(element, step.querySelector(":scope > .behind"));
      badges.set(id, { element, html });
    }
  });
}
