import { both, say } from "../../document/html/markup.js";
import type { Sheet } from "../../sheet/sheet.js";
import { isInherited } from "../paths.js";
import type { SitePage } from "./site-page.js";

/** Tells the reader of a fork whose numbers these are, and where the thesis's are. */
export function forkNoteHtml({ path }: SitePage, { id, origin }: Sheet): string {
  if (!origin) return "";
  const link = (page: string, name: string): string => `<a href="../${origin.id}${page}.html">${name}</a>`;
  const words = isInherited(path)
    ? `${say(
        "Las cifras, ecuaciones y dibujos son los de esta adaptación, no los de la tesis. El texto se escribió para la máquina original y su cultivo; las cifras impresas y sus erratas están en",
        "The figures, equations and drawings are this fork's, not the thesis's. The text was written for the original machine and its crop; the printed figures and their errata are in",
      )} ${link(path.slice(id.length), say("el capítulo original", "the original chapter"))}.`
    : `${say("Adaptación de:", "A fork of:")} ${link("/index", both(origin.title))}. ${say(
        "Las cifras son las de esta adaptación, no las de la tesis.",
        "The figures are this fork's, not the thesis's.",
      )}`;
  return `<p class="fork-note">${words}</p>`;
}
