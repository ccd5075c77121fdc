import { bin, max, range } from "d3";
import * as crop from "../../machines/lupin-thresher/crop.js";
import type { Ref } from "../../sheet/index.js";
import {
  bars,
  diagram,
  handle,
  label,
  line,
  plot,
  rectangle,
  shifted,
  type Plot,
  type Scene,
  type Shapes,
} from "../kit/index.js";

/** Bins of one width, each centred on a multiple of it, since many readings are whole numbers. */
function binned(values: readonly number[], width: number): { from: number; to: number; count: number }[] {
  const edges = range(-0.5, Math.max(...values) / width + 1.5).map((step) => step * width * (1 - 1e-9));
  return bin()
    .domain([edges[0] ?? 0, edges.at(-1) ?? 1])
    .thresholds(edges)(values)
    .filter(({ length }) => length > 0)
    .map(({ x0 = 0, x1 = 0, length }) => ({ from: x0, to: x1, count: length }));
}

/** A histogram, and a line to drag at the value that the design uses. */
function histogram(
  { get, show }: Scene,
  chart: Plot,
  bins: ReturnType<typeof binned>,
  used: Ref,
  symbol: string,
): Shapes {
  const [foot, head] = [chart.at(get(used), 0), chart.at(get(used), chart.y[1])];
  const isLeft = head[0] > 300;
  return [
    chart.axes,
    bins.map(({ from, to, count }) => rectangle(chart.at(from, 0), chart.at(to, count), "solid green")),
    line(foot, head, "bold orange"),
    label(shifted(head, isLeft ? -12 : 12, -8), `${symbol} = ${show(used)}`, {
      anchor: isLeft ? "end" : "start",
      tone: "orange",
    }),
    handle(head, (point) => [[used, chart.at.invert(point)[0]]], "orange"),
  ];
}

export const seedHistograms = diagram({ height: 400 }, (scene) => {
  const { get, say } = scene;
  const sides = [
    ["length", crop.seedLength, "$l_s$", say("Largo", "Length")],
    ["width", crop.seedWidth, "$w_s$", say("Ancho", "Width")],
    ["thickness", crop.seedThickness, "$t_s$", say("Espesor", "Thickness")],
  ] as const;
  const reach = Math.max(0.012, ...sides.map(([, ref]) => 1.05 * get(ref)));
  return sides.map(([side, ref, symbol, title], row) => {
    const bins = binned(
      crop.seeds.map((seed) => seed[side]),
      0.0005,
    );
    const top = 22 + 120 * row;
    const chart = plot(
      scene,
      { left: 50, top, right: 424, bottom: top + 80 },
      { title: row === 2 ? say("Medida", "Size") : "", unit: "mm", domain: [0, reach] },
      { title: say("Semillas", "Seeds"), unit: "", domain: [0, max(bins, ({ count }) => count) ?? 1] },
    );
    return [
      histogram(scene, chart, bins, ref, symbol),
      label([56, top + 66], title, { anchor: "start", size: "strong" }),
    ];
  });
});

export const cuttingHistogram = diagram({ height: 290 }, (scene) => {
  const { get, say, show } = scene;
  const force = get(crop.cuttingForce);
  const bins = binned(crop.podCuts, 50);
  const chart = plot(
    scene,
    { left: 50, top: 24, right: 420, bottom: 220 },
    { title: say("Fuerza de corte", "Cutting force"), unit: "N", domain: [0, Math.max(600, force)] },
    { title: say("Atados", "Bundles"), unit: "", domain: [0, 1 + (max(bins, ({ count }) => count) ?? 0)] },
  );
  const above = crop.podCuts.filter((cut) => cut > force).length;
  return [
    histogram(scene, chart, bins, crop.cuttingForce, "$F_c$"),
    crop.podCuts.map((cut) => line(chart.at(cut, 0), shifted(chart.at(cut, 0), 0, -8), "thin green")),
    label(
      [230, 276],
      say(
        `${above} de ${crop.podCuts.length} lecturas la superan; la mayor es ${show(crop.strongestCut)}`,
        `${above} of ${crop.podCuts.length} readings exceed it; the largest is ${show(crop.strongestCut)}`,
      ),
      { size: "small" },
    ),
  ];
});

export const threshingRates = diagram({ height: 96 }, ({ get, show, language }) =>
  bars(
    { left: 8, top: 4, right: 436, bottom: 94 },
    [crop.manualRate, crop.machineRate].map((ref) => ({
      name: ref.label[language],
      words: show(ref),
      parts: [[get(ref), "solid green"]],
    })),
  ),
);
