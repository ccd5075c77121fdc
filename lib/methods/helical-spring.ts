import { wireFit, wireOptions } from "../elements/catalogues/spring-wire.js";
import * as springs from "../elements/helical-spring.js";
import { selectWire, type SpringDuty } from "../elements/spring-design.js";
import { option, ours, sheet, topic } from "../sheet/index.js";

const chapter = topic("helical-spring", ["Resortes helicoidales", "Helical springs"], { colour: "pink" });
const { input, choice, step, solve, model, property, constant, check, checkRange } = chapter;

export const F = input("force", ["F", "Fuerza máxima", "Greatest force"], "500 N", [1, 5000]);
export const d = input("wire-diameter", ["d", "Diámetro del alambre", "Wire diameter"], "6 mm", [0.5, 13]);
export const D = input("mean-diameter", ["D", "Diámetro medio de la espira", "Mean coil diameter"], "50 mm", [3, 200]);
const C = step("index", ["C", "Índice del resorte", "Spring index"], "", springs.springIndex, { D, d });
const tightest = constant("least-index", ["C_{\\min}", "Índice mínimo", "Least index"], "4", ours);
const loosest = constant("greatest-index", ["C_{\\max}", "Índice máximo", "Greatest index"], "12", ours);
checkRange("windable", ["Se puede enrollar bien", "It can be wound well"], tightest, C, loosest, ours);
const Kw = step("wahl-factor", ["K_W", "Factor de Wahl", "Wahl's factor"], "", springs.wahlFactor, { C });
const tau = step("stress", ["\\tau", "Esfuerzo cortante", "Shear stress"], "MPa", springs.shearStress, {
  K: Kw,
  F,
  D,
  d,
});

const material = choice("material", ["Alambre", "Wire"], wireOptions.shigley, "music");
const fit = model("fit", ["Ajuste del alambre", "Fit of the wire"], { material, d }, (given, notes) =>
  wireFit({ material: given.material.key }, given.d, notes),
);
const A = solve(
  "coefficient",
  ["A", "Resistencia con 1 mm", "Strength at 1 mm"],
  "MPa",
  { fit },
  (given) => given.fit.coefficient,
);
const b = solve(
  "exponent",
  ["b", "Exponente del diámetro", "Exponent of the diameter"],
  "",
  { fit },
  (given) => given.fit.exponent,
);
const Sut = step(
  "tensile-strength",
  ["S_{ut}", "Resistencia última", "Tensile strength"],
  "MPa",
  springs.wireStrength,
  { A, b, d },
);
const yieldRatio = input(
  "yield-ratio",
  ["r_y", "Fluencia en torsión entre tracción", "Torsional yield over tensile strength"],
  "0.45",
  [0.3, 0.7],
);
const Ssy = step(
  "shear-yield",
  ["S_{sy}", "Fluencia en torsión", "Torsional yield strength"],
  "MPa",
  springs.shearStrength,
  { r: yieldRatio, Sut },
);
const safety = step(
  "safety",
  ["n_s", "Factor frente a la fluencia", "Factor against yield"],
  "",
  springs.staticSafety,
  { Ssy, tau },
);
const wanted = input("design-factor", ["n_d", "Factor pedido", "Factor wanted"], "1.5", [1, 4], ours);
export const holds = check(
  "holds",
  ["El alambre alcanza el factor", "The wire reaches the factor"],
  wanted,
  safety,
  ours,
);
export const duty = model(
  "duty",
  ["Servicio", "Duty"],
  { material, force: F, index: C, yieldRatio },
  (given): SpringDuty => ({ ...given, material: given.material.key }),
);
solve(
  "least-wire",
  ["d_{\\min}", "Alambre preferente más fino, con este índice", "Thinnest preferred wire, at this index"],
  "mm",
  { duty, wanted },
  (given, notes) => selectWire({ ...given.duty, safety: given.wanted }, notes).part,
  ours,
);

export const k = input("rate", ["k", "Rigidez pedida", "Rate wanted"], "6 N/mm", [0.1, 200]);
const G = input("shear-modulus", ["G", "Módulo de corte", "Shear modulus"], "75 GPa", [35, 85]);
const Na = step("active-coils", ["N_a", "Espiras activas", "Active coils"], "", springs.activeCoilsWithShear, {
  d,
  D,
  G,
  k,
});
export const y = step("deflection", ["y", "Deflexión máxima", "Greatest deflection"], "mm", springs.deflection, {
  F,
  k,
});
const ends = choice(
  "ends",
  ["Extremos", "Ends"],
  [
    option("squared-ground", "Cerrados y rectificados", "Squared and ground"),
    option("squared", "Cerrados", "Squared"),
    option("plain-ground", "Abiertos y rectificados", "Plain and ground"),
    option("plain", "Abiertos", "Plain"),
  ],
  "squared-ground",
);
const Ne = property(
  "end-coils",
  ["N_e", "Espiras inactivas", "Inactive coils"],
  "",
  ends,
  ({ key }) => springs.springEnds[key].inactive,
);
const u = property(
  "unground",
  ["u", "Grosores sin rectificar", "Thicknesses left unground"],
  "",
  ends,
  ({ key }) => springs.springEnds[key].unground,
);
export const Nt = step("total-coils", ["N_t", "Espiras totales", "Total coils"], "", springs.totalCoils, { Na, Ne });
export const Ls = step("solid-length", ["L_s", "Longitud cerrada", "Solid length"], "mm", springs.solidLengthWithEnds, {
  d,
  Nt,
  u,
});
const xi = input("clash", ["\\xi", "Carrera de reserva", "Travel in reserve"], "25 %", [5, 100]);
const yc = step("clash-allowance", ["y_c", "Holgura de golpeo", "Clash allowance"], "mm", springs.clashAllowance, {
  xi,
  y,
});
export const L0 = step("free-length", ["L_0", "Longitud libre", "Free length"], "mm", springs.freeLength, {
  Ls,
  yc,
  y,
});
const solidStress = step(
  "solid-stress",
  ["\\tau_s", "Esfuerzo al cerrarse", "Stress when solid"],
  "MPa",
  "(1 + xi) * tau",
  { xi, tau },
  ours,
);
check("solid", ["Se puede cerrar sin que ceda", "It can be closed without yielding"], solidStress, Ssy, ours);

