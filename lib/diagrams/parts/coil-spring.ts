import { range } from "d3";
import type { Point, Shape, Shapes, Style, Tone } from "../kit/index.js";
import { bearing, clipped, distance, element, rectangle, rotated, shifted } from "../kit/index.js";

/** A compression spring with squared and ground ends, seen from the side. Sizes are those on the drawing. */
export interface CoilSpring {
  /** The middles of its two end faces. */
  readonly from: Point;
  readonly to: Point;
  readonly meanDiameter: number;
  readonly wireDiameter: number;
  /** With the two closed ones. */
  readonly totalCoils: number;
  /** The diameter of a guide rod inside it. */
  readonly rod?: number;
  readonly tone?: Tone;
}

const mostCoils = 80;

/** The far half of each coil, then any rod, then the near half. */
export function coilSpring({
  from,
  to,
  meanDiameter,
  wireDiameter,
  totalCoils,
  rod,
  tone = "pink",
}: CoilSpring): Shapes {
  const length = distance(from, to);
  const coils = Math.max(2.5, Math.min(totalCoils, mostCoils));
  const closed = Math.min(wireDiameter, length / coils);
  const pitch = (length - 2 * closed) / (coils - 2);
  const [radius, half] = [meanDiameter / 2, wireDiameter / 2];

  function wireAt(turns: number): Point {
    const active = Math.max(0, Math.min(coils - 2, turns - 1));
    return shifted(from, active * pitch + (turns - active) * closed, radius * Math.cos(2 * Math.PI * turns));
  }

  function halfCoil(start: number, style: Style): Shape {
    const [a, b] = [wireAt(start), wireAt(Math.min(coils, start + 0.5))];
    return rotated(
      a,
      bearing(a, b),
      rectangle(shifted(a, -half, -half), shifted(a, distance(a, b) + half, half), style, half),
    );
  }

  const [x, y] = from;
  // Cutting the end coils off at the faces is what grinding does.
  const faces = { left: x, right: x + length, top: y - radius - half - 2, bottom: y + radius + half + 2 };
  const drawn = clipped(faces, [
    element(
      "g",
      {},
      range(0.5, coils).map((start) => halfCoil(start, `blank ${tone}`)),
    ),
    rod !== undefined && rectangle([x - 2, y - rod / 2], [x + length + 2, y + rod / 2], "solid muted"),
    element(
      "g",
      {},
      range(0, coils).map((start) => halfCoil(start, `solid ${tone}`)),
    ),
  ]);
  return rotated(from, bearing(from, to), drawn);
}
