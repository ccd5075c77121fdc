import { range } from "d3";
import { arcPoints, arrow, circle, line, polar, polygon, type Scaled, type Shapes } from "../kit/index.js";
import { centreLines } from "./keyed-shaft.js";

/** Radii in SI, about the origin of `at`. */
export interface SplinedShaft {
  readonly outer: number;
  readonly root: number;
  readonly hub: number;
  readonly teeth: number;
  /** The share of the teeth that bear. */
  readonly share?: number;
}

/** A spline in its hub, cut across the axis, with the push on each flank that bears. */
export function splinedShaftSection(at: Scaled, { outer, root, hub, teeth: z, share = 1 }: SplinedShaft): Shapes {
  const [centre, R, r, mean] = [at(0, 0), at.size(outer), at.size(root), at.size((outer + root) / 2)];
  // Parallel flanks, with teeth that fill half the mean circle where the root leaves room.
  const half = Math.min(mean * Math.sin(Math.PI / (2 * z)), 0.9 * r * Math.sin(Math.PI / z));
  const [atTip, atRoot, pitch] = [Math.asin(half / R), Math.asin(half / r), (2 * Math.PI) / z];
  const angles = range(z).map((tooth) => Math.PI / 2 + tooth * pitch);
  const outline = angles.flatMap((angle) => [
    ...arcPoints(centre, R, angle - atTip, angle + atTip),
    ...arcPoints(centre, r, angle + atRoot, angle + pitch - atRoot),
  ]);
  const bearing = angles.filter((_, tooth) => Math.ceil((tooth + 1) * share - 1e-9) > Math.ceil(tooth * share - 1e-9));
  return [
    circle(centre, at.size(hub), "hatch"),
    polygon(outline, "solid blue"),
    circle(centre, mean, "centre"),
    centreLines(centre, at.size(hub) + 8),
    bearing.map((angle) => {
      const flank = polar(centre, mean, angle - Math.asin(half / mean));
      return [
        line(polar(centre, r, angle - atRoot), polar(centre, R, angle - atTip), "bold pink"),
        arrow(polar(flank, Math.min(30, 1.5 * half), angle - Math.PI / 2), flank, "pink"),
      ];
    }),
  ];
}
