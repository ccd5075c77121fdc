import { pointsAlong, weldProperties, type Weld, type WeldGroup } from "../../elements/fillet-weld.js";
import type { Point, Scaled, Shapes, Tone } from "../kit/index.js";
import { arrow, bearing, circle, distance, line, polar, polygon, polyline, shifted } from "../kit/index.js";
import { centroidMark, tipOf, vectorScale, vectorTriangle } from "./joint-forces.js";

/** Welds seen from the front: each root line, and a rippled bead of leg `leg`, in SI, on its outer side. */
export function weldBeads(at: Scaled, welds: readonly Weld[], leg: number, tone: Tone = "brown"): Shapes {
  const [middle, width] = [at(...weldProperties(welds).centroid), Math.min(16, Math.max(3, at.size(leg)))];
  return welds.map((weld) => {
    const parts = Math.max("radius" in weld ? 24 : 2, Math.round(at.size(weldProperties([weld]).size) / 7));
    const root = pointsAlong(weld, parts).map((point) => at(...point));
    const toe = root.map((point): Point => {
      if ("radius" in weld) return polar(point, width, bearing(at(...weld.centre), point));
      const across = bearing(at(...weld.from), at(...weld.to)) + Math.PI / 2;
      const [left, right] = [polar(point, width, across), polar(point, -width, across)];
      return distance(left, middle) > distance(right, middle) - 1e-6 ? left : right;
    });
    return [
      polygon([...root, ...[...toe].reverse()], `wash ${tone}`),
      root.map((point, index) => line(point, toe[index] ?? point, `thin ${tone}`)),
      polyline(root, `bold ${tone}`),
    ];
  });
}

/** The shear in the plane along each weld, the longest arrow `arrowLength` long, with the critical point ringed. */
export function weldStresses(
  at: Scaled,
  welds: readonly Weld[],
  group: WeldGroup,
  arrowLength: number,
  resolved = false,
): Shapes {
  const shares = welds.flatMap((weld) => pointsAlong(weld, "radius" in weld ? 16 : 5)).map(group.stressAt);
  const [scale, critical] = [vectorScale([...shares, group.worst], arrowLength), at(...group.worst.at)];
  return [
    resolved && line(at(...group.centroid), critical, "dashed muted"),
    shares.map((share) =>
      arrow(at(...share.at), tipOf(at(...share.at), share.shear, scale), resolved ? "muted" : "pink", "thin"),
    ),
    centroidMark(at(...group.centroid)),
    circle(critical, 6, "line pink"),
    resolved && vectorTriangle(critical, group.worst, scale),
  ];
}

/** A fillet in section, in the corner at `root`, with its throat. `leg` is on the drawing. */
export function filletSection(root: Point, leg: number, tone: Tone = "brown"): Shapes {
  return [
    polygon([root, shifted(root, leg, 0), shifted(root, 0, -leg)], `solid ${tone}`),
    line(root, shifted(root, leg / 2, -leg / 2), "bold pink"),
  ];
}
