import { least, range } from "d3";
import { applicationRate, speedForRate } from "../../elements/field-capacity.js";
import { massFlow } from "../../machines/manure-spreader/conveyor.js";
import * as tests from "../../machines/manure-spreader/field-tests.js";
import { fromUnit } from "../../units/index.js";
import type { Scene } from "../kit/index.js";
import {
  circle,
  clipped,
  diagram,
  handle,
  label,
  legend,
  line,
  plot,
  polyline,
  rectangle,
  shifted,
  table,
} from "../kit/index.js";

const dischargeAt = ({ get }: Scene, gate: number): number => get(tests.scale) * tests.testedDischarge(gate);
const rateAt = (scene: Scene, gate: number, v: number): number =>
  applicationRate({ q: dischargeAt(scene, gate), w: scene.get(tests.swath), v });

export const calibrationChart = diagram({ height: 470 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [gate, speed, wanted] = [get(tests.gate), get(tests.groundSpeed), get(tests.passRate)];
  const [slow, fast] = [Math.min(speed, fromUnit(5, "km/h")), Math.max(speed, fromUnit(13, "km/h"))];
  const box = { left: 66, top: 26, right: 410, bottom: 366 };
  const chart = plot(
    scene,
    box,
    { title: say("Velocidad de avance", "Ground speed"), unit: "km/h", domain: [slow, fast], exact: true, ticks: 8 },
    {
      title: say("Dosis de una pasada", "Rate in one pass"),
      unit: "kg/ha",
      domain: [0.92 * Math.min(wanted, rateAt(scene, 1, fast)), 1.08 * Math.max(wanted, rateAt(scene, 12, slow))],
      log: true,
      exact: true,
      ticks: 12,
    },
  );
  const [best, bestSpeed] = [get(tests.bestGate), get(tests.bestSpeed)];
  const verdict = tone(tests.onTarget);
  return [
    clipped(
      box,
      rectangle(chart.at(get(tests.slowest), chart.y[0]), chart.at(get(tests.fastest), chart.y[1]), "wash green"),
    ),
    chart.axes,
    label([436, 12], say("Apertura", "Gate"), { anchor: "end", tone: "muted" }),
    tests.gates.map((each) => [
      chart.graph((v) => rateAt(scene, each, v), each === gate ? "bold brown" : "thin brown"),
      // The wide gates lie close together, so their numbers alternate.
      label(shifted(chart.at(fast, rateAt(scene, each, fast)), each > 6 && each % 2 === 0 ? 15 : 3, 0), `${each}`, {
        anchor: "start",
        size: "small",
        tone: "brown",
      }),
    ]),
    line(chart.at(slow, wanted), chart.at(fast, wanted), "bold blue"),
    bestSpeed >= slow && bestSpeed <= fast && chart.marker(bestSpeed, wanted, "blue"),
    legend(
      [14, 420],
      [
        [
          "bold blue",
          `${show(tests.passRate)}: ${say("apertura", "gate")} ${best} ${say("a", "at")} ${show(tests.bestSpeed)}`,
        ],
        [
          `fill ${verdict}`,
          `${say("Su ajuste: apertura", "Your setting: gate")} ${gate} ${say("a", "at")} ${show(tests.groundSpeed)}, ${show(tests.rate)}`,
        ],
        ["wash green", say("Avance recomendado", "Speeds recommended")],
      ],
    ),
    handle(
      chart.at(fromUnit(5.5, "km/h"), wanted),
      (point) => [[tests.targetRate, get(tests.passes) * chart.at.invert(point)[1]]],
      "blue",
    ),
    handle(
      chart.at(speed, get(tests.rate)),
      (point) => {
        const [x, rate] = chart.at.invert(point);
        const v = Math.min(fast, Math.max(slow, x));
        return [
          [tests.groundSpeed, v],
          [tests.gate, least(tests.gates, (each) => Math.abs(Math.log(rateAt(scene, each, v) / rate))) ?? gate],
        ];
      },
      verdict,
    ),
  ];
});

export const speedsByGate = table((scene) => {
  const { get, show, say } = scene;
  const verdict = (v: number): string =>
    v < get(tests.slowest)
      ? say("lento", "too slow")
      : v > get(tests.fastest)
        ? say("rápido", "too fast")
        : say("sí", "yes");
  return {
    head: [say("Apertura", "Gate"), say("Descarga", "Discharge"), say("Avance", "Speed"), say("¿Sirve?", "Suitable?")],
    rows: tests.gates.map((gate) => {
      const q = dischargeAt(scene, gate);
      const v = speedForRate({ q, w: get(tests.swath), R: get(tests.passRate) });
      return [`${gate}`, show(q, "kg/min"), show(v, "km/h"), verdict(v)];
    }),
    marked: get(tests.bestGate) - 1,
  };
});

export const ratesBySetting = table((scene) => {
  const speeds = range(6, 13, 2).map((speed) => fromUnit(speed, "km/h"));
  return {
    head: [scene.say("Apertura", "Gate"), ...speeds.map((v) => scene.show(v, "km/h"))],
    rows: tests.gates.map((gate) => [`${gate}`, ...speeds.map((v) => scene.show(rateAt(scene, gate, v), "kg/ha"))]),
    marked: scene.get(tests.gate) - 1,
  };
});

export const dischargeByGate = diagram({ height: 330 }, (scene) => {
  const { get, show, say } = scene;
  const flow = get(massFlow);
  const chart = plot(
    scene,
    { left: 62, top: 14, right: 420, bottom: 230 },
    { title: say("Apertura de la compuerta", "Gate opening"), unit: "", domain: [0.5, 12.5], exact: true, ticks: 12 },
    {
      title: say("Descarga", "Discharge"),
      unit: "kg/min",
      domain: [0, 1.05 * Math.max(flow, tests.testedDischarge(12), dischargeAt(scene, 12))],
    },
  );
  return [
    chart.axes,
    polyline(
      tests.gates.map((gate) => chart.at(gate, dischargeAt(scene, gate))),
      "bold brown",
    ),
    tests.runs.map(({ test, gate, discharge }) => circle(chart.at(gate + 0.07 * (test - 3), discharge), 2, "fill ink")),
    line(chart.at(0.5, flow), chart.at(12.5, flow), "dashed green"),
    legend(
      [62, 284],
      [
        ["fill ink", say("Las cinco pruebas", "The five tests")],
        [
          "bold brown",
          say("Su media, con el abono y la banda actuales", "Their mean, for the present manure and belt"),
        ],
        ["dashed green", `${say("Flujo de diseño", "Design flow")}, ${show(flow, "kg/min")}`],
      ],
    ),
  ];
});

export const testMeans = table(({ show, say }) => ({
  head: [say("Apertura", "Gate"), say("Dosis media", "Mean rate"), say("Dispersión", "Spread")],
  rows: tests.meanRates.map((rate, index) => [`${index + 1}`, show(rate), show(tests.spreadAt(index + 1), "%")]),
}));
