import { powerSizeFactor } from "../../elements/endurance-limit.js";
import * as shaft from "../../elements/shaft-fatigue.js";
import shaftFatigue from "../../methods/shaft-fatigue.js";
import { excerptOf } from "../../sheet/excerpt.js";
import { built, ours } from "../../sheet/index.js";
import { barDiameter, chapter, Kf, Kfs, Se, sizeFit, Sut, Sy } from "./main-shaft-steel.js";
import * as loads from "./shaft-loads.js";

export { barDiameter, chapter, Sut, Sy };
const { input, step, iterate, check } = chapter;

export const wanted = input(
  "safety-factor",
  ["N_f", "Factor de seguridad pedido", "Safety factor wanted"],
  "2",
  [1, 4],
);

const atB = { n: wanted, Kf, Kfs, Ma: loads.alternatingMoment, Mm: loads.meanMoment, Tm: loads.torque, Sut };
const firstB = step(
  "diameter-b-first",
  ["d_{B1}", "Diámetro en B, primera pasada", "Diameter at B, first pass"],
  "mm",
  shaft.goodmanDiameter,
  { ...atB, Se },
);
const sizeB = step("size-factor-b", ["C_{B1}", "Factor de tamaño en B", "Size factor at B"], "", powerSizeFactor, {
  ...sizeFit,
  d: firstB,
});
const trialB = step(
  "endurance-b-second",
  ["S_{B1}", "Límite de fatiga para la segunda pasada en B", "Endurance limit for the second pass at B"],
  "MPa",
  "C * Se",
  { C: sizeB, Se },
);
const secondB = step(
  "diameter-b-second",
  ["d_{B2}", "Diámetro en B, segunda pasada", "Diameter at B, second pass"],
  "mm",
  shaft.goodmanDiameter,
  { ...atB, Se: trialB },
);
export const neededB = iterate(
  "diameter-b-converged",
  ["d_B^{*}", "Diámetro necesario en B", "Diameter needed at B"],
  firstB,
  secondB,
);

export const diameterB = input("diameter-b", ["d_B", "Diámetro en B", "Diameter at B"], "45 mm", [25, 80], built);
const builtSizeB = step(
  "journal-size-factor",
  ["C_B", "Factor de tamaño del diámetro elegido en B", "Size factor of the diameter chosen at B"],
  "",
  powerSizeFactor,
  { ...sizeFit, d: diameterB },
  ours,
);
export const enduranceB = step(
  "endurance-b",
  ["S_{eB}", "Límite de fatiga en B", "Endurance limit at B"],
  "MPa",
  "C * Se",
  { C: builtSizeB, Se },
  ours,
);
export const alternatingB = step(
  "alternating-stress-b",
  ["\\sigma_{aB}", "Esfuerzo alternante en B", "Alternating stress at B"],
  "MPa",
  shaft.notchBendingStress,
  { Kf, M: loads.alternatingMoment, d: diameterB },
  ours,
);
const atJournal = excerptOf(shaftFatigue, chapter).give({
  diameter: diameterB,
  kf: Kf,
  kfs: Kfs,
  "mean-moment": loads.meanMoment,
  "mean-torque": loads.torque,
  "tensile-strength": Sut,
  limit: enduranceB,
  "alternating-stress": alternatingB,
});
export const meanB = atJournal.step("mean-stress", "MPa", {
  as: "mean-stress-b",
  symbol: "\\sigma_{mB}",
  label: ["Esfuerzo medio en B", "Mean stress at B"],
  ...ours,
});
export const factorB = atJournal.step("goodman", "", {
  as: "factor-b",
  symbol: "N_B",
  label: ["Factor alcanzado en B", "Factor reached at B"],
  ...ours,
});
export const fatigueAtB = check(
  "fatigue-at-b",
  ["El muñón B alcanza su factor a fatiga", "Journal B reaches its fatigue factor"],
  wanted,
  factorB,
);
const peakB = step(
  "peak-stress-b",
  ["\\sigma_{\\max}", "Esfuerzo máximo en B", "Peak stress at B"],
  "MPa",
  "sa + sm",
  { sa: alternatingB, sm: meanB },
  ours,
);
check("yield-at-b", ["El muñón B no fluye", "Journal B does not yield"], peakB, Sy, ours);

