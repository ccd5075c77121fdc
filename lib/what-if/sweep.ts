import { operandsOf, type Check, type Choice, type Node, type Option } from "../sheet/nodes.js";
import type { Results } from "../sheet/results.js";
import type { Sheet } from "../sheet/sheet.js";
import { fromUnit, refuse, tidyNumber, toUnit, type Unit } from "../units/index.js";
import {
  allowed,
  edgeBetween,
  isLogarithmic,
  valuesAcross,
  withLikelyValues,
  type Span,
  type Variable,
} from "./span.js";
import { varying, type Variant } from "./variant.js";

export const sweepPoints = 200;

export interface Sample {
  readonly value: number;
  readonly results: Variant;
  /** The same design at any other value. */
  readonly at: (value: number) => Variant;
}

/** Where a check fails within a sweep. */
export interface Failure {
  readonly check: Check;
  readonly spans: readonly Span[];
  /** It passes at no point of the sweep. */
  readonly throughout: boolean;
}

/** The checks that an input can move. */
export function checksReached(sheet: Sheet, input: Node): Check[] {
  const reached = new Set([input]);
  for (const node of sheet.nodes) if (operandsOf(node).some((operand) => reached.has(operand))) reached.add(node);
  return sheet.checks.filter((check) => reached.has(check));
}

/** The design at each of some values of one input. */
export function sweep(results: Results, input: Variable, span: Span, count = sweepPoints): Sample[] {
  if (!(span[0] < span[1]))
    refuse("El inicio del barrido debe ser menor que su final.", "The sweep must start below where it ends.");
  const at = varying(results, input);
  return withLikelyValues(input, valuesAcross(input, span, count), results.find(input)).map((value) => ({
    value,
    results: at(value),
    at,
  }));
}

/** Enough to place an edge to four figures between two neighbouring samples. */
const halvings = 12;

/** The stretches of a sweep where something holds, with their ends found between the samples. */
export function spansWhere(input: Variable, samples: readonly Sample[], holds: (results: Variant) => boolean): Span[] {
  const flags = samples.map(({ results }) => holds(results));
  const edge = ({ value, at }: Sample, beyond: Sample | undefined): number => {
    return beyond ? edgeBetween(input, value, beyond.value, (each) => holds(at(each)), halvings)[0] : value;
  };
  const spans: Span[] = [];
  let start = 0;
  samples.forEach((sample, index) => {
    if (!flags[index]) return;
    if (!flags[index - 1]) start = edge(sample, samples[index - 1]);
    if (!flags[index + 1]) spans.push([start, edge(sample, samples[index + 1])]);
  });
  return spans;
}

/** The checks that the input moves and that fail somewhere in its sweep. */
export function failuresIn(sheet: Sheet, input: Variable, samples: readonly Sample[]): Failure[] {
  return checksReached(sheet, input)
    .map((check) => ({
      check,
      spans: spansWhere(input, samples, (results) => results.verdict(check) === "fail"),
      throughout: samples.every(({ results }) => results.verdict(check) !== "pass"),
    }))
    .filter(({ spans }) => spans.length > 0);
}

/** Overlapping spans as one. */
export function merged(spans: readonly Span[]): Span[] {
  const joined: [number, number][] = [];
  for (const [from, to] of [...spans].sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}

/** A switch or a catalogue part is swept by trying each option. */
export function sweepOptions(results: Results, choice: Choice): { option: Option; results: Variant }[] {
  const at = varying(results, choice);
  return choice.options.map((option) => ({ option, results: at(option.key) }));
}

/** The roundest number in `unit` within a point's width of `value` that gives every check the same verdict. */
export function valueToAdopt(
  sheet: Sheet,
  results: Results,
  input: Variable,
  span: Span,
  value: number,
  unit: Unit,
): number {
  const at = varying(results, input);
  const checks = checksReached(sheet, input);
  const verdicts = (each: number): string => checks.map((check) => at(each).verdict(check)).join();
  const width = isLogarithmic(input, span) ? value * Math.log(span[1] / span[0]) : span[1] - span[0];
  const serves = (each: number): boolean =>
    each >= span[0] &&
    each <= span[1] &&
    Math.abs(each - value) <= width / sweepPoints &&
    verdicts(each) === verdicts(value);
  const rounded = [1, 2, 3, 4, 5, 6].map((digits) =>
    allowed(input, fromUnit(tidyNumber(toUnit(value, unit), digits), unit)),
  );
  return rounded.find(serves) ?? value;
}
