import type { Prose } from "../document/tree.js";
import type { Node } from "../sheet/nodes.js";
import { phraseText } from "./entries.js";
import type { Block, Phrase, Run } from "./model.js";

/** Gives the words for a live value. */
type Quote = (node: Node) => string;

const childrenOf = (piece: Prose): readonly Prose[] => ("children" in piece ? piece.children : []);
const tagOf = (piece: Prose): string => (piece.kind === "element" ? piece.tag : "");

/** A link keeps only its words, and the author's HTML only its text. */
export function phraseOf(prose: readonly Prose[], quote: Quote, style = { bold: false, italic: false }): Phrase {
  return prose.flatMap((piece): Phrase | Run => {
    if (piece.kind === "maths") return { tex: piece.tex };
    if (piece.kind === "value") return { text: quote(piece.node), ...style };
    if (piece.kind === "text") return { text: piece.text.replaceAll("\n", " "), ...style };
    if ("source" in piece) return { text: piece.source.replace(/<[^>]*>/g, "").replace(/\s+/g, " "), ...style };
    const tag = tagOf(piece);
    if (tag === "br") return { text: " " };
    return phraseOf(piece.children, quote, {
      bold: style.bold || tag === "strong",
      italic: style.italic || tag === "em",
    });
  });
}

function tableOf(table: Prose, quote: Quote): Block {
  const rows = childrenOf(table).flatMap(childrenOf);
  const [head = [], ...body] = rows.map((row) => childrenOf(row).map((cell) => phraseOf(childrenOf(cell), quote)));
  const columns = head.map((cell) => ({ title: phraseText(cell), share: 1 / head.length }));
  return { kind: "table", columns, rows: body.map((cells) => ({ cells })) };
}

const holdsParagraphs = /^(p|ul|ol|blockquote|table|pre|hr|h\d)$/;

/** Paragraphs and tables. `lead` goes before the first paragraph's words. */
export function blocksOf(prose: readonly Prose[], quote: Quote, lead: Phrase = []): Block[] {
  const blocks: Block[] = [];
  let words: Run[] = [];
  const before = (): Phrase => (blocks.length === 0 ? lead : []);
  function endParagraph(): void {
    if (words.length > 0) blocks.push({ kind: "paragraph", words: [...before(), ...words] });
    words = [];
  }
  for (const piece of prose) {
    if (piece.kind !== "element" || !holdsParagraphs.test(piece.tag)) {
      words.push(...phraseOf([piece], quote));
      continue;
    }
    endParagraph();
    if (piece.tag === "table") blocks.push(tableOf(piece, quote));
    else if (piece.tag !== "ul" && piece.tag !== "ol") blocks.push(...blocksOf(piece.children, quote, before()));
    else
      piece.children.forEach((item, place) => {
        const bullet = piece.tag === "ul" ? "• " : `${Number(piece.attributes.start ?? 1) + place}. `;
        blocks.push(...blocksOf(childrenOf(item), quote, [...before(), { text: bullet }]));
      });
  }
  endParagraph();
  return blocks;
}
