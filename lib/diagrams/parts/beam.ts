import { range } from "d3";
import type { Beam, Load, Piecewise, Support } from "../../elements/beam.js";
import type { Unit } from "../../units/index.js";
import type { Point, Scene, Shapes, Tone } from "../kit/index.js";
import {
  arrow,
  circle,
  diagramWidth,
  ground,
  label,
  labelWidth,
  line,
  polygon,
  polyline,
  rectangle,
  shifted,
  support,
  turningArrow,
} from "../kit/index.js";

// A solved beam as an engineer sketches it: the free body, and under it one strip for each curve.

/** Turns a place along the beam into an x on the drawing, and back. */
export interface Along {
  (x: number): number;
  readonly invert: (place: number) => number;
}

export function along(length: number, left = 44, right = 396): Along {
  return Object.assign((x: number) => left + ((right - left) * x) / length, {
    invert: (place: number) => ((place - left) * length) / (right - left),
  });
}

type Writer = (at: Point, words: string, tone: Tone, step: number) => Shapes;

/** Writes labels inside the drawing, moving each by `step` until it clears those before it. */
function writer(): Writer {
  const taken: (readonly [x: number, y: number, half: number])[] = [];
  return ([wanted, start], words, tone, step) => {
    if (words === "") return [];
    const half = 0.45 * labelWidth(words) + 3;
    const x = Math.min(diagramWidth - half, Math.max(half, wanted));
    const clear = (y: number): boolean =>
      taken.every(([a, b, c]) => Math.abs(a - x) > c + half || Math.abs(b - y) > 13);
    const y = [0, 1, 2].map((row) => start + row * step).find(clear);
    if (y === undefined) return [];
    taken.push([x, y, half]);
    return label([x, y], words, { tone, size: "small" });
  };
}

export interface FreeBodyOptions {
  readonly x: Along;
  /** The height of the beam's axis on the drawing. It needs about 80 above and 75 below. */
  readonly y: number;
  /** The beam's own colour. */
  readonly tone?: Tone;
  readonly forceUnit?: Unit<"force">;
  readonly momentUnit?: Unit<"torque">;
  readonly intensityUnit?: Unit<"forcePerLength">;
  /** Put before each value, in the order of the beam's loads and supports: "$F_t$", "$R_A$". */
  readonly loadNames?: readonly string[];
  readonly reactionNames?: readonly string[];
}

/** The height of a point load's arrow. */
export const loadReach = 44;

function supportMark({ kind, at }: Support, length: number, [x, y]: Point): Shapes {
  if (kind === "pin" || kind === "roller") return support([x, y + 4], kind);
  if (kind === "spring") {
    const coils = range(7).map((turn): Point => [
      x + (turn % 6 === 0 ? 0 : turn % 2 ? -6 : 6),
      y + 4 + (16 * turn) / 6,
    ]);
    return [polyline(coils, "thin"), ground([x - 14, y + 20], [x + 14, y + 20])];
  }
  return at < length / 2 ? ground([x, y - 20], [x, y + 20]) : ground([x, y + 20], [x, y - 20]);
}

