import { operandsOf, passes, type Check, type Node, type ValueOf } from "../sheet/nodes.js";
import { unheard } from "../sheet/notes.js";
import { run, type Problem, type Results } from "../sheet/results.js";
import { Refusal } from "../units/index.js";

/** What a study asks of a design. */
export type Variant = Pick<Results, "find" | "problem" | "verdict">;

/** Stands in for the value of a node that has none. */
class Missing {
  readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
  }
}

/** A node with its operands already looked up. */
interface Entry {
  readonly node: Node;
  readonly operands: readonly Entry[];
  readonly asBase: unknown;
  /** Its place among the values of a variant, if the input reaches it. */
  readonly slot: number | undefined;
}

function compute({ node, operands, asBase }: Entry, values: unknown[]): unknown {
  const given = operands.map((operand) => workOut(operand, values));
  const missing = given.find((value) => value instanceof Missing);
  if (missing) return missing;
  if (!("working" in node) || operands.every((operand, index) => given[index] === operand.asBase)) return asBase;
  try {
    return run(node.working.compute, given, unheard);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return new Missing({ cause: node, reason: error.reason, wording: error.wording });
  }
}

function workOut(entry: Entry, values: unknown[]): unknown {
  return entry.slot === undefined ? entry.asBase : (values[entry.slot] ??= compute(entry, values));
}

/**
 * The design as one input moves and the rest stays. A study asks for a few nodes at hundreds of
 * values, so a node is worked out only when it is asked for, and only if the input reaches it.
 */
export function varying(base: Results, input: Node): (value: number | string) => Variant {
  const entries = new Map<Node, Entry>();
  let slots = 1;

  function entryOf(node: Node): Entry {
    let entry = entries.get(node);
    if (entry) return entry;
    const operands = node === input || base.design.has(node.id) ? [] : operandsOf(node).map(entryOf);
    const problem = base.problem(node);
    const slot = node === input ? 0 : operands.some((operand) => operand.slot !== undefined) ? slots++ : undefined;
    entries.set(node, (entry = { node, operands, slot, asBase: problem ? new Missing(problem) : base.find(node) }));
    return entry;
  }

  return (setting) => {
    const values = new Array<unknown>(slots);
    values[0] = input.kind === "choice" ? input.options.find(({ key }) => key === setting) : setting;

    function find<N extends Node>(node: N): ValueOf<N> | undefined {
      const value = workOut(entryOf(node), values);
      return value instanceof Missing ? undefined : (value as ValueOf<N>);
    }

    return {
      find,
      problem(node) {
        const value = workOut(entryOf(node), values);
        return value instanceof Missing ? value.problem : undefined;
      },
      verdict(check: Check) {
        const utilisation = find(check);
        return utilisation === undefined ? "waiting" : passes(utilisation) ? "pass" : "fail";
      },
    };
  };
}
