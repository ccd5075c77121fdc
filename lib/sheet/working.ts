import { sameDimension } from "../units/dimensions.js";
import { refuse, text, type Dimension, type Unit } from "../units/index.js";
import { Definition, type Formula, type Signature } from "./formula.js";
import { ancestorsOf, operandsOf, type Node, type Ref, type Step, type ValueOf, type Working } from "./nodes.js";
import { unheard, type Notes } from "./notes.js";

export type Operands<O extends Signature> = { readonly [K in keyof O]: Ref<O[K]> };
export type Refs = Readonly<Record<string, Ref>>;
export type Nodes = Readonly<Record<string, Node>>;
export type Values<N extends Nodes> = { readonly [K in keyof N]: ValueOf<N[K]> };

/** A formula, or an expression of the machine's own, with the quantities that it takes. */
export type Use = readonly [formula: { readonly definition: Definition } | string, operands: Refs];

/** Pairs a formula with its operands, for a step's `thesis` option. */
export function use<D extends Dimension, O extends Signature>(
  formula: Formula<D, O>,
  operands: Operands<NoInfer<O>>,
): Use;
export function use(expression: string, operands: Refs): Use;
export function use(formula: Use[0], operands: Refs): Use {
  return [formula, operands];
}

export function formulaWorking([source, refs]: Use, dimension: Dimension): Working {
  const dimensions = Object.fromEntries(Object.entries(refs).map(([name, ref]) => [name, ref.dimension]));
  const formula =
    typeof source === "string"
      ? new Definition(`result = ${source}`, { result: dimension, ...dimensions })
      : source.definition;
  const given: Signature = { ...dimensions, [formula.result]: dimension };
  for (const [name, expected] of Object.entries(formula.signature)) {
    const found = given[name];
    if (found && sameDimension(found, expected)) continue;
    throw new Error(`In ${formula.source}, ${name} must be of dimension ${expected}${found ? `, not ${found}` : ""}.`);
  }
  return {
    formula,
    method: formula.method,
    operands: formula.operands.map((name) => refs[name] as Ref),
    compute: formula.evaluate,
  };
}

export interface SolverOptions {
  /** What is solved, in TeX. "#name" stands for an operand's symbol, and "#=" for the result's. */
  readonly equation?: string;
  /** The handbook method that the solver belongs to. */
  readonly method?: string;
}

export function solverWorking<N extends Nodes>(
  nodes: N,
  solver: (values: Values<N>, notes: Notes) => unknown,
  { equation, method }: SolverOptions = {},
): Working {
  const names = Object.keys(nodes);
  // Filling a copy of this is quicker than adding each name to an empty object.
  const blank: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, undefined]));
  return {
    method,
    operands: Object.values(nodes),
    equation: equation?.replace(/#([A-Za-z]\w*)/g, (_, name: string) => {
      if (!names.includes(name)) throw new Error(`"#${name}" in ${equation} is not an operand.`);
      return `#${names.indexOf(name)}`;
    }),
    compute(values, notes) {
      const named = { ...blank };
      for (let index = 0; index < names.length; index++) named[names[index] as string] = values[index];
      return solver(named as Values<N>, notes);
    },
  };
}

const mostPasses = 100;
const convergence = 1e-9;

/** Repeats the steps that lead from `guess` to `improved`, feeding each answer back, until the two agree. */
export function iterationWorking(guess: Ref, improved: Step, unit: Unit): Working {
  const loop = [...ancestorsOf(improved), improved].filter((node) => ancestorsOf(node).includes(guess));
  if (loop.length === 0) throw new Error(`${improved.id} does not follow from ${guess.id}.`);
  const operands = [...new Set([guess, ...loop.flatMap(operandsOf).filter((node) => !loop.includes(node))])];
  const places = [...operands, ...loop];
  const plan = loop.map((node) => ({
    compute: (node as Step).working.compute,
    from: operandsOf(node).map((operand) => places.indexOf(operand)),
  }));

  function pass(values: unknown[], notes: Notes): number {
    plan.forEach(({ compute, from }, index) => {
      values[operands.length + index] = compute(
        from.map((place) => values[place]),
        notes,
      );
    });
    return values[places.length - 1] as number;
  }

  return {
    operands,
    method: improved.working.method,
    rebuilt: (copyOf) => iterationWorking(copyOf(guess) as Ref, copyOf(improved) as Step, unit),
    equation: String.raw`#= = \lim_{k\to\infty} {#=}^{(k)}`,
    compute(given, notes) {
      const values = [...given];
      const history = [values[0] as number];
      while (history.length <= mostPasses) {
        const next = pass(values, unheard);
        if (Math.abs(next - (values[0] as number)) <= convergence * Math.abs(next)) {
          // Only the settled pass may raise a caution.
          pass(values, { ...unheard, caution: (wording) => notes.caution(wording) });
          notes.remark((show) => {
            const shown = [...new Set(history.map((value) => show(value, unit)))].slice(0, 6).join(" → ");
            return text(`Pasadas: ${shown}.`, `Passes: ${shown}.`);
          });
          return next;
        }
        history.push((values[0] = next));
      }
      return refuse(
        `La iteración no converge en ${mostPasses} pasadas; revise sus datos.`,
        `The iteration does not settle in ${mostPasses} passes; check its inputs.`,
      );
    },
  };
}
