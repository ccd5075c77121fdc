import { both, pageOf, say } from "../../document/html/markup.js";
import { documentHtml, remainderHtml } from "../../document/html/page.js";
import { defaultView } from "../../document/live/view.js";
import type { Sheet } from "../../sheet/sheet.js";
import { siteVersion } from "../version.js";
import { colophonHtml } from "./colophon.js";
import { cropBarHtml } from "./crop-controls.js";
import { listingHtml } from "./directives.js";
import { forkNoteHtml } from "./fork-note.js";
import { ownerOf, rootFrom, type Markdown, type SitePage } from "./site-page.js";
import type { SourcePage } from "./source-page.js";
import { sourceOf } from "./source.js";

function kickerHtml({ chapter, path }: SitePage, sheet: Sheet): string {
  const home = sheet.isMethod
    ? `<a href="./index.html">${say("Manual de métodos", "Handbook of methods")}</a>`
    : `<a href="./index.html">${both(sheet.title)}</a>`;
  if (!sheet.isMethod && path === pageOf(sheet)) return "";
  if (!chapter) return `<p class="kicker">${home}</p>`;
  const section = chapter.section ? ` <span>${say("tesis", "thesis")} § ${chapter.section}</span>` : "";
  return `<p class="kicker">${home} › ${both(sheet.isMethod ? sheet.title : chapter.title)}${section}</p>`;
}

/** The way back from a machine's page that imports no model, such as its exercises. */
function ownerHtml({ library, path }: SitePage): string {
  const owner = ownerOf(library, path);
  return owner ? `<p class="kicker"><a href="./index.html">${both(owner.title)}</a></p>` : "";
}

function topHtml(context: SitePage, sheet: Sheet): string {
  // The fork page has the selector in its text, and the audit holds for the thesis's crop alone.
  const hasCrop = sheet.fork && !/\/(fork|audit)$/.test(context.path);
  return `<div class="page-top">${kickerHtml(context, sheet)}${hasCrop ? cropBarHtml(sheet) : ""}</div>${forkNoteHtml(context, sheet)}`;
}

/** A page's body, between what the site puts above and below it. */
export function pageHtml(
  { library, cases }: Pick<SitePage, "library" | "cases">,
  { path, sheet, chapter, exhibits, document: tree }: SourcePage,
  markdown: Markdown,
): string {
  const root = rootFrom(path);
  const context: SitePage = {
    ...{ library, cases, path, root, chapter, exhibits },
    view: sheet && defaultView(sheet, root),
    anchored: new Set(),
    host: {
      fence: markdown.block,
      cell: markdown.inline,
      listing: (name, rest, key) => listingHtml(context, name, rest, key),
      codeOf: (node) => sheet && sourceOf(sheet, node),
    },
  };
  const body = documentHtml(context, tree);
  const belongs = sheet && (chapter !== undefined || path.startsWith(`${sheet.id}/`));
  const whole = belongs
    ? topHtml(context, sheet) + body + remainderHtml(context) + colophonHtml(context, sheet, tree)
    : ownerHtml(context) + body;
  return `${whole}<p class="site-version" id="site-version">Apero ${siteVersion()}</p>`;
}
