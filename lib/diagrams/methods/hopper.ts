import { range } from "d3";
import { binPressures } from "../../elements/hopper.js";
import * as bin from "../../methods/hopper.js";
import type { Point } from "../kit/index.js";
import {
  arrow,
  circle,
  clipped,
  diagram,
  dimension,
  handle,
  label,
  legend,
  line,
  plot,
  polyline,
  rectangle,
  shifted,
} from "../kit/index.js";

const box = { left: 226, top: 44, right: 426, bottom: 334 };

export const binProfile = diagram({ height: 450 }, (scene) => {
  const { get, show, say } = scene;
  const [width, z, gamma, q, limit] = [get(bin.width), get(bin.z), get(bin.gamma), get(bin.q), get(bin.limit)];
  const solid = {
    unitWeight: gamma,
    hydraulicRadius: get(bin.R),
    wallFriction: get(bin.mu),
    pressureRatio: get(bin.K),
    surcharge: q,
  };
  const deepest = 30 * 2 ** Math.ceil(Math.log2(Math.max(1.05 * z, 2.2 * width) / 30));
  const { at, axes } = plot(
    scene,
    box,
    { title: say("Presión", "Pressure"), unit: "kPa", domain: [0, 1.15 * Math.max(limit, q)], ticks: 3 },
    { title: say("Profundidad", "Depth"), unit: "m", domain: [deepest, 0], exact: true },
  );
  const half = ((box.bottom - box.top) * width) / deepest / 2;
  const [centre, y] = [88, at(0, z)[1]];
  const profile = (name: "vertical" | "wall"): Point[] =>
    range(61).map((step) => at(binPressures(solid, (deepest * step) / 60)[name], (deepest * step) / 60));
  return [
    rectangle([centre - half, box.top], [centre + half, box.bottom], "wash orange"),
    rectangle([centre - half, y - 5], [centre + half, y + 5], "solid orange"),
    [-1, 1].map((side) => [
      line([centre + side * half, box.top - 8], [centre + side * half, box.bottom], "bold"),
      arrow([centre + side * (half + 22), y], [centre + side * half, y], "teal"),
      arrow([centre + side * (half - 5), y + 24], [centre + side * (half - 5), y + 5], "pink", "thin"),
    ]),
    arrow([centre, y - 32], [centre, y - 6], "purple"),
    arrow([centre, y + 36], [centre, y + 6], "purple"),
    dimension([centre - half, box.top - 8], [centre + half, box.top - 8], 10, `$D$ = ${show(bin.width)}`),
    axes,
    clipped(box, line(at(q, 0), at(q + gamma * deepest, deepest), "dashed muted")),
    line(at(limit, 0), at(limit, deepest), "centre"),
    label(shifted(at(limit, 0), 0, -12), "$p_∞$"),
    polyline(profile("vertical"), "bold purple"),
    polyline(profile("wall"), "bold teal"),
    line(at(0, z), at(get(bin.pv), z), "thin orange"),
    circle(at(get(bin.pw), z), 4, "fill teal"),
    legend(
      [120, 396],
      [
        ["bold purple", `${say("Vertical", "Vertical")}, $p_v$ = ${show(bin.pv)}`],
        ["bold teal", `${say("En la pared", "On the wall")}, $p_w$ = ${show(bin.pw)}`],
        ["dashed muted", say("Un líquido del mismo peso", "A liquid of the same weight")],
      ],
    ),
    ([[centre, y], at(get(bin.pv), z)] as const).map((point) =>
      handle(point, (to) => [[bin.z, at.invert(to)[1]]], "orange"),
    ),
  ];
});
