import { passes, type Check, type Ref } from "../sheet/nodes.js";
import type { Results } from "../sheet/results.js";
import { fromUnit, tidyNumber, toUnit, type Unit } from "../units/index.js";
import { edgeBetween, valuesAcross, withLikelyValues, type Span, type Target, type Variable } from "./span.js";
import { varying } from "./variant.js";

/** A value of the input, and the result or utilisation that it gives. */
export interface Trial {
  readonly value: number;
  readonly gives: number;
}

export type Outcome =
  /** The solutions, the nearest to the present value first. */
  | { readonly kind: "found"; readonly solutions: readonly Trial[] }
  /** The result steps over the goal, as a count or a catalogue size does. */
  | { readonly kind: "jumps"; readonly sides: readonly [Trial, Trial] }
  | { readonly kind: "none"; readonly closest: Trial | undefined }
  /** The check fails for no value of the input. */
  | { readonly kind: "always" }
  /** The input does not move the result. */
  | { readonly kind: "unmoved"; readonly gives: number };

const scanPoints = 200;
/** A result this near its goal, as a share, has reached it. */
const tolerance = 1e-5;

interface Search {
  readonly gives: (value: number) => number | undefined;
  /** In order of the input. A value at which the design is refused gives nothing. */
  readonly scan: readonly { readonly value: number; readonly gives: number | undefined }[];
  readonly closest: Trial | undefined;
}

/** Scans the input's whole range, then again round the best point, where a narrow peak or dip may hide. */
function search(results: Results, input: Variable, target: Target, miss: (gives: number) => number): Search {
  const at = varying(results, input);
  const gives = (value: number): number | undefined => at(value).find(target);
  const tried = new Map<number, number | undefined>();
  const present = results.find(input);
  if (present !== undefined) tried.set(present, results.find(target));
  let span: Span = [input.range.min, input.range.max];
  let scan: Search["scan"] = [];
  let closest: Trial | undefined;
  for (const count of [scanPoints, 20, 20, 20]) {
    for (const value of withLikelyValues(input, valuesAcross(input, span, count)))
      if (!tried.has(value)) tried.set(value, gives(value));
    scan = [...tried].sort((a, b) => a[0] - b[0]).map(([value, given]) => ({ value, gives: given }));
    for (const { value, gives: given } of scan)
      if (given !== undefined && (!closest || miss(given) < miss(closest.gives))) closest = { value, gives: given };
    const best = scan.findIndex(({ value }) => value === closest?.value);
    if (!closest) break;
    span = [scan[best - 1]?.value ?? closest.value, scan[best + 1]?.value ?? closest.value];
  }
  return { gives, scan, closest };
}

function neighbours<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index] as T, item]);
}

/** The shortest number in `unit`, of four figures or more, that still does what `value` does. */
function rounded(input: Variable, unit: Unit, value: number, serves: (value: number) => boolean): number {
  const shown = toUnit(value, unit);
  for (let digits = 4; digits <= 9 && !input.range.integer; digits++) {
    const step = 10 ** (Math.floor(Math.log10(Math.abs(shown) || 1)) + 1 - digits);
    const found = [Math.round, Math.floor, Math.ceil]
      .map((round) => fromUnit(tidyNumber(round(shown / step) * step), unit) as number)
      .find((each) => each >= input.range.min && each <= input.range.max && serves(each));
    if (found !== undefined) return found;
  }
  return value;
}

function nearestFirst(results: Results, input: Variable, values: readonly number[]): number[] {
  const present = results.find(input) ?? input.range.min;
  return [...new Set(values)].sort((a, b) => Math.abs(a - present) - Math.abs(b - present));
}

function isUnmoved({ scan }: Search): boolean {
  const given = scan.flatMap(({ gives }) => gives ?? []);
  return given.length > 1 && Math.max(...given) - Math.min(...given) <= 1e-12 * Math.abs(given[0] ?? 0);
}

/** The values of an input that give a result its goal, in SI. They are round numbers in `unit`. */
export function seekValue(results: Results, input: Variable, target: Ref, goal: number, unit = input.unit): Outcome {
  const found = search(results, input, target, (given) => Math.abs(given - goal));
  const { gives, scan, closest } = found;
  if (closest && isUnmoved(found)) return { kind: "unmoved", gives: closest.gives };
  const scale = Math.abs(goal) || Math.abs(results.find(target) ?? 0) || 1;
  const hits = (given: number | undefined): boolean => Math.abs((given ?? NaN) - goal) <= tolerance * scale;
  const trial = (value: number): Trial => ({ value, gives: gives(value) as number });

  // A result that stays at its goal over a stretch counts once, where it is nearest to the present design.
  const stretches: number[][] = [];
  scan.forEach(({ value, gives: given }, index) => {
    if (!hits(given)) return;
    if (!hits(scan[index - 1]?.gives)) stretches.push([]);
    stretches.at(-1)?.push(value);
  });
  const roots = stretches.flatMap((values) => nearestFirst(results, input, values).slice(0, 1));
  const jumps = new Map<number, [Trial, Trial]>();
  for (const [a, b] of neighbours(scan)) {
    if (a.gives === undefined || b.gives === undefined || hits(a.gives) || hits(b.gives)) continue;
    const side = Math.sign(a.gives - goal);
    if (side === Math.sign(b.gives - goal)) continue;
    const ends = edgeBetween(input, a.value, b.value, (value) => Math.sign((gives(value) ?? NaN) - goal) === side);
    const root = ends.find((value) => hits(gives(value)));
    if (root !== undefined) roots.push(root);
    else if (gives(ends[1]) !== undefined) {
      const onSide = (value: number, sign: number): Trial =>
        trial(rounded(input, unit, value, (each) => Math.sign((gives(each) ?? NaN) - goal) === sign));
      jumps.set(ends[0], [onSide(ends[0], side), onSide(ends[1], -side)]);
    }
  }
  if (roots.length > 0) {
    const tidy = roots.map((root) => rounded(input, unit, root, (value) => hits(gives(value))));
    return { kind: "found", solutions: nearestFirst(results, input, tidy).map(trial) };
  }
  const sides = jumps.get(nearestFirst(results, input, [...jumps.keys()])[0] ?? NaN);
  return sides ? { kind: "jumps", sides } : { kind: "none", closest };
}

/** The values of an input at which a check is just met. Rounding never leaves one on the failing side. */
export function seekCheck(results: Results, input: Variable, check: Check, unit = input.unit): Outcome {
  const found = search(results, input, check, (utilisation) => utilisation);
  const { gives, scan, closest } = found;
  if (closest && isUnmoved(found)) return { kind: "unmoved", gives: closest.gives };
  const isMet = (utilisation: number | undefined): boolean => utilisation !== undefined && passes(utilisation);
  if (!isMet(closest?.gives)) return { kind: "none", closest };
  if (scan.every((point) => point.gives === undefined || isMet(point.gives))) return { kind: "always" };
  const meets = (value: number): boolean => isMet(gives(value));
  // Passing over refused designs, so that a gap between a failing and a passing stretch hides no edge.
  const edges = neighbours(scan.filter((point) => point.gives !== undefined))
    .filter(([a, b]) => isMet(a.gives) !== isMet(b.gives))
    .map(([a, b]) => (isMet(a.gives) ? ([a, b] as const) : ([b, a] as const)))
    .map(([met, failed]) => rounded(input, unit, edgeBetween(input, met.value, failed.value, meets)[0], meets));
  const solutions = nearestFirst(results, input, edges).map((value) => ({ value, gives: gives(value) as number }));
  return { kind: "found", solutions };
}
