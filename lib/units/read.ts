import { dimensionOf, unitsOf, type DimensionOf, type Quantity, type Unit } from "./dimensions.js";
import { same } from "./powers.js";
import { scaleOf, scaleOfTerms, type Scale } from "./scale.js";
import { unitTerms, type UnitTerm } from "./terms.js";
import { excerpt, inBoth, Refusal, refuse, text, type Text } from "./text.js";
import { formatUnit } from "./write.js";

/** A quantity read from what someone typed, with a remark for each guess that was needed. */
export interface Reading<U extends Unit = Unit> {
  readonly value: Quantity<DimensionOf<U>>;
  readonly remarks: readonly Text[];
}

const longestEntry = 1000;
const fraction = /^(?:(\d+)[ -])?(\d+)\/(\d+)(?![\d.,])/;
const decimal = /^(\d{1,3}(?: \d{3})+(?!\d)[.,\d]*|[.,]?\d[.,\d]*)(?:(?:e| ?[×x*] ?10\^)([+-]?\d+))?/i;

function readDigits(digits: string, remarks: Text[]): number {
  const marks = digits.replace(/[\d ]/g, "");
  const last = marks.at(-1);
  const compact = digits.replaceAll(" ", "");
  if (last === undefined) return Number(compact);
  if (marks.length === 1) {
    const plain = compact.replace(",", ".");
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) {
      const [read, whole] = [Number(plain), plain.replace(".", "")];
      remarks.push(
        text(
          `Leído como ${read}; si quería ${whole}, quite el separador.`,
          `Read as ${read}; for ${whole}, leave out the separator.`,
        ),
      );
    }
    return Number(plain);
  }
  const grouped = /^([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(compact);
  return grouped ? Number(`${grouped[1]?.replace(/[.,]/g, "")}.${grouped[3] ?? ""}`) : NaN;
}

function readNumber(typed: string, remarks: Text[]): [value: number, rest: string] {
  const sign = typed.startsWith("-") ? -1 : 1;
  const unsigned = typed.replace(/^[+-] ?/, "");
  const parts = fraction.exec(unsigned);
  if (parts)
    return [sign * (Number(parts[1] ?? 0) + Number(parts[2]) / Number(parts[3])), unsigned.slice(parts[0].length)];
  const [matched = "", digits, exponent = "0"] = decimal.exec(unsigned) ?? [];
  const value = digits === undefined ? NaN : readDigits(digits, remarks) * Number(`1e${exponent}`);
  return [sign * value, unsigned.slice(matched.length)];
}

export const weights = new Map([
  ["kg", "kgf"],
  ["lb", "lbf"],
  ["t", "tf"],
]);

function readUnit(written: string, expected: Unit, remarks: Text[]): Scale {
  const terms = unitTerms(written, (remark) => remarks.push(remark));
  const fits = (candidate: readonly UnitTerm[]): boolean =>
    same(scaleOfTerms(candidate).powers, scaleOf(expected).powers);
  if (fits(terms)) {
    const scale = scaleOfTerms(terms);
    return dimensionOf(expected) === "temperature" ? scale : { ...scale, offset: 0 };
  }
  // Workshops and older books write kg and lb for the force that such a mass weighs.
  const weighed = terms.map(({ name, power }) => ({ name: weights.get(name) ?? name, power }));
  const mass = terms.find(({ name }) => weights.has(name))?.name;
  if (mass && fits(weighed)) {
    const force = weights.get(mass);
    remarks.push(text(`${mass} leído como fuerza (${force}).`, `${mass} read as a force (${force}).`));
    return scaleOfTerms(weighed);
  }
  const typed = excerpt(written);
  throw new Refusal(text(`la unidad «${typed}» no corresponde`, `the unit "${typed}" does not fit`));
}

/** As in 1' 2" and "1 ft 2 1/2 in": the feet, then the inches. */
export const feetAndInches =
  /^(\d+) ?(?:'|′|’|ft|pies?|feet|foot)[ -]*(\d[\d.,/ ]*?) ?(?:"|”|″|''|in(?:ch(?:es)?)?\b|pulg(?:adas?)?\b|$)/i;

function unitsThatFit(expected: Unit): Text {
  if (expected === "") return text("escriba un número sin unidad", "give a number with no unit");
  const fitting = unitsOf(dimensionOf(expected)).filter(
    (unit) => unit !== "" && same(scaleOf(unit).powers, scaleOf(expected).powers),
  );
  const list = [...new Set([expected, ...fitting])]
    .slice(0, 6)
    .map((unit) => formatUnit(unit))
    .join(", ");
  return text(`use ${list}`, `use ${list}`);
}

/**
 * Reads a quantity as people type it: decimal point or comma, fractions, any unit that fits, in
 * Spanish or English. A bare number is in `unit`. Throws a Refusal that says what to change.
 */
export function readQuantity<U extends Unit>(typed: string, unit: U): Reading<U> {
  if (typed.length > longestEntry)
    refuse(
      `pasa de ${longestEntry} caracteres; escriba un número y su unidad`,
      `it is over ${longestEntry} characters; type a number and its unit`,
    );
  const tidy = typed
    .replace(/10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)/, (_, raised: string) => `10^${raised.normalize("NFKC")}`)
    .replace(/\d?[¼½¾⅛⅜⅝⅞]/, (mixed) => `${mixed.slice(0, -1)} ${mixed.slice(-1).normalize("NFKC").replace("⁄", "/")}`)
    .replace(/[−–]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
  if (tidy === "") refuse("falta el valor; escriba un número", "the value is missing; type a number");
  const remarks: Text[] = [];
  const [, sign = "", feet, inches = ""] = new RegExp(`^(-?)${feetAndInches.source.slice(1)}$`, "i").exec(tidy) ?? [];
  const [number, rest] = feet
    ? [Number(`${sign}1`) * (12 * Number(feet) + readQuantity(inches, "").value), "in"]
    : readNumber(tidy, remarks);
  const shown = excerpt(tidy);
  if (Number.isNaN(number)) {
    refuse(
      `«${shown}» no es un número; escriba, por ejemplo, 2.5`,
      `"${shown}" is not a number; type, for example, 2.5`,
    );
  }
  let scale = scaleOf(unit);
  try {
    if (rest.trim() !== "") scale = readUnit(rest.trim(), unit, remarks);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(inBoth((language) => `${error.reason[language]}; ${unitsThatFit(unit)[language]}`));
  }
  const value = number * scale.factor + scale.offset;
  if (!Number.isFinite(value)) {
    refuse(`«${shown}» es demasiado grande; escriba un número menor`, `"${shown}" is too large; type a smaller number`);
  }
  return { value, remarks };
}
