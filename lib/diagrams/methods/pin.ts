import { range } from "d3";
import * as pin from "../../methods/pin.js";
import type { Point } from "../kit/index.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  handle,
  label,
  leader,
  line,
  polygon,
  rectangle,
  shifted,
  toScale,
  turningArrow,
} from "../kit/index.js";
import { centreLines } from "../parts/keyed-shaft.js";

export const pinSection = diagram({ height: 380 }, ({ get, show, tone }) => {
  const [a, b, c, r] = [get(pin.eye), get(pin.cheek), get(pin.gap), get(pin.diameter) / 2];
  const isFork = get(pin.mounting).key === "clevis";
  // The origin is the middle of the eye; `face` is the inner face of a support.
  const face = a / 2 + c;
  const [left, right, rim] = [-face - b, isFork ? face + b : a / 2, 2 * r];
  const wide = Math.max(face + b, 0.04);
  const at = toScale([-wide, wide], [-rim, rim], { left: 60, top: 64, right: 380, bottom: 234 });
  const ramp = (x: number): number => Math.max(0, x) ** 2 / 2;
  // For a unit load, from the pressures to the right of the cut.
  const momentAt = (x: number): number =>
    Math.abs(
      (ramp(a / 2 - x) - ramp(-a / 2 - x)) / a -
        (isFork ? (ramp(face + b - x) - ramp(face - x) + ramp(-face - x)) / (2 * b) : 0),
    );
  const [from, peak] = isFork ? [left, 0] : [-face, -face];
  const moments = range(41).map((step): Point => {
    const x = from + ((right - from) * step) / 40;
    return [at(x, 0)[0], 366 - (56 * momentAt(x)) / momentAt(peak)];
  });
  return [
    (isFork ? [-1, 1] : [-1]).map((side) => rectangle(at(side * face, -rim), at(side * (face + b), rim), "hatch")),
    rectangle(at(-a / 2, -rim), at(a / 2, rim), "solid blue"),
    rectangle(at(left, -r), at(right, r), "solid orange"),
    line(shifted(at(left, 0), -10, 0), shifted(at(right, 0), 10, 0), "centre"),
    arrow(shifted(at(0, rim), 0, -40), at(0, rim), "pink"),
    label(shifted(at(0, rim), 0, -50), `$F$ = ${show(pin.force)}`, { tone: "pink", size: "strong" }),
    dimension(at(-a / 2, -rim), at(a / 2, -rim), -16, `$a$ = ${show(pin.eye)}`),
    dimension(at(left, -rim), at(-face, -rim), -16, "$b$"),
    dimension(at(-face, rim), at(-a / 2, rim), 12, "$c$"),
    dimension(at(right, -r), at(right, r), -26, `$d$ = ${show(pin.diameter)}`),
    polygon([[at(from, 0)[0], 366], ...moments], "solid purple"),
    label([at(peak, 0)[0], 298], `$M$ = ${show(pin.moment)}`, { tone: tone(pin.resistsBending), size: "strong" }),
    handle(at(0, r), (point) => [[pin.diameter, 2 * at.invert(point)[1]]], "orange"),
    handle(at(a / 2, -1.5 * r), (point) => [[pin.eye, 2 * at.invert(point)[0]]], "blue"),
  ];
});

export const shearPin = diagram({ height: 310 }, ({ get, show, say, tone }) => {
  const [R, r] = [get(pin.shaft) / 2, get(pin.fuse) / 2];
  const reach = Math.max(1.7 * R, 0.031);
  const at = toScale([-reach, reach], [-reach, reach], { left: 70, top: 36, right: 370, bottom: 276 });
  const level = Math.sqrt(Math.max(0, R ** 2 - r ** 2));
  return [
    circle(at(0, 0), at.size(1.55 * R), "hatch"),
    circle(at(0, 0), at.size(R), "solid blue"),
    rectangle(at(-r, -1.7 * R), at(r, 1.7 * R), "solid orange"),
    centreLines(at(0, 0), at.size(1.7 * R) + 5),
    [-1, 1].map((side) => [
      line(at(-r, side * level), at(r, side * level), "bold pink"),
      arrow(
        shifted(at(side * r, side * R), side * 40, -side * 6),
        shifted(at(side * r, side * R), 0, -side * 6),
        "pink",
      ),
    ]),
    turningArrow(at(0, 0), at.size(0.65 * R), 0.8, -0.8, "blue"),
    dimension(at(-r, 1.7 * R), at(r, 1.7 * R), 14, `$d_f$ = ${show(pin.fuse)}`),
    dimension(at(0, -R), at(0, R), -at.size(1.55 * R) - 22, `$D$ = ${show(pin.shaft)}`),
    leader(at(-r, level), [108, 50], say("plano de corte", "shear plane")),
    label([220, 297], `${say("Rompe a", "Breaks at")} $T_f$ = ${show(pin.breakingTorque)}`, {
      tone: tone(pin.protects),
      size: "strong",
    }),
    handle(at(r, 0), (point) => [[pin.fuse, 2 * at.invert(point)[0]]], "orange"),
  ];
});
