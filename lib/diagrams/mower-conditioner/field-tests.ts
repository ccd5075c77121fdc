import { moistureAfter } from "../../elements/drying.js";
import { cropYield, groundSpeed } from "../../machines/mower-conditioner/crop.js";
import * as design from "../../machines/mower-conditioner/field-capacity.js";
import * as trials from "../../machines/mower-conditioner/field-tests.js";
import * as hay from "../../machines/mower-conditioner/haymaking.js";
import type { Ref } from "../../sheet/index.js";
import { quantity } from "../../units/index.js";
import { bars, circle, diagram, label, legend, line, plot, rectangle, shifted } from "../kit/index.js";

export const designAgainstTrial = diagram({ height: 236 }, ({ get, show, say }) => {
  const pairs: readonly (readonly [string, Ref, Ref])[] = [
    [say("Avance", "Ground speed"), groundSpeed, trials.speedKmh],
    [say("Capacidad", "Capacity"), design.capacity, trials.capacity],
    [say("Rendimiento", "Yield"), cropYield, trials.meanYield],
    [say("Forraje procesado", "Throughput"), design.throughputSi, trials.throughput],
    [say("Tiempo", "Time"), design.operatingTime, trials.operatingTime],
  ];
  return [
    bars(
      { left: 8, top: 2, right: 436, bottom: 212 },
      pairs.map(([name, planned, found]) => {
        const share = get(found) / get(planned);
        return {
          name: `${name}: ${show(found)}, ${say("frente a", "against")} ${show(planned)}`,
          words: show(Math.round(100 * share) / 100, "%"),
          parts: [[share, "solid green"]],
        };
      }),
      1.2,
    ),
    legend(
      [8, 224],
      [
        [
          "solid green",
          say("La prueba, en porcentaje del valor de diseño", "The trial, as a percentage of the design value"),
        ],
      ],
    ),
  ];
});

export const dryingTrials = diagram({ height: 350 }, (scene) => {
  const { get, show, say } = scene;
  const series = [
    { times: trials.conditioned, rate: trials.conditionedRate, expected: hay.conditionedHours, tone: "green" },
    { times: trials.plain, rate: trials.plainRate, expected: hay.plainHours, tone: "brown" },
  ] as const;
  const longest = Math.max(quantity("24 h"), ...series.flatMap(({ times }) => [get(times.a), get(times.b)]));
  const chart = plot(
    scene,
    { left: 56, top: 12, right: 426, bottom: 236 },
    { title: say("Tiempo de secado", "Drying time"), unit: "h", domain: [0, longest] },
    { title: say("Humedad", "Moisture"), unit: "%", domain: [0, 0.9], exact: true },
  );
  const target = get(hay.balingMoisture);
  const water = { X0: get(trials.moistures.X0), Xe: get(trials.moistures.Xe) };
  return [
    series.map(({ expected: [from, to], tone }) =>
      rectangle(chart.at(get(from), 0), chart.at(get(to), 0.9), `wash ${tone}`),
    ),
    chart.axes,
    line(chart.at(0, target), chart.at(chart.x[1], target), "thin"),
    label(shifted(chart.at(0, target), 5, 10), `${say("Empacar", "Baling")}, ${show(hay.balingMoisture)}`, {
      anchor: "start",
      size: "small",
    }),
    series.map(({ times, rate, tone }) => [
      chart.graph((t) => moistureAfter({ ...water, k: get(rate), t }), `dashed ${tone}`),
      [times.a, times.b].map((time) => circle(chart.at(get(time), target), 5, `fill ${tone}`)),
    ]),
    legend(
      [56, 288],
      [
        [
          "fill green",
          `${say("Pruebas 1 y 2, acondicionado", "Trials 1 and 2, conditioned")}: ${show(trials.conditionedTime)}`,
        ],
        ["fill brown", `${say("Pruebas 3 y 4, solo segado", "Trials 3 and 4, only mown")}: ${show(trials.plainTime)}`],
        ["dashed ink", say("Nuestras curvas, ajustadas a esos tiempos", "Our curves, fitted to those times")],
        ["wash muted", say("Horas de sol que cita la tesis", "Hours of sun that the thesis quotes")],
      ],
    ),
  ];
});
