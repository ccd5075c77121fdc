import { range } from "d3";
import { plateCoefficients } from "../../elements/rectangular-plate.js";
import * as plate from "../../methods/plate.js";
import type { Point } from "../kit/index.js";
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
  toScale,
} from "../kit/index.js";

export const platePanel = diagram({ height: 400 }, ({ get, show, say, tone }) => {
  const [a, w, isClamped] = [get(plate.length), get(plate.width), get(plate.edges).key === "clamped"];
  const reach = 2 ** Math.ceil(Math.log2(Math.max(a, 1.7 * w)));
  const at = toScale([-reach / 2, reach / 2], [-reach / 3.4, reach / 3.4], {
    left: 60,
    top: 40,
    right: 400,
    bottom: 240,
  });
  const corners = [at(-a / 2, w / 2), at(-a / 2, -w / 2), at(a / 2, -w / 2), at(a / 2, w / 2)] as const;
  const cut = (share: number): Point => (a >= w ? at(0, (share * w) / 2) : at((share * a) / 2, 0));
  const [left, right, level] = [110, 350, 316];
  const sag = Math.min(40, (60 * get(plate.y)) / get(plate.t));
  const bent = range(41).map((step): Point => [
    left + ((right - left) * step) / 40,
    level + sag * Math.sin((Math.PI * step) / 40) ** (isClamped ? 2 : 1),
  ]);
  return [
    rectangle(corners[0], corners[2], "solid blue"),
    isClamped && corners.map((corner, index) => ground(corner, corners[(index + 1) % 4] ?? corner)),
    line(cut(-1.15), cut(1.15), "centre"),
    (isClamped ? [-1, 1] : [0]).map((share) => circle(cut(share), 5, `fill ${tone(plate.holds)}`)),
    dimension(corners[0], corners[3], 20, `$a$ = ${show(plate.length)}`),
    dimension(corners[1], corners[0], 20, `$w$ = ${show(plate.width)}`),
    label([230, 268], `$p$ = ${show(plate.p)}`, { tone: "orange" }),
    bent.map((point, step) => step % 4 === 2 && arrow([point[0], 282], shifted(point, 0, -2), "orange", "thin")),
    line([left, level], [right, level], "dashed muted"),
    polyline(bent, "bold blue"),
    isClamped
      ? [ground([left, level - 18], [left, level + 18]), ground([right, level + 18], [right, level - 18])]
      : [support([left, level], "pin"), support([right, level], "roller")],
    label([230, level + sag + 13], `$y$ = ${show(plate.y)}`, { tone: "blue" }),
    label(
      [230, 390],
      say("Corte por la luz corta, con la flecha exagerada", "Across the short span, with the deflection exaggerated"),
      { size: "small", tone: "muted" },
    ),
    handle(
      corners[2],
      (to) => [
        [plate.length, 2 * at.invert(to)[0]],
        [plate.width, -2 * at.invert(to)[1]],
      ],
      "blue",
    ),
  ];
});

export const plateCurves = diagram({ height: 240 }, (scene) => {
  const { get, say } = scene;
  const { axes, graph, marker } = plot(
    scene,
    { left: 60, top: 10, right: 424, bottom: 198 },
    {
      title: say("Lado largo entre lado corto", "Long side over short side"),
      unit: "",
      domain: [1, Math.max(4, get(plate.aspect))],
      exact: true,
    },
    { title: "$β$", unit: "", domain: [0, 0.8] },
  );
  const betaOf =
    (edges: "supported" | "clamped") =>
    (aspect: number): number =>
      plateCoefficients(edges, Math.max(1, aspect), get(plate.nu)).beta;
  return [
    axes,
    graph(betaOf("supported"), "bold teal"),
    graph(betaOf("clamped"), "bold purple"),
    legend(
      [310, 160],
      [
        ["bold teal", say("Apoyada", "Resting")],
        ["bold purple", say("Empotrada", "Clamped")],
      ],
    ),
    marker(get(plate.aspect), get(plate.beta), "blue"),
  ];
});
