import { commonPowers, measureIn } from "../language/measure.js";
import { inSource } from "../language/tree.js";
import { unitsOf, type Dimension, type Unit } from "../units/dimensions.js";
import { inAnyCurrency, isCurrency } from "../units/powers.js";
import { scaleOf } from "../units/scale.js";
import { balanced, onOperands, type Applied, type Stated } from "./balance.js";

// What is checked as a sheet is made. A page's script goes without this file, as the build has run it.

/** Refuses a formula whose dimensions do not balance, in whatever currency. */
export function checkDimensions(formula: Stated): void {
  balanced(formula, (name) => {
    const { powers } = scaleOf(unitsOf(formula.signature[name] as Dimension)[0] ?? "");
    return { size: NaN, powers: inAnyCurrency(powers) };
  });
}

/** Refuses a step that mixes currencies with no rate. */
export function checkCurrencies(working: Applied, unit: Unit): void {
  const units = [unit, ...working.operands.map((operand) => operand.unit ?? "")];
  if (working.formula && units.some((each) => Object.keys(scaleOf(each).powers).some(isCurrency)))
    onOperands(working, unit);
}

/** Refuses a check, or a choice among quantities, whose sides are of different dimensions. */
export function checkAlike(id: string, units: readonly Unit[]): void {
  inSource(id, () => commonPowers(units.map((unit) => measureIn(NaN, unit))));
}
