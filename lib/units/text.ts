import type { Unit } from "./kinds.js";

export const languages = ["es", "en"] as const;
export type Language = (typeof languages)[number];

/** Words for a reader, in both of the site's languages. */
export type Text = Readonly<Record<Language, string>>;

export function text(es: string, en: string): Text {
  return { es, en };
}

/** Builds a text by writing the same sentence once for each language. */
export function inBoth(write: (language: Language) => string): Text {
  return { es: write("es"), en: write("en") };
}

/** Writes an SI value for the reader, in their unit system. */
export type Show = (value: number, unit: Unit) => string;

/** A text, or one that quotes values and so waits for the reader's units. */
export type Wording = Text | ((show: Show) => Text);

/** Input or geometry that a method cannot take. The reason names the cause and the remedy. */
export class Refusal extends Error {
  readonly reason: Text;
  /** The same reason, for showing in the reader's units. */
  readonly wording: Wording;

  constructor(reason: Text, wording: Wording = reason) {
    super(reason.en);
    this.name = "Refusal";
    this.reason = reason;
    this.wording = wording;
  }
}

export function refuse(es: string, en: string): never {
  throw new Refusal(text(es, en));
}

/** Shortens what a user typed, so that a pasted page cannot flood a message. */
export function excerpt(typed: string): string {
  return typed.length > 48 ? `${typed.slice(0, 48)}…` : typed;
}

/** Text without case or accents, for matching what a reader types. */
export function searchable(words: string): string {
  return words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** A run of raised digits, as in "m³" and "kg¹˙⁵". */
export const raisedRun = /[⁻⁰¹²³⁴⁵⁶⁷⁸⁹][⁰¹²³⁴⁵⁶⁷⁸⁹˙]*/g;
export const lowered = (raised: string): string => raised.replace("˙", ".").normalize("NFKC").replace("−", "-");
