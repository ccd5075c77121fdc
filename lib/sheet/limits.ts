import { text } from "../units/index.js";
import type { Ref } from "./nodes.js";
import { refuseWith } from "./notes.js";

export function areCrossed(low: number, high: number): boolean {
  return low > high + 1e-9 * Math.abs(high);
}

export function refuseCrossed(low: Ref, least: number, high: Ref, most: number): never {
  return refuseWith((show) => {
    const [from, to] = [show(least, low.unit), show(most, high.unit)];
    return text(
      `«${low.label.es}» (${from}) supera a «${high.label.es}» (${to}); corrija uno de los dos límites.`,
      `"${low.label.en}" (${from}) is above "${high.label.en}" (${to}); correct one of the two limits.`,
    );
  });
}
