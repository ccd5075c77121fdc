import { drumTorque } from "../../machines/lupin-thresher/drum-loads.js";
import * as tube from "../../machines/lupin-thresher/drum-tube.js";
import {
  circle,
  diagram,
  dimension,
  handle,
  label,
  line,
  polar,
  polygon,
  shifted,
  toScale,
  turningArrow,
  type Point,
} from "../kit/index.js";
import { centreLines } from "../parts/keyed-shaft.js";
import { fatigueFigure, fullTurn } from "./shared/drawing.js";

export const tubeSection = diagram({ height: 310, period: 5 }, ({ get, show, say, phase }) => {
  const [R, r] = [get(tube.outer) / 2, get(tube.inner) / 2];
  const reach = Math.max(0.095, R, r);
  const at = toScale([-reach, reach], [-reach, reach], { left: 40, top: 30, right: 280, bottom: 270 });
  const centre = at(0, 0);
  const fibre = polar(centre, at.size(R), 0.8 - fullTurn * phase);
  const slope = (55 * get(tube.bending)) / Math.max(3e6, get(tube.bending)) / at.size(R);
  const stressAt = (y: number): Point => [360 + slope * (y - centre[1]), y];
  const [top, bottom] = [at(0, R)[1], at(0, -R)[1]];
  return [
    circle(centre, at.size(R), "solid blue"),
    circle(centre, at.size(r), "blank blue"),
    centreLines(centre, at.size(R) + 8),
    turningArrow(centre, 0.6 * at.size(r), 2.5, 0.65, "orange"),
    label(shifted(centre, 0, -26), `$T_c$ = ${show(drumTorque)}`, { tone: "orange" }),
    dimension(at(-r, 0), at(r, 0), -1, `$D_i$ = ${show(tube.inner)}`),
    dimension(at(-R, 0), at(R, 0), -at.size(R) - 16, `$D_e$ = ${show(tube.outer)}`),
    polygon([[360, top], stressAt(top), stressAt(bottom), [360, bottom]], "solid purple"),
    label([360, top - 12], say("compresión", "compression"), { size: "small" }),
    label([360, bottom + 12], say("tracción", "tension"), { size: "small" }),
    label([360, bottom + 30], `$σ_x$ = ${show(tube.bending)}`, { tone: "purple", size: "strong" }),
    line(fibre, stressAt(fibre[1]), "dashed muted"),
    [fibre, stressAt(fibre[1])].map((point) => circle(point, 4, "fill purple")),
    handle(at(-r, 0), (point) => [[tube.inner, -2 * at.invert(point)[0]]], "blue"),
  ];
});

export const tubeFatigue = fatigueFigure(tube.fatigue);
