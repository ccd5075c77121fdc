import { decision, weights } from "../../methods/pairwise-matrix.js";
import { decisionFigure, reversalTable } from "../parts/decision.js";
import { pairwiseFigure } from "../parts/pairwise.js";

export const pairwiseGrid = pairwiseFigure(weights);
export const pairwiseScores = decisionFigure(decision);
export const pairwiseReversals = reversalTable(decision);
