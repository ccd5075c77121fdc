import manures from "../../../data/manure-spreader/manures.json" with { type: "json" };
import { animal, drive, feed, herd, payload, spreading } from "../../machines/manure-spreader/concept.js";
import { fromUnit } from "../../units/index.js";
import { bars, diagram, table } from "../kit/index.js";
import { decisionFigure, decisionTable } from "../parts/decision.js";

export const spreadingScores = decisionFigure(spreading);
export const spreadingMatrix = decisionTable(spreading);
export const feedScores = decisionFigure(feed);
export const feedMatrix = decisionTable(feed);
export const driveScores = decisionFigure(drive);
export const driveMatrix = decisionTable(drive);

export const manureNutrients = table(({ say, show, language }) => ({
  head: [say("Estiércol de", "Manure of"), say("Humedad", "Moisture"), "N", "P", "K"],
  rows: manures.nutrients.rows.map((row) => [
    row[language],
    ...row.percent.map((share) => (share === null ? "–" : show(share / 100, "%"))),
  ]),
}));

export const herdOutput = diagram({ height: 260 }, ({ get, show, say, language }) =>
  bars({ left: 10, top: 6, right: 430, bottom: 256 }, [
    ...animal.options.map((each) => {
      const mass = get(herd) * each.daily * fromUnit(1, "day");
      return {
        name: `${get(herd)} × ${each.label[language]}`,
        words: show(mass, "kg"),
        parts: [[mass, each === get(animal) ? "fill brown" : "solid brown"] as const],
      };
    }),
    { name: say("Una carga", "One load"), words: show(payload), parts: [[get(payload), "solid teal"]] },
  ]),
);
