import * as column from "../elements/column.js";
import { allowableStress } from "../elements/combined-stress.js";
import { radiusOfGyration } from "../elements/section.js";
import type { Choice, Input, Option, Step } from "../sheet/index.js";
import { option, ours, sheet, topic } from "../sheet/index.js";

const chapter = topic("column", ["Columnas", "Columns"], { inUs: { m: "ft" }, colour: "blue" });
const { input, choice, step, solve, pick, check } = chapter;

export const L = input("length", ["L", "Longitud", "Length"], "5 m", [0.05, 12]);
const A = input("area", ["A", "Área de la sección", "Area of the section"], "75 cm^2", [0.1, 300], ours);
export const E = input("modulus", ["E", "Módulo de elasticidad", "Modulus of elasticity"], "70 GPa", [5, 220]);
export const Sy = input("yield-strength", ["S_y", "Límite de fluencia", "Yield strength"], "215 MPa", [20, 1200], ours);

const conditions = [
  option("pinned-pinned", "Articulada en ambos", "Pinned at both"),
  option("fixed-free", "Empotrada y libre", "Fixed and free"),
  option("fixed-pinned", "Empotrada y articulada", "Fixed and pinned"),
  option("fixed-fixed", "Empotrada en ambos", "Fixed at both"),
  option("fixed-guided", "Empotrada y guiada", "Fixed and guided"),
  option("pinned-guided", "Articulada y guiada", "Pinned and guided"),
];
const fixity = choice(
  "fixity",
  ["Valores de K", "Values of K"],
  [
    option("theoretical", "Teóricos", "Theoretical"),
    option("recommended", "Recomendados (AISC)", "Recommended (AISC)"),
  ],
  "theoretical",
);

export interface Axis {
  readonly name: string;
  readonly ends: Choice<Option & { readonly key: column.EndCondition }>;
  readonly K: Step<"number">;
  readonly r: Step<"length">;
  readonly s: Step<"number">;
}

function addAxis(name: "x" | "y", initial: column.EndCondition, I: Input<"secondMoment">): Axis {
  const ends = choice(`ends-${name}`, [`Extremos, en torno a ${name}`, `Ends, about ${name}`], conditions, initial);
  const K = solve(
    `factor-${name}`,
    [`K_${name}`, `Factor de longitud, eje ${name}`, `Length factor, axis ${name}`],
    "",
    { ends, fixity },
    (given) => column.endConditions[given.ends.key][given.fixity.key],
  );
  const r = step(
    `radius-${name}`,
    [`r_${name}`, `Radio de giro, eje ${name}`, `Radius of gyration, axis ${name}`],
    "mm",
    radiusOfGyration,
    { I, A },
  );
  const s = step(
    `slenderness-${name}`,
    [`\\lambda_${name}`, `Esbeltez, eje ${name}`, `Slenderness, axis ${name}`],
    "",
    column.slenderness,
    { K, L, r },
  );
  return { name, ends, K, r, s };
}
const inertias = [0.001, 50000] as const;
const Ix = input(
  "second-moment-x",
  ["I_x", "Momento de inercia, eje x", "Second moment, axis x"],
  "6130 cm^4",
  inertias,
);
const Iy = input(
  "second-moment-y",
  ["I_y", "Momento de inercia, eje y", "Second moment, axis y"],
  "2320 cm^4",
  inertias,
);
export const axes = [addAxis("x", "fixed-free", Ix), addAxis("y", "fixed-pinned", Iy)] as const;

export const s = step(
  "slenderness",
  ["\\lambda", "Esbeltez que manda", "Slenderness that governs"],
  "",
  "max(sx, sy)",
  { sx: axes[0].s, sy: axes[1].s },
);
export const Cc = step(
  "transition",
  ["C_c", "Esbeltez de transición", "Slenderness at the transition"],
  "",
  column.transitionSlenderness,
  { E, Sy },
);
export const critical = solve(
  "critical-stress",
  ["\\sigma_{cr}", "Esfuerzo crítico", "Critical stress"],
  "MPa",
  { s, E, Sy },
  column.criticalStress,
  {
    equation: String.raw`#= = \begin{cases} \pi^2 #E / #s^2 & #s > C_c \\ #Sy \left(1 - #s^2 / (2 C_c^2)\right) & #s \le C_c \end{cases}`,
  },
);
step("critical-load", ["P_{cr}", "Carga crítica", "Critical load"], "kN", column.columnLoad, { S: critical, A });

const rule = choice(
  "rule",
  ["Factor de seguridad", "Safety factor"],
  [
    option("own", "El que usted fije", "The one that you set"),
    option("aisc", "El de la AISC, para acero", "The AISC's, for steel"),
  ],
  "own",
);
const own = input("own-factor", ["n_0", "Factor fijado", "Factor set"], "3", [1, 8]);
const aisc = step("aisc-factor", ["n_A", "Factor de la AISC", "The AISC's factor"], "", column.aiscSafetyFactor, {
  s,
  Cc,
});
const n = pick("factor", ["n", "Factor aplicado", "Factor applied"], "", rule, { own, aisc });
const allowable = step(
  "allowable-stress",
  ["\\sigma_a", "Esfuerzo admisible", "Allowable stress"],
  "MPa",
  allowableStress,
  { Sy: critical, n },
);
const capacity = step("allowable-load", ["P_a", "Carga admisible", "Allowable load"], "kN", column.columnLoad, {
  S: allowable,
  A,
});
const load = input("load", ["P", "Carga aplicada", "Load applied"], "120 kN", [0.1, 5000], ours);
export const stands = check("stands", ["La columna no pandea", "The column does not buckle"], load, capacity, ours);

export default sheet({
  id: "methods/column",
  group: "strength",
  title: ["Columnas", "Columns"],
  summary: [
    "La carga de pandeo por Euler o Johnson, con extremos distintos en cada eje.",
    "The buckling load by Euler or Johnson, with different ends about each axis.",
  ],
  citation: [
    "Hibbeler, *Mechanics of Materials*, ejemplo 13.3, según lo recoge github.com/FOSSEE/Python-Textbook-Companions.",
    "Hibbeler, *Mechanics of Materials*, Example 13.3, as recorded in github.com/FOSSEE/Python-Textbook-Companions.",
  ],
  chapters: [chapter],
  printed: { "column.allowable-load": { printed: "141 kN" } },
});
