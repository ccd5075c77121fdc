import { evaluate, isList, type Value } from "../language/evaluate.js";
import { measureIn, pureNumber, type Measure } from "../language/measure.js";
import { inSource, type Expression } from "../language/tree.js";
import { describe } from "../units/describe.js";
import { type Dimension, type Unit } from "../units/dimensions.js";
import { alike } from "../units/powers.js";
import { refuse, type Text } from "../units/text.js";

/** As much of a formula as its dimensions depend on. */
export interface Stated {
  readonly source: string;
  readonly expression: Expression;
  readonly result: string;
  readonly operands: readonly string[];
  readonly signature: Readonly<Record<string, Dimension>>;
  readonly fit: Readonly<Partial<Record<string, Unit>>>;
}

/** A formula, if there is one, with the quantities that it takes. */
export interface Applied {
  readonly formula?: Stated;
  readonly operands: readonly { readonly id: string; readonly unit?: Unit }[];
}

type UnitOf = (name: string) => Unit;

function refuseUnlike(found: Measure, wanted: Measure, lead: Text): void {
  if (alike(found.powers, wanted.powers) || found.size === 0) return;
  const [is, due] = [describe(found.powers), describe(wanted.powers)];
  refuse(`${lead.es} ${is.es}, y debe ser ${due.es}.`, `${lead.en} ${is.en}, and must be ${due.en}.`);
}

/** The dimension of each node of a formula, once they are known to balance. */
export function balanced(
  { source, expression, result, operands, fit }: Stated,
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
export function onOperands({ formula, operands }: Applied, unit: Unit): Map<Expression, Value> {
  const unitOf: UnitOf = (name) => operands[formula?.operands.indexOf(name) ?? -1]?.unit ?? unit;
  return formula ? balanced(formula, (name) => measureIn(NaN, unitOf(name))) : new Map<Expression, Value>();
}
