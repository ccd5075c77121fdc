import * as weld from "../elements/fillet-weld.js";
import { option, ours, sheet, topic } from "../sheet/index.js";

const chapter = topic("fillet-weld", ["Soldaduras de filete", "Fillet welds"], { colour: "brown" });
const { input, choice, step, solve, model, check } = chapter;

export const pattern = choice(
  "pattern",
  ["Disposición de los cordones", "Pattern of welds"],
  [
    option("line", "Uno vertical", "One upright"),
    option("uprights", "Dos verticales", "Two upright"),
    option("flats", "Dos horizontales", "Two level"),
    option("angle", "En L", "L shape"),
    option("channel", "En C", "C shape"),
    option("box", "Rectángulo", "Rectangle"),
    option("ring", "Anillo de diámetro d", "Ring of diameter d"),
  ],
  "angle",
);
export const width = input("width", ["b", "Ancho del conjunto", "Width of the pattern"], "50 mm", [10, 400]);
export const depth = input("depth", ["d", "Altura del conjunto", "Depth of the pattern"], "50 mm", [10, 400]);
export const leg = input("leg", ["h", "Cateto del filete", "Leg of the fillet"], "10 mm", [2, 25]);
export const force = input("force", ["F", "Carga", "Load"], "4 kN", [0.05, 300], ours);
export const loadX = input(
  "load-x",
  ["x_F", "Posición horizontal de la carga", "Horizontal position of the load"],
  "150 mm",
  [-600, 600],
);
export const loadY = input(
  "load-y",
  ["y_F", "Posición vertical de la carga", "Vertical position of the load"],
  "0 mm",
  [-600, 600],
);
export const tilt = input(
  "tilt",
  ["\\alpha", "Ángulo de la carga con la vertical", "Angle of the load from the vertical"],
  "0 deg",
  [-180, 180],
);
const standoff = input(
  "standoff",
  ["z_F", "Vuelo de la carga fuera del plano", "Reach of the load out of the plane"],
  "0 mm",
  [0, 600],
);

export const welds = model("welds", ["Cordones", "Welds"], { pattern, b: width, d: depth }, (given) =>
  weld.weldPatterns[given.pattern.key](given.b, given.d),
);
const properties = model("properties", ["Propiedades de los cordones", "Properties of the welds"], { welds }, (given) =>
  weld.weldProperties(given.welds),
);
const length = solve(
  "length",
  ["L", "Longitud total soldada", "Total length of weld"],
  "mm",
  { properties },
  (given) => given.properties.size,
  { equation: "#= = \\sum L_i" },
);
const centroidX = solve(
  "centroid-x",
  ["x_G", "Abscisa del centroide", "Centroid, across"],
  "mm",
  { properties },
  (given) => given.properties.centroid[0],
  { equation: "#= = \\sum L_i x_i / L" },
);
const centroidY = solve(
  "centroid-y",
  ["y_G", "Ordenada del centroide", "Centroid, up"],
  "mm",
  { properties },
  (given) => given.properties.centroid[1],
  { equation: "#= = \\sum L_i y_i / L" },
);
const polarMoment = solve(
  "polar-moment",
  ["J_u", "Momento polar unitario", "Unit polar moment"],
  "mm^3",
  { properties },
  (given) => given.properties.J,
  { equation: "#= = \\int r^2\\,\\mathrm{d}s" },
);
export const throat = step("throat", ["t", "Garganta", "Throat"], "mm", weld.weldThroat, { h: leg });

export const group = model(
  "group",
  ["Esfuerzos en los cordones", "Stresses in the welds"],
  { welds, leg, F: force, x: loadX, y: loadY, z: standoff, alpha: tilt },
  ({ F, x, y, z, alpha, ...joint }) =>
    weld.weldGroup({ ...joint, load: { fx: F * Math.sin(alpha), fy: -F * Math.cos(alpha), at: [x, y], standoff: z } }),
);
const torque = step(
  "torque",
  ["T", "Par horario sobre el centroide", "Clockwise torque about the centroid"],
  "N m",
  "F * ((x - xG) * cos(alpha) + (y - yG) * sin(alpha))",
  { F: force, x: loadX, xG: centroidX, y: loadY, yG: centroidY, alpha: tilt },
);
const radius = solve(
  "radius",
  ["r", "Radio del punto crítico", "Radius of the critical point"],
  "mm",
  { group },
  (given) => given.group.worst.radius,
);
const angle = solve(
  "angle",
  ["\\varphi", "Ángulo entre sus dos cortantes", "Angle between its two shears"],
  "deg",
  { group },
  (given) => given.group.worst.angle,
);
export const primary = step("primary", ["\\tau_1", "Cortante primario", "Primary shear"], "MPa", weld.weldDirectShear, {
  F: force,
  h: leg,
  L: length,
});
export const secondary = step(
  "secondary",
  ["\\tau_2", "Cortante por torsión", "Shear from torsion"],
  "MPa",
  weld.weldTorsionShear,
  { T: torque, r: radius, h: leg, Ju: polarMoment },
);
export const bending = solve(
  "bending",
  ["\\tau_z", "Esfuerzo por flexión en el punto crítico", "Bending stress at the critical point"],
  "MPa",
  { group },
  (given) => Math.abs(given.group.worst.normal),
);
export const resultant = step(
  "resultant",
  ["\\tau", "Cortante resultante", "Resultant shear"],
  "MPa",
  weld.weldResultantShear,
  { tau1: primary, tau2: secondary, phi: angle, tauz: bending },
);

export const allowable = input(
  "allowable",
  ["\\tau_a", "Cortante admisible", "Allowable shear stress"],
  "80 MPa",
  [10, 300],
);
export const leastLeg = step("least-leg", ["h_{\\min}", "Cateto mínimo", "Least leg"], "mm", weld.weldLegNeeded, {
  h: leg,
  tau: resultant,
  allowable,
});
step("allowable-load", ["F_a", "Carga admisible", "Allowable load"], "kN", weld.weldAllowableLoad, {
  F: force,
  tau: resultant,
  allowable,
});
export const holds = check("throat-holds", ["La garganta resiste", "The throat holds"], resultant, allowable);

export default sheet({
  id: "methods/fillet-weld",
  group: "joints",
  title: ["Soldaduras de filete", "Fillet welds"],
  summary: [
    "El cordón como una línea: cortante directo, torsión y flexión, y el cateto que hace falta.",
    "The weld as a line: direct shear, torsion and bending, and the leg that is needed.",
  ],
  citation: [
    "Jindal, U. C. *Machine Design*, ejemplo 12-5, según lo recoge github.com/FOSSEE/Python-Textbook-Companions.",
    "Jindal, U. C. *Machine Design*, Example 12-5, as recorded in github.com/FOSSEE/Python-Textbook-Companions.",
  ],
  chapters: [chapter],
  duty: { asked: "load-x" },
  parts: { leg: { sizes: "1 mm" } },
  printed: { "fillet-weld.allowable-load": { printed: "4.972 kN" } },
});
