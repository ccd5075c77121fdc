import { hydraulicOils } from "../../elements/catalogues/hydraulic-oils.js";
import { viscosityAt, warmingTemperature } from "../../elements/oil-cooler.js";
import * as cooler from "../../methods/oil-cooler.js";
import { quantity } from "../../units/index.js";
import { arrow, diagram, dimension, handle, label, legend, plot, shifted, type Shapes } from "../kit/index.js";

const box = { left: 62, top: 14, right: 420, bottom: 230 };

export const warmUp = diagram({ height: 330 }, (scene) => {
  const { get, show, say } = scene;
  const [T0, Ts, tau, limit] = [get(cooler.ambient), get(cooler.steady), get(cooler.timeConstant), get(cooler.limit)];
  const [heat, U] = [get(cooler.heat), get(cooler.coefficient)];
  const tank = get(cooler.tankCoefficient) * get(cooler.tankArea);
  const chart = plot(
    scene,
    box,
    { title: say("Tiempo de trabajo", "Time at work"), unit: "min", domain: [0, Math.max(1200, 4 * tau)] },
    { title: say("Aceite", "Oil"), unit: "degC", domain: [Math.min(T0, limit), Math.max(limit + 30, Ts)] },
  );
  const warming = (steady: number) => (t: number) =>
    warmingTemperature({ Ts: steady, T0, t: Math.max(0, t), tau: (tau * (steady - T0)) / (Ts - T0) });
  return [
    chart.axes,
    chart.graph(() => limit, "dashed fail"),
    chart.graph(warming(T0 + heat / tank), "line muted"),
    chart.graph(warming(Ts), "bold orange"),
    legend(
      [62, 282],
      [
        ["bold orange", `${say("Con enfriador de", "With a cooler of")} ${show(cooler.area)}: ${show(cooler.steady)}`],
        ["line muted", say("Solo con el depósito", "With the tank alone")],
        ["dashed fail", `${say("Límite", "Limit")}: ${show(cooler.limit)}`],
      ],
    ),
    handle(
      chart.at(chart.x[1], Ts),
      (to) => [[cooler.area, (heat / Math.max(1, chart.at.invert(to)[1] - T0) - tank) / U]],
      "orange",
    ),
  ];
});

export const counterflow = diagram({ height: 300 }, (scene) => {
  const { get, show, say } = scene;
  const [oilIn, oilOut, airIn, airOut] = [
    get(cooler.limit),
    get(cooler.oilOut),
    get(cooler.ambient),
    get(cooler.airOut),
  ];
  const mean = show(cooler.meanDifference);
  const chart = plot(
    scene,
    box,
    { title: say("Superficie recorrida por el aceite", "Surface passed by the oil"), unit: "%", domain: [0, 1] },
    { title: say("Temperatura", "Temperature"), unit: "degC", domain: [airIn - 8, oilIn + 8] },
  );
  // The difference between the streams changes exponentially, and each stream follows the heat passed so far.
  const growth = Math.log((oilOut - airIn) / (oilIn - airOut)) || 1e-9;
  const stream = (start: number, end: number) => (x: number) =>
    start + ((end - start) * Math.expm1(growth * x)) / Math.expm1(growth);
  const [oil, air] = [stream(oilIn, oilOut), stream(airOut, airIn)];
  const gap = (x: number, end: number, offset: number): Shapes =>
    dimension(chart.at(x, air(x)), chart.at(x, oil(x)), offset, show(end, "K"));
  return [
    chart.axes,
    chart.graph(oil, "bold orange"),
    chart.graph(air, "bold blue"),
    arrow(chart.at(0.45, oil(0.45)), chart.at(0.55, oil(0.55)), "orange"),
    arrow(chart.at(0.55, air(0.55)), chart.at(0.45, air(0.45)), "blue"),
    label(shifted(chart.at(0.5, oil(0.5)), 0, -16), say("aceite", "oil"), { tone: "orange" }),
    label(shifted(chart.at(0.5, air(0.5)), 0, 16), say("aire", "air"), { tone: "blue" }),
    gap(0, oilIn - airOut, -12),
    gap(1, oilOut - airIn, 12),
    label([240, 286], `$ΔT_m$ = ${mean}`, { size: "strong" }),
  ];
});

export const viscosityChart = diagram({ height: 315 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [oil, limit, viscosity] = [get(cooler.oil), get(cooler.limit), get(cooler.viscosity)];
  const span = [quantity("20 degC"), quantity("120 degC")] as const;
  const chart = plot(
    scene,
    box,
    { title: say("Temperatura", "Temperature"), unit: "degC", domain: span, exact: true },
    {
      title: say("Viscosidad", "Viscosity"),
      unit: "mm^2/s",
      domain: [quantity("1 cSt"), quantity("1000 cSt")],
      log: true,
      exact: true,
      ticks: 4,
    },
  );
  return [
    chart.axes,
    hydraulicOils.map((each) => chart.graph((T) => viscosityAt(each, T), "thin muted", span)),
    chart.graph((T) => viscosityAt(oil, T), "bold orange", span),
    chart.graph(() => get(cooler.leastViscosity), "dashed fail"),
    chart.marker(limit, viscosity),
    legend(
      [62, 282],
      [
        ["bold orange", `${oil.name}: ${show(cooler.viscosity)}`],
        ["dashed fail", `${say("Mínimo", "Least")}: ${show(cooler.leastViscosity)}`],
      ],
    ),
    handle(chart.at(limit, viscosity), (to) => [[cooler.limit, chart.at.invert(to)[0]]], tone(cooler.lubricates)),
  ];
});
