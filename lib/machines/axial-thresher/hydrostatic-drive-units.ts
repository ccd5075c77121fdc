import printed from "../../../data/axial-thresher/printed/hydrostatic-drive.json" with { type: "json" };
import * as hydrostatic from "../../elements/hydrostatic-drive.js";
import { inputPower, shaftTorque } from "../../elements/power.js";
import { built, charted, formula, ours, topic, use } from "../../sheet/index.js";
import { engagedRatio, inputSpeed, lowOutputSpeed } from "./gearbox.js";
import { totalPower as rotorPower, speed as rotorSpeed } from "./rotor-power.js";

// The chapter opens here, with its motor and pump. The lines follow in hydrostatic-drive-lines.ts.
export const chapter = topic("hydrostatic-drive", ["Transmisión hidrostática", "Hydrostatic drive"], {
  inUs: { m: "ft", "m/s": "ft/s", "cm/min": "ft/s" },
  section: "8-1 – 8-5",
  colour: "pink",
  printed,
});
const { input, step, restate, constant, check } = chapter;

const barAsTechnicalAtmosphere = formula(
  "q = 10000 * p",
  { q: "stress", p: "stress" },
  { fit: { q: "kgf/m^2", p: "bar" } },
);

const lowGearPower = step(
  "low-gear-power",
  ["P_b", "Potencia del rotor en baja", "Rotor power in low gear"],
  "CV",
  "P * (nb / n)^2",
  { P: rotorPower, nb: lowOutputSpeed, n: rotorSpeed },
);
const rotorTorqueHigh = step(
  "rotor-torque-high",
  ["T_r", "Par del rotor a su velocidad máxima", "Rotor torque at top speed"],
  "kgf cm",
  shaftTorque,
  { P: rotorPower, omega: rotorSpeed },
);
step("rotor-torque-low", ["T_b", "Par del rotor en baja", "Rotor torque in low gear"], "kgf cm", shaftTorque, {
  P: lowGearPower,
  omega: lowOutputSpeed,
});
const motorTorque = step("motor-torque", ["T_m", "Par del motor", "Motor torque"], "kgf cm", shaftTorque, {
  P: rotorPower,
  omega: inputSpeed,
});
const overloadMargin = input(
  "overload-margin",
  ["s", "Margen por sobrecargas", "Allowance for overloads"],
  "35 %",
  [0, 100],
);
export const designTorque = step("design-torque", ["T_d", "Par de diseño", "Design torque"], "kgf cm", "T * (1 + s)", {
  T: motorTorque,
  s: overloadMargin,
});
const designTorqueSi = restate("design-torque-si", designTorque, "N m");
const designTorqueDan = restate("design-torque-dan", designTorqueSi, "daN m");
export const pressure = input(
  "pressure",
  ["p", "Presión continua de trabajo", "Continuous working pressure"],
  "250 bar",
  [100, 420],
);
step(
  "required-motor-displacement",
  ["V'_m", "Cilindrada necesaria del motor", "Motor displacement needed"],
  "cm^3/rev",
  hydrostatic.idealMotorDisplacement,
  { T: designTorqueDan, p: pressure },
);
export const motorDisplacement = input(
  "motor-displacement",
  ["V_m", "Cilindrada del motor (Linde HMF-02)", "Motor displacement (Linde HMF-02)"],
  "135 cm^3/rev",
  [30, 330],
  built,
);
export const motorRatedTorque = step(
  "motor-rated-torque",
  ["T_a", "Par continuo del motor", "Continuous motor torque"],
  "N m",
  "V * p",
  { V: motorDisplacement, p: pressure },
);
check(
  "motor-holds",
  ["El motor da el par de diseño", "The motor gives the design torque"],
  designTorqueSi,
  motorRatedTorque,
);
// A slow crop is threshed with the motor below its top speed, where the same power is more torque.
const workingTorque = step(
  "working-torque",
  ["T_w", "Par de diseño en la marcha en uso", "Design torque in the gear in use"],
  "N m",
  "T / i * (1 + s)",
  { T: rotorTorqueHigh, i: engagedRatio, s: overloadMargin },
  ours,
);
check(
  "motor-holds-in-gear",
  ["El motor da el par en la marcha en uso", "The motor gives the torque in the gear in use"],
  workingTorque,
  motorRatedTorque,
  ours,
);

export const volumetricEfficiency = input(
  "volumetric-efficiency",
  ["\\eta_v", "Rendimiento volumétrico", "Volumetric efficiency"],
  "0.95",
  [0.7, 1],
);
export const mechanicalEfficiency = input(
  "mechanical-efficiency",
  ["\\eta_m", "Rendimiento mecánico", "Mechanical efficiency"],
  "0.9",
  [0.7, 1],
);
export const pumpSpeed = input("pump-speed", ["n_p", "Velocidad de la bomba", "Pump speed"], "2682 rpm", [1200, 3500]);
export const flow = step("flow", ["Q", "Caudal de aceite", "Oil flow"], "cm^3/min", hydrostatic.sweptFlow, {
  V: motorDisplacement,
  omega: inputSpeed,
});
export const flowLitres = restate("flow-litres", flow, "L/min");
const requiredPumpDisplacement = step(
  "required-pump-displacement",
  ["V'_p", "Cilindrada necesaria de la bomba", "Pump displacement needed"],
  "cm^3/rev",
  hydrostatic.pumpDisplacement,
  { Q: flow, etaV: volumetricEfficiency, omega: pumpSpeed },
);
export const pumpDisplacement = input(
  "pump-displacement",
  ["V_p", "Cilindrada de la bomba (Linde HPV-02)", "Pump displacement (Linde HPV-02)"],
  "210 cm^3/rev",
  [50, 450],
  built,
);
check(
  "pump-delivers",
  ["La bomba da el caudal", "The pump gives the flow"],
  requiredPumpDisplacement,
  pumpDisplacement,
);
export const pumpContinuousPower = input(
  "pump-continuous-power",
  ["P_c", "Potencia continua de catálogo", "Catalogue continuous power"],
  "236 kW",
  [50, 600],
  charted,
);
constant("pump-peak-power", ["P_{\\max}", "Potencia máxima de catálogo", "Catalogue peak power"], "397 kW");
step("pump-continuous-torque", ["T_c", "Par continuo de la bomba", "Continuous pump torque"], "N m", "V * p", {
  V: pumpDisplacement,
  p: pressure,
});

export const headPressure = step(
  "pressure-kgf-m2",
  ["p_2", "Presión a la salida de la bomba", "Pressure at the pump's outlet"],
  "kgf/m^2",
  "p",
  { p: pressure },
  { thesis: use(barAsTechnicalAtmosphere, { p: pressure }) },
);
const oilPower = step(
  "oil-power",
  ["P_o", "Potencia que lleva el aceite", "Power carried by the oil"],
  "kW",
  hydrostatic.hydraulicPower,
  { p: headPressure, Q: flow },
  ours,
);
const pumpWorkRate = step(
  "pump-work-rate",
  ["P_1", "Primera estimación de la potencia", "First estimate of the power"],
  "kgf m/s",
  inputPower,
  { P2: oilPower, eta: mechanicalEfficiency },
);
restate("pump-power", pumpWorkRate, "kW");
