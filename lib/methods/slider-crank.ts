import { shaftPower } from "../elements/power.js";
import { throughOneTurn } from "../elements/slider-crank-turn.js";
import * as crank from "../elements/slider-crank.js";
import { ours, sheet, topic } from "../sheet/index.js";

const chapter = topic("slider-crank", ["Biela-manivela", "Slider-crank"], { colour: "blue" });
const { input, step, model, solve, check } = chapter;

export const radius = input("radius", ["r", "Radio de la manivela", "Crank radius"], "35 mm", [5, 300]);
export const rod = input("rod", ["l", "Longitud de la biela", "Rod length"], "166 mm", [20, 1500]);
export const offset = input("offset", ["h", "Excentricidad", "Offset"], "63 mm", [-400, 400]);
const links = { r: radius, l: rod, h: offset };
export const stroke = step("stroke", ["S", "Carrera", "Stroke"], "mm", crank.stroke, links);
const delta = step(
  "skew",
  ["\\delta", "Desfase de los puntos muertos", "Skew of the dead centres"],
  "deg",
  crank.deadCentreSkew,
  links,
);
step("time-ratio", ["Q", "Razón de tiempos", "Time ratio"], "", crank.timeRatio, { delta });
const least = step(
  "transmission-angle",
  ["\\gamma", "Ángulo de transmisión mínimo", "Least transmission angle"],
  "deg",
  crank.leastTransmissionAngle,
  links,
);
const allowed = input(
  "allowed-angle",
  ["\\gamma_a", "Ángulo de transmisión admisible", "Least angle allowed"],
  "40 deg",
  [20, 70],
);
check("transmits", ["La biela empuja con buen ángulo", "The rod pushes at a good angle"], allowed, least);

export const speed = input("speed", ["\\omega", "Velocidad de la manivela", "Crank speed"], "724 rpm", [10, 3000]);
export const angle = input("angle", ["\\beta", "Ángulo de la manivela", "Crank angle"], "56.96 deg", [0, 360]);
export const rodAngle = step(
  "rod-angle",
  ["\\alpha", "Inclinación de la biela", "Slope of the rod"],
  "deg",
  crank.rodAngle,
  { ...links, beta: angle },
);
const pose = { beta: angle, alpha: rodAngle };
step("travel", ["x", "Recorrido", "Travel"], "mm", crank.sliderTravel, { ...links, ...pose });
const turning = { r: radius, omega: speed, ...pose };
export const sliderSpeed = step(
  "slider-speed",
  ["v", "Velocidad de la corredera", "Speed of the slider"],
  "m/s",
  crank.sliderSpeed,
  turning,
);
export const acceleration = step(
  "acceleration",
  ["a", "Aceleración de la corredera", "Acceleration of the slider"],
  "m/s^2",
  crank.sliderAcceleration,
  { ...turning, l: rod },
);
export const centreHeight = step(
  "instant-centre",
  ["y_I", "Altura del centro instantáneo", "Height of the instant centre"],
  "mm",
  crank.instantCentreHeight,
  { ...links, ...pose },
);
step(
  "rod-speed",
  ["\\omega_b", "Velocidad angular de la biela", "Angular speed of the rod"],
  "rad/s",
  crank.rodAngularSpeed,
  { ...turning, l: rod },
);
step("long-rod-speed", ["\\tilde v", "Velocidad con biela larga", "Speed with a long rod"], "m/s", crank.longRodSpeed, {
  ...links,
  omega: speed,
  beta: angle,
});

const sliderMass = input("slider-mass", ["m", "Masa de la corredera", "Mass of the slider"], "22 kg", [0.1, 200]);
const rodMass = input("rod-mass", ["m_b", "Masa de la biela", "Mass of the rod"], "0.8 kg", [0, 50]);
const load = input("load", ["R", "Resistencia al avance", "Resistance to motion"], "98.1 N", [0, 20000]);
const friction = input("friction", ["\\mu", "Rozamiento de la guía", "Friction of the guide"], "0.3", [0, 0.8]);
step(
  "inertia-force",
  ["F_i", "Fuerza de inercia en este ángulo", "Inertia force at this angle"],
  "N",
  crank.inertiaForce,
  { m: sliderMass, a: acceleration },
);
export const turn = model(
  "turn",
  ["Una vuelta completa", "One whole turn"],
  { ...links, omega: speed, sliderMass, rodMass, load, friction },
  throughOneTurn,
  ours,
);
const over = (what: string): { equation: string; ours: true } => ({
  equation: String.raw`#= = \max_\beta \lvert ${what} \rvert`,
  ours: true,
});
solve(
  "peak-acceleration",
  ["a_{\\max}", "Aceleración máxima", "Peak acceleration"],
  "m/s^2",
  { turn },
  (at) => at.turn.peakAcceleration,
  over("a"),
);
export const sliderPin = solve(
  "slider-pin",
  ["C_{\\max}", "Carga máxima en el bulón", "Peak load on the slider's pin"],
  "kN",
  { turn },
  (at) => at.turn.peakSliderPin,
  over(String.raw`\vec C`),
);
export const crankPin = solve(
  "crank-pin",
  ["B_{\\max}", "Carga máxima en la muñequilla", "Peak load on the crank pin"],
  "kN",
  { turn },
  (at) => at.turn.peakCrankPin,
  over(String.raw`\vec B`),
);
solve(
  "peak-torque",
  ["T_{\\max}", "Par máximo", "Peak torque"],
  "N m",
  { turn },
  (at) => at.turn.peakTorque,
  over("T"),
);
const T = solve("mean-torque", ["\\bar T", "Par medio", "Mean torque"], "N m", { turn }, (at) => at.turn.meanTorque, {
  equation: String.raw`#= = \frac{1}{2\pi}\oint T\,d\beta`,
  ours: true,
});
step("mean-power", ["P", "Potencia media", "Mean power"], "kW", shaftPower, { T, omega: speed });

export default sheet({
  id: "methods/slider-crank",
  group: "drives",
  title: ["Biela-manivela excéntrica", "The offset slider-crank"],
  summary: [
    "Carrera, velocidad, aceleración y cargas de un vaivén a lo largo de una vuelta.",
    "The stroke, speed, acceleration and loads of a reciprocating drive through one turn.",
  ],
  citation: [
    "W. L. J. Sanchez Mamani y X. R. Coarite Ccori, *Mejoramiento del proceso de henificación de forraje mediante el diseño y construcción de una máquina segadora – acondicionadora*, Universidad Nacional del Altiplano, 2017, sección 3.5.",
    "W. L. J. Sanchez Mamani and X. R. Coarite Ccori, *Mejoramiento del proceso de henificación de forraje mediante el diseño y construcción de una máquina segadora – acondicionadora*, Universidad Nacional del Altiplano, 2017, section 3.5.",
  ],
  chapters: [chapter],
  duty: { zero: "load" },
  printed: {
    "slider-crank.stroke": { printed: "76 mm" },
    "slider-crank.transmission-angle": { printed: "53.817 deg" },
    "slider-crank.rod-angle": { printed: "33.7979 deg" },
  },
});
