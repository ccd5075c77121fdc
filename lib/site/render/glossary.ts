import glossary from "../../../data/glossary.json" with { type: "json" };
import { both, eitherHtml, escape, say } from "../../document/html/markup.js";
import type { SearchEntry } from "../../document/search-entry.js";
import { textOf, type Document } from "../../document/tree.js";
import { inBoth, languages, text, type Language, type Text } from "../../units/index.js";
import { searchable } from "../../units/text.js";
import { chapterLink } from "./course.js";
import type { SitePage } from "./site-page.js";

export interface Term {
  readonly id: string;
  /** Its names, the usual one first, with commas between. */
  readonly names: Text;
  readonly meaning: Text;
  /** Where it is best seen at work. */
  readonly page: string;
}

const glossaryPath = "teach/glossary";
export const terms: readonly Term[] = glossary.topics.flatMap((topic) => topic.terms);

function namesOf({ names }: Term, language: Language): string[] {
  return names[language].split(", ");
}

function isUsedIn(words: string, name: string): boolean {
  const inflected = searchable(name).replaceAll(" ", String.raw`(?:e?s)?\s`);
  return new RegExp(String.raw`\b${inflected}(?:e?s)?\b`).test(words);
}

/** A term counts only where both languages use it, which tells the key of a shaft from any other. */
export function termsIn(tree: Document): Term[] {
  const words = inBoth((language) => searchable(textOf(tree, language)));
  return terms.filter((term) =>
    languages.every((language) => namesOf(term, language).some((name) => isUsedIn(words[language], name))),
  );
}

/** Links to the terms that a page uses. */
export function termLinks(tree: Document): string[] {
  return termsIn(tree).map(
    (term) =>
      `<a href="../${glossaryPath}.html#${term.id}">${both(inBoth((language) => namesOf(term, language)[0] ?? ""))}</a>`,
  );
}

function otherThan(language: Language): Language {
  return language === "es" ? "en" : "es";
}

function termHtml(context: SitePage, { id, names, meaning, page }: Term): string {
  // A regional tag, since the style sheet hides whatever is marked with the other language alone.
  const tags = { es: "es-419", en: "en-GB" };
  const name = eitherHtml((language) => {
    const other = otherThan(language);
    return `<dfn>${escape(names[language])}</dfn> <i lang="${tags[other]}">${escape(names[other])}</i>`;
  });
  return `<div id="${id}"><dt>${name}</dt><dd>${both(meaning)} <span class="see">${say("Véase", "See")} ${chapterLink(context, page)}</span></dd></div>`;
}

export function glossaryHtml(context: SitePage): string {
  const contents = glossary.topics.map(({ id, title }) => `<a href="#${id}">${both(title)}</a>`);
  const topics = glossary.topics.map(
    (topic) =>
      `<h2 id="${topic.id}">${both(topic.title)}</h2><dl>${topic.terms.map((term) => termHtml(context, term)).join("")}</dl>`,
  );
  return `<div class="glossary"><p>${contents.join(" · ")}</p>${topics.join("")}</div>`;
}

/** Each term under its names in both languages, so that either finds it. */
export function termEntries(path: string): SearchEntry[] {
  return (path === glossaryPath ? terms : []).map(({ id, names, meaning }) => ({
    href: `${path}.html#${id}`,
    title: inBoth((language) => `${names[language]} (${names[otherThan(language)]})`),
    place: text("Glosario", "Glossary"),
    body: meaning,
  }));
}
