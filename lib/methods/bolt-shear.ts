import * as shear from "../elements/bolt-shear.js";
import { boltChoices } from "../elements/catalogues/bolt-choices.js";
import { selectBolt, type Thread } from "../elements/catalogues/bolts.js";
import { option, ours, sheet, topic, whole } from "../sheet/index.js";
import { refuse } from "../units/index.js";

const chapter = topic("bolt-shear", ["Pernos a cortante", "Bolts in shear"], { colour: "teal" });
const { input, choice, step, solve, model, check } = chapter;

export const force = input("force", ["F", "Carga", "Load"], "16 kN", [0.1, 300]);
export const loadX = input(
  "load-x",
  ["x_F", "Posición horizontal de la carga", "Horizontal position of the load"],
  "425 mm",
  [-1000, 1000],
);
export const loadY = input(
  "load-y",
  ["y_F", "Posición vertical de la carga", "Vertical position of the load"],
  "0 mm",
  [-1000, 1000],
);
export const tilt = input(
  "tilt",
  ["\\alpha", "Ángulo de la carga con la vertical", "Angle of the load from the vertical"],
  "0 deg",
  [-180, 180],
);
export const pattern = choice(
  "pattern",
  ["Disposición", "Pattern"],
  [option("grid", "Filas y columnas", "Rows and columns"), option("circle", "En círculo", "On a circle")],
  "grid",
);
export const columns = input("columns", ["N_x", "Columnas", "Columns"], "2", [1, 6], whole);
export const rows = input("rows", ["N_y", "Filas", "Rows"], "2", [1, 6], whole);
export const pitchX = input("pitch-x", ["p_x", "Paso entre columnas", "Pitch of the columns"], "150 mm", [10, 400]);
export const pitchY = input("pitch-y", ["p_y", "Paso entre filas", "Pitch of the rows"], "120 mm", [10, 400]);
const circleCount = input("circle-count", ["N_c", "Pernos en el círculo", "Bolts on the circle"], "6", [2, 16], whole);
export const circleDiameter = input(
  "circle-diameter",
  ["D_c", "Diámetro del círculo", "Diameter of the circle"],
  "170 mm",
  [20, 600],
);
const { thread, grade, strength, diameter } = boltChoices(chapter, { thread: "M16", grade: "ISO 8.8" }, "mm");
export { diameter };

const places = model(
  "places",
  ["Posición de los pernos", "Places of the bolts"],
  { pattern, columns, rows, pitchX, pitchY, count: circleCount, diameter: circleDiameter, d: diameter },
  (given) => {
    const bolts = given.pattern.key === "grid" ? shear.boltGrid(given) : shear.boltCircle(given);
    if (bolts.length === 1)
      refuse(
        "Con un solo perno no hay reparto; añada otro, o escriba directamente la fuerza en el perno más cargado.",
        "With one bolt there is nothing to share; add another, or type the force on the most loaded bolt directly.",
      );
    const [x0, y0] = bolts[0] ?? [0, 0];
    // Both patterns are regular, so the first bolt's neighbours are as close as any.
    if (bolts.slice(1).some(([x, y]) => Math.hypot(x - x0, y - y0) <= given.d))
      refuse(
        "Los agujeros se tocan; separe los pernos o elija una rosca menor.",
        "The holes run into each other; spread the bolts or choose a smaller thread.",
      );
    return bolts;
  },
);
export const group = model(
  "group",
  ["Reparto de la carga", "Sharing of the load"],
  { bolts: places, F: force, x: loadX, y: loadY, alpha: tilt },
  ({ bolts, F, x, y, alpha }) =>
    shear.boltGroup({ bolts, load: { fx: F * Math.sin(alpha), fy: -F * Math.cos(alpha), at: [x, y] } }),
);
const count = solve(
  "count",
  ["N", "Número de pernos", "Number of bolts"],
  "",
  { places },
  (given) => given.places.length,
);
export const moment = step(
  "moment",
  ["M", "Momento horario sobre el centroide", "Clockwise moment about the centroid"],
  "N m",
  "F * (x * cos(alpha) + y * sin(alpha))",
  { F: force, x: loadX, y: loadY, alpha: tilt },
);
const sumOfSquares = solve(
  "sum-of-squares",
  ["S", "Suma de radios al cuadrado", "Sum of radii squared"],
  "mm^2",
  { group },
  (given) => given.group.sumOfSquares,
  { equation: "#= = \\sum r_i^2" },
);
const radius = solve(
  "radius",
  ["r", "Radio del perno más cargado", "Radius of the most loaded bolt"],
  "mm",
  { group },
  (given) => given.group.worst.radius,
);
const angle = solve(
  "angle",
  ["\\varphi", "Ángulo entre sus dos fuerzas", "Angle between its two forces"],
  "deg",
  { group },
  (given) => given.group.worst.angle,
);
export const primary = step("primary", ["F_1", "Cortante primario", "Primary shear"], "kN", shear.primaryShear, {
  F: force,
  N: count,
});
export const secondary = step(
  "secondary",
  ["F_2", "Cortante secundario", "Secondary shear"],
  "kN",
  shear.secondaryShear,
  { M: moment, r: radius, S: sumOfSquares },
);
export const resultant = step(
  "resultant",
  ["F_R", "Fuerza en el perno más cargado", "Force on the most loaded bolt"],
  "kN",
  shear.resultantShear,
  { F1: primary, F2: secondary, phi: angle },
  { override: [0.01, 500] },
);

