import { strandOptions } from "../../elements/catalogues/roller-chains.js";
import { drivenWheelSpeed } from "../../elements/power.js";
import * as roller from "../../elements/roller-chain.js";
import rollerChains from "../../methods/roller-chain.js";
import { excerptOf } from "../../sheet/excerpt.js";
import { charted, option, ours, whole } from "../../sheet/index.js";
import { fromUnit, text } from "../../units/index.js";
import { cylinderLargePulley, cylinderSmallPulley } from "./belts.js";
import { chain, chapter, drivenTeeth, driverTeeth, pitch } from "./cylinder-chain-sprockets.js";
import { threshingPower } from "./cylinder-power-threshing.js";
import { chainForce, lowestSpeed } from "./cylinder-shaft.js";
import { speed as throughShaftSpeed } from "./through-shaft.js";

export * from "./cylinder-chain-sprockets.js";
const { input, choice, property, pick, step, solve, model, check, checkRange } = chapter;
const teeth = { N1: driverTeeth, N2: drivenTeeth };

step("ratio", ["m_w", "Relación de transmisión", "Speed ratio"], "", roller.chainRatio, teeth);
export const driverSpeed = step(
  "driver-speed",
  ["n_1", "Velocidad de la catalina motriz", "Speed of the driver"],
  "rpm",
  drivenWheelSpeed,
  { n1: throughShaftSpeed, d1: cylinderSmallPulley, d2: cylinderLargePulley },
);
const drive = excerptOf(rollerChains, chapter).give({
  speed: driverSpeed,
  "driver-teeth": driverTeeth,
  "driven-teeth": drivenTeeth,
});
export const drivenSpeed = drive.step("driven-speed", "rpm", {
  label: ["Velocidad que da al cilindro", "Speed that it gives the cylinder"],
});
check(
  "speed-covered",
  ["El eje se calculó para una velocidad no mayor", "The shaft was sized for a speed no higher"],
  lowestSpeed,
  drivenSpeed,
  ours,
);

const serviceFactor = input("service-factor", ["N_{fs}", "Factor de servicio", "Service factor"], "2", [1, 3]);
export const designPower = step(
  "design-power",
  ["H_p", "Potencia de diseño", "Design power"],
  "CV",
  roller.designPower,
  { Ks: serviceFactor, P: threshingPower },
);

const source = choice(
  "rating-source",
  ["Origen de la capacidad", "Source of the rating"],
  [
    option("thesis", "Lecturas de la tesis", "The thesis's readings"),
    option("ansi", "Ecuaciones ANSI", "ANSI equations"),
  ],
  "thesis",
  ours,
);
export const readRating = input(
  "read-rating",
  ["H_0", "Capacidad leída en la tabla", "Rating read from the table"],
  "23 hp",
  [1, 150],
  charted,
);
export const readToothFactor = input(
  "read-tooth-factor",
  ["K_{10}", "Factor de dientes leído", "Tooth factor read"],
  "0.85",
  [0.5, 2.5],
  charted,
);
const ansiRating = solve(
  "ansi-rating",
  ["H_{17}", "Capacidad ANSI de una hilera con 17 dientes", "ANSI rating of one strand on 17 teeth"],
  "hp",
  { chain, n: driverSpeed, p: pitch, N: driverTeeth },
  ({ chain: row, ...duty }, notes) =>
    // Referred to 17 teeth as a table is, so that the tooth factor restores whichever limit governs.
    Math.min(
      roller.linkPlateRating({ ...duty, K: row.plateConstant }, notes),
      roller.rollerRating({ ...duty, K: row.rollerConstant }, notes),
    ) / roller.ratingToothFactor(duty),
  { ...ours, method: "roller-chain", equation: String.raw`#= = \min(H_1, H_2)\,(17/#N)^{1.08}` },
);
const ansiToothFactor = step(
  "ansi-tooth-factor",
  ["K_{17}", "Factor de dientes ANSI", "ANSI tooth factor"],
  "",
  roller.ratingToothFactor,
  { N: driverTeeth },
  ours,
);
export const ansiSingle = step(
  "ansi-single-rating",
  ["H_A", "Capacidad ANSI de una hilera", "ANSI rating of one strand"],
  "hp",
  "K * H",
  { K: ansiToothFactor, H: ansiRating },
  ours,
);

