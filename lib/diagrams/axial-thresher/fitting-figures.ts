import type { RatedBearing } from "../../machines/axial-thresher/parts/bearing.js";
import type { SquareKey } from "../../machines/axial-thresher/parts/key.js";
import type { Diagram, Scene, Shapes } from "../kit/index.js";
import { diagram, dimension, label, legend, rectangle, shifted, toScale } from "../kit/index.js";
import { lifeChart } from "../parts/bearing.js";
import { keyedShaftSection } from "../parts/keyed-shaft.js";

export const keyRowHeight = 116;

/** A key across its shaft and along it, at one scale, with the length that it needs filled in. */
export function keyRow({ get, show, say, tone }: Scene, key: SquareKey, top: number, name: string): Shapes {
  const [d, b, length, needed] = [get(key.duty.diameter), get(key.duty.side), get(key.length), get(key.requiredLength)];
  const scale = Math.min(1100, 60 / d, 250 / Math.max(length, needed));
  const [middle, start] = [top + 66, 124];
  const at = toScale([-50 / scale, 50 / scale], [-50 / scale, 50 / scale], {
    left: 6,
    top: middle - 50,
    right: 106,
    bottom: middle + 50,
  });
  const [corner, side] = [[start, middle - 4] as const, scale * b];
  return [
    keyedShaftSection(at, { diameter: d, width: b, height: b, hubDiameter: 1.4 * d, shaftTone: "purple" }),
    label([start, top + 14], `${name}: ⌀ ${show(d, "mm")}, ${show(key.duty.torque)}`, { anchor: "start" }),
    rectangle(corner, shifted(corner, scale * length, side), "solid orange"),
    rectangle(corner, shifted(corner, scale * needed, side), `fill ${tone(key.holds)}`),
    dimension(corner, shifted(corner, scale * length, 0), 10, show(key.length)),
    label(shifted(corner, 0, side + 14), `${say("necesita", "needs")} ${show(key.requiredLength)}`, {
      anchor: "start",
      size: "small",
      tone: tone(key.holds),
    }),
  ];
}

/** A ball bearing's life against its load. */
export function bearingLifeFigure({ duty, rating, lifeReached, lasts }: RatedBearing): Diagram {
  return diagram({ height: 310 }, (scene) => {
    const { get, show, say, tone } = scene;
    const point = { load: get(duty.load), life: get(lifeReached), wanted: get(duty.life), tone: tone(lasts) };
    return [
      lifeChart(scene, { left: 72, top: 12, right: 424, bottom: 226 }, point).shapes,
      legend(
        [72, 280],
        [
          ["bold teal", `$C$ = ${show(rating)}: ${show(lifeReached)} ${say("con", "under")} ${show(point.load, "kN")}`],
          ["wash pass", `${say("Vida pedida", "Life wanted")}: ${show(duty.life)}`],
        ],
      ),
    ];
  });
}
