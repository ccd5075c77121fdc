import { formatNumber } from "../units/index.js";
import { passes } from "./nodes.js";

/** Demand over capacity, for reading. A near miss never rounds to a passing 1.00. */
export function utilisationText(utilisation: number | undefined, decimals = 2): string {
  if (utilisation === undefined) return "—";
  if (utilisation >= 100 || (utilisation > 0 && utilisation < 10 ** -decimals)) return formatNumber(utilisation, 2);
  const rounded = utilisation.toFixed(decimals).replace("-", "−");
  return !passes(utilisation) && Number(rounded) === 1 ? `> ${rounded}` : rounded;
}
