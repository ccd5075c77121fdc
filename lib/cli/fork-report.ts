import { properties } from "../crops/properties.js";
import { cropName, originNames, provenanceOf, stakeOf, type Provenance } from "../fork/compare.js";
import type { Size } from "../fork/parts.js";
import type { Resized } from "../fork/resize.js";
import { changeReason, sizeText, unmetReason } from "../fork/wording.js";
import type { Labels, Results, Sheet } from "../sheet/index.js";
import type { Settable } from "../sheet/nodes.js";
import { tidyNumber, toUnit, type Language, type Unit, type UnitSystem } from "../units/index.js";
import { language, say } from "./output.js";
import { table } from "./table.js";

// What `calc` adds to its report for a crop and for resizing.

interface PropertyReport {
  readonly property: string;
  readonly ids: readonly string[];
  readonly origin: Provenance["origin"];
  readonly source?: string;
}

interface CropReport {
  readonly name: string;
  readonly properties: readonly PropertyReport[];
  /** `flips` are the checks whose verdict would change with an error of a quarter. */
  readonly toMeasure: readonly { property: string; how: string; flips: readonly string[] }[];
}

interface ResizeReport {
  readonly changes: readonly { id: string; from: Size; to: Size; unit: string; check: string; reason: string }[];
  readonly unmet: readonly { check: string; reason: string }[];
}

export function cropReport(sheet: Sheet, results: Results, labels: Labels, spoken: Language): CropReport | undefined {
  const name = cropName(labels)?.[spoken];
  if (name === undefined) return undefined;
  const provenance = provenanceOf(sheet, results, labels);
  return {
    name,
    properties: provenance.map(({ property, intakes, origin, value }) => ({
      property,
      ids: intakes.map(({ input }) => input.id),
      origin,
      ...(value && { source: value.source }),
    })),
    toMeasure: provenance
      .filter(({ origin }) => origin === "to-measure")
      .map(({ property, intakes }) => ({
        property,
        how: properties[property].howToMeasure[spoken],
        flips: stakeOf(sheet, results, intakes).flips.map(({ id }) => id),
      })),
  };
}

export function cropTable({ name, properties: taken, toMeasure }: CropReport): string {
  const rows = taken.flatMap(({ property, ids, origin }) => {
    const gap = toMeasure.find((each) => each.property === property);
    const stake =
      gap &&
      (gap.flips.length > 0
        ? `${say("Podría invertir", "It could flip")} ${gap.flips.join(", ")}.`
        : say("Un error de un cuarto no invierte ninguna comprobación.", "An error of a quarter flips no check."));
    return [
      [`  ${property}`, say(originNames[origin].es, origin.replace("-", " ")), ids.join(", ")],
      ...(gap ? [[`      ${gap.how} ${stake}`]] : []),
    ];
  });
  return `\n${say("Cultivo", "Crop")}: ${name}\n${table(rows, [])}`;
}

export function resizeReport(sheet: Sheet, { results, changes, unmet }: Resized, units: UnitSystem): ResizeReport {
  const unitOf = (part: Settable): Unit => (part.kind === "choice" ? "" : sheet.unitOf(part, units));
  const shown = (part: Settable, size: Size): Size =>
    typeof size === "string" ? size : tidyNumber(toUnit(size, unitOf(part)));
  return {
    changes: changes.map((change) => {
      const { part, from, to, check } = change;
      return {
        id: part.id,
        from: shown(part, from),
        to: shown(part, to),
        unit: unitOf(part),
        check: check.id,
        reason: changeReason(change, results).en,
      };
    }),
    unmet: unmet.map((each) => ({ check: each.check.id, reason: unmetReason(sheet, results, each, units).en })),
  };
}

export function resizeTable(sheet: Sheet, { results, changes, unmet }: Resized, units: UnitSystem): string {
  const changed = changes.map((change) => {
    const [from, to] = [change.from, change.to].map((size) => sizeText(sheet, change.part, size, units)[language()]);
    return [`  ${change.part.id}`, `${from} -> ${to}`, changeReason(change, results)[language()]];
  });
  const left = unmet.map((each) => [`  ${each.check.id}`, unmetReason(sheet, results, each, units)[language()]]);
  return [
    changed.length > 0
      ? `\n${say("Redimensionado", "Resized")}\n${table(changed, [])}`
      : say("\nNo se cambió ninguna pieza.", "\nResizing changed no part."),
    ...(left.length > 0 ? [`\n${say("No se pudo cumplir", "Could not be met")}\n${table(left, [])}`] : []),
  ].join("\n");
}
