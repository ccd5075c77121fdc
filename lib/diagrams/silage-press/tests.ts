import * as press from "../../machines/silage-press/compression.js";
import { area } from "../../machines/silage-press/flight.js";
import * as tests from "../../machines/silage-press/tests.js";
import { fromUnit } from "../../units/index.js";
import { circle, diagram, handle, label, legend, plot, shifted, table } from "../kit/index.js";

export const trialPressures = diagram({ height: 340 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [hand, pressure] = [get(press.handForce), get(tests.designPressure)];
  const chart = plot(
    scene,
    { left: 60, top: 14, right: 424, bottom: 238 },
    {
      title: say("Fuerza sobre la palanca", "Force on the lever"),
      unit: "kgf",
      domain: [Math.min(fromUnit(50, "kgf"), hand), Math.max(fromUnit(110, "kgf"), hand)],
    },
    {
      title: say("Presión", "Pressure"),
      unit: "kPa",
      domain: [Math.min(fromUnit(30, "kPa"), pressure), Math.max(fromUnit(90, "kPa"), pressure)],
    },
  );
  const slope = get(press.handArm) / get(press.ramArm) / get(area);
  return [
    chart.axes,
    chart.graph(() => get(tests.earlierPressure), "dashed muted"),
    label(
      shifted(chart.at(chart.x[0], get(tests.earlierPressure)), 6, -10),
      say("Una ensiladora anterior", "An earlier press"),
      { anchor: "start", tone: "muted", size: "small" },
    ),
    chart.graph((force) => pressure + slope * (force - hand), "line green"),
    handle(chart.at(hand, pressure), (point) => [[press.handForce, chart.at.invert(point)[0]]], tone(tests.blockHolds)),
    tests.trials.map(({ load, stated, holds }) =>
      circle(chart.at(get(load), get(stated)), 4, holds ? "fill pass" : "blank fail"),
    ),
    legend(
      [60, 293],
      [
        [
          "line green",
          `${say("Según la palanca; el diseño da", "By the lever; the design gives")} ${show(tests.designPressure)}`,
        ],
        ["fill pass", say("Prueba: el bloque se sostiene", "Trial: the block holds")],
        ["blank fail", say("Prueba: el bloque se desmorona", "Trial: the block crumbles")],
      ],
    ),
  ];
});

export const trialTable = table(({ show, say }) => ({
  head: [
    say("Prueba", "Trial"),
    say("Carga", "Load"),
    say("Presión declarada", "Reported pressure"),
    say("Según la palanca", "By the lever"),
    say("El bloque", "The block"),
  ],
  rows: tests.trials.map(({ load, stated, byLever, holds }, index) => [
    String(index + 1),
    show(load),
    show(stated),
    show(byLever),
    holds ? say("aguanta", "holds") : say("se deshace", "crumbles"),
  ]),
}));
