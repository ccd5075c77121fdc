import * as belt from "../elements/belt-conveyor.js";
import { capstanRatio, slackTension } from "../elements/belt-tension.js";
import { linearPower } from "../elements/power.js";
import { ours, sheet, topic } from "../sheet/index.js";

const title = ["Banda transportadora", "Belt conveyor"] as const;
const chapter = topic("belt-conveyor", title, { inUs: { m: "ft" }, colour: "blue" });
const { input, constant, step, check } = chapter;

const width = input("width", ["B", "Ancho de la banda", "Belt width"], "0.9 m", [0.2, 2]);
export const speed = input("speed", ["v", "Velocidad de la banda", "Belt speed"], "0.5 m/s", [0.05, 4]);
const density = input("density", ["\\rho", "Densidad aparente", "Bulk density"], "296.75 kg/m^3", [30, 2000]);
export const length = input("length", ["L", "Distancia entre tambores", "Distance between drums"], "2.2 m", [1, 50]);
export const lift = input("lift", ["H", "Desnivel", "Lift"], "0 m", [0, 15]);
export const slope = step("slope", ["\\delta", "Pendiente", "Slope"], "deg", belt.beltSlope, { H: lift, L: length });
const slopeFactor = input(
  "slope-factor",
  ["k_p", "Factor de reducción por pendiente", "Reduction factor for the slope"],
  "1",
  [0.3, 1],
);
const capacity = step("capacity", ["Q", "Capacidad en horizontal", "Level capacity"], "m^3/h", belt.flatBeltCapacity, {
  B: width,
  v: speed,
});
export const flow = step("flow", ["q", "Caudal másico", "Mass flow"], "t/h", belt.beltMassFlow, {
  k: slopeFactor,
  rho: density,
  Q: capacity,
});

const g = constant("gravity", ["g", "Aceleración de la gravedad", "Acceleration of gravity"], "9.807 m/s^2");
const f = input("resistance", ["f", "Coeficiente de rodadura", "Rolling coefficient"], "0.03", [0.01, 0.1]);
const C = input("length-factor", ["C", "Factor de longitud", "Length factor"], "9.88", [1, 12]);
const movingMass = input(
  "moving-mass",
  ["m", "Masa de banda y rodillos por metro", "Mass of belt and rollers for each metre"],
  "62 kg/m",
  [2, 200],
);
export const emptyPower = step(
  "empty-power",
  ["P_0", "Potencia en vacío", "Power when empty"],
  "kW",
  belt.emptyBeltPower,
  { f, C, L: length, m: movingMass, g, v: speed },
);
export const haulPower = step(
  "haul-power",
  ["P_q", "Potencia para trasladar la carga", "Power to carry the load"],
  "kW",
  belt.haulPower,
  { f, C, L: length, q: flow, g },
);
export const liftPower = step(
  "lift-power",
  ["P_H", "Potencia para elevarla", "Power to lift it"],
  "kW",
  belt.liftPower,
  { q: flow, g, H: lift },
);
const bedLoad = input(
  "bed-load",
  ["W", "Peso que apoya en la cama", "Weight that rests on the bed"],
  "13.73 kN",
  [0, 100],
);
const bedFriction = input(
  "bed-friction",
  ["\\mu_c", "Fricción con la cama", "Friction on the bed"],
  "0.2",
  [0.05, 0.8],
);
const drag = step("drag", ["F_c", "Arrastre sobre la cama", "Drag on the bed"], "kN", belt.bedDrag, {
  mu: bedFriction,
  W: bedLoad,
});
export const dragPower = step("drag-power", ["P_c", "Potencia del arrastre", "Power of the drag"], "kW", linearPower, {
  F: drag,
  v: speed,
});
export const extraPower = input(
  "extra-power",
  ["P_x", "Reserva para la descarga", "Allowance for the discharge"],
  "1.49 kW",
  [0, 10],
);
const power = step(
  "power",
  ["P", "Potencia en el tambor", "Power at the drum"],
  "kW",
  "empty + haul + lift + drag + extra",
  { empty: emptyPower, haul: haulPower, lift: liftPower, drag: dragPower, extra: extraPower },
);

