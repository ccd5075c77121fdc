import { randomLcg, shuffler } from "d3";
import type { Notes, Ref, Step } from "../sheet/index.js";
import type { Working } from "../sheet/nodes.js";
import { run } from "../sheet/results.js";
import { fromUnit, Refusal, refuse, toUnit } from "../units/index.js";
import { excerpt } from "../units/text.js";
import { operandsIn, type Exercise } from "./exercise.js";
import { omissionsOf, type Omission } from "./omissions.js";

export const largestSeed = 999_999_999;
export const mostProblems = 200;
/** How far an answer may lie from the model's, as a share of it. A count must be exact. */
export const tolerance = 0.01;
const mostDraws = 100;
/** About what is lost by carrying four figures from step to step. */
const rounding = 0.001;

/** SI values of an exercise's givens and steps. */
export type Values = ReadonlyMap<Ref, number>;

/** An exercise with the numbers of one seed. */
export interface Problem {
  readonly exercise: Exercise;
  readonly seed: number;
  readonly values: Values;
  readonly answer: number;
  /** How far from `answer` is still right, in SI. */
  readonly margin: number;
  /** The values of the draft in a "find the slip". */
  readonly draft: Values | undefined;
}

export function readSeed(typed: string): number {
  if (/^\d+$/.test(typed.trim()) && Number(typed) <= largestSeed) return Number(typed);
  return refuse(
    `«${excerpt(typed)}» no es una semilla; escriba un número entero entre 0 y ${largestSeed}.`,
    `"${excerpt(typed)}" is not a seed; give a whole number from 0 to ${largestSeed}.`,
  );
}

/** Each name has its own stream, so that adding an exercise changes no other's numbers. */
function randomOf(name: string, seed: number): () => number {
  let hash = 0x811c9dc5;
  for (const character of `${seed}:${name}`) {
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
    hash ^= hash >>> 15;
  }
  return randomLcg((hash >>> 0) / 2 ** 32);
}

const withinValidity: Notes = {
  remark: () => undefined,
  caution: () => refuse("Fuera del rango del método.", "Outside the method's range."),
};

const calculators = new WeakMap<Working, Working["compute"]>();

/** A working without its guards: a calculator will take the tangent of 20 radians, though the model refuses to. */
function calculatorFor(working: Working): Working["compute"] {
  if (!calculators.has(working)) calculators.set(working, working.formula?.unguarded() ?? working.compute);
  return calculators.get(working) as Working["compute"];
}

export interface Variation {
  /** Changes a value before later steps use it. */
  readonly alter?: (ref: Ref, value: number) => number;
  readonly slips?: boolean;
  /** One step, worked with a part of its formula left out. */
  readonly omission?: Omission;
}

/** Runs the model's steps on the givens. Undefined where one refuses, or leaves its method's range. */
export function work(
  exercise: Exercise,
  given: Values,
  { alter, slips, omission }: Variation = {},
): Values | undefined {
  const values = new Map<Ref, number>();
  const keep = (ref: Ref, value: number): void => void values.set(ref, alter?.(ref, value) ?? value);
  for (const { ref } of exercise.givens.values()) keep(ref, given.get(ref) as number);
  try {
    for (const step of exercise.steps) {
      const working = slips && step === exercise.slip?.step ? exercise.slip.computed : step.working;
      const operands = operandsIn(working).map((ref) => values.get(ref));
      const compute =
        omission?.step === step ? omission.compute : alter || omission ? calculatorFor(working) : working.compute;
      keep(step, run(compute, operands, withinValidity) as number);
    }
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
  return values;
}

/** The answer of someone who takes some quantities `factor` times too large. */
export function answerWith({ exercise, values }: Problem, wrong: readonly Ref[], factor: number): number | undefined {
  const alter = (ref: Ref, value: number): number => (wrong.includes(ref) ? value * factor : value);
  return work(exercise, values, { alter })?.get(exercise.asked);
}

export function isCount({ working }: Step): boolean {
  return working.formula?.source.includes("ceil(") ?? false;
}

function survivesRounding(problem: Problem): boolean {
  const { exercise, answer, margin } = problem;
  const survives = (step: Step): boolean =>
    [1 - rounding, 1 + rounding].every(
      (factor) => Math.abs((answerWith(problem, [step], factor) ?? NaN) - answer) <= margin,
    );
  return exercise.steps.filter((step) => !isCount(step)).every(survives);
}

function isSensible(problem: Problem): boolean {
  const { exercise, answer, margin, draft } = problem;
  const [min, max] = exercise.sensible;
  const shown = toUnit(answer, exercise.unit);
  const showsItsSlip = !exercise.slip || Math.abs((draft?.get(exercise.asked) ?? NaN) - answer) > 4 * margin;
  return shown >= min && shown <= max && showsItsSlip && survivesRounding(problem);
}

/** The problem with a margin that a left-out term falls outside of, as far as rounding allows. */
function discerning(problem: Problem): Problem {
  const { exercise, values, answer } = problem;
  if (isCount(exercise.asked)) return problem;
  const gaps = omissionsOf(exercise)
    .map((omission) => Math.abs((work(exercise, values, { omission })?.get(exercise.asked) ?? Infinity) / answer - 1))
    .filter((gap) => gap > 2 * rounding);
  const within = (share: number): Problem => ({ ...problem, margin: share * Math.abs(answer) });
  const fair = [tolerance, 0.005, 0.002].filter((share) => survivesRounding(within(share)));
  return within(fair.find((share) => gaps.every((gap) => gap > share + 2 * rounding)) ?? fair.at(-1) ?? tolerance);
}

/** Draws givens until the answer is sensible, and is not lost by a student who rounds as they go. */
export function pose(exercise: Exercise, seed: number): Problem {
  const random = randomOf(exercise.id, seed);
  for (let draws = 0; draws < mostDraws; draws++) {
    const given = new Map<Ref, number>();
    for (const { ref, values, unit } of exercise.givens.values())
      given.set(ref, fromUnit(values[Math.floor(random() * values.length)] as number, unit));
    const values = work(exercise, given);
    if (!values) continue;
    const answer = values.get(exercise.asked) as number;
    const margin = isCount(exercise.asked) ? tolerance : tolerance * Math.abs(answer);
    const problem = {
      exercise,
      seed,
      values,
      answer,
      margin,
      draft: exercise.slip && work(exercise, given, { slips: true }),
    };
    if (isSensible(problem)) return discerning(problem);
  }
  throw new Error(`Exercise ${exercise.id} has no sensible numbers for seed ${seed}.`);
}

/** `count` problems in teaching order. Once every exercise is used, they come round again with the next seed. */
export function problemsOf(exercises: readonly Exercise[], seed: number, count = exercises.length): Problem[] {
  const shuffled = shuffler(randomOf("quiz", seed))([...exercises]);
  const problems: Problem[] = [];
  for (let round = 0; problems.length < count && exercises.length > 0; round++) {
    const chosen = shuffled.slice(0, count - problems.length);
    const roundSeed = (seed + round) % (largestSeed + 1);
    problems.push(...exercises.filter((each) => chosen.includes(each)).map((each) => pose(each, roundSeed)));
  }
  return problems;
}
