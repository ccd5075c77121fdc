import {
  bearingFault,
  bearingsFor,
  rateBearing,
  type BearingNeed,
  type ListedBearing,
} from "../../elements/bearing-selection.js";
import { unheard } from "../../sheet/index.js";
import type { Rows } from "../kit/diagram.js";
import type { Scene } from "../kit/index.js";

/** The bearings that fit a shaft, each with its life on a duty. The first that passes is marked. */
export function bearingRows({ say, show }: Scene, parts: readonly ListedBearing[], need: BearingNeed): Rows {
  const fitting = bearingsFor(parts, need.shaft);
  const passes = fitting.map((part) => bearingFault(part, need) === undefined);
  return {
    head: [
      say("Rodamiento", "Bearing"),
      say("Interior", "Bore"),
      say("Capacidad", "Rating"),
      say("Vida", "Life"),
      say("¿Sirve?", "Passes?"),
    ],
    rows: fitting.map((part, index) => [
      part.designation,
      show(part.bore, "mm"),
      show(part.dynamicRating, "kN"),
      show(rateBearing(part, need, unheard).life, "h"),
      passes[index] ? say("sí", "yes") : "no",
    ]),
    marked: passes.indexOf(true),
  };
}
