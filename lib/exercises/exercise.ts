import { parseExpression } from "../language/parse.js";
import type { Label, Ref, Sheet, Step } from "../sheet/index.js";
import type { Working } from "../sheet/nodes.js";
import { dimensionOf, text, tidyNumber, toUnit, type Text, type Unit } from "../units/index.js";

/** The values from which a seed draws a given, as the statement writes them. */
export interface Draw {
  readonly values: readonly number[];
  readonly unit: Unit;
}

export function among(values: readonly number[], unit: Unit = ""): Draw {
  return { values, unit };
}

export function from(first: number, last: number, step: number, unit: Unit = ""): Draw {
  const length = Math.round((last - first) / step) + 1;
  return { values: Array.from({ length }, (_, index) => tidyNumber(first + index * step)), unit };
}

export interface ExerciseOptions {
  readonly title: Label;
  /** Each `{id}` is a given. An id with no dot belongs to the chapter of the quantity asked for. */
  readonly statement: Label;
  /** A given that is not listed keeps the model's value, to four figures. */
  readonly draws: Readonly<Record<string, Draw>>;
  /** The answers that make engineering sense, and the unit in which the answer is asked for. */
  readonly sensible: readonly [min: number, max: number, unit: Unit];
  /** Works the solution in the statement's units, where SI would only obscure it. */
  readonly keepsUnits?: boolean;
  /** Makes it a "find the slip": a draft solution repeats this step's erratum with the seed's numbers. */
  readonly slip?: {
    readonly at: string;
    /** What the draft really computes, on the step's operands. Left out, it writes the thesis's own formula. */
    readonly computes?: string;
    readonly why: Label;
  };
}

export interface Given extends Draw {
  readonly ref: Ref;
}

export interface Slip {
  readonly step: Step;
  readonly written: Working;
  readonly computed: Working;
  readonly why: Text;
}

/** A cut through a sheet's graph: some quantities are given, and the model's own steps lead on to the answer. */
export interface Exercise {
  readonly id: string;
  readonly sheet: Sheet;
  readonly title: Text;
  readonly statement: Text;
  /** By their names in the statement. */
  readonly givens: ReadonlyMap<string, Given>;
  /** In working order. The last is `asked`. */
  readonly steps: readonly Step[];
  readonly asked: Step;
  readonly unit: Unit;
  readonly sensible: readonly [min: number, max: number];
  readonly keepsUnits: boolean;
  readonly slip: Slip | undefined;
}

export const placeholder = /\{([\w.-]+)\}/g;

/** A quantity that only repeats another in a different unit stands for that one. */
export function original(ref: Ref): Ref {
  return ref.kind === "step" && ref.nature === "restated" ? original(ref.working.operands[0] as Ref) : ref;
}

export function operandsIn({ operands }: Working): Ref[] {
  return (operands as Ref[]).map(original);
}

function namesIn(statement: string): string[] {
  return [...new Set([...statement.matchAll(placeholder)].map(([, name = ""]) => name))];
}

/** A draft that writes the thesis's formula at `slipped` needs that formula's operands too. */
function stepsTo(asked: Ref, givens: ReadonlySet<Ref>, slipped: Ref | undefined): Step[] {
  const steps = new Set<Step>();
  const visit = (ref: Ref): void => {
    if (givens.has(ref)) return;
    if (ref.kind !== "step" || !ref.working.formula) throw new Error(`the statement must give ${ref.id}`);
    operandsIn(ref.working).forEach(visit);
    if (ref === slipped && ref.thesis) operandsIn(ref.thesis).forEach(visit);
    steps.add(ref);
  };
  visit(asked);
  return [...steps];
}

function slipAt(sheet: Sheet, step: Step | undefined, { computes, why }: NonNullable<ExerciseOptions["slip"]>): Slip {
  const right = step?.working.formula;
  if (!step || !right || !sheet.printed.get(step)?.note) throw new Error("its slip is no erratum among its steps");
  if (computes === undefined) {
    if (!step.thesis?.formula) throw new Error(`${step.id} has no formula of the thesis's own`);
    return { step, written: step.thesis, computed: step.thesis, why: text(...why) };
  }
  // A slip's dimensions need not balance.
  const evaluate = right.unguarded(parseExpression(computes, { isVariable: (name) => right.operands.includes(name) }));
  const computed = { operands: step.working.operands, compute: evaluate };
  return { step, written: step.working, computed, why: text(...why) };
}

function build(sheet: Sheet, id: string, askedId: string, options: ExerciseOptions): Exercise {
  const { title, statement, draws, sensible, keepsUnits = false } = options;
  const [min, max, unit] = sensible;
  const { chapter } = sheet.quantity(askedId);
  const named = (name: string): Ref => original(sheet.quantity(name.includes(".") ? name : `${chapter.id}.${name}`));
  const names = namesIn(statement[0]);
  if (String([...names].sort()) !== String(namesIn(statement[1]).sort())) throw new Error("its languages differ");
  const givens = new Map(
    names.map((name): [string, Given] => {
      const ref = named(name);
      const own = (): Draw => among([tidyNumber(toUnit(sheet.defaults.get(ref), ref.unit), 4)], ref.unit);
      return [name, { ref, ...(draws[name] ?? own()) }];
    }),
  );
  const slipped = options.slip && named(options.slip.at);
  const steps = stepsTo(named(askedId), new Set([...givens.values()].map(({ ref }) => ref)), slipped);
  const asked = steps.at(-1);
  if (!asked) throw new Error("it gives its own answer");
  const slip =
    options.slip &&
    slipAt(
      sheet,
      steps.find((step) => step === slipped),
      options.slip,
    );

  const used = [...steps.map(({ working }) => working), ...(slip ? [slip.written] : [])].flatMap(operandsIn);
  const idle = [...names, ...Object.keys(draws)].find((name) => !used.includes(givens.get(name)?.ref as Ref));
  if (idle) throw new Error(`it does not use ${idle}`);
  const misfit = [...givens.values(), { ref: asked, unit }].find(
    (each) => dimensionOf(each.unit) !== each.ref.dimension,
  );
  if (misfit) throw new Error(`"${misfit.unit}" is no unit of ${misfit.ref.id}`);
  const words = { title: text(...title), statement: text(...statement) };
  return { id, sheet, ...words, givens, steps, asked, unit, sensible: [min, max], keepsUnits, slip };
}

/** Throws unless the statement gives all that the answer needs, and nothing else. */
export function exercise(sheet: Sheet, id: string, asked: string, options: ExerciseOptions): Exercise {
  try {
    return build(sheet, id, asked, options);
  } catch (cause) {
    throw new Error(`Exercise ${id}: ${(cause as Error).message}.`, { cause });
  }
}

/** The set that an exercise belongs to: its machine, or the handbook. */
export function setOf({ sheet }: Exercise): string {
  return sheet.isMethod ? "methods" : sheet.id;
}
