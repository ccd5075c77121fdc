import { importedMachinePrice } from "../../machines/manure-spreader/concept.js";
import * as costs from "../../machines/manure-spreader/costs.js";
import { billFigure, billTable, costFigure } from "../parts/cost.js";

export const materialsByGroup = billFigure(costs.materials);
export const labourByJob = billFigure(costs.labour);
export const materialsBill = billTable(costs.materials);
export const labourBill = billTable(costs.labour);
export const costsCascade = costFigure({
  direct: [costs.materialsTotal, costs.labourTotal],
  indirect: [costs.indirect, costs.contingency],
  total: costs.total,
  against: [importedMachinePrice],
});
