import type { Key } from "../../../machines/manure-spreader/parts/key.js";
import type { Diagram, Table } from "../../kit/diagram.js";
import { diagram, label, line, rectangle, table, toScale } from "../../kit/index.js";
import { keyedShaftSection } from "../../parts/keyed-shaft.js";

const rowHeight = 92;

/** Each key in its shaft and from above, all to one scale, with a line at the length that it needs. */
export function keysFigure(keys: readonly Key[]): Diagram {
  return diagram({ height: keys.length * rowHeight }, ({ get, show, say, tone }) => {
    const hub = 1.5 * Math.max(0.04, ...keys.map(({ shaft }) => get(shaft)));
    const longest = Math.max(0.04, ...keys.flatMap(({ length, neededLength }) => [get(length), get(neededLength)]));
    const scale = Math.min(130 / longest, 40 / Math.max(...keys.map(({ width }) => get(width))));
    return keys.map((key, row) => {
      const [top, left, verdict] = [row * rowHeight, 104, tone(key.holds)];
      const [diameter, width] = [get(key.shaft), get(key.width)];
      const at = toScale([-hub / 2, hub / 2], [-hub / 2, hub / 2], {
        left: 12,
        top: top + 10,
        right: 84,
        bottom: top + 82,
      });
      const [middle, half, needed] = [top + 56, (scale * width) / 2, left + scale * get(key.neededLength)];
      const name = say(...key.hub);
      return [
        keyedShaftSection(at, { diameter, width, height: width, hubDiameter: 1.5 * diameter }),
        label([left, top + 18], `${name.charAt(0).toUpperCase()}${name.slice(1)}, ⌀ ${show(diameter, "mm")}`, {
          anchor: "start",
          size: "strong",
        }),
        rectangle([left, middle - half], [left + scale * get(key.length), middle + half], "solid orange"),
        line([needed, middle - half - 6], [needed, middle + half + 6], `bold ${verdict}`),
        label([250, middle - 9], `${say("Mide", "It is")} ${show(key.length)}`, { anchor: "start", tone: "orange" }),
        label([250, middle + 9], `${say("Necesita", "It needs")} ${show(key.neededLength)}`, {
          anchor: "start",
          tone: verdict,
        }),
      ];
    });
  });
}

export function keysTable(keys: readonly Key[]): Table {
  return table(({ show, say }) => ({
    head: [
      say("Chaveta", "Key"),
      say("Fuerza", "Force"),
      say("Por cortante", "For shear"),
      say("Por aplastamiento", "For crushing"),
      say("Adoptada", "Adopted"),
    ],
    rows: keys.map((key) => [
      say(...key.hub),
      ...[key.force, key.shearLength, key.crushingLength, key.length].map((ref) => show(ref)),
    ]),
  }));
}
