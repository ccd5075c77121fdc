import { polygonHull } from "d3";
import type { Share, Vector } from "../../elements/joint-load.js";
import type { Box, Point, Scaled, Shapes } from "../kit/index.js";
import {
  arcPoints,
  arrow,
  circle,
  label,
  labelWidth,
  legend,
  line,
  polar,
  polygon,
  shifted,
  toScale,
} from "../kit/index.js";

// What drawings of bolt groups and of welds share: the bracket, its load, and the vectors at a point.

/** The scale that fits points of a part into a box, with a margin round each. */
export function fitting(points: readonly Vector[], margin: number, box: Box): Scaled {
  const span = (axis: 0 | 1): [number, number] => {
    const values = points.map((point) => point[axis]);
    return [Math.min(...values) - margin, Math.max(...values) + margin];
  };
  return toScale(span(0), span(1), box);
}

/** An indicative plate that reaches `margin` beyond some points of the drawing. */
export function bracketPlate(points: readonly Point[], margin: number): Shapes {
  const rim = points
    .flatMap((point) => arcPoints(point, margin, 0, 2 * Math.PI))
    .map(([x, y]): [number, number] => [x, y]);
  const outline = polygonHull(rim) ?? [];
  return [polygon(outline, "wash muted"), polygon(outline, "thin muted")];
}

export function centroidMark(at: Point): Shapes {
  return [
    circle(at, 4, "blank"),
    line(shifted(at, -7, 0), shifted(at, 7, 0), "thin"),
    line(shifted(at, 0, -7), shifted(at, 0, 7), "thin"),
    label(shifted(at, 11, -11), "$G$"),
  ];
}

/** A load that pulls from a point of the drawing, `tilt` anticlockwise from straight down. */
export function loadArrow(from: Point, tilt: number, words: string): Shapes {
  const tip = polar(from, 46, tilt - Math.PI / 2);
  const half = labelWidth(words) / 2 + 4;
  const isLevel = Math.abs(Math.cos(tilt)) < 0.5;
  const place: Point = [
    Math.min(440 - half, Math.max(half, tip[0])),
    tip[1] + (isLevel ? -17 : 10 * Math.sign(Math.cos(tilt))),
  ];
  return [arrow(from, tip), label(place, words, { size: "strong" })];
}

/** The end of a vector drawn from a point, at `scale` drawing units for each of its own. */
export function tipOf(from: Point, [x, y]: Vector, scale: number): Point {
  return shifted(from, x * scale, -y * scale);
}

/** The scale at which the longest vector of any share is `length` long. */
export function vectorScale(shares: readonly Share[], length: number): number {
  const sizes = shares.flatMap(({ primary, secondary, shear }) =>
    [primary, secondary, shear].map((each) => Math.hypot(...each)),
  );
  return length / (Math.max(...sizes) || 1);
}

/** The primary and secondary vectors at a point, head to tail, and their sum. */
export function vectorTriangle(from: Point, { secondary, shear }: Share, scale: number): Shapes {
  const [knee, tip] = [tipOf(from, secondary, scale), tipOf(from, shear, scale)];
  return [arrow(from, tip, "pink"), arrow(from, knee, "orange", "thin"), arrow(knee, tip, "blue", "thin")];
}

/** The key to `vectorTriangle`. */
export function vectorLegend(at: Point, primary: string, secondary: string, resultant: string): Shapes {
  return legend(at, [
    ["line blue", primary],
    ["line orange", secondary],
    ["bold pink", resultant],
  ]);
}
