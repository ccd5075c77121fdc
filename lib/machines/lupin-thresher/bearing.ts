import { rateBearing } from "../../elements/bearing-selection.js";
import * as life from "../../elements/rolling-bearing.js";
import rollingBearings from "../../methods/rolling-bearing.js";
import { excerptOf } from "../../sheet/excerpt.js";
import { ours } from "../../sheet/index.js";
import { chapter, part, rating } from "./bearing-choice.js";
import { reaction } from "./drum-loads.js";
import { speed } from "./drum-sizing.js";

export { chapter };
const { input, step, solve, constant, check } = chapter;

const axial = input("axial-load", ["F_a", "Carga axial", "Axial load"], "0 N", [0, 1500]);
export const load = solve(
  "equivalent-load",
  ["P", "Carga dinámica equivalente", "Equivalent dynamic load"],
  "kN",
  { part, radial: reaction, axial, speed },
  // With no thrust, what the table of factors has to say is of no interest.
  (given, notes) => rateBearing(given.part, given, given.axial > 0 ? notes : undefined).load,
  { equation: "#= = X #radial + Y #axial", method: "rolling-bearing" },
);

export const lifeFactor = input(
  "life-factor",
  ["f_L", "Factor de esfuerzos dinámicos", "Index of dynamic stressing"],
  "3.75",
  [1, 6],
);
const bearing = excerptOf(rollingBearings, chapter).give({ speed });
const p = bearing.step("exponent", "", { as: "life-exponent" });
constant("speed-factor-440", ["f_{440}", "Factor de velocidad a 440 rpm", "Speed factor at 440 rpm"], "0.423");
constant("speed-factor-460", ["f_{460}", "Factor de velocidad a 460 rpm", "Speed factor at 460 rpm"], "0.417");
const speedFactor = step("speed-factor", ["f_n", "Factor de velocidad", "Speed factor"], "", life.speedIndex, {
  n: speed,
  p,
});
export const hardness = input(
  "temperature-factor",
  ["f_H", "Factor de dureza en caliente", "Factor for hardness when hot"],
  "1",
  [0.2, 1],
);
export const required = step(
  "required-rating",
  ["C_{req}", "Capacidad dinámica necesaria", "Dynamic rating needed"],
  "kN",
  life.indexRating,
  { fL: lifeFactor, fn: speedFactor, fH: hardness, P: load },
);
export const lasts = check(
  "lasts",
  ["El rodamiento tiene la capacidad necesaria", "The bearing has the rating needed"],
  required,
  rating,
);

const turns = step(
  "rating-life",
  ["L_{10}", "Vida nominal en vueltas", "Rating life in turns"],
  "",
  life.ratingLife,
  { C: rating, P: load, p },
  ours,
);
bearing.give({ "rating-life": turns }).step("rating-hours", "h", {
  as: "life",
  symbol: "L_h",
  label: ["Vida nominal en horas", "Rating life in hours"],
  ...ours,
});
