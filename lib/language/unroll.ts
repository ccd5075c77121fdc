import { operations } from "./functions.js";
import { constantOf, mistake, type Expression } from "./tree.js";

const longestUnrolled = 1000;

function itemsOf(node: Expression): Expression | Expression[] {
  if (node.type !== "call") return node;
  const call = (name: string, ...args: Expression[]): Expression => ({ ...node, name, args });
  const number = (value: number): Expression => ({ type: "number", value, from: node.from, to: node.to });
  if (node.name === "range") {
    const limits = node.args.map(constantOf);
    const [from = NaN, by = 1, to = NaN] = [limits[0], limits.length > 2 ? limits[1] : 1, limits.at(-1)];
    const length = Math.floor((to - from) / by + 1e-9) + 1;
    if (!(length >= 1 && length <= longestUnrolled))
      mistake(
        node,
        `En un paso, un rango va entre números fijos, y da hasta ${longestUnrolled} valores.`,
        `In a step, a range runs between fixed numbers, and gives up to ${longestUnrolled} values.`,
      );
    return Array.from({ length }, (_, index) => number(from + index * by));
  }
  const args = node.args.map(itemsOf);
  if (node.name === "list") return args.flat();
  if (operations.get(node.name)?.takes[1] === Infinity) {
    const items = args.flat();
    const mean = call("/", call("sum", ...items), number(items.length));
    const squares = (): Expression[] => items.map((item) => call("^", call("-", item, mean), number(2)));
    if (node.name === "std") return call("sqrt", call("/", call("sum", ...squares()), number(items.length - 1)));
    return node.name === "mean" ? mean : call(node.name, ...items);
  }
  const list = args.find(Array.isArray);
  const argsAt = (place: number): Expression[] =>
    args.map((arg) => (Array.isArray(arg) ? (arg[place] as Expression) : arg));
  return list ? list.map((_, place) => call(node.name, ...argsAt(place))) : call(node.name, ...argsAt(0));
}

/** An expression of one value with its lists written out, for a program or a spreadsheet's cell. */
export function unrolled(expression: Expression): Expression {
  const items = itemsOf(expression);
  return Array.isArray(items)
    ? mistake(expression, "Un paso da un solo número, no una lista.", "A step gives a single number, not a list.")
    : items;
}