const E = input("elastic-modulus", ["E", "Módulo elástico", "Elastic modulus"], "196.5 GPa", [95, 210], ours);
const seats = choice(
  "seats",
  ["Asientos", "Seats"],
  [
    option("fixed-fixed", "Dos placas paralelas", "Two parallel plates"),
    option("fixed-hinged", "Una placa y una rótula", "A plate and a pivot"),
    option("hinged-hinged", "Dos rótulas", "Two pivots"),
    option("fixed-free", "Un extremo libre", "One end free"),
  ],
  "fixed-fixed",
  ours,
);
const alpha = property(
  "seat-constant",
  ["\\alpha", "Constante de los asientos", "Constant of the seats"],
  "",
  seats,
  ({ key }) => springs.springSeats[key],
);
const stable = step(
  "stable-length",
  ["L_{cr}", "Mayor longitud estable", "Longest stable length"],
  "mm",
  springs.stableLength,
  { D, alpha, E, G },
  ours,
);
check("stable", ["No necesita guía", "It needs no guide"], L0, stable, ours);

export const Fmin = input("least-force", ["F_{\\min}", "Fuerza mínima", "Least force"], "300 N", [0, 5000], ours);
const enduranceRatio = input(
  "endurance-ratio",
  ["r_e", "Límite de fatiga entre tracción", "Endurance limit over tensile strength"],
  "0.22",
  [0.1, 0.4],
  ours,
);
const Fm = step("mean-force", ["F_m", "Fuerza media", "Mean force"], "N", springs.meanForce, { Fmax: F, Fmin });
const Fa = step("alternating-force", ["F_a", "Fuerza alternante", "Alternating force"], "N", springs.alternatingForce, {
  Fmax: F,
  Fmin,
});
const Ks = step(
  "direct-factor",
  ["K_s", "Factor de cortante directo", "Direct shear factor"],
  "",
  springs.directShearFactor,
  { C },
);
const taum = step("mean-stress", ["\\tau_m", "Esfuerzo medio", "Mean stress"], "MPa", springs.shearStress, {
  K: Ks,
  F: Fm,
  D,
  d,
});
const taua = step(
  "alternating-stress",
  ["\\tau_a", "Esfuerzo alternante", "Alternating stress"],
  "MPa",
  springs.shearStress,
  { K: Kw, F: Fa, D, d },
);
const Sse = step(
  "endurance",
  ["S_{se}", "Límite de fatiga, de cero al máximo", "Endurance limit, from zero to peak"],
  "MPa",
  springs.shearStrength,
  { r: enduranceRatio, Sut },
);
const fatigue = step("fatigue-factor", ["n_f", "Factor a fatiga", "Fatigue factor"], "", springs.fatigueSafety, {
  taum,
  taua,
  Ssy,
  Sse,
});
check("endures", ["Alcanza el factor a fatiga", "It reaches the fatigue factor"], wanted, fatigue, ours);

export default sheet({
  id: "methods/helical-spring",
  group: "drives",
  title: ["Resortes helicoidales", "Helical springs"],
  summary: [
    "El alambre, las espiras y las longitudes de un resorte de compresión, con su pandeo y su fatiga.",
    "The wire, coils and lengths of a compression spring, with its buckling and fatigue.",
  ],
  citation: [
    "Ejemplo de resorte de compresión de github.com/OmriStein/me-toolbox, que sigue a Shigley. La fatiga sigue a Sadhu Singh, *Machine Design-I*, ejemplo 8.2, según github.com/FOSSEE/Python-Textbook-Companions.",
    "The compression spring example of github.com/OmriStein/me-toolbox, which follows Shigley. Fatigue follows Sadhu Singh, *Machine Design-I*, Example 8.2, as recorded in github.com/FOSSEE/Python-Textbook-Companions.",
  ],
  chapters: [chapter],
  duty: { zero: "least-force" },
  printed: {
    "helical-spring.tensile-strength": { printed: "1705.13 MPa" },
    "helical-spring.stress": { printed: "346.63 MPa" },
    "helical-spring.safety": { printed: "2.21" },
    "helical-spring.active-coils": { printed: "16.08" },
    "helical-spring.solid-length": { printed: "108.51 mm" },
    "helical-spring.free-length": { printed: "212.67 mm" },
  },
});
