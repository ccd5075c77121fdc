import { evaluate, isList, type Value } from "../language/evaluate.js";
import { measureIn, pureNumber, type Measure } from "../language/measure.js";
import { inSource, type Expression } from "../language/tree.js";
import { describe } from "../units/describe.js";
import { type Unit } from "../units/dimensions.js";
import { alike } from "../units/powers.js";
import { refuse, type Text } from "../units/text.js";
import type { Definition } from "./formula.js";
import type { Ref, Working } from "./nodes.js";

type UnitOf = (name: string) => Unit;

function refuseUnlike(found: Measure, wanted: Measure, lead: Text): void {
  if (alike(found.powers, wanted.powers) || found.size === 0) return;
  const [is, due] = [describe(found.powers), describe(wanted.powers)];
  refuse(`${lead.es} ${is.es}, y debe ser ${due.es}.`, `${lead.en} ${is.en}, and must be ${due.en}.`);
}

/** The dimension of each node of a formula, once they are known to balance. */
export function balanced(
  { source, expression, result, operands, fit }: Definition,
  measureOf: (name: string) => Measure,
): Map<Expression, Value> {
  const taken = (name: string): Measure => (fit[name] === undefined ? measureOf(name) : pureNumber(NaN));
  const values = new Map<Expression, Value>();
  inSource(source, () => {
    for (const [name, unit] of Object.entries(fit)) {
      if (name !== result && !operands.includes(name)) refuse(`${name} no es un operando.`, `${name} is no operand.`);
      refuseUnlike(measureIn(NaN, unit ?? ""), measureOf(name), {
        es: `La unidad de ${name} es de`,
        en: `The unit of ${name} is of`,
      });
    }
    const found = evaluate(expression, {
      isChecking: true,
      valueOf: (leaf) =>
        leaf.type === "operand" && operands.includes(leaf.name) ? taken(leaf.name) : pureNumber(Math.E),
      hear: (node, value) => values.set(node, value),
    });
    const measure = typeof found === "boolean" || isList(found) ? pureNumber(NaN) : found;
    refuseUnlike(measure, taken(result), { es: "La fórmula da", en: "The formula gives" });
  });
  return values;
}

/** The same on the units of a step, which name their currencies. */
export function onOperands({ formula, operands }: Working, unit: Unit): Map<Expression, Value> {
  const unitOf: UnitOf = (name) => (operands[formula?.operands.indexOf(name) ?? -1] as Ref | undefined)?.unit ?? unit;
  return formula ? balanced(formula, (name) => measureIn(NaN, unitOf(name))) : new Map<Expression, Value>();
}
