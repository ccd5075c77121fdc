import * as tension from "../elements/belt-tension.js";
import { vBelts, vBeltSections, wrapFactor } from "../elements/catalogues/v-belts.js";
import { approximateLength, centreDistance, smallWrapAngle } from "../elements/open-drive.js";
import { designPower, drivenWheelSpeed, rimSpeed } from "../elements/power.js";
import { ratedPower } from "../elements/v-belt-drive.js";
import { shortestBelt } from "../elements/v-belt-tables.js";
import * as vBelt from "../elements/v-belt.js";
import { option, sheet, topic, whole } from "../sheet/index.js";

const chapter = topic("v-belt", ["Correas trapeciales", "V-belts"], { colour: "orange" });
const { input, choice, step, property, solve, lookup, check } = chapter;

export const speed = input(
  "speed",
  ["n_1", "Velocidad de la polea motriz", "Speed of the driver"],
  "1750 rpm",
  [100, 5000],
);
export const driver = input(
  "driver",
  ["d_1", "Diámetro primitivo de la motriz", "Pitch diameter of the driver"],
  "7.4 in",
  [2.6, 40],
);
export const driven = input(
  "driven",
  ["d_2", "Diámetro primitivo de la conducida", "Pitch diameter of the driven pulley"],
  "11 in",
  [2.6, 60],
);
export const drivenSpeed = step(
  "driven-speed",
  ["n_2", "Velocidad de la conducida", "Speed of the driven pulley"],
  "rpm",
  drivenWheelSpeed,
  { n1: speed, d1: driver, d2: driven },
);
export const beltSpeed = step("belt-speed", ["v", "Velocidad de la correa", "Belt speed"], "ft/min", rimSpeed, {
  omega: speed,
  d: driver,
});

export const section = choice(
  "section",
  ["Sección", "Section"],
  vBeltSections.map((row) => option(row.section, row.section, row.section, row)),
  "B",
);
export const trialCentres = input(
  "trial-centres",
  ["C_0", "Distancia mínima entre centros", "Least centre distance"],
  "42 in",
  [6, 160],
);
const trialLength = step("trial-length", ["L_0", "Longitud necesaria", "Length needed"], "in", approximateLength, {
  D: driven,
  d: driver,
  C: trialCentres,
});
export const length = solve(
  "length",
  ["L_p", "Longitud primitiva comercial", "Stock pitch length"],
  "in",
  { section, needed: trialLength },
  (at, notes) => shortestBelt(vBelts, { section: at.section.key, length: at.needed }, notes).part.pitchLength,
  { equation: String.raw`#= = \min\{L \ge #needed\}` },
);
export const belt = chapter.model(
  "belt",
  ["Correa comercial", "Stock belt"],
  { section, length },
  (at) => shortestBelt(vBelts, { section: at.section.key, length: at.length }).part,
);
export const centres = step(
  "centres",
  ["C", "Distancia real entre centros", "Real centre distance"],
  "in",
  centreDistance,
  { L: length, D: driven, d: driver },
);
export const wrap = step(
  "wrap",
  ["\\theta", "Abrazamiento en la polea menor", "Wrap on the small pulley"],
  "deg",
  smallWrapAngle,
  { D: driven, d: driver, C: centres },
);

export const smallPulley = step("small-pulley", ["d", "Polea menor", "Small pulley"], "in", "min(d1, d2)", {
  d1: driver,
  d2: driven,
});
const leastPulley = property(
  "least-pulley",
  ["d_{\\min}", "Polea mínima de la sección", "Least pulley for the section"],
  "in",
  section,
  (row) => row.leastPulley,
);
check(
  "pulley",
  ["La polea no dobla la correa en exceso", "The pulley does not bend the belt too tightly"],
  leastPulley,
  smallPulley,
);
export const source = choice(
  "rating-source",
  ["Potencia por correa según", "Rating of one belt from"],
  [option("table", "La tabla", "The table"), option("equation", "La ecuación", "The equation")],
  "table",
);
export const rating = solve(
  "rating",
  ["H", "Potencia básica por correa", "Basic rating of one belt"],
  "hp",
  { section, source, beltSpeed, driver, driven },
  (at, notes) => ratedPower({ ...at, section: at.section.key, source: at.source.key }, notes),
  { equation: "#= = H(#driver, #driven, #beltSpeed)", override: [0.1, 100] },
);
const K1 = lookup("wrap-factor", ["K_1", "Factor de abrazamiento", "Wrap factor"], "", wrapFactor, wrap);
const K2 = solve(
  "length-factor",
  ["K_2", "Factor de longitud", "Length factor"],
  "",
  { belt, length },
  (at) => at.belt.lengthFactor,
  { equation: "#= = f(#length)" },
);
const allowable = step(
  "allowable-power",
  ["H_a", "Potencia admisible por correa", "Allowable power of one belt"],
  "hp",
  vBelt.allowablePower,
  { K1, K2, H: rating },
);

