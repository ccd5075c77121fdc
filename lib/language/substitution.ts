import { dimensionOf, unitsOf, type Unit } from "../units/dimensions.js";
import { isCurrency, same, without } from "../units/powers.js";
import { baseUnitOf, scaleOf } from "../units/scale.js";
import { unitText } from "../units/terms.js";
import { operations } from "./functions.js";
import { constantOf, isLeaf, nodesOf, type Expression, type Leaf } from "./tree.js";

// The numbers shown are the arithmetic done: keyed into a calculator, a substitution gives the number after it.

export interface Substitution {
  /** The unit in which a leaf enters. */
  readonly unitOf: (leaf: Leaf) => Unit;
  /** The unit in which the arithmetic comes out. */
  readonly gives: Unit;
}

export interface Shown {
  /** The unit in which a leaf is shown elsewhere. A bare number of an empirical fit has none. */
  readonly unitOf: (leaf: Leaf) => Unit;
  readonly result: Unit;
  /** Set where the result is such a bare number. */
  readonly isFit?: boolean;
}

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(b);
/** "20 %" is keyed in as 0.2. */
const sizeOf = (unit: Unit): number => (unit === "%" ? 1 : scaleOf(unit).factor);

/** What one of the calculator's result is worth in SI. NaN where it would add unlike units. `angle` is its mode. */
function worthOf(node: Expression, unitOf: Shown["unitOf"], angle: number): number {
  if (node.type !== "call") return isLeaf(node) ? sizeOf(unitOf(node)) : 1;
  const { name, args } = node;
  const worths = args
    .filter((arg) => name === "^" || name === "if" || constantOf(arg) !== 0)
    .map((arg) => worthOf(arg, unitOf, angle));
  const [a = 1, b = 1, c = 1] = worths;
  const allAre = (wanted: number, result: number): number =>
    worths.every((each) => isNear(each, wanted)) ? result : NaN;
  const rule = operations.get(name)?.rule;
  if (rule === "same" || name === "list") return allAre(a, a);
  if (rule === "compares") return allAre(a, 1);
  // Degrees Celsius can be added and compared, but not multiplied.
  if (args.some((arg) => isLeaf(arg) && scaleOf(unitOf(arg)).offset !== 0)) return NaN;
  if (name === "*" || name === "/") return name === "*" ? a * b : a / b;
  if (name === "sqrt" || name === "cbrt") return Math[name](a);
  if (name === "^") return a ** constantOf(args[1] as Expression) || allAre(1, 1);
  if (name === "if") return isNear(b, c) ? a * b : NaN;
  if (["sin", "cos", "tan"].includes(name)) return allAre(angle, 1);
  return rule === "inverse" ? allAre(1, angle) : name === "atan2" ? allAre(a, angle) : allAre(1, 1);
}

/** The sets of units that textbooks compute in, by their force and length. */
const systems = [
  ["N", "m"],
  ["N", "mm"],
  ["kgf", "m"],
  ["kgf", "cm"],
  ["kgf", "mm"],
  ["lbf", "in"],
  ["lbf", "ft"],
] as const;
type System = (typeof systems)[number];

/** A usual unit for what `shown` measures, of a given worth. */
function unitWorth(worth: number, shown: Unit): Unit | undefined {
  const isOfKind = (unit: Unit): boolean => same(scaleOf(unit).powers, scaleOf(shown).powers);
  return [shown, ...unitsOf(dimensionOf(shown))].find((unit) => isNear(sizeOf(unit), worth) && isOfKind(unit));
}

function unitIn(system: System, shown: Unit): Unit | undefined {
  const { powers, offset } = scaleOf(shown);
  if (offset !== 0) return "K";
  const [force, length] = system;
  const { kg = 0, m = 0, s = 0 } = powers;
  const listed = unitWorth(sizeOf(force) ** kg * sizeOf(length) ** (m - kg), shown);
  if (listed !== undefined) return listed;
  if (system === systems[0]) return baseUnitOf(powers);
  // A mass would come out in slugs, and a rate of exchange has no place in a system.
  if (s + 2 * kg > 0 || Object.keys(powers).some(isCurrency)) return undefined;
  const others = Object.entries(without(powers, "kg", "m", "s", "beat")).map(([name, power]) => ({ name, power }));
  return unitText([
    { name: force, power: kg },
    { name: length, power: m - kg },
    ...others,
    { name: "s", power: s + 2 * kg },
  ]);
}

/** The units that keep most of an expression's leaves as they are shown, and still give its result. */
export function substitutionOf(expression: Expression, { unitOf, result, isFit }: Shown): Substitution {
  const shown = [...new Set(nodesOf(expression).filter(isLeaf).map(unitOf))];
  const candidates = [undefined, ...systems].flatMap((system) =>
    [true, false].flatMap((keepsDegrees) => {
      const units = shown.map((unit) => (!system || (keepsDegrees && unit === "deg") ? unit : unitIn(system, unit)));
      if (units.includes(undefined)) return [];
      const entersIn = (leaf: Leaf): Unit => units[shown.indexOf(unitOf(leaf))] as Unit;
      const worth = worthOf(expression, entersIn, keepsDegrees ? sizeOf("deg") : 1);
      const own = isFit ? undefined : system && unitIn(system, result);
      const isAbsolute = scaleOf(result).offset !== 0;
      const inScale = units.find((unit) => unit !== undefined && scaleOf(unit).offset !== 0);
      const listed = isFit
        ? isNear(worth, 1)
          ? result
          : undefined
        : unitWorth(worth, isAbsolute ? (inScale ?? "K") : result);
      const gives = listed ?? (own !== undefined && isNear(sizeOf(own), worth) ? own : undefined);
      const changes = units.filter((unit, place) => unit !== shown[place]).length;
      return gives === undefined ? [] : { unitOf: entersIn, gives, cost: changes + (gives === result ? 0 : 0.9) };
    }),
  );
  const inSi = {
    unitOf: (leaf: Leaf) => unitIn(systems[0], unitOf(leaf)) as Unit,
    gives: isFit ? result : (unitIn(systems[0], result) as Unit),
  };
  return candidates.sort((a, b) => a.cost - b.cost)[0] ?? inSi;
}
