import printed from "../../../data/lupin-thresher/printed/belt.json" with { type: "json" };
import * as tension from "../../elements/belt-tension.js";
import { ratingConstants, ratioFactor } from "../../elements/catalogues/v-belt-equation.js";
import { vBelts, vBeltSections } from "../../elements/catalogues/v-belts.js";
import { rowsOfSection, shortestBelt } from "../../elements/v-belt-tables.js";
import * as vBelt from "../../elements/v-belt.js";
import vBeltsMethod from "../../methods/v-belt.js";
import { excerptOf } from "../../sheet/excerpt.js";
import { built, formula, option, ours, tableLine, topic, use, whole, type Step } from "../../sheet/index.js";
import * as motor from "./motor-choice.js";
import { workingDemand } from "./motor-threshing.js";

export const chapter = topic("belt", ["Correa", "Belt"], { section: "4.3.8", colour: "orange", printed });
const { input, step, choice, property, lookup, solve, model, restate, checkRange } = chapter;

const sections = vBeltSections.map((row) =>
  option(row.section.toLowerCase(), row.section, row.section, {
    ...row,
    ...rowsOfSection(ratingConstants, row.section)[0],
  }),
);
const section = choice("section", ["Sección de la correa", "Belt section"], sections, "a");

const pulleys = { D: motor.driven, d: motor.driver };
const closest = step(
  "min-centre-distance",
  ["C_{\\min}", "Menor distancia entre ejes", "Least centre distance"],
  "in",
  "max(D, d)",
  pulleys,
);
const farthest = step(
  "max-centre-distance",
  ["C_{\\max}", "Mayor distancia entre ejes", "Greatest centre distance"],
  "in",
  "3 * (D + d)",
  pulleys,
);
export const centres = input(
  "centre-distance",
  ["C", "Distancia entre ejes", "Centre distance"],
  "22 in",
  [8, 40],
  built,
);
solve(
  "centre-distance-stated",
  ["C'", "Distancia entre ejes que se anuncia", "Centre distance as announced"],
  "in",
  { centres },
  (given) => given.centres,
  tableLine,
);
checkRange(
  "centres-suit",
  ["La distancia entre ejes es la recomendada", "The centre distance is as advised"],
  closest,
  centres,
  farthest,
);

const drive = excerptOf(vBeltsMethod, chapter).give({
  speed: motor.speed,
  driver: motor.driver,
  driven: motor.driven,
  centres,
  "trial-centres": centres,
});
export const wrap = drive.step("wrap", "deg", { as: "wrap-angle" });
const pitchLength = drive.step("trial-length", "in", {
  as: "pitch-length",
  symbol: "L_p",
  label: ["Longitud primitiva", "Pitch length"],
});
const addition = property(
  "length-addition",
  ["\\Delta L", "Longitud primitiva menos la interior", "Pitch less inside length"],
  "in",
  section,
  (row) => row.pitchAddition,
);
step("inside-length", ["L_i", "Perímetro interior", "Inside length"], "in", vBelt.insideLength, {
  Lp: pitchLength,
  dL: addition,
});
export const stock = model(
  "stock",
  ["Correa de catálogo", "Stock belt"],
  { section, pitchLength },
  (given) => shortestBelt(vBelts, { section: given.section.section, length: given.pitchLength }).part,
);

// A fork may gear the drum up, and the drum's pulley is then the one that limits the belt.
export const small = drive.step("small-pulley", "in", {
  ...ours,
  ...tableLine,
});
const fast = step(
  "fast-speed",
  ["n_r", "Velocidad del eje rápido", "Speed of the fast shaft"],
  "rpm",
  "max(a, b)",
  { a: motor.speed, b: motor.topSpeed },
  { ...ours, ...tableLine },
);
const spread = step(
  "pulley-ratio",
  ["i_p", "Polea mayor sobre menor", "Large pulley over small"],
  "",
  "max(D / d, d / D)",
  pulleys,
  { ...ours, ...tableLine },
);
const least = property(
  "least-pulley",
  ["d_{\\min}", "Menor polea para la sección", "Smallest pulley for the section"],
  "in",
  section,
  (row) => row.leastPulley,
  ours,
);
drive.give({ "least-pulley": least }).check("pulley", { as: "pulley-large-enough", ...ours });

