import { hydraulicOils, selectOil } from "../elements/catalogues/hydraulic-oils.js";
import { hydraulicPower, pumpPower } from "../elements/hydrostatic-drive.js";
import * as cooler from "../elements/oil-cooler.js";
import { option, ours, sheet, topic } from "../sheet/index.js";

const title = ["Enfriador de aceite", "Oil cooler"] as const;
const chapter = topic("oil-cooler", title, { colour: "orange" });
const { input, choice, property, step, solve, check } = chapter;

const pressure = input("pressure", ["p", "Presión", "Pressure"], "250 kgf/cm^2", [10, 500]);
const flow = input("flow", ["Q", "Caudal de la bomba", "Pump flow"], "432 L/min", [2, 1000]);
const etaV = input("volumetric", ["\\eta_v", "Rendimiento volumétrico", "Volumetric efficiency"], "0.95", [0.5, 0.99]);
const etaM = input("mechanical", ["\\eta_m", "Rendimiento mecánico", "Mechanical efficiency"], "0.9", [0.5, 0.99]);
const useful = step("hydraulic-power", ["P_h", "Potencia hidráulica", "Hydraulic power"], "CV", hydraulicPower, {
  p: pressure,
  Q: flow,
});
const given = step("shaft-power", ["P_e", "Potencia en el eje", "Shaft power"], "CV", pumpPower, {
  Ph: useful,
  etaV,
  etaM,
});
export const heat = step("heat", ["H", "Calor que hay que evacuar", "Heat to be shed"], "kW", cooler.heatLoad, {
  Pin: given,
  Pout: useful,
});

export const limit = input(
  "limit",
  ["T_1", "Temperatura límite del aceite", "Temperature limit of the oil"],
  "90 degC",
  [40, 120],
);
export const ambient = input("ambient", ["T_a", "Temperatura del aire", "Air temperature"], "25 degC", [-10, 50]);
export const coefficient = input(
  "coefficient",
  ["U", "Coeficiente de transmisión del enfriador", "Heat transfer coefficient of the cooler"],
  "57.5 kcal/(h m^2 K)",
  [5, 500],
);
step(
  "first-area",
  ["A_0", "Superficie, en primera estimación", "Surface, as a first estimate"],
  "m^2",
  cooler.coolerArea,
  { H: heat, U: coefficient, T: limit, Ta: ambient },
);
export const area = input("area", ["A", "Superficie instalada", "Surface fitted"], "10 m^2", [0.05, 60], ours);
export const tankArea = input(
  "tank-area",
  ["A_t", "Superficie del depósito", "Surface of the tank"],
  "0.93 m^2",
  [0.1, 10],
);
export const tankCoefficient = input(
  "tank-coefficient",
  ["U_t", "Coeficiente del depósito", "Coefficient of the tank"],
  "12 W/(m^2 K)",
  [2, 40],
  ours,
);
const volume = input("volume", ["V", "Volumen de aceite", "Volume of oil"], "63 L", [5, 1000]);
const specificHeat = input(
  "specific-heat",
  ["c", "Calor específico del aceite", "Specific heat of the oil"],
  "1900 J/(kg K)",
  [1500, 2500],
  ours,
);
export const oil = choice(
  "oil",
  ["Aceite", "Oil"],
  hydraulicOils.map((each) => option(each.name.replace("ISO VG ", "vg"), each.name, each.name, each)),
  "vg100",
);
const density = property(
  "density",
  ["\\rho", "Densidad del aceite", "Density of the oil"],
  "kg/m^3",
  oil,
  (chosen) => chosen.density,
);
const surfaces = { U: coefficient, A: area, Ut: tankCoefficient, At: tankArea };
export const steady = step(
  "steady",
  ["T_\\infty", "Temperatura de régimen", "Steady temperature"],
  "degC",
  cooler.steadyTemperature,
  { Ta: ambient, H: heat, ...surfaces },
);
export const timeConstant = step(
  "time-constant",
  ["\\tau", "Constante de tiempo", "Time constant"],
  "min",
  cooler.timeConstant,
  { rho: density, V: volume, c: specificHeat, ...surfaces },
);

