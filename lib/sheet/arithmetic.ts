import { substitutionOf } from "../language/substitution.js";
import type { Leaf } from "../language/tree.js";
import type { Unit } from "../units/index.js";
import type { Definition } from "./formula.js";
import type { Ref, Working } from "./nodes.js";

/** How a step's numbers are shown so that a calculator gives its result. */
export interface Arithmetic {
  /** The unit in which an operand or an amount enters. That of a fit is left unwritten. */
  readonly unitOf: (leaf: Leaf) => Unit;
  readonly gives: Unit;
}

/** The quantity that a name in a working's formula stands for. */
export function operandAt({ formula, operands }: Working, leaf: Leaf): Ref | undefined {
  return leaf.type === "operand"
    ? (operands[formula?.operands.indexOf(leaf.name) ?? -1] as Ref | undefined)
    : undefined;
}

export function fitOf({ fit }: Definition, leaf: Leaf): Unit | undefined {
  return leaf.type === "operand" ? fit[leaf.name] : undefined;
}

/** `shownIn` gives the unit in which a quantity stands elsewhere, and `result` is the step's. */
export function arithmeticOf(working: Working, shownIn: (ref: Ref) => Unit, result: Unit): Arithmetic {
  const formula = working.formula as Definition;
  const unitOf = (leaf: Leaf): Unit => {
    const ref = operandAt(working, leaf);
    return leaf.type === "amount" ? leaf.unit : ref && fitOf(formula, leaf) === undefined ? shownIn(ref) : "";
  };
  const fitted = formula.fit[formula.result];
  const found = substitutionOf(formula.expression, { unitOf, result: fitted ?? result, isFit: fitted !== undefined });
  return { gives: found.gives, unitOf: (leaf) => fitOf(formula, leaf) ?? found.unitOf(leaf) };
}
