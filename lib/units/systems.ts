import { dimensionOf, unitsOf, type Unit, type UnitSystem } from "./dimensions.js";
import { isCurrency } from "./powers.js";
import { scaleOf, toUnit } from "./scale.js";

/**
 * What the trade writes in SI and in US units for each group of units, whatever the size of the value.
 * A ground speed is told from any other by being in km/h or mph.
 */
const trade: readonly (readonly [from: readonly Unit[], si: Unit, us: Unit])[] = [
  [["mm", "cm", "um", "in"], "mm", "in"],
  [["ft"], "m", "ft"],
  [["mm^2", "cm^2", "in^2"], "mm^2", "in^2"],
  [["ha", "acre"], "ha", "acre"],
  [["L", "gal"], "L", "gal"],
  [["km/h", "mph"], "km/h", "mph"],
  [["m/s", "mm/s", "cm/s", "m/min", "cm/min", "ft/min", "ft/s"], "m/s", "ft/min"],
  [["lb"], "kg", "lb"],
  [["kg/m^2", "kg/ha", "t/ha", "lb/acre"], "kg/ha", "lb/acre"],
  [["kg/day", "lb/day"], "kg/day", "lb/day"],
  [["kg/h", "t/h", "lb/h"], "kg/h", "lb/h"],
  [["kg/s", "kg/min", "kgf s/m", "lb/min"], "kg/s", "lb/min"],
  [["L/min", "cm^3/min", "gal/min"], "L/min", "gal/min"],
  [["m^3/h", "ft^3/h"], "m^3/h", "ft^3/h"],
  [["mm^2/s", "m^2/s", "cSt"], "mm^2/s", "cSt"],
  [["N", "kN", "kgf", "lbf"], "N", "lbf"],
  [["kip"], "kN", "kip"],
  [["N/mm", "kgf/mm"], "N/mm", "lbf/in"],
  [["MPa", "GPa", "ksi", "kgf/mm^2"], "MPa", "ksi"],
  [["psi", "kPa", "bar", "kgf/cm^2", "kgf/m^2"], "MPa", "psi"],
  [["N m", "kgf m", "lbf ft"], "N m", "lbf ft"],
  [["N mm", "kgf cm", "lbf in"], "N m", "lbf in"],
  [["hp", "CV"], "kW", "hp"],
  [["kcal/h", "cal/s", "BTU/h", "BTU/min"], "kW", "BTU/h"],
];
const counterparts = new Map(trade.flatMap(([from, si, us]) => from.map((unit) => [unit, { si, us }] as const)));

/** Where a chapter's trade differs from the usual one in US units: `{ m: "ft" }` for the lengths of a field. */
export type UsUnits = Readonly<Partial<Record<Unit, Unit>>>;

/** The unit that stands for `unit` in a system: itself if it belongs, else the trade's, else one that suits a `typical` SI value. */
export function displayUnit(unit: Unit, system: UnitSystem, typical: number, inUs: UsUnits = {}): Unit {
  if (system === "thesis") return unit;
  const candidates = unitsOf(dimensionOf(unit), system);
  // No system converts money, and a dimension with no name has only its author's unit.
  if (
    candidates.includes(unit) ||
    dimensionOf(unit).startsWith("[") ||
    Object.keys(scaleOf(unit).powers).some(isCurrency)
  )
    return unit;
  const counterpart = (system === "us" && inUs[unit]) || counterparts.get(unit)?.[system];
  if (counterpart) return counterpart;
  // Numbers of a few tens read best.
  const awkwardness = (candidate: Unit): number => Math.abs(Math.log(Math.abs(toUnit(typical, candidate)) / 50));
  return candidates.reduce((best, candidate) => (awkwardness(candidate) < awkwardness(best) ? candidate : best));
}
