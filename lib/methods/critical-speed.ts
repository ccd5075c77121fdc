import { flexuralRigidity } from "../elements/beam-formulas.js";
import { pin, roller } from "../elements/beam.js";
import * as whirl from "../elements/critical-speed.js";
import { circleArea } from "../elements/geometry.js";
import { roundSecondMoment } from "../elements/section.js";
import { ours, sheet, topic } from "../sheet/index.js";
import { standardGravity } from "../units/index.js";

const chapter = topic("critical-speed", ["Velocidad crítica", "Critical speed"], { colour: "purple" });
const { input, step, solve, model, check } = chapter;

export const diameter = input("diameter", ["d", "Diámetro del eje", "Shaft diameter"], "1 in", [0.25, 6]);
export const span = input("span", ["L", "Distancia entre apoyos", "Distance between bearings"], "31 in", [4, 120]);
const overhang = input("overhang", ["c", "Voladizo a la derecha", "Overhang on the right"], "0 in", [0, 40]);
const E = input("modulus", ["E", "Módulo elástico", "Elastic modulus"], "30000 ksi", [9000, 32000]);
const density = input("density", ["\\rho", "Densidad", "Density"], "0.282 lb/in^3", [0.09, 0.33]);
export const W1 = input("first-weight", ["W_1", "Peso de la rueda 1", "Weight of wheel 1"], "35 lbf", [1, 500]);
export const x1 = input("first-place", ["x_1", "Posición de la rueda 1", "Place of wheel 1"], "7 in", [0, 160]);
export const W2 = input("second-weight", ["W_2", "Peso de la rueda 2", "Weight of wheel 2"], "55 lbf", [0, 500]);
export const x2 = input("second-place", ["x_2", "Posición de la rueda 2", "Place of wheel 2"], "20 in", [0, 160]);

const I = step("second-moment", ["I", "Momento de inercia", "Second moment of area"], "in^4", roundSecondMoment, {
  d: diameter,
});
const A = step("area", ["A", "Área de la sección", "Area of the section"], "in^2", circleArea, { d: diameter });
const EI = step("rigidity", ["EI", "Rigidez a flexión", "Flexural rigidity"], "lbf in^2", flexuralRigidity, { E, I });
const mu = step("mass-per-length", ["\\mu", "Masa por longitud", "Mass for each length"], "lb/ft", "rho * A", {
  rho: density,
  A,
});

export const rotor = model(
  "rotor",
  ["Eje con sus ruedas", "Shaft with its wheels"],
  { span, overhang, EI, mu, W1, x1, W2, x2 },
  (given): whirl.Rotor => ({
    length: given.span + given.overhang,
    supports: [pin(0), roller(given.span)],
    rigidity: given.EI,
    massPerLength: given.mu,
    discs: [
      { at: given.x1, mass: given.W1 / standardGravity },
      { at: given.x2, mass: given.W2 / standardGravity },
    ],
  }),
);
const sagged = model("sagged", ["Eje bajo los pesos", "Shaft under the weights"], { rotor }, (given) =>
  whirl.rayleighEstimate(given.rotor),
);
const y1 = solve("first-sag", ["y_1", "Flecha en la rueda 1", "Sag at wheel 1"], "in", { sagged, x1 }, (given) =>
  Math.abs(given.sagged.shape.at(given.x1)),
);
const y2 = solve("second-sag", ["y_2", "Flecha en la rueda 2", "Sag at wheel 2"], "in", { sagged, x2 }, (given) =>
  Math.abs(given.sagged.shape.at(given.x2)),
);
solve(
  "rayleigh",
  ["\\omega_R", "Estimación de Rayleigh", "Rayleigh's estimate"],
  "rad/s",
  { sagged, W1, W2, y1, y2 },
  (given) => given.sagged.speed,
  {
    equation: String.raw`#= = \sqrt{g\,\frac{#W1 #y1 + #W2 #y2}{#W1 #y1^2 + #W2 #y2^2}}`,
  },
);
const dunkerley = solve(
  "dunkerley",
  ["\\omega_D", "Estimación de Dunkerley", "Dunkerley's estimate"],
  "rad/s",
  { rotor },
  (given) => whirl.dunkerleyEstimate(given.rotor),
  {
    equation: String.raw`#= = \sqrt{\frac{g}{y_{11} + y_{22}}}`,
  },
);
const bare = solve(
  "shaft-alone",
  ["\\omega_s", "El eje sin ruedas", "The shaft with no wheels"],
  "rad/s",
  { rotor, L: span, overhang, EI, mu },
  (given) => (given.overhang > 0 ? whirl.firstMode({ ...given.rotor, discs: [] }).speed : whirl.bareShaftSpeed(given)),
);
step(
  "dunkerley-with-shaft",
  ["\\omega_{Ds}", "Dunkerley, con el eje", "Dunkerley, with the shaft"],
  "rad/s",
  whirl.dunkerleySpeed,
  { a: dunkerley, b: bare },
);

