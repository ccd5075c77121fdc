import { dimensions, type Dimension, type DimensionOf, type Kind, type Unit, type UnitLists } from "./kinds.js";
import { inAnyCurrency, same, without, type Powers } from "./powers.js";
import { baseUnitOf, scaleOf } from "./scale.js";
import { unitTerms } from "./terms.js";

export * from "./kinds.js";
export * from "./system-names.js";

const isKind = (dimension: string): dimension is Kind => Object.hasOwn(dimensions, dimension);

/** The units in which a dimension is shown: in one system, or in any of them. */
export function unitsOf(dimension: Dimension, system?: "si" | "us"): Unit[] {
  if (!isKind(dimension)) {
    if (!/^\[.*\]$/.test(dimension))
      throw new Error(`"${dimension}" is no dimension. Name a kind, or give a unit in square brackets: "[V]".`);
    return [dimension.slice(1, -1)];
  }
  const { si = [], us = [], any = [], other = [] }: UnitLists = dimensions[dimension];
  return system ? [...any, ...(system === "si" ? si : us)] : [...any, ...si, ...us, ...other];
}

export function powersOf(dimension: Dimension): Powers {
  return scaleOf(unitsOf(dimension)[0] ?? "").powers;
}

const kinds = Object.keys(dimensions) as Kind[];
const kindsByUnit = new Map(kinds.flatMap((kind) => unitsOf(kind).map((unit) => [unit, kind] as const)));

/** The kind with these powers, or failing that with these but for radians. A torque stands for an energy too. */
export function kindOf(powers: Powers): Kind | undefined {
  const wanted = inAnyCurrency(powers);
  const fitting = (each: Powers): Kind | undefined =>
    kinds.find((kind) => kind !== "temperature" && same(powersOf(kind), each));
  return fitting(wanted) ?? fitting(without(wanted, "rad"));
}

/** A force times a length is a torque. The same powers written with a unit of energy, power or pressure are an energy. */
export function speaksOfEnergy(unit: Unit): boolean {
  return unitTerms(unit).some(({ name }) => /(J|Wh?|cal|BTU|hp|CV|Pa|bar|V)$/.test(name));
}

export function dimensionOf<U extends Unit>(unit: U): DimensionOf<U> {
  const listed = kindsByUnit.get(unit);
  if (listed) return listed as DimensionOf<U>;
  const { powers, offset } = scaleOf(unit);
  const kind = offset !== 0 ? "temperature" : kindOf(powers);
  if (kind === "torque" && speaksOfEnergy(unit)) return "energy" as DimensionOf<U>;
  const isExact = kind && same(powersOf(kind), inAnyCurrency(powers));
  return (isExact ? kind : `[${baseUnitOf(inAnyCurrency(powers))}]`) as DimensionOf<U>;
}

/** Whether a quantity of one dimension may stand where another is wanted. */
export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a === b || (!(isKind(a) && isKind(b)) && same(inAnyCurrency(powersOf(a)), inAnyCurrency(powersOf(b))));
}
