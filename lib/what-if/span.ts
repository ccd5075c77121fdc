import { bisectCenter, ticks } from "d3";
import { isSettable, type Check, type Node, type Range, type Ref } from "../sheet/nodes.js";
import { fromUnit, toUnit } from "../units/index.js";

/** An input that takes any number within its limits. */
export type Variable = Ref & { readonly range: Range };

/** What a study watches: a quantity, or a check's utilisation. */
export type Target = Ref | Check;

/** The least and greatest values to try, in SI. */
export type Span = readonly [from: number, to: number];

export function isVariable(node: Node): node is Variable {
  return isSettable(node) && node.kind !== "choice";
}

/** Even steps over a span this many times its lower end would pass over the small values. */
export function isLogarithmic({ range, unit }: Variable, [from, to]: Span): boolean {
  return !range.integer && toUnit(from, unit) > 0 && toUnit(to, unit) / toUnit(from, unit) >= 100;
}

/** The nearest value that the input can take: a count is whole. */
export function allowed({ range, unit }: Variable, value: number): number {
  return range.integer ? fromUnit(Math.round(toUnit(value, unit)), unit) : value;
}

/** At most `count` values across a span, with both its ends. */
export function valuesAcross(input: Variable, span: Span, count: number): number[] {
  const [from, to] = span;
  const at = isLogarithmic(input, span)
    ? (share: number): number => from * (to / from) ** share
    : (share: number): number => from + (to - from) * share;
  const values = Array.from({ length: count }, (_, index) => (index === count - 1 ? to : at(index / (count - 1))));
  return [...new Set(values.map((value) => allowed(input, value)))];
}

/**
 * Moves some of a row of values onto round numbers, and one onto the `present` value. A check may be met at just one
 * size, such as the bore of a bearing, which even steps would pass over.
 */
export function withLikelyValues(input: Variable, values: readonly number[], present?: number): number[] {
  const moved = [...values];
  const [from = 0, to = 0] = [values[0], values.at(-1)];
  const round = ticks(toUnit(from, input.unit), toUnit(to, input.unit), values.length / 3);
  const likely = [...round.map((each) => allowed(input, fromUnit(each, input.unit))), present ?? from];
  for (const value of likely.filter((each) => each > from && each < to)) {
    const nearest = bisectCenter(values as number[], value);
    if (nearest > 0 && nearest < values.length - 1) moved[nearest] = value;
    else moved.push(value);
  }
  return [...new Set(moved)].sort((a, b) => a - b);
}

/** Closes in on where `holds` stops being true. Gives the last value where it is, and the first where it is not. */
export function edgeBetween(
  input: Variable,
  inside: number,
  outside: number,
  holds: (value: number) => boolean,
  halvings = 45,
): [inside: number, outside: number] {
  for (let count = 0; count < halvings; count++) {
    const middle = allowed(input, (inside + outside) / 2);
    if (middle === inside || middle === outside) break;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return [inside, outside];
}
