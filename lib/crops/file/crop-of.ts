import { excerpt, inBoth, refuse, text, type Text } from "../../units/text.js";
import { findCrop } from "../catalogue.js";
import type { Crop, CropKind, CropValue } from "../crop.js";
import { properties, type PropertyId } from "../properties.js";
import { at, placed, textOf, type Entry } from "./entry.js";
import { columnOf, kindNamed, refuseNearMiss, subjectOf } from "./names.js";
import { decimalMarksIn, readRange } from "./range.js";
import { isUnit, strayUnit } from "./stray-units.js";
import { isFilled } from "./table.js";

export const cropFileFormat = "apero-crop";
export const cropFileVersion = 1;
const longestName = 80;

/** A crop that was read, with a remark for each guess that was needed. */
export interface CropFile {
  readonly crop: Crop;
  readonly remarks: readonly Text[];
}

const subjectIn = ({ property }: Entry): ReturnType<typeof subjectOf> =>
  typeof property === "string" ? subjectOf(textOf(property)) : undefined;

function refuseOtherVersion({ value }: Entry): void {
  const version = excerpt(textOf(value));
  if (version !== "" && Number(version.replace(",", ".")) !== cropFileVersion)
    refuse(
      `el archivo usa el formato ${version}, y esta versión de Apero conoce el ${cropFileVersion}`,
      `the file is in format ${version}, and this version of Apero knows format ${cropFileVersion}`,
    );
}

/** A row that Apero has no use for is skipped, unless skipping it could change what the others mean. */
function refuseUnknown(label: string, { value }: Entry): void {
  if (label === "") refuse("falta el nombre de la propiedad", "the property's name is missing");
  if (columnOf(label) === "unit" || isUnit(value))
    refuse(
      `«${excerpt(label)}» da una unidad sin decir de qué valor; escríbala junto a cada uno`,
      `"${excerpt(label)}" gives a unit and not which value it is of; write it beside each one`,
    );
  refuseNearMiss(label);
}

/** The whole crop, or a refusal that names the first place at fault. */
export function cropOf(
  entries: readonly Entry[],
  fallbackName: string,
  unitsElsewhere: readonly string[] = [],
): CropFile {
  const remarks: Text[] = [];
  const values: Partial<Record<PropertyId, CropValue>> = {};
  const decimalMarks = decimalMarksIn(entries.filter((entry) => (subjectIn(entry)?.subject ?? "") in properties));
  let name = "";
  let kind: CropKind | undefined;
  let basedOn: string | undefined;

  function takeName(given: string): void {
    if (name !== "" && given !== "" && given.toLowerCase() !== name.toLowerCase())
      refuse(
        `un archivo lleva un solo cultivo, y este nombra «${excerpt(name)}» y «${excerpt(given)}»`,
        `a file holds one crop, and this one names "${excerpt(name)}" and "${excerpt(given)}"`,
      );
    name ||= given;
  }

  function takeValue(entry: Entry, id: PropertyId, unitInName: string): void {
    const { place } = entry;
    const remark = (words: Text): void => void remarks.push(placed(place, words));
    const stated = textOf(entry.unit) || unitInName;
    if (unitInName !== "" && stated.toLowerCase() !== unitInName.toLowerCase())
      refuse(
        `el nombre dice «${excerpt(unitInName)}», y la unidad, «${excerpt(stated)}»; quite el paréntesis si sobra`,
        `the name says "${excerpt(unitInName)}", and the unit "${excerpt(stated)}"; remove the brackets if they do not apply`,
      );
    const { unit } = properties[id];
    const unstated = (): string => strayUnit(entry, unit, unitsElsewhere, remark);
    const range = readRange(entry, { unit, stated, unstated, decimalMarks, remark });
    const earlier = values[id];
    if (!range || (earlier?.low === range.low && earlier.high === range.high)) return;
    if (earlier?.place)
      refuse(
        `${id} ya tiene otro valor (${earlier.place.es}); deje uno`,
        `${id} already has another value (${earlier.place.en}); keep one`,
      );
    const [condition = "", source = ""] = [entry.condition, entry.source].map((cell) =>
      typeof cell === "object" ? "" : textOf(cell),
    );
    values[id] = { ...range, quality: "own", condition: text(condition, condition), source, place };
  }

  function take(entry: Entry): void {
    const [label, found] = [textOf(entry.property), subjectIn(entry)];
    if (!found) {
      const hasValue = [entry.value, entry.low, entry.high].some(isFilled);
      if (hasValue) refuseUnknown(label, entry);
      const skipped = hasValue
        ? text(
            `«${excerpt(label)}» no es una propiedad que Apero use, y se omitió`,
            `"${excerpt(label)}" is no property that Apero uses, and was skipped`,
          )
        : text(
            `«${excerpt(label)}» no trae un valor, y se omitió`,
            `"${excerpt(label)}" has no value, and was skipped`,
          );
      if (label !== "" && !label.startsWith("#")) remarks.push(placed(entry.place, skipped));
      return;
    }
    takeName(textOf(entry.crop));
    const { subject, unit } = found;
    const words = (): string => textOf(entry.value) || textOf(entry.low);
    // The apostrophe is what keeps a spreadsheet from taking a name for a formula.
    if (subject === "name") takeName(words().replace(/^'(?=[=+@-])/, ""));
    else if (subject === "kind") kind = words() === "" ? kind : kindNamed(words());
    else if (subject === "basedOn") basedOn = findCrop(words())?.id;
    else if (subject !== "version") takeValue(entry, subject, unit);
  }

  for (const entry of entries.filter((each) => subjectIn(each)?.subject === "version"))
    at(entry.place, () => refuseOtherVersion(entry));
  for (const entry of entries) at(entry.place, () => take(entry));
  if (Object.keys(values).length === 0)
    refuse(
      "El archivo no trae ningún valor de un cultivo. Necesita las columnas propiedad, valor y unidad, como la plantilla.",
      "The file holds no value of a crop. It needs the columns property, value and unit, as in the template.",
    );
  const shown = [...(name || textOf(fallbackName)).slice(0, 2 * longestName)].slice(0, longestName).join("");
  return {
    crop: { id: undefined, ...(basedOn && { basedOn }), name: inBoth(() => shown), synonyms: [], kind, values },
    remarks,
  };
}
