import * as tension from "../elements/belt-tension.js";
import { flatBelts, pulleyFactor } from "../elements/catalogues/flat-belts.js";
import * as flat from "../elements/flat-belt.js";
import { rimSpeed } from "../elements/power.js";
import { option, sheet, topic } from "../sheet/index.js";
import { standardGravity } from "../units/index.js";

const chapter = topic("flat-belt", ["Correas planas", "Flat belts"], { colour: "orange" });
const { input, choice, step, property, pick, solve, constant, check } = chapter;

export const driver = input(
  "driver",
  ["d_1", "Diámetro de la polea motriz", "Diameter of the driver"],
  "6 in",
  [1.6, 48],
);
export const driven = input(
  "driven",
  ["d_2", "Diámetro de la conducida", "Diameter of the driven pulley"],
  "18 in",
  [1.6, 72],
);
export const centres = input("centres", ["C", "Distancia entre centros", "Centre distance"], "96 in", [6, 300]);
export const layout = choice(
  "layout",
  ["Montaje", "Layout"],
  [option("open", "Abierta", "Open"), option("crossed", "Cruzada", "Crossed")],
  "open",
);
const wheels = { D: driven, d: driver, C: centres };
export const wrap = pick("wrap", ["\\theta", "Abrazamiento que limita", "Limiting wrap"], "deg", layout, {
  open: step(
    "open-wrap",
    ["\\theta_a", "Abrazamiento menor, abierta", "Smaller wrap, open"],
    "deg",
    flat.layouts.open.wrap,
    wheels,
  ),
  crossed: step(
    "crossed-wrap",
    ["\\theta_x", "Abrazamiento, cruzada", "Wrap, crossed"],
    "deg",
    flat.layouts.crossed.wrap,
    wheels,
  ),
});
export const length = pick("length", ["L", "Longitud de la correa", "Length of the belt"], "in", layout, {
  open: step("open-length", ["L_a", "Longitud, abierta", "Length, open"], "in", flat.layouts.open.length, wheels),
  crossed: step(
    "crossed-length",
    ["L_x", "Longitud, cruzada", "Length, crossed"],
    "in",
    flat.layouts.crossed.length,
    wheels,
  ),
});

const belt = choice(
  "belt",
  ["Correa de poliamida", "Polyamide belt"],
  flatBelts.map((row) => option(row.name, row.name, row.name, row)),
  "A-3",
);
export const friction = property(
  "friction",
  ["f", "Coeficiente de rozamiento", "Friction coefficient"],
  "",
  belt,
  (row) => row.friction,
  { override: [0.1, 1.2] },
);
const wrapInRadians = chapter.restate("wrap-radians", wrap, "rad");
export const ratio = step(
  "tension-ratio",
  ["R", "Razón límite de tensiones", "Limiting tension ratio"],
  "",
  tension.capstanRatio,
  { f: friction, theta: wrapInRadians },
);

export const width = input("width", ["b", "Ancho de la correa", "Width of the belt"], "6 in", [0.5, 24]);
export const speed = input(
  "speed",
  ["n", "Velocidad de la polea motriz", "Speed of the driver"],
  "1750 rpm",
  [50, 8000],
);
const t = property("thickness", ["t", "Espesor", "Thickness"], "in", belt, (row) => row.thickness, {
  override: [0.02, 0.6],
});
const gamma = property(
  "unit-weight",
  ["\\gamma", "Peso específico", "Unit weight"],
  "lbf/in^3",
  belt,
  (row) => row.unitWeight,
  { override: [0.02, 0.08] },
);
const g = constant("gravity", ["g", "Gravedad normal", "Standard gravity"], `${standardGravity} m/s^2`);
export const beltSpeed = step("belt-speed", ["v", "Velocidad de la correa", "Belt speed"], "ft/min", rimSpeed, {
  omega: speed,
  d: driver,
});
const w = step(
  "weight",
  ["w", "Peso por unidad de longitud", "Weight for each unit of length"],
  "lbf/ft",
  flat.beltWeight,
  { gamma, b: width, t },
);
export const centrifugal = step(
  "centrifugal",
  ["F_c", "Tensión centrífuga", "Centrifugal tension"],
  "lbf",
  flat.centrifugalTensionByWeight,
  { w, g, v: beltSpeed },
);

