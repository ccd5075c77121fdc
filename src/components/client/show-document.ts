import type { Scope } from "../../../lib/document/directives.js";
import { documentHtml, remainderHtml } from "../../../lib/document/html/page.js";
import { defaultView } from "../../../lib/document/live/view.js";
import { parseDocument } from "../../../lib/document/parse.js";
import type { Design, Node, Sheet } from "../../../lib/sheet/index.js";
import { mountPage, type Mounted, type Owner } from "./mount.js";
import { siteRoot } from "./page.js";

/**
 * Typesets a page's Markdown here in the browser, and mounts it in place of what the element holds. A page with a
 * mistake throws before anything is touched. Its code and its own HTML are shown as text.
 */
export function showDocument(
  element: Element,
  source: string,
  { sheet, chapter, design, ...owner }: Owner & Scope & { readonly sheet: Sheet; readonly design?: Design },
): Mounted {
  const view = defaultView(sheet, siteRoot());
  const context = { root: view.root, view, chapter, exhibits: owner.exhibits, anchored: new Set<Node>() };
  element.innerHTML = documentHtml(context, parseDocument(source, { sheet, chapter })) + remainderHtml(context);
  const page = mountPage(element, view, owner);
  page.show(design);
  return page;
}
