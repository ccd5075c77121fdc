import { refuseWith } from "../sheet/notes.js";
import { text } from "../units/index.js";

// A quantity along a beam, as one polynomial for each stretch between stations. Its extremes are
// exact: they lie at a station or at a root of the derivative, and no sampling is involved.

/** Coefficients from the constant upwards, in the distance from the start of the stretch. */
export type Polynomial = readonly number[];

export interface Extreme {
  readonly at: number;
  readonly value: number;
}

/** Places closer than this share of the length are one place, so that a + b meets the length it adds up to. */
export const coincidence = 1e-9;
/** Values below this share of the largest are round-off. */
const noise = 1e-11;

export function evaluate(polynomial: Polynomial, t: number): number {
  let sum = 0;
  for (let power = polynomial.length - 1; power >= 0; power--) sum = sum * t + (polynomial[power] as number);
  return sum;
}

function derivative(polynomial: Polynomial): number[] {
  const result: number[] = [];
  for (let power = 1; power < polynomial.length; power++) result.push(power * (polynomial[power] as number));
  while (result.at(-1) === 0) result.pop();
  return result;
}

/** Where a polynomial changes sign between 0 and `end`. Between its own turning points it can do so only once. */
function roots(polynomial: Polynomial, end: number): number[] {
  if (polynomial.length < 2) return [];
  if (polynomial.length === 2) {
    const root = -(polynomial[0] as number) / (polynomial[1] as number);
    return root > 0 && root < end ? [root] : [];
  }
  const found: number[] = [];
  let from = 0;
  for (const to of [...roots(derivative(polynomial), end), end]) {
    const startsBelow = evaluate(polynomial, from) < 0;
    if (startsBelow !== evaluate(polynomial, to) < 0) {
      let [low, high] = [from, to];
      for (let halving = 0; halving < 48; halving++) {
        const middle = (low + high) / 2;
        if (evaluate(polynomial, middle) < 0 === startsBelow) low = middle;
        else high = middle;
      }
      found.push(high);
    }
    from = to;
  }
  return found;
}

/** The same curve, measured from `offset` further along. */
function advanced(polynomial: Polynomial, offset: number): number[] {
  const result = [...polynomial];
  for (let low = 0; low < result.length; low++)
    for (let power = result.length - 2; power >= low; power--)
      result[power] = (result[power] as number) + offset * (result[power + 1] as number);
  return result;
}

function sumOfSquares(polynomials: readonly Polynomial[]): number[] {
  const sum: number[] = [];
  for (const terms of polynomials)
    for (let i = 0; i < terms.length; i++)
      for (let j = 0; j < terms.length; j++) {
        if (i + j === sum.length) sum.push(0);
        sum[i + j] = (sum[i + j] as number) + (terms[i] as number) * (terms[j] as number);
      }
  return sum;
}

/** Shear, moment, slope or deflection along a beam. */
export class Piecewise {
  /** Where each stretch starts, and then where the last one ends. */
  readonly stations: readonly number[];
  private readonly pieces: readonly Polynomial[];
  /** A resultant is held as its square, which is still a polynomial. */
  private readonly squared: boolean;
  private found: { min: Extreme; max: Extreme } | undefined;
  private floor: number | undefined;

  constructor(stations: readonly number[], pieces: readonly Polynomial[], squared = false) {
    this.stations = stations;
    this.pieces = pieces;
    this.squared = squared;
  }

  /** The magnitude of the vector whose components, in planes at right angles, are `a` and `b`. */
  static resultant(a: Piecewise, b: Piecewise): Piecewise {
    const stations = [...new Set([...a.stations, ...b.stations])].sort((p, q) => p - q);
    const pieces = stations.slice(0, -1).map((x) =>
      sumOfSquares(
        [a, b].map((plane) => {
          const index = plane.stretchAt(x, "right");
          return advanced(plane.pieces[index] as Polynomial, x - (plane.stations[index] as number));
        }),
      ),
    );
    return new Piecewise(stations, pieces, true);
  }

  /** The value at `x`. Where it jumps, `side` says which to take; by default, the larger in magnitude. */
  at(x: number, side?: "left" | "right"): number {
    if (side === undefined) {
      const [left, right] = [this.at(x, "left"), this.at(x, "right")];
      return Math.abs(left) > Math.abs(right) ? left : right;
    }
    const index = this.stretchAt(x, side);
    return this.valueIn(index, x - (this.stations[index] as number));
  }

  get max(): Extreme {
    return this.extremes().max;
  }

  get min(): Extreme {
    return this.extremes().min;
  }

  /** The extreme of largest magnitude, with its sign. */
  get peak(): Extreme {
    const { min, max } = this.extremes();
    return -min.value > max.value * (1 + noise) ? min : max;
  }

  /** Points to draw it by: both sides of every jump, and about `count` more along the curved stretches. */
  outline(count = 60): [x: number, value: number][] {
    const length = this.stations.at(-1) as number;
    return this.pieces.flatMap((piece, index) => {
      const [from, to] = [this.stations[index] as number, this.stations[index + 1] as number];
      const curved = this.squared || derivative(piece).length > 1;
      const steps = curved ? Math.max(2, Math.ceil((count * (to - from)) / length)) : 1;
      return Array.from({ length: steps + 1 }, (_, step): [number, number] => {
        const t = ((to - from) * step) / steps;
        return [from + t, this.valueIn(index, t)];
      });
    });
  }

  private valueIn(index: number, t: number): number {
    this.floor ??=
      noise *
      this.pieces.reduce((largest, piece, place) => {
        const half = ((this.stations[place + 1] as number) - (this.stations[place] as number)) / 2;
        return Math.max(largest, Math.abs(piece[0] ?? 0), Math.abs(evaluate(piece, half)));
      }, 0);
    const value = evaluate(this.pieces[index] as Polynomial, t);
    if (Math.abs(value) <= this.floor) return 0;
    return this.squared ? Math.sqrt(Math.max(0, value)) : value;
  }

  private stretchAt(x: number, side: "left" | "right"): number {
    const length = this.stations.at(-1) as number;
    const slack = coincidence * length;
    if (!(x >= -slack && x <= length + slack)) refuseOutside(["La sección", "The section"], x, length);
    const target = side === "right" ? x + slack : x - slack;
    let [low, high] = [0, this.pieces.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.stations[middle] as number) <= target) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private extremes(): { min: Extreme; max: Extreme } {
    if (this.found) return this.found;
    let min: Extreme = { at: 0, value: this.valueIn(0, 0) };
    let max = min;
    const consider = (index: number, t: number): void => {
      const [at, value] = [(this.stations[index] as number) + t, this.valueIn(index, t)];
      // Among equals the leftmost stands, whatever the round-off.
      if (value > max.value + noise * Math.abs(max.value)) max = { at, value };
      if (value < min.value - noise * Math.abs(min.value)) min = { at, value };
    };
    this.pieces.forEach((piece, index) => {
      const length = (this.stations[index + 1] as number) - (this.stations[index] as number);
      consider(index, 0);
      for (const t of roots(derivative(piece), length)) consider(index, t);
      consider(index, length);
    });
    return (this.found = { min, max });
  }
}

export function refuseOutside([es, en]: readonly [string, string], x: number, length: number): never {
  return refuseWith((show) => {
    const [at, end] = [x, length].map((value) => (Number.isFinite(value) ? show(value, "m") : String(value)));
    return text(
      `${es} en ${at} queda fuera de la viga, que va de 0 a ${end}; corrija su posición o alargue la viga.`,
      `${en} at ${at} is off the beam, which runs from 0 to ${end}; move it or lengthen the beam.`,
    );
  });
}
