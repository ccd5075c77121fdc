import { chainOptions, strandOptions } from "../elements/catalogues/roller-chains.js";
import { selectChain } from "../elements/chain-drive.js";
import { smallWrapAngle } from "../elements/open-drive.js";
import * as chains from "../elements/roller-chain.js";
import { ours, sheet, topic, whole } from "../sheet/index.js";

const chapter = topic("roller-chain", ["Cadenas de rodillos", "Roller chains"], { colour: "orange" });
const { input, choice, step, solve, property, check } = chapter;

export const power = input("power", ["P", "Potencia transmitida", "Power carried"], "90 hp", [0.1, 300]);
export const n1 = input(
  "speed",
  ["n_1", "Velocidad de la catalina motriz", "Speed of the driver"],
  "300 rpm",
  [10, 4000],
);
export const N1 = input("driver-teeth", ["N_1", "Dientes de la motriz", "Teeth of the driver"], "17", [9, 60], whole);
export const N2 = input(
  "driven-teeth",
  ["N_2", "Dientes de la conducida", "Teeth of the driven sprocket"],
  "34",
  [9, 120],
  whole,
);
export const n2 = step(
  "driven-speed",
  ["n_2", "Velocidad de la conducida", "Speed of the driven sprocket"],
  "rpm",
  chains.drivenSprocketSpeed,
  { n1, N1, N2 },
);
export const size = choice("size", ["Cadena", "Chain"], chainOptions, "140");
export const p = property("pitch", ["p", "Paso", "Pitch"], "in", size, ({ pitch }) => pitch);
export const D1 = step(
  "driver-diameter",
  ["D_1", "Diámetro primitivo de la motriz", "Pitch diameter of the driver"],
  "in",
  chains.pitchDiameter,
  { p, N: N1 },
);
export const D2 = step(
  "driven-diameter",
  ["D_2", "Diámetro primitivo de la conducida", "Pitch diameter of the driven sprocket"],
  "in",
  chains.pitchDiameter,
  { p, N: N2 },
);

export const Cp = input(
  "centre-pitches",
  ["C_p", "Distancia de tanteo, en pasos", "Trial distance, in pitches"],
  "25",
  [10, 80],
);
const exact = step("length", ["L", "Longitud, en pasos", "Length, in pitches"], "", chains.lengthFromPitches, {
  Cp,
  N1,
  N2,
});
export const links = step("links", ["L_e", "Eslabones", "Links"], "", chains.nextEvenLinks, { L: exact });
export const C = step(
  "centre-distance",
  ["C", "Distancia entre centros", "Centre distance"],
  "in",
  chains.centreDistance,
  { p, L: links, N1, N2 },
);
export const wrap = step(
  "wrap-angle",
  ["\\theta", "Contacto en la catalina menor", "Wrap on the smaller sprocket"],
  "deg",
  smallWrapAngle,
  { D: D2, d: D1, C },
);
const leastWrap = input("least-wrap", ["\\theta_{\\min}", "Contacto mínimo", "Least wrap"], "120 deg", [90, 170], ours);
export const wraps = check("wrap", ["Engranan bastantes dientes", "Enough teeth are in mesh"], leastWrap, wrap, ours);

export const N = step(
  "small-teeth",
  ["N", "Dientes de la catalina menor", "Teeth of the smaller sprocket"],
  "",
  "min(N1, N2)",
  { N1, N2 },
);
export const n = step(
  "small-speed",
  ["n", "Velocidad de la catalina menor", "Speed of the smaller sprocket"],
  "rpm",
  chains.drivenSprocketSpeed,
  { n1, N1, N2: N },
);
const v = step(
  "chain-speed",
  ["v", "Velocidad media de la cadena", "Mean speed of the chain"],
  "ft/min",
  chains.chainSpeed,
  { N: N1, p, omega: n1 },
);
export const ripple = step(
  "ripple",
  ["s", "Variación de la velocidad", "Variation in speed"],
  "%",
  chains.chordalVariation,
  { N },
);

