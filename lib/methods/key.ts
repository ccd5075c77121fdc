import { keyForShaft } from "../elements/catalogues/keys.js";
import * as key from "../elements/key.js";
import { tangentialForce } from "../elements/power.js";
import { option, ours, sheet, topic } from "../sheet/index.js";

const chapter = topic("key", ["Chavetas", "Keys"], { colour: "orange" });
const { input, choice, step, solve, property, check } = chapter;

export const torque = input("torque", ["T", "Par transmitido", "Torque carried"], "4200 lbf in", [10, 60000]);
export const diameter = input("diameter", ["d", "Diámetro del eje", "Shaft diameter"], "1.4375 in", [0.25, 6.5]);
export const series = choice(
  "series",
  ["Serie de chavetas", "Series of keys"],
  [
    option("inch-square", "Cuadrada, en pulgadas (ANSI B17.1)", "Square, inch (ANSI B17.1)"),
    option("inch-flat", "Rectangular, en pulgadas (ANSI B17.1)", "Rectangular, inch (ANSI B17.1)"),
    option("metric", "Métrica (DIN 6885)", "Metric (DIN 6885)"),
  ],
  "inch-square",
);
const fromTable = { equation: "#= = f(#d)", override: [0.05, 2] } as const;
export const width = solve(
  "width",
  ["b", "Ancho de la chaveta", "Key width"],
  "in",
  { d: diameter, series },
  (given, notes) => keyForShaft(given.d, given.series.key, notes).width,
  fromTable,
);
export const height = solve(
  "height",
  ["h", "Altura de la chaveta", "Key height"],
  "in",
  { d: diameter, series },
  (given) => keyForShaft(given.d, given.series.key).height,
  fromTable,
);
export const force = step("force", ["F", "Fuerza en la chaveta", "Force on the key"], "lbf", tangentialForce, {
  T: torque,
  d: diameter,
});

const yieldStrength = input(
  "yield-strength",
  ["S_y", "Fluencia de la chaveta", "Yield strength of the key"],
  "54 ksi",
  [20, 160],
);
const criterion = choice(
  "criterion",
  ["Criterio de fluencia", "Yield criterion"],
  [
    option("von-mises", "Von Mises (Shigley, Norton)", "Von Mises (Shigley, Norton)", { ratio: 0.577 }),
    option("tresca", "Tresca (Faires)", "Tresca (Faires)", { ratio: 0.5 }),
  ],
  "von-mises",
);
const shearRatio = property(
  "shear-ratio",
  ["k", "Razón de fluencias", "Ratio of yield strengths"],
  "",
  criterion,
  ({ ratio }) => ratio,
);
const shearStrength = step(
  "shear-strength",
  ["S_{sy}", "Fluencia a cortante", "Shear yield strength"],
  "ksi",
  "k * Sy",
  { k: shearRatio, Sy: yieldStrength },
);
const designFactor = input("design-factor", ["n", "Factor de diseño", "Design factor"], "1.5", [1, 6]);
export const shearLength = step(
  "shear-length",
  ["L_s", "Longitud por cortante", "Length against shear"],
  "in",
  key.keyShearLength,
  { n: designFactor, F: force, Ssy: shearStrength, b: width },
);
export const crushingLength = step(
  "crushing-length",
  ["L_c", "Longitud por aplastamiento", "Length against crushing"],
  "in",
  key.keyCrushingLength,
  { n: designFactor, F: force, Sy: yieldStrength, h: height },
);

export const length = input("length", ["L", "Longitud útil elegida", "Working length chosen"], "1 in", [0.1, 10], ours);
export const resistsShear = check("shear", ["La chaveta no se corta", "The key does not shear"], shearLength, length);
export const resistsCrushing = check(
  "crushing",
  ["El flanco no se aplasta", "The flank is not crushed"],
  crushingLength,
  length,
);
const shearStress = step("shear-stress", ["\\tau", "Esfuerzo cortante", "Shear stress"], "ksi", key.keyShearStress, {
  T: torque,
  d: diameter,
  b: width,
  L: length,
});
const crushingStress = step(
  "crushing-stress",
  ["\\sigma", "Esfuerzo de aplastamiento", "Crushing stress"],
  "ksi",
  key.keyCrushingStress,
  { T: torque, d: diameter, h: height, L: length },
);
step(
  "safety-factor",
  ["n_s", "Factor de seguridad obtenido", "Safety factor reached"],
  "",
  "min(Ssy / tau, Sy / sigma)",
  { Ssy: shearStrength, tau: shearStress, Sy: yieldStrength, sigma: crushingStress },
);
const longest = step(
  "longest",
  ["L_{\\max}", "Longitud máxima aconsejada", "Longest advisable length"],
  "in",
  "1.5 * d",
  { d: diameter },
  ours,
);
check("even-load", ["La carga se reparte a lo largo", "The load spreads along the key"], length, longest, ours);

export default sheet({
  id: "methods/key",
  group: "joints",
  title: ["Chavetas", "Keys"],
  summary: [
    "La sección normalizada para un eje, y la longitud que resiste el cortante y el aplastamiento.",
    "The standard section for a shaft, and the length that resists shear and crushing.",
  ],
  citation: [
    "*Shigley's Mechanical Engineering Design*, 11.ª ed., ejemplo 7-6, según lo recoge github.com/robertliu4/mech325-solver.",
    "*Shigley's Mechanical Engineering Design*, 11th ed., Example 7-6, as recorded in github.com/robertliu4/mech325-solver.",
  ],
  chapters: [chapter],
  parts: { length: { sizes: "0.125 in" } },
  printed: {
    "key.force": { printed: "5843 lbf" },
    "key.shear-length": { printed: "0.75 in" },
    "key.crushing-length": { printed: "0.87 in" },
  },
});
