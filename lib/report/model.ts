import type { Document } from "../document/tree.js";
import type { Mark } from "../review/marks.js";
import type { Labels } from "../sheet/labels.js";
import type { Chapter } from "../sheet/nodes.js";
import type { Erratum } from "../sheet/printed.js";
import type { Results } from "../sheet/results.js";
import type { Sheet } from "../sheet/sheet.js";
import type { Language, UnitSystem } from "../units/index.js";
import type { Drawing } from "./drawing.js";

export const papers = ["a4", "letter"] as const;
export type Paper = (typeof papers)[number];

/** What a report is about, and for whom. */
export interface Subject {
  readonly sheet: Sheet;
  readonly results: Results;
  readonly units: UnitSystem;
  readonly language: Language;
  /** Undefined for the whole machine. */
  readonly chapter?: Chapter | undefined;
  readonly labels?: Labels;
  readonly marks?: readonly Mark[];
  /** The wording of the errata by id, where the sheet was loaded without it. */
  readonly errata?: Readonly<Record<string, Erratum>>;
}

export interface Rows {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly marked?: number;
}

export interface Request extends Subject {
  /** The pages by chapter id, and a machine's overview as "index". */
  readonly pages: ReadonlyMap<string, Document>;
  /** The diagram or table that a page names. It refuses where a value that it needs is missing. */
  readonly exhibit: (name: string) => Drawing | Rows;
  readonly version: string;
  readonly date: Date;
  readonly paper?: Paper;
  /** Leaves out the pages' explanations. */
  readonly brief?: boolean;
}

/** `text` may be a reader's, and every format escapes it. `tex` is always the project's own. */
export type Run =
  { readonly text: string; readonly bold?: boolean; readonly italic?: boolean } | { readonly tex: string };
export type Phrase = readonly Run[];

/** TeX, in lines that fit a page. */
export type Equation = readonly string[];

export interface Note {
  readonly level: "remark" | "caution" | "erratum" | "mark";
  readonly words: Phrase;
  readonly equation?: Equation;
}

/** A step or a check. */
export interface Worked {
  readonly kind: "worked";
  readonly id: string;
  readonly name: string;
  /** The printed value, or the verdict. */
  readonly aside: string;
  readonly verdict?: "pass" | "fail" | "waiting";
  readonly equations: readonly Equation[];
  readonly notes: readonly Note[];
}

export interface Row {
  readonly cells: readonly Phrase[];
  readonly notes?: readonly Note[];
}

export interface Table {
  readonly kind: "table";
  readonly caption?: Phrase;
  /** `share` is of the page's width. */
  readonly columns: readonly { readonly title: string; readonly share: number; readonly numeric?: boolean }[];
  readonly rows: readonly Row[];
}

export interface Figure {
  readonly kind: "figure";
  readonly caption: Phrase;
  readonly drawing: Drawing;
}

export type Block =
  | { readonly kind: "heading"; readonly words: Phrase; readonly minor?: boolean }
  | { readonly kind: "paragraph"; readonly words: Phrase }
  | { readonly kind: "equation"; readonly equation: Equation }
  | Worked
  | Table
  | Figure;

export interface Section {
  /** With its number. */
  readonly title: string;
  readonly blocks: readonly Block[];
}

/** A report in one language and one unit system, with nothing left for a format to decide but its look. */
export interface Report {
  readonly subject: Subject;
  readonly paper: Paper;
  readonly title: string;
  readonly summary: string;
  /** The title block. */
  readonly facts: readonly (readonly [name: string, value: string])[];
  readonly sections: readonly Section[];
  readonly sources: readonly Phrase[];
}

export function plain(text: string): Phrase {
  return [{ text }];
}

export function strong(text: string): Phrase {
  return [{ text, bold: true }];
}

export function sayIn({ language }: Pick<Subject, "language">): (es: string, en: string) => string {
  return (es, en) => (language === "es" ? es : en);
}

/** Drops what XML cannot hold: control characters, halves of surrogate pairs and non-characters. */
export function printable(text: string): string {
  return text.replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, "\n").replace(/[^\P{Cc}\n\t]|[\p{Cs}\ufffe\uffff]/gu, "");
}
