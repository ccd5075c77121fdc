import { unitsOf, type Dimension, type Unit } from "../units/index.js";
import { scaleOf } from "../units/scale.js";
import type { Expression } from "./expression.js";
import type { Definition } from "./formula.js";

// The numbers shown are the arithmetic done: keyed into a calculator, a substitution gives the number after it.

export interface Substitution {
  /** The unit in which each operand enters, in the formula's order. */
  readonly operands: readonly Unit[];
  /** The unit in which the arithmetic comes out. */
  readonly gives: Unit;
}

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(b);
/** "20 %" is keyed in as 0.2. */
const sizeOf = (unit: Unit): number => (unit === "%" ? 1 : scaleOf(unit).factor);

function constantOf(expression: Expression): number {
  if (expression.type !== "call") return expression.type === "number" ? expression.value : NaN;
  const [a = NaN, b = NaN] = expression.args.map(constantOf);
  return expression.name === "negate" ? -a : expression.name === "/" ? a / b : NaN;
}

/** What one of the calculator's result is worth in SI. NaN where it would add unlike units. */
function worthOf(expression: Expression, operand: (name: string) => number, angle: number): number {
  if (expression.type !== "call") return expression.type === "operand" ? operand(expression.name) : 1;
  const { name, args } = expression;
  const worths = args.filter((arg) => name === "^" || constantOf(arg) !== 0).map((arg) => worthOf(arg, operand, angle));
  const [a = 1, b = 1] = worths;
  const allAre = (wanted: number, result: number): number =>
    worths.every((each) => isNear(each, wanted)) ? result : NaN;
  if (name === "*" || name === "/") return name === "*" ? a * b : a / b;
  if (name === "sqrt" || name === "cbrt") return Math[name](a);
  if (name === "^") return a ** constantOf(args[1] as Expression) || allAre(1, 1);
  if (["+", "-", "negate", "abs", "min", "max"].includes(name)) return allAre(a, a);
  if (["sin", "cos", "tan"].includes(name)) return allAre(angle, 1);
  if (["asin", "acos", "atan"].includes(name)) return allAre(1, angle);
  return name === "atan2" ? allAre(a, angle) : allAre(1, 1);
}

/** The sets of units that textbooks compute in, by their force and length. SI has a unit for everything. */
const systems = (
  [
    ["N", "m"],
    ["N", "mm"],
    ["kgf", "m"],
    ["kgf", "cm"],
    ["kgf", "mm"],
    ["lbf", "in"],
    ["lbf", "ft"],
  ] as const
).map(([force, length]) => ({ force: sizeOf(force), length: sizeOf(length) }));

function coherentUnit(
  dimension: Dimension,
  shown: Unit,
  { force, length }: (typeof systems)[number],
): Unit | undefined {
  const [mass = 0, metres = 0] = scaleOf(shown).powers;
  return unitWorth((force / length) ** mass * length ** metres, dimension, shown);
}

function unitWorth(worth: number, dimension: Dimension, shown: Unit): Unit | undefined {
  const currencyOf = (unit: Unit): string => String(unit.match(/USD|PEN/g));
  return [shown, ...unitsOf(dimension)].find(
    (unit) => isNear(sizeOf(unit), worth) && currencyOf(unit) === currencyOf(shown),
  );
}

/** The units that keep most of a step's operands as they are `shown`, and still give its result. */
export function substitutionOf(formula: Definition, shown: readonly Unit[], result: Unit): Substitution {
  const { expression, operands: names, signature, fit } = formula;
  const dimensionAt = (place: number): Dimension => signature[names[place] as string] as Dimension;
  const givesOf = (units: readonly Unit[], angle: number): Unit | undefined => {
    const operand = (name: string): number => (fit[name] === undefined ? sizeOf(units[names.indexOf(name)] ?? "") : 1);
    const [worth, fitted] = [worthOf(expression, operand, angle), fit[formula.result]];
    if (fitted !== undefined) return isNear(worth, 1) ? fitted : undefined;
    return unitWorth(worth, signature[formula.result] as Dimension, result);
  };
  const converted = systems.flatMap((system) =>
    [true, false].map((keepsAngles) =>
      shown.map((unit, place) => {
        const isKept = fit[names[place] as string] !== undefined || (keepsAngles && unit === "deg");
        return isKept ? unit : coherentUnit(dimensionAt(place), unit, system);
      }),
    ),
  );
  const options = [shown, ...converted]
    .filter((units): units is Unit[] => units.every((unit) => unit !== undefined))
    .flatMap((operands) =>
      [sizeOf("deg"), 1].flatMap((angle) => {
        const gives = givesOf(operands, angle);
        const changes = operands.filter((unit, place) => unit !== shown[place]).length;
        return gives === undefined ? [] : { operands, gives, cost: changes + (gives === result ? 0 : 0.9) };
      }),
    );
  const [best] = options.sort((a, b) => a.cost - b.cost);
  const operands = (best?.operands ?? shown).map((unit, place) => fit[names[place] as string] ?? unit);
  return { operands, gives: best?.gives ?? result };
}
