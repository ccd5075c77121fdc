import { Refusal, refuse, text, type Text } from "../units/text.js";

/** A stretch of the source, by its characters. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** What has a value of its own: a name, `{an.id}`, or a number with its unit. A unit with no number is one of it. */
export type Leaf = Span &
  (
    | { readonly type: "operand"; readonly name: string }
    | { readonly type: "reference"; readonly id: string }
    | { readonly type: "amount"; readonly value: number | undefined; readonly unit: string }
  );

/** Operators are calls too, as are "negate", "list", "range" and "if". */
export interface Call extends Span {
  readonly type: "call";
  readonly name: string;
  readonly args: readonly Expression[];
}

export type Expression =
  Leaf | Call | (Span & ({ readonly type: "number"; readonly value: number } | { readonly type: "pi" }));

/** One line: `name(parameters) = expression to unit with D: m, n: rpm`. */
export interface Statement {
  readonly name?: string;
  readonly parameters?: readonly string[];
  readonly expression: Expression;
  readonly unit?: string;
  /** The names that a formula for bare numbers takes, each with its unit. */
  readonly bare?: Readonly<Record<string, string>>;
}

/** How something was read, or why to doubt it. */
export interface Remark extends Span {
  readonly words: Text;
}

/** A refusal that knows its place in the source. */
export class Mistake extends Refusal {
  readonly span: Span;

  constructor({ from, to }: Span, reason: Text) {
    super(reason);
    this.span = { from, to };
  }
}

export function mistake(span: Span, es: string, en: string): never {
  throw new Mistake(span, text(es, en));
}

/** Gives a refusal the place where it arose, unless it has one. */
export function within<T>(span: Span, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal && !(error instanceof Mistake) ? new Mistake(span, error.reason) : error;
  }
}

export function isLeaf(expression: Expression): expression is Leaf {
  return expression.type === "operand" || expression.type === "reference" || expression.type === "amount";
}

/** Every node, each before its arguments. */
export function nodesOf(expression: Expression, found: Expression[] = []): Expression[] {
  found.push(expression);
  if (expression.type === "call") for (const arg of expression.args) nodesOf(arg, found);
  return found;
}

export function operandNames(expression: Expression): string[] {
  return nodesOf(expression).flatMap((node) => (node.type === "operand" ? node.name : []));
}

/** The value of a number, or of a fraction of two. Otherwise NaN. */
export function constantOf(expression: Expression): number {
  if (expression.type !== "call") return expression.type === "number" ? expression.value : NaN;
  if (expression.name !== "negate" && expression.name !== "/") return NaN;
  const [a = NaN, b = NaN] = expression.args.map(constantOf);
  return expression.name === "negate" ? -a : a / b;
}

/** How tightly each operator binds. */
export const binding: Readonly<Record<string, number>> = Object.assign(Object.create(null) as object, {
  ...{
    if: 1,
    or: 2,
    and: 3,
    "<": 4,
    ">": 4,
    "<=": 4,
    ">=": 4,
    "==": 4,
    "!=": 4,
    range: 5,
    "+": 6,
    "-": 6,
    "*": 7,
    "/": 7,
  },
  ...{ negate: 9, "^": 10 },
});
/** That of two values side by side: `1 / 2 x` is 1 / (2 x). */
export const juxtaposition = 8;

/** Has a mistake in a formula name the formula. */
export function inSource<T>(source: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const written = source.replace(/^result = /, "");
    return refuse(`En «${written}»: ${error.reason.es}`, `In "${written}": ${error.reason.en}`);
  }
}
