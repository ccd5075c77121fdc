import { needsBrackets, type Position } from "../../language/symbols.js";
import type { Ref } from "../../sheet/index.js";
import { formatNumber, formatQuantity, toUnit, type Unit } from "../../units/index.js";
import { joinUnit } from "../../units/write.js";
import { eitherHtml, typed } from "../html/markup.js";
import type { View } from "./view.js";

export const missing = "—";

/** Only days and years are spelt differently in the two languages. */
function inUnit(unit: Unit, write: (language?: "es" | "en") => string): string {
  return /day|year/.test(unit) ? eitherHtml((language) => typed(write(language))) : typed(write());
}

export function amountIn(unit: Unit, value: number | undefined): string {
  return value === undefined ? missing : inUnit(unit, (language) => formatQuantity(value, unit, { language }));
}

/** An SI value in the unit that the reader sees for `ref`. */
export function amount({ sheet, units }: View, ref: Ref, value: number | undefined): string {
  return amountIn(sheet.unitOf(ref, units), value);
}

/** A value as it stands in an equation, in brackets where its sign or unit needs them. A fit takes it bare. */
export function substituted(value: number | undefined, unit: Unit, position: Position, isBare = false): string {
  if (value === undefined) return missing;
  const shown = isBare ? typed(formatNumber(toUnit(value, unit))) : amountIn(unit, value);
  return needsBrackets(shown.replace('<span lang="es">', ""), position) ? `(${shown})` : shown;
}

/** The source's own digits, or their equivalent in the reader's units. */
export function printedAmount(view: View, ref: Ref): string {
  const printed = view.sheet.printed.get(ref);
  if (!printed) return "";
  if (view.units !== "thesis" && view.sheet.unitOf(ref, view.units) !== printed.unit)
    return amount(view, ref, printed.value);
  const digits = printed.digits.includes("e")
    ? formatNumber(Number(printed.digits), 6)
    : printed.digits.replace("-", "−");
  return inUnit(printed.unit, (language) => joinUnit(digits, printed.unit, language));
}
