import { binding, type Expression, type Statement } from "./tree.js";

/** Source that parses back to the same tree, with only the brackets that it needs. */
export function toSource(expression: Expression, least = 0): string {
  if (expression.type === "number") return String(expression.value);
  if (expression.type === "pi") return "pi";
  if (expression.type === "operand") return expression.name;
  if (expression.type === "reference") return `{${expression.id}}`;
  // A unit would run on into what follows it.
  if (expression.type === "amount")
    return least > 0 ? `(${toSource(expression)})` : `${expression.value ?? 1} ${expression.unit}`;
  const { name, args } = expression;
  const binds = binding[name];
  if (binds === undefined) {
    const list = args.map((arg) => toSource(arg)).join("; ");
    return name === "list" ? `[${list}]` : `${name}(${list})`;
  }
  const groupsFromLeft = ["+", "-", "*", "/", "and", "or"].includes(name);
  const leastAt = (place: number): number =>
    name === "if" ? (binding.range as number) + 1 : (place === 0 ? groupsFromLeft : name === "^") ? binds : binds + 1;
  const [a, b, c] = args.map((arg, place) => toSource(arg, name === "if" && place === 0 ? binds + 1 : leastAt(place)));
  const forms: Readonly<Record<string, string>> = {
    negate: `-${a}`,
    "^": `${a}^${b}`,
    if: `${a} ? ${b} : ${c}`,
    range: [a, b, c].filter(Boolean).join(" : "),
  };
  const written = forms[name] ?? `${a} ${name} ${b}`;
  return binds < least ? `(${written})` : written;
}

export function statementSource({ name, parameters, expression, unit, bare }: Statement): string {
  const head = name ? `${name}${parameters ? `(${parameters.join(", ")})` : ""} = ` : "";
  const pairs = Object.entries(bare ?? {}).map((pair) => pair.join(": "));
  return (
    head + toSource(expression) + (unit ? ` to ${unit}` : "") + (pairs.length > 0 ? ` with ${pairs.join(", ")}` : "")
  );
}
