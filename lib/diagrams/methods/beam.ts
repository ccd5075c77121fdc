import { tickStep } from "d3";
import * as beam from "../../methods/beam.js";
import type { Ref } from "../../sheet/index.js";
import { fromUnit, toUnit } from "../../units/index.js";
import { diagram, dimension, handle, type Shape, type Tone } from "../kit/index.js";
import { along, beamAxis, beamFigure, beamFigureHeight, loadReach } from "../parts/beam.js";

const height = beamFigureHeight(3);

export const beamCurves = diagram({ height: height + 34 }, (scene) => {
  const { get, show } = scene;
  const [solved, length] = [get(beam.solved), get(beam.length)];
  const x = along(length);
  // The sliders' steps are too coarse for a short beam, and could round a load off its end.
  const unit = scene.unit("m", length);
  const pitch = fromUnit(tickStep(0, toUnit(length, unit), 80), unit);
  const snap = (place: number): number => pitch * Math.round(place / pitch);
  const slide = (place: Ref<"length">, y: number, tone: Tone, [from, to] = [0, length]): Shape =>
    handle(
      [x(get(place)), y],
      ([target]) => [[place, Math.min(to, Math.max(from, snap(x.invert(target)))), true]],
      tone,
    );
  const supports = (
    [
      ["A", beam.kindA, beam.atA],
      ["B", beam.kindB, beam.atB],
      ["C", beam.kindC, beam.atC],
    ] as const
  ).filter(([, kind]) => get(kind).key !== "none");
  const points = beam.points.filter(({ force }) => get(force) !== 0);
  const isSpread = get(beam.spread) !== 0 || get(beam.spreadEnd) !== 0;
  return [
    beamFigure(scene, solved, {
      x,
      strips: ["shear", "moment", "deflection"],
      forceUnit: "kN",
      momentUnit: "kN m",
      intensityUnit: "kN/m",
      loadNames: points.map(({ force }) => `$${force.symbol}$`),
      reactionNames: supports.map(([letter]) => `$R_${letter}$`),
    }),
    dimension([x(0), height + 4], [x(length), height + 4], -8, `$L$ = ${show(beam.length)}`),
    supports.map(([, , place]) => slide(place, beamAxis, "green")),
    isSpread && [
      slide(beam.spreadFrom, beamAxis - 25, "orange", [0, get(beam.spreadTo)]),
      slide(beam.spreadTo, beamAxis - 25, "orange", [get(beam.spreadFrom), length]),
    ],
    get(beam.turning) !== 0 && slide(beam.turningAt, beamAxis, "orange"),
    points.map(({ at }) => slide(at, beamAxis - loadReach + 4, "orange")),
  ];
});
