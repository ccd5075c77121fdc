import { range } from "d3";
import {
  safetyFactor,
  type Criterion,
  type FatigueStrengths,
  type WorkingPoint,
} from "../../elements/fatigue-criteria.js";
import type { Unit } from "../../units/index.js";
import type { Box, Plot, Point, Scene, Shapes, Style, Tone } from "../kit/index.js";
import { circle, clipped, label, line, plot, polygon, polyline, shifted } from "../kit/index.js";

// Alternating against mean stress: the criteria's limits, the working point and its load line.

export interface GoodmanOptions {
  /** It needs about 52 to its left and 38 below. */
  readonly box: Box;
  readonly strengths: FatigueStrengths;
  readonly point: WorkingPoint;
  /** The criterion that decides; Goodman unless given. */
  readonly criterion?: Criterion;
  /** Drawn more lightly; the yield line unless given. */
  readonly others?: readonly Criterion[];
  /** Shades the stresses that reach this safety factor. */
  readonly wanted?: number;
  readonly unit?: Unit<"stress">;
  /** The colour of the working point. */
  readonly tone?: Tone;
}

export interface GoodmanPlot {
  readonly shapes: Shapes;
  readonly chart: Plot;
  /** For `legend`. */
  readonly key: readonly (readonly [Style, string])[];
}

const looks = {
  goodman: ["blue", "Goodman", "Goodman"],
  soderberg: ["teal", "Soderberg", "Soderberg"],
  gerber: ["orange", "Gerber", "Gerber"],
  elliptic: ["purple", "Elipse ASME", "ASME ellipse"],
  yield: ["muted", "Fluencia", "Yield"],
} as const;

export function goodmanPlot(scene: Scene, options: GoodmanOptions): GoodmanPlot {
  const {
    box,
    strengths,
    point,
    criterion = "goodman",
    others = ["yield"],
    wanted,
    unit = "MPa",
    tone = "ink",
  } = options;
  const { say, show } = scene;
  const { Se, Sy, Sut } = strengths;
  const chart = plot(
    scene,
    box,
    { title: say("Esfuerzo medio", "Mean stress"), unit, domain: [0, 1.04 * Math.max(Sut, point.sm)] },
    { title: say("Esfuerzo alternante", "Alternating stress"), unit, domain: [0, Math.max(1.25 * Se, 1.1 * point.sa)] },
  );
  /** Where the ray through a point meets a criterion, with a margin of `factor`. */
  const reach = (name: Criterion, { sa, sm }: WorkingPoint, factor = 1): Point => {
    const scale = safetyFactor(name, { sa, sm }, strengths) / factor;
    return chart.at(scale * sm, scale * sa);
  };
  const limit = (name: Criterion, factor?: number): Point[] =>
    range(33).map((step) => reach(name, { sa: Se * (1 - step / 32), sm: (Sut * step) / 32 }, factor));
  const styleOf = (name: Criterion): Style =>
    `${name === criterion ? "bold" : name === "yield" ? "dashed" : "line"} ${looks[name][0]}`;
  const names = [criterion, ...others.filter((name) => name !== criterion)];
  const [origin, working, failure] = [chart.at(0, 0), chart.at(point.sm, point.sa), reach(criterion, point)];
  const small = { size: "small", anchor: "start" } as const;
  const key = names.map((name): [Style, string] => [styleOf(name), say(looks[name][1], looks[name][2])]);
  if (wanted !== undefined) key.push(["wash pass", `${say("Factor", "Factor")} ≥ ${show(wanted, "")}`]);

  return {
    chart,
    key,
    shapes: [
      chart.axes,
      clipped(box, [
        wanted !== undefined && polygon([origin, ...limit(criterion, wanted)], "wash pass"),
        names.map((name) => polyline(limit(name), styleOf(name))),
        line(origin, failure, "thin"),
      ]),
      [chart.at(0, Se), chart.at(Sy, 0), chart.at(Sut, 0)].map((strength) => circle(strength, 2.2, "fill")),
      label(shifted(chart.at(0, Se), 5, -11), "$S_e$", small),
      Sy < 0.93 * Sut && label(shifted(chart.at(Sy, 0), 4, -12), "$S_y$", small),
      label(shifted(chart.at(Sut, 0), -2, -12), "$S_{ut}$", small),
      failure[1] >= box.top && circle(failure, 3.5, "blank"),
      circle(working, 5, `fill ${tone}`),
    ],
  };
}
