import * as shell from "../elements/thin-wall.js";
import { ours, sheet, topic } from "../sheet/index.js";

const chapter = topic("thin-wall", ["Paredes delgadas", "Thin walls"], { colour: "blue" });
const { input, step, check } = chapter;

export const D = input("bore", ["D", "Diámetro interior", "Inner diameter"], "48 in", [0.25, 400]);
export const t = input("thickness", ["t", "Espesor de la pared", "Thickness of the wall"], "0.5 in", [0.01, 8]);
export const p = input("pressure", ["p", "Presión interior", "Internal pressure"], "300 psi", [0.1, 6000], ours);
export const hoop = step("hoop-stress", ["\\sigma_t", "Esfuerzo tangencial", "Hoop stress"], "ksi", shell.hoopStress, {
  p,
  D,
  t,
});
export const along = step(
  "longitudinal-stress",
  ["\\sigma_l", "Esfuerzo longitudinal", "Longitudinal stress"],
  "ksi",
  shell.longitudinalStress,
  { p, D, t },
);

const S = input("allowable-stress", ["\\sigma_a", "Esfuerzo admisible", "Allowable stress"], "20 ksi", [0.5, 100]);
step("least-thickness", ["t_{\\min}", "Espesor necesario", "Thickness needed"], "in", shell.hoopThickness, { p, D, S });
step(
  "cylinder-pressure",
  ["p_c", "Presión admisible en un cilindro", "Pressure allowed in a cylinder"],
  "psi",
  shell.cylinderPressure,
  { S, t, D },
);
step(
  "sphere-pressure",
  ["p_e", "Presión admisible en una esfera", "Pressure allowed in a sphere"],
  "psi",
  shell.spherePressure,
  { S, t, D },
);

const outside = step("outer-diameter", ["D_e", "Diámetro exterior", "Outer diameter"], "in", "D + 2 * t", { D, t });
const exact = step(
  "lame-stress",
  ["\\sigma_L", "Esfuerzo tangencial de Lamé", "Lamé's hoop stress"],
  "ksi",
  shell.thickHoopStress,
  { p, D: outside, d: D },
);
step(
  "shortfall",
  ["e", "Lo que se queda corta la fórmula delgada", "Shortfall of the thin formula"],
  "%",
  "1 - thin / exact",
  { thin: hoop, exact },
);
check("strength", ["La pared resiste", "The wall is strong enough"], exact, S, ours);

export default sheet({
  id: "methods/thin-wall",
  group: "strength",
  title: ["Paredes delgadas", "Thin walls"],
  summary: [
    "Esfuerzos, espesor y presión admisible de un tubo, un depósito o una esfera.",
    "Stresses, thickness and allowable pressure of a tube, a tank or a sphere.",
  ],
  citation: [
    "Hibbeler, *Mechanics of Materials*, ejemplo 8.1, según lo recoge github.com/FOSSEE/Python-Textbook-Companions.",
    "Hibbeler, *Mechanics of Materials*, Example 8.1, as recorded in github.com/FOSSEE/Python-Textbook-Companions.",
  ],
  chapters: [chapter],
  duty: { asked: "pressure" },
  parts: { thickness: { sizes: "1 mm" } },
  printed: {
    "thin-wall.cylinder-pressure": { printed: "417 psi" },
    "thin-wall.sphere-pressure": { printed: "833 psi" },
  },
});
