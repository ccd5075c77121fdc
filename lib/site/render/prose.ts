import { eitherHtml, pageOf, say } from "../../../src/components/html.js";
import { live } from "../../../src/components/live/regions.js";
import { statesFixedResult } from "../../files/fixed-result.js";
import type { Text } from "../../units/index.js";
import { nodeOf, rootFrom, viewOf, type Context } from "./context.js";
import { typeset } from "./typeset.js";

const colours = ["blue", "green", "orange", "purple", "teal", "brown", "pink"];

/** A part's name in its colour: a chapter, which it links to, or a bare colour. */
function partHtml(context: Context, name: string, part: string): string {
  if (colours.includes(part)) return `<span class="part" data-tone="${part}">${name}</span>`;
  const { sheet } = viewOf(context);
  const chapter = sheet.chapters.find(({ id }) => id === part);
  if (!chapter) throw new Error(`part:${part} is neither a chapter nor a colour.`);
  const tone = `class="part" data-tone="${chapter.colour ?? "ink"}"`;
  return chapter === context.chapter
    ? `<span ${tone}>${name}</span>`
    : `<a ${tone} href="${rootFrom(context.path)}${pageOf(sheet, chapter)}.html">${name}</a>`;
}

/** Markdown with `$maths$`, `{{live-values}}` and `[parts](part:chapter)`. */
function expand(context: Context, source: string, render: (markdown: string) => string): string {
  // Finished HTML waits outside while Markdown runs, which would read its underscores as emphasis.
  const held: string[] = [];
  const hold = (html: string): string => `\uE000${held.push(html) - 1}\uE001`;
  const prepared = source
    .replace(/`[^`]+`|\$([^$]+)\$([.,;:)]?)/g, (whole, tex: string | undefined, stop: string) =>
      tex === undefined
        ? whole
        : hold(stop && tex.length < 24 ? `<span class="unbroken">${typeset(tex)}${stop}</span>` : typeset(tex) + stop),
    )
    .replace(/\{\{([\w.-]+)\}\}/g, (_, id: string) =>
      hold(live(viewOf(context), `value:${nodeOf(context, id).id}`, "quoted")),
    )
    .replace(/\[([^\]]+)\]\(part:([\w-]+)\)/g, (_, name: string, part: string) => partHtml(context, name, part));
  return render(prepared).replace(/\uE000(\d+)\uE001/g, (_, index: string) => held[Number(index)] ?? "");
}

const ofOriginal = say("Este texto describe el diseño original.", "This text describes the original design.");

export function proseHtml(context: Context, words: Text): string {
  const html = eitherHtml((language) => expand(context, words[language], context.markdown.block), "div")
    .replaceAll("<table>", '<div class="rows" tabindex="0"><table>')
    .replaceAll("</table>", "</table></div>");
  return context.chapter && statesFixedResult(words)
    ? `<div class="prose" data-fixed>${html}<em class="of-original">${ofOriginal}</em></div>`
    : `<div class="prose">${html}</div>`;
}

export function phraseHtml(context: Context, words: Text): string {
  return eitherHtml((language) => expand(context, words[language], context.markdown.inline));
}
