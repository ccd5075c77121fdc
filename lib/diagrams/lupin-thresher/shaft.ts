import * as bearing from "../../machines/lupin-thresher/bearing-choice.js";
import { shaftPull } from "../../machines/lupin-thresher/belt.js";
import { capThickness } from "../../machines/lupin-thresher/drum-loads-masses.js";
import { gap, overhang, shaftMoment } from "../../machines/lupin-thresher/drum-loads.js";
import { length as keyLength } from "../../machines/lupin-thresher/key.js";
import { shaftBody } from "../../machines/lupin-thresher/motor-choice.js";
import * as shaft from "../../machines/lupin-thresher/shaft.js";
import { arrow, diagram, dimension, handle, label, leader, line, rectangle, shifted, toScale } from "../kit/index.js";
import { bearingInSection } from "../parts/bearing.js";
import { diameterMark, steppedShaft } from "../parts/stepped-shaft.js";
import { fatigueFigure } from "./shared/drawing.js";

export const shaftEnd = diagram({ height: 300 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [d, seat, body, part] = [get(shaft.diameter), get(shaft.shoulder), get(shaftBody), get(bearing.part)];
  const [e, key] = [get(overhang), get(keyLength) / 2];
  const [start, cap, shoulder] = [
    -Math.max(0.016, key + 0.004),
    e + get(gap),
    Math.max(0.004, e - part.width / 2 - 0.004),
  ];
  const end = Math.max(cap + get(capThickness), e + part.width / 2) + 0.016;
  const reach = Math.max(0.036, 0.6 * part.outside, 0.7 * body, 0.7 * d);
  const at = toScale([start, end], [-reach, reach], { left: 50, top: 40, right: 392, bottom: 240 });
  const pulled = at(0, d / 2);
  return [
    rectangle(at(cap, reach), at(cap + get(capThickness), -reach), "hatch blue"),
    steppedShaft(at, [
      { from: start, to: shoulder, diameter: d },
      { from: shoulder, to: e + part.width / 2, diameter: seat },
      { from: e + part.width / 2, to: end, diameter: body },
    ]),
    rectangle(at(-key, 0.16 * d), at(key, -0.16 * d), "solid orange", at.size(0.16 * d)),
    bearingInSection(at, e, part),
    arrow(shifted(pulled, 0, -56), pulled, "orange"),
    label(shifted(pulled, 0, -68), `$F_b$ = ${show(shaftPull)}`, { tone: "orange" }),
    label(shifted(at(cap + get(capThickness) / 2, reach), 0, -12), say("tapa", "end cap"), { tone: "blue" }),
    diameterMark(at, start, d, show(shaft.diameter), 16),
    diameterMark(at, end, body, show(body, "mm"), -16),
    leader(at(shoulder, -d / 2), shifted(at(shoulder, -d / 2), -18, 26), `$r$ = ${show(shaft.fillet)}`),
    [0, e].map((x) => line(at(x, 0), at(x, -reach), "centre")),
    dimension(at(0, -reach), at(e, -reach), -6, `$e$ = ${show(overhang)}`),
    label([220, 286], `$M_e$ = ${show(shaftMoment)}    $T$ = ${show(shaft.torque)}`, { size: "strong" }),
    handle(at(shoulder / 2, d / 2), (point) => [[shaft.diameter, 2 * at.invert(point)[1]]], tone(shaft.fatigue.lasts)),
  ];
});

export const shaftFatigue = fatigueFigure(shaft.fatigue);
