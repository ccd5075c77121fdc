import printed from "../../../data/lupin-thresher/printed/key.json" with { type: "json" };
import { keyForShaft } from "../../elements/catalogues/keys.js";
import { safetyFactor, shearYieldBy } from "../../elements/combined-stress.js";
import keys from "../../methods/key.js";
import { excerptOf } from "../../sheet/excerpt.js";
import { built, ours, tableLine, topic } from "../../sheet/index.js";
import { diameter, torque } from "./shaft.js";

export const chapter = topic("key", ["Chaveta", "Key"], { section: "4.3.6", colour: "orange", printed });
const { input, step, solve, restate, check } = chapter;

export const width = input("width", ["W", "Ancho de la chaveta", "Width of the key"], "6 mm", [3, 20], built);
export const height = input("height", ["H", "Altura de la chaveta", "Height of the key"], "6 mm", [3, 14], built);
export const length = input("length", ["L", "Longitud de la chaveta", "Length of the key"], "20 mm", [5, 100], built);
solve(
  "standard-width",
  ["W_n", "Ancho normalizado para este eje", "Standard width for this shaft"],
  "mm",
  { diameter },
  (given, notes) => keyForShaft(given.diameter, "metric", notes).width,
  { ...ours, ...tableLine },
);
const Sy = restate(
  "yield",
  input("yield-ksi", ["S_y", "Fluencia del acero 1010", "Yield strength of 1010 steel"], "44 ksi", [25, 100]),
  "MPa",
);

const key = excerptOf(keys, chapter).give({ torque, diameter, width, height, length });
const tau = key.step("shear-stress", "MPa");
const Ssy = step(
  "shear-strength",
  ["S_{ys}", "Fluencia a cortante", "Yield strength in shear"],
  "MPa",
  shearYieldBy.vonMises,
  { Sy },
);
export const shearFactor = step("shear-factor", ["n_s", "Factor a cortante", "Factor in shear"], "", safetyFactor, {
  Sy: Ssy,
  S: tau,
});
const sigma = key.step("crushing-stress", "MPa", { symbol: "\\sigma_{apl}" });
export const crushingFactor = step(
  "crushing-factor",
  ["n_{apl}", "Factor a aplastamiento", "Factor in crushing"],
  "",
  safetyFactor,
  { Sy, S: sigma },
);

export const wanted = input("min-factor", ["n_d", "Factor de seguridad pedido", "Safety factor wanted"], "2", [1, 6]);
export const resistsShear = check(
  "resists-shear",
  ["La chaveta no se cizalla", "The key does not shear"],
  wanted,
  shearFactor,
);
export const resistsCrushing = check(
  "resists-crushing",
  ["La chaveta no se aplasta", "The key is not crushed"],
  wanted,
  crushingFactor,
);
