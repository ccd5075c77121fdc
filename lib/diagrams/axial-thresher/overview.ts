import { range } from "d3";
import * as cylinder from "../../machines/axial-thresher/cylinder-power.js";
import * as feeder from "../../machines/axial-thresher/feeder-conveyor.js";
import * as rotor from "../../machines/axial-thresher/rotor-power.js";
import * as shaft from "../../machines/axial-thresher/through-shaft.js";
import type { Point, Shapes } from "../kit/index.js";
import {
  arcPoints,
  arrow,
  bars,
  circle,
  diagram,
  label,
  leader,
  line,
  polar,
  polygon,
  polyline,
  shifted,
  toScale,
} from "../kit/index.js";
import { loopRound, placesAlong } from "../parts/route.js";
import { cropHelix, rotorBody, rotorHousing, rotorProfile, type OnRotor } from "./rotor-body.js";

// The feeder's lower shaft is at the origin. The thesis's drawings are lost, so the parts are true
// to size but their places, and the gearbox and motor, are ours.

/** Grain that drops from a spot, a little out of step with its neighbours. */
function fallingGrain(spots: readonly Point[], phase: number): Shapes {
  return spots.map((spot, index) =>
    [0, 0.5].map((lag) => circle(shifted(spot, 0, 3 + 24 * ((phase + lag + index * 0.37) % 1)), 1.5, "fill brown")),
  );
}

export const thresherSection = diagram({ height: 240, period: 1.5 }, (scene) => {
  const { get, show, say, phase } = scene;
  const [run, rise, drum, slope] = [
    get(feeder.run),
    get(feeder.rise),
    get(cylinder.barCircleDiameter) / 2,
    get(rotor.inclination),
  ];
  const { stations, length, housing } = rotorProfile(scene);
  const [, threshing, separation, end] = stations;
  const hub = { x: run + drum + 0.16, y: rise + 0.14 };
  const nose = { x: hub.x + drum + 0.1, y: hub.y + 0.05 };
  const at = toScale([-0.3, nose.x + length + 0.62], [-0.35, nose.y + length * Math.sin(slope) + housing], {
    left: 4,
    top: 34,
    right: 436,
    bottom: 212,
  });
  const on: OnRotor = (x, y) => polar(polar(at(nose.x, nose.y), at.size(x), slope), at.size(y), slope + Math.PI / 2);
  const centre = at(hub.x, hub.y);
  const chain = loopRound(at(0, 0), at(run, rise), at.size(0.1));
  const underDrum = (gap: number): Point[] => arcPoints(centre, at.size(drum + gap), 4.05, 5.7);
  const intake = [
    at(-0.25, -0.28),
    at(run, rise - 0.18),
    ...underDrum(0.05),
    on(0.25, -0.25),
    on(threshing, 0.035 - housing),
  ];
  const outlet = [
    on(end, 0.035 - housing),
    on(length + 0.15, -housing - 0.1),
    shifted(on(length + 0.35, -housing), 0, 40),
  ];
  const block = (from: number, to: number, half: number, tone: "purple" | "pink"): Shapes =>
    polygon([on(from, half), on(to, half), on(to, -half), on(from, -half)], `solid ${tone}`);
  const small = { size: "small" } as const;
  return [
    line(at(-0.25, -0.35), at(run + 0.05, rise - 0.23), "line muted"),
    polyline(chain, "line brown"),
    [at(0, 0), at(run, rise)].map((wheel) => circle(wheel, at.size(0.08), "solid brown")),
    placesAlong(chain, 15, 1 - phase).map(({ at: slat, heading }) =>
      line(slat, polar(slat, 4, heading + Math.PI / 2), "line brown"),
    ),
    circle(centre, at.size(drum), "solid orange"),
    range(8).map((bar) => {
      const angle = (2 * Math.PI * (bar + 2 * phase)) / 8;
      return line(polar(centre, at.size(0.6 * drum), angle), polar(centre, at.size(drum), angle), "bold orange");
    }),
    polyline(underDrum(0.12), "dashed"),
    rotorHousing(scene, on),
    rotorBody(scene, on, phase / 3),
    block(length, length + 0.25, 0.24, "purple"),
    block(length + 0.25, length + 0.58, 0.12, "pink"),
    cropHelix(scene, on, phase),
    [intake, outlet].map((route) => [
      polyline(route, "line green"),
      placesAlong(route, 14, phase).map((place) => circle(place.at, 3, "fill green")),
    ]),
    arrow(outlet[1] as Point, outlet[2] as Point, "green", "thin"),
    fallingGrain(
      [
        shifted(centre, 0, at.size(drum + 0.12)),
        ...range(threshing + 0.1, separation, 0.12).map((x) => on(x, -housing)),
        ...range(separation + 0.15, end - 0.1, 0.36).map((x) => on(x, -housing)),
      ],
      phase,
    ),
    leader(at(0.4 * run, 0.4 * rise), [42, at(0, rise)[1] - 14], say("Acarreador", "Feeder"), {
      tone: "brown",
      anchor: "middle",
    }),
    leader(centre, shifted(centre, -22, -62), `${say("Cilindro", "Cylinder")}, ${show(cylinder.speed)}`, {
      tone: "orange",
      anchor: "middle",
    }),
    leader(on(separation - 0.2, 0.1), shifted(on(separation - 0.2, housing), -16, -24), `Rotor, ${show(rotor.speed)}`, {
      tone: "blue",
      anchor: "middle",
    }),
    line(on(length + 0.4, 0.12), [on(length + 0.4, 0)[0], 24], "thin muted"),
    label([436, 14], say("Caja y motor hidráulico", "Gearbox and hydraulic motor"), { anchor: "end", tone: "pink" }),
    label([6, at(0, -0.35)[1] + 16], `${say("Cultivo", "Crop")}, ${show(rotor.feedRate)}`, {
      anchor: "start",
      tone: "green",
    }),
    label(shifted(on(separation - 0.3, -housing), 0, 46), say("Grano, a la limpieza", "Grain, to cleaning"), {
      ...small,
      tone: "brown",
    }),
    label([436, (outlet[2] as Point)[1] + 14], say("Paja", "Straw"), { ...small, anchor: "end", tone: "green" }),
  ];
});

export const thresherPowerSplit = diagram({ height: 320 }, ({ get, show, say }) => {
  const parts = [
    [say("Cabezal maicero", "Maize header"), shaft.headerPower, "solid green"],
    [say("Acarreador", "Feeder"), feeder.power, "solid brown"],
    [say("Cilindro de pretrilla", "Pre-threshing cylinder"), cylinder.threshingPower, "solid orange"],
    [say("Rotor: cono de entrada", "Rotor: inlet cone"), rotor.conePower, "solid teal"],
    [say("Rotor: trilla", "Rotor: threshing"), rotor.threshingSubtotal, "solid blue"],
    [say("Rotor: separación", "Rotor: separation"), rotor.separationPower, "solid purple"],
    [say("Extractor de paja", "Straw beater"), shaft.powerE, "solid muted"],
    [say("Limpieza", "Cleaning"), shaft.powerF, "solid muted"],
  ] as const;
  const total = get(shaft.powerA) + get(rotor.totalPower);
  return [
    bars(
      { left: 10, top: 4, right: 430, bottom: 296 },
      parts.map(([name, power, style]) => ({
        name,
        words: `${show(power)} (${Math.round((100 * get(power)) / total)} %)`,
        parts: [[get(power), style]],
      })),
    ),
    label([10, 308], `${say("En total", "In all")}: ${show(total, "CV")}`, { anchor: "start", size: "strong" }),
  ];
});
