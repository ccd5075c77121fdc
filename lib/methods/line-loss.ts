import { hydraulicPower } from "../elements/hydrostatic-drive.js";
import * as line from "../elements/line-loss.js";
import { ours, sheet, topic } from "../sheet/index.js";

const title = ["Pérdidas en tuberías", "Line losses"] as const;
const chapter = topic("line-loss", title, { inUs: { m: "ft", "m/s": "ft/s" }, colour: "blue" });
const { input, constant, step, solve, check } = chapter;

const flow = input("flow", ["Q", "Caudal", "Flow"], "432 L/min", [0.5, 2000]);
export const bore = input("bore", ["d", "Diámetro interior", "Bore"], "38.1 mm", [3, 200]);
export const speed = step("speed", ["v", "Velocidad media", "Mean speed"], "m/s", line.meanSpeed, { Q: flow, d: bore });
export const viscosity = input(
  "viscosity",
  ["\\nu", "Viscosidad cinemática", "Kinematic viscosity"],
  "68 mm^2/s",
  [0.3, 1000],
);
export const reynolds = step(
  "reynolds",
  ["\\mathrm{Re}", "Número de Reynolds", "Reynolds number"],
  "",
  line.reynoldsNumber,
  { v: speed, d: bore, nu: viscosity },
);
const roughness = input("roughness", ["\\varepsilon", "Rugosidad de la pared", "Wall roughness"], "0 mm", [0, 1], ours);
export const relativeRoughness = step(
  "relative-roughness",
  ["r", "Rugosidad relativa", "Relative roughness"],
  "",
  "e / d",
  { e: roughness, d: bore },
);
export const friction = solve(
  "friction",
  ["f", "Factor de fricción de Darcy", "Darcy's friction factor"],
  "",
  { Re: reynolds, relativeRoughness },
  line.frictionFactor,
  { equation: "#= = f(#Re, #relativeRoughness)", method: "line-loss" },
);

const length = input("length", ["L", "Longitud recta", "Straight length"], "0.75 m", [0, 200]);
const g = constant("gravity", ["g", "Aceleración de la gravedad", "Acceleration of gravity"], "9.81 m/s^2");
export const straightHead = step(
  "straight-head",
  ["h_f", "Pérdida en el tramo recto", "Loss along the straight"],
  "m",
  line.frictionHead,
  { f: friction, L: length, d: bore, v: speed, g },
);
const fittings = input(
  "fittings",
  ["K", "Suma de coeficientes de los accesorios", "Sum of the fittings' coefficients"],
  "4",
  [0, 50],
);
export const fittingHead = step(
  "fitting-head",
  ["h_k", "Pérdida en los accesorios", "Loss in the fittings"],
  "m",
  line.fittingHead,
  { K: fittings, v: speed, g },
);
step(
  "equivalent-length",
  ["L_e", "Longitud equivalente de los accesorios", "Equivalent length of the fittings"],
  "m",
  line.equivalentLength,
  { K: fittings, d: bore, f: friction },
);
const head = step("head", ["h", "Pérdida total", "Total loss"], "m", "straight + fittings", {
  straight: straightHead,
  fittings: fittingHead,
});
const density = input("density", ["\\rho", "Densidad", "Density"], "880 kg/m^3", [600, 1400]);
const drop = step("pressure-drop", ["\\Delta p", "Caída de presión", "Pressure drop"], "bar", line.headPressure, {
  rho: density,
  g,
  h: head,
});
step("power", ["P", "Potencia perdida", "Power lost"], "kW", hydraulicPower, { p: drop, Q: flow });
const allowed = input("allowed-drop", ["\\Delta p_a", "Caída admisible", "Allowed drop"], "2.5 bar", [0.05, 30], ours);
check("drop", ["La caída de presión es aceptable", "The pressure drop is acceptable"], drop, allowed, ours);

export default sheet({
  id: "methods/line-loss",
  group: "drives",
  title,
  summary: [
    "La presión que pierde un líquido en un tubo y sus accesorios, en flujo laminar o turbulento.",
    "The pressure that a liquid loses in a line and its fittings, in laminar or turbulent flow.",
  ],
  citation: [
    "Pugliese, D. (2017), *Innovador sistema de trilla de flujo axial*, Villa María, Argentina, apartados 8-3 y 8-4. Correlaciones contrastadas con la biblioteca *fluids*, de C. Bell.",
    "Pugliese, D. (2017), *Innovador sistema de trilla de flujo axial*, Villa María, Argentina, sections 8-3 and 8-4. Correlations checked against C. Bell's library *fluids*.",
  ],
  chapters: [chapter],
  printed: { "line-loss.speed": { printed: "6.31 m/s" }, "line-loss.fitting-head": { printed: "8.12 m" } },
});
