import { threshingPower } from "../../elements/threshing-drum.js";
import { tipSpeed } from "../../machines/lupin-thresher/drum-sizing-crop.js";
import * as choice from "../../machines/lupin-thresher/motor-choice.js";
import * as threshing from "../../machines/lupin-thresher/motor-threshing.js";
import * as motor from "../../machines/lupin-thresher/motor.js";
import type { Step } from "../../sheet/index.js";
import { fromUnit } from "../../units/index.js";
import { bars, diagram, handle, label, legend, plot, shifted, type Bar } from "../kit/index.js";

export const powerAgainstFeed = diagram({ height: 330 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [feed, v, limit, demand] = [
    get(threshing.feed),
    get(tipSpeed),
    get(threshing.available),
    get(threshing.workingDemand),
  ];
  const asked = (q: number, speed: number): number =>
    (threshingPower({ q, v: speed, f: get(threshing.rubbing) }) + get(threshing.idle)) / get(choice.efficiency);
  const chart = plot(
    scene,
    { left: 66, top: 14, right: 412, bottom: 240 },
    {
      title: say("Alimentación", "Feed"),
      unit: "kg/h",
      domain: [fromUnit(5, "kg/h"), Math.max(feed, fromUnit(30000, "kg/h"))],
      log: true,
      exact: true,
      ticks: 3,
    },
    {
      title: say("Potencia en el motor", "Power at the motor"),
      unit: "W",
      domain: [Math.min(10, 0.8 * demand), Math.max(10000, 2 * limit, 1.2 * demand)],
      log: true,
      exact: true,
      ticks: 3,
    },
  );
  return [
    chart.axes,
    chart.graph((q) => asked(q, 2 * v), "dashed green"),
    chart.graph((q) => asked(q, v), "bold green"),
    chart.graph(() => limit, "line pink"),
    label(
      shifted(chart.at(chart.x[0], limit), 8, -10),
      `${say("el motor da", "the motor gives")} ${show(threshing.available)}`,
      { anchor: "start", tone: "pink" },
    ),
    chart.marker(feed, demand, tone(threshing.keepsSpeed)),
    handle(
      chart.at(feed, demand),
      (point) => [[threshing.feed, chart.at.invert(point)[0]]],
      tone(threshing.keepsSpeed),
    ),
    legend(
      [66, 298],
      [
        ["bold green", `${say("Con las puntas a", "With the tips at")} ${show(tipSpeed)}`],
        [
          "dashed green",
          say(
            "Con el doble de velocidad, e igual potencia en vacío",
            "At twice the speed, with the same power when empty",
          ),
        ],
      ],
    ),
  ];
});

export const inertiaShares = diagram({ height: 290 }, ({ get, show, say, language, results }) => {
  const own = (step: Step): number => (step.thesis && results.attempt(step.thesis)) ?? get(step);
  const large = [motor.drumTube, motor.blades, motor.supports, motor.drumPulley, motor.caps].map((step): Bar => ({
    name: step.label[language],
    words: show(step),
    parts: [
      [own(step), "solid blue"],
      [get(step) - own(step), "solid orange"],
    ],
  }));
  const rest = get(motor.shaft) + get(motor.motorPulley) + get(motor.bearings);
  return [
    bars({ left: 8, top: 2, right: 436, bottom: 246 }, [
      ...large,
      {
        name: say("Eje, rodamientos y polea del motor", "Shaft, bearings and motor pulley"),
        words: show(rest, "kg m^2"),
        parts: [[rest, "solid blue"]],
      },
    ]),
    legend(
      [8, 260],
      [
        ["solid blue", say("Respecto a su propio centro", "About its own centre")],
        ["solid orange", say("Por girar lejos del eje", "From turning away from the axis")],
      ],
    ),
  ];
});

export const powerAgainstRunUp = diagram({ height: 290 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [time, needed, rating] = [get(motor.startTime), get(motor.required), get(choice.power)];
  const power = (t: number): number =>
    ((get(motor.startPower) * time) / t + get(threshing.working)) / get(choice.efficiency);
  const reach = Math.max(1, 1.1 * time);
  const chart = plot(
    scene,
    { left: 56, top: 14, right: 420, bottom: 246 },
    { title: say("Tiempo de arranque", "Run-up time"), unit: "s", domain: [0, reach] },
    {
      title: say("Potencia necesaria", "Power needed"),
      unit: "hp",
      domain: [0, Math.max(2.5 * rating, 1.15 * needed)],
    },
  );
  return [
    chart.axes,
    chart.graph(power, "bold blue", [Math.min(time, 0.04 * reach), chart.x[1]]),
    chart.graph(() => rating, "line pink"),
    label(shifted(chart.at(chart.x[1], rating), -4, -10), `motor: ${show(choice.power)}`, {
      anchor: "end",
      tone: "pink",
    }),
    chart.marker(time, needed, tone(motor.startsInTime)),
    handle(chart.at(time, needed), (point) => [[motor.startTime, chart.at.invert(point)[0]]], tone(motor.startsInTime)),
  ];
});