const atA = { n: wanted, Kf, Kfs, Ma: loads.momentAtA, Tm: loads.torque, Sy };
const firstA = step(
  "diameter-a-first",
  ["d_{A1}", "Diámetro en A, primera pasada", "Diameter at A, first pass"],
  "mm",
  shaft.ellipticDiameter,
  { ...atA, Se },
);
const sizeA = step("size-factor-a", ["C_{A1}", "Factor de tamaño en A", "Size factor at A"], "", powerSizeFactor, {
  ...sizeFit,
  d: firstA,
});
const trialA = step(
  "endurance-a-second",
  ["S_{A1}", "Límite de fatiga para la segunda pasada en A", "Endurance limit for the second pass at A"],
  "MPa",
  "C * Se",
  { C: sizeA, Se },
);
const secondA = step(
  "diameter-a-second",
  ["d_{A2}", "Diámetro en A, segunda pasada", "Diameter at A, second pass"],
  "mm",
  shaft.ellipticDiameter,
  { ...atA, Se: trialA },
);
export const neededA = iterate(
  "diameter-a-converged",
  ["d_A^{*}", "Diámetro necesario en A", "Diameter needed at A"],
  firstA,
  secondA,
);

export const diameterA = input("diameter-a", ["d_A", "Diámetro en A", "Diameter at A"], "35 mm", [18, 70], built);
const builtSizeA = step(
  "seat-size-factor",
  ["C_A", "Factor de tamaño del diámetro elegido en A", "Size factor of the diameter chosen at A"],
  "",
  powerSizeFactor,
  { ...sizeFit, d: diameterA },
  ours,
);
export const enduranceA = step(
  "endurance-a",
  ["S_{eA}", "Límite de fatiga en A", "Endurance limit at A"],
  "MPa",
  "C * Se",
  { C: builtSizeA, Se },
  ours,
);
export const alternatingA = step(
  "alternating-stress-a",
  ["\\sigma_{aA}", "Esfuerzo alternante en A", "Alternating stress at A"],
  "MPa",
  shaft.notchBendingStress,
  { Kf, M: loads.momentAtA, d: diameterA },
  ours,
);
export const meanA = step(
  "mean-stress-a",
  ["\\sigma_{mA}", "Esfuerzo medio en A", "Mean stress at A"],
  "MPa",
  shaft.notchTorsionStress,
  { Kfs, T: loads.torque, d: diameterA },
  ours,
);
const atSeat = excerptOf(shaftFatigue, chapter).give({
  "alternating-stress": alternatingA,
  "mean-stress": meanA,
  limit: enduranceA,
  "yield-strength": Sy,
});
export const factorA = atSeat.step("elliptic", "", {
  as: "factor-a",
  symbol: "N_A",
  label: ["Factor alcanzado en A", "Factor reached at A"],
  ...ours,
});
export const fatigueAtA = check(
  "fatigue-at-a",
  ["La sección A alcanza su factor a fatiga", "Section A reaches its fatigue factor"],
  wanted,
  factorA,
);

export const length = input("length", ["L_e", "Longitud del eje", "Length of the shaft"], "290 mm", [150, 900], built);
const reach = step(
  "reach",
  ["L_B", "De la catalina al rodamiento B", "From the sprocket to bearing B"],
  "mm",
  "a + l",
  { a: loads.sprocketOverhang, l: loads.bearingSpan },
  ours,
);
check("long-enough", ["El eje llega al rodamiento B", "The shaft reaches bearing B"], reach, length, ours);
const widest = step(
  "widest",
  ["d_{\\max}", "Mayor diámetro torneado", "Largest turned diameter"],
  "mm",
  "max(A, B)",
  { A: diameterA, B: diameterB },
  ours,
);
check("fits-bar", ["El eje sale de la barra", "The shaft can be turned from the bar"], widest, barDiameter, ours);
