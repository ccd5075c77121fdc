import { range, scaleLinear, scaleLog, type ScaleContinuousNumeric } from "d3";
import { formatNumber, formatUnit, fromUnit, toUnit, type Unit } from "../../units/index.js";
import type { Scene } from "./diagram.js";
import { label, labelWidth } from "./label.js";
import type { Mapping, Span } from "./scale.js";
import type { Box, Point, Shape, Shapes, Style, Tone } from "./shape.js";
import { circle, clipped, line, polyline, rectangle, shifted } from "./shape.js";

export interface Axis {
  /** The unit is added to it. */
  readonly title: string;
  /** In the thesis's system; the reader's choice replaces it. */
  readonly unit: Unit;
  /** In SI. It is widened to round numbers unless `exact`. */
  readonly domain: Span;
  readonly exact?: boolean;
  readonly log?: boolean;
  /** About how many ticks; 0 draws none. */
  readonly ticks?: number;
}

export interface Plot {
  readonly at: Mapping;
  /** The grid, axes and titles. They need about 52 to the left of the box and 38 below it. */
  readonly axes: Shapes;
  /** The limits that the axes ended with, in SI. */
  readonly x: Span;
  readonly y: Span;
  /** A function of x, cut off at the box. */
  readonly graph: (y: (x: number) => number, style?: Style, span?: Span) => Shape;
  /** The design's own point, with guide lines to the axes. */
  readonly marker: (x: number, y: number, tone?: Tone) => Shapes;
}

interface Ruler {
  readonly place: (value: number) => number;
  readonly invert: (place: number) => number;
  readonly span: Span;
  readonly ticks: readonly (readonly [place: number, words: string])[];
  readonly title: string;
}

function ruler(scene: Scene, axis: Axis, ends: Span, room: number): Ruler {
  const [from, to] =
    axis.domain[0] === axis.domain[1] ? [axis.domain[0], axis.domain[0] + fromUnit(1, axis.unit)] : axis.domain;
  const unit = scene.unit(axis.unit, Math.max(Math.abs(from), Math.abs(to)));
  const count = axis.ticks ?? Math.max(2, Math.round(Math.abs(ends[1] - ends[0]) / room));
  const scale: ScaleContinuousNumeric<number, number> = axis.log ? scaleLog() : scaleLinear();
  scale.domain([toUnit(from, unit), toUnit(to, unit)]).range(ends);
  if (!axis.exact) scale.nice(count || 5);
  const kept = scale.tickFormat(count);
  const ticks = count === 0 ? [] : scale.ticks(count).filter((tick) => kept(tick) !== "");
  const [low = 0, high = 0] = scale.domain();
  return {
    place: (value) => scale(toUnit(value, unit)),
    invert: (place) => fromUnit(scale.invert(place), unit),
    span: [fromUnit(low, unit), fromUnit(high, unit)],
    ticks: ticks.map((tick) => [scale(tick), formatNumber(tick)]),
    title: unit === "" || axis.title === "" ? axis.title : `${axis.title} (${formatUnit(unit, scene.language)})`,
  };
}

/** Axes in the reader's units, which take SI values. */
export function plot(scene: Scene, box: Box, xAxis: Axis, yAxis: Axis): Plot {
  const { left, top, right, bottom } = box;
  const x = ruler(scene, xAxis, [left, right], 75);
  const y = ruler(scene, yAxis, [bottom, top], 45);
  const at: Mapping = Object.assign((a: number, b: number): Point => [x.place(a), y.place(b)], {
    invert: ([a, b]: Point): Point => [x.invert(a), y.invert(b)],
  });
  const tickWidth = 0.88 * Math.max(0, ...y.ticks.map(([, words]) => labelWidth(words)));
  const small = { size: "small", tone: "muted" } as const;
  return {
    at,
    x: x.span,
    y: y.span,
    axes: [
      x.ticks.map(([place, words]) => [
        line([place, top], [place, bottom], "grid"),
        label([place, bottom + 11], words, small),
      ]),
      y.ticks.map(([place, words]) => [
        line([left, place], [right, place], "grid"),
        label([left - 5, place], words, { ...small, anchor: "end" }),
      ]),
      polyline(
        [
          [left, top],
          [left, bottom],
          [right, bottom],
        ],
        "thin",
      ),
      x.title !== "" && label([(left + right) / 2, bottom + 28], x.title),
      y.title !== "" &&
        label([Math.max(9, left - tickWidth - 16), (top + bottom) / 2], y.title, { angle: Math.PI / 2 }),
    ],
    graph(valueAt, style = "bold", [from, to] = x.span) {
      const [start, end] = [x.place(from), x.place(to)];
      const inner = range(1, 64).map((step) => x.invert(start + ((end - start) * step) / 64));
      return clipped(
        box,
        polyline(
          [from, ...inner, to].map((value) => at(value, valueAt(value))),
          style,
        ),
      );
    },
    marker(a, b, tone = "ink") {
      const point = at(a, b);
      return [
        polyline([[left, point[1]], point, [point[0], bottom]], "dashed muted"),
        circle(point, 4.5, `fill ${tone}`),
      ];
    },
  };
}

/** A key to lines and areas, one entry a row, starting at its top left. */
export function legend(at: Point, entries: readonly (readonly [style: Style, words: string])[]): Shapes {
  return entries.map(([style, words], row) => {
    const start = shifted(at, 0, row * 17);
    const isArea = /^(solid|wash|fill|hatch|blank)/.test(style);
    return [
      isArea
        ? rectangle(shifted(start, 3, -5), shifted(start, 17, 5), style)
        : line(start, shifted(start, 20, 0), style),
      label(shifted(start, 26, 0), words, { anchor: "start", size: "small" }),
    ];
  });
}

export interface Bar {
  readonly name: string;
  /** What is written at the bar's end. */
  readonly words: string;
  /** Stacked from the left. */
  readonly parts: readonly (readonly [value: number, style: Style])[];
}

/** Horizontal bars that share a scale, each with its name above it. A row needs about 38 of height. */
export function bars({ left, top, right, bottom }: Box, rows: readonly Bar[], longest = 0): Shapes {
  const total = ({ parts }: Bar): number => parts.reduce((sum, [value]) => sum + value, 0);
  const room = right - left - 8 - Math.max(...rows.map(({ words }) => labelWidth(words)));
  const place = scaleLinear([0, Math.max(longest, ...rows.map(total)) || 1], [left, left + room]);
  const pitch = (bottom - top) / rows.length;
  return rows.map((row, index) => {
    const y = top + index * pitch + 18;
    const thickness = Math.min(20, pitch - 23);
    let start = 0;
    return [
      label([left, y - 10], row.name, { anchor: "start" }),
      row.parts.map(([value, style]) => rectangle([place(start), y], [place((start += value)), y + thickness], style)),
      label([place(start) + 6, y + thickness / 2], row.words, { anchor: "start" }),
    ];
  });
}
