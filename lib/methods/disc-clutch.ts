import * as clutch from "../elements/disc-clutch.js";
import { shaftPower } from "../elements/power.js";
import { option, ours, sheet, topic, whole } from "../sheet/index.js";

const chapter = topic("disc-clutch", ["Embragues de disco", "Disc clutches"], { colour: "brown" });
const { input, choice, pick, step, check } = chapter;

export const outerRadius = input(
  "outer-radius",
  ["r_o", "Radio exterior del forro", "Outer radius of the lining"],
  "110 mm",
  [20, 400],
);
export const innerRadius = input(
  "inner-radius",
  ["r_i", "Radio interior del forro", "Inner radius of the lining"],
  "70 mm",
  [5, 380],
);
export const pressure = input(
  "pressure",
  ["p_a", "Presión admisible del forro", "Pressure that the lining allows"],
  "0.1 MPa",
  [0.02, 4],
);
export const friction = input(
  "friction",
  ["\\mu", "Coeficiente de fricción", "Coefficient of friction"],
  "0.28",
  [0.03, 0.6],
);
export const faces = input("faces", ["z", "Caras de fricción", "Friction faces"], "1", [1, 12], whole);
const ring = { ro: outerRadius, ri: innerRadius };

const newForce = step(
  "new-force",
  ["F_p", "Apriete admisible, forro nuevo", "Clamping force allowed, new lining"],
  "N",
  clutch.forceAtPressure.uniformPressure,
  { p: pressure, ...ring },
);
const newRadius = step(
  "new-radius",
  ["r_p", "Radio de fricción, forro nuevo", "Friction radius, new lining"],
  "mm",
  clutch.frictionRadius.uniformPressure,
  ring,
);
const wornForce = step(
  "worn-force",
  ["F_w", "Apriete admisible, forro asentado", "Clamping force allowed, run-in lining"],
  "N",
  clutch.forceAtPressure.uniformWear,
  { p: pressure, ...ring },
);
const wornRadius = step(
  "worn-radius",
  ["r_w", "Radio de fricción, forro asentado", "Friction radius, run-in lining"],
  "mm",
  clutch.frictionRadius.uniformWear,
  ring,
);

export const theory = choice(
  "theory",
  ["Hipótesis", "Theory"],
  [option("wear", "Desgaste uniforme", "Uniform wear"), option("pressure", "Presión uniforme", "Uniform pressure")],
  "wear",
);
export const force = pick("force", ["F", "Apriete admisible", "Clamping force allowed"], "N", theory, {
  wear: wornForce,
  pressure: newForce,
});
export const radius = pick("radius", ["r_f", "Radio de fricción", "Friction radius"], "mm", theory, {
  wear: wornRadius,
  pressure: newRadius,
});
export const torque = step("torque", ["T", "Par que transmite", "Torque capacity"], "N m", clutch.frictionTorque, {
  z: faces,
  mu: friction,
  F: force,
  r: radius,
});
export const bestRadius = step(
  "best-radius",
  ["r_i^*", "Radio interior óptimo", "Best inner radius"],
  "mm",
  clutch.bestInnerRadius,
  { ro: outerRadius },
);

const working = input("working-torque", ["T_t", "Par de trabajo", "Working torque"], "30 N m", [1, 5000], ours);
const margin = input("margin", ["\\delta", "Margen antes de patinar", "Margin before slipping"], "25 %", [0, 200]);
export const setting = step("slip-torque", ["T_s", "Par de deslizamiento", "Slip torque"], "N m", clutch.slipTorque, {
  T: working,
  margin,
});
const springForce = step(
  "spring-force",
  ["F_s", "Fuerza de los resortes", "Force of the springs"],
  "N",
  clutch.clampForce,
  { T: setting, z: faces, mu: friction, r: radius },
);
export const liningHolds = check(
  "lining-holds",
  ["El forro admite ese apriete", "The lining bears that force"],
  springForce,
  force,
);

const omega = input("speed", ["n", "Velocidad del motor", "Speed of the driver"], "300 rpm", [10, 6000]);
const I = input("inertia", ["I", "Inercia arrastrada", "Driven inertia"], "7.2 kg m^2", [0.01, 200]);
const load = input(
  "load-torque",
  ["T_L", "Par resistente durante el arranque", "Load torque while starting"],
  "0 N m",
  [0, 5000],
);
step("power", ["P", "Potencia que transmite", "Power capacity"], "W", shaftPower, { T: torque, omega });
const t = step("time", ["t", "Tiempo de deslizamiento", "Slipping time"], "s", clutch.engagementTime, {
  I,
  omega,
  T: torque,
  load,
});
step("heat", ["E", "Calor de un acoplamiento", "Heat of one engagement"], "J", clutch.engagementHeat, {
  T: torque,
  omega,
  t,
});

export default sheet({
  id: "methods/disc-clutch",
  group: "drives",
  title: ["Embragues de disco y limitadores de par", "Disc clutches and torque limiters"],
  summary: [
    "Par, apriete y calor de un forro anular, con presión uniforme o con desgaste uniforme.",
    "Torque, clamping force and heat of an annular lining, under uniform pressure or uniform wear.",
  ],
  citation: [
    "U. C. Jindal, *Machine Design*, ejemplo 22-1, según los Python Textbook Companions de FOSSEE, cuyo código nombra dos caras pero da el par de una. El margen del 25 % es el de Pugliese (2017), sección 4-8.",
    "U. C. Jindal, *Machine Design*, example 22-1, as worked in FOSSEE's Python Textbook Companions, whose code names two faces but gives the torque of one. The 25 % margin is that of Pugliese (2017), section 4-8.",
  ],
  chapters: [chapter],
  duty: { asked: "inertia" },
  printed: {
    "disc-clutch.worn-force": { printed: "1759.3 N" },
    "disc-clutch.torque": { printed: "44.33 N m" },
    "disc-clutch.power": { printed: "1393 W" },
    "disc-clutch.time": { printed: "5.1 s" },
    "disc-clutch.heat": { printed: "3553.06 J" },
  },
});
