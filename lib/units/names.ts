import {
  baseUnits,
  definitions,
  furtherDefinitions,
  prefixed,
  prefixes,
  prefixWords,
  spellings,
} from "./definitions.js";
import { searchable } from "./text.js";

const usual = new Set<string>([...baseUnits, ...Object.keys(definitions)]);
const known = new Set([...usual, ...Object.keys(furtherDefinitions)]);
// Case decides these: mN is no MN, and nm no Nm.
const caseSensitive = new Set(["MN", "Nm", "K", "A", "R", "g", "t", "ms", "mL", "V", "VA", "Ah"]);
const anyCase = new Map(
  [...known].filter((name) => !caseSensitive.has(name)).map((name) => [name.toLowerCase(), name]),
);
const spelt = new Map(
  Object.entries(spellings).flatMap(([name, others]) => others.split(" ").map((other) => [other, name])),
);

/** The power of ten and the unit that make up a name such as "mbar". */
export function splitPrefix(name: string): readonly [exponent: number, unit: string] | undefined {
  const length = name.startsWith("da") && prefixed.includes(name.slice(2)) ? 2 : 1;
  const [exponent, unit] = [prefixes[name.slice(0, length)], name.slice(length)];
  return typeof exponent === "number" && prefixed.includes(unit) ? [exponent, unit] : undefined;
}

function inWords(plain: string): string | undefined {
  const singular = (word: string): string | undefined =>
    spelt.get(word) ??
    (word.length > 2 ? (spelt.get(word.replace(/s$/, "")) ?? spelt.get(word.replace(/es$/, ""))) : undefined);
  const [word, prefix] = Object.entries(prefixWords).find(([each]) => plain.startsWith(each)) ?? [];
  const unit = word && singular(plain.slice(word.length));
  return singular(plain) ?? (unit && prefixed.includes(unit) ? prefix + unit : undefined);
}

/** The one name of a unit, however it is written. */
export function unitNamed(written: string): string | undefined {
  if (known.has(written)) return written;
  const [plain, symbol] = [searchable(written), written.replace(/^[µμ]/, "u").replace(/[ΩΩ]$/, "ohm")];
  if (written === "T") return "t";
  if (written !== "ps" && splitPrefix(symbol)) return symbol;
  const found = anyCase.get(plain) ?? (plain === "ω" && symbol !== "ohm" ? undefined : inWords(plain));
  if (found ?? !/^[A-Z]{3}$|^[a-z]l$/.test(written)) return found;
  return Intl.supportedValuesOf("currency").includes(written)
    ? written
    : written.endsWith("l")
      ? unitNamed(`${written[0]}L`)
      : undefined;
}

/** Whether a unit is common enough to be meant after a number, even where a variable has its name. */
export const isUsualUnit = (name: string): boolean => usual.has(name) && name !== "mol";
