import { feetAndInches, readQuantity } from "../units/read.js";
import { unitTerms, unitText } from "../units/terms.js";
import { lowered } from "../units/text.js";

import { excerpt, text } from "../units/text.js";
import { operations, otherNames } from "./functions.js";
import { mistake, within, type Expression, type Remark, type Span } from "./tree.js";
import { unitAt, type UnitRun } from "./unit-run.js";

/** A sign, the name of a function before its bracket, or a value. */
export type Token = Expression | (Span & { readonly type: "sign" | "function"; readonly name: string });

export interface Reading {
  readonly isVariable?: (name: string) => boolean;
  readonly remark?: (remark: Remark) => void;
}

export const identifier = String.raw`[\p{L}_][\p{L}\d_]*`;
const nameAt = new RegExp(`^${identifier}`, "u");
const fraction = /^(?:\d+ )?\d+\/\d+(?![\d.,])/;
const decimal = /^(?:\d{1,3}(?: \d{3})+(?![\d/])|\d+|(?=\.\d))(?:[.,]\d+)*(?:\.(?![.\d]))?(?:e[+-]?\d+)?/i;
const decimalInList = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;
const signs: Readonly<Record<string, string>> = {
  "×": "*",
  "·": "*",
  "÷": "/",
  ";": ",",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
  "**": "^",
};

/** Keyboards have two signs each for mu and omega. */
export const canonicalName = (name: string): string =>
  name.replaceAll("\u00b5", "\u03bc").replaceAll("\u2126", "\u03a9");

class Lexer {
  readonly tokens: Token[] = [];
  /** For each open bracket, whether it holds a list, in which a comma parts values. */
  private readonly brackets: boolean[] = [];
  private at: number;
  private readonly source: string;
  private readonly isVariable: (name: string) => boolean;
  private readonly reading: Reading;

  constructor(source: string, start: number, reading: Reading) {
    [this.source, this.at, this.reading] = [source, start, reading];
    this.isVariable = (name) => reading.isVariable?.(canonicalName(name)) ?? false;
    while (this.rest.trim() !== "") {
      if (this.unitAfterValue()) continue;
      this.at = source.length - this.rest.trimStart().length;
      if (!this.reference() && !this.number() && !this.name()) this.sign();
    }
  }

  private get rest(): string {
    return this.source.slice(this.at);
  }

  private take(length: number): Span {
    return { from: this.at, to: (this.at += length) };
  }

  private remark({ from, to }: Span, es: string, en: string): void {
    this.reading.remark?.({ from, to, words: text(es, en) });
  }

  private signAt(back: number): string | undefined {
    const token = this.tokens.at(-back);
    return token?.type === "sign" ? token.name : undefined;
  }

