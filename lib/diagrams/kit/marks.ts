import { range } from "d3";
import { label, labelWidth, type LabelOptions } from "./label.js";
import type { Drag, Moves, Point, Shape, Shapes, Tone } from "./shape.js";
import { bearing, circle, distance, element, line, midpoint, polar, polygon, polyline, shifted } from "./shape.js";

// The conventions of an engineering drawing: forces, dimensions and supports.

const quarterTurn = Math.PI / 2;

function arrowhead(tip: Point, direction: number, length: number, tone: Tone): Shape {
  const corners = [-0.3, 0.3].map((spread) => polar(tip, -length, direction + spread));
  return polygon([tip, ...corners], `fill ${tone}`);
}

/** A force or a velocity. One too short for its head is left out. */
export function arrow(from: Point, to: Point, tone: Tone = "ink", weight: "bold" | "thin" = "bold"): Shapes {
  const length = distance(from, to);
  if (length < 2) return [];
  const [direction, head] = [bearing(from, to), Math.min(length, weight === "bold" ? 11 : 7)];
  return [line(from, polar(to, -0.8 * head, direction), `${weight} ${tone}`), arrowhead(to, direction, head, tone)];
}

/** Points along a circle, from one angle to another. */
export function arcPoints(centre: Point, radius: number, from: number, to: number): Point[] {
  const steps = Math.max(2, Math.ceil(Math.abs(to - from) / 0.1));
  return range(steps + 1).map((step) => polar(centre, radius, from + ((to - from) * step) / steps));
}

/** A torque or a rotation, with its head at the angle `to`. */
export function turningArrow(centre: Point, radius: number, from: number, to: number, tone: Tone = "ink"): Shapes {
  const sense = Math.sign(to - from);
  const neck = to - (sense * 7) / radius;
  const tip = polar(centre, radius, to);
  return [
    polyline(arcPoints(centre, radius, from, neck), `line ${tone}`),
    arrowhead(tip, bearing(polar(centre, radius, neck), tip), 9, tone),
  ];
}

/** An angle between two directions, with its value outside the arc. */
export function angleMark(centre: Point, radius: number, from: number, to: number, words: string): Shapes {
  const at = polar(centre, radius + 5 + labelWidth(words) / 2, (from + to) / 2);
  return [polyline(arcPoints(centre, radius, from, to), "thin"), label(at, words)];
}

/**
 * A dimension between two points, drawn `offset` away: to the left of the way from `from` to `to`
 * when positive, so above a line that runs rightwards. The text is on the outer side.
 */
export function dimension(from: Point, to: Point, offset: number, words: string, tone: Tone = "ink"): Shapes {
  const along = bearing(from, to);
  const outwards = along + (offset < 0 ? -quarterTurn : quarterTurn);
  const reach = Math.abs(offset);
  const [a, b] = [polar(from, reach, outwards), polar(to, reach, outwards)];
  // Where two heads do not fit between the extension lines, they stand outside.
  const inside = distance(a, b) > 18;
  // Extension lines stop short of words that are wider than the gap between them.
  const overshoot = words.length * 6 > distance(a, b) ? 1 : 4;
  const upright = Math.cos(along) < -1e-6 || Math.sin(along) < -0.999 ? along + Math.PI : along;
  return [
    reach > 3 &&
      [from, to].map((end) => line(polar(end, 3, outwards), polar(end, reach + overshoot, outwards), "thin muted")),
    line(polar(a, inside ? 0 : -11, along), polar(b, inside ? 0 : 11, along), `thin ${tone}`),
    arrowhead(a, inside ? along + Math.PI : along, 7, tone),
    arrowhead(b, inside ? along : along + Math.PI, 7, tone),
    label(polar(midpoint(a, b), 10, outwards), words, { angle: upright, tone }),
  ];
}

/** Names the part at `target` with a text at `at`. */
export function leader(target: Point, at: Point, words: string, options: LabelOptions = {}): Shapes {
  const { anchor = at[0] < target[0] ? "end" : "start", tone = "ink" } = options;
  const gap: Point = anchor === "middle" ? [0, at[1] < target[1] ? -9 : 9] : [anchor === "end" ? -4 : 4, 0];
  return [
    line(target, at, "thin muted"),
    circle(target, 1.6, `fill ${tone}`),
    label(shifted(at, ...gap), words, { ...options, anchor }),
  ];
}

/** Fixed ground: a line hatched on its right-hand side, so below one that runs rightwards. */
export function ground(from: Point, to: Point): Shapes {
  const [length, along] = [distance(from, to), bearing(from, to)];
  const roots = range(5, length + 1, 6).map((run) => polar(from, run, along));
  return [line(from, to), roots.map((root) => line(root, polar(root, 7, along - 0.75 * Math.PI), "thin muted"))];
}

/** A beam's support, under the point that it holds. */
export function support(at: Point, kind: "pin" | "roller"): Shapes {
  const depth = kind === "pin" ? 16 : 11;
  return [
    polygon([at, shifted(at, -8, depth), shifted(at, 8, depth)], "blank"),
    kind === "roller" && [-4, 4].map((dx) => circle(shifted(at, dx, 13.5), 2.5, "blank")),
    ground(shifted(at, -14, 16), shifted(at, 14, 16)),
  ];
}

/** A spot that the reader can drag to change inputs. The same inputs have fields, for the keyboard. */
export function handle(at: Point, drag: Drag, tone: Tone = "ink"): Shape {
  const rings = [
    element("circle", { cx: at[0], cy: at[1], r: 17, class: "reach" }),
    circle(at, 6.5, `blank ${tone}`),
    circle(at, 2.5, `fill ${tone}`),
  ];
  return { ...element("g", { class: "handle" }, rings), drag };
}

/** Shapes that set inputs when they are clicked or tapped. */
export function tappable(shapes: Shapes, tap: Moves): Shape {
  return { ...element("g", { class: "tappable" }, shapes), tap };
}
