import { flexuralRigidity } from "../elements/beam-formulas.js";
import { couple, distributedLoad, pointLoad, solveBeam, type Support } from "../elements/beam.js";
import { modulusStress } from "../elements/combined-stress.js";
import type { Input, Step } from "../sheet/index.js";
import { option, ours, sheet, topic } from "../sheet/index.js";

const chapter = topic("beam", ["Vigas", "Beams"], { inUs: { m: "ft" }, colour: "blue" });
const { input, choice, step, solve, model, check } = chapter;
const anywhere = [0, 20] as const;

export const length = input("length", ["L", "Longitud de la viga", "Length of the beam"], "6 m", [0.1, 20]);

const pinned = option("pin", "Articulación", "Pin");
const rolling = option("roller", "Rodillo", "Roller");
const built = option("fixed", "Empotramiento", "Fixed");
const absent = option("none", "Sin apoyo", "No support");
export const kindA = choice("support-a", ["Apoyo A", "Support A"], [built, pinned], "fixed");
export const atA = input("support-a-at", ["x_A", "Posición de A", "Place of A"], "0 m", anywhere);
export const kindB = choice("support-b", ["Apoyo B", "Support B"], [rolling, built, absent], "roller");
export const atB = step(
  "support-b-at",
  ["x_B", "Posición de B", "Place of B"],
  "m",
  "L",
  { L: length },
  { override: anywhere },
);
export const kindC = choice("support-c", ["Apoyo C", "Support C"], [absent, rolling], "none");
export const atC = input("support-c-at", ["x_C", "Posición de C", "Place of C"], "4 m", anywhere);

function addPointLoad(n: number, kilonewtons: number, metres: number): { force: Input<"force">; at: Input<"length"> } {
  return {
    force: input(`load-${n}`, [`P_${n}`, `Carga ${n}`, `Load ${n}`], `${kilonewtons} kN`, [-100, 100]),
    at: input(`load-${n}-at`, [`x_${n}`, `Posición de la carga ${n}`, `Place of load ${n}`], `${metres} m`, anywhere),
  };
}
export const points = [addPointLoad(1, 15, 3), addPointLoad(2, 0, 1.5), addPointLoad(3, 0, 4.5)] as const;

const intensities = [-50, 50] as const;
export const spread = input(
  "spread",
  ["w_i", "Carga repartida, al inicio", "Distributed load, at its start"],
  "0 kN/m",
  intensities,
);
export const spreadEnd = step(
  "spread-end",
  ["w_f", "Carga repartida, al final", "Distributed load, at its end"],
  "kN/m",
  "w",
  { w: spread },
  { override: intensities },
);
export const spreadFrom = input("spread-from", ["x_i", "Empieza en", "It starts at"], "0 m", anywhere);
export const spreadTo = step(
  "spread-to",
  ["x_f", "Termina en", "It ends at"],
  "m",
  "L",
  { L: length },
  { override: anywhere },
);
export const turning = input(
  "couple",
  ["M_0", "Par aplicado, horario", "Applied couple, clockwise"],
  "0 kN m",
  [-100, 100],
);
export const turningAt = input("couple-at", ["x_0", "Posición del par", "Place of the couple"], "2 m", anywhere);

const modulus = input("modulus", ["E", "Módulo de elasticidad", "Modulus of elasticity"], "200 GPa", [5, 220], ours);
const secondMoment = input(
  "second-moment",
  ["I", "Momento de inercia", "Second moment of area"],
  "2000 cm^4",
  [0.01, 50000],
  ours,
);
const rigidity = step("rigidity", ["EI", "Rigidez a flexión", "Flexural rigidity"], "kN m^2", flexuralRigidity, {
  E: modulus,
  I: secondMoment,
});

const [first, second, third] = points;
export const solved = model(
  "solution",
  ["La viga resuelta", "The solved beam"],
  {
    ...{ length, rigidity, kindA, atA, kindB, atB, kindC, atC },
    ...{ P1: first.force, x1: first.at, P2: second.force, x2: second.at, P3: third.force, x3: third.at },
    ...{ spread, spreadEnd, spreadFrom, spreadTo, turning, turningAt },
  },
  (given) => {
    const held = [
      [given.kindA.key, given.atA],
      [given.kindB.key, given.atB],
      [given.kindC.key, given.atC],
    ] as const;
    // A load of zero is left out, so that its place may lie beyond a shortened beam.
    const loads = [
      given.P1 !== 0 && pointLoad(given.x1, given.P1),
      given.P2 !== 0 && pointLoad(given.x2, given.P2),
      given.P3 !== 0 && pointLoad(given.x3, given.P3),
      (given.spread !== 0 || given.spreadEnd !== 0) &&
        distributedLoad(given.spreadFrom, given.spreadTo, given.spread, given.spreadEnd),
      given.turning !== 0 && couple(given.turningAt, given.turning),
    ];
    return solveBeam({
      length: given.length,
      rigidity: given.rigidity,
      supports: held.flatMap(([kind, at]): Support[] => (kind === "none" ? [] : [{ kind, at }])),
      loads: loads.filter((load) => load !== false),
    });
  },
);