/** The beam with its supports, loads and reactions. Arrows point the way the forces act; values are magnitudes. */
export function freeBody({ show }: Scene, beam: Beam, options: FreeBodyOptions): Shapes {
  const { x, y, tone = "blue", loadNames = [], reactionNames = [] } = options;
  const { forceUnit = "N", momentUnit = "N m", intensityUnit = "N/m" } = options;
  const write = writer();
  const named = (name: string | undefined, value: number, unit: Unit): string =>
    (name ? `${name} = ` : "") + show(Math.abs(value), unit);
  const top = y - 5;
  const ends = (load: Load): number[] =>
    load.kind === "distributed" ? [load.intensity, load.endIntensity ?? load.intensity] : [];
  const heaviest = Math.max(...beam.loads.flatMap(ends).map(Math.abs));
  const pushing = (place: number, reach: number, size: number, weight: "bold" | "thin"): Shapes =>
    size > 0
      ? arrow([place, top - reach], [place, top], "orange", weight)
      : arrow([place, top], [place, top - reach], "orange", weight);

  const drawLoad = (load: Load, index: number): Shapes => {
    const name = loadNames[index];
    if (load.kind === "point")
      return (
        load.force !== 0 && [
          pushing(x(load.at), loadReach, load.force, "bold"),
          write([x(load.at), top - loadReach - 13], named(name, load.force, forceUnit), "orange", -14),
        ]
      );
    if (load.kind === "couple") {
      const [from, to] = load.moment > 0 ? [3.6, -0.5] : [-0.5, 3.6];
      const words = named(name, load.moment, momentUnit);
      // Beside the arrow of a force at the same place, as on a bevel gear.
      const shared = beam.loads.some((other) => other.kind === "point" && other.force !== 0 && other.at === load.at);
      const aside = shared ? Math.sign(beam.length / 2 - load.at || 1) * (0.45 * labelWidth(words) + 8) : 0;
      return (
        load.moment !== 0 && [
          turningArrow([x(load.at), y], 16, from, to, "orange"),
          circle([x(load.at), y], 2, "fill orange"),
          write([x(load.at) + aside, top - 30], words, "orange", -14),
        ]
      );
    }
    const [first = 0, last = 0] = ends(load);
    const [from, to] = [x(load.from), x(load.to)];
    if ((first === 0 && last === 0) || to <= from) return [];
    const count = Math.max(1, Math.round((to - from) / 18));
    const samples = range(count + 1).map((step) => {
      const size = first + ((last - first) * step) / count;
      return { place: from + ((to - from) * step) / count, size, reach: (20 * Math.abs(size)) / heaviest };
    });
    const edge = samples.map(({ place, reach }): Point => [place, top - reach]);
    const words =
      named(name, first, intensityUnit) + (first === last ? "" : ` → ${show(Math.abs(last), intensityUnit)}`);
    // Beside a point load's arrow, where one stands in the way.
    const half = 0.45 * labelWidth(words) + 4;
    const free = [0.5, 0.25, 0.75, 0.1, 0.9]
      .map((share) => from + share * (to - from))
      .find((place) =>
        beam.loads.every(
          (other) => other.kind !== "point" || other.force === 0 || Math.abs(x(other.at) - place) > half,
        ),
      );
    return [
      polygon([[from, top], ...edge, [to, top]], "wash orange"),
      polyline(edge, "thin orange"),
      samples.map(({ place, reach, size }) => reach > 6 && pushing(place, reach, size, "thin")),
      write(free === undefined ? [(from + to) / 2, top - loadReach - 13] : [free, top - 30], words, "orange", -14),
    ];
  };

  return [
    rectangle([x(0), y - 4], [x(beam.length), y + 4], `solid ${tone}`),
    beam.supports.map((held) => supportMark(held, beam.length, [x(held.at), y])),
    beam.loads.map((load, index) => load.kind === "point" && drawLoad(load, index)),
    beam.loads.map((load, index) => load.kind !== "point" && drawLoad(load, index)),
    beam.reactions.map(({ at, force, moment }, index) => {
      const [near, far]: [Point, Point] = [
        [x(at), y + 27],
        [x(at), y + 48],
      ];
      return [
        force !== 0 && (force > 0 ? arrow(far, near, "green") : arrow(near, far, "green")),
        write(shifted(far, 0, 10), named(reactionNames[index], force, forceUnit), "green", 14),
        moment !== 0 && [
          moment > 0
            ? turningArrow([x(at), y], 27, 2.2, 4.1, "green")
            : turningArrow([x(at), y], 27, 0.95, -0.95, "green"),
          write(shifted(far, 0, 24), show(Math.abs(moment), momentUnit), "green", 14),
        ],
      ];
    }),
  ];
}

