import printed from "../../../data/silage-press/printed/chain.json" with { type: "json" };
import * as tables from "../../elements/catalogues/roller-chains.js";
import { drivenSpeed } from "../../elements/power.js";
import * as roller from "../../elements/roller-chain.js";
import rollerChains from "../../methods/roller-chain.js";
import { excerptOf } from "../../sheet/excerpt.js";
import { counted, ours, topic } from "../../sheet/index.js";
import { totalPower } from "./compression.js";
import { outputSpeed } from "./engine-reducer.js";
import { speed as adoptedSpeed } from "./screw.js";

export const chapter = topic("chain", ["Cadena", "Chain"], { section: "6.8.1, 6.8.2", colour: "orange", printed });
const { input, choice, step, restate, lookup, solve, check } = chapter;
const method = "roller-chain";

const drive = excerptOf(rollerChains, chapter).give({ speed: outputSpeed });
export const driverTeeth = drive.input("driver-teeth", "15", [11, 30], { symbol: "Z_1", ...counted });
export const drivenTeeth = drive.input("driven-teeth", "95", [30, 130], { symbol: "Z_2", ...counted });
const teeth = { N1: driverTeeth, N2: drivenTeeth };
export const ratio = step(
  "ratio",
  ["i_c", "Relación de la cadena", "Ratio of the chain"],
  "",
  roller.chainRatio,
  teeth,
);
export const screwSpeed = step(
  "screw-speed",
  ["n_2", "Velocidad que recibe el tornillo", "Speed delivered to the screw"],
  "rpm",
  drivenSpeed,
  { n1: outputSpeed, i: ratio },
);
const speedDeviation = step(
  "speed-deviation",
  ["\\delta", "Desvío de la velocidad adoptada", "Deviation from the adopted speed"],
  "%",
  "abs(given - adopted) / adopted",
  { given: screwSpeed, adopted: adoptedSpeed },
  ours,
);
const speedTolerance = input(
  "speed-tolerance",
  ["\\delta_{\\max}", "Desvío admitido", "Deviation allowed"],
  "5 %",
  [1, 20],
  ours,
);
export const speedMatch = check(
  "speed-match",
  ["La transmisión da la velocidad adoptada", "The drive gives the adopted speed"],
  speedDeviation,
  speedTolerance,
  ours,
);

const driver = choice("driver", ["Fuente de potencia", "Source of power"], tables.driverOptions.renold, "moderate");
const load = choice("load", ["Carga", "Load"], tables.loadOptions, "smooth");
const applicationFactor = solve(
  "application-factor",
  ["f_1", "Factor de aplicación", "Application factor"],
  "",
  { driver, load },
  (duty) => tables.serviceFactor("renold", duty.driver.key, duty.load.key),
  { method },
);
const toothFactor = lookup(
  "tooth-factor",
  ["f_2", "Factor de dientes", "Tooth factor"],
  "",
  tables.toothFactors.renold,
  driverTeeth,
);
export const transmittedPower = restate("transmitted-power", totalPower, "kW");
step("design-power", ["P_s", "Potencia de selección", "Selection power"], "kW", roller.selectionPower, {
  Ks: applicationFactor,
  Kz: toothFactor,
  P: transmittedPower,
});

export const size = drive.choice("size", tables.chainOptions, "40");
export const pitch = drive.step("pitch", "mm");
export const strands = drive.choice("strands", tables.strandOptions.slice(0, 3), "1", ours);
drive.step("strand-factor", "", ours);
drive.step("plate-constant", "", ours);
drive.step("roller-constant", "", ours);
drive.give({ "small-teeth": driverTeeth, "small-speed": outputSpeed }).step("plate-rating", "kW", ours);
drive.step("roller-rating", "kW", ours);
export const rating = drive.step("rating", "kW", { label: ["Capacidad ANSI", "ANSI rating"], ...ours });
export const duty = step(
  "duty",
  ["P_d", "Potencia con el factor de aplicación", "Power with the application factor"],
  "kW",
  roller.designPower,
  { Ks: applicationFactor, P: transmittedPower },
  ours,
);
export const rated = drive.give({ "design-power": duty, power: transmittedPower }).check("carries", {
  as: "ansi-rating",
  label: ["La cadena cumple la capacidad ANSI", "The chain meets the ANSI rating"],
  ...ours,
});
drive.step("least-pitch", "mm", ours);

drive.step("chain-speed", "m/s", { as: "speed", ...ours });
export const pull = drive.step("pull", "N", ours);
drive.step("breaking-load", "N", ours);
drive.step("breaking-safety", "", ours);

export const driverDiameter = drive.step("driver-diameter", "mm");
export const drivenDiameter = drive.step("driven-diameter", "mm");
export const centrePitches = drive.input("centre-pitches", "30", [20, 80], {
  label: ["Distancia entre centros, en pasos", "Centre distance, in pitches"],
});
export const centreDistance = step(
  "centre-distance",
  ["C", "Distancia entre centros", "Centre distance"],
  "mm",
  "k * p",
  { k: centrePitches, p: pitch },
);
export const wrapAngle = drive.give({ "centre-distance": centreDistance }).step("wrap-angle", "deg");
drive.input("least-wrap", "120 deg", [90, 160], { as: "min-wrap-angle" });
export const wraps = drive.check("wrap");

const exactLength = step("length-exact", ["L", "Longitud en pasos", "Length in pitches"], "", roller.lengthInPitches, {
  ...teeth,
  C: centreDistance,
  p: pitch,
});
const requiredLinks = step(
  "links",
  ["L_e", "Eslabones necesarios, en número par", "Links needed, as an even number"],
  "",
  roller.nearestEvenLinks,
  { L: exactLength },
);
export const links = input(
  "links-built",
  ["L_c", "Eslabones de la cadena", "Links in the chain"],
  "120",
  [60, 260],
  counted,
);
check("reaches", ["La cadena es bastante larga", "The chain is long enough"], requiredLinks, links);
step("length", ["l", "Longitud de la cadena", "Length of the chain"], "mm", roller.chainLength, { L: links, p: pitch });
export const tautDistance = step(
  "taut-distance",
  ["C_t", "Distancia con la cadena tensa", "Distance with the chain taut"],
  "mm",
  roller.centreDistance,
  { ...teeth, p: pitch, L: links },
  ours,
);
