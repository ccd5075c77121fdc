import type { Check, Model, Node, Ref, Settable, Step } from "../sheet/nodes.js";
import { inBoth, type Language, type Text } from "../units/index.js";

// A page, read once. The site, the reports and the search index all work from this tree.

/** Running text in one language. */
export type Prose =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "maths"; readonly tex: string }
  | { readonly kind: "value"; readonly node: Node }
  /** A part's name in its colour. `part` is a chapter's id or a colour. */
  | { readonly kind: "part"; readonly part: string; readonly children: readonly Prose[] }
  /** What Markdown itself can say, by its name in HTML: "p", "li", "em", "a" and so on. */
  | {
      readonly kind: "element";
      readonly tag: string;
      readonly attributes: Readonly<Record<string, string>>;
      readonly children: readonly Prose[];
    }
  /** The author's own HTML, or a `${…}`. Only a site that the author builds obeys them. */
  | { readonly kind: "raw" | "cell"; readonly source: string };

export type Words = Readonly<Record<Language, readonly Prose[]>>;

export interface Exhibit {
  readonly kind: "figure" | "table";
  readonly name: string;
  readonly caption: Words | undefined;
  /** The caption without its invitations to drag or tap. */
  readonly onPaper: Words | undefined;
}

/** "Try this": some settings by id, as typed, and what to look for. */
export interface Suggestion {
  readonly settings: Readonly<Record<string, string>>;
  readonly question: Words;
}

export type Part =
  | { readonly kind: "heading"; readonly level: number; readonly title: Words }
  /** `isFixed` where it quotes a figure or draws a conclusion that will not follow a changed design. */
  | { readonly kind: "prose"; readonly words: Words; readonly isFixed: boolean }
  | { readonly kind: "maths"; readonly tex: string }
  | { readonly kind: "fence"; readonly source: string }
  | { readonly kind: "inputs"; readonly nodes: readonly Settable[] }
  | { readonly kind: "steps"; readonly nodes: readonly (Step | Model)[] }
  | { readonly kind: "values" | "headline"; readonly nodes: readonly Ref[] }
  | { readonly kind: "checks"; readonly nodes: readonly Check[] }
  | Exhibit
  | ({ readonly kind: "try" } & Suggestion)
  | { readonly kind: "fold"; readonly title: Words; readonly parts: readonly Part[] }
  | { readonly kind: "full-width" }
  /** What only the site can list, such as its machines or a lesson's exercises. */
  | { readonly kind: "listing"; readonly name: string; readonly rest: string };

export interface Document {
  readonly title: Words;
  readonly parts: readonly Part[];
}

/** The parts in reading order, each fold followed by what it holds. */
export function unfolded(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => (part.kind === "fold" ? [part, ...unfolded(part.parts)] : part));
}

export function piecesOf(prose: readonly Prose[]): Prose[] {
  return prose.flatMap((piece) => ("children" in piece ? [piece, ...piecesOf(piece.children)] : piece));
}

/** The words alone, without mathematics or live values. */
function plainText(prose: readonly Prose[]): string {
  const isInLine = (piece: Prose): boolean => piece.kind !== "element" || /^(a|em|strong|code|s)$/.test(piece.tag);
  return prose
    .map((piece) => {
      if (piece.kind === "text") return piece.text;
      return "children" in piece ? plainText(piece.children) + (isInLine(piece) ? "" : " ") : " ";
    })
    .join("");
}

export function titleOf({ title }: Document): Text {
  return inBoth((language) => plainText(title[language]).trim());
}

/** The words of the title, the headings and the paragraphs. */
export function textOf({ title, parts }: Document, language: Language): string {
  const words = unfolded(parts).flatMap((part) =>
    part.kind === "prose" ? part.words : part.kind === "heading" ? part.title : [],
  );
  return [title, ...words].map((each) => plainText(each[language])).join(" ");
}
