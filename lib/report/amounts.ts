import type { Check, Ref } from "../sheet/nodes.js";
import { showIn, word, type Wording } from "../sheet/notes.js";
import { utilisationText } from "../sheet/utilisation.js";
import { formatNumber, formatQuantity } from "../units/index.js";
import { joinUnit } from "../units/write.js";
import { sayIn, type Subject } from "./model.js";

export const missing = "—";

/** An SI value in the unit that the reader sees for `ref`. */
export function amountOf({ sheet, units, language }: Subject, ref: Ref, value: number | undefined): string {
  return value === undefined ? missing : formatQuantity(value, sheet.unitOf(ref, units), { language });
}

export function valueOf(subject: Subject, ref: Ref): string {
  return amountOf(subject, ref, subject.results.find(ref));
}

export function wordedFor({ units, language }: Subject, wording: Wording): string {
  return word(wording, showIn(units, language))[language];
}

/** The source's own digits, or their equivalent in the reader's units. */
export function printedOf(subject: Subject, ref: Ref): string {
  const { sheet, units, language } = subject;
  const printed = sheet.printed.get(ref);
  if (!printed) return "";
  const { digits, unit, value } = printed;
  if (units !== "thesis" && sheet.unitOf(ref, units) !== unit) return amountOf(subject, ref, value);
  return joinUnit(digits.includes("e") ? formatNumber(Number(digits), 6) : digits.replace("-", "−"), unit, language);
}

export function utilisationOf({ results }: Subject, check: Check): string {
  return utilisationText(results.find(check));
}

export function verdictWords(subject: Subject): Readonly<Record<"pass" | "fail" | "waiting", string>> {
  const say = sayIn(subject);
  return { pass: say("Cumple", "Met"), fail: say("No cumple", "Not met"), waiting: say("En espera", "Waiting") };
}
