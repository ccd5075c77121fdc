import * as v from "valibot";
import { parseJson, validated } from "../../files/json.js";
import { excerpt, refuse, text, type Text } from "../../units/text.js";
import { cropFileFormat as format } from "./crop-of.js";
import type { Cell, Entry } from "./entry.js";
import { columnOf, headingOf, subjectOf } from "./names.js";
import { isUnit } from "./stray-units.js";
import { mostRows, refuseLongTable } from "./table.js";

const unreadable = text("el valor debe ser un número o un texto", "the value must be a number or a text");

function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

function cellOf(value: unknown): Cell {
  if (typeof value === "number" || typeof value === "string") return value;
  if (value === null || value === undefined) return "";
  // The catalogue gives its words in both languages.
  const { en, es } = fieldsOf(value);
  return [en, es].find((words): words is string => typeof words === "string" && words !== "") ?? unreadable;
}

/** A number, a text, `[low, high]`, or an object with the columns of a table. */
function cellsOf(given: unknown): Omit<Entry, "place"> {
  if (Array.isArray(given))
    return given.length === 2 ? { low: cellOf(given[0]), high: cellOf(given[1]) } : { value: unreadable };
  const stated = Object.entries(fieldsOf(given)).flatMap(([key, value]): [string, Cell][] => {
    const column = columnOf(key);
    if (column === "value" && Array.isArray(value)) return Object.entries(cellsOf(value)) as [string, Cell][];
    return column ? [[column, cellOf(value)]] : [];
  });
  const hasValue = stated.some(([column]) => ["value", "low", "high"].includes(column));
  const fields = Object.entries(fieldsOf(given));
  const others = fields.flatMap(([key, value]) => (columnOf(key) || key === "quality" ? [] : cellOf(value)));
  const [headedUnit] = fields.flatMap(([key]) => headingOf(key).unit ?? []);
  return hasValue ? { ...Object.fromEntries(stated), others, headedUnit } : { value: cellOf(given) };
}

function entriesIn(values: unknown): Entry[] {
  const stated = Object.entries(fieldsOf(values));
  if (stated.length > mostRows) refuseLongTable();
  return stated.map(([key, given], index): Entry => {
    if (Array.isArray(values)) return { ...cellsOf(given), place: text(`Elemento ${index + 1}`, `Item ${index + 1}`) };
    const place: Text = text(`Clave «${excerpt(key)}»`, `Key "${excerpt(key)}"`);
    return { ...cellsOf(given), property: key, place };
  });
}

export function jsonEntries(content: string): Entry[] {
  const whole = validated(v.union([v.array(v.unknown()), v.looseObject({})]), parseJson(content));
  if (Array.isArray(whole)) return entriesIn(whole);
  const { format: said = format, values, valores, ...rest } = fieldsOf(whole);
  if (said !== format)
    refuse(
      `El archivo no es de un cultivo: su formato no es «${format}».`,
      `The file is not of a crop: its format is not "${format}".`,
    );
  const listed = values ?? valores;
  if (listed === undefined) return entriesIn(rest);
  // Unknown keys beside the list are the writer's own, unless they give a unit.
  return [
    ...entriesIn(rest).filter(
      ({ property, value }) =>
        typeof property === "string" && (subjectOf(property) || columnOf(property) === "unit" || isUnit(value)),
    ),
    ...entriesIn(listed),
  ];
}
