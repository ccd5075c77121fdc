import { tickStep } from "d3";
import type { Ref } from "../../sheet/index.js";
import type { Range } from "../../sheet/nodes.js";
import { fromUnit, tidyNumber, toUnit } from "../../units/index.js";
import type { View } from "./view.js";

export type Adjustable = Ref & { readonly range: Range };

/** What a field shows: a plain number that can be typed back. */
export function fieldText({ sheet, results, units }: View, ref: Adjustable): string {
  const value = results.find(ref);
  if (value === undefined) return "";
  const number = tidyNumber(
    toUnit(value, sheet.unitOf(ref, units)),
    ref.kind === "step" && !results.design.has(ref.id) ? 4 : 6,
  );
  return Math.abs(number) >= 1e7 ? number.toExponential().replace("+", "") : String(number);
}

/** A slider's scale, in round numbers of the reader's unit. */
export interface Slider {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly positionOf: (value: number) => number;
  /** The round value, in SI and within range, nearest to a position. */
  readonly valueAt: (position: number) => number;
}

/** A range this many times its lower limit is too wide for even steps. */
const logarithmicFrom = 100;

export function sliderOf({ sheet, units }: View, ref: Adjustable): Slider {
  const { min, max, integer } = ref.range;
  const unit = integer ? ref.unit : sheet.unitOf(ref, units);
  const logarithmic = !integer && toUnit(min, unit) > 0 && toUnit(max, unit) / toUnit(min, unit) >= logarithmicFrom;
  const positionOf = (value: number): number =>
    logarithmic ? Math.log10(Math.max(toUnit(value, unit), toUnit(min, unit))) : toUnit(value, unit);
  const [from, to] = [positionOf(min), positionOf(max)];
  const step = integer ? 1 : logarithmic ? 0.01 : tickStep(from, to, 150);
  return {
    min: tidyNumber(Math.ceil(from / step - 1e-9) * step),
    max: tidyNumber(Math.floor(to / step + 1e-9) * step),
    step,
    positionOf,
    valueAt(position) {
      const number = logarithmic ? tidyNumber(10 ** position, 3) : tidyNumber(Math.round(position / step) * step);
      return Math.min(max, Math.max(min, fromUnit(number, unit)));
    },
  };
}
