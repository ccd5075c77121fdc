import { rateBearing, selectBearing } from "../elements/bearing-selection.js";
import { deepGrooveBearings } from "../elements/catalogues/bearings-deep-groove.js";
import * as bearing from "../elements/rolling-bearing.js";
import { ours, sheet, topic } from "../sheet/index.js";
import { refuse } from "../units/index.js";

const chapter = topic("rolling-bearing", ["Rodamientos", "Rolling bearings"], { colour: "teal" });
const { input, step, solve, model, constant, check } = chapter;

export const Fr = input("radial-load", ["F_r", "Carga radial", "Radial load"], "3.2 kN", [0.05, 50]);
const Fa = input("axial-load", ["F_a", "Carga axial", "Axial load"], "1.8 kN", [0, 20]);
const speed = input("speed", ["n", "Velocidad", "Speed"], "650 rpm", [10, 10000]);
const C = input("dynamic-rating", ["C", "Capacidad dinámica", "Dynamic rating"], "32.5 kN", [1, 200]);
const C0 = input("static-rating", ["C_0", "Capacidad estática", "Static rating"], "17.8 kN", [0.5, 150]);
const f0 = input("f0", ["f_0", "Factor de geometría", "Geometry factor"], "14", [10, 18]);

step("relative-thrust", ["r_0", "Empuje relativo", "Relative thrust"], "", bearing.relativeAxialLoad, { f0, Fa, C0 });
step("load-ratio", ["r", "Axial entre radial", "Axial over radial"], "", "Fa / Fr", { Fa, Fr });
const rated = model(
  "rated",
  ["Tabla de factores", "Table of factors"],
  { dynamicRating: C, staticRating: C0, f0, radial: Fr, axial: Fa, speed },
  (given, notes) => rateBearing(given, given, notes),
);
solve("e", ["e", "Límite de la razón", "Limit of the ratio"], "", { rated }, (given) => given.rated.e);
export const X = solve("x", ["X", "Factor radial", "Radial factor"], "", { rated }, (given) => given.rated.X);
const Y = solve("y", ["Y", "Factor axial", "Axial factor"], "", { rated }, (given) => given.rated.Y);
export const P = step(
  "equivalent-load",
  ["P", "Carga equivalente", "Equivalent load"],
  "kN",
  bearing.isoEquivalentLoad,
  { X, Y, Fr, Fa },
);

const p = constant("exponent", ["p", "Exponente, para bolas", "Exponent, for balls"], "3");
const fw = input("shock-factor", ["f_w", "Factor de choque", "Shock factor"], "1", [1, 3]);
const L10 = step(
  "rating-life",
  ["L_{10}", "Vida nominal, en vueltas", "Rating life, in turns"],
  "",
  bearing.shockRatingLife,
  { C, fw, P, p },
);
export const hours = step("rating-hours", ["L_{10h}", "Vida nominal", "Rating life"], "h", bearing.lifeInTime, {
  L: L10,
  omega: speed,
});

export const R = input("reliability", ["R", "Confiabilidad pedida", "Reliability wanted"], "90 %", [50, 99.9], ours);
export const wanted = input("life-wanted", ["t_d", "Vida pedida", "Life wanted"], "8000 h", [100, 100000], ours);
const a = step(
  "reliability-factor",
  ["a_1", "Factor de confiabilidad", "Reliability factor"],
  "",
  bearing.reliabilityLifeFactor,
  { R },
);
export const life = step("life", ["t_R", "Vida con esa confiabilidad", "Life at that reliability"], "h", "a * t", {
  a,
  t: hours,
});
export const lasts = check("lasts", ["Alcanza la vida pedida", "It reaches the life wanted"], wanted, life, ours);

