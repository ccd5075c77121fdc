import { range } from "d3";
import { lifeExponents, ratingLife } from "../../elements/rolling-bearing.js";
import type { Box, Plot, Point, Scaled, Scene, Shapes, Tone } from "../kit/index.js";
import { arrow, circle, line, plot, polar, rectangle } from "../kit/index.js";

// A deep-groove ball bearing. Its boundary is to scale; balls and rings are indicative, as catalogues do not give them.

export interface BearingSize {
  readonly bore: number;
  readonly outside: number;
  readonly width: number;
}

/** Cut along its axis, which is y = 0, with its middle at `x`. */
export function bearingInSection(
  at: Scaled,
  x: number,
  { bore, outside, width }: BearingSize,
  tone: Tone = "teal",
): Shapes {
  const [inner, outer] = [bore / 2, outside / 2];
  const depth = outer - inner;
  return [-1, 1].map((side) => {
    const band = (from: number, to: number): [Point, Point] => [
      at(x - width / 2, side * from),
      at(x + width / 2, side * to),
    ];
    return [
      rectangle(...band(inner, outer), `blank ${tone}`),
      rectangle(...band(inner, inner + 0.32 * depth), `hatch ${tone}`),
      rectangle(...band(outer - 0.32 * depth, outer), `hatch ${tone}`),
      (["blank", "solid"] as const).map((look) =>
        circle(at(x, side * (inner + depth / 2)), at.size(Math.min(0.3 * depth, 0.42 * width)), `${look} ${tone}`),
      ),
    ];
  });
}

const balls = 8;

/**
 * Seen along its axis, under a downward load on the shaft, with an arrow for what each ball carries. The
 * balls go round 3 times for 8 turns of the shaft, so a `phase` from 0 to 1 is one turn and loops.
 */
export function bearingFace(centre: Point, radius: number, phase: number, tone: Tone = "teal"): Shapes {
  const [pitch, ball, bore] = [0.72 * radius, 0.18 * radius, 0.42 * radius];
  const turn = -2 * Math.PI * phase;
  return [
    circle(centre, radius, `solid ${tone}`),
    circle(centre, pitch + ball, `blank ${tone}`),
    circle(centre, pitch - ball, `solid ${tone}`),
    circle(centre, bore, `blank ${tone}`),
    circle(centre, bore, "solid purple"),
    line(polar(centre, 0.7 * bore, turn), polar(centre, bore, turn), "bold purple"),
    range(balls).map((index) => {
      const angle = (3 * turn + 2 * Math.PI * index) / balls;
      // Hertz's contact: a ball's load goes as its squeeze to the power 3/2.
      const share = Math.max(0, -Math.sin(angle)) ** 1.5;
      return [
        circle(polar(centre, pitch, angle), ball, share > 0 ? "solid orange" : `solid ${tone}`),
        arrow(polar(centre, radius * (1 + 0.42 * share), angle), polar(centre, radius, angle), "orange"),
      ];
    }),
  ];
}

/** A ball bearing's working point, in SI. The life is that reached under `load`, at whatever reliability. */
export interface BearingLife {
  readonly load: number;
  readonly life: number;
  readonly wanted: number;
  readonly tone: Tone;
}

/** Life against load on logarithmic axes, with the lives that are long enough shaded. */
export function lifeChart(scene: Scene, box: Box, point: BearingLife): { shapes: Shapes; chart: Plot } {
  const { load, life, wanted, tone } = point;
  const decade = (value: number, round: (power: number) => number): number => 10 ** round(Math.log10(value));
  const axis = { log: true, exact: true };
  const chart = plot(
    scene,
    box,
    {
      ...axis,
      title: scene.say("Carga equivalente", "Equivalent load"),
      unit: "kN",
      domain: [Math.min(1e3, decade(load, Math.floor)), Math.max(3e4, 1.2 * load)],
    },
    {
      ...axis,
      title: scene.say("Vida", "Life"),
      unit: "h",
      ticks: 3,
      domain: [Math.min(wanted / 30, life / 2), Math.max(wanted * 30, life * 2)],
    },
  );
  const turns = (P: number): number => ratingLife({ C: load, P, p: lifeExponents.ball });
  const shapes = [
    rectangle(chart.at(chart.x[0], wanted), [box.right, box.top], "wash pass"),
    chart.axes,
    chart.graph((P) => (life * turns(P)) / turns(load), "bold teal"),
    chart.marker(load, life, tone),
  ];
  return { shapes, chart };
}
