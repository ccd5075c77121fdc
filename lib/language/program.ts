import { fromUnit } from "../units/scale.js";
import { add, operations, snapped } from "./functions.js";
import { mistake, type Expression } from "./tree.js";
import { unrolled } from "./unroll.js";

// An expression whose dimensions have been checked, as a flat list of instructions on numbered registers. Walking
// the tree is many times slower, and generated code would not run where a host forbids eval.

export interface Program {
  /** The operands first, in their declared order, for the caller to fill. */
  readonly registers: number[];
  /** Four numbers to an instruction: the operation, its two arguments' registers, and its result's. */
  readonly code: readonly number[];
  /** The register in which each expression is left. */
  readonly outputs: readonly number[];
}

/** `execute` works out the first eight in line, by their places here. */
const operationNames = [...new Set(["*", "/", "+", "-", "if", "sqrt", "sin", "cos", ...operations.keys()])];
const byPlace = operationNames.map((name) => operations.get(name)?.apply);

export function compile(expressions: readonly Expression[], names: readonly string[]): Program {
  // NaN, so that the array holds unboxed numbers from the start.
  const registers = names.map(() => NaN);
  const code: number[] = [];
  const hold = (value: number): number => registers.push(value) - 1;
  function emit(name: string, a: number, b = a): number {
    code.push(operationNames.indexOf(name), a, b, registers.length);
    return hold(NaN);
  }
  function registerOf(expression: Expression): number {
    if (expression.type === "number") return hold(expression.value);
    if (expression.type === "pi") return hold(Math.PI);
    if (expression.type === "amount") return hold(fromUnit(expression.value ?? 1, expression.unit));
    if (expression.type !== "call") {
      const name = expression.type === "operand" ? expression.name : `{${expression.id}}`;
      if (names.includes(name)) return names.indexOf(name);
      if (name === "e") return hold(Math.E);
      return mistake(
        expression,
        `«${name}» no está entre los operandos ${names.join(", ")}.`,
        `"${name}" is not among the operands ${names.join(", ")}.`,
      );
    }
    const { name, args } = expression;
    const [a, b] = args;
    if (name === "negate" && a?.type === "amount") return registerOf({ ...a, value: -(a.value ?? 1) });
    if (!operationNames.includes(name))
      mistake(expression, `No hay ninguna función «${name}».`, `There is no function "${name}".`);
    const [first = 0, ...rest] = args.map(registerOf);
    // The side that is not taken gives 0, even where it has no value.
    if (name === "if") return emit("+", emit("if", first, rest[0]), emit("if", emit("==", first, hold(0)), rest[1]));
    // A general power costs as much as a dozen products.
    const power = name === "^" && b?.type === "number" && b.value;
    if (power === 2) return emit("*", first);
    if (power === 3) return emit("*", emit("*", first), first);
    if (rest.length > 0) return rest.reduce((left, right) => emit(name, left, right), first);
    return emit(name, first, ["round", "sum", "hypot"].includes(name) ? hold(0) : first);
  }
  const outputs = expressions.map((expression) => registerOf(unrolled(expression)));
  // Copies have no spare capacity, which keeps a large sheet within the processor's cache.
  return { registers: registers.slice(), code: code.slice(), outputs };
}

export function execute({ registers, code }: Program): void {
  for (let at = 0; at < code.length; at += 4) {
    const operation = code[at] as number;
    const a = registers[code[at + 1] as number] as number;
    const b = registers[code[at + 2] as number] as number;
    const result = code[at + 3] as number;
    // prettier-ignore
    switch (operation) {
      case 0: registers[result] = a * b; break;
      case 1: registers[result] = a / b; break;
      case 2: registers[result] = add(a, b); break;
      case 3: registers[result] = add(a, -b); break;
      case 4: registers[result] = a ? b : 0; break;
      case 5: registers[result] = Math.sqrt(a); break;
      case 6: registers[result] = snapped(Math.sin(a), a); break;
      case 7: registers[result] = snapped(Math.cos(a), a); break;
      default: registers[result] = (byPlace[operation] as typeof add)(a, b);
    }
  }
}
