import { range } from "d3";
import * as concave from "../../machines/axial-thresher/concave-and-bars.js";
import type { Point, Scene, Shapes } from "../kit/index.js";
import { arcPoints, circle, line, polar, polygon, polyline, rectangle, rotated, shifted } from "../kit/index.js";
import { chaff } from "../parts/chaff.js";

// The cylinder and its concave in section. The thesis gives neither the bars' pattern nor the concave's clocking.

const barsDrawn = 8;

export interface Wedge {
  readonly shapes: Shapes;
  /** A place at a share of the concave's length, so far outside its surface on the drawing. */
  readonly on: (share: number, beyond?: number) => Point;
  readonly angleAt: (share: number) => number;
  readonly gapAt: (share: number) => number;
  readonly radius: number;
}

/** `scale` is in drawing units for each metre; `barHeight` in metres. */
export function cylinderInConcave({ get, phase }: Scene, centre: Point, scale: number, barHeight: number): Wedge {
  const [front, rear, wrap] = [get(concave.frontGap), get(concave.rearGap), get(concave.wrapAngle)];
  const radius = (scale * get(concave.concaveDiameter)) / 2;
  const angleAt = (share: number): number => 1.5 * Math.PI + wrap * (share - 0.5);
  const gapAt = (share: number): number => front + (rear - front) * share;
  const on = (share: number, beyond = 0): Point =>
    polar(centre, radius + scale * gapAt(share) + beyond, angleAt(share));
  const surface = range(25).map((step) => on(step / 24));
  const [root, halfWidth] = [radius - scale * barHeight, (scale * get(concave.barWidth)) / 2];
  const shapes = [
    polygon([...surface, ...arcPoints(centre, radius, angleAt(1), angleAt(0))], "wash green"),
    range(4).map((bay) =>
      chaff(
        16,
        (u, v) => {
          const share = ((bay + u + phase) % 4) / 4;
          return on(share, -(0.15 + 0.7 * v) * scale * gapAt(share));
        },
        4,
      ),
    ),
    polyline(surface, "thin brown"),
    range(13).map((bar) => {
      const foot = on(bar / 12);
      return rotated(
        foot,
        angleAt(bar / 12),
        rectangle(
          shifted(foot, 0, -halfWidth),
          shifted(foot, scale * get(concave.barHeight), halfWidth),
          "solid brown",
        ),
      );
    }),
    circle(centre, radius, "centre"),
    circle(centre, root, "solid orange"),
    range(barsDrawn).map((bar) =>
      rotated(
        centre,
        (2 * Math.PI * (bar + phase)) / barsDrawn,
        polygon(
          [
            shifted(centre, root, -0.04 * scale),
            shifted(centre, radius, -0.03 * scale),
            shifted(centre, radius, 0),
            shifted(centre, root, 0.04 * scale),
          ],
          "fill orange",
        ),
      ),
    ),
    circle(centre, 0.025 * scale, "solid purple"),
    [0, 1].map((end) => line(centre, on(end), "thin muted")),
  ];
  return { shapes, on, angleAt, gapAt, radius };
}
