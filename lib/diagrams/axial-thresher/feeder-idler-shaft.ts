import * as idler from "../../machines/axial-thresher/feeder-idler-shaft.js";
import { loadedShaftFigure, shaftFactorFigure } from "./shaft-figures.js";

export const feederIdlerLoads = loadedShaftFigure({
  beam: idler.beam,
  plane: "horizontal",
  tone: "teal",
  bearings: ["A", "B"],
  wheels: ["C", "D", "E", "F"],
});
export const feederIdlerFactor = shaftFactorFigure(idler.shaft);
