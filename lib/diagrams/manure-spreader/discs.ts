import { range } from "d3";
import { vanesPerDisc } from "../../machines/manure-spreader/construction.js";
import {
  loadArm,
  diameter as spindleDiameter,
  length as spindleLength,
} from "../../machines/manure-spreader/disc-spindle.js";
import * as discs from "../../machines/manure-spreader/discs.js";
import { width as beltWidth, drivenDiameter } from "../../machines/manure-spreader/flat-belt.js";
import { fromUnit } from "../../units/index.js";
import type { Point, Shapes } from "../kit/index.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  ground,
  handle,
  label,
  leader,
  legend,
  line,
  plot,
  polar,
  rectangle,
  shifted,
  toScale,
  turningArrow,
} from "../kit/index.js";

const turn = 2 * Math.PI;

/** A disc from above, with its first vane at `angle`. */
export function vanedDisc(centre: Point, radius: number, vanes: number, angle: number): Shapes {
  return [
    circle(centre, radius, "solid blue"),
    range(vanes)
      .map((vane) => angle + (turn * vane) / vanes)
      .map((heading) => line(polar(centre, 0.15 * radius, heading), polar(centre, radius, heading), "bold blue")),
    circle(centre, 0.08 * radius, "blank blue"),
  ];
}

export const discsFromAbove = diagram({ height: 320, period: 1.2 }, ({ get, show, say, phase }) => {
  const [R, vanes] = [get(discs.diameter) / 2, get(vanesPerDisc)];
  const reach = Math.max(2.1 * R, 1.1);
  const at = toScale([-reach, reach], [-reach / 2, reach / 2], { left: 40, top: 56, right: 400, bottom: 236 });
  const radius = at.size(R);
  return [
    [-1, 1].map((side) => {
      const centre = at(side * 1.05 * R, 0);
      const outwards = (angle: number): number => (side > 0 ? angle : Math.PI - angle);
      // Each lump leaves the rim along its tangent.
      const thrown = range(7).flatMap((jet) => {
        const angle = -2.9 + 0.22 * jet;
        const start = polar(centre, radius + 3, outwards(angle));
        return range(4).map((lump) =>
          circle(
            polar(start, (92 * ((lump + 2 * phase + 0.37 * jet) % 4)) / 4, outwards(angle + turn / 4 - 0.25)),
            2.2,
            "fill brown",
          ),
        );
      });
      return [
        thrown,
        vanedDisc(centre, radius, vanes, outwards((turn * phase) / vanes)),
        turningArrow(centre, radius + 10, outwards(-0.3), outwards(0.5), "blue"),
      ];
    }),
    dimension(at(-2.05 * R, 0), at(-0.05 * R, 0), radius + 14, `$D$ = ${show(discs.diameter)}`),
    arrow(at(1.05 * R, R), shifted(at(1.05 * R, R), -58, 0), "pink"),
    label(shifted(at(1.05 * R, R), 0, -16), `$u$ = ${show(discs.tipSpeed)}`, { tone: "pink" }),
    label([220, 12], say("↑ hacia el tractor", "↑ towards the tractor"), { tone: "muted", size: "small" }),
    label([220, 306], `${show(discs.speed)}, ${show(discs.flow)} ${say("de abono", "of manure")}`, { size: "strong" }),
    handle(at(2.05 * R, 0), (point) => [[discs.diameter, at.invert(point)[0] / 1.025]], "blue"),
  ];
});

export const discPowers = diagram({ height: 310 }, (scene) => {
  const { get, show, say } = scene;
  const [speed, runUp, throwing] = [get(discs.speed), get(discs.power), get(discs.throwingPower)];
  const fastest = fromUnit(1200, "rpm");
  // Both go with the square of the speed.
  const scaled =
    (power: number) =>
    (n: number): number =>
      power * (n / speed) ** 2;
  const chart = plot(
    scene,
    { left: 56, top: 14, right: 420, bottom: 226 },
    { title: say("Velocidad de los discos", "Disc speed"), unit: "rpm", domain: [0, fastest] },
    { title: say("Potencia", "Power"), unit: "hp", domain: [0, scaled(Math.max(runUp, throwing))(fastest)] },
  );
  return [
    chart.axes,
    chart.graph(scaled(runUp), "bold blue"),
    chart.graph(scaled(throwing), "bold brown"),
    chart.marker(speed, throwing, "brown"),
    legend(
      [56, 280],
      [
        ["bold brown", `${say("Lanzar el abono", "Throwing the manure")}, ${show(discs.throwingPower)}`],
        ["bold blue", `${say("Al final del arranque, en vacío", "At the end of run-up, empty")}, ${show(discs.power)}`],
      ],
    ),
    handle(chart.at(speed, runUp), (point) => [[discs.speed, chart.at.invert(point)[0]]], "blue"),
  ];
});

export const discLoads = diagram({ height: 250 }, ({ get, show, say }) => {
  const [R, L, a] = [get(discs.diameter) / 2, get(spindleLength), get(loadArm)];
  const [r, pulley, half] = [get(spindleDiameter) / 2, get(drivenDiameter) / 2, get(beltWidth) / 2];
  const level = half - a;
  const reach = Math.max(R, 0.45);
  const at = toScale([-reach, reach], [Math.min(-L, -a - half, -0.3), Math.max(0, level)], {
    left: 24,
    top: 50,
    right: 416,
    bottom: 190,
  });
  return [
    ground(shifted(at(0, 0), 36, 0), shifted(at(0, 0), -36, 0)),
    label(shifted(at(0, 0), 0, -20), say("soldado al chasis", "welded to the chassis"), { tone: "muted" }),
    rectangle(at(-pulley, -a - half), at(pulley, level), "solid teal"),
    rectangle(at(-r, 0), at(r, -L), "solid muted"),
    rectangle(at(-R, level), shifted(at(R, level), 0, -3), "fill blue"),
    line(at(0, 0), shifted(at(0, -L), 0, 16), "centre"),
    arrow(at(-pulley, -a), shifted(at(-pulley, -a), -70, 0), "teal"),
    label(shifted(at(-pulley, -a), -50, 18), `$F_r$ = ${show(discs.beltPull)}`, { tone: "teal", anchor: "middle" }),
    arrow(at(0, -a - half), shifted(at(0, -a - half), 0, 40), "pink"),
    label(shifted(at(0, -a - half), 10, 36), `$F_a$ = ${show(discs.axialLoad)}`, { tone: "pink", anchor: "start" }),
    arrow(shifted(at(R, level), -4, -34), shifted(at(R, level), -4, -4), "brown"),
    label(shifted(at(R, level), 8, -46), `$F_e$ = ${show(discs.rimForce)}`, { tone: "brown", anchor: "end" }),
    leader(at(-0.7 * R, level), shifted(at(-0.75 * R, level), 0, -30), say("disco", "disc"), { tone: "blue" }),
    leader(at(0.8 * pulley, -a), shifted(at(pulley, -a), 40, 8), say("polea", "pulley"), { tone: "teal" }),
  ];
});
