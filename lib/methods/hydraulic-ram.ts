import { circleArea, ringArea } from "../elements/geometry.js";
import * as ram from "../elements/hydraulic-ram.js";
import { option, ours, sheet, topic } from "../sheet/index.js";

const title = ["Cilindro hidráulico", "Hydraulic ram"] as const;
const chapter = topic("hydraulic-ram", title, { colour: "orange" });
const { input, choice, step, pick, solve, check } = chapter;

export const action = choice(
  "action",
  ["Forma de trabajo", "How it works"],
  [
    option("plunger", "Buzo, de simple efecto", "Plunger, single-acting"),
    option("push", "Pistón que empuja", "Piston, pushing"),
    option("pull", "Pistón que tira", "Piston, pulling"),
  ],
  "plunger",
);
export const bore = input("bore", ["D", "Diámetro interior del tubo", "Bore of the barrel"], "32 mm", [16, 250]);
export const rod = input("rod", ["d", "Diámetro del vástago", "Rod diameter"], "25 mm", [8, 180]);
const boreArea = step("bore-area", ["A_D", "Sección del tubo", "Section of the bore"], "cm^2", circleArea, { d: bore });
const rodArea = step("rod-area", ["A_d", "Sección del vástago", "Section of the rod"], "cm^2", circleArea, { d: rod });
const ring = step("ring-area", ["A_c", "Corona entre ambos", "Ring between them"], "cm^2", ringArea, {
  D: bore,
  d: rod,
});
export const area = pick("area", ["A", "Área que trabaja", "Working area"], "cm^2", action, {
  plunger: rodArea,
  push: boreArea,
  pull: ring,
});
export const oppositeArea = solve(
  "opposite-area",
  ["A_r", "Área del lado del retorno", "Area on the return side"],
  "cm^2",
  { action, bore, rod },
  (size) => ram.ramAreas({ ...size, action: size.action.key }).opposite,
);

export const load = input("load", ["F", "Carga", "Load"], "6.87 kN", [0.1, 500]);
export const efficiency = input(
  "efficiency",
  ["\\eta", "Rendimiento de las juntas", "Efficiency of the seals"],
  "1",
  [0.6, 1],
);
export const backPressure = input(
  "back-pressure",
  ["p_r", "Contrapresión del retorno", "Back pressure"],
  "0 bar",
  [0, 50],
);
const balance = { eta: efficiency, pb: backPressure, A: area, Ab: oppositeArea };
export const pressure = step("pressure", ["p", "Presión necesaria", "Pressure needed"], "bar", ram.ramPressure, {
  F: load,
  ...balance,
});
export const ratedPressure = input(
  "rated-pressure",
  ["p_a", "Presión admisible", "Rated pressure"],
  "200 bar",
  [20, 700],
);
export const greatestLoad = step(
  "greatest-load",
  ["F_{\\max}", "Carga a la presión admisible", "Load at the rated pressure"],
  "kN",
  ram.ramForce,
  { p: ratedPressure, ...balance },
);
export const holds = check("holds", ["El cilindro mueve la carga", "The ram moves the load"], pressure, ratedPressure);

export const stroke = input("stroke", ["s", "Carrera", "Stroke"], "300 mm", [20, 2000]);
const flow = input("flow", ["Q", "Caudal de entrada", "Flow in"], "3 L/min", [0.2, 200], ours);
export const speed = step("speed", ["v", "Velocidad del vástago", "Rod speed"], "m/s", ram.ramSpeed, {
  Q: flow,
  A: area,
});
export const time = step("time", ["t", "Duración de la carrera", "Time for the stroke"], "s", ram.strokeTime, {
  s: stroke,
  v: speed,
});
step("volume", ["V", "Aceite de una carrera", "Oil for one stroke"], "L", ram.strokeVolume, { A: area, s: stroke });
step("return-flow", ["Q_r", "Caudal de retorno", "Return flow"], "L/min", ram.returnFlow, {
  v: speed,
  Ab: oppositeArea,
});
const ratedSpeed = input("rated-speed", ["v_a", "Velocidad admisible", "Rated speed"], "0.5 m/s", [0.05, 2]);
check("seals", ["Las juntas admiten la velocidad", "The seals can take the speed"], speed, ratedSpeed);

export default sheet({
  id: "methods/hydraulic-ram",
  group: "drives",
  title,
  summary: [
    "Presión, fuerza y velocidad de un cilindro de simple o de doble efecto.",
    "Pressure, force and speed of a single-acting or double-acting ram.",
  ],
  citation: [
    "Sanchez Mamani, W. L. J. & Coarite Ccori, X. R. (2017), *Mejoramiento del proceso de henificación de forraje mediante el diseño y construcción de una máquina segadora – acondicionadora*, Universidad Nacional del Altiplano, apartado 3.5.11 y anexo 21.",
    "Sanchez Mamani, W. L. J. & Coarite Ccori, X. R. (2017), *Mejoramiento del proceso de henificación de forraje mediante el diseño y construcción de una máquina segadora – acondicionadora*, Universidad Nacional del Altiplano, section 3.5.11 and annex 21.",
  ],
  chapters: [chapter],
  duty: { kept: "rated-speed" },
  printed: { "hydraulic-ram.pressure": { printed: "140 bar" } },
});
