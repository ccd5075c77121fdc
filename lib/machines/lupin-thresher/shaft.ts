import printed from "../../../data/lupin-thresher/printed/shaft.json" with { type: "json" };
import { surfaceConstants } from "../../elements/catalogues/fatigue-factors.js";
import * as stress from "../../elements/combined-stress.js";
import shaftFatigue from "../../methods/shaft-fatigue.js";
import { excerptOf } from "../../sheet/excerpt.js";
import { built, charted, ours, topic } from "../../sheet/index.js";
import { bore } from "./bearing-choice.js";
import { shaftMoment } from "./drum-loads.js";
import { speed } from "./drum-sizing.js";
import { addFatigue } from "./fatigue.js";
import { power, shaftBody } from "./motor-choice.js";
import { workingTorque } from "./motor-threshing.js";
import { reliability } from "./tooth-support.js";

export const chapter = topic("shaft", ["Eje", "Shaft"], { section: "4.3.3.7", colour: "purple", printed });
const { input, step, constant, restate, check, checkRange } = chapter;

export const diameter = input(
  "diameter",
  ["d", "Diámetro en la polea", "Diameter at the pulley"],
  "19 mm",
  [12, 70],
  built,
);
export const torque = step(
  "torque",
  ["T", "Par de diseño del eje", "Design torque of the shaft"],
  "N m",
  "max(P / omega, Tw)",
  { P: power, omega: speed, Tw: workingTorque },
);
const bending = step(
  "bending-stress",
  ["\\sigma_x", "Esfuerzo de flexión", "Bending stress"],
  "MPa",
  stress.roundBendingStress,
  { M: shaftMoment, d: diameter },
);
const shear = step(
  "shear-stress",
  ["\\tau", "Esfuerzo de torsión", "Torsional shear"],
  "MPa",
  stress.roundTorsionStress,
  { T: torque, d: diameter },
);
step(
  "working-shear",
  ["\\tau_w", "Torsión solo por la trilla", "Shear from threshing alone"],
  "MPa",
  stress.roundTorsionStress,
  { T: workingTorque, d: diameter },
  ours,
);
const vonMises = step("von-mises", ["\\sigma'", "Esfuerzo de von Mises", "Von Mises stress"], "MPa", stress.vonMises, {
  sigma: bending,
  tau: shear,
});
export const Sy = input(
  "yield",
  ["S_y", "Fluencia del acero 1018", "Yield strength of 1018 steel"],
  "370 MPa",
  [200, 700],
);
export const Sut = input(
  "ultimate",
  ["S_{ut}", "Resistencia última del acero 1018", "Tensile strength of 1018 steel"],
  "440 MPa",
  [380, 1000],
);
const staticFactor = step(
  "static-factor",
  ["n_e", "Factor de seguridad estático", "Static safety factor"],
  "",
  stress.safetyFactor,
  { Sy, S: vonMises },
);

export const shoulder = restate("shoulder-diameter", bore, "mm", [
  "D",
  "Diámetro en el rodamiento",
  "Diameter at the bearing",
]);
export const fillet = input(
  "fillet-radius",
  ["r", "Radio del acuerdo", "Radius of the fillet"],
  "2 mm",
  [0.5, 6],
  built,
);
step("diameter-ratio", ["D/d", "Relación de diámetros", "Ratio of diameters"], "", "D / d", {
  D: shoulder,
  d: diameter,
});
step("fillet-ratio", ["r/d", "Radio relativo", "Relative radius"], "", "r / d", { r: fillet, d: diameter });
const section = excerptOf(shaftFatigue, chapter);
section.input("kt", "1.58", [1, 3], {
  label: ["Concentración en el hombro", "Concentration at the shoulder"],
  ...charted,
});
section.input("q", "0.65", [0, 1], {
  as: "notch-sensitivity",
  label: ["Sensibilidad a la entalla", "Notch sensitivity"],
  ...charted,
});
const Kf = section.step("kf", "", { label: ["Concentración a fatiga", "Concentration in fatigue"] });

const { a, b } = surfaceConstants("machined");
const finish = {
  a: constant("machined-a", ["a", "Constante del acabado maquinado", "Constant for a machined finish"], `${a}`),
  b: constant("machined-b", ["b_a", "Exponente del acabado maquinado", "Exponent for a machined finish"], `${b}`),
};
export const fatigue = addFatigue(chapter, {
  bending,
  shear,
  Sut,
  Sy,
  finish,
  diameter,
  reliability,
  Kf,
  retypedSurface: "surface-factor-used",
  part: ["el eje", "the shaft"],
});
restate("specimen-endurance-restated", fatigue.specimen, "MPa", [
  fatigue.specimen.symbol,
  "El mismo límite, donde la tesis lo repite",
  "The same limit, where the thesis repeats it",
]);
check("holds", ["El eje no fluye", "The shaft does not yield"], fatigue.wanted, staticFactor);
checkRange(
  "steps-down",
  ["El rodamiento entra por la punta y apoya en el cuerpo", "The bearing slides over the end and meets the body"],
  diameter,
  shoulder,
  shaftBody,
  ours,
);
