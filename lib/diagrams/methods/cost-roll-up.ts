import { budget, contingency, design, groups, profit, tax, total } from "../../methods/cost-roll-up.js";
import { costFigure } from "../parts/cost.js";

export const costLayers = costFigure({
  direct: groups,
  indirect: [tax, design, profit, contingency],
  total,
  against: [budget],
});
