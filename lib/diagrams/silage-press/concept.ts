import { decision } from "../../machines/silage-press/concept.js";
import { decisionFigure, decisionTable, reversalTable } from "../parts/decision.js";

export const conceptScores = decisionFigure(decision);
export const conceptMatrix = decisionTable(decision, "parts");
export const conceptReversals = reversalTable(decision);
