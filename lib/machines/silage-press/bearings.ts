import printed from "../../../data/silage-press/printed/bearings.json" with { type: "json" };
import { selectBearing } from "../../elements/bearing-selection.js";
import { factorsByStaticRatio } from "../../elements/catalogues/bearing-factors.js";
import { deepGrooveBearings } from "../../elements/catalogues/bearings-deep-groove.js";
import { insertBearings } from "../../elements/catalogues/bearings-insert.js";
import * as rolling from "../../elements/rolling-bearing.js";
import rollingBearings from "../../methods/rolling-bearing.js";
import { excerptOf } from "../../sheet/excerpt.js";
import { option, ours, tableLine, topic, unheard } from "../../sheet/index.js";
import { force } from "./compression.js";
import { diameterB } from "./main-shaft.js";
import { speed } from "./screw.js";
import { reactionA, reactionB } from "./shaft-loads.js";

export const chapter = topic("bearings", ["Rodamientos", "Bearings"], { section: "6.9", colour: "teal", printed });
const { input, choice, step, constant, property, lookup, solve, model, check, checkRange } = chapter;
const method = "rolling-bearing";

/** The thesis's NTN table ends here, and a thicker journal takes another maker's. */
const largestNtn = Math.max(...deepGrooveBearings.flatMap(({ maker, bore }) => (maker === "NTN" ? bore : [])));
/** The thesis reads its factors at Fa/C0, so the maker's f0 is set aside. */
export const candidates = deepGrooveBearings
  .filter(({ maker, bore }) => maker === "NTN" || bore > largestNtn)
  .map((row) => ({ ...row, f0: undefined }));

export const Fr = step(
  "radial-load",
  ["F_r", "Carga radial del más cargado", "Radial load on the busier bearing"],
  "N",
  "max(abs(A), abs(B))",
  { A: reactionA, B: reactionB },
);
const thrustShare = input(
  "thrust-share",
  ["s", "Parte del empuje en un rodamiento", "Share of the thrust on one bearing"],
  "50 %",
  [0, 100],
);
export const Fa = step("axial-load", ["F_a", "Carga axial", "Axial load"], "N", "s * F", { s: thrustShare, F: force });

const bearing = excerptOf(rollingBearings, chapter).give({ speed });
export const hours = bearing.input("life-wanted", "8000 h", [500, 40000], { as: "life-hours", symbol: "L_h" });
const reliability = input("reliability", ["R", "Confiabilidad", "Reliability"], "0.95", [0.5, 0.999]);
const revolutions = bearing.step("turns-wanted", "", { as: "life-revolutions", symbol: "L" });
const ratingLife = step(
  "rating-life",
  ["L_{10}", "Vida nominal necesaria, en vueltas", "Rating life needed, in turns"],
  "",
  rolling.ratingLifeNeeded,
  { L: revolutions, R: reliability },
);

const fw = bearing.input("shock-factor", "1.5", [1, 3], { as: "load-factor" });
const V = constant(
  "rotation-factor",
  ["V", "Factor de rotación: gira el aro interior", "Rotation factor: the inner ring turns"],
  "1",
);
const p = bearing.step("exponent", "", { as: "life-exponent" });
const trialX = constant("x-trial", ["X_1", "Factor radial de tanteo", "Trial radial factor"], "0.56");
const trialY = constant("y-trial", ["Y_1", "Factor axial de tanteo", "Trial axial factor"], "1.45");
const trialLoad = step(
  "equivalent-load-trial",
  ["P_1", "Carga equivalente de tanteo", "Trial equivalent load"],
  "N",
  rolling.equivalentLoad,
  { X: trialX, V, Fr, Y: trialY, Fa },
);
step("required-rating-trial", ["C_1", "Capacidad de tanteo", "Trial rating"], "kN", rolling.requiredRating, {
  fw,
  P: trialLoad,
  L: ratingLife,
  p,
});

