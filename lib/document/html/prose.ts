import { live } from "../live/regions.js";
import type { Prose, Words } from "../tree.js";
import { viewOf, type Context } from "./context.js";
import { eitherHtml, escape, leavesSite, pageOf, say } from "./markup.js";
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
    : `<a ${tone} href="${context.root}${pageOf(sheet, chapter)}.html">${name}</a>`;
}

/** An address that works on any host: relative, and with its file's whole name. */
function hrefAttribute({ root }: Context, href: string): string {
  if (/^(\w+:|\/\/)/.test(href)) return ` href="${escape(href)}" ${leavesSite}`;
  const [, written = "", rest = ""] = /^([^?#]*)(.*)/s.exec(href) ?? [];
  const path = (written.startsWith("/") ? root + written.slice(1) : written).replace(/\.$/, "./");
  const ending = path.endsWith("/") ? "index.html" : path === "" || /[^/.]\.\w+$/.test(path) ? "" : ".html";
  return ` href="${escape(path + ending + rest)}"`;
}

function elementHtml(context: Context, { tag, attributes, children }: Prose & { kind: "element" }): string {
  // A picture would be a request to wherever its author likes.
  if (tag === "img" && !context.host) return escape(attributes.alt ?? "");
  const written = Object.entries(attributes).map(([name, value]) =>
    name === "href" ? hrefAttribute(context, value) : ` ${name}="${escape(value)}"`,
  );
  const opening = `<${tag}${written.join("")}>`;
  const html = ["br", "hr", "img"].includes(tag) ? opening : `${opening}${runHtml(context, children)}</${tag}>`;
  return tag === "table" ? `<div class="rows" tabindex="0">${html}</div>` : html;
}

function pieceHtml(context: Context, piece: Prose): string {
  switch (piece.kind) {
    case "text":
      return escape(piece.text);
    case "maths":
      return typeset(piece.tex);
    case "value":
      return live(viewOf(context), `value:${piece.node.id}`, "quoted");
    case "part":
      return partHtml(context, runHtml(context, piece.children), piece.part);
    case "element":
      return elementHtml(context, piece);
    case "raw":
      return context.host ? piece.source : escape(piece.source);
    case "cell":
      return context.host?.cell(piece.source) ?? escape(piece.source);
  }
}

function runHtml(context: Context, prose: readonly Prose[]): string {
  // A stop stays on the line of the short formula before it.
  const stopAfter = (place: number): string => {
    const [piece, next] = [prose[place], prose[place + 1]];
    const isShort = piece?.kind === "maths" && piece.tex.length < 24;
    return (isShort && next?.kind === "text" && /^[.,;:)]/.exec(next.text)?.[0]) || "";
  };
  return prose
    .map((piece, place) => {
      const [html, stop] = [pieceHtml(context, piece).slice(stopAfter(place - 1).length), stopAfter(place)];
      return stop ? `<span class="unbroken">${html}${stop}</span>` : html;
    })
    .join("");
}

const ofOriginal = say("Este texto describe el diseño original.", "This text describes the original design.");

export function proseHtml(context: Context, words: Words, isFixed: boolean): string {
  const html = eitherHtml((language) => runHtml(context, words[language]), "div");
  return context.chapter && isFixed
    ? `<div class="prose" data-fixed>${html}<em class="of-original">${ofOriginal}</em></div>`
    : `<div class="prose">${html}</div>`;
}

export function phraseHtml(context: Context, words: Words): string {
  return eitherHtml((language) => runHtml(context, words[language]));
}
