import { range } from "d3";
import { cuttingPower } from "../../elements/cutter-bar.js";
import { motionAt } from "../../elements/slider-crank-turn.js";
import { stroke, targetStroke } from "../../machines/mower-conditioner/crank-geometry.js";
import { stemDiameter } from "../../machines/mower-conditioner/crop.js";
import * as cutting from "../../machines/mower-conditioner/cutting-power.js";
import { knife } from "../../machines/mower-conditioner/field-capacity.js";
import * as kinematics from "../../machines/mower-conditioner/knife-kinematics.js";
import {
  arrow,
  circle,
  clipped,
  diagram,
  dimension,
  label,
  plot,
  polygon,
  rectangle,
  shifted,
  toScale,
} from "../kit/index.js";

export const cutterBar = diagram({ height: 200, period: 3 }, ({ get, show, say, phase }) => {
  const [pitch, moving, stem] = [get(targetStroke), get(knife), get(stemDiameter)];
  const box = { left: 0, top: 34, right: 440, bottom: 160 };
  const at = toScale([-0.19, 0.19], [-0.018, 0.09], box);
  const { travel, speed } = motionAt({ ...moving, omega: 1 }, 2 * Math.PI * phase + 1);
  const [way, height] = [speed < 0 ? -1 : 1, moving.height];
  const places = range(-5, 6).map((index) => index * pitch);
  // A stem stands against each finger until the edge that approaches it has passed.
  const room = way > 0 ? get(stroke) - travel : travel;
  const standing = room > 0.011 + pitch / 4;
  return [
    clipped(box, [
      places.map((x) =>
        polygon(
          [at(x - 0.012, -0.016), at(x - 0.011, 0.055), at(x, 0.09), at(x + 0.011, 0.055), at(x + 0.012, -0.016)],
          "solid muted",
        ),
      ),
      standing &&
        places.map((x) => circle(at(x - way * (0.011 + stem / 2), height / 2), at.size(stem / 2), "solid green")),
      rectangle(at(-0.3, 0), at(0.3, -0.012), "solid teal"),
      places.map((x) =>
        polygon([at(x + travel - pitch / 2, 0), at(x + travel, height), at(x + travel + pitch / 2, 0)], "solid teal"),
      ),
    ]),
    dimension(at(-pitch, 0.09), at(0, 0.09), 10, `$p$ = ${show(targetStroke)}`),
    label([432, 14], `${say("Tallo", "Stem")}, ${show(stemDiameter)}`, { anchor: "end", tone: "green" }),
    arrow([50 - 28 * way, 180], [50 + 28 * way, 180], "teal"),
    label(
      [92, 180],
      `${show(cutting.activeSections)} × ${show(cutting.forcePerSection)} = ${show(get(cutting.activeSections) * get(cutting.forcePerSection), "kN")} ${say("contra el movimiento", "against the motion")}`,
      { anchor: "start" },
    ),
  ];
});

export const powerAgainstSpeed = diagram({ height: 250 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [v, P] = [get(kinematics.peakSpeedSi), get(cutting.power)];
  const [low, high] = [get(kinematics.knifeSpeedMin), get(kinematics.knifeSpeedMax)];
  const chart = plot(
    scene,
    { left: 56, top: 12, right: 426, bottom: 206 },
    {
      title: say("Velocidad máxima de la cuchilla", "Peak speed of the knife"),
      unit: "m/s",
      domain: [0, Math.max(5, high, 1.1 * v)],
    },
    { title: say("Potencia", "Power"), unit: "kW", domain: [0, Math.max(12e3, 1.2 * P)] },
  );
  return [
    rectangle(chart.at(low, 0), chart.at(high, chart.y[1]), "wash green"),
    chart.axes,
    label(shifted(chart.at((low + high) / 2, chart.y[1]), 0, 12), say("Recomendado", "Advised"), {
      size: "small",
      tone: "green",
    }),
    chart.graph(
      (speed) => cuttingPower({ v: speed, N: get(cutting.activeSections), F: get(cutting.forcePerSection) }),
      "bold teal",
    ),
    chart.marker(v, P, tone(kinematics.slowEnough)),
    label(shifted(chart.at(v, P), -8, -12), show(cutting.power), { anchor: "end", tone: "teal" }),
  ];
});
