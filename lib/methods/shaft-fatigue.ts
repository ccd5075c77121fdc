import { fatigueConcentration, sizeFactor } from "../elements/endurance-limit.js";
import * as criteria from "../elements/fatigue-criteria.js";
import { mottDiameter, shaftStress, sizeShaft } from "../elements/shaft-fatigue.js";
import { charted, option, ours, sheet, topic } from "../sheet/index.js";
import { shaftSteel, shigleyShaft } from "./shared/shaft-steel.js";

const chapter = topic("shaft-fatigue", ["Fatiga de ejes", "Shaft fatigue"], { colour: "purple" });
const { input, choice, step, solve, pick, check } = chapter;
const loads = [0, 50000] as const;

const steel = shaftSteel(chapter);
export const { Sut, Se, diameter } = steel;
export const Sy = input("yield-strength", ["S_y", "Resistencia a la fluencia", "Yield strength"], "57 ksi", [25, 230]);
check(
  "strengths",
  ["La fluencia no supera a la resistencia última", "Yield is not above the tensile strength"],
  Sy,
  Sut,
);

export const Ma = input(
  "alternating-moment",
  ["M_a", "Momento alternante", "Alternating moment"],
  "3651 lbf in",
  loads,
);
export const Mm = input("mean-moment", ["M_m", "Momento medio", "Mean moment"], "0 lbf in", loads);
export const Ta = input("alternating-torque", ["T_a", "Par alternante", "Alternating torque"], "0 lbf in", loads);
export const Tm = input("mean-torque", ["T_m", "Par medio", "Mean torque"], "3240 lbf in", loads);

const Kt = input("kt", ["K_t", "Concentración en flexión", "Concentration in bending"], "1.6", [1, 5], charted);
const Kts = input("kts", ["K_{ts}", "Concentración en torsión", "Concentration in torsion"], "1.35", [1, 5], charted);
const q = input("q", ["q", "Sensibilidad en flexión", "Sensitivity in bending"], "0.82", [0, 1], charted);
const qs = input("qs", ["q_s", "Sensibilidad en torsión", "Sensitivity in torsion"], "0.85", [0, 1], charted);
export const Kf = step(
  "kf",
  ["K_f", "Factor de fatiga en flexión", "Fatigue factor in bending"],
  "",
  fatigueConcentration,
  { q, Kt },
);
export const Kfs = step(
  "kfs",
  ["K_{fs}", "Factor de fatiga en torsión", "Fatigue factor in torsion"],
  "",
  fatigueConcentration,
  { q: qs, Kt: Kts },
);

const notch = { d: diameter, Kf, Kfs };
export const sa = step(
  "alternating-stress",
  ["\\sigma'_a", "Esfuerzo alternante", "Alternating stress"],
  "ksi",
  shaftStress,
  { ...notch, M: Ma, T: Ta },
);
export const sm = step("mean-stress", ["\\sigma'_m", "Esfuerzo medio", "Mean stress"], "ksi", shaftStress, {
  ...notch,
  M: Mm,
  T: Tm,
});

const [toUltimate, toYield] = [
  { sa, sm, Se, Sut },
  { sa, sm, Se, Sy },
];
export const factors = {
  goodman: step("goodman", ["n_G", "Factor por Goodman", "Factor by Goodman"], "", criteria.goodmanFactor, toUltimate),
  soderberg: step(
    "soderberg",
    ["n_S", "Factor por Soderberg", "Factor by Soderberg"],
    "",
    criteria.soderbergFactor,
    toYield,
  ),
  gerber: step("gerber", ["n_{Ge}", "Factor por Gerber", "Factor by Gerber"], "", criteria.gerberFactor, toUltimate),
  elliptic: step(
    "elliptic",
    ["n_E", "Factor por la elipse ASME", "Factor by the ASME ellipse"],
    "",
    criteria.ellipticFactor,
    toYield,
  ),
};
export const yieldFactor = step(
  "yield-factor",
  ["n_y", "Factor contra la fluencia", "Factor against yield"],
  "",
  criteria.firstCycleYieldFactor,
  { Sy, sa, sm },
);

export const criterion = choice(
  "criterion",
  ["Criterio que decide", "Criterion that decides"],
  [
    option("goodman", "Goodman", "Goodman"),
    option("soderberg", "Soderberg", "Soderberg"),
    option("gerber", "Gerber", "Gerber"),
    option("elliptic", "Elipse ASME", "ASME ellipse"),
  ],
  "goodman",
);
export const wanted = input("design-factor", ["n_d", "Factor pedido", "Factor wanted"], "1.5", [1, 5], ours);
const factor = pick("factor", ["n_f", "Factor a fatiga", "Fatigue factor reached"], "", criterion, factors);
export const endures = check(
  "fatigue",
  ["El eje alcanza el factor a fatiga", "The shaft reaches its fatigue factor"],
  wanted,
  factor,
);
check(
  "yield",
  ["El eje alcanza el factor a fluencia", "The shaft reaches its factor against yield"],
  wanted,
  yieldFactor,
);

export const needed = solve(
  "diameter-needed",
  ["d^*", "Diámetro necesario a fatiga", "Diameter needed against fatigue"],
  "in",
  { Ma, Mm, Ta, Tm, ...notch, Se, Sy, Sut, criterion, book: steel.book, n: wanted },
  ({ d, book, n, ...section }) => {
    // Scaled from the limit in use, so that one typed by the reader still counts.
    const limitAt = (trial: number): number => (section.Se * sizeFactor(trial, book.key)) / sizeFactor(d, book.key);
    return sizeShaft({ ...section, criterion: section.criterion.key, Se: limitAt }, n);
  },
  { equation: "n_f(#=) = #n" },
);
step("mott-diameter", ["d_M", "Diámetro por Mott", "Diameter by Mott"], "in", mottDiameter, {
  n: wanted,
  Kt,
  M: Ma,
  T: Tm,
  Se,
  Sy,
});

export default sheet({
  id: "methods/shaft-fatigue",
  group: "shafts",
  title: ["Fatiga de ejes", "Shaft fatigue"],
  summary: [
    "Flexión y torsión frente a Goodman, Soderberg, Gerber y la elipse ASME, y el diámetro que piden.",
    "Bending and torsion against Goodman, Soderberg, Gerber and the ASME ellipse, and the diameter they call for.",
  ],
  citation: shigleyShaft,
  chapters: [chapter],
  duty: { zero: "alternating-moment mean-torque" },
  parts: { diameter: { sizes: "0.125 in" } },
  printed: {
    "shaft-fatigue.limit": { printed: "22.7 ksi" },
    "shaft-fatigue.alternating-stress": { printed: "12910 psi" },
    "shaft-fatigue.mean-stress": { printed: "8659 psi" },
    "shaft-fatigue.goodman": { printed: "1.44" },
    "shaft-fatigue.yield-factor": { printed: "2.64" },
  },
});
