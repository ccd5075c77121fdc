import type { Scope } from "../../document/directives.js";
import { pageOf } from "../../document/html/markup.js";
import type { Exhibits } from "../../document/live/catalogue.js";
import { parseDocument } from "../../document/parse.js";
import { piecesOf, unfolded, type Document, type Words } from "../../document/tree.js";
import type { Library } from "./site-page.js";

/** A page's tree, and the sheet that it imports from the bundle. */
export interface SourcePage extends Scope {
  readonly path: string;
  readonly document: Document;
  readonly exhibits: Exhibits;
}

export function readPage(library: Library, path: string, source: string): SourcePage {
  const [, id] = /^import .* from "[./]+\/bundle\/([\w/-]+)\.js"/m.exec(source) ?? [];
  const { sheet, exhibits = {} } = library.find((entry) => entry.sheet.id === id) ?? {};
  if (id && !sheet) throw new Error(`There is no machine or method "${id}" to import.`);
  const chapter = sheet?.chapters.find((each) => pageOf(sheet, each) === path);
  return { path, sheet, chapter, exhibits, document: parseDocument(source, { sheet, chapter }) };
}

/** Whether Framework must see the page's body, to find the files that it names or to colour its code. */
export function needsFramework({ parts }: Document): boolean {
  const namesFile = ({ es, en }: Words): boolean =>
    piecesOf([...es, ...en]).some((piece) => piece.kind === "raw" || (piece.kind === "element" && piece.tag === "img"));
  return unfolded(parts).some((part) =>
    part.kind === "fence" ? !part.source.startsWith("```js\n") : part.kind === "prose" && namesFile(part.words),
  );
}
