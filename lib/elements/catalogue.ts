import { refuseWith, word, type Notes, type Wording } from "../sheet/notes.js";
import type { ListedUnit } from "../units/dimensions.js";
import type { DimensionOf, Quantity, Text, Unit } from "../units/index.js";
import { fromUnit, inBoth, Refusal, text } from "../units/index.js";

/** A table of parts, as "data/catalogues/" holds it. Each row names one of the `sources`. */
export interface CatalogueFile {
  readonly sources: Readonly<Record<string, string>>;
  /** Each numeric column's unit. */
  readonly units: Readonly<Record<string, string>>;
  readonly rows: readonly Readonly<Record<string, unknown>>[];
}

/** "text", or a unit. A question mark after either lets a row leave the column out. */
export type Column = "text" | ListedUnit | `${"text" | ListedUnit}?`;

type Cell<C> = C extends `${infer Always}?`
  ? Cell<Always> | undefined
  : C extends ListedUnit
    ? Quantity<DimensionOf<C>>
    : string;
export type Row<C extends Readonly<Record<string, Column>>> = { readonly [K in keyof C]: Cell<C[K]> } & {
  readonly source: string;
};

/** Checks a catalogue against its columns, and gives its rows in SI, each with its source. */
export function catalogue<const C extends Readonly<Record<string, Column>>>(
  name: string,
  file: CatalogueFile,
  columns: C,
): readonly Row<C>[] {
  if (file.rows.length === 0) throw new Error(`The catalogue ${name} has no rows.`);
  return file.rows.map((row, index) => {
    const fault = (what: string): never => {
      throw new Error(`The catalogue ${name}, row ${index + 1}: ${what}.`);
    };
    const cells = Object.entries(columns).map(([key, column]) => {
      const [kind, value] = [column.replace("?", ""), row[key]];
      if (value === undefined) return [key, column.endsWith("?") ? value : fault(`${key} is missing`)];
      if (kind === "text")
        return [key, typeof value === "string" && value !== "" ? value : fault(`${key} must be text`)];
      if ((file.units[key] ?? "") !== kind) fault(`${key} must be in "${kind}", not "${file.units[key] ?? ""}"`);
      if (typeof value !== "number" || !Number.isFinite(value)) return fault(`${key} must be a number`);
      return [key, kind !== "" && value < 0 ? fault(`${key} cannot be negative`) : fromUnit(value, kind as Unit)];
    });
    const source = file.sources[String(row.source)] ?? fault("it names no known source");
    return { ...Object.fromEntries(cells), source } as Row<C>;
  });
}

export interface Selection<Part> {
  readonly part: Part;
  /** The part just before it, and why that one fails. Undefined when the smallest of all passes. */
  readonly below: { readonly part: Part; readonly reason: Text } | undefined;
}

export interface Criteria<Part> {
  readonly nameOf: (part: Part) => string;
  /** Why a part fails, as a clause with no full stop ("it carries 40 kN of the 51 kN needed"), or undefined if it passes. */
  readonly faultOf: (part: Part) => Wording | undefined;
}

/** The first of `parts`, ordered from small to large, that passes. Refuses when none does. */
export function smallestPassing<Part>(
  parts: readonly Part[],
  { nameOf, faultOf }: Criteria<Part>,
  notes?: Notes,
): Selection<Part> {
  const index = parts.findIndex((part) => faultOf(part) === undefined);
  const [part, before] = index < 0 ? [undefined, parts.at(-1)] : [parts[index], parts[index - 1]];
  const fault = before === undefined ? undefined : faultOf(before);
  if (before === undefined || fault === undefined) {
    if (part === undefined)
      throw new Refusal(
        text("El catálogo no tiene piezas de esa clase o medida.", "The catalogue has no part of that kind or size."),
      );
    notes?.remark(
      text(`${nameOf(part)} es lo menor del catálogo.`, `${nameOf(part)} is the smallest in the catalogue.`),
    );
    return { part, below: undefined };
  }
  if (part === undefined) {
    const lead = text(
      "Nada del catálogo sirve. Tampoco lo mayor,",
      "Nothing in the catalogue fits. Nor does the largest,",
    );
    return refuseWith((show) =>
      inBoth((language) => `${lead[language]} ${nameOf(before)}: ${word(fault, show)[language]}.`),
    );
  }
  notes?.remark((show) => {
    const { es, en } = word(fault, show);
    return text(
      `Lo menor que sirve es ${nameOf(part)}. ${nameOf(before)} no basta: ${es}.`,
      `The smallest that passes is ${nameOf(part)}. ${nameOf(before)} does not: ${en}.`,
    );
  });
  return { part, below: { part: before, reason: word(fault) } };
}
