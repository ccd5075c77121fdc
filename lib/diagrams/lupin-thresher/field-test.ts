import { speed } from "../../machines/lupin-thresher/drum-sizing.js";
import * as trials from "../../machines/lupin-thresher/field-test.js";
import { feed } from "../../machines/lupin-thresher/motor-threshing.js";
import { fromUnit } from "../../units/index.js";
import { circle, diagram, label, legend, line, plot, shifted, table } from "../kit/index.js";

const tones = ["blue", "orange", "purple", "teal"] as const;

export const batchesAgainstTarget = diagram({ height: 350 }, (scene) => {
  const { get, show, say, tone } = scene;
  const mass = get(trials.batchMass);
  const needed = get(trials.neededRate) / get(trials.efficiency);
  const highest = Math.max(needed, ...trials.runs.map(({ time }) => mass / time));
  const chart = plot(
    scene,
    { left: 56, top: 14, right: 420, bottom: 262 },
    {
      title: say("Velocidad del cilindro", "Drum speed"),
      unit: "rpm",
      domain: [fromUnit(410, "rpm"), fromUnit(480, "rpm")],
    },
    { title: say("Alimentación lograda", "Feed achieved"), unit: "kg/h", domain: [0, 1.12 * highest] },
  );
  const [from, to] = chart.x;
  const named = (value: number, words: string, colour: "green" | "pass" | "fail" | "muted"): ReturnType<typeof label> =>
    label(shifted(chart.at(from, value), 6, -10), `${words}: ${show(value, "kg/h")}`, {
      anchor: "start",
      tone: colour,
      size: "small",
    });
  return [
    chart.axes,
    get(speed) > from && get(speed) < to && line(chart.at(get(speed), 0), chart.at(get(speed), chart.y[1]), "centre"),
    chart.graph(() => needed, `bold ${tone(trials.meetsTarget)}`),
    named(needed, say("Lo que exige el pedido", "What the target calls for"), tone(trials.meetsTarget)),
    get(feed) < 0.95 * chart.y[1] && [
      chart.graph(() => get(feed), "dashed green"),
      named(get(feed), say("De diseño", "Design feed"), "green"),
    ],
    // Batches of different tests often coincide, so each test has a ring of its own size.
    trials.runs.map((run) =>
      circle(chart.at(run.speed, mass / run.time), 1 + 1.5 * run.test, `line ${tones[run.test - 1] ?? "ink"}`),
    ),
    tones.map((colour, index) =>
      legend(
        [70 + 180 * (index % 2), 318 + 18 * Math.floor(index / 2)],
        [[`line ${colour}`, `${say("Prueba", "Test")} ${index + 1}`]],
      ),
    ),
  ];
});

export const testSummary = table(({ show, say }) => ({
  head: [
    say("Prueba", "Test"),
    say("Velocidad media", "Mean speed"),
    say("Tiempo por tanda", "Time for a batch"),
    say("Grano", "Grain"),
  ],
  rows: trials.tests.map((test, index) => [`${index + 1}`, show(test.speed), show(test.time), show(test.grain)]),
}));
