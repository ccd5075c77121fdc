import { roundModulus } from "../../elements/section.js";
import * as shaft from "../../methods/shaft-fatigue.js";
import type { Drag } from "../kit/index.js";
import { diagram, handle, label, leader, legend, line, plot, shifted, toScale, turningArrow } from "../kit/index.js";
import { goodmanPlot } from "../parts/goodman.js";
import { diameterMark, neededOutline, steppedShaft } from "../parts/stepped-shaft.js";

const names = ["goodman", "soderberg", "gerber", "elliptic", "yield"] as const;

export const fatigueCriteria = diagram({ height: 376 }, (scene) => {
  const { get, show, tone } = scene;
  const point = { sa: get(shaft.sa), sm: get(shaft.sm) };
  const strengths = { Se: get(shaft.Se), Sy: get(shaft.Sy), Sut: get(shaft.Sut) };
  const criterion = get(shaft.criterion).key;
  const { shapes, chart, key } = goodmanPlot(scene, {
    box: { left: 54, top: 12, right: 424, bottom: 270 },
    strengths,
    point,
    criterion,
    others: names,
    wanted: get(shaft.wanted),
    unit: "ksi",
    tone: tone(shaft.endures),
  });
  const reached = { ...shaft.factors, yield: shaft.yieldFactor };
  const order = [criterion, ...names.filter((name) => name !== criterion)];
  const entries = key.map(([style, words], row) => {
    const name = order[row];
    return [style, name ? `${words}: ${show(reached[name])}` : words] as const;
  });
  // The two loads that a turning shaft usually has move; the other two keep their share of each stress.
  const drag: Drag = (to) => {
    const [sm, sa] = chart.at.invert(to);
    const [Kf, Kfs] = [get(shaft.Kf), (Math.sqrt(3) / 2) * get(shaft.Kfs)];
    const rest = (stress: number, other: number): number =>
      Math.sqrt(
        Math.max(
          0,
          (Math.max(stress, 0.002 * strengths.Se) * roundModulus({ d: get(shaft.diameter) })) ** 2 - other ** 2,
        ),
      );
    return [
      [shaft.Ma, rest(sa, Kfs * get(shaft.Ta)) / Kf],
      [shaft.Tm, rest(sm, Kf * get(shaft.Mm)) / Kfs],
    ];
  };
  return [
    shapes,
    legend([54, 328], entries.slice(0, 3)),
    legend([244, 328], entries.slice(3)),
    handle(chart.at(point.sm, point.sa), drag, tone(shaft.endures)),
  ];
});

export const shaftShoulder = diagram({ height: 270 }, ({ get, show, say, tone }) => {
  const [d, needed] = [get(shaft.diameter), get(shaft.needed)];
  const half = Math.max(0.034, 0.65 * d, 0.55 * needed);
  const at = toScale([-1.7 * half, 1.1 * half], [-half, half], { left: 70, top: 34, right: 400, bottom: 222 });
  const [end, verdict] = [at(-1.7 * half, 0), tone(shaft.endures)];
  return [
    steppedShaft(at, [
      { from: -1.7 * half, to: 0, diameter: d },
      { from: 0, to: 1.1 * half, diameter: 1.25 * d },
    ]),
    neededOutline(at, { from: -1.7 * half, to: 0, diameter: needed }, verdict),
    diameterMark(at, -0.8 * half, d, show(shaft.diameter)),
    leader(at(0, d / 2), [270, 16], `$K_f$ = ${show(shaft.Kf)}, $K_{fs}$ = ${show(shaft.Kfs)}`),
    turningArrow(shifted(end, 10, 0), 44, 4, 2.28, "orange"),
    label(shifted(end, -48, 0), "$M$", { tone: "orange" }),
    turningArrow(shifted(at(1.1 * half, 0), 26, 0), 15, -2.4, 2.4, "blue"),
    label(shifted(at(1.1 * half, 0), 26, -28), "$T$", { tone: "blue" }),
    label(
      [220, 252],
      `${say("Tiene", "Has")} ${show(shaft.diameter)}, ${say("necesita", "needs")} ${show(shaft.needed)}`,
      { tone: verdict, size: "strong" },
    ),
    handle(at(-1.3 * half, d / 2), (point) => [[shaft.diameter, 2 * at.invert(point)[1]]], "purple"),
  ];
});

export const stressCycle = diagram({ height: 210 }, (scene) => {
  const { get, show, say } = scene;
  const [sa, sm] = [get(shaft.sa), get(shaft.sm)];
  const chart = plot(
    scene,
    { left: 54, top: 12, right: 424, bottom: 150 },
    { title: say("Vueltas", "Turns"), unit: "", domain: [0, 3], ticks: 3 },
    { title: say("Esfuerzo", "Stress"), unit: "ksi", domain: [Math.min(0, sm - sa), sm + sa] },
  );
  return [
    chart.axes,
    line(chart.at(0, sm), chart.at(3, sm), "dashed blue"),
    chart.graph((turns) => sm + sa * Math.sin(2 * Math.PI * turns), "bold orange"),
    legend([54, 198], [["dashed blue", `${say("Medio", "Mean")}: ${show(shaft.sm)}`]]),
    legend([244, 198], [["bold orange", `${say("Amplitud", "Amplitude")}: ${show(shaft.sa)}`]]),
  ];
});
