import {
  arcFactor,
  guideBelts,
  guideRating,
  ratioIncrement,
  stockPulleys,
} from "../../../elements/catalogues/v-belt-guide.js";
import * as open from "../../../elements/open-drive.js";
import { diameterRatio } from "../../../elements/power.js";
import { rowsOfSection } from "../../../elements/v-belt-tables.js";
import * as vBelt from "../../../elements/v-belt.js";
import vBeltsMethod from "../../../methods/v-belt.js";
import { excerptOf } from "../../../sheet/excerpt.js";
import type { Check, Choice, Input, Ref, Step, Topic } from "../../../sheet/index.js";
import { formula, option, ours, solverWorking, tableLine, use, whole } from "../../../sheet/index.js";
import { fromUnit } from "../../../units/index.js";
import { shaftSpeed } from "../gearing.js";

// A drive of section B belts off the main shaft, by the maker's guide that the thesis follows.

const section = "B";
const method = "v-belt";
const beltOptions = rowsOfSection(guideBelts, section).map((belt) => option(belt.name, belt.name, belt.name, belt));
const pulleyRows = rowsOfSection(stockPulleys, section).map(({ diameter }) => diameter);
const ratioOverRating = formula("N = ceil(i / Ha)", { N: "number", i: "number", Ha: "power" }, { fit: { Ha: "hp" } });

export interface BeltDuty {
  readonly power: Ref<"power">;
  /** The large diameter over the small one that the wanted speed calls for. */
  readonly ratio: Ref<"number">;
  readonly small: Input<"length">;
  readonly large: Input<"length">;
  readonly speedsUp: Ref<"angularSpeed"> | false;
  readonly trialCentres: `${number} cm`;
  readonly belt: string;
}

export interface Belt extends BeltDuty {
  readonly size: Choice;
  readonly centres: Step<"length">;
  readonly designPower: Step<"power">;
  readonly rating: Step<"power">;
  readonly belts: Input<"number">;
  readonly speedMatch: Check;
  readonly carries: Check;
}

/** The four cells that the thesis reads round its pulley, at the speeds on either side of the main shaft's. */
function addTableCells({ solve }: Topic, small: Ref<"length">): void {
  for (const rpm of [400, 600])
    for (const [side, es, en] of [
      ["low", "inferior", "below"],
      ["high", "superior", "above"],
    ] as const)
      solve(
        `table-rating-${rpm}-${side}`,
        [
          `H_{${rpm}}^{${side === "low" ? "-" : "+"}}`,
          `Tabla a ${rpm} rpm, polea ${es}`,
          `Table at ${rpm} rpm, pulley ${en}`,
        ],
        "hp",
        { small },
        ({ small: d }) => {
          const row = side === "low" ? pulleyRows.findLast((each) => each <= d) : pulleyRows.find((each) => each >= d);
          return guideRating({ section, diameter: row ?? d, speed: fromUnit(rpm, "rpm") });
        },
        tableLine,
      );
}

/** `speedsUp` is the small pulley's speed where that pulley is the driven one. */
export function addBelt(chapter: Topic, duty: BeltDuty): Belt {
  const { input, choice, step, restate, property, lookup, solve, check } = chapter;
  const { small, large, speedsUp } = duty;
  const pulleys = { D: large, d: small };

  const drive = excerptOf(vBeltsMethod, chapter).give({ power: duty.power, driver: small, driven: large });
  drive.input("service-factor", "1.3", [1, 1.8], { symbol: "F_s" });
  const Pd = drive.step("design-power", "hp");
  const actual = step("actual-ratio", ["i_r", "Relación de las poleas", "Ratio of the pulleys"], "", diameterRatio, {
    d1: small,
    d2: large,
  });
  const error = step("ratio-error", ["e", "Error de la relación", "Error of the ratio"], "%", "(i - r) / i", {
    i: duty.ratio,
    r: actual,
  });
  const magnitude = step(
    "ratio-error-size",
    ["|e|", "Magnitud del error", "Size of the error"],
    "%",
    "abs(e)",
    { e: error },
    tableLine,
  );
  const tolerance = input("ratio-tolerance", ["e_{\\max}", "Error admitido", "Error allowed"], "1 %", [0.5, 10]);
  const speedMatch = check(
    "speed-match",
    ["Las poleas dan la velocidad pedida", "The pulleys give the speed wanted"],
    magnitude,
    tolerance,
  );
  restate("large-pulley-cm", large, "cm");
  restate("small-pulley-cm", small, "cm");

  const trial = input(
    "trial-centres",
    ["C_0", "Distancia entre centros, de tanteo", "Trial centre distance"],
    duty.trialCentres,
    [40, 160],
  );
  const trialLength = step(
    "trial-length",
    ["L_0", "Longitud aproximada", "Approximate length"],
    "in",
    open.roughLength,
    { ...pulleys, C: restate("trial-centres-inches", trial, "in") },
  );
  const size = choice("belt", ["Correa", "Belt"], beltOptions, duty.belt);
  const L = property(
    "belt-length",
    ["L", "Longitud primitiva", "Pitch length"],
    "in",
    size,
    (belt) => belt.pitchLength,
  );
  const K2 = property(
    "length-factor",
    ["K_L", "Factor de longitud", "Length factor"],
    "",
    size,
    (belt) => belt.lengthFactor,
  );
  check("reaches", ["La correa es bastante larga", "The belt is long enough"], trialLength, L);
  const centres = drive.give({ length: L }).step("centres", "in");
  restate("centres-cm", centres, "cm");
  const spread = step(
    "arc-parameter",
    ["s", "Diferencia de diámetros sobre la distancia", "Difference of diameters over the distance"],
    "",
    open.diameterSpread,
    { ...pulleys, C: centres },
  );
  const K1 = lookup("arc-factor", ["K_\\theta", "Factor de arco", "Arc factor"], "", arcFactor(), spread);

  addTableCells(chapter, small);
  const n = speedsUp || shaftSpeed;
  const H = solve(
    "basic-rating",
    ["H", "Potencia básica de una correa", "Basic rating of one belt"],
    "hp",
    { diameter: small, speed: n },
    (at, notes) => guideRating({ section, ...at }, notes),
    {
      method,
      equation: "#= = f(#diameter, #speed)",
      thesis: solverWorking({ diameter: small, speed: shaftSpeed }, (at) => guideRating({ section, ...at })),
    },
  );
  const k = lookup(
    "ratio-increment",
    ["k", "Potencia adicional, en hp por 100 rpm", "Added power, in hp for each 100 rpm"],
    "",
    ratioIncrement(section),
    actual,
  );
  const dH = step(
    "added-rating",
    ["\\Delta H", "Potencia adicional por la relación", "Power added for the ratio"],
    "hp",
    vBelt.addedRating,
    { k, n },
    speedsUp ? { thesis: use(vBelt.addedRating, { k, n: shaftSpeed }) } : {},
  );
  const Ha = step(
    "corrected-rating",
    ["H_a", "Potencia corregida de una correa", "Corrected rating of one belt"],
    "hp",
    vBelt.allowablePowerWithAddition,
    { K1, K2, H, dH },
  );
  drive
    .give({ "allowable-power": Ha })
    .step("belts-needed", "", { as: "belt-count", symbol: "N^{*}", thesis: use(ratioOverRating, { i: actual, Ha }) });
  const belts = drive.input("belts", "1", [1, 10], { as: "belt-count-built", ...whole });
  drive.step("capacity", "hp", { symbol: "H_N", ...ours });
  const carries = drive.check("carries");
  return { ...duty, size, centres, designPower: Pd, rating: Ha, belts, speedMatch, carries };
}