  private unitAt(offset: number): UnitRun | undefined {
    const rest = this.rest.slice(offset);
    // Most numbers are followed by an operator, and a machine has thousands.
    if (/^ *(?:$|[-+*^),<>=]|\/[^\p{L}°º])/u.test(rest)) return undefined;
    return within({ from: this.at, to: this.source.length }, () => unitAt(rest, this.isVariable));
  }

  private amount(from: number, value: number | undefined, { written, names }: UnitRun): true {
    const span = { from, to: this.take(written.length).to };
    const terms = within(span, () => unitTerms(written.trim(), (words) => this.reading.remark?.({ ...span, words })));
    for (const name of names.filter(this.isVariable))
      this.remark(
        span,
        `Tras un número, ${name} es la unidad. Para usar su variable, escriba * ${name} o / ${name}, con espacios.`,
        `After a number, ${name} is the unit. To use your variable, write * ${name} or / ${name}, with spaces.`,
      );
    if (/^ *(\^|\*\*)/.test(this.rest))
      mistake(
        span,
        "No se sabe si el exponente es de la unidad o de todo. Use paréntesis: (5 m)^n.",
        "The exponent could be of the unit or of the whole. Use brackets: (5 m)^n.",
      );
    this.tokens.push({ type: "amount", value, unit: unitText(terms), ...span });
    return true;
  }

  /** As in `(2 + 3) mm` or `10^3 kg`. After a quantity or a variable, a bare letter is more likely a slip. */
  private unitAfterValue(): boolean {
    const last = this.tokens.at(-1)?.type;
    const followsNumber = last === "number" || last === "pi" || [")", "]"].includes(this.signAt(1) ?? "");
    const run = followsNumber && !/^ *1?\//.test(this.rest) ? this.unitAt(0) : undefined;
    return run !== undefined && !this.isVariable(run.names[0] ?? "") && this.amount(this.at, undefined, run);
  }

  private reference(): boolean {
    if (!this.rest.startsWith("{")) return false;
    const [whole, id = ""] =
      /^\{([^{}]*)\}/.exec(this.rest) ??
      mistake(this.take(1), "Falta cerrar la llave: {id}.", "A brace is not closed: {id}.");
    return this.tokens.push({ type: "reference", id: id.trim(), ...this.take(whole.length) }) > 0;
  }

  private number(): boolean {
    const { rest } = this;
    if (!/^\.?\d/.test(rest)) return false;
    const isExponent = this.signAt(1) === "^" || (this.signAt(1) === "-" && this.signAt(2) === "^");
    const [share = ""] = isExponent || this.signAt(1) === "/" ? [] : (fraction.exec(rest) ?? []);
    const isShare = share !== "" && this.unitAt(share.length) !== undefined;
    const isInList = this.brackets.at(-1) === true;
    const [length] =
      /^\d+ ?['′’fp]/.test(rest) && !/\d$/.test(feetAndInches.exec(rest)?.[0] ?? "0")
        ? (feetAndInches.exec(rest) ?? [])
        : [];
    const [digits = ""] = length
      ? [length]
      : isShare
        ? [share]
        : ((isInList ? decimalInList : decimal).exec(rest) ?? []);
    const span = this.take(digits.length);
    const last = this.tokens.at(-1);
    if (last && (last.type !== "sign" || last.name === ")" || last.name === "]"))
      mistake(
        span,
        `Falta un operador antes de ${excerpt(digits)}.`,
        `An operator is missing before ${excerpt(digits)}.`,
      );
    const { value, remarks } = within(span, () => readQuantity(digits, length ? "in" : ""));
    for (const words of remarks) this.reading.remark?.({ ...span, words });
    if (length)
      return (
        this.tokens.push({ type: "amount", value: Number((value / 0.0254).toPrecision(14)), unit: "in", ...span }) > 0
      );
    if (isInList && /^,\d/.test(this.rest))
      this.remark(
        span,
        "En una lista la coma separa valores; escriba los decimales con punto.",
        "In a list a comma separates values; write decimals with a point.",
      );
    const run = isExponent ? undefined : this.unitAt(0);
    // Read whole, since a mantissa times a power of ten may be a bit off.
    const exact = /^[\d.]+(e[+-]?\d+)?$/i.test(digits) ? Number(digits) || value : value;
    if (!run) return this.tokens.push({ type: "number", value: exact, ...span }) > 0;
    const [unit, over] = [run.written.trim(), this.tokens.at(-2)];
    if (isShare && !digits.includes(" ") && !/^(in|["”″]|pulg|hp)/i.test(unit))
      this.remark(
        span,
        `Leído como (${digits}) ${unit}. Para dividir entre la magnitud, ponga espacios junto a la barra.`,
        `Read as (${digits}) ${unit}. To divide by the quantity, put spaces round the slash.`,
      );
    if (this.signAt(1) === "/" && over?.type === "number" && Number.isInteger(over.value) && this.signAt(3) !== "^")
      this.remark(
        span,
        `Leído como ${over.value} / (${digits} ${unit}). Una fracción de la unidad se escribe sin espacios.`,
        `Read as ${over.value} / (${digits} ${unit}). A fraction of the unit is written with no spaces.`,
      );
    return this.amount(span.from, exact, run);
  }

  private name(): boolean {
    const [written] = nameAt.exec(this.rest) ?? [];
    if (!written) return false;
    const span = this.take(written.length);
    const isOwn = this.isVariable(written);
    const name = isOwn ? canonicalName(written) : (otherNames.get(written) ?? canonicalName(written));
    const isCall =
      this.rest.startsWith("(") && isOwn ? operations.has(name) : /^ *\(/.test(this.rest) && !isOwn && name !== "e";
    if (name === "pi") this.tokens.push({ type: "pi", ...span });
    else if (!isOwn && (name === "and" || name === "or")) this.tokens.push({ type: "sign", name, ...span });
    else if (!isOwn && (name === "rev" || name === "rad"))
      this.tokens.push({ type: "amount", value: undefined, unit: name, ...span });
    else this.tokens.push({ type: isCall ? "function" : "operand", name, ...span });
    return true;
  }

  private sign(): void {
    const [raised] = /^⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/.exec(this.rest) ?? [];
    if (raised) {
      const span = this.take(raised.length);
      const [sign, value] = [(name: string): Token => ({ type: "sign", name, ...span }), Number(lowered(raised))];
      this.tokens.push(sign("^"), ...(value < 0 ? [sign("-")] : []), {
        type: "number",
        value: Math.abs(value),
        ...span,
      });
      return;
    }
    const [written] = /^(?:[<>=!]=|\*\*|[-+*/^()[\],;:?<>!×·÷≤≥≠])/.exec(this.rest) ?? [];
    const stray = String.fromCodePoint(this.rest.codePointAt(0) ?? 0);
    if (!written)
      mistake(this.take(stray.length), `Aquí no se puede usar «${stray}».`, `"${stray}" cannot be used here.`);
    const last = this.tokens.at(-1);
    const takesSeveral = last?.type === "function" && operations.get(last.name)?.takes[1] !== 1;
    // "round(2,5)" rounds two and a half, as a lone decimal comma always did.
    const isRounded = last?.type === "function" && last.name === "round" && /^\(\s*-?\d+,\d+\s*\)/.test(this.rest);
    if (written === "(" || written === "[") this.brackets.push(written === "[" || (takesSeveral && !isRounded));
    else if (written === ")" || written === "]") this.brackets.pop();
    this.tokens.push({ type: "sign", name: signs[written] ?? written, ...this.take(written.length) });
  }
}

/** The tokens of `source`, from `start` on. */
export function tokensOf(source: string, start: number, reading: Reading): Token[] {
  return new Lexer(source, start, reading).tokens;
}