function addConstant(n: 1 | 2 | 3 | 4): Step<"number"> {
  return property(
    `c${n}`,
    [`C_${n}`, `Constante ${n} de la sección`, `Constant ${n} of the section`],
    "",
    section,
    (row) => row[`C${n}`],
  );
}
export const constants = { C1: addConstant(1), C2: addConstant(2), C3: addConstant(3), C4: addConstant(4) };
const KA = lookup("ratio-factor", ["K_A", "Factor de relación", "Ratio factor"], "", ratioFactor, spread);
const thousands = formula("r = n / 1000", { r: "number", n: "angularSpeed" }, { fit: { n: "rpm" } });
step(
  "kilo-rpm",
  ["r", "Miles de rpm del eje rápido", "Thousands of rpm of the fast shaft"],
  "",
  thousands,
  { n: fast },
  tableLine,
);
const rated = step(
  "rated-power",
  ["H_r", "Potencia nominal de una correa", "Rating of one belt"],
  "hp",
  vBelt.ratingByEquation,
  { ...constants, d: small, n: fast, KA },
);
drive.step("wrap-factor", "");
const K2 = solve(
  "length-factor",
  ["K_2", "Factor de longitud", "Length factor"],
  "",
  { stock },
  (given) => given.stock.lengthFactor,
  tableLine,
);
export const corrected = drive.give({ rating: rated, "length-factor": K2 }).step("allowable-power", "hp", {
  as: "corrected-power",
  symbol: "H_r'",
  label: ["Potencia corregida de una correa", "Corrected rating of one belt"],
});

// The thesis's 2.4 hp is its 2 hp motor times this factor, which it does not name.
const Ks = input("service-factor", ["K_s", "Factor de servicio", "Service factor"], "1.2", [1, 2], ours);
export const designPower = step(
  "design-power",
  ["H_d", "Potencia de diseño", "Design power"],
  "hp",
  "Ks * max(P, Pw)",
  { Ks, P: motor.power, Pw: workingDemand },
  { thesis: use("H", { H: rated }) },
);
const sharing = { Pd: designPower, Ha: corrected };
drive
  .give({ "design-power": designPower })
  .step("belts-needed", "", { as: "count", symbol: "N_{req}", thesis: use("Pd / Ha", sharing) });
export const countBuilt = drive.input("belts", "1", [1, 10], { as: "count-built", symbol: "N_b", ...whole });
export const capacity = drive.step("capacity", "hp", { symbol: "H_b", ...ours });
export const carries = drive.check("carries", {
  as: "carries-power",
  label: ["Las correas transmiten la potencia de diseño", "The belts carry the design power"],
});
export const threshingDuty = step(
  "threshing-duty",
  ["H_w", "Potencia de diseño solo por la trilla", "Design power from threshing alone"],
  "hp",
  "Ks * P",
  { Ks, P: workingDemand },
  ours,
);

const speed = drive.step("belt-speed", "ft/min", { as: "speed", symbol: "V" });
const Kc = property(
  "centrifugal-constant",
  ["K_c", "Constante centrífuga", "Centrifugal constant"],
  "",
  section,
  (row) => row.centrifugalConstant,
);
drive.give({ "centrifugal-constant": Kc }).step("centrifugal", "lbf", { as: "centrifugal-tension" });
const N = restate("tension-belt-count", countBuilt, "", [
  "N_b",
  "Correas que se reparten la carga",
  "Belts that share the load",
]);
const dF = step(
  "tension-difference",
  ["\\Delta F", "Diferencia de tensiones por correa", "Difference in tension in each belt"],
  "lbf",
  tension.tensionDifference,
  {
    P: restate("tension-design-power", designPower, "hp", [
      designPower.symbol,
      "Potencia con que se calculan las tensiones",
      "Power for which the tensions are found",
    ]),
    N,
    v: speed,
  },
);
drive.input("friction", "0.35", [0.2, 0.6], {
  label: ["Fricción entre correa y polea", "Friction of belt on pulley"],
});
drive.give({ "wrap-radians": restate("wrap-angle-rad", wrap, "rad") }).step("tension-ratio", "");
const tightLbf = drive
  .give({ difference: dF })
  .step("tight", "lbf", { as: "tight-tension", label: ["Tensión del ramal tenso", "Tight-side tension"] });
export const tight = restate("tight-tension-si", tightLbf, "N");
export const slack = step(
  "slack-tension",
  ["F_2", "Tensión del ramal flojo", "Slack-side tension"],
  "N",
  tension.slackTension,
  { F1: tight, dF: restate("tension-difference-si", dF, "N") },
);
export const shaftPull = step(
  "shaft-pull",
  ["F_b", "Tiro de las correas sobre el eje", "Pull of the belts on the shaft"],
  "N",
  tension.shaftPull,
  { N: countBuilt, F1: tight, F2: slack, theta: wrap },
  ours,
);
