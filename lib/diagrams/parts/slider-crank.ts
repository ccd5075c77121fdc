import { motionAt, turnAngles, type Linkage } from "../../elements/slider-crank-turn.js";
import { outerReach, stroke } from "../../elements/slider-crank.js";
import type { Box, Plot, Point, Scaled, Scene, Shapes, Style } from "../kit/index.js";
import {
  arrow,
  circle,
  ground,
  label,
  line,
  plot,
  polar,
  polyline,
  rectangle,
  shifted,
  support,
  toScale,
} from "../kit/index.js";

/** A scale that holds a whole turn, and up to a height `above` the slider's line. The origin is on that line, under the crank. */
export function sliderCrankScale(linkage: Linkage, box: Box, above = 0): Scaled {
  const { r, h } = linkage;
  return toScale([-r, outerReach(linkage)], [Math.min(0, h - r), Math.max(above, h + r)], box);
}

export interface CrankDrawing {
  readonly shapes: Shapes;
  /** The pins' speeds to one scale, on which the crank pin's is `length` long. */
  readonly velocities: (length: number) => Shapes;
  readonly centre: Point;
  readonly crankPin: Point;
  readonly sliderPin: Point;
  readonly deadCentres: readonly [inner: Point, outer: Point];
}

/** The linkage at a crank angle: a blue crank, an orange rod and a teal slider on its guide. */
export function sliderCrank(at: Scaled, linkage: Linkage, beta: number): CrankDrawing {
  const { r, h } = linkage;
  const { travel, speed } = motionAt({ ...linkage, omega: 1 }, beta);
  const outer = outerReach(linkage);
  const deadCentres = [at(outer - stroke(linkage), 0), at(outer, 0)] as const;
  const [centre, sliderPin] = [at(0, h), at(outer - travel, 0)];
  const crankPin = polar(centre, at.size(r), beta);
  return {
    centre,
    crankPin,
    sliderPin,
    deadCentres,
    shapes: [
      line(shifted(at(-r, 0), -8, 0), shifted(deadCentres[1], 24, 0), "centre"),
      circle(centre, at.size(r), "dashed muted"),
      support(centre, "pin"),
      ground(shifted(deadCentres[0], -22, 10), shifted(deadCentres[1], 22, 10)),
      rectangle(shifted(sliderPin, -17, -10), shifted(sliderPin, 17, 10), "solid teal", 2),
      line(centre, crankPin, "bold blue"),
      line(crankPin, sliderPin, "bold orange"),
      [centre, crankPin, sliderPin].map((pin) => circle(pin, 3.5, "blank")),
    ],
    velocities(length) {
      const tip = shifted(sliderPin, (-length * speed) / r, 0);
      return [
        arrow(crankPin, polar(crankPin, length, beta + Math.PI / 2), "purple"),
        arrow(sliderPin, tip, "purple"),
        label(shifted(tip, 0, -17), "$v$", { tone: "purple" }),
      ];
    },
  };
}

/** A plot over one turn, with curves sampled at `turnAngles`. The last of a stack names the angle. */
export function overOneTurn(
  scene: Scene,
  top: number,
  axis: { title: string; unit: "m/s" | "m/s^2" | "kN" | "N m"; last: boolean },
  curves: readonly (readonly [readonly number[], Style])[],
): [Plot, Shapes] {
  const values = curves.flatMap(([samples]) => samples);
  const chart = plot(
    scene,
    { left: 62, top, right: 422, bottom: top + 120 },
    {
      title: axis.last ? scene.say("Ángulo de la manivela", "Crank angle") : "",
      unit: "deg",
      domain: [0, 2 * Math.PI],
      exact: true,
      ticks: 6,
    },
    { ...axis, domain: [Math.min(0, ...values), Math.max(0, ...values)], ticks: 4 },
  );
  return [
    chart,
    [
      chart.axes,
      line(chart.at(0, 0), chart.at(2 * Math.PI, 0), "thin"),
      curves.map(([samples, style]) =>
        polyline(
          samples.map((value, index) => chart.at(turnAngles[index] ?? 0, value)),
          style,
        ),
      ),
    ],
  ];
}
