import * as pin from "../elements/pin.js";
import { option, ours, sheet, topic } from "../sheet/index.js";

const chapter = topic("pin", ["Pasadores", "Pins"], { colour: "orange" });
const { input, choice, step, pick, property, check } = chapter;

export const mounting = choice(
  "mounting",
  ["Montaje", "Mounting"],
  [
    option("trunnion", "Muñón en voladizo", "Overhung trunnion", { planes: 1 }),
    option("clevis", "Pasador en horquilla", "Pin in a fork", { planes: 2 }),
  ],
  "trunnion",
);
export const force = input("force", ["F", "Carga transversal", "Load across the pin"], "7.196 kN", [0.1, 200]);
export const diameter = input("diameter", ["d", "Diámetro del pasador", "Pin diameter"], "22 mm", [3, 80]);
export const eye = input("eye", ["a", "Ancho del ojo", "Width of the eye"], "30 mm", [3, 120], ours);
export const gap = input("gap", ["c", "Holgura lateral", "Side gap"], "5 mm", [0, 40], ours);
export const cheek = input("cheek", ["b", "Espesor del apoyo", "Thickness of the support"], "15 mm", [3, 60], ours);
const trunnionMoment = step(
  "trunnion-moment",
  ["M_1", "Momento en un muñón", "Moment in a trunnion"],
  "N m",
  pin.trunnionMoment,
  { F: force, c: gap, a: eye },
);
const clevisMoment = step(
  "clevis-moment",
  ["M_2", "Momento en una horquilla", "Moment in a fork"],
  "N m",
  pin.clevisMoment,
  { F: force, b: cheek, c: gap, a: eye },
  ours,
);
export const moment = pick("moment", ["M", "Momento flector", "Bending moment"], "N m", mounting, {
  trunnion: trunnionMoment,
  clevis: clevisMoment,
});
const allowableBending = input(
  "allowable-bending",
  ["\\sigma_a", "Flexión admisible", "Allowable bending stress"],
  "172.6 MPa",
  [30, 800],
);
const leastDiameter = step(
  "least-diameter",
  ["d_{\\min}", "Diámetro por flexión", "Diameter against bending"],
  "mm",
  pin.pinBendingDiameter,
  { M: moment, sigma: allowableBending },
);
export const resistsBending = check(
  "bending",
  ["El pasador no se dobla", "The pin does not bend"],
  leastDiameter,
  diameter,
);

const planes = property("planes", ["m", "Planos de corte", "Shear planes"], "", mounting, (chosen) => chosen.planes);
const shearStress = step(
  "shear-stress",
  ["\\tau", "Cortante medio", "Mean shear stress"],
  "MPa",
  pin.pinShearStress,
  { F: force, m: planes, d: diameter },
  ours,
);
const allowableShear = step(
  "allowable-shear",
  ["\\tau_a", "Cortante admisible", "Allowable shear stress"],
  "MPa",
  "sigma / 2",
  { sigma: allowableBending },
  ours,
);
const bearingWidth = step(
  "bearing-width",
  ["t", "Menor ancho de contacto", "Least width in contact"],
  "mm",
  "min(a, m * b)",
  { a: eye, m: planes, b: cheek },
  ours,
);
const pressure = step(
  "pressure",
  ["p", "Presión media de contacto", "Mean contact pressure"],
  "MPa",
  pin.pinPressure,
  { F: force, d: diameter, t: bearingWidth },
  ours,
);
const allowablePressure = input(
  "allowable-pressure",
  ["p_a", "Presión admisible", "Allowable pressure"],
  "30 MPa",
  [2, 300],
  ours,
);
check("shear", ["El pasador no se corta", "The pin does not shear"], shearStress, allowableShear, ours);
check("bearing", ["El agujero no se ovala", "The hole stays round"], pressure, allowablePressure, ours);

const tripTorque = input(
  "trip-torque",
  ["T_0", "Par máximo que se tolera", "Greatest torque tolerated"],
  "400 N m",
  [10, 4000],
  ours,
);
export const shaft = input("shaft", ["D", "Diámetro del eje", "Shaft diameter"], "35 mm", [10, 100], ours);
const ultimateShear = input(
  "ultimate-shear",
  ["S_{su}", "Resistencia última a cortante del fusible", "Ultimate shear strength of the shear pin"],
  "300 MPa",
  [80, 800],
  ours,
);
const fuseLimit = step(
  "fuse-limit",
  ["d_0", "Mayor diámetro que protege", "Largest diameter that protects"],
  "mm",
  pin.crossPinDiameter,
  { T: tripTorque, tau: ultimateShear, D: shaft },
  ours,
);
export const fuse = input("fuse", ["d_f", "Diámetro del fusible", "Diameter of the shear pin"], "6 mm", [1, 25], ours);
export const breakingTorque = step(
  "breaking-torque",
  ["T_f", "Par de rotura", "Breaking torque"],
  "N m",
  pin.crossPinTorque,
  { tau: ultimateShear, d: fuse, D: shaft },
  ours,
);
export const protects = check(
  "protects",
  ["El fusible rompe a tiempo", "The shear pin breaks in time"],
  fuse,
  fuseLimit,
  ours,
);

export default sheet({
  id: "methods/pin",
  group: "joints",
  title: ["Pasadores", "Pins"],
  summary: [
    "Flexión, cortante y presión en muñones y horquillas, y el pasador fusible de una transmisión.",
    "Bending, shear and pressure in trunnions and forks, and the shear pin of a drive.",
  ],
  citation: [
    "Andrade Icaza, C. F. y Tamayo Pazos, B. E. (2012). *Diseño y construcción de una máquina para distribuir abono orgánico sólido sobre terrenos de cultivo […]*. Tesis de Ingeniería Mecánica, Escuela Politécnica del Ejército, Ecuador, § 3.4.2.9.",
    "Andrade Icaza, C. F. and Tamayo Pazos, B. E. (2012). *Diseño y construcción de una máquina para distribuir abono orgánico sólido sobre terrenos de cultivo […]*. Degree thesis in Mechanical Engineering, Escuela Politécnica del Ejército, Ecuador, § 3.4.2.9.",
  ],
  chapters: [chapter],
  parts: { diameter: { sizes: "1 mm" } },
  printed: { "pin.least-diameter": { printed: "20.403 mm" } },
});
