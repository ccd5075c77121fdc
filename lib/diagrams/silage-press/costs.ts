import * as costs from "../../machines/silage-press/costs.js";
import { billFigure, billTable, costFigure } from "../parts/cost.js";

export const costsByGroup = billFigure(costs.construction);
export const costsCascade = costFigure({
  direct: [costs.materials, costs.labour.total, costs.engine],
  indirect: [costs.engineering, costs.contingency],
  total: costs.total,
  against: [costs.marketPrice],
});
export const costsOfConstruction = billTable(costs.construction);
export const costsOfFinishing = billTable(costs.finishing);
export const costsOfLabour = billTable(costs.labour);
