import type { Point, Scaled, Shapes, Tone } from "../kit/index.js";
import { arcPoints, arrow, circle, line, polygon, rectangle, shifted } from "../kit/index.js";

// Sizes are in SI, and the shaft's axis passes through the origin of `at`.

export interface KeyedShaft {
  readonly diameter: number;
  readonly width: number;
  readonly height: number;
  /** 1.8 times the shaft's, unless given. */
  readonly hubDiameter?: number;
  readonly shaftTone?: Tone;
  readonly keyTone?: Tone;
}

/** The height above the axis at which the key's flanks leave the shaft. The key's middle is drawn there. */
export function keyLevel({ diameter, width }: KeyedShaft): number {
  return Math.sqrt(Math.max(0, diameter ** 2 - width ** 2)) / 2;
}

/** Two centre lines that cross at a point of the drawing. */
export function centreLines(centre: Point, reach: number): Shapes {
  return [
    line(shifted(centre, -reach, 0), shifted(centre, reach, 0), "centre"),
    line(shifted(centre, 0, -reach), shifted(centre, 0, reach), "centre"),
  ];
}

/** A shaft, its key and the hub, cut across the axis. */
export function keyedShaftSection(at: Scaled, part: KeyedShaft): Shapes {
  const { diameter, width, height, hubDiameter = 1.8 * diameter, shaftTone = "blue", keyTone = "orange" } = part;
  const level = keyLevel(part);
  const opening = Math.atan2(width / 2, level);
  const rim = arcPoints(at(0, 0), at.size(diameter / 2), Math.PI / 2 + opening, 2.5 * Math.PI - opening);
  return [
    circle(at(0, 0), at.size(hubDiameter / 2), "hatch"),
    polygon(rim, `solid ${shaftTone}`),
    rectangle(at(-width / 2, level - height / 2), at(width / 2, level + height / 2), `solid ${keyTone}`),
    centreLines(at(0, 0), at.size(hubDiameter / 2) + 8),
  ];
}

/** The shear plane, and the pushes of a shaft that drives clockwise and of the hub that resists. */
export function keyForces(at: Scaled, part: KeyedShaft, tone: Tone = "pink"): Shapes {
  const [level, half, quarter] = [keyLevel(part), part.width / 2, part.height / 4];
  return [
    line(at(-half, level), at(half, level), "dashed"),
    [-1, 1].map((side) => {
      const flank = at(side * half, level + side * quarter);
      return [
        line(at(side * half, level), at(side * half, level + 2 * side * quarter), `bold ${tone}`),
        arrow(shifted(flank, side * 42, 0), shifted(flank, side * 2, 0), tone),
      ];
    }),
  ];
}
