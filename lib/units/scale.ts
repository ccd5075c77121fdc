import { baseUnits, definitions, spellings, zeroPoints } from "./definitions.js";
import type { DimensionOf, Quantity, Unit } from "./dimensions.js";
import { excerpt, refuse } from "./text.js";

/** What a unit is worth in SI, and its power of each base unit. */
export interface Scale {
  readonly factor: number;
  readonly offset: number;
  readonly powers: readonly number[];
}

/** A named unit and its power, as one factor of a compound unit. */
export interface UnitTerm {
  readonly name: string;
  readonly power: number;
}

const names = new Set<string>([...baseUnits, ...Object.keys(definitions)]);
// Case decides these: mN is no MN, nm no Nm, and mPa no MPa.
const caseSensitive = new Set(["MN", "Nm", "MPa", "K", "A", "R", "g", "t", "ms", "mL"]);
const looseNames = new Map([
  ...[...names].filter((name) => !caseSensitive.has(name)).map((name) => [name.toLowerCase(), name] as const),
  ...Object.entries(spellings).flatMap(([name, others]) => others.split(" ").map((other) => [other, name] as const)),
]);
const commonSlips = new Map([
  ["Mpa", "MPa"],
  ["mpa", "MPa"],
  ["MPA", "MPa"],
  ["ml", "mL"],
  ["T", "t"],
]);

function unitName(written: string): string {
  if (/^(qq|quintal(es|s)?)$/i.test(written)) {
    refuse(
      "el quintal cambia según el país (100 lb, 46 kg o 100 kg); escriba la masa en kg o lb",
      "the quintal differs by country (100 lb, 46 kg or 100 kg); give the mass in kg or lb",
    );
  }
  const name = names.has(written) ? written : (commonSlips.get(written) ?? looseNames.get(written.toLowerCase()));
  return name ?? refuse(`«${excerpt(written)}» no es una unidad conocida`, `"${excerpt(written)}" is not a known unit`);
}

/** Splits "kg/(m^2 h)" into its factors. Everything after a slash divides. */
export function unitTerms(unit: string): UnitTerm[] {
  const plain = unit.replace(/[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, (raised) => `^${raised.normalize("NFKC").replace("−", "-")}`);
  return plain.split("/").flatMap((side, index) =>
    side
      .replace(/(^|[^^])-/g, "$1 ")
      .split(/[\s*·⋅()]+|\.(?!\d)/)
      .filter((factor) => factor !== "" && !(factor === "1" && index === 0))
      .map((factor) => {
        const [, name = factor, power = "1"] = /^([^\d^]+)\^?(-?\d+(?:\.\d+)?)?$/.exec(factor) ?? [];
        return { name: unitName(name), power: Number(power) * (index === 0 ? 1 : -1) };
      }),
  );
}

export function scaleOfTerms(terms: readonly UnitTerm[]): Scale {
  let factor = 1;
  let powers = baseUnits.map(() => 0);
  for (const { name, power } of terms) {
    const [multiple, unit] = definitions[name] ?? [1, undefined];
    const inner = unit === undefined ? { factor: 1, powers: baseUnits.map((base) => +(base === name)) } : scaleOf(unit);
    factor *= (multiple * inner.factor) ** power;
    powers = powers.map((sum, index) => sum + power * (inner.powers[index] ?? 0));
  }
  const [first] = terms;
  const offset = terms.length === 1 && first?.power === 1 ? (zeroPoints[first.name] ?? 0) : 0;
  return { factor, offset, powers };
}

const scales = new Map<string, Scale>();

export function scaleOf(unit: string): Scale {
  let scale = scales.get(unit);
  if (!scale) scales.set(unit, (scale = scaleOfTerms(unitTerms(unit))));
  return scale;
}

export function samePowers(a: Scale, b: Scale): boolean {
  return a.powers.every((power, index) => Math.abs(power - (b.powers[index] ?? 0)) < 1e-9);
}

/** A number in `unit`, as an SI quantity. */
export function fromUnit<U extends Unit>(value: number, unit: U): Quantity<DimensionOf<U>> {
  const { factor, offset } = scaleOf(unit);
  return value * factor + offset;
}

/** An SI quantity, as a number in `unit`. */
export function toUnit<U extends Unit>(value: Quantity<DimensionOf<U>>, unit: U): number {
  const { factor, offset } = scaleOf(unit);
  return (value - offset) / factor;
}

/** A quantity as code writes it: "0.85 m", or "19" for a pure number. */
export type Written<U extends Unit = Unit> = U extends "" ? `${number}` : `${number} ${U}`;
export type UnitIn<W extends string> = W extends `${string} ${infer U extends Unit}` ? U : "";

export function splitWritten(written: string): [value: number, unit: Unit] {
  const [number = "", ...unit] = written.split(" ");
  if (number === "" || !Number.isFinite(Number(number))) throw new Error(`"${written}" does not start with a number.`);
  return [Number(number), unit.join(" ") as Unit];
}

/** A typed SI quantity: `quantity("540 rpm")` is 56.55, an angular speed. */
export function quantity<W extends Written>(written: W): Quantity<DimensionOf<UnitIn<W>>> {
  const [value, unit] = splitWritten(written);
  return fromUnit(value, unit) as number;
}
