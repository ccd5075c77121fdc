import type { Case } from "../../cases/case.js";
import { pageFile, pagePaths, sourceAt } from "../paths.js";
import { shortPath } from "../workspace.js";
import { headerHtml, headHtml } from "./frame.js";
import { pageHtml } from "./page.js";
import { namesOf, searchEntries } from "./search-index.js";
import type { Library, Markdown } from "./site-page.js";
import { needsFramework, readPage, type SourcePage } from "./source-page.js";

/** Turns notebooks into HTML. Paths run from the site's root and have no extension. */
export interface Renderer {
  head(path: string, isPreview: boolean): string;
  header(path: string): string;
  body(path: string, markdown: Markdown): string;
  /** Whether Framework must see the body. */
  needsFramework(path: string): boolean;
  searchIndex(): string;
}

function inPage<T>(path: string, render: () => T): T {
  try {
    return render();
  } catch (cause) {
    throw new Error(`${shortPath(pageFile(path))}: ${(cause as Error).message}`, { cause });
  }
}

export function rendererOf(library: Library, cases: readonly Case[]): Renderer {
  const known = new Map<string, [source: string, page: SourcePage]>();
  /** Each page is read once, and again when its file changes. */
  function pageAt(path: string): SourcePage {
    const [source, [before, page] = []] = [sourceAt(path), known.get(path)];
    if (page && source === before) return page;
    const fresh = inPage(path, () => readPage(library, path, source));
    known.set(path, [source, fresh]);
    return fresh;
  }
  return {
    head: (path, isPreview) => headHtml(namesOf(library, pageAt(path)), pageAt(path).sheet?.summary, isPreview),
    header: (path) => headerHtml(library, path, pageAt(path).sheet),
    body(path, markdown) {
      const page = pageAt(path);
      return inPage(path, () => pageHtml({ library, cases }, page, markdown));
    },
    needsFramework: (path) => needsFramework(pageAt(path).document),
    searchIndex: () => JSON.stringify(pagePaths().flatMap((path) => searchEntries(library, pageAt(path)))),
  };
}