export interface StripOptions {
  readonly x: Along;
  readonly top: number;
  /** With its title and labels; 90 or more reads well. */
  readonly height: number;
  readonly title: string;
  readonly unit: Unit;
  readonly tone: Tone;
  /** Draws positive values below the axis, as deflections are. */
  readonly downwards?: boolean;
}

/** One curve along the beam, with its extremes written. It also takes a resultant from `solveTwoPlanes`. */
export function strip({ show }: Scene, curve: Piecewise, options: StripOptions): Shapes {
  const { x, top, height, title, unit, tone, downwards = false } = options;
  const sense = downwards ? -1 : 1;
  const reach = [0, sense * curve.max.value, sense * curve.min.value];
  const [low, high] = [Math.min(...reach), Math.max(...reach)];
  const [upper, lower] = [top + 32, top + height - 17];
  const at = (place: number, value: number): Point => [
    x(place),
    high === low ? (upper + lower) / 2 : upper + ((lower - upper) * (high - sense * value)) / (high - low),
  ];
  const [start, end] = [at(0, 0), at(curve.stations.at(-1) ?? 0, 0)];
  const points = curve.outline().map(([place, value]) => at(place, value));
  const write = writer();
  return [
    label([4, top + 7], title, { anchor: "start", tone }),
    !downwards && polygon([start, ...points, end], `wash ${tone}`),
    line(start, end, downwards ? "dashed muted" : "thin"),
    downwards ? polyline(points, `bold ${tone}`) : polyline([start, ...points, end], `line ${tone}`),
    [curve.max.value > 0 && curve.max, curve.min.value < 0 && curve.min].map((extreme) => {
      if (!extreme || Math.abs(extreme.value) < 1e-3 * (high - low)) return [];
      const point = at(extreme.at, extreme.value);
      const side = sense * extreme.value > 0 ? -1 : 1;
      return [
        circle(point, 2.5, `fill ${tone}`),
        write(shifted(point, 0, 10 * side), show(extreme.value, unit), tone, 0),
      ];
    }),
  ];
}

export type StripName = "shear" | "moment" | "deflection";

export interface BeamFigureOptions extends Partial<Omit<FreeBodyOptions, "y">> {
  /** Shear and moment unless told. */
  readonly strips?: readonly StripName[];
  readonly top?: number;
}

/** The height of the beam's axis below the top of a `beamFigure`. */
export const beamAxis = 86;
const [bodyHeight, stripHeight] = [166, 96];

/** The height that a `beamFigure` with so many strips needs. */
export function beamFigureHeight(strips = 2): number {
  return bodyHeight + strips * stripHeight;
}

/** The free body and its strips, one under another. */
export function beamFigure(scene: Scene, beam: Beam, options: BeamFigureOptions = {}): Shapes {
  const {
    x = along(beam.length),
    strips = ["shear", "moment"],
    top = 0,
    forceUnit = "N",
    momentUnit = "N m",
  } = options;
  const { say } = scene;
  const looks = {
    shear: { title: say("Cortante, $V$", "Shear, $V$"), unit: forceUnit, tone: "teal" },
    moment: { title: say("Momento flector, $M$", "Bending moment, $M$"), unit: momentUnit, tone: "purple" },
    deflection: {
      title: say("Flecha, $y$", "Deflection, $y$"),
      unit: "mm",
      tone: options.tone ?? "blue",
      downwards: true,
    },
  } as const;
  return [
    freeBody(scene, beam, { ...options, x, y: top + beamAxis }),
    strips.map((name, row) => {
      const start = top + bodyHeight + row * stripHeight;
      return [
        beam.moment.stations.map((place) => line([x(place), start + 18], [x(place), start + stripHeight - 4], "grid")),
        strip(scene, name === "deflection" ? beam.deflection() : beam[name], {
          x,
          top: start,
          height: stripHeight,
          ...looks[name],
        }),
      ];
    }),
  ];
}
