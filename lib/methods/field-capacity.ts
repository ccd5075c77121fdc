import * as field from "../elements/field-capacity.js";
import { ours, sheet, topic } from "../sheet/index.js";

const title = ["Capacidad de campo", "Field capacity"] as const;
const chapter = topic("field-capacity", title, { colour: "green", inUs: { m: "ft" } });
const { input, step, check } = chapter;

export const width = input("width", ["w", "Ancho de trabajo", "Working width"], "1.6 m", [0.5, 24]);
const speed = input("speed", ["v", "Velocidad de avance", "Ground speed"], "2 km/h", [0.5, 20]);
const capacity = step(
  "theoretical",
  ["C_t", "Capacidad teórica", "Theoretical capacity"],
  "ha/h",
  field.theoreticalCapacity,
  { w: width, v: speed },
);
const efficiency = input("efficiency", ["e", "Eficiencia de campo", "Field efficiency"], "85 %", [30, 100]);
const effective = step(
  "effective",
  ["C_e", "Capacidad efectiva", "Effective capacity"],
  "ha/h",
  field.effectiveCapacity,
  { e: efficiency, w: width, v: speed },
);
step("time-per-area", ["t_u", "Tiempo operativo", "Time for each unit of area"], "h/ha", field.timePerArea, {
  e: efficiency,
  C: capacity,
});

export const length = input("length", ["L", "Largo de la parcela", "Length of the field"], "80 m", [10, 1000], ours);
export const breadth = input("breadth", ["B", "Ancho de la parcela", "Breadth of the field"], "40 m", [10, 1000], ours);
export const area = step("area", ["A", "Superficie", "Area"], "ha", "L * B", { L: length, B: breadth });
export const time = step("time", ["t", "Duración de la labor", "Time for the job"], "h", field.fieldTime, {
  A: area,
  C: effective,
});
const turnTime = input("turn-time", ["t_g", "Duración de un giro", "Time for one turn"], "15 s", [0, 120], ours);
const ceiling = step(
  "turning-efficiency",
  ["e_g", "Eficiencia si solo se perdieran los giros", "Efficiency if only turns were lost"],
  "%",
  field.turningEfficiency,
  { L: length, v: speed, t: turnTime },
);
check(
  "attainable",
  ["La eficiencia supuesta es alcanzable", "The assumed efficiency can be reached"],
  efficiency,
  ceiling,
  ours,
);

const harvest = input("yield", ["Y_p", "Rendimiento del producto", "Yield of the product"], "40 t/ha", [0.2, 100]);
const straw = input("straw-ratio", ["r", "Paja por unidad de grano", "Straw for each unit of grain"], "0", [0, 3]);
const total = step(
  "total-yield",
  ["Y", "Masa que entra por superficie", "Mass taken in for each unit of area"],
  "t/ha",
  field.totalYield,
  { Yg: harvest, r: straw },
);
step("feed-rate", ["q", "Caudal de alimentación", "Feed rate"], "kg/s", field.feedRate, { Y: total, C: capacity });

export const discharge = input(
  "discharge",
  ["q_d", "Descarga de la esparcidora", "Discharge of the spreader"],
  "190 kg/min",
  [1, 1500],
  ours,
);
export const swath = input(
  "swath",
  ["w_d", "Distancia entre pasadas", "Distance between passes"],
  "10 m",
  [1, 36],
  ours,
);
export const spreadingSpeed = input(
  "spreading-speed",
  ["v_d", "Velocidad al esparcir", "Spreading speed"],
  "6 km/h",
  [2, 20],
  ours,
);
export const rate = step("rate", ["R", "Dosis aplicada", "Application rate"], "kg/ha", field.applicationRate, {
  q: discharge,
  w: swath,
  v: spreadingSpeed,
});
export const wantedRate = input(
  "wanted-rate",
  ["R_o", "Dosis deseada", "Rate wanted"],
  "1400 kg/ha",
  [20, 20000],
  ours,
);
export const rightSpeed = step(
  "right-speed",
  ["v_o", "Velocidad que da esa dosis", "Speed that gives that rate"],
  "km/h",
  field.speedForRate,
  { q: discharge, w: swath, R: wantedRate },
);

export default sheet({
  id: "methods/field-capacity",
  group: "farm",
  title,
  summary: [
    "Cuánto terreno cubre una máquina, cuánta cosecha traga y qué dosis esparce.",
    "How much ground a machine covers, how much crop it takes in and what rate it spreads.",
  ],
  citation: [
    "Sanchez Mamani, W. L. J. & Coarite Ccori, X. R. (2017), *Mejoramiento del proceso de henificación de forraje mediante el diseño y construcción de una máquina segadora – acondicionadora*, Universidad Nacional del Altiplano, apartado 3.5.6.",
    "Sanchez Mamani, W. L. J. & Coarite Ccori, X. R. (2017), *Mejoramiento del proceso de henificación de forraje mediante el diseño y construcción de una máquina segadora – acondicionadora*, Universidad Nacional del Altiplano, section 3.5.6.",
  ],
  chapters: [chapter],
  duty: { asked: "width yield" },
  printed: {
    "field-capacity.theoretical": { printed: "0.32 ha/h" },
    "field-capacity.time-per-area": { printed: "3.68 h/ha" },
    "field-capacity.feed-rate": { printed: "3.56 kg/s" },
  },
});
