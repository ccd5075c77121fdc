import Papa from "papaparse";
import { refuse } from "../../units/text.js";
import { at } from "./entry.js";
import { isFilled, likeness, mostColumns, mostRows, placeOf, refuseLongTable, type Row } from "./table.js";

/** Blank ones included. */
const mostLines = 20 * mostRows;

interface Parsed {
  readonly rows: readonly Row[];
  /** The first row whose quotes do not close. */
  readonly broken: number | undefined;
}

function parse(content: string, delimiter: string): Parsed {
  const rows: Row[] = [];
  let [number, broken]: [number, number | undefined] = [0, undefined];
  Papa.parse<string[]>(content, {
    delimiter,
    newline: "\n",
    step({ data, errors }, parser) {
      number++;
      if (errors.length > 0) broken ??= number;
      if (data.some(isFilled)) rows.push({ number, cells: data.slice(0, mostColumns) });
      if (rows.length > mostRows) parser.abort();
    },
  });
  return { rows, broken };
}

/** The delimiter is the one that parts known names from their values. A count of marks would be misled by decimal commas. */
function bestReading(content: string): Parsed {
  // A space after a delimiter would hide the quote that follows it.
  const readings = [",", ";", "\t", "|"].map((mark) => parse(content.replaceAll(`${mark} "`, `${mark}"`), mark));
  return readings.reduce((best, each) => (likeness(each.rows) > likeness(best.rows) ? each : best));
}

/** A spreadsheet that expects another delimiter puts each line in one cell, and may save it in quotes. */
function unquoted(content: string): string {
  return content.replace(/^"((?:[^"\n]|"")*)"[,;]*$/gm, (line, inner: string) =>
    /[,;]/.test(inner) ? inner.replaceAll('""', '"') : line,
  );
}

export function csvRows(content: string): readonly Row[] {
  // A spreadsheet may save a million empty rows after the last.
  let end = content.length;
  while (end > 0 && ",;\t\r\n ".includes(content.charAt(end - 1))) end--;
  const lines = content.slice(0, end).replace(/\r+\n?/g, "\n");
  let breaks = 0;
  for (let at = lines.indexOf("\n"); at >= 0; at = lines.indexOf("\n", at + 1))
    if (++breaks > mostLines) refuseLongTable();
  const asSaved = bestReading(lines);
  if (asSaved.rows.length > mostRows) refuseLongTable();
  const mended = lines.length < 1e6 ? bestReading(unquoted(lines)) : asSaved;
  const { rows, broken } = likeness(mended.rows) > likeness(asSaved.rows) ? mended : asSaved;
  if (broken !== undefined && likeness(rows) > 0)
    at(placeOf(broken), () => refuse("unas comillas quedan sin cerrar", "a quotation mark is not closed"));
  return rows;
}
