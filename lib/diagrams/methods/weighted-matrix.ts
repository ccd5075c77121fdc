import { decision } from "../../methods/weighted-matrix.js";
import { decisionFigure, decisionTable, reversalTable } from "../parts/decision.js";

export const weightedScores = decisionFigure(decision);
export const weightedMarks = decisionTable(decision);
export const weightedReversals = reversalTable(decision);