const cut = choice(
  "cut",
  ["El plano de corte pasa por", "The shear plane crosses"],
  [option("shank", "La caña lisa", "The plain shank"), option("thread", "La rosca", "The thread")],
  "shank",
);
const cutOf = (row: Thread, where: "shank" | "thread"): number =>
  where === "shank" ? row.diameter : row.minorDiameter;
export const planes = input("planes", ["m", "Planos de corte", "Shear planes"], "1", [1, 2], whole);
const cutDiameter = solve(
  "cut-diameter",
  ["d_s", "Diámetro en el plano de corte", "Diameter at the shear plane"],
  "mm",
  { thread, cut },
  (given) => cutOf(given.thread, given.cut.key),
);
const area = step("area", ["A_s", "Área de corte", "Shear area"], "mm^2", shear.boltShearArea, {
  m: planes,
  d: cutDiameter,
});
export const shearStress = step(
  "shear-stress",
  ["\\tau", "Cortante en el perno", "Shear stress in the bolt"],
  "MPa",
  shear.boltShearStress,
  { F: resultant, A: area },
);
const boltYield = strength("bolt-yield", ["S_y", "Fluencia del perno", "Yield strength of the bolt"], "yield");
const designFactor = input("design-factor", ["n", "Factor de diseño", "Design factor"], "1.5", [1, 6], ours);
const shearFactor = step(
  "shear-factor",
  ["n_s", "Factor de seguridad del perno", "Safety factor of the bolt"],
  "",
  shear.boltShearFactor,
  { S: boltYield, tau: shearStress },
  ours,
);
export const boltHolds = check(
  "bolt",
  ["El perno no se corta", "The bolt does not shear"],
  designFactor,
  shearFactor,
  ours,
);
solve(
  "least-diameter",
  ["d_{\\min}", "Menor perno que no se corta", "Smallest bolt that does not shear"],
  "mm",
  { thread, grade, cut, m: planes, F: resultant, n: designFactor },
  ({ m, F, ...given }, notes) =>
    selectBolt(
      {
        series: given.thread.series,
        grade: given.grade.name,
        designFactor: given.n,
        factorOf: (bolt) =>
          shear.boltShearFactor({
            S: bolt.grade.yield,
            tau: F / shear.boltShearArea({ m, d: cutOf(bolt.thread, given.cut.key) }),
          }),
      },
      notes,
    ).part.thread.diameter,
  ours,
);

export const thickness = input("thickness", ["t", "Espesor de la placa", "Plate thickness"], "10 mm", [1, 50]);
export const edge = input(
  "edge",
  ["e", "Del centro del agujero al borde", "From the hole's centre to the edge"],
  "40 mm",
  [3, 120],
  ours,
);
const plateYield = input(
  "plate-yield",
  ["S_{yp}", "Fluencia de la placa", "Yield strength of the plate"],
  "250 MPa",
  [100, 900],
  ours,
);
const bearingLimit = step(
  "bearing-limit",
  ["\\sigma_a", "Aplastamiento admisible", "Allowable bearing stress"],
  "MPa",
  "min(Syp, Sy) / n",
  { Syp: plateYield, Sy: boltYield, n: designFactor },
  ours,
);
const tearLimit = step(
  "tear-limit",
  ["\\tau_a", "Cortante admisible en la placa", "Allowable shear in the plate"],
  "MPa",
  "0.577 * Syp / n",
  { Syp: plateYield, n: designFactor },
  ours,
);
const hole = { F: resultant, t: thickness, d: diameter };
export const bearingStress = step(
  "bearing-stress",
  ["\\sigma", "Aplastamiento del agujero", "Bearing stress on the hole"],
  "MPa",
  shear.holeBearingStress,
  hole,
);
export const tearStress = step(
  "tear-stress",
  ["\\tau_e", "Cortante de desgarro", "Tear-out stress"],
  "MPa",
  shear.tearOutStress,
  { ...hole, e: edge },
  ours,
);
export const holeHolds = check(
  "bearing",
  ["El agujero no se aplasta", "The hole is not crushed"],
  bearingStress,
  bearingLimit,
  ours,
);
export const edgeHolds = check(
  "tear-out",
  ["El borde no se desgarra", "The edge does not tear out"],
  tearStress,
  tearLimit,
  ours,
);

export default sheet({
  id: "methods/bolt-shear",
  group: "joints",
  title: ["Pernos a cortante", "Bolts in shear"],
  summary: [
    "Cómo se reparte una carga excéntrica en un grupo de pernos, y si resisten el perno y la placa.",
    "How a group of bolts shares an eccentric load, and whether bolt and plate hold.",
  ],
  citation: [
    "*Shigley's Mechanical Engineering Design*, ejemplo 8-7, según lo recoge github.com/robertliu4/mech325-solver.",
    "*Shigley's Mechanical Engineering Design*, Example 8-7, as recorded in github.com/robertliu4/mech325-solver.",
  ],
  chapters: [chapter],
  duty: { asked: "load-x" },
  parts: { thread: {} },
  printed: {
    "bolt-shear.primary": { printed: "4 kN" },
    "bolt-shear.secondary": { printed: "17.7 kN" },
    "bolt-shear.resultant": { printed: "21.0 kN" },
    "bolt-shear.shear-stress": { printed: "104 MPa" },
    "bolt-shear.bearing-stress": { printed: "131 MPa" },
  },
});
