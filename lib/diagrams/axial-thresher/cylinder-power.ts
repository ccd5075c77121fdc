import { concaveDiameter } from "../../machines/axial-thresher/concave-and-bars.js";
import * as cylinder from "../../machines/axial-thresher/cylinder-power.js";
import { fromUnit } from "../../units/index.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  handle,
  label,
  legend,
  plot,
  polar,
  rectangle,
  shifted,
  turningArrow,
} from "../kit/index.js";
import { cylinderInConcave } from "./wedge.js";

export const cylinderSection = diagram({ height: 330, period: 0.9 }, (scene) => {
  const { get, show, say, tone } = scene;
  const centre = [220, 150] as const;
  const scale = 215 / Math.max(0.6, get(concaveDiameter), get(cylinder.barCircleDiameter));
  const { shapes, on, angleAt } = cylinderInConcave(scene, centre, scale, get(cylinder.barHeight));
  const radius = (scale * get(cylinder.barCircleDiameter)) / 2;
  const [inlet, outlet] = [on(0, -6), on(1, -2)];
  const [fed, thrown] = [
    shifted(inlet, -70, 6),
    polar(outlet, 30 + 3 * Math.min(20, get(cylinder.barSpeed)), angleAt(1) + Math.PI / 2),
  ];
  return [
    shapes,
    circle(centre, radius, "dashed"),
    turningArrow(centre, 34, 0.3, 2.8, "orange"),
    dimension(
      shifted(centre, -radius, 0),
      shifted(centre, radius, 0),
      122,
      `$D$ = ${show(cylinder.barCircleDiameter)}`,
    ),
    arrow(fed, inlet, "green"),
    label([8, fed[1] - 16], `$q$ = ${show(cylinder.feedRate)}`, { anchor: "start", tone: "green" }),
    label([8, fed[1] + 16], say("del acarreador", "from the feeder"), {
      anchor: "start",
      size: "small",
      tone: "muted",
    }),
    arrow(outlet, thrown, "green"),
    label([434, outlet[1] + 6], `$v$ = ${show(cylinder.barSpeed)}`, { anchor: "end", tone: tone(cylinder.gentle) }),
    label([434, outlet[1] + 24], say("al rotor", "to the rotor"), { anchor: "end", size: "small", tone: "muted" }),
    label([220, 316], `$n$ = ${show(cylinder.speed)}, $N_s$ = ${show(cylinder.totalPower)}`, { size: "strong" }),
  ];
});

export const cylinderPowerCurve = diagram({ height: 330 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [n, total] = [get(cylinder.speed), get(cylinder.totalPower)];
  // The chain's pull is held as it is, so the bearings' torque is constant.
  const idle = (speed: number): number =>
    get(cylinder.windagePower) * (speed / n) ** 3 + get(cylinder.frictionPower) * (speed / n);
  const working = (speed: number): number => idle(speed) + get(cylinder.threshingPower) * (speed / n) ** 2;
  const fastest = cylinder.speed.range.max;
  const chart = plot(
    scene,
    { left: 56, top: 14, right: 420, bottom: 226 },
    { title: say("Velocidad del cilindro", "Cylinder speed"), unit: "rpm", domain: [0, fastest], exact: true },
    { title: say("Potencia", "Power"), unit: "CV", domain: [0, Math.max(fromUnit(60, "CV"), total)] },
  );
  const limit = Math.min(fastest, (n * get(cylinder.mostTipSpeed)) / get(cylinder.barSpeed));
  return [
    rectangle(chart.at(limit, 0), chart.at(fastest, chart.y[1]), "wash fail"),
    chart.axes,
    chart.graph(idle, "bold blue"),
    chart.graph(working, "bold orange"),
    chart.marker(n, total),
    legend(
      [56, 282],
      [
        ["bold orange", `${say("Trillando", "Threshing")} ${show(cylinder.feedRate)}: ${show(cylinder.totalPower)}`],
        ["bold blue", `${say("En vacío", "Empty")}: ${show(cylinder.idlePower)}`],
        ["wash fail", `${say("Más rápido que", "Faster than")} ${show(cylinder.mostTipSpeed)}`],
      ],
    ),
    handle(chart.at(n, total), (to) => [[cylinder.speed, chart.at.invert(to)[0]]], tone(cylinder.gentle)),
  ];
});
