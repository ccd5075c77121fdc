import { specMass } from "../../machines/mower-conditioner/concept.js";
import * as lift from "../../machines/mower-conditioner/hydraulics.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  ground,
  handle,
  label,
  line,
  plot,
  rectangle,
  shifted,
  toScale,
} from "../kit/index.js";

export const liftingRam = diagram({ height: 150, period: 6 }, ({ get, show, say, tone, phase }) => {
  const [stroke, radius] = [get(lift.stroke), get(lift.ramDiameter) / 2];
  const at = toScale([0, Math.max(0.72, 2 * stroke + 0.1)], [-0.05, 0.05], {
    left: 20,
    top: 40,
    right: 380,
    bottom: 100,
  });
  const [barrel, out] = [stroke + 0.05, (stroke * (1 - Math.cos(2 * Math.PI * phase))) / 2];
  const tip = at(out + barrel + 0.03, 0);
  const port = at(0.02, radius + 0.014);
  return [
    ground(shifted(at(-0.006, 0), 0, -32), shifted(at(-0.006, 0), 0, 32)),
    rectangle(at(-0.006, -radius - 0.014), at(barrel, radius + 0.014), "hatch"),
    rectangle(at(0, -radius - 0.006), at(barrel - 0.02, radius + 0.006), "solid blue"),
    rectangle(at(out + 0.008, -radius), at(out + barrel + 0.03, radius), "solid muted"),
    circle(tip, at.size(radius) + 3, "blank"),
    arrow(shifted(tip, 56, 0), shifted(tip, at.size(radius) + 4, 0), "orange"),
    arrow(shifted(port, 0, -26), port, "blue"),
    label(shifted(port, 10, -20), `$p$ = ${show(lift.pressure)}`, { anchor: "start", tone: tone(lift.lifts) }),
    label(shifted(tip, 30, -22), `$F$ = ${show(lift.liftForce)}`, { tone: "orange" }),
    label([20, 124], `${say("Vástago", "Ram")} ⌀ ${show(lift.ramDiameter)}`, { anchor: "start" }),
    dimension(at(barrel + 0.03, -radius), at(barrel + 0.03 + stroke, -radius), -32, `$s$ = ${show(lift.stroke)}`),
  ];
});

export const pressureAgainstMass = diagram({ height: 250 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [mass, pressure, rated] = [get(lift.liftedMass), get(lift.pressure), get(lift.ratedPressure)];
  const chart = plot(
    scene,
    { left: 60, top: 12, right: 424, bottom: 206 },
    { title: say("Masa", "Mass"), unit: "t", domain: [0, Math.max(1400, 1.2 * mass, 1.2 * get(specMass))] },
    {
      title: say("Presión", "Pressure"),
      unit: "bar",
      domain: [0, 1.2 * Math.max(rated, pressure, get(lift.specPressure))],
    },
  );
  const sheetPoint = chart.at(get(specMass), get(lift.specPressure));
  return [
    chart.axes,
    line(chart.at(0, rated), chart.at(chart.x[1], rated), "dashed fail"),
    label(
      shifted(chart.at(0, rated), 6, -10),
      `${say("Presión de trabajo", "Working pressure")}, ${show(lift.ratedPressure)}`,
      { anchor: "start", size: "small", tone: "fail" },
    ),
    chart.graph((m) => (pressure * m) / mass, "bold blue"),
    circle(sheetPoint, 4.5, `fill ${tone(lift.liftsSpec)}`),
    label(shifted(sheetPoint, 6, 14), say("Ficha", "Data sheet"), { anchor: "start", size: "small" }),
    chart.marker(mass, pressure, tone(lift.lifts)),
    handle(chart.at(mass, pressure), (point) => [[lift.liftedMass, chart.at.invert(point)[0]]], "blue"),
  ];
});
