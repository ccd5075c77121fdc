import { scaleLinear } from "d3";
import type { Box, Point } from "./shape.js";

export type Span = readonly [min: number, max: number];

/** Turns a place on the part, in SI with y upwards, into a place on the drawing. */
export interface Mapping {
  (x: number, y: number): Point;
  /** The place on the part under a point of the drawing, for dragging. */
  readonly invert: (point: Point) => Point;
}

export interface Scaled extends Mapping {
  /** A length on the part, as a length on the drawing. */
  readonly size: (length: number) => number;
}

/** Stretches `x` and `y` over a box, each with its own scale. */
export function stretched(x: Span, y: Span, box: Box): Mapping {
  const across = scaleLinear(x, [box.left, box.right]);
  const up = scaleLinear(y, [box.bottom, box.top]);
  return Object.assign((a: number, b: number): Point => [across(a), up(b)], {
    invert: ([a, b]: Point): Point => [across.invert(a), up.invert(b)],
  });
}

/** Fits a part into a box at one scale for both directions, and centres it. */
export function toScale(x: Span, y: Span, box: Box): Scaled {
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const factor = Math.min(width / (x[1] - x[0]), height / (y[1] - y[0]));
  const widened = ([min, max]: Span, room: number): Span => [
    (min + max - room / factor) / 2,
    (min + max + room / factor) / 2,
  ];
  return Object.assign(stretched(widened(x, width), widened(y, height), box), {
    size: (length: number) => length * factor,
  });
}
