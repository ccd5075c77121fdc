import * as plate from "../elements/plate.js";
import { plateCoefficients, rectangularPlate } from "../elements/rectangular-plate.js";
import { option, ours, sheet, topic } from "../sheet/index.js";

const chapter = topic("plate", ["Placas planas", "Flat plates"], { colour: "blue" });
const { input, choice, step, solve, pick, check } = chapter;

export const edges = choice(
  "edges",
  ["Bordes", "Edges"],
  [option("supported", "Apoyados", "Resting"), option("clamped", "Empotrados", "Clamped")],
  "supported",
);
export const length = input("length", ["a", "Largo", "Length"], "800 mm", [20, 3000], ours);
export const width = input("width", ["w", "Ancho", "Width"], "400 mm", [20, 3000], ours);
export const b = step("short-side", ["b", "Lado corto", "Short side"], "mm", "min(a, w)", { a: length, w: width });
export const aspect = step(
  "aspect",
  ["k", "Lado largo entre lado corto", "Long side over short side"],
  "",
  "max(a, w) / b",
  { a: length, w: width, b },
);
export const nu = input("poisson", ["\\nu", "Coeficiente de Poisson", "Poisson's ratio"], "0.3", [0, 0.5]);
const shape = { edges, aspect, nu };
const fromAspect = { equation: "#= = f(#aspect)" };
export const beta = solve(
  "stress-coefficient",
  ["\\beta", "Coeficiente de esfuerzo", "Stress coefficient"],
  "",
  shape,
  (given) => plateCoefficients(given.edges.key, given.aspect, given.nu).beta,
  fromAspect,
);
const alpha = solve(
  "deflection-coefficient",
  ["\\alpha", "Coeficiente de flecha", "Deflection coefficient"],
  "",
  shape,
  (given) => plateCoefficients(given.edges.key, given.aspect, given.nu).alpha,
  fromAspect,
);

export const p = input("pressure", ["p", "Presión", "Pressure"], "8 kPa", [0.05, 2000], ours);
export const t = input("thickness", ["t", "Espesor", "Thickness"], "4 mm", [0.4, 40], ours);
const E = input("modulus", ["E", "Módulo de elasticidad", "Modulus of elasticity"], "200 GPa", [1, 220], ours);
const S = input("allowable-stress", ["\\sigma_a", "Esfuerzo admisible", "Allowable stress"], "125 MPa", [2, 600], ours);
const stress = step("stress", ["\\sigma", "Mayor esfuerzo", "Largest stress"], "MPa", plate.rectangularPlateStress, {
  beta,
  p,
  b,
  t,
});
step("least-thickness", ["t_{\\min}", "Espesor necesario", "Thickness needed"], "mm", plate.rectangularPlateThickness, {
  b,
  beta,
  p,
  S,
});
export const holds = check("strength", ["La placa resiste", "The plate is strong enough"], stress, S, ours);
export const y = step(
  "deflection",
  ["y", "Flecha en el centro", "Deflection at the centre"],
  "mm",
  plate.rectangularPlateDeflection,
  { alpha, p, b, E, t },
);
solve(
  "relative-deflection",
  ["y/t", "Flecha en espesores", "Deflection in thicknesses"],
  "",
  { edges, length, width, t, p, E, nu },
  (given, notes) => {
    const sizes = { sides: [given.length, given.width], thickness: given.t, pressure: given.p } as const;
    return rectangularPlate({ ...sizes, edges: given.edges.key, E: given.E, nu: given.nu }, notes).deflection / given.t;
  },
);

const a = input("radius", ["R", "Radio de la tapa redonda", "Radius of the round cover"], "200 mm", [10, 1500], ours);
const D = step("rigidity", ["D", "Rigidez de la placa", "Rigidity of the plate"], "N m", plate.plateRigidity, {
  E,
  t,
  nu,
});
const moment = pick("disc-moment", ["m", "Momento por unidad de ancho", "Moment for each unit of width"], "N", edges, {
  supported: step(
    "resting-disc-moment",
    ["m_a", "Momento, si está apoyada", "Moment, if it rests"],
    "N",
    plate.supportedDiscMoment,
    { p, a, nu },
  ),
  clamped: step(
    "clamped-disc-moment",
    ["m_e", "Momento, si está empotrada", "Moment, if it is clamped"],
    "N",
    plate.clampedDiscMoment,
    { p, a },
  ),
});
const discStress = step(
  "disc-stress",
  ["\\sigma_R", "Esfuerzo en la tapa", "Stress in the cover"],
  "MPa",
  plate.plateStress,
  { m: moment, t },
);
pick("disc-deflection", ["y_R", "Flecha de la tapa", "Deflection of the cover"], "mm", edges, {
  supported: step(
    "resting-disc-deflection",
    ["y_a", "Flecha, si está apoyada", "Deflection, if it rests"],
    "mm",
    plate.supportedDiscDeflection,
    { p, a, nu, D },
  ),
  clamped: step(
    "clamped-disc-deflection",
    ["y_e", "Flecha, si está empotrada", "Deflection, if it is clamped"],
    "mm",
    plate.clampedDiscDeflection,
    { p, a, D },
  ),
});
check("disc-strength", ["La tapa resiste", "The cover is strong enough"], discStress, S, ours);

export default sheet({
  id: "methods/plate",
  group: "strength",
  title: ["Placas planas", "Flat plates"],
  summary: [
    "Esfuerzo, flecha y espesor de una chapa rectangular o redonda bajo presión.",
    "Stress, deflection and thickness of a rectangular or round sheet under pressure.",
  ],
  citation: [
    "*Roark's Formulas for Stress and Strain*, placa apoyada de lados 2 a 1, según la tabla que recoge github.com/normanrichardson/structuralglass. Las medidas y la carga son nuestras.",
    "*Roark's Formulas for Stress and Strain*, a resting plate with sides of 2 to 1, from the table recorded in github.com/normanrichardson/structuralglass. The sizes and the load are ours.",
  ],
  chapters: [chapter],
  duty: { asked: "pressure" },
  parts: { thickness: { sizes: "1 mm" } },
  printed: {
    "plate.stress-coefficient": { printed: "0.6102" },
    "plate.deflection-coefficient": { printed: "0.111" },
  },
});