export const power = input("power", ["P", "Potencia nominal", "Nominal power"], "10 hp", [0.25, 250]);
export const serviceFactor = input("service-factor", ["K_s", "Factor de servicio", "Service factor"], "1.3", [1, 2]);
const design = step("design-power", ["P_d", "Potencia de diseño", "Design power"], "hp", designPower, {
  Ks: serviceFactor,
  P: power,
});
step("belts-needed", ["N_{\\min}", "Correas necesarias", "Belts needed"], "", vBelt.beltsNeeded, {
  Pd: design,
  Ha: allowable,
});
export const belts = input("belts", ["N", "Correas montadas", "Belts fitted"], "3", [1, 12], whole);
const capacity = step(
  "capacity",
  ["P_a", "Potencia admisible del juego", "Allowable power of the set"],
  "hp",
  "N * Ha",
  { N: belts, Ha: allowable },
);
step("safety-factor", ["n_s", "Factor de seguridad", "Safety factor"], "", vBelt.beltSafetyFactor, {
  N: belts,
  Ha: allowable,
  Ks: serviceFactor,
  P: power,
});
export const carries = check(
  "carries",
  ["Las correas llevan la potencia", "The belts carry the power"],
  design,
  capacity,
);

const friction = input(
  "friction",
  ["f", "Rozamiento efectivo en la ranura", "Effective friction in the groove"],
  `${vBelt.grooveFriction}`,
  [0.1, 1.5],
);
const wrapInRadians = chapter.restate("wrap-radians", wrap, "rad");
export const ratio = step(
  "tension-ratio",
  ["R", "Razón límite de tensiones", "Limiting tension ratio"],
  "",
  tension.capstanRatio,
  { f: friction, theta: wrapInRadians },
);
const Kc = property(
  "centrifugal-constant",
  ["K_c", "Constante centrífuga", "Centrifugal constant"],
  "",
  section,
  (row) => row.centrifugalConstant,
);
export const centrifugal = step(
  "centrifugal",
  ["F_c", "Tensión centrífuga", "Centrifugal tension"],
  "lbf",
  vBelt.centrifugalTensionByConstant,
  { Kc, v: beltSpeed },
);
const dF = step(
  "difference",
  ["\\Delta F", "Diferencia de tensiones por correa", "Tension difference in one belt"],
  "lbf",
  tension.tensionDifference,
  { P: design, N: belts, v: beltSpeed },
);
export const tight = step("tight", ["F_1", "Ramal tenso", "Tight side"], "lbf", tension.tightTension, {
  Fc: centrifugal,
  dF,
  R: ratio,
});
export const slack = step("slack", ["F_2", "Ramal flojo", "Slack side"], "lbf", tension.slackTension, {
  F1: tight,
  dF,
});
step("initial", ["F_i", "Tensión inicial", "Initial tension"], "lbf", tension.initialTension, {
  F1: tight,
  F2: slack,
  Fc: centrifugal,
});
step("shaft-pull", ["F", "Tiro sobre cada eje", "Pull on each shaft"], "lbf", tension.shaftPull, {
  N: belts,
  F1: tight,
  F2: slack,
  theta: wrap,
});

const Kb = property(
  "bending-constant",
  ["K_b", "Constante de flexión", "Bending constant"],
  "lbf in",
  section,
  (row) => row.bendingConstant,
);
const K = property(
  "durability-force",
  ["K", "Constante de duración", "Durability constant"],
  "lbf",
  section,
  (row) => row.durabilityForce,
);
const b = property(
  "durability-exponent",
  ["b", "Exponente de duración", "Durability exponent"],
  "",
  section,
  (row) => row.durabilityExponent,
);
export const driverPeak = step(
  "driver-peak",
  ["T_1", "Pico en la motriz", "Peak on the driver"],
  "lbf",
  vBelt.peakTension,
  { F1: tight, Kb, d: driver },
);
export const drivenPeak = step(
  "driven-peak",
  ["T_2", "Pico en la conducida", "Peak on the driven pulley"],
  "lbf",
  vBelt.peakTension,
  { F1: tight, Kb, d: driven },
);
const passes = step("passes", ["N_p", "Pasadas hasta el fallo", "Passes to failure"], "", vBelt.beltPasses, {
  T1: driverPeak,
  T2: drivenPeak,
  K,
  b,
});
step("life", ["t", "Vida", "Life"], "h", vBelt.beltLife, { Np: passes, L: length, v: beltSpeed });

const printed = {
  "belt-speed": "3390 ft/min",
  length: "113.8 in",
  centres: "42.4 in",
  rating: "4.693 hp",
  "allowable-power": "4.88 hp",
  "safety-factor": "1.13",
  centrifugal: "11.1 lbf",
  tight: "64.4 lbf",
  slack: "22.2 lbf",
  initial: "32.2 lbf",
  "driver-peak": "142.2 lbf",
  "driven-peak": "116.8 lbf",
  life: "46600 h",
};

export default sheet({
  id: "methods/v-belt",
  group: "drives",
  title: ["Correas trapeciales", "V-belts"],
  summary: [
    "Qué correa, cuántas, con qué tensión y por cuánto tiempo.",
    "Which belt, how many, how tight and for how long.",
  ],
  citation: [
    "Ejemplo 17-4 y tablas de *Shigley's Mechanical Engineering Design*, según su transcripción en github.com/robertliu4/mech325-solver. La ecuación de potencia, según Collaguazo Cagua y Quinapaxi González (2015).",
    "Example 17-4 and the tables of *Shigley's Mechanical Engineering Design*, as transcribed in github.com/robertliu4/mech325-solver. The rating equation, as given by Collaguazo Cagua and Quinapaxi González (2015).",
  ],
  chapters: [chapter],
  parts: { belts: {}, section: {} },
  printed: Object.fromEntries(Object.entries(printed).map(([id, value]) => [`v-belt.${id}`, { printed: value }])),
});