const small = step("small-pulley", ["d", "Polea menor", "Small pulley"], "in", "min(d1, d2)", {
  d1: driver,
  d2: driven,
});
const least = property(
  "least-pulley",
  ["d_{\\min}", "Polea mínima de la correa", "Least pulley for the belt"],
  "in",
  belt,
  (row) => row.leastPulley,
);
check(
  "pulley",
  ["La polea no dobla la correa en exceso", "The pulley does not bend the belt too tightly"],
  least,
  small,
);
const Fa = property(
  "tension-per-width",
  ["F_a", "Tensión admisible por unidad de ancho", "Allowable tension for each unit of width"],
  "lbf/in",
  belt,
  (row) => row.tensionPerWidth,
  { override: [5, 600] },
);
const Cp = solve(
  "pulley-factor",
  ["C_p", "Factor de polea", "Pulley factor"],
  "",
  { belt, small },
  (at, notes) => pulleyFactor(at.belt.key)(at.small, notes),
  { equation: "#= = C_p(#small)", override: [0.3, 1] },
);
const Cv = input("speed-factor", ["C_v", "Factor de velocidad", "Speed factor"], "1", [0.5, 1]);
export const tight = step(
  "tight",
  ["F_1", "Ramal tenso, al límite admisible", "Tight side, at its allowable limit"],
  "lbf",
  flat.allowableTension,
  { b: width, Fa, Cp, Cv },
);

const P = input("power", ["P", "Potencia nominal", "Nominal power"], "15 hp", [0.1, 200]);
const Ks = input("service-factor", ["K_s", "Factor de servicio", "Service factor"], "1.25", [1, 2]);
const nd = input("design-factor", ["n_d", "Factor de diseño", "Design factor"], "1.1", [1, 2]);
export const designPower = step(
  "design-power",
  ["P_d", "Potencia de diseño", "Design power"],
  "hp",
  flat.factoredPower,
  { P, Ks, nd },
);
const dF = step("difference", ["\\Delta F", "Diferencia de tensiones", "Tension difference"], "lbf", "P / v", {
  P: designPower,
  v: beltSpeed,
});
export const slack = step("slack", ["F_2", "Ramal flojo", "Slack side"], "lbf", tension.slackTension, {
  F1: tight,
  dF,
});
const tensions = { F1: tight, F2: slack, Fc: centrifugal };
export const frictionNeeded = step(
  "friction-needed",
  ["f'", "Rozamiento necesario", "Friction needed"],
  "",
  tension.frictionNeeded,
  { ...tensions, theta: wrapInRadians },
);
export const capacity = step(
  "capacity",
  ["P_{\\max}", "Potencia a la que patina", "Power at which it slips"],
  "hp",
  tension.powerAtSlip,
  { F1: tight, Fc: centrifugal, R: ratio, v: beltSpeed },
);
step("least-width", ["b_{\\min}", "Ancho mínimo", "Least width"], "in", flat.leastWidth, {
  b: width,
  dF,
  F1: tight,
  Fc: centrifugal,
  R: ratio,
});
export const grips = check("grips", ["La correa no patina", "The belt does not slip"], designPower, capacity);

const Fi = step("initial", ["F_i", "Tensión inicial", "Initial tension"], "lbf", tension.initialTension, tensions);
step("dip", ["y", "Flecha en reposo", "Dip at rest"], "in", flat.beltDip, { w, C: centres, Fi });
const N = constant("belts", ["N", "Correas", "Belts"], "1");
step("shaft-pull", ["F", "Tiro sobre cada eje", "Pull on each shaft"], "lbf", tension.shaftPull, {
  N,
  F1: tight,
  F2: slack,
  theta: wrap,
});

export default sheet({
  id: "methods/flat-belt",
  group: "drives",
  title: ["Correas planas", "Flat belts"],
  summary: [
    "Cuánto lleva una correa abierta o cruzada antes de patinar.",
    "How much an open or crossed belt carries before it slips.",
  ],
  citation: [
    "Ejemplo 17-1 y tablas 17-2 y 17-4 de *Shigley's Mechanical Engineering Design*, según su transcripción en github.com/robertliu4/mech325-solver.",
    "Example 17-1 and Tables 17-2 and 17-4 of *Shigley's Mechanical Engineering Design*, as transcribed in github.com/robertliu4/mech325-solver.",
  ],
  chapters: [chapter],
  parts: { width: { sizes: "0.5 in" } },
  printed: {
    "flat-belt.centrifugal": { printed: "25.6 lbf" },
    "flat-belt.tight": { printed: "420 lbf" },
    "flat-belt.design-power": { printed: "20.6 hp" },
    "flat-belt.slack": { printed: "172.4 lbf" },
    "flat-belt.friction-needed": { printed: "0.328" },
    "flat-belt.initial": { printed: "270.6 lbf" },
    "flat-belt.dip": { printed: "0.14 in" },
  },
});
