import { noPowers, without } from "../units/powers.js";
import { fromUnit } from "../units/scale.js";
import { excerpt, refuse } from "../units/text.js";
import { functionNames, operations } from "./functions.js";
import { applied, commonPowers, measureIn, pure, pureNumber, type Measure } from "./measure.js";
import { within, type Call, type Expression, type Leaf, type Statement } from "./tree.js";

export type Value = Measure | boolean | readonly Measure[];

/** What the names in an expression stand for. */
export interface Scope {
  /** Refuses a name or an id that it does not have. */
  readonly valueOf: (leaf: Exclude<Leaf, { type: "amount" }>) => Value;
  readonly functionNamed?: (name: string) => Statement | undefined;
  /** Set where operands have dimensions but no sizes yet. Both sides of a condition are then checked. */
  readonly isChecking?: boolean;
  /** Hears the value of each node of the expression itself. */
  readonly hear?: (node: Expression, value: Value) => void;
}

export const longestList = 10_000;
const mostOperations = 1_000_000;
const deepest = 1200;

export function isList(value: Value | undefined): value is readonly Measure[] {
  return Array.isArray(value);
}

function single(value: Value): Measure {
  if (typeof value !== "boolean" && !isList(value)) return value;
  return refuse(
    "Aquí hace falta un solo número, no una lista ni una comparación.",
    "A single number is needed here, not a list or a comparison.",
  );
}

function checkedLength(length: number): number {
  if (length >= 1 && length <= longestList) return length;
  return refuse(`Una lista lleva de 1 a ${longestList} valores.`, `A list holds from 1 to ${longestList} values.`);
}

function flattened(values: readonly Value[]): Measure[] {
  checkedLength(values.reduce<number>((count, value) => count + (isList(value) ? value.length : 1), 0));
  return values.flatMap((value) => (isList(value) ? value : single(value)));
}

/** The value of an expression, with its dimension. Time and memory are bounded: past either, it is refused. */
export function evaluate(root: Expression, scope: Scope): Value {
  let [operationsLeft, depth] = [mostOperations, 0];

  function spend(count: number): void {
    if ((operationsLeft -= count) < 0)
      refuse(
        "El cálculo se detuvo al pasar de un millón de operaciones.",
        "The calculation was stopped after a million operations.",
      );
  }

  function finite(measure: Measure): Measure {
    if (scope.isChecking || Number.isFinite(measure.size)) return measure;
    return refuse(
      "El resultado no es un número real finito. Busque una división entre cero, la raíz de un negativo o la tangente de 90°.",
      "The result is not a finite real number. Look for a division by zero, the root of a negative number or the tangent of 90°.",
    );
  }

  function truth(value: Value): boolean {
    if (typeof value === "boolean") return value;
    return refuse("Aquí hace falta una comparación.", "A comparison is needed here.");
  }

  /** An operation on lists is done to each item. */
  function operate(name: string, args: readonly Value[]): Value {
    const { rule, takes } = operations.get(name) ?? {};
    if (name === "and" || name === "or") return name === "and" ? args.every(truth) : args.some(truth);
    // A truth counts as 1 or 0 in arithmetic.
    const values = args.map((arg) =>
      typeof arg === "boolean" && rule !== "compares" ? pureNumber(scope.isChecking ? NaN : +arg) : arg,
    );
    const lengths = values.flatMap((value) => (isList(value) ? value.length : []));
    spend(Math.max(0, ...lengths));
    if (takes?.[1] === Infinity) return finite(applied(name, flattened(values)));
    if (rule === "compares") return applied(name, values.map(single)).size === 1;
    if (lengths.length === 0) return finite(applied(name, values as Measure[]));
    if (lengths.some((length) => length !== lengths[0]))
      refuse("Las dos listas deben ser igual de largas.", "The two lists must be equally long.");
    const itemsAt = (place: number): Measure[] =>
      values.map((value) => (isList(value) ? value[place] : value) as Measure);
    return Array.from({ length: lengths[0] as number }, (_, place) => finite(applied(name, itemsAt(place))));
  }

  function range(limits: readonly Value[]): Value {
    const sizes = limits.map((limit) => pure(single(limit)));
    const [from = 0, to = 0, by = 1] = [sizes[0], sizes.at(-1), sizes.length > 2 ? sizes[1] : 1];
    const length = checkedLength(Math.floor((to - from) / by + 1e-9) + 1);
    spend(length);
    return Array.from({ length }, (_, index) => pureNumber(from + index * by));
  }

  function callOwn(name: string, args: readonly Value[]): Value {
    const known = functionNames.join(", ");
    const { parameters = [], expression } =
      scope.functionNamed?.(name) ??
      refuse(
        `No hay ninguna función «${excerpt(name)}». Puede usar ${known}.`,
        `There is no function "${excerpt(name)}". You can use ${known}.`,
      );
    const count = parameters.length;
    if (args.length !== count)
      refuse(
        `${name} toma ${count} ${count > 1 ? "valores" : "valor"}.`,
        `${name} takes ${count} ${count > 1 ? "values" : "value"}.`,
      );
    return walk(expression, new Map(parameters.map((parameter, place) => [parameter, args[place] as Value])));
  }

  function called({ name, args }: Call, given: Given): Value {
    const [first, second, third] = args as [Expression, Expression, Expression];
    // The sign of −5 °C belongs to the number, and not to the absolute temperature.
    if (name === "negate" && first.type === "amount" && first.value !== undefined) {
      const value = amount(-first.value, first.unit);
      if (!given) scope.hear?.(first, value);
      return value;
    }
    if (name === "if") {
      const holds = truth(walk(first, given));
      if (!scope.isChecking) return walk(holds ? second : third, given);
      return { size: NaN, powers: commonPowers([second, third].map((side) => single(walk(side, given)))) };
    }
    const values = args.map((arg) => walk(arg, given));
    if (name === "list") {
      const items = flattened(values);
      spend(items.length);
      return items;
    }
    return name === "range" ? range(values) : operations.has(name) ? operate(name, values) : callOwn(name, values);
  }

  function amount(number: number | undefined, unit: string): Measure {
    const measure = measureIn(fromUnit(number ?? 1, unit), unit);
    if (number === undefined && measure.readings)
      refuse(
        "Una temperatura se escribe con su número justo delante: 20 °C.",
        "A temperature is written with its number straight before it: 20 °C.",
      );
    // Only the page's own rates are known to count cycles: "1/s" may be typed for radians.
    return finite(unit.startsWith("1/") ? { ...measure, powers: without(measure.powers, "beat") } : measure);
  }

  type Given = ReadonlyMap<string, Value> | undefined;

  function valueAt(node: Expression, given: Given): Value {
    if (node.type === "call") return called(node, given);
    if (node.type === "number" || node.type === "pi")
      return { size: node.type === "pi" ? Math.PI : node.value, powers: noPowers };
    if (node.type === "amount") return amount(node.value, node.unit);
    return (node.type === "operand" ? given?.get(node.name) : undefined) ?? scope.valueOf(node);
  }

  /** `given` holds the arguments of the function whose body this is. A mistake in there is pointed out at the call. */
  function walk(node: Expression, given?: Given): Value {
    spend(1);
    if (++depth > deepest)
      refuse(
        "La expresión se llama a sí misma sin fin, o tiene demasiados niveles.",
        "The expression calls itself without end, or is nested too deeply.",
      );
    const value = given ? valueAt(node, given) : within(node, () => valueAt(node, given));
    depth--;
    if (!given) scope.hear?.(node, value);
    return value;
  }

  return walk(root);
}
