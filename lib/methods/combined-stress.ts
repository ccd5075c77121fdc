import * as stress from "../elements/combined-stress.js";
import { circleArea } from "../elements/geometry.js";
import { option, ours, sheet, topic } from "../sheet/index.js";

const chapter = topic("combined-stress", ["Esfuerzos combinados", "Combined stress"], { colour: "blue" });
const { input, choice, step, pick, check } = chapter;
const either = [-500, 500] as const;

export const sx = input("normal-x", ["\\sigma_x", "Esfuerzo normal en x", "Normal stress along x"], "-20 MPa", either);
export const sy = input("normal-y", ["\\sigma_y", "Esfuerzo normal en y", "Normal stress along y"], "90 MPa", either);
export const txy = input("shear", ["\\tau_{xy}", "Esfuerzo cortante", "Shear stress"], "60 MPa", either);
const state = { sx, sy, txy };

export const theta = input("turn", ["\\theta", "Giro del elemento", "Turn of the element"], "30 deg", [-90, 90], ours);
export const turnedNormal = step(
  "turned-normal",
  ["\\sigma_\\theta", "Normal en la cara girada", "Normal stress on the turned face"],
  "MPa",
  stress.normalStressAt,
  { ...state, theta },
);
export const turnedShear = step(
  "turned-shear",
  ["\\tau_\\theta", "Cortante en la cara girada", "Shear on the turned face"],
  "MPa",
  stress.shearStressAt,
  { ...state, theta },
);

export const C = step("centre", ["C", "Centro del círculo", "Centre of the circle"], "MPa", stress.mohrCentre, {
  sx,
  sy,
});
export const R = step(
  "radius",
  ["R", "Radio: mayor cortante en el plano", "Radius: largest shear in the plane"],
  "MPa",
  stress.mohrRadius,
  state,
);
export const s1 = step(
  "major",
  ["\\sigma_1", "Esfuerzo principal mayor", "Major principal stress"],
  "MPa",
  stress.majorStress,
  { C, R },
);
export const s2 = step(
  "minor",
  ["\\sigma_2", "Esfuerzo principal menor", "Minor principal stress"],
  "MPa",
  stress.minorStress,
  { C, R },
);
export const principalAngle = step(
  "principal-angle",
  ["\\theta_p", "Dirección del mayor", "Direction of the major stress"],
  "deg",
  stress.principalAngle,
  state,
);

const vonMises = step(
  "von-mises",
  ["\\sigma_{VM}", "Esfuerzo de von Mises", "Von Mises stress"],
  "MPa",
  stress.planeVonMises,
  { s1, s2 },
);
const tresca = step("tresca", ["\\sigma_T", "Esfuerzo de Tresca", "Tresca stress"], "MPa", stress.planeTresca, {
  s1,
  s2,
});
const criterion = choice(
  "criterion",
  ["Criterio de fluencia", "Yield criterion"],
  [option("von-mises", "Von Mises", "Von Mises"), option("tresca", "Tresca", "Tresca")],
  "von-mises",
  ours,
);
const equivalent = pick("equivalent", ["\\sigma_e", "Esfuerzo equivalente", "Equivalent stress"], "MPa", criterion, {
  "von-mises": vonMises,
  tresca,
});
export const Sy = input("yield-strength", ["S_y", "Límite de fluencia", "Yield strength"], "250 MPa", [20, 1500], ours);
const n = input("design-factor", ["n", "Factor de diseño", "Design factor"], "1.5", [1, 6], ours);
const allowable = step(
  "allowable",
  ["\\sigma_a", "Esfuerzo admisible", "Allowable stress"],
  "MPa",
  stress.allowableStress,
  { Sy, n },
);
step("safety-factor", ["n_s", "Factor de seguridad obtenido", "Safety factor reached"], "", stress.safetyFactor, {
  Sy,
  S: equivalent,
});
export const holds = check(
  "no-yield",
  ["El punto guarda su margen frente a la fluencia", "The point keeps its margin against yield"],
  equivalent,
  allowable,
  ours,
);

const d = input("bar-diameter", ["d", "Diámetro de la barra", "Diameter of the bar"], "40 mm", [3, 200], ours);
const F = input("bar-axial", ["F", "Fuerza axial", "Axial force"], "5 kN", [-500, 500], ours);
const M = input("bar-moment", ["M", "Momento flector", "Bending moment"], "500 N m", [0, 20000], ours);
const T = input("bar-torque", ["T", "Par torsor", "Torque"], "600 N m", [0, 20000], ours);
const A = step("bar-area", ["A", "Área", "Area"], "mm^2", circleArea, { d });
const direct = step("bar-direct", ["\\sigma_F", "Esfuerzo axial", "Axial stress"], "MPa", stress.axialStress, { F, A });
const bending = step(
  "bar-bending",
  ["\\sigma_M", "Esfuerzo de flexión", "Bending stress"],
  "MPa",
  stress.roundBendingStress,
  { M, d },
);
const sigma = step(
  "bar-normal",
  ["\\sigma", "Normal en la peor fibra", "Normal stress in the worst fibre"],
  "MPa",
  "abs(direct) + bending",
  { direct, bending },
);
const tau = step(
  "bar-torsion",
  ["\\tau", "Esfuerzo de torsión", "Torsional stress"],
  "MPa",
  stress.roundTorsionStress,
  { T, d },
);
const barVonMises = step(
  "bar-von-mises",
  ["\\sigma_{VM,b}", "Von Mises en la barra", "Von Mises in the bar"],
  "MPa",
  stress.vonMises,
  { sigma, tau },
);
const barTresca = step(
  "bar-tresca",
  ["\\sigma_{T,b}", "Tresca en la barra", "Tresca in the bar"],
  "MPa",
  stress.tresca,
  { sigma, tau },
);
const barEquivalent = pick(
  "bar-equivalent",
  ["\\sigma_{e,b}", "Esfuerzo equivalente en la barra", "Equivalent stress in the bar"],
  "MPa",
  criterion,
  { "von-mises": barVonMises, tresca: barTresca },
);
check(
  "bar-no-yield",
  ["La barra guarda su margen frente a la fluencia", "The bar keeps its margin against yield"],
  barEquivalent,
  allowable,
  ours,
);

export default sheet({
  id: "methods/combined-stress",
  group: "strength",
  title: ["Esfuerzos combinados", "Combined stress"],
  summary: [
    "El círculo de Mohr, los esfuerzos principales y los criterios de von Mises y Tresca.",
    "Mohr's circle, the principal stresses, and the criteria of von Mises and Tresca.",
  ],
  citation: [
    "Hibbeler, *Mechanics of Materials*, ejemplos 9.3 y 9.4, según los recoge github.com/FOSSEE/Python-Textbook-Companions. El material y la barra son nuestros.",
    "Hibbeler, *Mechanics of Materials*, Examples 9.3 and 9.4, as recorded in github.com/FOSSEE/Python-Textbook-Companions. The material and the bar are ours.",
  ],
  chapters: [chapter],
  duty: { zero: "normal-x normal-y shear bar-axial bar-moment bar-torque" },
  printed: {
    "combined-stress.radius": { printed: "81.4 MPa" },
    "combined-stress.major": { printed: "116.4 MPa" },
    "combined-stress.minor": { printed: "-46.4 MPa" },
  },
});
