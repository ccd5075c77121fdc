import { range, sum } from "d3";
import type { BoltLength } from "../../../machines/lupin-thresher/bolt-length.js";
import { dimension, handle, label, line, rectangle, toScale, type Scene, type Shapes } from "../../kit/index.js";

type Layer = readonly [thickness: number, name: string];

/** A bolt through plates, listed from its head, in a drawing 250 high. */
export function boltedPlates(
  { get, show, tone }: Scene,
  bolt: BoltLength,
  d: number,
  layers: readonly Layer[],
): Shapes {
  const [length, nut, shank] = [get(bolt.length), get(bolt.nut), get(bolt.shank)];
  const depthTo = (count: number): number => sum(layers.slice(0, count), ([thickness]) => thickness);
  const [grip, wide] = [depthTo(layers.length), Math.max(0.022, 1.6 * d)];
  const at = toScale([-wide, wide], [-Math.max(0.031, length, grip + nut), 0.65 * d], {
    left: 90,
    top: 10,
    right: 350,
    bottom: 238,
  });
  return [
    layers.map(([, name], index) => [
      [-1, 1].map((side) =>
        rectangle(at(side * 0.54 * d, -depthTo(index)), at(side * wide, -depthTo(index + 1)), "hatch"),
      ),
      label([at(wide, 0)[0] + 8, at(0, -(depthTo(index) + depthTo(index + 1)) / 2)[1]], name, { anchor: "start" }),
    ]),
    rectangle(at(-0.8 * d, -grip), at(0.8 * d, -grip - nut), "solid muted"),
    rectangle(at(-d / 2, 0), at(d / 2, -length), "solid teal"),
    rectangle(at(-0.8 * d, 0), at(0.8 * d, 0.65 * d), "solid teal"),
    range(shank + 0.001, length, 0.0015).map((depth) =>
      line(at(-d / 2, -depth), at(d / 2, 0.0007 - depth), "thin teal"),
    ),
    dimension(at(-wide, -grip), at(-wide, 0), 14, show(grip, "mm")),
    dimension(at(-wide, -length), at(-wide, 0), 44, `$L$ = ${show(bolt.length)}`, tone(bolt.longEnough)),
    handle(at(0, -length), (point) => [[bolt.length, -at.invert(point)[1]]], "teal"),
  ];
}
