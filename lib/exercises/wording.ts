import { amountBox, amountTex, type Box, type Position } from "../language/symbols.js";
import { toTex } from "../language/tex.js";
import type { Leaf } from "../language/tree.js";
import { arithmeticOf, fitOf, operandAt } from "../sheet/arithmetic.js";
import type { Ref, Step } from "../sheet/index.js";
import type { Working } from "../sheet/nodes.js";
import type { Language, Text, Unit } from "../units/index.js";
import { formatNumber, formatQuantity, formatUnit, text, toUnit, unitsOf } from "../units/index.js";
import { scaleOf } from "../units/scale.js";
import { joinUnit, tidyNumber } from "../units/write.js";
import { operandsIn, original, placeholder, type Exercise } from "./exercise.js";
import { isCount, type Problem, type Values } from "./problem.js";

// A problem as plain text and TeX, for the page, the worksheet and Moodle alike.

/** In ems: what fits on a phone. */
const widest = 14;
/** Enough for any given, which must be stated exactly as it is used. */
const givenDigits = 6;

export interface Line {
  readonly label: string;
  readonly tex: string;
}

export function statementOf({ exercise, values }: Problem, language: Language): string {
  return exercise.statement[language].replace(placeholder, (whole, name: string) => {
    const given = exercise.givens.get(name);
    if (!given) return whole;
    return joinUnit(
      formatNumber(toUnit(values.get(given.ref) as number, given.unit), givenDigits),
      given.unit,
      language,
    );
  });
}

export function answerOf({ exercise, answer }: Problem, language: Language): string {
  return formatQuantity(answer, exercise.unit, { language, digits: 4 });
}

/** How the answer is to be given. */
export function instructionOf({ exercise: { asked, unit }, answer, margin }: Problem): Text {
  if (isCount(asked)) return text("Respuesta, un número entero", "Answer, a whole number");
  const within = `±${tidyNumber((100 * margin) / Math.abs(answer), 2)}\u00a0%`;
  return unit === ""
    ? text(`Respuesta, sin unidad (${within})`, `Answer, with no unit (${within})`)
    : text(`Respuesta en ${formatUnit(unit, "es")} (${within})`, `Answer in ${formatUnit(unit, "en")} (${within})`);
}

function coherentUnit({ dimension, unit }: Ref): Unit {
  return unitsOf(dimension).find((each) => Math.abs(scaleOf(each).factor - 1) < 1e-12) ?? unit;
}

/** The unit that the statement uses for a quantity, or for others of its kind. */
function statedUnit({ givens, asked, unit, keepsUnits }: Exercise, ref: Ref): Unit {
  const stated = [{ ref: asked, unit }, ...givens.values()];
  const alike = stated.find((each) => each.ref.dimension === ref.dimension && ref.dimension !== "number");
  return (stated.find((each) => each.ref === ref) ?? alike)?.unit ?? (keepsUnits ? ref.unit : coherentUnit(ref));
}

/** The unit in which a quantity enters the arithmetic: coherent SI, so that no factor is hidden. */
function workingUnit(exercise: Exercise, ref: Ref): Unit {
  const stated = statedUnit(exercise, ref);
  if (ref.dimension === "number") return "";
  // A sine reads best in degrees, but an exponent needs radians.
  const isTrigonometric = exercise.steps.some(({ working }) => /sin|cos|tan/.test(working.formula?.source ?? ""));
  if (ref.dimension === "angle" && isTrigonometric) return "deg";
  return exercise.keepsUnits || ref.dimension === "temperature" ? stated : coherentUnit(ref);
}

function equalities(value: number, units: readonly Unit[], language: Language): string {
  return [...new Set(units)].map((unit) => amountTex(formatQuantity(value, unit, { language, digits: 4 }))).join(" = ");
}

function lineOf(exercise: Exercise, values: Values, step: Step, working: Working, language: Language): Line {
  const { formula } = working;
  if (!formula) throw new Error(`${step.id} has no formula.`);
  const refAt = (leaf: Leaf): Ref | undefined => {
    const ref = operandAt(working, leaf);
    return ref && original(ref);
  };
  const { unitOf, gives } = arithmeticOf(
    working,
    (ref) => workingUnit(exercise, original(ref)),
    workingUnit(exercise, step),
  );
  const inNumbers = (leaf: Leaf, position: Position): Box | undefined => {
    const value = values.get(refAt(leaf) as Ref);
    if (value === undefined) return undefined;
    const isBare = fitOf(formula, leaf) !== undefined;
    return amountBox(
      isBare ? formatNumber(toUnit(value, unitOf(leaf))) : formatQuantity(value, unitOf(leaf), { language, digits: 4 }),
      position,
    );
  };
  const inSymbols = (leaf: Leaf): Box | undefined => refAt(leaf) && { tex: `{${refAt(leaf)?.symbol}}`, width: 1.2 };
  const sides = [
    step.symbol,
    toTex(formula.expression, { widest, leaf: inSymbols }).tex,
    toTex(formula.expression, { widest, leaf: inNumbers, substituted: true }).tex,
    equalities(values.get(step) as number, [gives, workingUnit(exercise, step), statedUnit(exercise, step)], language),
  ];
  return { label: step.label[language], tex: sides.join(" = ") };
}

/** Each given with its symbol, and its conversion where it needs one. */
export function givenLines({ exercise, values }: Problem, language: Language): Line[] {
  return [...exercise.givens.values()].map(({ ref, unit }) => {
    const fitted = exercise.steps.flatMap(({ working }) => {
      const name = working.formula?.operands[operandsIn(working).indexOf(ref)] ?? "";
      return working.formula?.fit[name] ?? [];
    });
    const units = [unit, ...(fitted.length > 0 ? fitted : [workingUnit(exercise, ref)])];
    return {
      label: ref.label[language],
      tex: `${ref.symbol} = ${equalities(values.get(ref) as number, units, language)}`,
    };
  });
}

export function solutionLines({ exercise, values }: Problem, language: Language): Line[] {
  return exercise.steps.map((step) => lineOf(exercise, values, step, step.working, language));
}

/** The working that holds the slip, carried on to a wrong answer. */
export function draftLines({ exercise, draft }: Problem, language: Language): Line[] {
  const { steps, slip } = exercise;
  if (!slip || !draft) return [];
  return steps.map((step) => lineOf(exercise, draft, step, step === slip.step ? slip.written : step.working, language));
}

/** Where the slip is, and the printed erratum that it is modelled on. */
export function slipNotes({ sheet, steps, slip }: Exercise, language: Language): string[] {
  const printed = slip && sheet.printed.get(slip.step);
  if (!slip || !printed) return [];
  const line = steps.indexOf(slip.step) + 1;
  const place = steps.length === 1 ? text("", "") : text(`Está en la línea ${line}. `, `It is in line ${line}. `);
  const section = printed.section ? ` (§\u00a0${printed.section})` : "";
  const origin = text(
    `Es fácil de cometer, y tomamos la idea del texto de la tesis${section}, con otros números. El veredicto está etiquetado por un modelo de lenguaje, y no juzga la máquina construida.`,
    `It is easily made, and we take the idea from the text of the thesis${section}, with other numbers. The verdict is model-labelled, and is no judgement of the machine that was built.`,
  );
  return [place[language] + slip.why[language], origin[language]];
}