const outdated = text(
  "Las lecturas de la tesis son de una cadena 80 con 21 dientes a 611 rpm; léalas de nuevo o use las ecuaciones ANSI.",
  "The thesis's readings are for a No. 80 chain on 21 teeth at 611 rpm; read them again or use the ANSI equations.",
);
export const readings = model(
  "readings",
  ["Vigencia de las lecturas", "Whether the readings still hold"],
  { source, chain, N: driverTeeth, n: driverSpeed },
  (given, notes) => {
    const same = given.chain.key === "80" && given.N === 21 && Math.abs(given.n / fromUnit(611, "rpm") - 1) < 0.05;
    if (given.source.key === "thesis" && !same) notes.caution(outdated);
    return same;
  },
  ours,
);
const H = pick("table-rating", ["H", "Capacidad de tabla", "Tabulated rating"], "hp", source, {
  thesis: readRating,
  ansi: ansiRating,
});
const K1 = pick("tooth-factor", ["K_1", "Factor de dientes", "Tooth factor"], "", source, {
  thesis: readToothFactor,
  ansi: ansiToothFactor,
});
export const strands = drive.choice("strands", strandOptions, "1");
const K2 = drive.step("strand-factor", "");
export const ratedPower = step(
  "rated-power",
  ["H_r", "Capacidad de la cadena", "Rating of the chain"],
  "hp",
  roller.correctedRating,
  { K1, K2, H },
);
export const carries = drive
  .give({ "design-power": designPower, rating: ratedPower })
  .check("carries", { as: "rating" });

const pull = step(
  "factored-pull",
  ["F_d", "Tiro con el factor de servicio", "Pull with the service factor"],
  "kgf",
  roller.factoredPull,
  { K: serviceFactor, F: chainForce },
);
const breakingLoad = property(
  "breaking-load",
  ["F_u", "Carga mínima de rotura de una hilera", "Least breaking load of one strand"],
  "kgf",
  chain,
  // For No. 80 the thesis quotes its maker's heavy series; the others have the standard's least load.
  (row) => (row.number === "80" ? fromUnit(5787, "kgf") : row.leastBreakingLoad),
);
check("breaking", ["La cadena no se rompe", "The chain does not break"], pull, breakingLoad);

export const centreDistance = input(
  "centre-distance",
  ["C", "Distancia entre centros", "Centre distance"],
  "734.5 mm",
  [400, 1300],
);
const Cp = step("centre-distance-pitches", ["c", "Distancia en pasos", "Distance in pitches"], "", "C / p", {
  C: centreDistance,
  p: pitch,
});
export const links = drive
  .give({ "centre-pitches": Cp })
  .step("length", "", { as: "links", symbol: "L_p", label: ["Eslabones necesarios", "Links needed"] });
step("length", ["L", "Largo necesario", "Length needed"], "mm", roller.chainLength, { L: links, p: pitch });
export const linksBuilt = input(
  "links-built",
  ["L_a", "Eslabones adoptados", "Links adopted"],
  "121",
  [40, 400],
  whole,
);
const takeUp = input(
  "take-up",
  ["\\Delta L", "Eslabones que absorbe un tensor", "Links that a tensioner takes up"],
  "4",
  [1, 12],
  ours,
);
const mostLinks = step(
  "most-links",
  ["L_{\\max}", "Mayor largo que puede tensarse", "Greatest length that can be tightened"],
  "",
  "L + spare",
  { L: links, spare: takeUp },
  ours,
);
export const fits = checkRange(
  "fits",
  ["La cadena adoptada ajusta", "The chain adopted fits"],
  links,
  linksBuilt,
  mostLinks,
  ours,
);
