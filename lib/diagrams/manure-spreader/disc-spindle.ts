import { solveBeam } from "../../elements/beam.js";
import { lifeExponents, ratingLife } from "../../elements/rolling-bearing.js";
import * as spindle from "../../machines/manure-spreader/disc-spindle.js";
import { beltPull, rimMoment, speed } from "../../machines/manure-spreader/discs.js";
import { width as beltWidth } from "../../machines/manure-spreader/flat-belt.js";
import { fromUnit } from "../../units/index.js";
import { diagram, handle, label, legend, line, plot } from "../kit/index.js";
import { along, beamAxis, beamFigure, beamFigureHeight } from "../parts/beam.js";

export const spindleBeam = diagram({ height: beamFigureHeight() + 24 }, (scene) => {
  const { get, show, say, tone } = scene;
  const arm = get(spindle.loadArm);
  const length = Math.max(arm, get(spindle.length));
  const beam = solveBeam({
    length,
    supports: [{ at: 0, kind: "fixed" }],
    loads: [
      { kind: "point", at: arm, force: get(beltPull) },
      { kind: "couple", at: Math.max(0, arm - get(beltWidth) / 2), moment: get(rimMoment) },
    ],
  });
  const x = along(Math.max(length, 0.27), 60, 400);
  return [
    beamFigure(scene, beam, { x, loadNames: ["$F_r$"] }),
    label(
      [220, beamFigureHeight() + 10],
      `${say("En la soldadura", "At the weld")}, $σ$ = ${show(spindle.bendingStress)}`,
      { size: "strong", tone: tone(spindle.holds) },
    ),
    handle(
      [x(arm), beamAxis],
      ([place]) => [[spindle.loadArm, Math.min(get(spindle.length), x.invert(place))]],
      "blue",
    ),
  ];
});

export const spindleBearingLife = diagram({ height: 310 }, (scene) => {
  const { get, show, say, tone } = scene;
  const { bearing } = spindle;
  const [C, load, required] = [get(bearing.rating), get(bearing.load), get(spindle.lifeHours)];
  const timeAt = (P: number): number => (2 * Math.PI * ratingLife({ C, P, p: lifeExponents.roller })) / get(speed);
  const life = timeAt(load);
  const chart = plot(
    scene,
    { left: 78, top: 14, right: 414, bottom: 226 },
    {
      title: say("Carga equivalente", "Equivalent load"),
      unit: "N",
      domain: [Math.min(300, load), Math.max(10_000, load)],
      log: true,
      exact: true,
      ticks: 3,
    },
    {
      title: say("Vida", "Life"),
      unit: "h",
      domain: [Math.min(fromUnit(1000, "h"), required, life), Math.max(10 * life, required)],
      log: true,
      ticks: 4,
    },
  );
  return [
    chart.axes,
    chart.graph(timeAt, "bold blue"),
    line(chart.at(chart.x[0], required), chart.at(chart.x[1], required), "dashed fail"),
    chart.marker(load, life, tone(bearing.lasts)),
    legend(
      [78, 280],
      [
        ["bold blue", `${say("Vida nominal; ahora", "Rating life; now")} ${show(life, "h")}`],
        ["dashed fail", `${say("Vida requerida", "Life required")}, ${show(spindle.lifeHours)}`],
      ],
    ),
  ];
});
