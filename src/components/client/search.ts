import MiniSearch from "minisearch";
import synonyms from "../../../data/synonyms.json" with { type: "json" };
import { escape, say } from "../../../lib/document/html/markup.js";
import type { SearchEntry } from "../../../lib/document/search-entry.js";
import type { Language } from "../../../lib/units/index.js";
import { searchable } from "../../../lib/units/text.js";

const mostResults = 20;
const pageBoost = 3;

/** A function from a query to the HTML of its results. */
export function searcher(entries: readonly SearchEntry[], language: Language, root: string): (query: string) => string {
  const index = new MiniSearch({ fields: ["title", "body", "href"], processTerm: searchable });
  index.addAll(
    entries.map(({ href, title, body }, id) => ({ id, href, title: title[language], body: body?.[language] })),
  );
  const groups = synonyms[language].map((group) => searchable(group).split(" "));
  const otherNames = (word: string): string[] =>
    groups.find((group) => group.some((name) => [name, `${name}s`, `${name}es`].includes(word))) ?? [];
  return (query) => {
    const words = searchable(query).match(/[\p{L}\d]+/gu) ?? [];
    const queries = words.map((word) => ({ combineWith: "OR" as const, queries: [word, ...otherNames(word)] }));
    const found = index.search(
      { combineWith: "AND", queries },
      {
        prefix: true,
        // One letter makes another word of a short one: "faja" is no "caja".
        fuzzy: (term) => term.length > 5 && otherNames(term).length === 0 && 0.15,
        boost: { title: 4 },
        boostDocument: (id: number) => (entries[id]?.body ? pageBoost : 1),
      },
    );
    if (found.length === 0)
      return query.trim()
        ? `<li>${say("Nada coincide. Pruebe con otra palabra.", "Nothing matches. Try another word.")}</li>`
        : "";
    return found
      .slice(0, mostResults)
      .map(({ id }) => entries[id as number] as SearchEntry)
      .map(
        ({ href, title, place }) =>
          `<li><a href="${escape(root + href)}">${escape(title[language])}<small>${escape(place[language])}</small></a></li>`,
      )
      .join("");
  };
}
