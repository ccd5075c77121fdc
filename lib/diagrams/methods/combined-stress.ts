import { range } from "d3";
import { planeVonMises } from "../../elements/combined-stress.js";
import * as point from "../../methods/combined-stress.js";
import type { Point, Shapes, Tone } from "../kit/index.js";
import {
  arrow,
  bearing,
  circle,
  diagram,
  handle,
  label,
  legend,
  line,
  plot,
  polar,
  polygon,
  shifted,
  toScale,
} from "../kit/index.js";

const quarter = Math.PI / 2;

/** A square of material turned by `angle`, with arrows in proportion to `largest`. */
function stressElement(
  centre: Point,
  angle: number,
  [along, across, shear]: readonly [number, number, number],
  largest: number,
  tone: Tone,
): Shapes {
  return [
    polygon(
      range(4).map((corner) => polar(centre, 24 * Math.SQRT2, angle + (corner + 0.5) * quarter)),
      `solid ${tone}`,
    ),
    range(4).map((face) => {
      const outwards = angle + face * quarter;
      const [normal, sense] = face % 2 === 0 ? [along, 1] : [across, -1];
      const near = polar(centre, 34, outwards);
      const far = polar(near, (36 * Math.abs(normal)) / largest, outwards);
      const slide = (share: number): Point =>
        polar(polar(centre, 29, outwards), (share * sense * 24 * shear) / largest, outwards + quarter);
      return [normal > 0 ? arrow(near, far, tone) : arrow(far, near, tone), arrow(slide(-1), slide(1), tone, "thin")];
    }),
  ];
}

export const mohrCircle = diagram({ height: 440 }, ({ get, show, say }) => {
  const [C, R, sx, sy, txy, theta] = [
    get(point.C),
    get(point.R),
    get(point.sx),
    get(point.sy),
    get(point.txy),
    get(point.theta),
  ];
  const [normal, shear] = [get(point.turnedNormal), get(point.turnedShear)];
  const largest = Math.max(Math.abs(C) + R, 1e6);
  const reach = Math.max(R, 0.3 * largest);
  const at = toScale([Math.min(0, C - reach), Math.max(0, C + reach)], [-reach, reach], {
    left: 96,
    top: 196,
    right: 344,
    bottom: 416,
  });
  // Shear is plotted downwards, so that the circle turns the same way as the element.
  const place = (sigma: number, tau: number): Point => at(sigma, -tau);
  const centre = at(C, 0);
  const turned = place(normal, shear);
  return [
    label([110, 11], say("Como se da", "As given"), { tone: "blue" }),
    stressElement([110, 94], 0, [sx, sy, txy], largest, "blue"),
    label([330, 11], `${say("Girado", "Turned")} ${show(point.theta)}`, { tone: "orange" }),
    stressElement([330, 94], theta, [normal, 2 * C - normal, shear], largest, "orange"),
    circle(centre, at.size(R), "wash muted"),
    circle(centre, at.size(R), "line"),
    arrow([8, centre[1]], [432, centre[1]], "ink", "thin"),
    arrow([at(0, 0)[0], 184], [at(0, 0)[0], 434], "ink", "thin"),
    label([426, centre[1] + 12], "$σ$"),
    label([at(0, 0)[0] - 11, 428], "$τ$"),
    line(place(sx, txy), place(sy, -txy), "bold blue"),
    circle(place(sx, txy), 4, "fill blue"),
    label(polar(place(sx, txy), 13, bearing(centre, place(sx, txy))), "$x$", { tone: "blue" }),
    line(turned, place(2 * C - normal, -shear), "bold orange"),
    [point.s1, point.s2].map((ref, index) => [
      circle(at(get(ref), 0), 3.5, "fill purple"),
      [`$σ_${index + 1}$`, show(ref)].map((words, row) =>
        label(shifted(at(get(ref), 0), index === 0 ? 8 : -8, 16 * row - 27), words, {
          anchor: index === 0 ? "start" : "end",
          tone: "purple",
        }),
      ),
    ]),
    handle(
      turned,
      (to) => {
        const double = bearing(centre, to) + 2 * get(point.principalAngle);
        return [[point.theta, Math.atan2(Math.sin(double), Math.cos(double)) / 2]];
      },
      "orange",
    ),
  ];
});

export const yieldLocus = diagram({ height: 400 }, (scene) => {
  const { get, tone } = scene;
  const [Sy, s1, s2] = [get(point.Sy), get(point.s1), get(point.s2)];
  const reach = 1.1 * Math.max(1.2 * Sy, Math.abs(s1), Math.abs(s2));
  const axis = { unit: "MPa", domain: [-reach, reach], exact: true, ticks: 5 } as const;
  const { at, axes } = plot(
    scene,
    { left: 66, top: 10, right: 416, bottom: 360 },
    { ...axis, title: "$σ_1$" },
    { ...axis, title: "$σ_2$" },
  );
  const ellipse = range(0, 2 * Math.PI, Math.PI / 48).map((angle) => {
    const unit = { s1: Math.cos(angle), s2: Math.sin(angle) };
    const size = Sy / planeVonMises(unit);
    return at(size * unit.s1, size * unit.s2);
  });
  const hexagon = [at(Sy, 0), at(Sy, Sy), at(0, Sy), at(-Sy, 0), at(-Sy, -Sy), at(0, -Sy)];
  const double = 2 * get(point.principalAngle);
  return [
    axes,
    polygon(ellipse, "solid teal"),
    polygon(hexagon, "dashed purple"),
    line(at(-reach, 0), at(reach, 0), "thin muted"),
    line(at(0, -reach), at(0, reach), "thin muted"),
    legend(
      [76, 24],
      [
        ["line teal", "Von Mises"],
        ["dashed purple", "Tresca"],
      ],
    ),
    line(at(0, 0), at(s1, s2), `bold ${tone(point.holds)}`),
    handle(
      at(s1, s2),
      (to) => {
        const [a, b] = at.invert(to);
        const [C, R] = [(a + b) / 2, Math.abs(a - b) / 2];
        return [
          [point.sx, C + R * Math.cos(double)],
          [point.sy, C - R * Math.cos(double)],
          [point.txy, R * Math.sin(double)],
        ];
      },
      tone(point.holds),
    ),
  ];
});
