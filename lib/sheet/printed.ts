import type { Text, Unit } from "../units/index.js";
import { same } from "../units/powers.js";
import { fromUnit, scaleOf, splitWritten } from "../units/scale.js";

export const verdicts = ["agrees", "slip", "method", "misprint", "unclear"] as const;
export type Verdict = (typeof verdicts)[number];

/** A number as its source prints it, and what became of it on recalculation. */
export interface PrintedRow {
  /** The digits as printed, and the unit: "0.330 m^3". */
  readonly printed: string;
  readonly section?: string;
  /** A model-labelled verdict. Givens have one only where they are in doubt. */
  readonly verdict?: string;
  /** What the printed operands give, in the same unit, where that is over 0.5 % from the printed result. */
  readonly recomputed?: number;
  /** The place to which the source rounds, where its digits do not show it: 10 for "about 40". */
  readonly roundedTo?: number;
}

/** What a reader should know about a printed number. */
export interface Erratum {
  readonly note?: Text;
  /** Why our step deliberately does not follow the printed formula. */
  readonly departs?: Text;
}

export interface Printed extends Omit<PrintedRow, "verdict">, Erratum {
  readonly verdict: Verdict | undefined;
  readonly value: number;
  readonly digits: string;
  readonly unit: Unit;
  /** How far a value may lie and still agree, in SI: 1 %, or one unit of the last printed digit. */
  readonly tolerance: number;
}

export function readPrinted(ref: { id: string; unit: Unit }, row: PrintedRow, erratum: Erratum = {}): Printed {
  const [number, unit] = splitWritten(row.printed);
  const verdict = verdicts.find((known) => known === row.verdict);
  if (verdict !== row.verdict) throw new Error(`${ref.id}: "${row.verdict}" is not one of ${verdicts.join(", ")}.`);
  if (!same(scaleOf(unit).powers, scaleOf(ref.unit).powers))
    throw new Error(`${ref.id} is in ${ref.unit}, but printed in ${unit}.`);
  const digits = row.printed.split(" ")[0] ?? "";
  const [, decimals = "", exponent = "0"] = /^-?\d*\.?(\d*)(?:e([+-]?\d+))?$/.exec(digits) ?? [];
  const lastPlace = row.roundedTo ?? 10 ** (Number(exponent) - decimals.length);
  const tolerance = Math.max(0.01 * Math.abs(number), lastPlace) * scaleOf(unit).factor;
  return { ...row, ...erratum, verdict, digits, unit, tolerance, value: fromUnit(number, unit) };
}

export function agrees(value: number, printed: Printed): boolean {
  // Strictly inside, so that 3 belts never agree with a printed 2.
  return Math.abs(value - printed.value) < printed.tolerance * (1 - 1e-9);
}
