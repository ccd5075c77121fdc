import inchFile from "../../../data/catalogues/keys-inch.json" with { type: "json" };
import metricFile from "../../../data/catalogues/keys-metric.json" with { type: "json" };
import type { Notes } from "../../sheet/notes.js";
import { refuseWith } from "../../sheet/notes.js";
import { refuse, text, type Quantity } from "../../units/index.js";
import { catalogue } from "../catalogue.js";

/** The section of a parallel key, and the shafts that take it: above `over`, and up to `upTo` inclusive. */
export interface KeySection {
  readonly over: Quantity<"length">;
  readonly upTo: Quantity<"length">;
  readonly width: Quantity<"length">;
  readonly height: Quantity<"length">;
  /** Of the keyway in the shaft. Inch keys sink half their height. */
  readonly shaftDepth: Quantity<"length">;
  readonly source: string;
}

const inchRows = catalogue("keys-inch", inchFile, {
  over: "in",
  upTo: "in",
  width: "in",
  squareHeight: "in",
  flatHeight: "in?",
});

function inchKeys(column: "squareHeight" | "flatHeight"): KeySection[] {
  return inchRows.flatMap(({ over, upTo, width, source, [column]: height }) =>
    height === undefined ? [] : [{ over, upTo, width, height, shaftDepth: height / 2, source }],
  );
}

export type KeySeries = "metric" | "inch-square" | "inch-flat";

export const keySections: Readonly<Record<KeySeries, readonly KeySection[]>> = {
  metric: catalogue("keys-metric", metricFile, {
    over: "mm",
    upTo: "mm",
    width: "mm",
    height: "mm",
    shaftDepth: "mm",
    hubDepth: "mm",
  }),
  "inch-square": inchKeys("squareHeight"),
  "inch-flat": inchKeys("flatHeight"),
};

/** The standard section for a shaft. Refuses a shaft that the table does not cover. */
export function keyForShaft(diameter: Quantity<"length">, series: KeySeries = "metric", notes?: Notes): KeySection {
  if (!Object.hasOwn(keySections, series)) {
    const known = Object.keys(keySections).join(", ");
    refuse(`Las series de chavetas son ${known}.`, `The series of keys are ${known}.`);
  }
  const [rows, unit] = [keySections[series], series === "metric" ? "mm" : "in"] as const;
  // A shaft on a boundary belongs to the lower row, whatever its unit's rounding.
  const nudged = diameter * (1 - 1e-9);
  const row = rows.find(({ over, upTo }) => nudged > over && nudged <= upTo);
  if (!row) {
    return refuseWith((show) => {
      const [at, from, to] = [diameter, rows[0]?.over ?? 0, rows.at(-1)?.upTo ?? 0].map((d) => show(d, unit));
      return text(
        `La tabla de chavetas cubre ejes de más de ${from} y hasta ${to}, no de ${at}; cambie de serie o dé la sección.`,
        `The table of keys covers shafts over ${from} and up to ${to}, not ${at}; change the series or give the section.`,
      );
    });
  }
  notes?.remark((show) => {
    const [from, to] = [show(row.over, unit), show(row.upTo, unit)];
    return text(
      `Fila de los ejes de más de ${from} y hasta ${to}.`,
      `The row for shafts over ${from} and up to ${to}.`,
    );
  });
  return row;
}
