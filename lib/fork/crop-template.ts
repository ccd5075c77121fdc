import Papa from "papaparse";
import { findCrop } from "../crops/catalogue.js";
import { kindNames } from "../crops/crop.js";
import { cropFileVersion } from "../crops/file/crop-of.js";
import { properties } from "../crops/properties.js";
import type { CropKind } from "../sheet/fork-rules.js";
import type { Sheet } from "../sheet/sheet.js";
import { text, tidyNumber, toUnit, type Language } from "../units/index.js";
import { rulesOf, type Fork } from "./apply-crop.js";
import { cropName, provenanceOf, type Provenance } from "./compare.js";

const header = { es: ["Propiedad", "Valor", "Unidad", "Nota"], en: ["property", "value", "unit", "note"] };
/** A spreadsheet would take "10-30" for a date. */
const to = text(" a ", " to ");

/** A CSV of the crop properties that a machine takes, filled with a fork's values. What is still to measure is left blank. */
export function cropTemplate(sheet: Sheet, { design, labels }: Fork, language: Language = "en"): string {
  const results = sheet.evaluate(design);
  const crop = findCrop(labels.crop ?? "");
  const isSpanish = language === "es";
  const say = (es: string, en: string): string => text(es, en)[language];

  function endsOf({ intakes, origin }: Provenance): number[] {
    const ends = intakes.some(({ end }) => end === "high") ? intakes : intakes.slice(0, 1);
    return origin === "to-measure" ? [] : ends.flatMap(({ input }) => results.find(input) ?? []);
  }

  const rows = provenanceOf(sheet, results, labels).map((provenance) => {
    const { unit, name, howToMeasure } = properties[provenance.property];
    const ends = endsOf(provenance).map((end) => String(tidyNumber(toUnit(end, unit), 6)).replace(".", say(",", ".")));
    const note = [!isSpanish && name.en, ends.length === 0 && howToMeasure[language]].filter(Boolean).join(". ");
    return [say(name.es, provenance.property), [...new Set(ends)].join(to[language]), unit, note];
  });
  const kind = crop?.kind ?? (rulesOf(sheet).kinds[0] as CropKind);
  const keeps = say("Los valores que no cambie conservan su fuente.", "The values that you leave keep their source.");
  const about = [
    [say("Nombre", "name"), (cropName(labels) ?? text("Mi cultivo", "My crop"))[language], "", ""],
    [say("Tipo", "kind"), say(kindNames[kind].es, kind), "", ""],
    ...(crop ? [[say("Basado en", "based-on"), say(crop.name.es, crop.id ?? ""), "", keeps]] : []),
  ];
  const table = [header[language], ...about, ...rows, [say("Versión", "version"), cropFileVersion, "", ""]];
  // A spreadsheet with decimal commas parts its columns at semicolons.
  return `${Papa.unparse(table, { escapeFormulae: true, newline: "\n", delimiter: say(";", ",") })}\n`;
}
