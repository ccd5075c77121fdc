import { range } from "d3";
import { cuttingForce } from "../../machines/lupin-thresher/crop.js";
import { seatLevel, supportTip } from "../../machines/lupin-thresher/drum-loads-masses.js";
import { radius } from "../../machines/lupin-thresher/drum-tube-size.js";
import * as support from "../../machines/lupin-thresher/tooth-support.js";
import { arcPoints, arrow, diagram, dimension, handle, label, polyline, shifted, toScale } from "../kit/index.js";
import { vectorLegend } from "../parts/joint-forces.js";
import { fatigueFigure, toothPlate } from "./shared/drawing.js";

export const supportWeld = diagram({ height: 390 }, (scene) => {
  const { get, show, say } = scene;
  const [R, base, half, height] = [get(radius), get(seatLevel), get(support.rootWidth) / 2, get(support.height)];
  const at = toScale([-0.06, 0.06], [base - 0.022, base + Math.max(0.06, height + 0.004)], {
    left: 20,
    top: 22,
    right: 420,
    bottom: 296,
  });
  const [direct, bending] = [get(support.primary), get(support.secondary)];
  const scale = 62 / Math.max(8e6, get(support.shear));
  const corner = Math.asin(Math.min(1, half / R));
  const arc = (r: number, spread: number): ReturnType<typeof arcPoints> =>
    arcPoints(at(0, 0), at.size(r), Math.PI / 2 - spread, Math.PI / 2 + spread);
  const top = at(get(supportTip) / 2, base + height);
  const onSeat = (share: number): ReturnType<typeof at> =>
    at(R * Math.sin(share * corner), R * Math.cos(share * corner));
  const end = onSeat(1);
  const knee = shifted(end, 0, -scale * bending);
  return [
    polyline(arc(R, 0.045 / R), "bold blue"),
    toothPlate(scene, at, "support"),
    polyline(arc(R + get(support.leg), corner), "dashed brown"),
    arrow(shifted(top, 70, 0), top, "ink"),
    label(shifted(top, 46, -14), `$F_c$ = ${show(cuttingForce)}`, { size: "strong" }),
    // The force lifts the near end of the weld, and presses the far one.
    range(-4, 4).map((step) =>
      arrow(
        onSeat(step / 4),
        shifted(onSeat(step / 4), -scale * direct, (-scale * bending * step) / 4),
        "pink",
        "thin",
      ),
    ),
    arrow(end, shifted(knee, -scale * direct, 0), "pink"),
    arrow(end, knee, "orange", "thin"),
    arrow(knee, shifted(knee, -scale * direct, 0), "blue", "thin"),
    dimension(at(-half, base), at(-half, base + height), 44, `$h_s$ = ${show(support.height)}`),
    dimension(at(-half, base), at(half, base), -70, `$d$ = ${show(get(support.rootWidth), "mm")}`),
    vectorLegend(
      [14, 340],
      `${say("Primario", "Primary")}: ${show(support.primary)}`,
      `${say("Por el momento", "From the moment")}: ${show(support.secondary)}`,
      `${say("Resultante en el extremo", "Resultant at the end")}: ${show(support.shear)}`,
    ),
    handle(at(-get(supportTip) / 2, base + height), (point) => [[support.height, at.invert(point)[1] - base]], "brown"),
  ];
});

export const supportFatigue = fatigueFigure(support.fatigue);
