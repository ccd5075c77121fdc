import * as belt from "../../machines/manure-spreader/flat-belt.js";
import { fromUnit } from "../../units/index.js";
import { diagram, handle, label, legend, line, plot } from "../kit/index.js";
import { levelBeltDrive } from "../parts/belt-drive.js";
import { keysFigure } from "./parts/key.js";

export const discBeltDrive = diagram({ height: 220, period: 0.6 }, ({ get, show, say, phase }) => [
  levelBeltDrive(
    { left: 16, top: 40, right: 424, bottom: 146 },
    {
      driver: get(belt.driverDiameter),
      driven: get(belt.drivenDiameter),
      centres: get(belt.centreDistance),
      phase,
      tone: "teal",
      words: {
        driver: `${say("Eje de poleas", "Countershaft")}, $d_1$ = ${show(belt.driverDiameter)}`,
        driven: `${say("Disco", "Disc")}, $d_2$ = ${show(belt.drivenDiameter)}`,
        centres: `$C$ = ${show(belt.centreDistance)}`,
        tight: `$F_1$ = ${show(belt.tightTension)}`,
        slack: `$F_2$ = ${show(belt.slackTension)}`,
      },
      onCentres: (centres) => [[belt.centreDistance, centres]],
    },
  ),
  label([220, 206], `$L$ = ${show(belt.length)}, $v$ = ${show(belt.speed)}`, { size: "strong" }),
]);

export const discBeltGrip = diagram({ height: 310 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [width, least, needed] = [get(belt.width), get(belt.leastWidth), get(belt.tensionDifference)];
  const carried = (b: number): number => (needed * b) / least;
  const widest = Math.max(fromUnit(6, "in"), 1.1 * width, 1.1 * least);
  const chart = plot(
    scene,
    { left: 60, top: 14, right: 420, bottom: 226 },
    { title: say("Ancho de la correa", "Belt width"), unit: "in", domain: [0, widest] },
    { title: say("Diferencia de tensiones", "Difference in tension"), unit: "lbf", domain: [0, carried(widest)] },
  );
  return [
    chart.axes,
    chart.graph(carried, "bold teal"),
    line(chart.at(0, needed), chart.at(chart.x[1], needed), `line ${tone(belt.grips)}`),
    line(chart.at(least, 0), chart.at(least, needed), "dashed muted"),
    legend(
      [60, 280],
      [
        [
          "bold teal",
          `${say("La que lleva sin patinar; ahora", "Carried without slipping; now")} ${show(carried(width), "lbf")}`,
        ],
        [
          `line ${tone(belt.grips)}`,
          `${say("La que pide el par de diseño", "Needed for the design torque")}, ${show(belt.tensionDifference)}`,
        ],
      ],
    ),
    handle(chart.at(width, carried(width)), (point) => [[belt.width, chart.at.invert(point)[0]]], tone(belt.grips)),
  ];
});

export const pulleyKey = keysFigure([belt.key]);