export const part = choice(
  "bearing",
  ["Rodamiento", "Bearing"],
  candidates.map((row) => option(row.designation, row.designation, row.designation, row)),
  "6309",
);
export const dynamicRating = property(
  "dynamic-rating",
  ["C", "Capacidad dinámica", "Dynamic rating"],
  "kN",
  part,
  (row) => row.dynamicRating,
);
const staticRating = property(
  "static-rating",
  ["C_0", "Capacidad estática", "Static rating"],
  "kN",
  part,
  (row) => row.staticRating,
);
export const bore = property("bore", ["d", "Diámetro interior", "Bore"], "mm", part, (row) => row.bore);
export const outsideDiameter = property(
  "outside-diameter",
  ["D", "Diámetro exterior", "Outside diameter"],
  "mm",
  part,
  (row) => row.outside,
);
export const width = property("width", ["B", "Ancho", "Width"], "mm", part, (row) => row.width);

const axialToStatic = step(
  "axial-to-static",
  ["r_0", "Carga axial sobre capacidad estática", "Axial load over static rating"],
  "",
  rolling.axialToStatic,
  { Fa, C0: staticRating },
);
const e = lookup(
  "e-limit",
  ["e", "Límite de la carga axial", "Limit for the axial load"],
  "",
  factorsByStaticRatio.e,
  axialToStatic,
);
const ratio = step(
  "axial-to-radial",
  ["r", "Carga axial sobre radial", "Axial over radial load"],
  "",
  rolling.axialToRadial,
  { Fa, V, Fr },
);
const factors = model(
  "factors",
  ["Factores de carga", "Load factors"],
  { ratio, e, at: axialToStatic },
  ({ at, ...rule }) =>
    // The limit e, read from the same rows, already says when the table is left.
    rolling.loadFactors({
      ...rule,
      above: { X: factorsByStaticRatio.X(at, unheard), Y: factorsByStaticRatio.Y(at, unheard) },
    }),
  { method },
);
const X = solve("x", ["X", "Factor radial", "Radial factor"], "", { factors }, (read) => read.factors.X, tableLine);
const Y = solve("y", ["Y", "Factor axial", "Axial factor"], "", { factors }, (read) => read.factors.Y, tableLine);
const load = step("equivalent-load", ["P", "Carga equivalente", "Equivalent load"], "N", rolling.equivalentLoad, {
  X,
  V,
  Fr,
  Y,
  Fa,
});
export const requiredRating = bearing
  .give({ "equivalent-load": load, "rating-life-needed": ratingLife })
  .step("rating-needed", "kN", { as: "required-rating" });
export const lasts = check(
  "rating",
  ["El rodamiento alcanza la vida pedida", "The bearing reaches the life wanted"],
  requiredRating,
  dynamicRating,
);
checkRange(
  "fits-journal",
  ["El rodamiento ajusta en el muñón", "The bearing fits the journal"],
  bore,
  diameterB,
  bore,
  ours,
);

export const need = model(
  "need",
  ["Servicio", "Duty"],
  { radial: Fr, axial: Fa, speed, life: hours, reliability, shockFactor: fw, rotationFactor: V, shaft: diameterB },
  (duty) => duty,
  ours,
);
solve(
  "smallest-rating",
  ["C_{\\min}", "Capacidad del menor que sirve", "Rating of the smallest that passes"],
  "kN",
  { need },
  (read, notes) => selectBearing(candidates, read.need, notes).part.dynamicRating,
  { ...ours, method, tableLine: true },
);

const inserts = insertBearings.filter(({ designation }) => /^UC(309|20[89]|21[0-4])/.test(designation));
const unit = choice(
  "unit",
  ["Rodamiento de la chumacera", "Insert of the flange unit"],
  inserts.map((row) =>
    option(row.designation, `${row.maker} ${row.designation}`, `${row.maker} ${row.designation}`, row),
  ),
  "UC309D1",
);
const unitBore = property(
  "unit-bore",
  ["d_u", "Diámetro interior de la chumacera", "Bore of the unit"],
  "mm",
  unit,
  (row) => row.bore,
);
const unitRating = property(
  "unit-dynamic-rating",
  ["C_u", "Capacidad dinámica de la chumacera", "Dynamic rating of the unit"],
  "N",
  unit,
  (row) => row.dynamicRating,
);
check(
  "unit-rating",
  ["La chumacera tiene la capacidad necesaria", "The unit has the rating needed"],
  requiredRating,
  unitRating,
);
checkRange(
  "unit-fits-journal",
  ["La chumacera ajusta en el muñón", "The unit fits the journal"],
  unitBore,
  diameterB,
  unitBore,
  ours,
);
