import type { Scaled, Shapes, Tone } from "../kit/index.js";
import { dimension, line, rectangle, shifted } from "../kit/index.js";

// A turned shaft from the side, with its axis at y = 0.

export interface ShaftStep {
  readonly from: number;
  readonly to: number;
  readonly diameter: number;
}

/** The steps run from left to right. One of no length is left out. */
export function steppedShaft(at: Scaled, steps: readonly ShaftStep[], tone: Tone = "purple"): Shapes {
  const drawn = steps.filter(({ from, to }) => to > from);
  const [start, end] = [drawn[0]?.from ?? 0, drawn.at(-1)?.to ?? 0];
  return [
    drawn.map(({ from, to, diameter }) => rectangle(at(from, diameter / 2), at(to, -diameter / 2), `solid ${tone}`)),
    line(shifted(at(start, 0), -8, 0), shifted(at(end, 0), 8, 0), "centre"),
  ];
}

/** A diameter dimensioned across the shaft at `x`, or `offset` to the left of it. */
export function diameterMark(at: Scaled, x: number, diameter: number, words: string, offset = 0): Shapes {
  return dimension(at(x, -diameter / 2), at(x, diameter / 2), offset, `⌀ ${words}`);
}

/** The diameter that a section needs, dashed over the one that it has. */
export function neededOutline(at: Scaled, { from, to, diameter }: ShaftStep, tone: Tone): Shapes {
  return [-1, 1].map((side) => line(at(from, (side * diameter) / 2), at(to, (side * diameter) / 2), `dashed ${tone}`));
}
