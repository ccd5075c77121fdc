import { range } from "d3";
import * as weld from "../../machines/lupin-thresher/cap-weld.js";
import { capThickness } from "../../machines/lupin-thresher/drum-loads-masses.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  handle,
  label,
  legend,
  polar,
  polygon,
  rectangle,
  shifted,
  toScale,
} from "../kit/index.js";
import { steppedShaft } from "../parts/stepped-shaft.js";
import { weldBeads } from "../parts/weld.js";
import { fatigueFigure, fullTurn } from "./shared/drawing.js";

export const ringWeld = diagram({ height: 320 }, ({ get, show, say }) => {
  const [r, h] = [get(weld.radius), get(weld.leg)];
  const reach = Math.max(0.03, 1.25 * (r + h));
  const side = toScale([-reach, reach], [-reach, reach], { left: 30, top: 40, right: 230, bottom: 240 });
  const front = toScale([-reach, reach], [-reach, reach], { left: 236, top: 40, right: 436, bottom: 240 });
  const scale = 62 / Math.max(16e6, get(weld.bending), get(weld.shear));
  const [face, centre] = [0.25 * reach, front(0, 0)];
  const caption = { size: "small", tone: "muted" } as const;
  return [
    label([130, 14], say("De lado", "From the side"), caption),
    label([336, 14], say("De frente", "From the end"), caption),
    rectangle(side(face, reach), side(face + Math.min(get(capThickness), 0.7 * reach), -reach), "hatch blue"),
    steppedShaft(side, [{ from: -0.9 * reach, to: reach, diameter: 2 * r }]),
    [-1, 1].map((way) =>
      polygon([side(face, way * r), side(face - h, way * r), side(face, way * (r + h))], "solid brown"),
    ),
    range(-3, 4).map((step) =>
      arrow(
        side(face, (r * step) / 3),
        shifted(side(face, (r * step) / 3), (-scale * get(weld.bending) * step) / 3, 0),
        "orange",
        "thin",
      ),
    ),
    dimension(side(face - h, r + h), side(face, r + h), side.size(reach - r - h) - 8, "$h$"),
    dimension(side(-0.9 * reach, -r), side(-0.9 * reach, r), 14, `⌀ ${show(2 * r, "mm")}`),
    circle(centre, front.size(r + h), "wash brown"),
    circle(centre, front.size(r), "solid purple"),
    weldBeads(front, [{ centre: [0, 0], radius: r }], h),
    range(10).map((step) => {
      const from = polar(centre, front.size(r + h / 2), (fullTurn * step) / 10);
      return arrow(from, polar(from, scale * get(weld.shear) * 2, (fullTurn * step) / 10 - Math.PI / 2), "pink");
    }),
    legend(
      [14, 268],
      [
        [
          "line orange",
          `${say("Flexión, a lo largo del eje", "Bending, along the shaft")}: $σ_x$ = ${show(weld.bending)}`,
        ],
        [
          "bold pink",
          `${say("Torsión, tangente, a doble escala", "Torsion, tangential, at twice the scale")}: $τ$ = ${show(weld.shear)}`,
        ],
        ["solid brown", `${say("Filete", "Fillet")}: $h$ = ${show(h, "mm")}`],
      ],
    ),
    handle(side(face, -r - h), (point) => [[weld.leg, -side.invert(point)[1] - r]], "brown"),
  ];
});

export const capFatigue = fatigueFigure(weld.fatigue);