const cycle = {
  P,
  speed,
  peakLoad: input(
    "peak-load",
    ["P_2", "Carga equivalente en las puntas", "Equivalent load at the peaks"],
    "9 kN",
    [0, 100],
    ours,
  ),
  peakSpeed: input("peak-speed", ["n_2", "Velocidad en las puntas", "Speed at the peaks"], "500 rpm", [0, 10000], ours),
  peakShare: input("peak-share", ["u_2", "Tiempo en las puntas", "Time at the peaks"], "10 %", [0, 100], ours),
  idleLoad: input(
    "idle-load",
    ["P_3", "Carga equivalente en vacío", "Equivalent load when idle"],
    "1.5 kN",
    [0, 100],
    ours,
  ),
  idleSpeed: input("idle-speed", ["n_3", "Velocidad en vacío", "Speed when idle"], "700 rpm", [0, 10000], ours),
  idleShare: input("idle-share", ["u_3", "Tiempo en vacío", "Time when idle"], "30 %", [0, 100], ours),
};
export const phases = model(
  "phases",
  ["Ciclo de trabajo", "Duty cycle"],
  cycle,
  (given): bearing.Phase[] => {
    const share = 1 - given.peakShare - given.idleShare;
    if (share < -1e-9)
      refuse(
        "Las puntas y el vacío suman más del 100 % del tiempo; reduzca uno.",
        "The peaks and the idling add up to over 100 % of the time; reduce one.",
      );
    return [
      { load: given.P, speed: given.speed, share: Math.max(0, share) },
      { load: given.peakLoad, speed: given.peakSpeed, share: given.peakShare },
      { load: given.idleLoad, speed: given.idleSpeed, share: given.idleShare },
    ];
  },
  ours,
);
const meanSpeed = solve(
  "mean-speed",
  ["n_m", "Velocidad media", "Mean speed"],
  "rpm",
  { phases },
  (given) => bearing.dutyCycle(given.phases).speed,
  { ...ours, equation: String.raw`#= = \sum u_i\,n_i` },
);
const meanLoad = solve(
  "mean-load",
  ["P_m", "Carga que daña lo mismo", "Load that does the same damage"],
  "kN",
  { phases, p },
  (given) => bearing.dutyCycle(given.phases, given.p).load,
  {
    ...ours,
    equation: String.raw`#= = \left(\frac{\sum u_i\,n_i\,P_i^{#p}}{\sum u_i\,n_i}\right)^{1/#p}`,
  },
);
const cycleTurns = step(
  "cycle-life",
  ["L_m", "Vida nominal con el ciclo, en vueltas", "Rating life on the cycle, in turns"],
  "",
  bearing.shockRatingLife,
  { C, fw, P: meanLoad, p },
  ours,
);
step(
  "cycle-hours",
  ["L_{mh}", "Vida nominal con el ciclo", "Rating life on the cycle"],
  "h",
  bearing.lifeInTime,
  { L: cycleTurns, omega: meanSpeed },
  ours,
);

const turns = step(
  "turns-wanted",
  ["L_d", "Vueltas pedidas", "Turns wanted"],
  "",
  bearing.lifeInRevolutions,
  { omega: speed, t: wanted },
  ours,
);
const ratedTurns = step(
  "rating-life-needed",
  ["L_{10d}", "Vida nominal necesaria", "Rating life needed"],
  "",
  "L / a",
  { L: turns, a },
  ours,
);
step(
  "rating-needed",
  ["C_r", "Capacidad necesaria", "Rating needed"],
  "kN",
  bearing.requiredRating,
  { fw, P, L: ratedTurns, p },
  ours,
);
const shaft = input("shaft", ["d", "Diámetro del eje", "Shaft diameter"], "40 mm", [10, 100]);
export const candidates = deepGrooveBearings.filter(({ maker }) => maker === "Timken");
export const need = model(
  "need",
  ["Servicio", "Duty"],
  { radial: Fr, axial: Fa, speed, life: wanted, reliability: R, shockFactor: fw, shaft },
  (duty) => duty,
  ours,
);
solve(
  "smallest-rating",
  ["C_{\\min}", "Capacidad del menor que sirve", "Rating of the smallest that passes"],
  "kN",
  { need },
  (given, notes) => selectBearing(candidates, given.need, notes).part.dynamicRating,
  ours,
);

export default sheet({
  id: "methods/rolling-bearing",
  group: "shafts",
  title: ["Rodamientos", "Rolling bearings"],
  summary: [
    "Carga equivalente, vida, confiabilidad y ciclos de trabajo de un rodamiento de bolas, y el menor que sirve.",
    "A ball bearing's equivalent load, life, reliability and duty cycles, and the smallest that passes.",
  ],
  citation: [
    "NTN, *Ball and Roller Bearings*, cat. 2203/E, ejemplo 2 de cálculo de cargas, y el catálogo de Timken, según los recoge github.com/ArtemFilin1990/Mar.",
    "NTN, *Ball and Roller Bearings*, cat. 2203/E, load calculation Example 2, and Timken's catalogue, as recorded in github.com/ArtemFilin1990/Mar.",
  ],
  chapters: [chapter],
  duty: { zero: "axial-load peak-load peak-speed peak-share idle-load idle-speed idle-share" },
  printed: {
    "rolling-bearing.y": { printed: "1.44" },
    "rolling-bearing.equivalent-load": { printed: "4.38 kN" },
    "rolling-bearing.rating-hours": { printed: "10500 h" },
  },
});
