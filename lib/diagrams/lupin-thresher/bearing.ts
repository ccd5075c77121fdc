import * as part from "../../machines/lupin-thresher/bearing-choice.js";
import * as bearing from "../../machines/lupin-thresher/bearing.js";
import { arrow, bars, diagram, label, table } from "../kit/index.js";
import { bearingFace } from "../parts/bearing.js";

export const bearingUnderLoad = diagram({ height: 360, period: 4 }, ({ get, show, say, tone, phase }) => [
  bearingFace([220, 124], 88, phase),
  arrow([220, 92], [220, 138], "orange"),
  label([220, 18], `${get(part.part).label.en}: ⌀ ${show(part.bore)} × ${show(part.outside)}`, { tone: "teal" }),
  label([322, 124], `$P$ = ${show(bearing.load)}`, { anchor: "start", tone: "orange" }),
  bars({ left: 8, top: 266, right: 436, bottom: 356 }, [
    {
      name: say("Capacidad necesaria", "Rating needed"),
      words: show(bearing.required),
      parts: [[get(bearing.required), `solid ${tone(bearing.lasts)}`]],
    },
    {
      name: say("Capacidad del rodamiento", "Rating of the bearing"),
      words: show(part.rating),
      parts: [[get(part.rating), "solid teal"]],
    },
  ]),
]);

export const bearingCatalogue = table(({ get, show, say }) => {
  const place = part.candidates.indexOf(get(part.part));
  const first = Math.max(0, place - 3);
  return {
    head: [
      say("Rodamiento", "Bearing"),
      say("Interior", "Bore"),
      say("Capacidad", "Rating"),
      say("¿Basta?", "Enough?"),
    ],
    rows: part.candidates
      .slice(first, first + 8)
      .map((row) => [
        row.label.en,
        show(row.bore, "mm"),
        show(row.dynamicRating, "kN"),
        row.dynamicRating >= get(bearing.required) ? say("sí", "yes") : "no",
      ]),
    marked: place - first,
  };
});
