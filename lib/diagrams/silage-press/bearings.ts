import { rateBearing } from "../../elements/bearing-selection.js";
import * as bearings from "../../machines/silage-press/bearings.js";
import { diameterB } from "../../machines/silage-press/main-shaft.js";
import { unheard } from "../../sheet/index.js";
import { arrow, diagram, dimension, label, legend, shifted, table, toScale } from "../kit/index.js";
import { bearingRows } from "../parts/bearing-table.js";
import { bearingInSection, lifeChart } from "../parts/bearing.js";
import { diameterMark, steppedShaft } from "../parts/stepped-shaft.js";

export const bearingOnJournal = diagram({ height: 340 }, (scene) => {
  const { get, show, say, tone } = scene;
  const size = { bore: get(bearings.bore), outside: get(bearings.outsideDiameter), width: get(bearings.width) };
  const [radial, axial] = [get(bearings.Fr), get(bearings.Fa)];
  const at = toScale([-0.1, 0.1], [-0.065, 0.065], { left: 10, top: 26, right: 400, bottom: 280 });
  const perNewton = Math.min(0.0075, 80 / Math.max(radial, axial));
  const [end, seat] = [at(0.055, 0), at(0, -size.bore / 2)];
  const pushed = shifted(seat, 0, -perNewton * radial);
  return [
    steppedShaft(at, [{ from: -0.045, to: 0.055, diameter: get(diameterB) }]),
    bearingInSection(at, 0, size),
    diameterMark(at, -size.width / 2, size.bore, show(bearings.bore), at.size(0.056 - size.width / 2)),
    diameterMark(at, -size.width / 2, size.outside, show(bearings.outsideDiameter), at.size(0.076 - size.width / 2)),
    dimension(at(-size.width / 2, -size.outside / 2), at(size.width / 2, -size.outside / 2), -12, show(bearings.width)),
    arrow(pushed, seat, "orange"),
    label(shifted(seat, 10, -18), `$F_r$ = ${show(bearings.Fr)}`, { anchor: "start", tone: "orange" }),
    arrow(shifted(end, perNewton * axial, 0), end, "orange"),
    label(shifted(end, 8, 18), `$F_a$ = ${show(bearings.Fa)}`, { anchor: "start", tone: "orange" }),
    label(
      [220, 326],
      `${get(bearings.part).designation}: ${say("tiene", "has")} ${show(bearings.dynamicRating)}, ${say("necesita", "needs")} ${show(bearings.requiredRating)}`,
      { tone: tone(bearings.lasts), size: "strong" },
    ),
  ];
});

export const bearingLife = diagram({ height: 310 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [part, need] = [get(bearings.part), get(bearings.need)];
  const { load, life } = rateBearing(part, need, unheard);
  const point = { load, life, wanted: need.life, tone: tone(bearings.lasts) };
  return [
    lifeChart(scene, { left: 66, top: 12, right: 424, bottom: 226 }, point).shapes,
    legend(
      [66, 280],
      [
        ["bold teal", `${part.designation}: ${show(life, "h")} ${say("con", "under")} ${show(load, "kN")}`],
        ["wash pass", `${say("Vida pedida", "Life wanted")}: ${show(need.life, "h")}`],
      ],
    ),
  ];
});

export const bearingCandidates = table((scene) => bearingRows(scene, bearings.candidates, scene.get(bearings.need)));