function addReaction(letter: "A" | "B" | "C", place: Input<"length"> | Step<"length">): void {
  const kind = { A: kindA, B: kindB, C: kindC }[letter];
  solve(
    `reaction-${letter.toLowerCase()}`,
    [`R_${letter}`, `Reacción en ${letter}`, `Reaction at ${letter}`],
    "kN",
    { solved, kind, x: place },
    (given) => (given.kind.key === "none" ? 0 : (given.solved.reactions.find(({ at }) => at === given.x)?.force ?? 0)),
  );
}
addReaction("A", atA);
addReaction("B", atB);
addReaction("C", atC);

solve(
  "peak-shear",
  ["V_{\\max}", "Mayor cortante", "Largest shear"],
  "kN",
  { solved },
  (given) => Math.abs(given.solved.shear.peak.value),
  { equation: "#= = \\max |V(x)|" },
);
const sagging = solve(
  "max-moment",
  ["M^{+}", "Mayor momento positivo", "Largest sagging moment"],
  "kN m",
  { solved },
  (given) => Math.max(0, given.solved.moment.max.value),
  { equation: "#= = \\max M(x)" },
);
const hogging = solve(
  "min-moment",
  ["M^{-}", "Mayor momento negativo", "Largest hogging moment"],
  "kN m",
  { solved },
  (given) => Math.min(0, given.solved.moment.min.value),
  { equation: "#= = \\min M(x)" },
);
const peakMoment = step(
  "peak-moment",
  ["M_{\\max}", "Momento de diseño", "Design moment"],
  "kN m",
  "max(Mp, abs(Mn))",
  { Mp: sagging, Mn: hogging },
);

const sectionModulus = input(
  "section-modulus",
  ["Z", "Módulo resistente", "Section modulus"],
  "200 cm^3",
  [0.01, 3000],
  ours,
);
const stress = step("stress", ["\\sigma", "Esfuerzo de flexión", "Bending stress"], "MPa", modulusStress, {
  M: peakMoment,
  Z: sectionModulus,
});
const allowable = input(
  "allowable-stress",
  ["\\sigma_a", "Esfuerzo admisible", "Allowable stress"],
  "150 MPa",
  [5, 600],
  ours,
);
check("strength", ["La viga resiste", "The beam is strong enough"], stress, allowable, ours);

const deflection = solve(
  "deflection",
  ["y_{\\max}", "Mayor flecha", "Largest deflection"],
  "mm",
  { solved },
  (given) => Math.abs(given.solved.deflection().peak.value),
  { equation: "#= = \\max |y(x)|" },
);
const ratio = input(
  "deflection-ratio",
  ["k", "Longitud por unidad de flecha admisible", "Length for each unit of deflection allowed"],
  "360",
  [100, 3000],
  ours,
);
const limit = step(
  "deflection-limit",
  ["y_a", "Flecha admisible", "Deflection allowed"],
  "mm",
  "L / k",
  { L: length, k: ratio },
  ours,
);
check("stiffness", ["La viga es bastante rígida", "The beam is stiff enough"], deflection, limit, ours);

export default sheet({
  id: "methods/beam",
  group: "strength",
  title: ["Vigas", "Beams"],
  summary: [
    "Reacciones, cortante, momento y flecha de una viga con voladizos, empotramientos o un tercer apoyo.",
    "Reactions, shear, moment and deflection of a beam with overhangs, fixed ends or a third support.",
  ],
  citation: [
    "Viga empotrada y apoyada de las pruebas de *IndeterminateBeam*, github.com/JesseBonanno/IndeterminateBeam. La sección y los límites son nuestros.",
    "The propped cantilever in the tests of *IndeterminateBeam*, github.com/JesseBonanno/IndeterminateBeam. The section and the limits are ours.",
  ],
  chapters: [chapter],
  duty: { zero: "load-1" },
  printed: {
    "beam.reaction-a": { printed: "10312.5 N" },
    "beam.reaction-b": { printed: "4687.5 N" },
    "beam.max-moment": { printed: "14062.5 N m" },
    "beam.min-moment": { printed: "-16875 N m" },
  },
});
