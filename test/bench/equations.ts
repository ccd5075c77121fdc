import { isRef } from "../../lib/sheet/nodes.js";
import { toTex } from "../../lib/language/tex.js";
import { formatQuantity } from "../../lib/units/index.js";

function amountTex(ref, results) {
  const amount = formatQuantity(results.find(ref), ref.unit);
  return String.raw`\text{${amount.replace("%", "\\%").replace(/[\u00a0\u202f]/g, " ")}}`;
}

/** A step as one line: symbol, formula, numbers and result. A solver's step has only the first and the last. */
function stepTex(step, { formula, operands }, results) {
  const side = (write, substituted) =>
    toTex(formula.expression, {
      substituted,
      leaf: ({ name }) => name && { tex: `{${write(operands[formula.operands.indexOf(name)])}}`, width: 1 },
    }).tex;
  const middle = formula ? [side((ref) => ref.symbol, false), side((ref) => amountTex(ref, results), true)] : [];
  return [step.symbol, ...middle, amountTex(step, results)].join(" = ");
}

function solverTex(node) {
  const { equation, operands } = node.working;
  const symbolAt = (_, place) => `{${(place === "=" ? node : operands[place]).symbol}}`;
  return String.raw`\displaystyle ${equation.replace(/#(\d+|=)/g, symbolAt)}`;
}

/** The equations that a page may show for a node, each as the selector of its place and its TeX. */
export function equationsOf(node, results) {
  const stated = (ref) => `${ref.symbol} = ${amountTex(ref, results)}`;
  const equations = {
    ".equation": node.kind === "step" && stepTex(node, node.working, results),
    ".erratum .equation": node.thesis?.formula && stepTex(node, node.thesis, results),
    ".solved": node.working?.equation && solverTex(node),
    ".sides": node.kind === "check" && node.working.operands.map(stated).join(String.raw` \le `),
    ".amount": isRef(node) && stated(node),
  };
  return Object.entries(equations).flatMap(([place, tex]) => (tex ? [[`[id="${node.id}"] > ${place}`, tex]] : []));
}
