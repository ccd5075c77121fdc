import { dimensionOf, type Unit } from "./dimensions.js";
import { scaleOf, toUnit } from "./scale.js";
import type { Language } from "./text.js";

const raisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const thinSpace = "\u202f";
/** Below this, a value is what rounding leaves of a zero. */
const noise = 1e-13;

function raise(power: string): string {
  return power
    .replace("-", "⁻")
    .replace(".", "˙")
    .replace(/\d/g, (digit) => raisedDigits.charAt(Number(digit)));
}

/** Drops the last digits of a double, which unit conversions disturb. */
export function tidyNumber(value: number, digits = 12): number {
  return Number(value.toPrecision(digits)) || 0;
}

/** A number for reading: `digits` significant figures, whole numbers in full, a power of ten at the extremes. */
export function formatNumber(value: number, digits = 4, zeroBelow = noise): string {
  if (!Number.isFinite(value)) return "—";
  const size = Math.abs(value);
  if (size < zeroBelow || size === 0) return "0";
  const sign = value < 0 ? "−" : "";
  if (size < 1e-3 || size >= 999_999.5) {
    const [mantissa, exponent] = size.toExponential(digits - 1).split("e");
    return `${sign}${Number(mantissa)}×10${raise(String(Number(exponent)))}`;
  }
  const rounded = size >= 10 ** digits ? Math.round(size) : tidyNumber(size, digits);
  return sign + String(rounded).replace(/^(\d{2,3})(\d{3})(?!\d)/, `$1${thinSpace}$2`);
}

const symbols: Readonly<Record<string, string>> = { deg: "°", degC: "°C", degF: "°F", R: "°R" };
/** Units that are words: they are translated, and take a plural. */
const spanishNames: Readonly<Record<string, string>> = { day: "día", year: "año" };
const formattedUnits = new Map<string, string>();

/** "kg/m^3" as "kg/m³", and "N m" as "N·m". */
export function formatUnit(unit: Unit, language: Language = "en"): string {
  const key = language + unit;
  let formatted = formattedUnits.get(key);
  if (formatted === undefined) {
    formatted = unit
      .replace(/^(\w+)\^0\.5$/, "√$1")
      .replace(/[A-Za-z]+/g, (name) => (language === "es" ? spanishNames[name] : undefined) ?? symbols[name] ?? name)
      .replace(/\bu(?=[a-zA-Z])/g, "µ")
      .replace(/ohm\b/g, "Ω")
      .replace(/\^(-?[\d.]+)/g, (_, power: string) => raise(String(tidyNumber(Number(power), 4))))
      .replace(/ ?H2O/g, "H₂O")
      .replaceAll(" ", "·");
    formattedUnits.set(key, formatted);
  }
  return formatted;
}

export function joinUnit(number: string, unit: Unit, language: Language = "en"): string {
  if (unit === "") return number;
  const symbol = formatUnit(unit, language) + (unit in spanishNames && number !== "1" ? "s" : "");
  // "14 /h" cannot be misread as 141 per hour.
  return unit === "deg" ? number + symbol : `${number}\u00a0${symbol.replace(/^1\//, "/")}`;
}

export interface FormatOptions {
  readonly digits?: number;
  readonly language?: Language | undefined;
}

/** An SI value in `unit`, for reading: "11.31 kW". Factors below 1 take three figures, and money its cents. */
export function formatQuantity(value: number, unit: Unit, { digits, language }: FormatOptions = {}): string {
  const number = toUnit(value, unit);
  if (Number.isFinite(number) && dimensionOf(unit) === "money") {
    return joinUnit((Math.round(number * 100) / 100 || 0).toFixed(2).replace("-", "−"), unit);
  }
  // A wire's second moment in m⁴ is smaller than what rounding leaves of a length.
  const zeroBelow = noise * 1e-4 ** Math.max(0, (scaleOf(unit).powers.m ?? 0) - 2);
  return joinUnit(
    formatNumber(number, digits ?? (unit === "" && Math.abs(number) < 1 ? 3 : 4), zeroBelow),
    unit,
    language,
  );
}
