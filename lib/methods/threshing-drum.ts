import { rimSpeed, shaftTorque } from "../elements/power.js";
import * as drum from "../elements/threshing-drum.js";
import { ours, sheet, topic, whole } from "../sheet/index.js";

const title = ["Cilindro de trilla", "Threshing drum"] as const;
const chapter = topic("threshing-drum", title, { colour: "purple" });
const { input, step, check } = chapter;

export const diameter = input("diameter", ["d", "Diámetro en las barras", "Diameter at the bars"], "0.5 m", [0.2, 1]);
export const speed = input("speed", ["n", "Velocidad de giro", "Drum speed"], "550 rpm", [100, 1500]);
export const tipSpeed = step("tip-speed", ["v", "Velocidad periférica", "Tip speed"], "m/s", rimSpeed, {
  omega: speed,
  d: diameter,
});
const wanted = input(
  "wanted-tip-speed",
  ["v_o", "Velocidad periférica deseada", "Tip speed wanted"],
  "12 m/s",
  [4, 40],
  ours,
);
step("right-speed", ["n_o", "Giro que la consigue", "Drum speed that gives it"], "rpm", drum.drumSpeedFor, {
  v: wanted,
  d: diameter,
});

export const feed = input("feed", ["q", "Alimentación, grano y paja", "Feed, grain and straw"], "29 kg/s", [0.01, 40]);
export const rubbing = input("rubbing", ["f", "Coeficiente de frotamiento", "Rubbing coefficient"], "0.65", [0.4, 0.9]);
step("impact", ["F_i", "Fuerza de choque", "Impact force"], "N", drum.impactForce, { q: feed, v: tipSpeed });
const feeding = { q: feed, v: tipSpeed, f: rubbing };
export const force = step(
  "force",
  ["F", "Fuerza total en las barras", "Whole force at the bars"],
  "N",
  drum.threshingForce,
  feeding,
);
const useful = step(
  "threshing-power",
  ["P_u", "Potencia de trilla", "Threshing power"],
  "kW",
  drum.threshingPower,
  feeding,
);

const bars = input("bars", ["z", "Número de barras o dientes", "Number of bars or teeth"], "65", [2, 200], whole);
const barArea = input("bar-area", ["A", "Área frontal de cada uno", "Frontal area of each"], "65 cm^2", [1, 1000]);
const airDensity = input(
  "air-density",
  ["\\rho", "Densidad del aire", "Density of the air"],
  "1.23 kg/m^3",
  [0.7, 1.35],
);
const airRatio = input(
  "air-ratio",
  ["\\xi", "Velocidad del aire sobre la de las barras", "Air speed over bar speed"],
  `${drum.airSpeedRatio}`,
  [0.2, 1],
);
const air = step("air-flow", ["q_a", "Aire arrastrado", "Air swept"], "kg/s", drum.sweptAir, {
  rho: airDensity,
  A: barArea,
  z: bars,
  v: tipSpeed,
});
const airSpeed = step("air-speed", ["v_a", "Velocidad del aire", "Air speed"], "m/s", drum.airSpeed, {
  xi: airRatio,
  v: tipSpeed,
});
export const windage = step("windage", ["P_v", "Potencia de ventilación", "Windage power"], "kW", drum.windagePower, {
  qa: air,
  va: airSpeed,
});
export const bearingTorque = input(
  "bearing-torque",
  ["T_r", "Par de fricción de los rodamientos", "Friction torque of the bearings"],
  "0.32 N m",
  [0, 10],
);
const idle = step("idle-power", ["P_0", "Potencia en vacío", "Power when empty"], "kW", "windage + T * omega", {
  windage,
  T: bearingTorque,
  omega: speed,
});

export const power = step("power", ["P", "Potencia total", "Total power"], "kW", "useful + idle", { useful, idle });
step("torque", ["T", "Par medio en el eje", "Mean shaft torque"], "N m", shaftTorque, { P: power, omega: speed });
export const available = input(
  "available",
  ["P_d", "Potencia disponible", "Power available"],
  "22 kW",
  [0.2, 250],
  ours,
);
step("greatest-feed", ["q_{\\max}", "Alimentación máxima", "Greatest feed"], "kg/s", drum.greatestFeed, {
  P: available,
  P0: idle,
  f: rubbing,
  v: tipSpeed,
});
export const keepsSpeed = check(
  "keeps-speed",
  ["El cilindro mantiene su velocidad", "The drum keeps its speed"],
  power,
  available,
  ours,
);

export default sheet({
  id: "methods/threshing-drum",
  group: "farm",
  title,
  summary: [
    "Velocidad periférica y potencia de un cilindro, según la ecuación de Goryachkin.",
    "Tip speed and power of a drum, by Goryachkin's equation.",
  ],
  citation: [
    "Pugliese, D. (2017), *Innovador sistema de trilla de flujo axial*, Villa María, Argentina, apartados 4-2 y 4-3.",
    "Pugliese, D. (2017), *Innovador sistema de trilla de flujo axial*, Villa María, Argentina, sections 4-2 and 4-3.",
  ],
  chapters: [chapter],
  duty: { zero: "bearing-torque" },
  printed: {
    "threshing-drum.tip-speed": { printed: "14.3 m/s" },
    "threshing-drum.threshing-power": { printed: "23 CV" },
    "threshing-drum.windage": { printed: "0.31 CV" },
  },
});
