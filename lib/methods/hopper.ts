import * as hopper from "../elements/hopper.js";
import { option, ours, sheet, topic } from "../sheet/index.js";

const chapter = topic("hopper", ["Tolvas y silos", "Hoppers and bins"], { inUs: { m: "ft" }, colour: "orange" });
const { input, choice, step, pick } = chapter;

const shape = choice(
  "shape",
  ["Planta", "Plan"],
  [option("round", "Redonda o cuadrada", "Round or square"), option("rectangle", "Rectangular", "Rectangular")],
  "round",
  ours,
);
export const width = input("width", ["D", "Diámetro, o lado", "Diameter, or side"], "8 m", [0.1, 20]);
const side = input(
  "other-side",
  ["b", "Otro lado, si es rectangular", "Other side, if rectangular"],
  "12 m",
  [0.1, 30],
  ours,
);
const round = step(
  "round-radius",
  ["R_c", "Radio hidráulico, redonda o cuadrada", "Hydraulic radius, round or square"],
  "m",
  hopper.roundHydraulicRadius,
  { D: width },
);
const rectangle = step(
  "rectangle-radius",
  ["R_r", "Radio hidráulico, rectangular", "Hydraulic radius, rectangular"],
  "m",
  hopper.rectangleHydraulicRadius,
  { a: width, b: side },
);
export const R = pick("hydraulic-radius", ["R", "Radio hidráulico", "Hydraulic radius"], "m", shape, {
  round,
  rectangle,
});

export const gamma = input(
  "unit-weight",
  ["\\gamma", "Peso específico aparente", "Bulk unit weight"],
  "8 kN/m^3",
  [0.3, 25],
);
export const mu = input("wall-friction", ["\\mu", "Rozamiento con la pared", "Friction on the wall"], "0.4", [0.05, 1]);
const source = choice(
  "ratio-source",
  ["Origen de K", "Source of K"],
  [
    option("given", "El valor dado", "The value given"),
    option("active", "Rankine: pared que cede", "Rankine: a wall that gives"),
    option("rest", "Jáky: pared inmóvil", "Jáky: a wall at rest"),
    option("rough", "Pared rugosa", "A rough wall"),
  ],
  "given",
);
const given = input("given-ratio", ["K_0", "Razón de presiones dada", "Pressure ratio given"], "0.4", [0.1, 1]);
const delta = input(
  "internal-friction",
  ["\\delta", "Ángulo de fricción interna", "Angle of internal friction"],
  "28 deg",
  [10, 60],
  ours,
);
const active = step("active-ratio", ["K_a", "Razón de Rankine", "Rankine's ratio"], "", hopper.activePressureRatio, {
  delta,
});
const rest = step("rest-ratio", ["K_j", "Razón de Jáky", "Jáky's ratio"], "", hopper.restPressureRatio, { delta });
const rough = step(
  "rough-ratio",
  ["K_r", "Razón junto a una pared rugosa", "Ratio beside a rough wall"],
  "",
  hopper.roughWallPressureRatio,
  { delta },
);
export const K = pick("pressure-ratio", ["K", "Razón de presiones", "Pressure ratio"], "", source, {
  given,
  active,
  rest,
  rough,
});

const z0 = step(
  "characteristic-depth",
  ["z_0", "Profundidad característica", "Characteristic depth"],
  "m",
  hopper.characteristicDepth,
  { R, mu, K },
);
export const limit = step(
  "limit-pressure",
  ["p_\\infty", "Presión vertical límite", "Limit of the vertical pressure"],
  "kPa",
  hopper.limitPressure,
  { gamma, z0 },
);
export const z = input("depth", ["z", "Profundidad", "Depth"], "12.5 m", [0.05, 60]);
export const q = input(
  "surcharge",
  ["q", "Sobrecarga en la superficie", "Surcharge on the surface"],
  "0 kPa",
  [0, 200],
  ours,
);
const Y = step("depth-fraction", ["Y", "Fracción del límite", "Share of the limit"], "", hopper.depthFraction, {
  z,
  z0,
});
export const pv = step(
  "vertical-pressure",
  ["p_v", "Presión vertical", "Vertical pressure"],
  "kPa",
  hopper.surchargedPressure,
  { p: limit, Y, q },
);
export const pw = step(
  "wall-pressure",
  ["p_w", "Presión sobre la pared", "Pressure on the wall"],
  "kPa",
  hopper.wallPressure,
  { K, pv },
);
step("wall-traction", ["p_t", "Roce sobre la pared", "Drag on the wall"], "kPa", hopper.wallTraction, { mu, pw });
step(
  "wall-load",
  ["n_w", "Compresión de la pared, por unidad de perímetro", "Load down the wall, for each unit of perimeter"],
  "kN/m",
  hopper.wallLoad,
  { R, gamma, z, q, pv },
);

export default sheet({
  id: "methods/hopper",
  group: "farm",
  title: ["Tolvas y silos", "Hoppers and bins"],
  summary: [
    "Las presiones de un granel sobre el fondo y las paredes, según Janssen.",
    "The pressures of a bulk solid on the floor and walls, after Janssen.",
  ],
  citation: [
    "Silo de grano de la prueba pública v4-275-silopressure.spec.js, del proyecto *archdisc-Mech*. Es una prueba de software, no la respuesta de un libro.",
    "The grain silo in the public test v4-275-silopressure.spec.js, of the *archdisc-Mech* project. It is a software test, not a textbook's answer.",
  ],
  chapters: [chapter],
  duty: { asked: "unit-weight depth" },
  printed: {
    "hopper.limit-pressure": { printed: "100 kPa" },
    "hopper.depth-fraction": { printed: "0.632" },
  },
});
