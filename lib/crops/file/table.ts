import { refuse, text, type Text } from "../../units/text.js";
import { at, textOf, type Cell, type Column, type Entry } from "./entry.js";
import { columnOf, headingOf, subjectOf } from "./names.js";
import { isUnit, unitIn } from "./stray-units.js";

/** A row that is not empty, with the number that a spreadsheet shows beside it. */
export interface Row {
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** Far more than a crop needs, and few enough to read at once. */
export const mostRows = 1000;
export const mostColumns = 100;

export const placeOf = (number: number): Text => text(`Fila ${number}`, `Row ${number}`);
const labelOf = (cell: Cell = ""): string => (typeof cell === "string" ? textOf(cell.slice(0, 500)) : "");
export const isFilled = (cell: Cell = ""): boolean => typeof cell !== "string" || /[^\s\p{Cc}\u200b]/u.test(cell);

/** How much a table looks like a crop file: its rows that name a column or a property, beside something else. */
export function likeness(rows: readonly Row[]): number {
  const isKnown = (label: string): boolean => Boolean(subjectOf(label) ?? columnOf(label));
  return rows.filter(({ cells }) => cells.length > 1 && cells.map(labelOf).some(isKnown)).length;
}

type Columns = readonly (Column | undefined)[];

function headerIn({ cells, number }: Row): Columns | undefined {
  const columns = cells.map((cell) => columnOf(labelOf(cell)));
  if (!columns.includes("property") || !(columns.includes("value") || columns.includes("low"))) return undefined;
  const twice = columns.findIndex((column, index) => column && columns.indexOf(column) < index);
  const heading = labelOf(cells[twice]);
  if (twice >= 0)
    at(placeOf(number), () =>
      refuse(`la columna «${heading}» repite otra; deje una`, `the column "${heading}" repeats another; keep one`),
    );
  return columns.slice(0, cells.map(isFilled).lastIndexOf(true) + 1);
}

function entryOf({ number, cells }: Row, columns: Columns, headedUnit?: string): Entry {
  const stated = columns.flatMap((column, index) => (column ? [[column, cells[index]] as const] : []));
  const others = cells.filter((cell, index) => !columns[index] || (columns[index] === "condition" && isUnit(cell)));
  return { ...Object.fromEntries(stated), others, headedUnit, place: placeOf(number) };
}

/** The unit in the headings of the values, on which they must agree. */
function headedUnitOf({ cells, number }: Row): string | undefined {
  const [unit, other] = new Set(cells.flatMap((cell) => headingOf(labelOf(cell)).unit ?? []));
  if (other !== undefined)
    at(placeOf(number), () =>
      refuse(
        `el encabezado nombra dos unidades, «${unit}» y «${other}»; use una`,
        `the header names two units, "${unit}" and "${other}"; use one`,
      ),
    );
  return unit;
}

/** With no heading for units, a column of nothing but short words and some units is taken for theirs. */
function withUnitColumn(columns: Columns, rows: readonly Row[]): Columns {
  const holdsUnits = (index: number): boolean => {
    const cells = rows
      .filter((row) => subjectOf(labelOf(row.cells[columns.indexOf("property")])))
      .map((row) => labelOf(row.cells[index]));
    return !columns[index] && cells.some(isUnit) && cells.every((cell) => cell.length <= 6 || isUnit(cell));
  };
  const found = columns.includes("unit") ? [] : [...columns.keys(), columns.length].filter(holdsUnits);
  return found.length === 1 ? Object.assign([...columns], { [found[0] as number]: "unit" }) : columns;
}

/** The units that titles and unknown headings name. */
export function unitsOutside(rows: readonly Row[]): string[] {
  const isStatement = ({ cells }: Row): boolean => cells.some((cell) => subjectOf(labelOf(cell)));
  const labels = rows
    .filter((row) => !isStatement(row))
    .flatMap(({ cells }) =>
      cells.some((cell) => /^\d/.test(labelOf(cell)) || typeof cell === "number") ? [] : cells.map(labelOf),
    );
  return labels.flatMap((label) => (isUnit(label) ? label : (unitIn(label)?.unit ?? [])));
}

/** A number that a decimal comma has split in two pushes the rest of its row past the header. */
function refuseSplitNumber({ number, cells }: Row, { length }: Columns): void {
  const isDigits = (cell: Cell | undefined): boolean => /^\d+$/.test(labelOf(cell));
  if (cells.slice(length).some(isFilled) && cells.some((cell, index) => isDigits(cell) && isDigits(cells[index + 1])))
    at(placeOf(number), () =>
      refuse(
        "tiene más celdas que el encabezado; si una coma decimal partió un número, póngalo entre comillas",
        "it has more cells than the header; if a decimal comma split a number, put it in quotes",
      ),
    );
}

/** A table with no header reads: property, value, unit. */
function bareEntry(row: Row): Entry {
  return entryOf({ ...row, cells: row.cells.slice(row.cells.findIndex(isFilled)) }, ["property", "value", "unit"]);
}

/** Properties along the header, and one row of values under them. */
function entriesAcross(header: Row, [values, extra]: readonly Row[]): Entry[] {
  if (extra)
    at(placeOf(extra.number), () =>
      refuse(
        "un archivo lleva un solo cultivo; deje una fila de valores",
        "a file holds one crop; leave one row of values",
      ),
    );
  if (!values) return [];
  refuseSplitNumber(
    values,
    header.cells.map(() => undefined),
  );
  return header.cells.flatMap((property, index) => {
    const place = text(`Fila ${values.number}, columna ${index + 1}`, `Row ${values.number}, column ${index + 1}`);
    return isFilled(property) ? { property, value: values.cells[index], place } : [];
  });
}

/** The entries of a table, wherever its header stands. */
export function entriesOf(rows: readonly Row[]): Entry[] {
  const subjectsIn = ({ cells }: Row): number =>
    new Set(cells.flatMap((cell) => subjectOf(labelOf(cell))?.subject ?? [])).size;
  const isStatement = ({ property }: Entry): boolean => subjectOf(labelOf(property)) !== undefined;
  const header = rows.find(headerIn);
  const columns = header && headerIn(header);
  if (header && columns) {
    const above = rows.filter(({ number }) => number < header.number).map(bareEntry);
    const below = rows.filter((row) => row.number > header.number && !headerIn(row));
    for (const row of below) refuseSplitNumber(row, columns);
    const [all, unit] = [withUnitColumn(columns, below), headedUnitOf(header)];
    return [...above.filter(isStatement), ...below.map((row) => entryOf(row, all, unit))];
  }
  const first = rows.find((row) => subjectsIn(row) > 0 && row.cells.filter(isFilled).length > 1);
  if (!first) return [];
  const rest = rows.slice(rows.indexOf(first) + 1);
  return subjectsIn(first) > 1 ? entriesAcross(first, rest) : [first, ...rest].map(bareEntry);
}

export function refuseLongTable(): never {
  return refuse(
    `El archivo pasa de ${mostRows} filas. Un archivo lleva un solo cultivo, con una fila por propiedad.`,
    `The file has over ${mostRows} rows. A file holds one crop, with a row for each property.`,
  );
}
