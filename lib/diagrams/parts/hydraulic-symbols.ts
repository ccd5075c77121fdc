import type { Point, Shapes, Tone } from "../kit/index.js";
import { arrow, circle, line, polar, polygon, polyline, rectangle, rotated, shifted } from "../kit/index.js";

// Circuit symbols in the usual manner of ISO 1219. Each covers the line that is drawn through it first.
// A heading is the way that the oil flows, anticlockwise from the right, in radians.

const quarterTurn = Math.PI / 2;

export interface UnitSymbol {
  readonly heading: number;
  readonly radius?: number;
  readonly tone?: Tone;
  /** Its displacement can be adjusted. */
  readonly variable?: boolean;
}

/** A pump or motor, whose triangle has its tip at `tipAt` radii from the centre, along the flow. */
function rotaryUnit(
  centre: Point,
  tipAt: number,
  { heading, radius = 24, tone = "ink", variable = false }: UnitSymbol,
): Shapes {
  const tip = polar(centre, tipAt * radius, heading);
  const corners = [-1, 1].map((side) => polar(tip, -0.5 * radius, heading + (side * Math.PI) / 6));
  return [
    circle(centre, radius, `blank ${tone}`),
    polygon([tip, ...corners], `fill ${tone}`),
    variable && arrow(polar(centre, -1.4 * radius, 0.6), polar(centre, 1.5 * radius, 0.6), tone, "thin"),
  ];
}

export function pumpSymbol(centre: Point, options: UnitSymbol): Shapes {
  return rotaryUnit(centre, 1, options);
}

export function motorSymbol(centre: Point, options: UnitSymbol): Shapes {
  return rotaryUnit(centre, -0.53, options);
}

/** A driving or driven shaft, drawn level. */
export function shaftSymbol(from: Point, length: number): Shapes {
  return [-2.5, 2.5].map((dy) => line(shifted(from, 0, dy), shifted(from, length, dy)));
}

/** A relief valve on an upright line, with its inlet at the top. Its arrow lines up with the ports when it is open. */
export function reliefValveSymbol(centre: Point, open = false, tone: Tone = "ink"): Shapes {
  const at = (dx: number, dy: number): Point => shifted(centre, dx, dy);
  const spool = open ? 0 : -7;
  return [
    rectangle(at(-14, -14), at(14, 14), `blank ${tone}`),
    arrow(at(spool, -13), at(spool, 13), tone, "thin"),
    polyline(
      [at(14, 0), ...[1, 2, 3, 4, 5].map((turn) => at(12 + 4 * turn, turn % 2 ? -6 : 6)), at(34, 0)],
      `thin ${tone}`,
    ),
    polyline([at(0, -24), at(-25, -24), at(-25, 0), at(-14, 0)], `dashed ${tone}`),
  ];
}

function conditioner(centre: Point, heading: number, inside: Shapes): Shapes {
  const corners = [0, 1, 2, 3].map((corner) => polar(centre, 17, corner * quarterTurn));
  return rotated(centre, heading, [polygon(corners, "blank"), inside]);
}

export function coolerSymbol(centre: Point, heading = 0): Shapes {
  return conditioner(
    centre,
    heading,
    [-16, 16].map((dy) => arrow(centre, shifted(centre, 0, dy), "ink", "thin")),
  );
}

export function filterSymbol(centre: Point, heading = 0): Shapes {
  return conditioner(centre, heading, line(shifted(centre, 0, -17), shifted(centre, 0, 17), "dashed"));
}

/** An open tank round the end of a line. */
export function tankSymbol(end: Point): Shapes {
  return polyline([shifted(end, -14, -8), shifted(end, -14, 5), shifted(end, 14, 5), shifted(end, 14, -8)]);
}

/** A gauge that stands on a line, with its needle at a share of full scale. */
export function gaugeSymbol(tapping: Point, share: number): Shapes {
  const centre = shifted(tapping, 0, -24);
  const needle = Math.PI * (1.15 - 1.3 * Math.min(1, Math.max(0, share)));
  return [
    line(tapping, centre),
    circle(tapping, 2.5, "fill"),
    circle(centre, 12, "blank"),
    arrow(polar(centre, -7, needle), polar(centre, 11, needle), "ink", "thin"),
  ];
}
