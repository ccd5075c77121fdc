import type { Ref } from "../sheet/index.js";
import type { Text, Unit } from "../units/index.js";
import {
  formatUnit,
  fromUnit,
  inBoth,
  readQuantity,
  Refusal,
  standardGravity,
  text,
  toUnit,
  unitsOf,
} from "../units/index.js";
import { omissionsOf } from "./omissions.js";
import { answerWith, isCount, tolerance, work, type Problem } from "./problem.js";

/** A wrong answer that can be recognised, in SI, and what to tell whoever gives it. */
export interface Mistake {
  readonly value: number;
  readonly hint: Text;
  /** Mistakes of one kind say much the same, so one does not cast doubt on another. */
  readonly kind: string;
}

/** A way of misreading one quantity: it is taken as one of `factors` times its value. */
interface Misreading {
  readonly fits: (ref: Ref, unit: Unit) => boolean;
  readonly factors: readonly number[];
  /** Whether the slip is open to someone who answers in this unit. */
  readonly occurs?: (asked: Ref, unit: Unit) => boolean;
  /** Set where whoever misreads one such given misreads them all, and no step. */
  readonly ofAllGivens?: boolean;
  readonly hint: Text;
}

const turn = 2 * Math.PI;
/** Tighter than marking: a hint names a cause, and chance must seldom match one. */
const hintTolerance = 0.005;

const misreadings: readonly Misreading[] = [
  {
    fits: ({ dimension }) => dimension === "angularSpeed",
    occurs: ({ dimension }) => dimension !== "angularSpeed",
    factors: [60 / turn, 1 / turn, 60, turn, turn / 60],
    hint: text(
      "Revise el factor 2π/60: una vuelta son 2π radianes, y un minuto, 60 segundos.",
      "Check the factor 2π/60: one turn is 2π radians, and one minute is 60 seconds.",
    ),
  },
  {
    fits: ({ dimension, label }) => dimension === "length" && /diameter|radius|bore/i.test(label.en),
    factors: [2, 1 / 2],
    hint: text("¿Ha confundido el radio con el diámetro?", "Have you mixed up radius and diameter?"),
  },
  {
    fits: ({ dimension }, unit) => unit.includes("kgf") || dimension === "acceleration",
    occurs: (_, unit) => !unit.includes("kgf"),
    ofAllGivens: true,
    factors: [1 / standardGravity, standardGravity],
    hint: text(
      "Sobra o falta un factor g. El kg es masa y el kgf es fuerza: 1 kgf = 9.81 N.",
      "There is a factor g too many or too few. The kg is a mass and the kgf a force: 1 kgf = 9.81 N.",
    ),
  },
  {
    fits: ({ dimension }) => dimension === "angle",
    factors: [360 / turn, turn / 360],
    hint: text(
      "¿Grados o radianes? Mire el modo de la calculadora; fuera de un seno, un coseno o una tangente, el ángulo va en radianes.",
      "Degrees or radians? Look at the calculator's mode; outside a sine, cosine or tangent, an angle goes in radians.",
    ),
  },
  {
    fits: (_, unit) => unit === "km/h",
    factors: [3.6],
    hint: text("Pase los km/h a m/s: divida entre 3.6.", "Turn km/h into m/s: divide by 3.6."),
  },
  {
    fits: (_, unit) => unit === "hp" || unit === "CV",
    factors: [1000 / fromUnit(1, "hp")],
    hint: text(
      "Un caballo no es un kilovatio: 1 hp = 745.7 W y 1 CV = 735.5 W.",
      "A horsepower is not a kilowatt: 1 hp = 745.7 W and 1 CV = 735.5 W.",
    ),
  },
];

function misread(problem: Problem): Mistake[] {
  const { givens, steps, asked, unit } = problem.exercise;
  const quantities = [...givens.values(), ...steps.map((ref) => ({ ref, unit: ref === asked ? unit : ref.unit }))];
  return misreadings.flatMap(({ fits, factors, hint, occurs, ofAllGivens }) => {
    const fitting = quantities.filter((each) => fits(each.ref, each.unit)).map(({ ref }) => ref);
    const groups = ofAllGivens
      ? [fitting.filter((ref) => !steps.some((step) => step === ref))]
      : fitting.map((ref) => [ref]);
    return (occurs?.(asked, unit) === false ? [] : groups).flatMap((refs) =>
      factors.map((factor) => ({ value: answerWith(problem, refs, factor) ?? NaN, hint, kind: hint.en })),
    );
  });
}

function omitted({ exercise, values }: Problem): Mistake[] {
  return omissionsOf(exercise).map((omission) => {
    const { es, en } = omission.step.label;
    const hint =
      omission.what === "rounding"
        ? text(
            `«${es}» debe ser un número entero: redondee hacia arriba.`,
            `“${en}” must be a whole number: round it up.`,
          )
        : text(`¿Falta un término en «${es}»?`, `Is a term missing from “${en}”?`);
    return { value: work(exercise, values, { omission })?.get(exercise.asked) ?? NaN, hint, kind: "incomplete" };
  });
}

