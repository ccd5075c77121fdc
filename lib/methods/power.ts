import { selectMotor } from "../elements/catalogues/motors.js";
import * as drive from "../elements/power.js";
import { option, ours, sheet, topic } from "../sheet/index.js";

const chapter = topic("power", ["Potencia, par y arranque", "Power, torque and run-up"], { colour: "blue" });
const { input, choice, step, solve, check } = chapter;

export const speed = input(
  "speed",
  ["\\omega_2", "Velocidad de la máquina", "Speed of the machine"],
  "450 rpm",
  [10, 3600],
);
export const inertia = input(
  "inertia",
  ["I", "Inercia de lo que gira, en su eje", "Inertia of all that turns, at its shaft"],
  "0.15 kg m^2",
  [0.005, 20],
);
export const time = input("time", ["t", "Tiempo de arranque", "Run-up time"], "0.25 s", [0.05, 20]);
export const loadTorque = input("load-torque", ["T_L", "Par de la carga", "Torque of the load"], "0 N m", [0, 1000]);
const acceleration = step(
  "acceleration",
  ["\\alpha", "Aceleración angular", "Angular acceleration"],
  "rad/s^2",
  drive.runUpAcceleration,
  { omega: speed, t: time },
);
const runUpTorque = step(
  "run-up-torque",
  ["T_a", "Par de aceleración", "Accelerating torque"],
  "N m",
  drive.acceleratingTorque,
  { I: inertia, alpha: acceleration },
);
export const torque = step("torque", ["T_2", "Par en la máquina", "Torque at the machine"], "N m", "Ta + TL", {
  Ta: runUpTorque,
  TL: loadTorque,
});
export const power = step(
  "power",
  ["P_2", "Potencia al final del arranque", "Power at the end of run-up"],
  "W",
  drive.shaftPower,
  { T: torque, omega: speed },
);

export const ratio = input("ratio", ["i", "Relación de transmisión", "Speed ratio"], "2", [0.25, 8]);
export const efficiency = input(
  "efficiency",
  ["\\eta", "Rendimiento de la transmisión", "Efficiency of the drive"],
  "0.85",
  [0.3, 1],
);
export const motorSpeed = step(
  "motor-speed",
  ["\\omega_1", "Velocidad del motor", "Speed of the motor"],
  "rpm",
  "i * n",
  {
    i: ratio,
    n: speed,
  },
);
export const motorPower = step(
  "motor-power",
  ["P_1", "Potencia pedida al motor", "Power asked of the motor"],
  "hp",
  drive.inputPower,
  { P2: power, eta: efficiency },
);
export const motorTorque = step(
  "motor-torque",
  ["T_1", "Par en el motor", "Torque at the motor"],
  "N m",
  drive.shaftTorque,
  { P: motorPower, omega: motorSpeed },
);
step(
  "reflected-inertia",
  ["I_1", "Inercia que siente el motor", "Inertia that the motor feels"],
  "kg m^2",
  drive.reflectedInertia,
  { I2: inertia, i: ratio },
);

export const series = choice(
  "series",
  ["Serie de motores", "Series of motors"],
  [option("NEMA", "NEMA (hp)", "NEMA (hp)"), option("IEC", "IEC (kW)", "IEC (kW)")],
  "NEMA",
);
export const rating = solve(
  "rating",
  ["P_n", "Motor normalizado", "Standard motor"],
  "hp",
  { power: motorPower, series },
  (need, notes) => selectMotor({ power: need.power, series: need.series.key }, notes).part.power,
  { equation: String.raw`#= = \min\{P \ge #power\}` },
);
export const fitted = input("motor-built", ["P_m", "Motor instalado", "Motor fitted"], "2 hp", [0.25, 200]);
export const startsInTime = check(
  "starts-in-time",
  ["El motor instalado arranca a tiempo", "The motor fitted starts in time"],
  motorPower,
  fitted,
);
const fittedTorque = step(
  "fitted-torque",
  ["T_m", "Par que ese motor da a la máquina", "Torque that this motor gives the machine"],
  "N m",
  "eta * P / n",
  { eta: efficiency, P: fitted, n: speed },
  ours,
);
step(
  "real-time",
  ["t_m", "Arranque con ese motor", "Run-up with this motor"],
  "s",
  drive.runUpTime,
  { I: inertia, omega: speed, T: fittedTorque, TL: loadTorque },
  ours,
);

export default sheet({
  id: "methods/power",
  group: "drives",
  title: ["Potencia, par y arranque", "Power, torque and run-up"],
  summary: [
    "Del par que pide la máquina al motor normalizado que la pone en marcha.",
    "From the torque that a machine asks for to the standard motor that starts it.",
  ],
  citation: [
    "H. P. Collaguazo Cagua y D. M. Quinapaxi González, *Diseño y construcción de una máquina trilladora de chochos de 60 (kg/día) de capacidad*, Escuela Politécnica Nacional, 2015, sección 4.3.7.",
    "H. P. Collaguazo Cagua and D. M. Quinapaxi González, *Diseño y construcción de una máquina trilladora de chochos de 60 (kg/día) de capacidad*, Escuela Politécnica Nacional, 2015, section 4.3.7.",
  ],
  chapters: [chapter],
  duty: { asked: "inertia" },
  printed: {
    "power.acceleration": { printed: "188.48 rad/s^2" },
    "power.run-up-torque": { printed: "28.27 N m" },
    "power.power": { printed: "1332.18 W" },
  },
});
