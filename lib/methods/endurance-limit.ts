import * as endurance from "../elements/endurance-limit.js";
import { charted, ours, sheet, topic } from "../sheet/index.js";
import { shaftSteel, shigleyShaft } from "./shared/shaft-steel.js";

const chapter = topic("endurance-limit", ["Límite de fatiga", "Endurance limit"], { colour: "purple" });
const { input, step, check } = chapter;

export const { Sut, specimen, factors, Se } = shaftSteel(chapter);

const Kt = input("kt", ["K_t", "Concentración geométrica", "Geometric concentration"], "1.6", [1, 5], charted);
export const radius = input(
  "notch-radius",
  ["r", "Radio de la entalla", "Notch radius"],
  "0.16 in",
  [0.004, 0.25],
  ours,
);
export const neuber = step(
  "neuber-length",
  ["a_N", "Longitud de Neuber", "Neuber's length"],
  "in",
  endurance.neuberLength,
  { Sut },
);
export const q = step(
  "sensitivity",
  ["q", "Sensibilidad a la entalla", "Notch sensitivity"],
  "",
  endurance.neuberSensitivity,
  { a: neuber, r: radius },
);
export const Kf = step(
  "kf",
  ["K_f", "Concentración a fatiga", "Fatigue concentration"],
  "",
  endurance.fatigueConcentration,
  { q, Kt },
);

export const nominal = input(
  "nominal-stress",
  ["\\sigma_0", "Amplitud nominal", "Nominal amplitude"],
  "18 ksi",
  [1, 150],
  ours,
);
export const cycles = input("cycles", ["N", "Ciclos pedidos", "Cycles wanted"], "100000", [1000, 1e7], {
  ...ours,
  integer: true,
});
const fraction = input(
  "short-life-fraction",
  ["f", "Fracción que resiste mil ciclos", "Share that lasts a thousand cycles"],
  "0.9",
  [0.6, 0.95],
  ours,
);
export const stress = step(
  "stress",
  ["\\sigma_a", "Amplitud en la entalla", "Amplitude at the notch"],
  "ksi",
  "Kf * s",
  { Kf, s: nominal },
);
export const Sm = step(
  "short-life-strength",
  ["S_m", "Resistencia a mil ciclos", "Strength at a thousand cycles"],
  "ksi",
  "f * Sut",
  { f: fraction, Sut },
);
export const Sf = step(
  "strength",
  ["S_f", "Resistencia a los ciclos pedidos", "Strength at the cycles wanted"],
  "ksi",
  endurance.fatigueStrength,
  { Sm, Se, N: cycles },
);
export const lasts = check(
  "lasts",
  ["La pieza llega a los ciclos pedidos", "The part reaches the cycles wanted"],
  stress,
  Sf,
);
step("life", ["N_f", "Ciclos hasta la rotura", "Cycles to failure"], "", endurance.cyclesToFailure, {
  sigma: stress,
  Sm,
  Se,
});

export default sheet({
  id: "methods/endurance-limit",
  group: "shafts",
  title: ["Límite de fatiga", "Endurance limit"],
  summary: [
    "De la probeta a la pieza: los factores de Marin, la entalla y la vida en la recta S-N.",
    "From specimen to part: Marin's factors, the notch, and life on the S-N line.",
  ],
  citation: shigleyShaft,
  chapters: [chapter],
  duty: { asked: "nominal-stress" },
  printed: {
    "endurance-limit.surface-factor": { printed: "0.801" },
    "endurance-limit.size-factor": { printed: "0.835" },
    "endurance-limit.limit": { printed: "22.7 ksi" },
  },
});
