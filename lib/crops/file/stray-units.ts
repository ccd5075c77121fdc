import { readQuantity, Refusal, refuse, text, type Text, type Unit } from "../../units/index.js";
import { unitTerms } from "../../units/terms.js";
import { excerpt } from "../../units/text.js";
import { textOf, type Cell, type Entry } from "./entry.js";

// A unit may stand anywhere in a file. It is read or refused, and never dropped.

const longestUnit = 24;

function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function isUnit(cell: Cell | undefined): cell is string {
  if (typeof cell !== "string" || cell.length > longestUnit || !/^\s*[^\d\s-]/.test(cell)) return false;
  // The quintal is a unit, though one that is refused.
  return /^\s*(qq|quintal)/i.test(cell) || Boolean(unlessRefused(() => unitTerms(textOf(cell)).length));
}

/** The unit that some words end in: "Valor (cm)", "Medidas en cm", "value_cm". */
export function unitIn(words: string): { readonly before: string; readonly unit: string } | undefined {
  const plain = textOf(words.slice(0, 200));
  const [, before = "", unit = ""] =
    /^(.*)[([]\s*(?:(?:en|in) )?([^([]*)[)\]][:.]?$/.exec(plain) ??
    /^(.*?)(?: (?:en|in) |[,:_ ]+)([^\s_]+?)\.?$/i.exec(plain) ??
    [];
  return isUnit(unit) ? { before: before.replace(/ (en|in)$/i, ""), unit: unit.trim() } : undefined;
}

/** What one of `written` is worth, if it fits. */
const sizeOf = (written: string, unit: Unit): number | undefined =>
  unlessRefused(() => readQuantity(`1 ${written}`, unit).value);

/** The unit of a bare number whose row states none, or "" for the property's own. `elsewhere` are those of titles and skipped rows. */
export function strayUnit(
  entry: Entry,
  unit: Unit,
  elsewhere: readonly string[],
  remark: (words: Text) => void,
): string {
  const others = (entry.others ?? []).flatMap((cell) => (typeof cell === "string" ? textOf(cell) || [] : []));
  const [found, second] = [...new Set(others.filter(isUnit))];
  if (second !== undefined)
    refuse(
      `hay dos unidades, «${found}» y «${second}»; deje una`,
      `there are two units, "${found}" and "${second}"; keep one`,
    );
  if (found !== undefined) {
    remark(text(`«${found}» se tomó como la unidad`, `"${found}" was taken as the unit`));
    return found;
  }
  if (unit === "") return "";
  if (entry.headedUnit) return entry.headedUnit;
  const rival = elsewhere.find((each) => ![undefined, sizeOf(unit, unit)].includes(sizeOf(each, unit)));
  if (rival !== undefined)
    refuse(
      `el valor no lleva unidad, y el archivo nombra «${rival}» en otro lugar; escriba la unidad junto al valor`,
      `the value has no unit, and the file names "${rival}" elsewhere; write the unit beside the value`,
    );
  const doubt = others.find((cell) => cell.length <= longestUnit && /^\D/.test(cell));
  if (doubt !== undefined)
    remark(
      text(`leído en ${unit}; «${excerpt(doubt)}» no es una unidad`, `read in ${unit}; "${excerpt(doubt)}" is no unit`),
    );
  return "";
}
