import { all, create } from "mathjs";
import { powersOf } from "../../lib/units/dimensions.js";

// mathjs, as a reading of formulas and units that owes nothing to ours.

export const math = create(all);
math.createUnit("USD");

/** An SI value as a mathjs unit. The radian is left out, so that power over speed is a torque. */
export function withUnits(value, dimension) {
  const terms = Object.entries(powersOf(dimension)).filter(([base]) => base !== "rad" && base !== "beat");
  return terms.length > 0 ? math.unit(value, terms.map((term) => term.join("^")).join(" ")) : value;
}

function convert(node) {
  if (node.content) return convert(node.content);
  if (node.type === "ConstantNode") return { type: "number", value: node.value };
  if (node.type === "SymbolNode") return node.name === "pi" ? { type: "pi" } : { type: "operand", name: node.name };
  if (node.condition)
    return { type: "call", name: "if", args: [node.condition, node.trueExpr, node.falseExpr].map(convert) };
  const name =
    node.op === "-" && node.args.length === 1 ? "negate" : node.op === "!" ? "factorial" : (node.op ?? node.name);
  return { type: "call", name, args: node.args.map(convert) };
}

/** The tree that mathjs's parser gives, in our shape. */
export const mathjsReading = (source) => convert(math.parse(source));

export const withoutSpans = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === "from" || key === "to" ? undefined : value)));
