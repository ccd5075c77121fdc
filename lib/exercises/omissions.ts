import type { Expression } from "../language/tree.js";
import type { Step, Working } from "../sheet/nodes.js";
import type { Exercise } from "./exercise.js";

/** A step with one term of a sum, or its rounding up, left out. */
export interface Omission {
  readonly step: Step;
  readonly what: "term" | "rounding";
  readonly compute: Working["compute"];
}

function shortened(expression: Expression): [Expression, Omission["what"]][] {
  if (expression.type !== "call") return [];
  const { name, args } = expression;
  const inside = args.flatMap((arg, place) =>
    shortened(arg).map(([short, what]): [Expression, Omission["what"]] => [
      { ...expression, args: args.map((other, at) => (at === place ? short : other)) },
      what,
    ]),
  );
  const kept = name === "+" ? args : name === "-" || name === "ceil" ? args.slice(0, 1) : [];
  return [
    ...kept.map((arg): [Expression, Omission["what"]] => [arg, name === "ceil" ? "rounding" : "term"]),
    ...inside,
  ];
}

const known = new WeakMap<Exercise, Omission[]>();

export function omissionsOf(exercise: Exercise): Omission[] {
  const omissions =
    known.get(exercise) ??
    exercise.steps.flatMap((step) => {
      const { formula } = step.working;
      return formula
        ? shortened(formula.expression).map(([short, what]) => ({ step, what, compute: formula.unguarded(short) }))
        : [];
    });
  known.set(exercise, omissions);
  return omissions;
}
