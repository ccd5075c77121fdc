import { rollups } from "d3";
import { curve } from "../sheet/curve.js";
import type { Notes } from "../sheet/notes.js";
import { refuseWith } from "../sheet/notes.js";
import { refuse, text, toUnit } from "../units/index.js";
import { excerpt } from "../units/text.js";
import { smallestPassing, type Selection } from "./catalogue.js";

// How V-belt tables are read, whichever catalogue they come from.

export interface StockBelt {
  readonly name: string;
  readonly section: string;
  readonly pitchLength: number;
  readonly lengthFactor: number;
}

/** The rows of one section. Refuses a section that the table lacks. */
export function rowsOfSection<R extends { readonly section: string }>(
  rows: readonly R[],
  section: string,
): [R, ...R[]] {
  const [first, ...rest] = rows.filter((row) => row.section === section);
  if (first) return [first, ...rest];
  const known = [...new Set(rows.map((row) => row.section))].join(", ");
  return refuse(
    `La tabla no tiene la sección «${excerpt(section)}»; tiene ${known}.`,
    `The table has no section "${excerpt(section)}"; it has ${known}.`,
  );
}

/** The shortest stock belt of a section with at least a pitch length. */
export function shortestBelt<B extends StockBelt>(
  stock: readonly B[],
  { section, length }: { section: string; length: number },
  notes?: Notes,
): Selection<B> {
  if (!(length > 0))
    refuse("La longitud de la correa debe ser mayor que cero.", "The belt's length must be greater than zero.");
  return smallestPassing(
    rowsOfSection(stock, section),
    {
      nameOf: ({ name }) => name,
      faultOf: ({ pitchLength }) =>
        pitchLength >= length * (1 - 1e-9)
          ? undefined
          : (show) => {
              const [has, needs] = [pitchLength, length].map((value) => show(value, "in"));
              return text(`mide ${has} y hacen falta ${needs}`, `it measures ${has} of the ${needs} needed`);
            },
    },
    notes,
  );
}

interface RatingCell {
  readonly section: string;
  readonly diameter: number;
  readonly speed: number;
  readonly rating: number;
}

export type RatingTable = (at: { section: string; diameter: number; speed: number }, notes?: Notes) => number;

/**
 * One belt's rating by small pulley and speed, interpolated in both. A speed outside the table, or a
 * pulley below it, is refused. A pulley above it takes the last row where the table says "and up".
 */
export function ratingTable(
  cells: readonly RatingCell[],
  speedUnit: "ft/min" | "rpm",
  larger: "last-row" | "refuse",
): RatingTable {
  const name = text("Velocidad para la potencia por correa", "Speed for the rating of one belt");
  const curveOf = (row: readonly RatingCell[]): ((speed: number) => number) =>
    curve({
      name,
      x: speedUnit,
      y: "W",
      points: row.map((cell) => [toUnit(cell.speed, speedUnit), cell.rating]),
      beyond: "refuse",
    });
  const sections = rollups(
    cells,
    curveOf,
    (cell) => cell.section,
    (cell) => cell.diameter,
  ).map(([section, rows]) => ({ section, listed: rows.map(([diameter]) => diameter), curves: new Map(rows) }));
  return ({ section, diameter, speed }, notes) => {
    const [{ listed, curves }] = rowsOfSection(sections, section);
    const below = listed.findLast((each) => each <= diameter * (1 + 1e-9));
    const above = listed.find((each) => each >= diameter * (1 - 1e-9)) ?? (larger === "last-row" ? below : undefined);
    if (below === undefined || above === undefined) {
      return refuseWith((show) => {
        const [at, from, to] = [diameter, Math.min(...listed), Math.max(...listed)].map((each) => show(each, "in"));
        return text(
          `Una polea de ${at} queda fuera de la tabla de la sección ${section}, que va de ${from} a ${to}; cambie la polea o la sección.`,
          `A pulley of ${at} is outside the table for section ${section}, which runs from ${from} to ${to}; change the pulley or the section.`,
        );
      });
    }
    const [low = 0, high = 0] = [below, above].map((row) => curves.get(row)?.(speed));
    notes?.remark((show) => {
      const [first, second] = [below, above].map((each) => show(each, "in"));
      return below === above
        ? text(
            `Sección ${section}: fila de ${first}, interpolada en la velocidad.`,
            `Section ${section}: the row for ${first}, interpolated in speed.`,
          )
        : text(
            `Sección ${section}: interpolado entre las filas de ${first} y ${second}.`,
            `Section ${section}: interpolated between the rows for ${first} and ${second}.`,
          );
    });
    return below === above ? low : low + ((high - low) * (diameter - below)) / (above - below);
  };
}
