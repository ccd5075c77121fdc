import { range } from "d3";
import * as concept from "../../machines/mower-conditioner/concept.js";
import { stroke, targetStroke } from "../../machines/mower-conditioner/crank-geometry.js";
import { barLength } from "../../machines/mower-conditioner/cutting-power.js";
import * as gearing from "../../machines/mower-conditioner/gearing.js";
import { runningSpeed } from "../../machines/mower-conditioner/knife-kinematics.js";
import type { Label } from "../../sheet/index.js";
import type { Point } from "../kit/index.js";
import {
  arrow,
  diagram,
  dimension,
  handle,
  label,
  line,
  polygon,
  polyline,
  rectangle,
  shifted,
  toScale,
} from "../kit/index.js";

// From above, with the bar on y = 0 and the machine heading up the page. Only the widths and lengths are known.
export const machinePlan = diagram({ height: 400, period: 2 }, ({ get, show, say, tone, phase }) => {
  const [width, length, half, pitch] = [
    get(concept.overallWidth),
    get(concept.overallLength),
    get(barLength) / 2,
    get(targetStroke),
  ];
  const span = Math.max(width / 2, half, 1.15);
  const front = 0.45;
  const at = toScale([-span, span], [front - Math.max(length, 2), front], {
    left: 40,
    top: 40,
    right: 420,
    bottom: 360,
  });
  const [rear, side] = [front - length, width / 2];
  const swing = (get(stroke) / 2) * Math.cos(4 * Math.PI * phase);
  const small = { size: "small" } as const;
  return [
    rectangle(at(-side, 0), at(side, rear + 0.3), "line muted"),
    [-1, 1].map((way) => rectangle(at(way * side, rear), at(way * (side - 0.18), rear + 0.55), "solid muted", 5)),
    polyline([at(-side, -0.2), at(-side, front)], "bold muted"),
    label(shifted(at(-side, front), 8, 4), say("Lanza", "Drawbar"), { ...small, anchor: "start", tone: "muted" }),
    range(Math.floor((2 * half) / pitch)).map((index) => {
      const x = -half + (index + 0.5) * pitch + swing;
      return polygon([at(x - pitch / 2, 0), at(x, 0.87 * pitch), at(x + pitch / 2, 0)], "solid teal");
    }),
    rectangle(at(-half, -0.22), at(half, -0.375), "solid pink"),
    range(4).map((tube) => {
      const y = -0.3 + 0.2 * Math.cos(2 * Math.PI * (phase / 2 + tube / 4));
      return [
        line(at(-half, y), at(half, y), "line pink"),
        range(8).map((tine) =>
          line(at(half * ((tine + 0.5) / 4 - 1), y), at(half * ((tine + 0.5) / 4 - 1), y - 0.05), "line pink"),
        ),
      ];
    }),
    rectangle(at(-half, -0.72), at(half, -0.978), "solid brown"),
    [-1, 1].map((way) =>
      range(3).map((turn) => {
        const x = way * half * (0.92 - (0.7 * (turn + phase)) / 3);
        return line(at(x + way * 0.05, -0.68), at(x - way * 0.05, -1.02), "bold brown");
      }),
    ),
    rectangle(at(-0.25, -1.05), at(0.25, rear), "wash green"),
    label(shifted(at(0, rear), 0, -12), say("Hilera", "Windrow"), { ...small, tone: "green" }),
    label(at(0, -0.62), `↑ ${say("Molinete", "Reel")}, ${show(gearing.reelSpeed)}`, { ...small, tone: "pink" }),
    label(at(0, -1.12), `↑ ${say("Sinfín", "Auger")}, ${show(gearing.augerSpeed)}`, { ...small, tone: "brown" }),
    dimension(
      at(-half, 0.07),
      at(half, 0.07),
      16,
      `${say("Cuchilla", "Knife")}, ${show(barLength)}, ${show(runningSpeed)}`,
      tone(concept.barFits) === "fail" ? "fail" : "teal",
    ),
    dimension(at(-side, rear), at(side, rear), -16, show(concept.overallWidth)),
    dimension(at(-side, rear), at(-side, front), 18, show(concept.overallLength)),
    arrow([220, 50], [220, 12], "ink"),
    label([230, 26], say("Avance", "Travel"), { anchor: "start" }),
    handle(at(half, 0), (point) => [[barLength, 2 * at.invert(point)[0]]], "teal"),
  ];
});

// Figure 10 of the thesis: each function, its options, and the places of those that were built.
const functions: readonly (readonly [Label, readonly Label[], readonly number[]])[] = [
  [
    ["Avanzar", "Advance"],
    [
      ["Animal", "Animal"],
      ["Tractor", "Tractor"],
      ["Motor", "Engine"],
      ["Persona", "Person"],
    ],
    [1],
  ],
  [
    ["Segar", "Cut"],
    [
      ["Discos", "Discs"],
      ["Cuchillas", "Cutter bar"],
      ["Cadenas", "Chains"],
    ],
    [1],
  ],
  [
    ["Recoger", "Gather"],
    [
      ["Molinete", "Reel"],
      ["Garra", "Claw"],
    ],
    [0, 1],
  ],
  [
    ["Expulsar", "Discharge"],
    [
      ["Cadena", "Chain"],
      ["Sinfín", "Auger"],
    ],
    [1],
  ],
];

export const morphologicalMatrix = diagram({ height: 200 }, ({ say }) => {
  const cell = (row: number, column: number): Point => [128 + 89 * column, 26 + 49 * row];
  return [
    polyline(
      functions.map(([, , [first = 0]], row) => cell(row, first)),
      "bold green",
    ),
    functions.map(([name, options, used], row) => [
      label([4, cell(row, 0)[1]], say(...name), { anchor: "start", size: "strong" }),
      options.map((words, column) => [
        rectangle(
          shifted(cell(row, column), -40, -14),
          shifted(cell(row, column), 40, 14),
          used.includes(column) ? "solid green" : "blank muted",
          4,
        ),
        label(cell(row, column), say(...words), { tone: used.includes(column) ? "green" : "muted" }),
      ]),
    ]),
  ];
});
