import { range } from "d3";
import { boltRadius } from "../../../machines/lupin-thresher/blade-bolt.js";
import * as masses from "../../../machines/lupin-thresher/drum-loads-masses.js";
import { tipDiameter } from "../../../machines/lupin-thresher/drum-sizing-crop.js";
import * as drum from "../../../machines/lupin-thresher/drum-sizing.js";
import * as tube from "../../../machines/lupin-thresher/drum-tube-size.js";
import type { Fatigue } from "../../../machines/lupin-thresher/fatigue.js";
import { shaftBody, toothCount } from "../../../machines/lupin-thresher/motor-choice.js";
import * as support from "../../../machines/lupin-thresher/tooth-support.js";
import type { Diagram, Point, Scaled, Scene, Shapes } from "../../kit/index.js";
import { arcPoints, circle, diagram, label, legend, polar, polygon, polyline, rotated } from "../../kit/index.js";
import { goodmanPlot } from "../../parts/goodman.js";

// What several of this machine's drawings share. The drum's axis is the origin of `at`.

export const fullTurn = 2 * Math.PI;

/** A support or a blade, standing upright on the tube with its base `x` from the axis. */
export function toothPlate({ get }: Scene, at: Scaled, which: "support" | "blade", x = 0): Shapes {
  const [half, base, radius] = [get(masses.base) / 2, get(masses.seatLevel), get(tube.radius)];
  const [height, tip] =
    which === "support"
      ? [get(support.height), get(masses.supportTip)]
      : [get(masses.bladeHeight), get(masses.bladeTip)];
  const corner = Math.asin(Math.min(1, half / radius));
  const seat = arcPoints(at(x, 0), at.size(radius), Math.PI / 2 - corner, Math.PI / 2 + corner);
  return [
    polygon(
      [...seat, at(x - tip / 2, base + height), at(x + tip / 2, base + height)],
      which === "support" ? "solid brown" : "solid blue",
    ),
    circle(at(x, get(boltRadius)), at.size(get(masses.hole) / 2), "blank teal"),
  ];
}

/** The drum from one end, turning clockwise by two rows in a cycle. The teeth are taken to stand in rows of three. */
export function turningDrum(scene: Scene, at: Scaled): Shapes {
  const { get, phase } = scene;
  const [centre, rows] = [at(0, 0), Math.max(2, Math.round(get(toothCount) / 3))];
  const tooth = [toothPlate(scene, at, "blade"), toothPlate(scene, at, "support")];
  return [
    range(rows).map((row) => rotated(centre, (fullTurn * (row - 2 * phase)) / rows, tooth)),
    circle(centre, at.size(get(tube.radius)), "solid blue"),
    circle(centre, at.size(get(tube.inner) / 2), "blank blue"),
    circle(centre, at.size(get(shaftBody) / 2), "solid purple"),
  ];
}

/** The radius of the concave's inner face. */
export function concaveRadius({ get }: Scene): number {
  return get(tipDiameter) / 2 + get(drum.clearance);
}

/** A perforated half circle under the drum, with holes of the size given. */
export function concave(scene: Scene, at: Scaled, hole: number): Shapes {
  const [centre, inner] = [at(0, 0), concaveRadius(scene)];
  const [near, far] = [at.size(inner), at.size(inner + scene.get(drum.concaveThickness))];
  const count = Math.min(40, Math.max(4, Math.round((Math.PI * inner) / (2.2 * hole))));
  const pitch = Math.PI / count;
  const open = Math.min(0.7 * pitch, hole / inner);
  return range(count).map((index) => {
    const [from, to] = [Math.PI + index * pitch + open / 2, Math.PI + (index + 1) * pitch - open / 2];
    return polygon([...arcPoints(centre, near, from, to), ...arcPoints(centre, far, to, from)], "solid ink");
  });
}

/** Pods that the teeth drag along the concave, and the seeds that drop through it by `fall`. */
export function cropInConcave(scene: Scene, at: Scaled, fall: number): Shapes {
  const [centre, outer] = [at(0, 0), at.size(concaveRadius(scene))];
  const path = outer - at.size(scene.get(drum.clearance)) / 2;
  const share = (index: number, count: number): number => (index / count + scene.phase) % 1;
  return [
    range(9).map((index) => {
      const angle = 0.3 - (Math.PI + 0.3) * share(index, 9);
      return polyline(
        arcPoints(centre, path, angle, angle - 0.15),
        share(index, 9) < 0.5 ? "bold green" : "thin green",
      );
    }),
    range(14).map((index) => {
      const [x, y]: Point = polar(centre, outer + 5, -0.75 - (1.6 * index) / 13);
      return circle(
        [x, y + fall * ((index * 0.38 + 2 * scene.phase) % 1) ** 2],
        Math.min(2.6, 0.03 * outer),
        "fill green",
      );
    }),
  ];
}

/** A part's working point under Goodman's line. */
export function fatigueFigure(part: Fatigue): Diagram {
  return diagram({ height: 310 }, (scene) => {
    const { get, show, tone } = scene;
    const { shapes, key } = goodmanPlot(scene, {
      box: { left: 56, top: 30, right: 420, bottom: 266 },
      strengths: { Se: get(part.Se), Sy: get(part.Sy), Sut: get(part.Sut) },
      point: { sa: get(part.sa), sm: get(part.sm) },
      wanted: get(part.wanted),
      tone: tone(part.lasts),
    });
    return [
      shapes,
      legend([322, 44], key),
      label([238, 12], `$n_f$ = ${show(part.factor)}`, { tone: tone(part.lasts), size: "strong" }),
    ];
  });
}
