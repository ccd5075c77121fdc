import type { Box } from "../../language/symbols.js";
import { typesetWith } from "../../language/typeset.js";
import type { Ref } from "../../sheet/nodes.js";

const raw = String.raw;

/** TeX as HTML. Only the project's own source comes here, never a reader's text. */
export function typeset(tex: string, output: "html" | "htmlAndMathml" = "htmlAndMathml", displayMode = false): string {
  const trust = ({ command }: { command: string }): boolean => command === raw`\htmlData`;
  // The copy of the source that KaTeX adds is a fifth of a page, and nothing reads it.
  return typesetWith(tex, { output, displayMode, trust }).replace(/<annotation .*?<\/annotation>/s, "");
}

/** A quantity's symbol, in its part's colour, ready to be pointed at. */
export function symbolBox({ id, symbol, chapter }: Ref): Box {
  const [base = "", ...scripts] = symbol
    .replace(/\\(mathrm|text|dot|bar|hat|tilde)\b/g, "")
    .replace(/\\(max|min|lim)/g, "abc")
    .replace(/\\[a-zA-Z]+/g, "x")
    .replace(/[{} ]/g, "")
    .split(/[_^]/);
  const width = 0.7 * base.length + 0.42 * Math.max(0, ...scripts.map(({ length }) => length));
  return { tex: raw`\htmlData{q=${id}${chapter.colour ? `, tone=${chapter.colour}` : ""}}{${symbol}}`, width };
}

export function symbolHtml(ref: Ref): string {
  return typeset(symbolBox(ref).tex);
}

/** Holds a place in an equation, as tall as a number in brackets. */
export function slotTex(index: number): string {
  return raw`\htmlData{slot=${index}}{\text{[}}`;
}

/** Puts live HTML in the places held by `slotTex`. */
export function fillSlots(html: string, slots: readonly string[]): string {
  const held = /(data-slot="(\d+)"[^>]*>)<span class="mord text[^"]*"><span class="mord[^"]*">\[<\/span><\/span>/g;
  let count = 0;
  const filled = html.replace(held, (_, opening: string, index: string) => {
    count += 1;
    return opening + slots[Number(index)];
  });
  if (count !== html.split("data-slot=").length - 1)
    throw new Error("KaTeX's markup has changed: a place for a number was not found.");
  return filled;
}
