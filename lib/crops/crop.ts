import type { CropKind } from "../sheet/fork-rules.js";
import { text, type Text } from "../units/index.js";
import { propertyIds, type PropertyId } from "./properties.js";

export type { CropKind };

export const kindNames: Readonly<Record<CropKind, Text>> = {
  grain: text("Granos", "Grains"),
  pulse: text("Legumbres", "Pulses"),
  forage: text("Forrajes", "Forages"),
  manure: text("Abonos", "Manures"),
};

/** One property of one crop, in SI. A single figure has `low` equal to `high`. */
export interface CropValue {
  readonly low: number;
  readonly high: number;
  /** `weak`: an uncited or doubtful source. `assumed`: ours, borrowed from a similar crop. `own`: the reader's. */
  readonly quality: "published" | "weak" | "assumed" | "own";
  /** The variety, moisture or trial that it holds for. */
  readonly condition: Text;
  readonly source: string;
  /** Where a reader's file has it, for messages. */
  readonly place?: Text;
}

export const qualityNames: Readonly<Record<CropValue["quality"], Text>> = {
  published: text("publicado", "published"),
  weak: text("fuente débil", "weak source"),
  assumed: text("supuesto nuestro", "our assumption"),
  own: text("suyo", "yours"),
};

export interface Crop {
  /** Undefined for a reader's own crop. */
  readonly id: string | undefined;
  /** The crop of the catalogue that a reader's own started from. The values that it keeps keep their quality. */
  readonly basedOn?: string;
  readonly name: Text;
  /** Regional names, in either language. */
  readonly synonyms: readonly string[];
  /** A reader's own crop need not say. */
  readonly kind: CropKind | undefined;
  readonly values: Readonly<Partial<Record<PropertyId, CropValue>>>;
}

/** The values that a crop has, in the order of the properties. */
export function valuesOf({ values }: Crop): (readonly [PropertyId, CropValue])[] {
  return propertyIds.flatMap((id) => (values[id] ? [[id, values[id]] as const] : []));
}
