import { conveyorChains, selectConveyorChain } from "../elements/catalogues/conveyor-chains.js";
import { conveyorServiceFactors } from "../elements/slat-conveyor-steps.js";
import * as slats from "../elements/slat-conveyor.js";
import { option, sheet, topic } from "../sheet/index.js";

const title = ["Transportador de tablillas", "Slat conveyor"] as const;
const chapter = topic("slat-conveyor", title, { colour: "blue" });
const { input, choice, constant, property, step, solve, check } = chapter;

const width = input("width", ["b", "Ancho del canal", "Width of the trough"], "1.55 m", [0.1, 2.5]);
export const depth = input("depth", ["h", "Espesor de la capa", "Depth of the layer"], "50 mm", [5, 300]);
const density = input("density", ["\\rho", "Densidad de la capa", "Density of the layer"], "720 kg/m^3", [20, 1500]);
export const speed = input("speed", ["v", "Velocidad de las cadenas", "Chain speed"], "3 m/s", [0.05, 5]);
const g = constant("gravity", ["g", "Aceleración de la gravedad", "Acceleration of gravity"], "9.81 m/s^2");
const section = step("section", ["A", "Sección de la capa", "Section of the layer"], "m^2", "b * h", {
  b: width,
  h: depth,
});
export const load = step(
  "load",
  ["w", "Peso de la carga por metro", "Weight of load for each metre"],
  "kgf/m",
  slats.layerLoad,
  { rho: density, g, A: section },
);
step("flow", ["q", "Caudal con la capa llena", "Flow with a full layer"], "kg/s", slats.layerFlow, {
  rho: density,
  A: section,
  v: speed,
});

export const run = input("run", ["S", "Distancia horizontal", "Horizontal run"], "1.53 m", [0.5, 30]);
export const rise = input("rise", ["H", "Desnivel", "Rise"], "0.6 m", [0, 10]);
export const chainWeight = input(
  "chain-weight",
  ["w_c", "Peso de cadenas y tablillas por metro", "Weight of chains and slats for each metre"],
  "26.8 kgf/m",
  [1, 100],
);
export const friction = input("friction", ["C_3", "Factor de deslizamiento", "Sliding factor"], "0.2", [0.05, 0.7]);
export const pull = step("pull", ["F", "Tracción teórica", "Theoretical pull"], "kgf", slats.slatPull, {
  S: run,
  H: rise,
  mu: friction,
  wc: chainWeight,
  w: load,
});

const { C1, C2 } = conveyorServiceFactors(chapter);
export const workingPull = step(
  "working-pull",
  ["F_t", "Tracción de trabajo", "Working pull"],
  "kgf",
  slats.workingPull,
  { C1, C2, F: pull },
);
const efficiency = input(
  "efficiency",
  ["\\eta", "Rendimiento de la transmisión", "Efficiency of the drive"],
  "0.85",
  [0.4, 1],
);
step("power", ["P", "Potencia de accionamiento", "Drive power"], "CV", slats.conveyorPower, {
  F: workingPull,
  v: speed,
  eta: efficiency,
});

const safety = input("safety", ["N", "Factor de seguridad", "Safety factor"], "5", [2, 15]);
const needed = step("needed", ["F_n", "Carga de rotura necesaria", "Breaking load needed"], "kgf", "N * F", {
  N: safety,
  F: workingPull,
});
solve(
  "weakest",
  ["F_{\\min}", "Rotura de la menor cadena que sirve", "Breaking load of the weakest chain that serves"],
  "kgf",
  { needed },
  (at, notes) => selectConveyorChain(at.needed, notes).part.breakingLoad,
);
const chain = choice(
  "chain",
  ["Cadena", "Chain"],
  conveyorChains.map((each) => option(each.name.toLowerCase().replace(/\W/g, ""), each.name, each.name, each)),
  "ca550",
);
const breaking = property(
  "breaking-load",
  ["F_r", "Carga de rotura de la cadena", "Breaking load of the chain"],
  "kgf",
  chain,
  (chosen) => chosen.breakingLoad,
);
check("chain-holds", ["La cadena resiste", "The chain holds"], needed, breaking);

export default sheet({
  id: "methods/slat-conveyor",
  group: "farm",
  title,
  summary: [
    "Tracción, potencia y cadena de un transportador que arrastra su carga.",
    "Pull, power and chain of a conveyor that drags its load.",
  ],
  citation: [
    "Pugliese, D. (2017), *Innovador sistema de trilla de flujo axial*, Villa María, Argentina, apartado 3-2, que transcribe el catálogo de cadenas PTROL.",
    "Pugliese, D. (2017), *Innovador sistema de trilla de flujo axial*, Villa María, Argentina, section 3-2, which transcribes the PTROL chain catalogue.",
  ],
  chapters: [chapter],
  duty: { asked: "density", kept: "chain-weight" },
  printed: {
    "slat-conveyor.load": { printed: "56 kgf/m" },
    "slat-conveyor.pull": { printed: "65.5 kgf" },
    "slat-conveyor.working-pull": { printed: "283 kgf" },
    "slat-conveyor.power": { printed: "13 CV" },
    "slat-conveyor.needed": { printed: "1415 kgf" },
  },
});
