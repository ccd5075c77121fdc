import { pointsAlong, weldProperties } from "../../elements/fillet-weld.js";
import * as joint from "../../methods/fillet-weld.js";
import type { Point, Scene } from "../kit/index.js";
import {
  diagram,
  dimension,
  handle,
  label,
  leader,
  legend,
  line,
  plot,
  polyline,
  rectangle,
  toScale,
} from "../kit/index.js";
import { bracketPlate, fitting, loadArrow, vectorLegend } from "../parts/joint-forces.js";
import { filletSection, weldBeads, weldStresses } from "../parts/weld.js";

function outline({ get }: Scene): Point[] {
  return get(joint.welds).flatMap((weld) => pointsAlong(weld, "radius" in weld ? 32 : 1));
}

export const weldedBracket = diagram({ height: 310 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [welds, x, y, depth] = [get(joint.welds), get(joint.loadX), get(joint.loadY), get(joint.depth)];
  const points = [...outline(scene), [x, y] as const];
  const at = fitting([...points, [0.16, 0]], 0, { left: 76, top: 66, right: 390, bottom: 220 });
  const width = Math.max(...outline(scene).map(([across]) => across));
  const [isRing, isLine] = [get(joint.pattern).key === "ring", width === 0];
  return [
    bracketPlate(
      points.map((point) => at(...point)),
      1,
    ),
    weldBeads(at, welds, get(joint.leg)),
    dimension(at(0, 0), at(0, depth), 42, `$d$ = ${show(joint.depth)}`),
    !isRing && !isLine && dimension(at(0, 0), at(width, 0), -44, `$b$ = ${show(joint.width)}`),
    [at(0, depth), at(x, y)].map((point) => line(point, [point[0], 22], "thin muted")),
    dimension([at(Math.min(0, x), 0)[0], 26], [at(Math.max(0, x), 0)[0], 26], 0, `$x_F$ = ${show(joint.loadX)}`),
    weldStresses(at, welds, get(joint.group), 36),
    loadArrow(at(x, y), get(joint.tilt), `$F$ = ${show(joint.force)}`),
    label([220, 300], `${say("Punto crítico", "Critical point")}: $τ$ = ${show(joint.resultant)}`, {
      tone: tone(joint.holds),
      size: "strong",
    }),
    handle(at(x, y), (point) => [
      [joint.loadX, at.invert(point)[0]],
      [joint.loadY, at.invert(point)[1]],
    ]),
  ];
});

export const weldThroat = diagram({ height: 240 }, ({ get, show, say }) => {
  const h = get(joint.leg);
  const size = Math.max(h, 0.012);
  const at = toScale([-1.1 * size, 2 * size], [-0.45 * size, 1.4 * size], {
    left: 40,
    top: 10,
    right: 400,
    bottom: 200,
  });
  return [
    rectangle(at(-1.1 * size, 0), at(2 * size, -0.45 * size), "hatch"),
    rectangle(at(-0.6 * size, 0), at(0, 1.4 * size), "solid muted"),
    filletSection(at(0, 0), at.size(h)),
    dimension(at(0, 0), at(h, 0), -at.size(0.45 * size) - 14, `$h$ = ${show(joint.leg)}`),
    dimension(at(0, 0), at(0, h), at.size(0.6 * size) + 16, "$h$"),
    leader(at(0.3 * h, 0.3 * h), [270, 90], `${say("garganta", "throat")}, $t$ = ${show(joint.throat)}`, {
      tone: "pink",
    }),
    handle(at(h, 0), (point) => [[joint.leg, at.invert(point)[0]]], "brown"),
  ];
});

export const weldVectors = diagram({ height: 370 }, (scene) => {
  const { get, show, say } = scene;
  const [welds, group] = [get(joint.welds), get(joint.group)];
  const at = fitting(outline(scene), 0, { left: 100, top: 76, right: 340, bottom: 232 });
  return [
    weldBeads(at, welds, get(joint.leg)),
    weldStresses(at, welds, group, 72, true),
    vectorLegend(
      [14, 324],
      `${say("Primario, igual en todo el cordón", "Primary, the same all along")}: $τ_1$ = ${show(joint.primary)}`,
      `${say("Por torsión, en el punto crítico", "From torsion, at the critical point")}: $τ_2$ = ${show(joint.secondary)}`,
      `${say("Su suma, en el plano", "Their sum, in the plane")}: ${show(Math.hypot(...group.worst.shear), "MPa")}`,
    ),
  ];
});

export const weldProfile = diagram({ height: 320 }, (scene) => {
  const { get, say } = scene;
  const [welds, group, allowable] = [get(joint.welds), get(joint.group), get(joint.allowable)];
  const chart = plot(
    scene,
    { left: 58, top: 16, right: 420, bottom: 216 },
    {
      title: say("Recorrido por los cordones", "Distance along the welds"),
      unit: "mm",
      domain: [0, group.size],
      exact: true,
    },
    { title: say("Esfuerzo", "Stress"), unit: "MPa", domain: [0, 1.1 * Math.max(allowable, group.worst.resultant)] },
  );
  let covered = 0;
  const curves = welds.map((weld) => {
    const [start, length] = [covered, weldProperties([weld]).size];
    covered += length;
    const shares = pointsAlong(weld, 48).map(group.stressAt);
    const along = (index: number, stress: number): Point => chart.at(start + (length * index) / 48, stress);
    return [
      start > 0 && line(along(0, 0), along(0, chart.y[1]), "thin brown"),
      polyline(
        shares.map(({ normal }, index) => along(index, Math.abs(normal))),
        "line purple",
      ),
      polyline(
        shares.map(({ resultant }, index) => along(index, resultant)),
        "bold pink",
      ),
    ];
  });
  return [
    chart.axes,
    line(chart.at(0, allowable), chart.at(group.size, allowable), "dashed fail"),
    curves,
    legend(
      [14, 274],
      [
        ["bold pink", `${say("Resultante", "Resultant")}, $τ$`],
        ["line purple", `${say("Solo la flexión", "Bending alone")}, $τ_z$`],
        ["dashed fail", `${say("Admisible", "Allowable")}, $τ_a$`],
      ],
    ),
  ];
});