const coolerFlow = input(
  "cooler-flow",
  ["Q_e", "Caudal por el enfriador", "Flow through the cooler"],
  "54 L/min",
  [2, 500],
);
const airRise = input(
  "air-rise",
  ["\\Delta T_a", "Calentamiento del aire", "Warming of the air"],
  "15 K",
  [0, 50],
  ours,
);
export const oilOut = step("oil-out", ["T_2", "Salida del aceite", "Oil outlet"], "degC", cooler.outletTemperature, {
  T1: limit,
  H: heat,
  rho: density,
  c: specificHeat,
  Q: coolerFlow,
});
export const airOut = step("air-out", ["T_b", "Salida del aire", "Air outlet"], "degC", "inlet + rise", {
  inlet: ambient,
  rise: airRise,
});
export const meanDifference = solve(
  "mean-difference",
  ["\\Delta T_m", "Diferencia media logarítmica", "Logarithmic mean difference"],
  "K",
  { hotIn: limit, hotOut: oilOut, coldIn: ambient, coldOut: airOut },
  cooler.logMeanDifference,
  {
    equation: String.raw`#= = \frac{(#hotIn - #coldOut) - (#hotOut - #coldIn)}{\ln\dfrac{#hotIn - #coldOut}{#hotOut - #coldIn}}`,
    method: "oil-cooler",
  },
);
const needed = step(
  "needed-area",
  ["A_{\\min}", "Superficie necesaria", "Surface needed"],
  "m^2",
  cooler.exchangerArea,
  { H: heat, U: coefficient, dT: meanDifference },
);
check("cools", ["El enfriador basta", "The cooler is large enough"], needed, area);

export const leastViscosity = input(
  "least-viscosity",
  ["\\nu_{\\min}", "Viscosidad mínima de la bomba", "Least viscosity for the pump"],
  "10 mm^2/s",
  [4, 40],
);
export const viscosity = solve(
  "viscosity",
  ["\\nu", "Viscosidad a la temperatura límite", "Viscosity at the temperature limit"],
  "mm^2/s",
  { oil, limit },
  (at) => cooler.viscosityAt(at.oil, at.limit),
  { equation: String.raw`\log\log(#= + 0.7) = a - b \log #limit`, method: "oil-cooler" },
);
solve(
  "thinnest-grade",
  ["\\nu_{40}", "Grado más fluido que sirve, a 40 °C", "Thinnest grade that serves, at 40 °C"],
  "mm^2/s",
  { temperature: limit, viscosity: leastViscosity },
  (duty, notes) => selectOil(duty, notes).part.at40,
);
export const lubricates = check(
  "lubricates",
  ["El aceite caliente aún lubrica", "The hot oil still lubricates"],
  leastViscosity,
  viscosity,
);

export default sheet({
  id: "methods/oil-cooler",
  group: "drives",
  title,
  summary: [
    "El calor de un circuito hidráulico, la superficie que lo evacua y el aceite que lo soporta.",
    "The heat of a hydraulic circuit, the surface that sheds it and the oil that can stand it.",
  ],
  citation: [
    "Pugliese, D. (2017), *Innovador sistema de trilla de flujo axial*, Villa María, Argentina, apartados 8-6 a 8-8. Media logarítmica contrastada con la biblioteca *ht*, de C. Bell.",
    "Pugliese, D. (2017), *Innovador sistema de trilla de flujo axial*, Villa María, Argentina, sections 8-6 to 8-8. Logarithmic mean checked against C. Bell's library *ht*.",
  ],
  chapters: [chapter],
  duty: { asked: "pressure" },
  printed: {
    "oil-cooler.hydraulic-power": { printed: "240 CV" },
    "oil-cooler.shaft-power": { printed: "280 CV" },
    "oil-cooler.heat": { printed: "40 CV" },
  },
});
