import { describe } from "../units/describe.js";
import { kindOf, speaksOfEnergy, unitsOf, type Kind, type Unit, type UnitSystem } from "../units/dimensions.js";
import { alike, isCurrency, same, without, type Powers } from "../units/powers.js";
import { weights } from "../units/read.js";
import { baseUnitOf, fromUnit, scaleOf } from "../units/scale.js";
import { unitTerms } from "../units/terms.js";
import { refuse, text, type Text } from "../units/text.js";
import { refuseTurnsForCycles, type Measure } from "./measure.js";

// The unit in which a result is given. `used` are the units that its calculation was written in.

/** A value as a number in `unit`. A difference of temperatures has no zero point. */
export function numberIn({ size, readings }: Measure, unit: Unit): number {
  const { factor, offset } = scaleOf(unit);
  const number = (size - (readings === 0 ? 0 : offset)) / factor;
  return Math.abs(number) < 1e-13 * offset ? 0 : number;
}

/** The value as a quantity of the unit that the reader asked for, or a refusal that names both dimensions. */
export function converted(value: Measure, unit: Unit, used: readonly Unit[], remark: (words: Text) => void): Measure {
  const [from, { powers: to, offset }] = [value.powers, scaleOf(unit)];
  const result = {
    size: value.size,
    powers: to,
    isEnergy: speaksOfEnergy(unit),
    readings: value.readings ?? (offset ? 1 : undefined),
  };
  if (alike(from, to)) {
    const isRate = alike(from, { s: -1 });
    if (isRate && from.rad !== to.rad && (from.beat || to.beat || !to.rad)) refuseTurnsForCycles();
    if (isRate && !from.rad && to.rad)
      remark(
        text(
          "Tomado como radianes por segundo. Si cuenta vueltas, multiplique por rev.",
          "Taken as radians per second. If it counts turns, multiply by rev.",
        ),
      );
    return result;
  }
  // Workshops and older books write kg and lb for the force that such a mass weighs.
  const mass = used.flatMap((each) => unitTerms(each)).find(({ name }) => weights.has(name))?.name;
  if (mass && from.kg === 1 && alike({ ...from, m: (from.m ?? 0) + 1, s: (from.s ?? 0) - 2 }, to)) {
    remark(text(`${mass} leído como fuerza (${mass}f).`, `${mass} read as a force (${mass}f).`));
    return { ...result, size: fromUnit(value.size, "kgf") };
  }
  const [is, asked] = [describe(from), describe(to)];
  return refuse(
    `El resultado es ${is.es}, y la unidad pedida es de ${asked.es}.`,
    `The result is ${is.en}, and the unit asked for is of ${asked.en}.`,
  );
}

/** A force times a length is a torque, unless the calculation speaks of energy, or of time or an angle turned. */
function kindFor({ powers }: Measure, used: readonly Unit[]): Kind | undefined {
  const kind = kindOf(powers);
  const hintsAtEnergy = (unit: Unit): boolean =>
    /J|cal|BTU|Wh/.test(unit) || [{ s: 1 }, { m: 1, s: -1 }].some((each) => same(scaleOf(unit).powers, each as Powers));
  return kind === "torque" && ((powers.rad ?? 0) > 0 || (!powers.rad && used.some(hintsAtEnergy))) ? "energy" : kind;
}

/** A unit that the calculation already uses, or else a handy one of the reader's system. */
export function likelyUnit(value: Measure, used: readonly Unit[], system: UnitSystem): Unit {
  const kind = kindFor(value, used);
  const hasMoney = Object.keys(value.powers).some(isCurrency);
  if (kind === "number" && !hasMoney) return "";
  const scale = used.find((unit) => scaleOf(unit).offset !== 0);
  if (kind === "temperatureDifference" && value.readings === 1 && scale) return scale;
  const fits = (kind ? unitsOf(kind, system === "us" ? "us" : "si") : []).filter((unit) =>
    alike(scaleOf(unit).powers, value.powers),
  );
  const model = fits[0] === undefined ? value.powers : scaleOf(fits[0]).powers;
  const isTwin = kind === "energy" || kind === "torque";
  const own = used.filter(
    (unit) =>
      same(scaleOf(unit).powers, model) &&
      scaleOf(unit).offset === 0 &&
      (!isTwin || speaksOfEnergy(unit) === (kind === "energy")),
  );
  const named = kind ? [] : ["V", "ohm"].filter((unit) => same(scaleOf(unit).powers, value.powers));
  const options = [...own, ...fits, ...named];
  const sizeIn = (unit: Unit): number => Math.abs(numberIn(value, unit));
  const awkwardness = (unit: Unit): number => Math.abs(Math.log(sizeIn(unit) / 50));
  if (options.length === 0) return baseUnitOf(without(value.powers, "beat"));
  return (
    options.find((unit) => sizeIn(unit) === 0 || (sizeIn(unit) >= 0.1 && sizeIn(unit) < 1e5)) ??
    options.reduce((best, unit) => (awkwardness(unit) < awkwardness(best) ? unit : best))
  );
}