export const pull = step("pull", ["F", "Fuerza de tracción", "Effective pull"], "kN", belt.effectivePull, {
  P: power,
  v: speed,
});
const drumFriction = input(
  "drum-friction",
  ["\\mu", "Fricción con el tambor", "Friction on the drum"],
  "0.35",
  [0.1, 0.6],
);
export const wrap = input("wrap", ["\\theta", "Ángulo abrazado", "Angle of wrap"], "180 deg", [120, 240], ours);
export const ratio = step(
  "ratio",
  ["R", "Relación de tensiones al patinar", "Tension ratio at slip"],
  "",
  capstanRatio,
  { f: drumFriction, theta: wrap },
);
export const tight = step("tight", ["F_1", "Tensión del ramal tenso", "Tight-side tension"], "kN", "F * R / (R - 1)", {
  F: pull,
  R: ratio,
});
export const slack = step("slack", ["F_2", "Tensión del ramal flojo", "Slack-side tension"], "kN", slackTension, {
  F1: tight,
  dF: pull,
});
const margin = input("margin", ["s", "Margen sobre la tensión", "Margin on the tension"], "10 %", [0, 100]);
const peak = step("peak", ["F_{\\max}", "Tensión de diseño", "Design tension"], "kN", "(1 + s) * F", {
  s: margin,
  F: tight,
});
const safety = input("safety", ["N", "Factor de seguridad", "Safety factor"], "9", [5, 15]);
const strength = input("ply-strength", ["k", "Resistencia de una lona", "Strength of one ply"], "65 kgf/cm", [20, 400]);
const needed = step("plies-needed", ["z_{\\min}", "Lonas necesarias", "Plies needed"], "", belt.pliesNeeded, {
  N: safety,
  F: peak,
  B: width,
  k: strength,
});
const plies = input("plies", ["z", "Lonas de la banda", "Plies in the belt"], "2", [1, 10], { ...ours, integer: true });
check("belt-holds", ["La banda resiste", "The belt holds"], needed, plies);
const perPly = input(
  "diameter-per-ply",
  ["c", "Diámetro de tambor por lona", "Drum diameter for each ply"],
  "125 mm",
  [80, 200],
);
const leastDrum = step("least-drum", ["D_{\\min}", "Tambor mínimo", "Least drum"], "mm", belt.leastDrumDiameter, {
  c: perPly,
  z: plies,
});
export const drum = input("drum", ["D", "Diámetro del tambor", "Drum diameter"], "300 mm", [80, 900], ours);
check("drum-fits", ["La banda se dobla sin daño", "The belt bends without harm"], leastDrum, drum);

export default sheet({
  id: "methods/belt-conveyor",
  group: "farm",
  title,
  summary: [
    "Capacidad, potencia, tensiones y lonas de una banda plana.",
    "Capacity, power, tensions and plies of a flat belt.",
  ],
  citation: [
    "Andrade Icaza, C. F. & Tamayo Pazos, B. E. (2012), *Diseño y construcción de una máquina para distribuir abono orgánico sólido sobre terrenos de cultivo con capacidad de 1,4 toneladas*, Escuela Politécnica del Ejército, apartado 3.4.3.1.",
    "Andrade Icaza, C. F. & Tamayo Pazos, B. E. (2012), *Diseño y construcción de una máquina para distribuir abono orgánico sólido sobre terrenos de cultivo con capacidad de 1,4 toneladas*, Escuela Politécnica del Ejército, section 3.4.3.1.",
  ],
  chapters: [chapter],
  duty: { asked: "density length", zero: "bed-load extra-power", kept: "ply-strength" },
  printed: {
    "belt-conveyor.capacity": { printed: "69.312 m^3/h" },
    "belt-conveyor.flow": { printed: "20.568 t/h" },
    "belt-conveyor.drag": { printed: "2745.96 N" },
    "belt-conveyor.power": { printed: "3.103 kW" },
  },
});
