import { fromUnit } from "../units/scale.js";
import type { Expression } from "./tree.js";
import { unrolled } from "./unroll.js";

export function literal(value: number): string {
  const written = String(Number(value.toPrecision(15))).toUpperCase();
  return value < 0 ? `(${written})` : written;
}

const bindings: Readonly<Record<string, number>> = { "+": 1, "-": 1, "*": 2, "/": 2, "^": 3 };

/** Functions that differ by more than their case. Rounding keeps the model's slack. */
const functions: Readonly<Record<string, (...args: string[]) => string>> = {
  cbrt: (x) => `(SIGN(${x})*ABS(${x})^(1/3))`,
  log: (x) => `LN(${x})`,
  atan2: (y, x) => `ATAN2(${x},${y})`,
  ceil: (x) => `(-INT(1E-9-(${x})))`,
  floor: (x) => `INT(${x}+1E-9)`,
  round: (x, decimals = "0") => `ROUND((${x})*(1+1E-12),${decimals})`,
  factorial: (x) => `FACT(${x})`,
  hypot: (...items) => `SQRT(${items.map((item) => `(${item})^2`).join("+")})`,
  if: (holds, then, otherwise) => `IF(${holds}=0,${otherwise},${then})`,
  "==": (a, b) => `IF(ABS(${a}-(${b}))<=1E-12*ABS(${b}),1,0)`,
  "!=": (a, b) => `IF(ABS(${a}-(${b}))<=1E-12*ABS(${b}),0,1)`,
  "<": (a, b) => `IF(${a}<${b},1,0)`,
  ">": (a, b) => `IF(${a}>${b},1,0)`,
  "<=": (a, b) => `IF(${a}<=${b}+1E-9*ABS(${b}),1,0)`,
  ">=": (a, b) => `IF(${a}>=${b}-1E-9*ABS(${b}),1,0)`,
  and: (a, b) => `IF(${a}=0,0,${b})`,
  or: (a, b) => `IF(${a}=0,${b},${a})`,
};

/** An expression as a spreadsheet writes it. */
export function expressionFormula(root: Expression, operand: (name: string) => string): string {
  function write(expression: Expression, least = 0): string {
    if (expression.type === "number") return literal(expression.value);
    if (expression.type === "pi") return "PI()";
    if (expression.type === "amount") return literal(fromUnit(expression.value ?? 1, expression.unit));
    if (expression.type !== "call")
      return operand(expression.type === "operand" ? expression.name : `{${expression.id}}`);
    const { name, args } = expression;
    const [a, b] = args as [Expression, Expression];
    if (name === "negate" && a.type === "amount") return write({ ...a, value: -(a.value ?? 1) });
    // A spreadsheet takes -x^2 for (-x)^2, and groups a^b^c from the left.
    if (name === "negate") return `(-${write(a, 4)})`;
    const binds = bindings[name];
    if (binds) {
      const joined = write(a, name === "^" ? 4 : binds) + name + write(b, binds + 1);
      return binds < least ? `(${joined})` : joined;
    }
    const written = args.map((arg) => write(arg));
    return functions[name]?.(...written) ?? `${name.toUpperCase()}(${written.join(",")})`;
  }
  return write(unrolled(root));
}
