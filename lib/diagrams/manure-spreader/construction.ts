import { range } from "d3";
import { tineLength } from "../../machines/manure-spreader/agitator.js";
import {
  channelDepth,
  hopperFlareHeight,
  hopperTopLength,
  hopperTroughHeight,
} from "../../machines/manure-spreader/chassis.js";
import * as construction from "../../machines/manure-spreader/construction.js";
import * as conveyor from "../../machines/manure-spreader/conveyor.js";
import { length as spindleLength } from "../../machines/manure-spreader/disc-spindle.js";
import { diameter as discDiameter } from "../../machines/manure-spreader/discs.js";
import type { Point, Shapes, Tone } from "../kit/index.js";
import {
  angleMark,
  circle,
  diagram,
  dimension,
  label,
  line,
  polar,
  polygon,
  polyline,
  rectangle,
  shifted,
  toScale,
} from "../kit/index.js";
import { loopRound } from "../parts/route.js";
import { hopperProfiles, wallOf } from "./chassis.js";
import { vanedDisc } from "./discs.js";

export const explodedView = diagram({ height: 380, period: 8 }, (scene) => {
  const { get, say, phase } = scene;
  const [length, drum, tine] = [get(conveyor.length) / 2, get(conveyor.drumRadius), get(tineLength)];
  const [depth, disc, drop] = [get(channelDepth), get(discDiameter) / 2, get(spindleLength)];
  const rim = get(hopperTroughHeight) + get(hopperFlareHeight);
  // Apart for most of the cycle, so that a still picture shows it so.
  const gap = 0.32 * Math.min(1, 1 + Math.cos(2 * Math.PI * phase));
  const half = Math.max(get(hopperTopLength) / 2, length + 2 * disc);
  const at = toScale([-half, half], [-depth - drop - 0.75, rim + 2 * drum + 0.75], {
    left: 12,
    top: 8,
    right: 428,
    bottom: 300,
  });
  const [beltLevel, floor, shaftLevel, spindleTop] = [
    drum + gap,
    2 * drum + 2 * gap,
    -depth - 0.08 - gap,
    -depth - gap,
  ];
  const rotor = at(length - tine - 0.15, floor + tine + 0.1);
  const tag = (place: Point, order: number, tone: Tone): Shapes => [
    circle(place, 9, `blank ${tone}`),
    label(place, `${order}`, { tone, size: "small" }),
  ];
  const parts = [
    [say("Chasis y tolva", "Chassis and hopper"), "teal"],
    [say("Cajas de engranajes", "Gearboxes"), "purple"],
    [say("Discos", "Discs"), "blue"],
    [say("Agitador", "Agitator"), "orange"],
    [say("Banda transportadora", "Conveyor"), "green"],
    [say("Eje principal y cadenas", "Main shaft and chains"), "brown"],
  ] as const;
  const spindle = length + disc;
  return [
    polygon(
      wallOf((x, y) => at(x, y + floor), hopperProfiles(scene).side),
      "solid teal",
    ),
    tag(at(-0.3, floor + rim / 2), 1, "teal"),
    rectangle(at(-length - 0.3, 0), at(spindle + 0.1, -depth), "solid teal"),
    [-0.8, 0.8].map((share) => line(at(share * length, 0), at(share * length, floor), "centre")),
    range(4).map((arm) => line(rotor, polar(rotor, at.size(tine), 0.5 + (arm * Math.PI) / 2), "bold orange")),
    tag(shifted(rotor, 0, -at.size(tine) - 12), 4, "orange"),
    [-1, 1].map((side) => circle(at(side * length, beltLevel), at.size(drum), "solid muted")),
    polyline(loopRound(at(-length, beltLevel), at(length, beltLevel), at.size(drum)), "bold green"),
    tag(shifted(at(-length - drum, beltLevel), -16, 0), 5, "green"),
    line(at(-length - 0.6, shaftLevel), at(length, shaftLevel), "bold brown"),
    tag(shifted(at(-length - 0.5, shaftLevel), 0, 16), 6, "brown"),
    [0.05, 0.6].map((share) =>
      rectangle(
        at(share * length, shaftLevel - 0.04 - gap / 2),
        at(share * length + 0.26, shaftLevel - 0.28 - gap / 2),
        "solid purple",
      ),
    ),
    tag(shifted(at(0.05 * length, shaftLevel - 0.16 - gap / 2), -14, 0), 2, "purple"),
    line(at(spindle, -depth), at(spindle, -depth - drop), "bold muted"),
    line(at(spindle, -depth), at(spindle, spindleTop - drop - 0.15), "centre"),
    rectangle(
      at(length, spindleTop - 0.75 * drop),
      shifted(at(spindle + disc, spindleTop - 0.75 * drop), 0, -5),
      "solid blue",
    ),
    tag(shifted(at(spindle + 0.6 * disc, spindleTop - drop), 0, 12), 3, "blue"),
    parts.map(([words, tone], index) => {
      const place: Point = [index < 3 ? 30 : 230, 318 + 23 * (index % 3)];
      return [tag(place, index + 1, tone), label(shifted(place, 15, 0), words, { anchor: "start" })];
    }),
  ];
});

export const vaneLayout = diagram({ height: 270 }, ({ get, show }) => {
  const R = get(discDiameter) / 2;
  const reach = Math.max(R, 0.5);
  const at = toScale([-reach, reach], [-reach, reach], { left: 80, top: 10, right: 360, bottom: 260 });
  return [
    vanedDisc(at(0, 0), at.size(R), get(construction.vanesPerDisc), 0),
    angleMark(at(0, 0), at.size(R) + 8, 0, get(construction.vaneSpacing), show(construction.vaneSpacing)),
    dimension(at(0, -R), at(0, R), at.size(R) + 22, `$D$ = ${show(discDiameter)}`),
  ];
});
