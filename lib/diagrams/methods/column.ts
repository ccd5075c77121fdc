import { range } from "d3";
import { criticalStress, eulerStress, type EndCondition } from "../../elements/column.js";
import * as column from "../../methods/column.js";
import type { Point, Shapes } from "../kit/index.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  ground,
  handle,
  label,
  legend,
  line,
  plot,
  polyline,
  rectangle,
  shifted,
  support,
} from "../kit/index.js";

const { PI, sin, cos } = Math;
/** The first root of tan u = u. */
const propped = 4.4934;

/** The first mode of each column, from its foot at 0 to its head at 1, with a peak of about 1. */
const modes: Record<EndCondition, (t: number) => number> = {
  "pinned-pinned": (t) => sin(PI * t),
  "fixed-free": (t) => 1 - cos((PI * t) / 2),
  "fixed-pinned": (t) => (sin(propped * t) / propped - cos(propped * t) + 1 - t) / 1.4,
  "fixed-fixed": (t) => (1 - cos(2 * PI * t)) / 2,
  "fixed-guided": (t) => (1 - cos(PI * t)) / 2,
  "pinned-guided": (t) => sin((PI * t) / 2),
};

function headMark(kind: string | undefined, at: Point): Shapes {
  if (kind === "free") return [];
  if (kind === "guided")
    return [
      rectangle(shifted(at, -14, -4), shifted(at, 14, 4), "solid muted"),
      [-9, 9].map((dx) => circle(shifted(at, dx, -7), 3, "blank")),
    ];
  return [
    ground(shifted(at, -7, -10), shifted(at, -7, 10)),
    ground(shifted(at, 7, 10), shifted(at, 7, -10)),
    kind === "pinned" ? circle(at, 5, "blank") : rectangle(shifted(at, -5, -8), shifted(at, 5, 8), "solid muted"),
  ];
}

export const columnModes = diagram({ height: 340 }, ({ get, show, say }) => {
  const length = get(column.L);
  const [foot, perMetre] = [270, 220 / (6 * 2 ** Math.ceil(Math.log2(length / 6)))];
  const head = foot - perMetre * length;
  return [
    dimension([60, foot], [60, head], 14, `$L$ = ${show(column.L)}`),
    column.axes.map(({ name, ends, K, s }, index) => {
      const [x, key, governs] = [135 + 180 * index, get(ends).key, get(s) === get(column.s)];
      const [lower, upper] = key.split("-");
      const at = (t: number): Point => [x + 28 * modes[key](t), foot + (head - foot) * t];
      const tone = governs ? "blue" : "muted";
      return [
        line([x, foot], [x, head], "centre"),
        polyline(
          range(41).map((step) => at(step / 40)),
          `bold ${tone}`,
        ),
        lower === "fixed" ? ground([x - 22, foot], [x + 22, foot]) : support([x, foot], "pin"),
        headMark(upper, at(1)),
        arrow(shifted(at(1), 0, -44), shifted(at(1), 0, -12), "orange"),
        label(shifted(at(1), 13, -34), "$P$", { tone: "orange" }),
        label([x, 308], `${say("En torno a", "About")} $${name}$${governs ? say(": manda", ": governs") : ""}`, {
          tone,
        }),
        label([x, 326], `$K$ = ${show(K)}, $λ$ = ${show(s)}`, { tone }),
      ];
    }),
    handle([46, head], ([, y]) => [[column.L, (foot - y) / perMetre]], "blue"),
  ];
});

export const columnCurve = diagram({ height: 300 }, (scene) => {
  const { get, say, tone } = scene;
  const [E, Sy, Cc, s] = [get(column.E), get(column.Sy), get(column.Cc), get(column.s)];
  const { at, axes, graph, marker, x, y } = plot(
    scene,
    { left: 60, top: 12, right: 424, bottom: 258 },
    { title: say("Esbeltez, $λ$", "Slenderness, $λ$"), unit: "", domain: [0, Math.max(200, 1.3 * Cc, 1.05 * s)] },
    { title: say("Esfuerzo crítico", "Critical stress"), unit: "MPa", domain: [0, 1.2 * Sy] },
  );
  const failure = (ratio: number): number => criticalStress({ s: Math.max(ratio, 1e-6), E, Sy });
  return [
    axes,
    graph((ratio) => eulerStress({ E, s: ratio }), "dashed purple", [0.4 * Cc, Cc]),
    graph(failure, "bold teal", [0, Cc]),
    graph(failure, "bold purple", [Cc, x[1]]),
    line(at(Cc, 0), at(Cc, y[1]), "centre"),
    label(shifted(at(Cc, 0), -12, -12), "$C_c$"),
    legend(
      [330, 28],
      [
        ["bold teal", "Johnson"],
        ["bold purple", "Euler"],
      ],
    ),
    marker(s, get(column.critical), tone(column.stands)),
    handle(
      at(s, get(column.critical)),
      (to) => [[column.L, (get(column.L) * at.invert(to)[0]) / s]],
      tone(column.stands),
    ),
  ];
});