function unfinished({ exercise: { steps, asked }, values }: Problem): Mistake[] {
  return steps
    .filter((step) => step.dimension === asked.dimension)
    .map((step) => ({
      kind: "incomplete",
      value: values.get(step) as number,
      hint: text(
        `Ese es un resultado intermedio («${step.label.es}»). Siga adelante.`,
        `That is a result on the way (“${step.label.en}”). Carry on.`,
      ),
    }));
}

function misscaled({ exercise: { asked, unit, givens }, answer }: Problem): Mistake[] {
  const hint = text(
    "Las cifras son esas, pero no la potencia de diez. Revise los prefijos: mm y m, kW y W, MPa y Pa.",
    "The digits are right, but the power of ten is not. Check the prefixes: mm and m, kW and W, MPa and Pa.",
  );
  const tens = [1, 2, 3, 6].flatMap((power) => [10 ** power, 10 ** -power]);
  const stated = [...givens.values()].flatMap((given) => (given.ref.dimension === asked.dimension ? given.unit : []));
  const inOtherUnits = (unit === "" ? [] : [...unitsOf(asked.dimension, "si"), ...stated]).map((other) => ({
    kind: "scale",
    value: fromUnit(toUnit(answer, other), unit),
    hint: text(
      `Ese número sería correcto en ${formatUnit(other, "es")}. Conviértalo, o escriba su unidad.`,
      `That number would be right in ${formatUnit(other, "en")}. Convert it, or write its unit.`,
    ),
  }));
  return [...inOtherUnits, ...tens.map((factor) => ({ value: answer * factor, hint, kind: "scale" }))];
}

/** The recognisable wrong answers, likeliest first. None can be taken for the right one, or be explained in another way. */
export function mistakesOf(problem: Problem): Mistake[] {
  const { exercise, answer, draft } = problem;
  const repeated = text(
    "Ese es el resultado del borrador. Rehaga cada línea por su cuenta, con sus unidades.",
    "That is the draft's result. Work each line again for yourself, with its units.",
  );
  const candidates = [
    { value: draft?.get(exercise.asked) ?? NaN, hint: repeated, kind: "draft" },
    ...unfinished(problem),
    ...omitted(problem),
    ...misread(problem),
    ...misscaled(problem),
    {
      value: -answer,
      kind: "sign",
      hint: text("El valor es ese, pero no el signo.", "The size is right, but the sign is not."),
    },
  ];
  const margin = isCount(exercise.asked) ? tolerance * Math.abs(answer) : problem.margin;
  const wrong = candidates.filter(({ value }) => Math.abs(value - answer) > margin);
  return wrong.filter((mistake) => {
    const [first, ...rivals] = wrong.filter(
      ({ value }) => Math.abs(mistake.value - value) <= 2 * reachOf(problem, value),
    );
    // Copying the draft explains itself, whatever its slip also looks like.
    return first === mistake && (mistake.kind === "draft" || rivals.every(({ kind }) => kind === mistake.kind));
  });
}

/** How near an answer must come to a mistake's to be taken for it. */
export function reachOf({ answer }: Problem, value: number): number {
  return Math.min(hintTolerance * Math.abs(value), Math.abs(value - answer) / 2);
}

export interface Mark {
  /** What cannot be read is not counted as wrong. */
  readonly verdict: "right" | "wrong" | "unreadable";
  /** The guesses made in reading the answer, then a hint. */
  readonly remarks: readonly Text[];
}

const nearMiss = 0.05;

function hintFor(problem: Problem, value: number): Text {
  const known = mistakesOf(problem).find(
    (mistake) => Math.abs(value - mistake.value) <= reachOf(problem, mistake.value),
  );
  if (known) return known.hint;
  const { asked, steps } = problem.exercise;
  if (Math.abs(value / problem.answer - 1) < nearMiss)
    return isCount(asked)
      ? text(
          "Está cerca. Se pide un número entero: revise hacia dónde redondea.",
          "Close. A whole number is wanted: check which way you round.",
        )
      : text(
          "Está cerca. Lleve cuatro cifras en cada paso, y revise las conversiones.",
          "Close. Carry four figures through each step, and check the conversions.",
        );
  if (steps.length === 1)
    return text(
      "Escriba la fórmula, y sustituya cada dato con su unidad.",
      "Write the formula down, and put in each given with its unit.",
    );
  const route = inBoth((language) => steps.map(({ label }) => label[language]).join(" → "));
  return text(`Vaya por pasos: ${route.es}.`, `Go step by step: ${route.en}.`);
}

/** Marks what a student typed, in any unit that fits. A bare number is in the unit asked for. */
export function mark(problem: Problem, typed: string): Mark {
  try {
    const { value, remarks } = readQuantity(typed, problem.exercise.unit);
    return Math.abs(value - problem.answer) <= problem.margin
      ? { verdict: "right", remarks }
      : { verdict: "wrong", remarks: [...remarks, hintFor(problem, value)] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { verdict: "unreadable", remarks: [inBoth((language) => `${error.reason[language]}.`)] };
  }
}
