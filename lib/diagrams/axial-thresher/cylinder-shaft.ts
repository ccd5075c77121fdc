import * as cylinder from "../../machines/axial-thresher/cylinder-shaft.js";
import { diagram } from "../kit/index.js";
import { bearingLifeFigure, keyRow, keyRowHeight } from "./fitting-figures.js";
import { loadedShaftFigure, shaftFactorFigure } from "./shaft-figures.js";

export const cylinderShaftLoads = loadedShaftFigure({
  beam: cylinder.beam,
  plane: "vertical",
  tone: "purple",
  bearings: ["B", "E"],
  wheels: ["A", "C", "D"],
});
export const cylinderShaftFactor = shaftFactorFigure(cylinder.shaft);
export const cylinderBearingLife = bearingLifeFigure(cylinder.bearing);
export const cylinderKey = diagram({ height: keyRowHeight + 6 }, (scene) =>
  keyRow(scene, cylinder.key, 0, scene.say("Catalina", "Sprocket")),
);
