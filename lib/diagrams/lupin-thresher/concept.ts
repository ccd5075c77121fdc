import { decision, weights } from "../../machines/lupin-thresher/concept.js";
import { decisionFigure, decisionTable } from "../parts/decision.js";
import { pairwiseFigure } from "../parts/pairwise.js";

export const criteriaMatrix = pairwiseFigure(weights);
export const conceptScores = decisionFigure(decision);
export const conceptShares = decisionTable(decision);
