import * as spring from "../../machines/silage-press/spring.js";
import type { Shapes } from "../kit/index.js";
import { arrow, diagram, dimension, ground, label, line, shifted } from "../kit/index.js";
import { coilSpring } from "../parts/coil-spring.js";
import { wireChart, wireChartHeight } from "../parts/wire-chart.js";

export const springLengths = diagram({ height: 330 }, ({ get, show, say, tone }) => {
  const free = get(spring.freeLength);
  const scale = Math.min(400 / Math.max(free, 0.34), 64 / get(spring.outsideDiameter));
  const radius = (scale * get(spring.outsideDiameter)) / 2;
  const wall = 18;
  const endOf = (length: number): number => wall + scale * length;

  const pressedTo = (y: number, length: number, words: string): Shapes => [
    ground([wall, y - radius - 4], [wall, y + radius + 4]),
    coilSpring({
      from: [wall, y],
      to: [endOf(length), y],
      meanDiameter: scale * get(spring.meanDiameter),
      wireDiameter: scale * get(spring.wireDiameter),
      totalCoils: get(spring.totalCoils),
      rod: 0.6 * scale * get(spring.insideDiameter),
    }),
    line([endOf(length), y - radius - 4], [endOf(length), y + radius + 4], "bold"),
    dimension([wall, y - radius], [endOf(length), y - radius], 14, words),
  ];

  const working = [endOf(get(spring.compressedLength)), 178] as const;
  const solid = endOf(get(spring.solidLength));
  return [
    pressedTo(70, free, `${say("Libre", "Free")}: $L_0$ = ${show(spring.freeLength)}`),
    pressedTo(178, get(spring.compressedLength), `$L_y$ = ${show(spring.compressedLength)}`),
    line([endOf(free), 70 + radius], [endOf(free), 178 - radius], "thin muted"),
    dimension(shifted(working, 0, -radius), [endOf(free), 178 - radius], 14, `$y$ = ${show(spring.stroke)}`),
    arrow(shifted(working, 56, 0), shifted(working, 3, 0), tone(spring.holds)),
    label(shifted(working, 62, 0), `$F_r$ = ${show(spring.force)}`, { anchor: "start", tone: tone(spring.holds) }),
    label(shifted(working, 12, 22), `${say("fluye desde", "yields from")} ${show(spring.yieldForce)}`, {
      anchor: "start",
      size: "small",
      tone: "muted",
    }),
    pressedTo(286, get(spring.solidLength), `$L_s$ = ${show(spring.solidLength)}`),
    label(
      [solid + 12, 278],
      say(`Cerrado: ${show(spring.totalCoils)} espiras`, `Solid: ${show(spring.totalCoils)} coils`),
      { anchor: "start" },
    ),
    label([solid + 12, 296], `$d$ = ${show(spring.wireDiameter)}, $D$ = ${show(spring.meanDiameter)}`, {
      anchor: "start",
    }),
  ];
});

export const springStress = diagram({ height: wireChartHeight }, (scene) => {
  const { get, tone } = scene;
  const duty = {
    material: get(spring.material).key,
    force: get(spring.force),
    index: get(spring.index),
    yieldRatio: get(spring.yieldRatio),
  };
  return wireChart(
    scene,
    { ...duty, table: "norton", stressFactor: "direct" },
    spring.wireDiameter,
    tone(spring.holds),
  );
});
