import { definitions, furtherDefinitions, zeroPoints } from "./definitions.js";
import type { DimensionOf, ListedUnit, Quantity, Unit } from "./kinds.js";
import { splitPrefix } from "./names.js";
import { noPowers, times, without, type Powers } from "./powers.js";
import { unitTerms, unitText, type UnitTerm } from "./terms.js";

/** What a unit is worth in SI, and its dimension. */
export interface Scale {
  readonly factor: number;
  readonly offset: number;
  readonly powers: Powers;
}

function scaleOfName(name: string): Omit<Scale, "offset"> {
  const split = name === "kg" ? undefined : splitPrefix(name);
  const [multiple, unit] =
    definitions[name] ?? furtherDefinitions[name] ?? (split ? [Number(`1e${split[0]}`), split[1]] : []);
  if (multiple === undefined || unit === undefined) return { factor: 1, powers: { [name]: 1 } };
  const { factor, powers } = scaleOf(unit);
  return { factor: multiple * factor, powers: name === "Hz" ? { ...powers, beat: 1 } : powers };
}

export function scaleOfTerms(terms: readonly UnitTerm[]): Scale {
  let [factor, powers] = [1, noPowers];
  for (const { name, power } of terms) {
    const inner = scaleOfName(name);
    factor *= inner.factor ** power;
    powers = times(powers, inner.powers, power);
  }
  const [first] = terms;
  const offset = terms.length === 1 && first?.power === 1 ? (zeroPoints[first.name] ?? 0) : 0;
  return { factor, offset, powers };
}

/** A dimension in SI's base units: "kg m^2/s^3". */
export function baseUnitOf(powers: Powers): string {
  const rank = (base: string): number => ["kg", "m", "rad", "s", "K", "A", "mol"].indexOf(base);
  const bases = Object.keys(without(powers, "beat")).sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
  return unitText(bases.map((name) => ({ name, power: powers[name] as number })));
}

const scales = new Map<string, Scale>();

export function scaleOf(unit: string): Scale {
  let scale = scales.get(unit);
  // Readers type units too, so the cache must not grow without end.
  if (scales.size > 5000) scales.clear();
  if (!scale) scales.set(unit, (scale = scaleOfTerms(unitTerms(unit))));
  return scale;
}

/** A number in `unit`, as an SI quantity. */
export function fromUnit<U extends Unit>(value: number, unit: U): Quantity<DimensionOf<U>> {
  const { factor, offset } = scaleOf(unit);
  return value * factor + offset;
}

/** An SI quantity, as a number in `unit`. */
export function toUnit<U extends Unit>(
  value: U extends ListedUnit ? Quantity<DimensionOf<U>> : number,
  unit: U,
): number {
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
