import { sceneOf } from "../../../../lib/diagrams/kit/diagram.js";
import type { Point, Shape, Shapes, Style } from "../../../../lib/diagrams/kit/index.js";
import {
  circle,
  clipped,
  flatten,
  label,
  labelWidth,
  line,
  plot,
  polyline,
  rectangle,
} from "../../../../lib/diagrams/kit/index.js";
import type { View } from "../../../../lib/document/live/view.js";
import type { Language } from "../../../../lib/units/index.js";
import { allowed, isLogarithmic, type Span, type Target, type Variable } from "../../../../lib/what-if/span.js";
import { merged, type Failure, type Sample } from "../../../../lib/what-if/sweep.js";
import type { Variant } from "../../../../lib/what-if/variant.js";

export const chartSize = { width: 380, height: 270 } as const;
const box = { left: 58, top: 24, right: 364, bottom: 230 } as const;

export interface Swept {
  readonly input: Variable;
  readonly target: Target;
  readonly span: Span;
  readonly samples: readonly Sample[];
  readonly pinned: readonly Sample[];
  readonly failures: readonly Failure[];
  /** Where the result cannot be worked out. */
  readonly gaps: readonly Span[];
}

export interface Chart {
  readonly shapes: Shape[];
  /** The input's value under a point, unless that is outside the axes. */
  readonly valueAt: (point: Point) => number | undefined;
  readonly span: Span;
}

function shortened(words: string, room: number): string {
  let kept = words;
  while (labelWidth(kept) > room) kept = `${kept.slice(0, -2).trimEnd()}…`;
  return kept;
}

/** The curve of a sweep, over the regions where checks fail. */
export function chartOf(view: View, language: Language, swept: Swept): Chart {
  const { input, target, span, samples, pinned, failures, gaps } = swept;
  const scene = sceneOf({ ...view, units: "thesis" }, language);
  const given = ({ results }: { results: Variant }): number | undefined => results.find(target);
  const isCheck = target.kind === "check";
  const values = [...[...samples, ...pinned].flatMap((sample) => given(sample) ?? []), ...(isCheck ? [1] : [])];
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const isFlat = most - least <= 1e-6 * Math.abs(most);
  const margin = isFlat ? 0.1 * Math.abs(most) : 0;
  const { at, axes } = plot(
    scene,
    box,
    {
      title: shortened(input.label[language], 250),
      unit: view.sheet.unitOf(input, view.units),
      domain: span,
      exact: true,
      log: isLogarithmic(input, span),
    },
    {
      title: isCheck ? scene.say("Utilización", "Utilisation") : scene.say("Resultado", "Result"),
      unit: isCheck ? "" : view.sheet.unitOf(target, view.units),
      domain: [least - margin, most + margin],
      log: least > 0 && most / least >= 300 && (isCheck || target.dimension !== "temperature"),
    },
  );

  // A count fails over the width of its own step.
  const reach = input.range.integer ? Math.abs(at(samples[1]?.value ?? span[1], most)[0] - box.left) / 2 : 0;
  const band = ([from, to]: Span, style: Style): Shape =>
    rectangle([at(from, most)[0] - reach, box.top], [at(to, most)[0] + reach, box.bottom], style);

  function curve(points: readonly Sample[], style: Style): Shapes {
    const runs: Point[][] = [[]];
    for (const sample of points) {
      const value = given(sample);
      if (value === undefined) runs.push([]);
      else runs.at(-1)?.push(at(sample.value, value));
    }
    return runs.map((run) => [
      run.length > 1 && polyline(run, style),
      (run.length === 1 || (input.range.integer && points.length <= 40)) &&
        run.map((point) => circle(point, 2, "fill blue")),
    ]);
  }

  const [x, y] = [view.results.find(input), given(view)];
  const changing = merged(failures.filter(({ throughout }) => !throughout).flatMap(({ spans }) => spans));
  const constant = merged(failures.filter(({ throughout }) => throughout).flatMap(({ spans }) => spans));
  const shapes = [
    clipped(box, [
      constant.map((each) => band(each, "wash orange")),
      changing.map((each) => [band(each, "wash fail"), band(each, "hatch fail")]),
      gaps.map((each) => band(each, "solid muted")),
    ]),
    axes,
    label([(box.left + box.right) / 2, 10], shortened(target.label[language], 320), { size: "strong" }),
    isCheck && line(at(span[0], 1), at(span[1], 1), "dashed fail"),
    curve(pinned, "dashed ink"),
    curve(samples, "bold blue"),
    x !== undefined && y !== undefined && x >= span[0] && x <= span[1] && circle(at(x, y), 5, "fill ink"),
  ];
  return {
    shapes: flatten(shapes),
    span,
    valueAt: ([across, down]) =>
      across < box.left || across > box.right || down < box.top || down > box.bottom
        ? undefined
        : allowed(input, Math.min(span[1], Math.max(span[0], at.invert([across, down])[0]))),
  };
}
