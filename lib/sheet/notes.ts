import { displayUnit, formatQuantity, Refusal, type Language, type Text, type UnitSystem } from "../units/index.js";
import type { Show, Wording } from "../units/text.js";

export type { Show, Wording };

/** Where a calculation leaves what it has to say beside its number. */
export interface Notes {
  /** How the value was found: the rows of a table, the passes of an iteration. */
  remark(wording: Wording): void;
  /** The value stands, but the method is outside its range. */
  caution(wording: Wording): void;
}

export function word(wording: Wording, show: Show = formatQuantity): Text {
  return typeof wording === "function" ? wording(show) : wording;
}

export function showIn(system: UnitSystem, language?: Language): Show {
  return (value, unit) => formatQuantity(value, displayUnit(unit, system, value), { language });
}

/** Refuses with a reason that quotes values. */
export function refuseWith(wording: Wording): never {
  throw new Refusal(word(wording), wording);
}

/** Takes notes and drops them, for trial runs and for plotting a method beyond its range. */
export const unheard: Notes = { remark: () => undefined, caution: () => undefined };
