import { describe } from "../units/describe.js";
import { speaksOfEnergy } from "../units/dimensions.js";
import { alike, noPowers, times, type Powers } from "../units/powers.js";
import { scaleOf } from "../units/scale.js";
import { refuse } from "../units/text.js";
import { operations, type Operation } from "./functions.js";

/** An SI number with its dimension. The size is NaN where only the dimension is asked for. */
export interface Measure {
  readonly size: number;
  readonly powers: Powers;
  /** How many readings of a thermometer it adds up: 1 for a temperature, and 0 for a difference of two. */
  readonly readings?: number;
  /** It comes from an energy, and so is not shown as a torque. */
  readonly isEnergy?: boolean;
}

export function measureIn(size: number, unit: string): Measure {
  const { powers, offset } = scaleOf(unit);
  // What a page counts per second or per minute is cycles, not radians.
  const isCount = /^1\/(s|min|h)$/.test(unit);
  return {
    size,
    powers: isCount ? { ...powers, beat: 1 } : powers,
    readings: offset === 0 ? undefined : 1,
    isEnergy: speaksOfEnergy(unit),
  };
}

export const pureNumber = (size: number): Measure => ({ size, powers: noPowers });

export function refuseTurnsForCycles(): never {
  return refuse(
    "Una velocidad de giro no es una frecuencia: una vuelta son 2π rad. Divida entre rev para contar vueltas, o multiplique la frecuencia por rev.",
    "A speed of rotation is not a frequency: a turn is 2π rad. Divide by rev to count turns, or multiply the frequency by rev.",
  );
}

/** The powers that some values share, to add or compare them. Zero has every dimension. */
export function commonPowers(values: readonly Measure[]): Powers {
  let common: Powers | undefined;
  for (const { size, powers } of values) {
    if ((size === 0 && powers === noPowers) || powers === common) continue;
    if (common && !alike(common, powers)) {
      const [a, b] = [describe(common), describe(powers)];
      refuse(
        `No se pueden sumar ni comparar magnitudes distintas: ${a.es} y ${b.es}.`,
        `Different kinds of quantity cannot be added or compared: ${a.en} and ${b.en}.`,
      );
    }
    if (common && common.rad !== powers.rad && (common.beat || powers.beat)) refuseTurnsForCycles();
    if (!common?.rad) common = powers;
  }
  return common ?? noPowers;
}

/** The value as a pure number. An angle counts in radians. */
export function pure({ size, powers }: Measure): number {
  if (alike(powers, noPowers)) return size;
  const { es, en } = describe(powers);
  return refuse(
    `Aquí hace falta un número sin unidad, y hay ${es}. Divida entre la unidad que toma la fórmula, como en x / (1 mm).`,
    `A pure number is needed here, and this is ${en}. Divide by the unit that the formula takes, as in x / (1 mm).`,
  );
}

function raised({ powers }: Measure, exponent: number, size: number): Measure {
  if (!Number.isNaN(exponent)) return { size, powers: times(noPowers, powers, exponent) };
  return alike(powers, noPowers)
    ? pureNumber(size)
    : refuse(
        "Una magnitud con unidades solo se eleva a un número fijo.",
        "A quantity with units can be raised only to a fixed number.",
      );
}

function readingsAfter(name: string, a: Measure, b: Measure): number | undefined {
  if (name === "-" && a.readings === undefined && a.powers.K === 1) return 0;
  if (a.readings === undefined && b.readings === undefined) return undefined;
  const [left, right] = [a.readings ?? 0, b.readings ?? 0];
  if (name === "+" || name === "-") return name === "+" ? left + right : left - right;
  if (name === "*" && (a.powers === noPowers || b.powers === noPowers)) return left * b.size + right * a.size;
  return name === "/" && b.powers === noPowers ? left / b.size : undefined;
}

/** Of any number of values. */
function gathered(name: string, { apply }: Operation, values: readonly Measure[]): Measure {
  const sizes = values.map(({ size }) => size);
  const total = sizes.reduce((a, b) => apply(a, b), name === "min" || name === "max" ? (sizes[0] as number) : 0);
  const mean = total / sizes.length;
  const spread = (): number => Math.sqrt(sizes.reduce((sum, size) => sum + (size - mean) ** 2, 0) / (sizes.length - 1));
  const { readings, isEnergy } = values[0] as Measure;
  const count = name === "std" ? 0 : name === "sum" ? values.length : 1;
  const size = name === "mean" ? mean : name === "std" ? spread() : total;
  return { size, powers: commonPowers(values), readings: readings && readings * count, isEnergy };
}

/** An operator or a function, on values with their dimensions. */
export function applied(name: string, values: readonly Measure[]): Measure {
  const operation = operations.get(name) as Operation;
  if (operation.takes[1] === Infinity) return gathered(name, operation, values);
  const [a, b = pureNumber(0)] = values as [Measure, Measure?];
  const size = operation.apply(a.size, b.size);
  if (operation.rule === "same")
    return {
      size,
      powers: commonPowers(values),
      readings: values.length > 1 ? readingsAfter(name, a, b) : a.readings,
      isEnergy: a.isEnergy || b.isEnergy,
    };
  if (name === "*" || name === "/")
    return {
      size,
      powers: times(a.powers, b.powers, name === "*" ? 1 : -1),
      readings: readingsAfter(name, a, b),
      isEnergy: a.isEnergy || b.isEnergy,
    };
  if (name === "^" || name === "sqrt" || name === "cbrt")
    return raised(a, name === "^" ? pure(b) : name === "sqrt" ? 1 / 2 : 1 / 3, size);
  if (operation.rule === "compares" || name === "atan2") commonPowers(values);
  else values.forEach(pure);
  return operation.rule === "inverse" || name === "atan2" ? { size, powers: { rad: 1 } } : pureNumber(size);
}
