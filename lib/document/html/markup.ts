import type { Chapter, Node, Sheet } from "../../sheet/index.js";
import { languages, lowered, raisedRun, type Language, type Text } from "../../units/text.js";

import type { View } from "../live/view.js";

const entities: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escape(plain: string): string {
  return plain.replace(/[&<>"]/g, (character) => entities[character] ?? "");
}

/** Plain text as HTML, with its powers in the surrounding font. */
export function typed(plain: string): string {
  return escape(plain).replace(raisedRun, (raised) => `<sup>${lowered(raised).replace("-", "−")}</sup>`);
}

/** HTML for each language. The style sheet shows the reader's. */
export function eitherHtml(write: (language: Language) => string, tag = "span"): string {
  const [es = "", en] = languages.map(write);
  return es === en && tag === "span" ? es : `<${tag} lang="es">${es}</${tag}><${tag} lang="en">${en}</${tag}>`;
}

export function both(words: Text): string {
  return eitherHtml((language) => typed(words[language]));
}

export function say(es: string, en: string): string {
  return both({ es, en });
}

/** Words for a screen reader alone. */
export function spoken(html: string): string {
  return `<span class="spoken">${html}</span>`;
}

/** A chapter's page, from the site's root and without an extension. */
export function pageOf(sheet: Sheet, chapter?: Chapter): string {
  if (sheet.isMethod) return sheet.id;
  return `${sheet.id}/${chapter && chapter !== sheet.ownChapter ? chapter.id : "index"}`;
}

/** The attributes of a link to another site. */
export const leavesSite = 'target="_blank" rel="noopener noreferrer"';

/** A link to where a node is worked out. */
export function linkTo({ sheet, root }: Pick<View, "sheet" | "root">, node: Node, html = both(node.label)): string {
  return `<a href="${root}${pageOf(sheet, node.chapter)}.html#${escape(node.id)}">${html}</a>`;
}

/** A tag that holds only text, such as an option. The page's script swaps it for the reader's language. */
export function swapped(tag: string, words: Text, attributes = "", language: Language = "es"): string {
  return `<${tag}${attributes} data-es="${escape(words.es)}" data-en="${escape(words.en)}">${escape(words[language])}</${tag}>`;
}
