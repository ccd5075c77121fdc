import { expressionFormula, literal } from "../../language/spreadsheet.js";
import type { Node, Working } from "../../sheet/nodes.js";
import { scaleOf } from "../../units/scale.js";
import { operandNamed } from "../equations.js";

/** The name of the cell that holds a node's value in SI: "hopper.top-side" is hopper__top_side. */
export function cellName({ id }: Node): string {
  return id.replaceAll(".", "__").replace(/\W/g, "_").replace(/^\d/, "_$&");
}

/** A formula that turns a number in `unit` into SI. */
export function intoSi(number: string, unit: string): string {
  const { factor, offset } = scaleOf(unit);
  const scaled = factor === 1 ? number : `${/^\w+$/.test(number) ? number : `(${number})`}*${literal(factor)}`;
  return offset ? `${scaled}+${literal(offset)}` : scaled;
}

/** A formula that turns the SI value in a cell into `unit`. */
export function outOfSi(cell: string, unit: string): string {
  const { factor, offset } = scaleOf(unit);
  const shifted = offset ? `(${cell}-${literal(offset)})` : cell;
  return factor === 1 ? shifted : `(${shifted}/${literal(factor)})`;
}

/** A step's formula over the named cells, in SI. Undefined for a solver or a table. */
export function workingFormula(working: Working): string | undefined {
  if (!working.formula) return undefined;
  const { expression, fit, operands, result } = working.formula;
  const operand = (name: string): string =>
    operands.includes(name) ? outOfSi(cellName(operandNamed(working, name)), fit[name] ?? "") : "EXP(1)";
  return intoSi(expressionFormula(expression, operand), fit[result] ?? "");
}

/** A check's utilisation, which has no value where there is no capacity. */
export function checkFormula({ operands }: Working): string {
  const names = operands.map(cellName);
  const ratios = names.slice(1).map((capacity, place) => `IF(${capacity}>0,${names[place]}/${capacity},NA())`);
  return ratios.length > 1 ? `MAX(${ratios.join(",")})` : ratios.join("");
}