export const mode = model(
  "mode",
  ["Primer modo", "First mode"],
  { rotor },
  (given) => whirl.firstMode(given.rotor),
  ours,
);
export const critical = solve(
  "critical",
  ["n_c", "Primera velocidad crítica", "First critical speed"],
  "rpm",
  { mode },
  (given) => given.mode.speed,
  ours,
);

export const speed = input("speed", ["n", "Velocidad de trabajo", "Working speed"], "540 rpm", [10, 6000], ours);
const margin = input("margin", ["k", "Margen pedido", "Margin wanted"], "2", [1.1, 4], ours);
export const fastest = step(
  "fastest",
  ["n_{\\max}", "Velocidad admisible", "Speed allowed"],
  "rpm",
  "nc / k",
  { nc: critical, k: margin },
  ours,
);
export const clear = check(
  "clear",
  ["Gira lejos de la crítica, por debajo", "It runs well below the critical speed"],
  speed,
  fastest,
  ours,
);
export const eccentricity = input(
  "eccentricity",
  ["e", "Excentricidad de la masa", "Eccentricity of the mass"],
  "0.004 in",
  [0.0005, 0.05],
  ours,
);
export const damping = input("damping", ["\\zeta", "Amortiguamiento", "Damping ratio"], "0.05", [0.01, 0.5], ours);
const ratio = step(
  "ratio",
  ["r", "Razón de velocidades", "Ratio of speeds"],
  "",
  "n / nc",
  { n: speed, nc: critical },
  ours,
);
export const radius = step(
  "whirl",
  ["y", "Radio de la órbita", "Radius of the whirl"],
  "in",
  whirl.whirlRadius,
  { e: eccentricity, r: ratio, zeta: damping },
  ours,
);

export default sheet({
  id: "methods/critical-speed",
  group: "shafts",
  title: ["Velocidad crítica", "Critical speed"],
  summary: [
    "La velocidad a la que un eje se comba y vibra, acotada por Rayleigh y Dunkerley.",
    "The speed at which a shaft bows out and shakes, bracketed by Rayleigh and Dunkerley.",
  ],
  citation: [
    "*Shigley's Mechanical Engineering Design*, 10.ª ed., ejemplo 7-5, según una transcripción pública.",
    "*Shigley's Mechanical Engineering Design*, 10th ed., Example 7-5, from a public transcription.",
  ],
  chapters: [chapter],
  duty: { zero: "second-weight" },
  printed: {
    "critical-speed.rayleigh": { printed: "124.8 rad/s" },
    "critical-speed.dunkerley": { printed: "120.3 rad/s" },
    "critical-speed.shaft-alone": { printed: "520.4 rad/s" },
    "critical-speed.dunkerley-with-shaft": { printed: "117.3 rad/s" },
  },
});
