import { range } from "d3";
import { advancePerStroke, coverage, sweptIntervals } from "../../elements/cutter-bar.js";
import { crankAngleAt, motionAt } from "../../elements/slider-crank-turn.js";
import { stroke } from "../../machines/mower-conditioner/crank-geometry.js";
import { groundSpeed } from "../../machines/mower-conditioner/crop.js";
import * as field from "../../machines/mower-conditioner/field-capacity.js";
import { runningSpeed } from "../../machines/mower-conditioner/knife-kinematics.js";
import { quantity } from "../../units/index.js";
import type { Style } from "../kit/index.js";
import {
  arrow,
  clipped,
  diagram,
  dimension,
  element,
  handle,
  label,
  legend,
  line,
  plot,
  polygon,
  polyline,
  rectangle,
  shifted,
  toScale,
} from "../kit/index.js";

export const knifePath = diagram({ height: 330, period: 6 }, ({ get, show, say, tone, phase }) => {
  const [knife, width] = [get(field.knife), get(stroke)];
  const { advance, base, height } = knife;
  const box = { left: 40, top: 8, right: 250, bottom: 296 };
  const depth = Math.max(0.22, 2.2 * width);
  const at = toScale([0, width], [0, depth], box);
  const strip = { ...box, left: at(0, 0)[0], right: at(width, 0)[0] };
  const across = range(17).map((step) => (width * step) / 16);
  const swept = across.map((u) => sweptIntervals(knife, u));
  const first = -Math.ceil(height / (2 * advance)) - 1;
  // At a crawl the strokes are too many to draw, and they overlap everywhere.
  const cycles = range(first, Math.ceil(depth / (2 * advance)) + 1);
  const bands = (style: Style): ReturnType<typeof polygon>[] =>
    cycles.length > 30
      ? [rectangle(at(0, 0), at(width, depth), style), rectangle(at(0, 0), at(width, depth), style)]
      : cycles.flatMap((cycle) =>
          ([0, 1] as const).map((way) => {
            const edge = (end: 0 | 1): ReturnType<typeof at>[] =>
              across.map((u, index) => at(u, 2 * advance * cycle + (swept[index]?.[way][end] ?? 0)));
            return polygon([...edge(0), ...edge(1).reverse()], style);
          }),
        );
  const turns = Math.max(1, Math.min(4, Math.floor((depth - height) / (2 * advance))));
  const place = (beta: number): readonly [number, number] => [
    motionAt({ ...knife, omega: 1 }, beta).travel,
    (advance * beta) / Math.PI,
  ];
  const [x, y] = place(2 * Math.PI * turns * phase);
  const start = (advance * crankAngleAt(knife, 0)) / Math.PI + 2 * advance * (turns > 1 ? 1 : 0.1);
  const notes = { anchor: "start" } as const;
  return [
    clipped(strip, [
      rectangle(at(0, 0), at(width, depth), "fill fail"),
      element("g", { "stroke-opacity": 0 }, bands("blank")),
      bands("wash green"),
    ]),
    [0, width].map((finger) => line(at(finger, 0), at(finger, depth), "bold muted")),
    clipped(box, [
      polyline(
        range(turns * 32 + 1).map((step) => at(...place((step * Math.PI) / 16))),
        "dashed ink",
      ),
      polygon([at(x - base / 2, y), at(x, y + height), at(x + base / 2, y)], "bold teal"),
    ]),
    dimension(at(0, 0), at(width, 0), -12, `$S$ = ${show(stroke)}`),
    start + 2 * advance < depth &&
      dimension(at(0, start), at(0, start + 2 * advance), 58, `2$a$ = ${show(2 * advance, "mm")}`),
    arrow([272, 62], [272, 14]),
    label([284, 28], `$V$ = ${show(groundSpeed)}`, notes),
    label([284, 48], `$ω$ = ${show(runningSpeed)}`, notes),
    label([262, 92], `$k_r$ = ${show(field.realRatio)}`, { ...notes, tone: tone(field.advanceSuits) }),
    legend(
      [258, 130],
      [
        ["fill fail", `${say("Sin recorrer", "Missed")}: ${show(field.missed)}`],
        ["wash green", say("Una pasada", "Swept once")],
        ["wash green", `${say("Dos o más", "Twice or more")}: ${show(field.repeated)}`],
        ["bold muted", say("Eje de un dedo", "A finger's axis")],
        ["dashed ink", say("Trayectoria de la cuchilla", "Path of the section")],
      ],
    ),
    [0, 1].map(() => rectangle([261, 159], [275, 169], "wash green")),
  ];
});

export const coverageAgainstSpeed = diagram({ height: 220 }, (scene) => {
  const { get, say } = scene;
  const [knife, omega] = [get(field.knife), get(runningSpeed)];
  const fastest = quantity("10 km/h");
  const chart = plot(
    scene,
    { left: 56, top: 10, right: 426, bottom: 140 },
    { title: say("Velocidad de avance", "Ground speed"), unit: "km/h", domain: [0, fastest], exact: true },
    { title: say("Terreno", "Ground"), unit: "%", domain: [0, 1] },
  );
  const samples = range(1, 31).map((step) => {
    const v = (fastest * step) / 30;
    return { v, ...coverage({ ...knife, advance: advancePerStroke({ v, omega }) }, 16) };
  });
  const speedFor = (ratio: number): number => Math.min(fastest, (get(groundSpeed) * ratio) / get(field.realRatio));
  const here = chart.at(get(groundSpeed), get(field.repeated));
  return [
    rectangle(
      chart.at(speedFor(get(field.advanceRatioMin)), 0),
      chart.at(speedFor(get(field.advanceRatioMax)), 1),
      "wash muted",
    ),
    chart.axes,
    polyline(
      samples.map(({ v, repeated }) => chart.at(v, repeated)),
      "bold green",
    ),
    polyline(
      samples.map(({ v, missed }) => chart.at(v, missed)),
      "bold fail",
    ),
    line(here, [here[0], 140], "dashed muted"),
    handle(here, (point) => [[groundSpeed, chart.at.invert(point)[0]]], "green"),
    legend(
      [56, 192],
      [
        ["bold green", say("Recorrido dos veces o más", "Swept twice or more")],
        ["bold fail", say("Sin recorrer", "Missed")],
      ],
    ),
    legend(shifted([56, 192], 210, 0), [["wash muted", say("Avance recomendado", "Advised advance")]]),
  ];
});
