import type { Colour, Ref } from "../../sheet/index.js";

/** A place on the drawing, with y downwards. */
export type Point = readonly [x: number, y: number];

/** A rectangle on the drawing. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Inputs to set, in SI. A value snaps to its slider's steps, unless it is `exact`. */
export type Moves = readonly (readonly [input: Ref, value: number, exact?: boolean])[];

/** What to set when a handle is dragged to a point. */
export type Drag = (to: Point) => Moves;

/** An SVG element as plain data, so that the build and the browser draw the same picture. */
export interface Shape {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly Shape[] | string;
  readonly drag?: Drag;
  readonly tap?: Moves;
}

/** Shapes, nested at will. `false` leaves a part out. */
export type Shapes = Shape | false | undefined | readonly Shapes[];

export type Tone = Colour | "ink" | "muted" | "pass" | "fail";
/**
 * Strokes: `line`, `thin`, `bold`, `dashed`, `centre` (dash and dot), `grid`. Areas: `solid` (tinted
 * and outlined), `wash` (tinted only), `fill` (full colour), `hatch` (a cut section), `blank` (paper).
 */
export type Look =
  "line" | "thin" | "bold" | "dashed" | "centre" | "grid" | "solid" | "wash" | "fill" | "hatch" | "blank";
export type Style = Look | `${Look} ${Tone}`;

export function flatten(shapes: Shapes): Shape[] {
  if (!shapes) return [];
  return "tag" in shapes ? [shapes] : shapes.flatMap(flatten);
}

/** A coordinate as SVG text. Throws on NaN, which a browser would draw as nothing. */
export function coordinate(value: number): string {
  if (!Number.isFinite(value)) throw new Error("A diagram has a coordinate that is not finite.");
  return String(Math.round(value * 100) / 100);
}

export function element(
  tag: string,
  given: Readonly<Record<string, string | number | undefined>>,
  children: Shapes | string = [],
): Shape {
  const attributes: Record<string, string> = {};
  for (const name in given) {
    const value = given[name];
    if (value !== undefined) attributes[name] = typeof value === "number" ? coordinate(value) : value;
  }
  return { tag, attributes, children: typeof children === "string" ? children : flatten(children) };
}

export function path(d: string | null, style: Style = "line"): Shape {
  return element("path", { d: d ?? "", class: style });
}

function through(points: readonly Point[]): string {
  return points.map(([x, y], index) => `${index === 0 ? "M" : "L"}${coordinate(x)},${coordinate(y)}`).join("");
}

export function polyline(points: readonly Point[], style: Style = "line"): Shape {
  return path(through(points), style);
}

export function line(from: Point, to: Point, style: Style = "line"): Shape {
  return polyline([from, to], style);
}

export function polygon(points: readonly Point[], style: Style = "solid"): Shape {
  return path(points.length > 0 ? `${through(points)}Z` : "", style);
}

/** A rectangle between two opposite corners. */
export function rectangle([x0, y0]: Point, [x1, y1]: Point, style: Style = "solid", rounding?: number): Shape {
  const [x, y] = [Math.min(x0, x1), Math.min(y0, y1)];
  return element("rect", { x, y, width: Math.abs(x1 - x0), height: Math.abs(y1 - y0), rx: rounding, class: style });
}

export function circle([cx, cy]: Point, radius: number, style: Style = "solid"): Shape {
  return element("circle", { cx, cy, r: Math.abs(radius), class: style });
}

/** Shapes turned anticlockwise about a point, by an angle in radians. */
export function rotated([x, y]: Point, angle: number, shapes: Shapes): Shape {
  return element(
    "g",
    { transform: `rotate(${coordinate((-angle * 180) / Math.PI)} ${coordinate(x)} ${coordinate(y)})` },
    shapes,
  );
}

/** Shapes cut off at the edges of a box. */
export function clipped({ left, top, right, bottom }: Box, shapes: Shapes): Shape {
  const [width, height] = [right - left, bottom - top];
  const viewBox = [left, top, width, height].map(coordinate).join(" ");
  return element("svg", { x: left, y: top, width, height, viewBox }, shapes);
}

export function shifted([x, y]: Point, dx: number, dy: number): Point {
  return [x + dx, y + dy];
}

/** The point at a distance from a centre, at an angle anticlockwise from the right, in radians. */
export function polar([x, y]: Point, radius: number, angle: number): Point {
  return [x + radius * Math.cos(angle), y - radius * Math.sin(angle)];
}

export function midpoint(a: Point, b: Point, share = 0.5): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

/** The direction from one point to another, as `polar` takes it. */
export function bearing(from: Point, to: Point): number {
  return Math.atan2(from[1] - to[1], to[0] - from[0]);
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}
