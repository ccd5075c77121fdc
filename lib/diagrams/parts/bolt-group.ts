import { range } from "d3";
import type { BoltGroup } from "../../elements/bolt-shear.js";
import { arrow, circle, line, polar, polygon, type Point, type Scaled, type Shapes, type Tone } from "../kit/index.js";
import { centroidMark, tipOf, vectorScale, vectorTriangle } from "./joint-forces.js";

/** A hexagon head seen from above, for a bolt of this diameter on the drawing. */
export function boltHead(centre: Point, diameter: number, tone: Tone = "teal"): Shapes {
  const size = Math.max(diameter, 4);
  return [
    polygon(
      range(6).map((corner) => polar(centre, 0.866 * size, (corner * Math.PI) / 3)),
      `solid ${tone}`,
    ),
    circle(centre, size / 2, `thin ${tone}`),
  ];
}

export interface BoltGroupLook {
  /** Of the bolts, in SI. */
  readonly diameter: number;
  /** The longest arrow, on the drawing. */
  readonly arrowLength: number;
  /** Whether to draw the radii and the two parts of each force. */
  readonly resolved?: boolean;
  readonly tone?: Tone;
}

/** A group of bolts with the force on each. The most loaded is ringed. */
export function boltGroupForces(at: Scaled, { bolts, centroid, worst }: BoltGroup, look: BoltGroupLook): Shapes {
  const [size, scale] = [at.size(look.diameter), vectorScale(bolts, look.arrowLength)];
  return [
    look.resolved && bolts.map((bolt) => line(at(...centroid), at(...bolt.at), "dashed muted")),
    bolts.map((bolt) => boltHead(at(...bolt.at), size, look.tone)),
    circle(at(...worst.at), 0.866 * size + 5, "line pink"),
    centroidMark(at(...centroid)),
    bolts.map((bolt) => {
      const from = at(...bolt.at);
      return look.resolved ? vectorTriangle(from, bolt, scale) : arrow(from, tipOf(from, bolt.shear, scale), "pink");
    }),
  ];
}
