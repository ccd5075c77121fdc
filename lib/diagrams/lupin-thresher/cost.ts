import { budget } from "../../machines/lupin-thresher/concept.js";
import * as cost from "../../machines/lupin-thresher/cost.js";
import { billFigure, billTable, costFigure } from "../parts/cost.js";

export const workshopByProcess = billFigure(cost.workshop, 6);
export const costCascade = costFigure({
  direct: [cost.materials, cost.fabrication, cost.standardParts, cost.drive],
  indirect: [cost.design, cost.profit, cost.contingency],
  total: cost.total,
  against: [budget],
});
export const workshopBill = billTable(cost.workshop);
export const hardwareBill = billTable(cost.hardware);
export const driveBill = billTable(cost.electrics);