const Ks = input("service-factor", ["K_s", "Factor de servicio", "Service factor"], "1.3", [1, 2.5]);
const nd = input("design-factor", ["n_d", "Factor de diseño", "Design factor"], "1.5", [1, 3]);
export const Pd = step(
  "design-power",
  ["P_d", "Potencia de diseño", "Design power"],
  "hp",
  chains.factoredDesignPower,
  { nd, Ks, P: power },
);
export const strands = choice("strands", ["Hileras", "Strands"], strandOptions, "3");
const K2 = property(
  "strand-factor",
  ["K_2", "Factor de hileras", "Strand factor"],
  "",
  strands,
  ({ factor }) => factor,
);
const Kp = property(
  "plate-constant",
  ["K_p", "Constante de las placas", "Constant of the plates"],
  "",
  size,
  ({ plateConstant }) => plateConstant,
);
const Kr = property(
  "roller-constant",
  ["K_r", "Constante de los rodillos", "Constant of the rollers"],
  "",
  size,
  ({ rollerConstant }) => rollerConstant,
);
const H1 = step(
  "plate-rating",
  ["H_1", "Límite por fatiga de las placas", "Limit from plate fatigue"],
  "hp",
  chains.linkPlateRating,
  { K: Kp, N, n, p },
);
const H2 = step(
  "roller-rating",
  ["H_2", "Límite por impacto de los rodillos", "Limit from roller impact"],
  "hp",
  chains.rollerRating,
  { K: Kr, N, n, p },
);
const rating = step("rating", ["H_a", "Capacidad de la cadena", "Rating of the chain"], "hp", chains.ansiRating, {
  K2,
  H1,
  H2,
});
export const carries = check("carries", ["La cadena transmite la potencia", "The chain carries the power"], Pd, rating);
solve(
  "least-pitch",
  ["p_{\\min}", "Paso de la menor que sirve", "Pitch of the smallest that passes"],
  "in",
  { driverTeeth: N1, drivenTeeth: N2, driverSpeed: n1, designPower: Pd, strands },
  (given, notes) => selectChain({ ...given, strands: given.strands.strands }, notes).part.pitch,
);

const pull = step("pull", ["F", "Tiro de la cadena", "Pull of the chain"], "lbf", chains.chainPull, { P: power, v });
const Fu = solve(
  "breaking-load",
  ["F_u", "Carga mínima de rotura, con todas las hileras", "Least breaking load, with all strands"],
  "lbf",
  { size, strands },
  (given) => given.size.leastBreakingLoad * given.strands.strands,
);
step("breaking-safety", ["n_u", "Seguridad frente a la rotura", "Safety against breaking"], "", chains.breakingSafety, {
  Fu,
  F: pull,
});

export default sheet({
  id: "methods/roller-chain",
  group: "drives",
  title: ["Cadenas de rodillos", "Roller chains"],
  summary: [
    "Catalinas, eslabones y distancia entre centros, y la cadena ANSI que transmite una potencia.",
    "Sprockets, links and centre distance, and the ANSI chain that carries a power.",
  ],
  citation: [
    "*Shigley's Mechanical Engineering Design*, ejemplo 17-5, según github.com/robertliu4/mech325-solver y otra transcripción pública.",
    "*Shigley's Mechanical Engineering Design*, Example 17-5, from github.com/robertliu4/mech325-solver and another public transcription.",
  ],
  chapters: [chapter],
  parts: { size: {}, strands: {} },
  printed: {
    "roller-chain.length": { printed: "75.79" },
    "roller-chain.links": { printed: "76" },
    "roller-chain.centre-distance": { printed: "43.93 in" },
    "roller-chain.design-power": { printed: "175.5 hp" },
    "roller-chain.plate-rating": { printed: "72.4 hp" },
    "roller-chain.rating": { printed: "181 hp" },
  },
});
