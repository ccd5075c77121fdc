import { tangentialForce } from "../elements/power.js";
import * as spline from "../elements/spline.js";
import { ours, sheet, topic, whole } from "../sheet/index.js";

const chapter = topic("spline", ["Ejes estriados", "Splines"], { colour: "blue" });
const { input, step, check } = chapter;

export const torque = input("torque", ["T", "Par transmitido", "Torque carried"], "233.9 N m", [5, 5000]);
export const outerDiameter = input(
  "outer-diameter",
  ["D", "Diámetro exterior", "Outer diameter"],
  "35.4 mm",
  [10, 125],
);
export const rootDiameter = input("root-diameter", ["d", "Diámetro de fondo", "Root diameter"], "29.6 mm", [8, 115]);
export const teeth = input("teeth", ["z", "Número de dientes", "Number of teeth"], "6", [4, 48], whole);
const diameters = { D: outerDiameter, d: rootDiameter };
const depth = step("depth", ["h", "Altura del flanco", "Depth of the flank"], "mm", spline.splineDepth, diameters);
export const meanDiameter = step(
  "mean-diameter",
  ["d_m", "Diámetro medio", "Mean diameter"],
  "mm",
  spline.splineMeanDiameter,
  diameters,
);
export const force = step("force", ["F", "Fuerza tangencial total", "Total tangential force"], "kN", tangentialForce, {
  T: torque,
  d: meanDiameter,
});

export const length = input("length", ["L", "Longitud acoplada", "Length engaged"], "72.1 mm", [5, 250]);
export const share = input("share", ["\\varphi", "Dientes que trabajan", "Teeth that bear"], "100 %", [25, 100]);
export const allowablePressure = input(
  "allowable-pressure",
  ["p_a", "Presión admisible", "Allowable pressure"],
  "14.71 MPa",
  [5, 200],
);
export const flanks = { F: force, phi: share, z: teeth, h: depth };
export const pressure = step(
  "pressure",
  ["p", "Presión en los flancos", "Pressure on the flanks"],
  "MPa",
  spline.splinePressure,
  { ...flanks, L: length },
);
export const leastLength = step(
  "least-length",
  ["L_{\\min}", "Longitud mínima", "Least length"],
  "mm",
  spline.splineLength,
  { ...flanks, p: allowablePressure },
  ours,
);
export const bears = check(
  "flanks",
  ["Los flancos soportan la presión", "The flanks bear the pressure"],
  pressure,
  allowablePressure,
);

const allowableShear = input(
  "allowable-shear",
  ["\\tau_a", "Cortante admisible", "Allowable shear stress"],
  "75 MPa",
  [20, 500],
  ours,
);
const toothShear = step(
  "tooth-shear",
  ["\\tau", "Cortante en los dientes", "Shear in the teeth"],
  "MPa",
  spline.splineToothShear,
  { T: torque, phi: share, dm: meanDiameter, L: length },
  ours,
);
const coreTorque = step(
  "core-torque",
  ["T_a", "Par que admite el núcleo", "Torque that the core allows"],
  "N m",
  spline.splineCoreTorque,
  { tau: allowableShear, d: rootDiameter },
  ours,
);
step(
  "balanced-length",
  ["L_e", "Longitud de igual resistencia", "Length of equal strength"],
  "mm",
  spline.balancedSplineLength,
  { d: rootDiameter, dp: meanDiameter },
  ours,
);
check("teeth-hold", ["Los dientes no se cortan", "The teeth do not shear"], toothShear, allowableShear, ours);
check("core", ["El núcleo resiste la torsión", "The core resists the torsion"], torque, coreTorque, ours);

export default sheet({
  id: "methods/spline",
  group: "joints",
  title: ["Ejes estriados", "Splines"],
  summary: [
    "Presión en los flancos, cortante en los dientes y longitud de acople de un estriado.",
    "Flank pressure, tooth shear and length of engagement of a spline.",
  ],
  citation: [
    "Andrade Icaza, C. F. y Tamayo Pazos, B. E. (2012). *Diseño y construcción de una máquina para distribuir abono orgánico sólido sobre terrenos de cultivo […]*. Tesis de Ingeniería Mecánica, Escuela Politécnica del Ejército, Ecuador, § 3.4.2.8.",
    "Andrade Icaza, C. F. and Tamayo Pazos, B. E. (2012). *Diseño y construcción de una máquina para distribuir abono orgánico sólido sobre terrenos de cultivo […]*. Degree thesis in Mechanical Engineering, Escuela Politécnica del Ejército, Ecuador, § 3.4.2.8.",
  ],
  chapters: [chapter],
  parts: { length: { sizes: "5 mm" } },
  printed: {
    "spline.depth": { printed: "2.9 mm" },
    "spline.force": { printed: "1.467e3 kgf" },
    "spline.pressure": { printed: "1.17 kgf/mm^2" },
  },
});
