import { pageOf } from "../../document/html/markup.js";
import type { SearchEntry } from "../../document/search-entry.js";
import { textOf, titleOf, type Document } from "../../document/tree.js";
import { inBoth, text, type Text } from "../../units/index.js";
import { isInherited } from "../paths.js";
import { exerciseEntries } from "./exercises.js";
import { termEntries } from "./glossary.js";
import { ownerOf, type Library } from "./site-page.js";
import type { SourcePage } from "./source-page.js";

/** A page's names, most particular first: for its tab and for search. */
export function namesOf(library: Library, { path, sheet, chapter, document: tree }: SourcePage): Text[] {
  if (sheet && pageOf(sheet) === path) return [sheet.title];
  if (sheet && chapter) return [chapter.title, sheet.title];
  const owner = ownerOf(library, path)?.title;
  return [titleOf(tree), ...(owner ? [owner] : [])];
}

/** Each word of a page once, which is all that a search needs. */
function vocabulary(tree: Document): Text {
  return inBoth((language) =>
    [
      ...new Set(
        textOf(tree, language)
          .toLowerCase()
          .match(/[\p{L}\d]{3,}/gu),
      ),
    ].join(" "),
  );
}

export function searchEntries(library: Library, page: SourcePage): SearchEntry[] {
  const { path, chapter } = page;
  const [title = text(path, path), owner] = namesOf(library, page);
  const place = owner ?? (path.startsWith("methods/") ? text("Manual", "Handbook") : text("Apero", "Apero"));
  const nodes = chapter?.nodes ?? [];
  // It would be found twice, once in the machine.
  if (isInherited(path)) return [];
  const within = inBoth((language) => `${place[language]} › ${title[language]}`);
  const quantities = nodes
    .filter((node) => node.kind !== "model" && !(node.kind === "step" && node.nature !== "derived"))
    .map((node) => ({ href: `${path}.html#${node.id}`, title: node.label, place: within }));
  return [
    { href: `${path}.html`, title, place, body: vocabulary(page.document) },
    ...quantities,
    ...exerciseEntries(path, place),
    ...termEntries(path),
  ];
}
