import * as drive from "../elements/hydrostatic-drive.js";
import { heatLoad } from "../elements/oil-cooler.js";
import { shaftPower } from "../elements/power.js";
import { sheet, topic } from "../sheet/index.js";

const title = ["Transmisión hidrostática", "Hydrostatic drive"] as const;
const chapter = topic("hydrostatic-drive", title, { colour: "orange" });
const { input, step, check } = chapter;

export const torque = input("torque", ["T", "Par de la carga", "Load torque"], "429 N m", [1, 3000]);
export const speed = input("speed", ["n_m", "Velocidad del motor", "Motor speed"], "3200 rpm", [10, 5000]);
export const ratedPressure = input(
  "rated-pressure",
  ["p_a", "Presión admisible", "Rated pressure"],
  "250 bar",
  [20, 500],
);
export const mechanical = input(
  "mechanical",
  ["\\eta_m", "Rendimiento mecánico de cada unidad", "Mechanical efficiency of each unit"],
  "0.9",
  [0.5, 1],
);
export const volumetric = input(
  "volumetric",
  ["\\eta_v", "Rendimiento volumétrico de cada unidad", "Volumetric efficiency of each unit"],
  "0.95",
  [0.5, 1],
);
const [etaM, etaV] = [mechanical, volumetric];

step(
  "ideal-displacement",
  ["V_0", "Cilindrada sin rozamiento", "Displacement with no friction"],
  "cm^3/rev",
  drive.idealMotorDisplacement,
  { T: torque, p: ratedPressure },
);
step(
  "least-displacement",
  ["V_{\\min}", "Cilindrada mínima del motor", "Least motor displacement"],
  "cm^3/rev",
  drive.motorDisplacement,
  { T: torque, p: ratedPressure, etaM },
);
export const motorSize = input(
  "motor-displacement",
  ["V_m", "Cilindrada del motor", "Motor displacement"],
  "135 cm^3/rev",
  [2, 1000],
);
export const pressure = step("pressure", ["p", "Presión de trabajo", "Working pressure"], "bar", drive.motorPressure, {
  T: torque,
  V: motorSize,
  etaM,
});
export const pressureHolds = check(
  "pressure-holds",
  ["La válvula de alivio no abre", "The relief valve stays shut"],
  pressure,
  ratedPressure,
);

step("swept-flow", ["Q_0", "Caudal sin fugas", "Flow with no leakage"], "L/min", drive.sweptFlow, {
  V: motorSize,
  omega: speed,
});
export const flow = step("flow", ["Q", "Caudal del circuito", "Circuit flow"], "L/min", drive.motorFlow, {
  V: motorSize,
  omega: speed,
  etaV,
});
export const pumpSpeed = input("pump-speed", ["n_b", "Velocidad de la bomba", "Pump speed"], "2682 rpm", [300, 4000]);
export const pumpSetting = step(
  "pump-setting",
  ["V_b", "Cilindrada que se pide a la bomba", "Displacement asked of the pump"],
  "cm^3/rev",
  drive.pumpDisplacement,
  { Q: flow, omega: pumpSpeed, etaV },
);
export const pumpSize = input(
  "pump-displacement",
  ["V_{b,\\max}", "Cilindrada máxima de la bomba", "Full pump displacement"],
  "210 cm^3/rev",
  [2, 1000],
);
check("pump-delivers", ["La bomba da el caudal", "The pump delivers the flow"], pumpSetting, pumpSize);

export const output = step("output-power", ["P_s", "Potencia en la carga", "Power at the load"], "kW", shaftPower, {
  T: torque,
  omega: speed,
});
const oilPower = step(
  "hydraulic-power",
  ["P_h", "Potencia hidráulica", "Hydraulic power"],
  "kW",
  drive.hydraulicPower,
  { p: pressure, Q: flow },
);
export const inputPower = step(
  "input-power",
  ["P_e", "Potencia en el eje de la bomba", "Power at the pump's shaft"],
  "kW",
  drive.pumpPower,
  { Ph: oilPower, etaV, etaM },
);
export const efficiency = step("efficiency", ["\\eta", "Rendimiento total", "Overall efficiency"], "%", "out / given", {
  out: output,
  given: inputPower,
});
export const heat = step("heat", ["H", "Calor producido", "Heat produced"], "kW", heatLoad, {
  Pin: inputPower,
  Pout: output,
});
export const ratedPower = input(
  "rated-power",
  ["P_a", "Potencia continua de la bomba", "Continuous rating of the pump"],
  "236 kW",
  [1, 600],
);
check("power-holds", ["La bomba admite la potencia", "The pump can take the power"], inputPower, ratedPower);

export default sheet({
  id: "methods/hydrostatic-drive",
  group: "drives",
  title,
  summary: [
    "Cilindrada, presión, caudal y calor de una bomba que mueve un motor hidráulico.",
    "Displacement, pressure, flow and heat of a pump that drives a hydraulic motor.",
  ],
  citation: [
    "Pugliese, D. (2017), *Innovador sistema de trilla de flujo axial*, Villa María, Argentina, apartados 8-1 y 8-2.",
    "Pugliese, D. (2017), *Innovador sistema de trilla de flujo axial*, Villa María, Argentina, sections 8-1 and 8-2.",
  ],
  chapters: [chapter],
  duty: { kept: "rated-power" },
  printed: {
    "hydrostatic-drive.ideal-displacement": { printed: "108 cm^3/rev" },
    "hydrostatic-drive.swept-flow": { printed: "432 L/min" },
  },
});
