import { range } from "d3";
import * as shell from "../../methods/thin-wall.js";
import type { Point } from "../kit/index.js";
import {
  arcPoints,
  arrow,
  diagram,
  dimension,
  distance,
  handle,
  label,
  leader,
  line,
  polar,
  polygon,
  rectangle,
  shifted,
} from "../kit/index.js";

export const halfShell = diagram({ height: 420 }, ({ get, show, say }) => {
  const [D, t] = [get(shell.D), get(shell.t)];
  const perMetre = 320 / (1.5 * 2 ** Math.ceil(Math.log2((D + 2 * t) / 1.5)));
  const [inner, outer] = [(perMetre * D) / 2, perMetre * (D / 2 + t)];
  const centre: Point = [220, 180];
  const patch: Point = [190, 340];
  return [
    polygon([...arcPoints(centre, outer, 0, Math.PI), ...arcPoints(centre, inner, Math.PI, 0)], "solid blue"),
    range(1, 10).map((step) =>
      arrow(
        polar(centre, 0.72 * inner, (step * Math.PI) / 10),
        polar(centre, inner, (step * Math.PI) / 10),
        "orange",
        "thin",
      ),
    ),
    label(shifted(centre, 0, -0.3 * inner), `$p$ = ${show(shell.p)}`, { tone: "orange" }),
    line(shifted(centre, -outer - 12, 0), shifted(centre, outer + 12, 0), "centre"),
    [-1, 1].map((side) => {
      const cut = shifted(centre, (side * (inner + outer)) / 2, 0);
      return [arrow(cut, shifted(cut, 0, 50), "purple"), label(shifted(cut, 0, 62), "$σ_t t$", { tone: "purple" })];
    }),
    dimension(shifted(centre, -inner, 0), shifted(centre, inner, 0), -18, `$D$ = ${show(shell.D)}`),
    leader(polar(centre, outer, 2.3), [100, 24], `$t$ = ${show(shell.t)}`, { anchor: "end" }),
    rectangle([40, 290], [340, 390], "solid blue", 22),
    rectangle(shifted(patch, -13, -13), shifted(patch, 13, 13), "blank"),
    [-1, 1].map((side) => [
      arrow(shifted(patch, 0, 13 * side), shifted(patch, 0, 47 * side), "purple"),
      arrow(shifted(patch, 13 * side, 0), shifted(patch, 30 * side, 0), "teal"),
    ]),
    label(shifted(patch, 10, -32), `$σ_t$ = ${show(shell.hoop)}`, { anchor: "start", tone: "purple" }),
    label(shifted(patch, 36, 0), `$σ_l$ = ${show(shell.along)}`, { anchor: "start", tone: "teal" }),
    label([190, 406], say("El depósito de lado, sin escala", "The tank from the side, not to scale"), {
      size: "small",
      tone: "muted",
    }),
    handle(polar(centre, inner, Math.PI / 4), (to) => [[shell.D, (2 * distance(centre, to)) / perMetre]], "blue"),
  ];
});
