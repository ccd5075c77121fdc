import printed from "../../../data/axial-thresher/printed/belts.json" with { type: "json" };
import { vBeltSections } from "../../elements/catalogues/v-belts.js";
import { approximateWrapAngle } from "../../elements/open-drive.js";
import { rimSpeed } from "../../elements/power.js";
import { rowsOfSection } from "../../elements/v-belt-tables.js";
import vBeltsMethod from "../../methods/v-belt.js";
import { excerptOf } from "../../sheet/excerpt.js";
import {
  built,
  charted,
  formula,
  ours,
  topic,
  use,
  whole,
  type Check,
  type Input,
  type Label,
  type Name,
  type Ref,
} from "../../sheet/index.js";
import { toUnit } from "../../units/index.js";
import { threshingPower } from "./cylinder-power-threshing.js";
import {
  enginePulleyDiameter,
  engineSpeed,
  powerA,
  pulleyADiameter,
  pulleyGDiameter,
  speed,
} from "./through-shaft-pulls.js";

export const chapter = topic("belts", ["Correas", "Belts"], { section: "5-4", colour: "orange", printed });
const { input, step, restate, constant, check } = chapter;

// The thesis divides metric horsepower by the catalogue's hp without converting.
const unconvertedCount = formula(
  "N = Pd / Ha",
  { N: "number", Pd: "power", Ha: "power" },
  { fit: { Pd: "CV", Ha: "hp" } },
);

const serviceFactor = input("service-factor", ["K_s", "Factor de servicio", "Service factor"], "1.2", [1, 2], charted);
const engineSmallPulley = restate("engine-small-pulley", enginePulleyDiameter, "mm", [
  "d_m",
  "Polea menor, en la fórmula",
  "Smaller pulley, in the formula",
]);
const engineLargePulley = restate("engine-large-pulley", pulleyADiameter, "mm", [
  "d_A",
  "Polea mayor, en la fórmula",
  "Larger pulley, in the formula",
]);
export const cylinderSmallPulley = restate("cylinder-small-pulley", pulleyGDiameter, "mm", [
  "d_G",
  "Polea G, en la fórmula",
  "Pulley G, in the formula",
]);
export const cylinderLargePulley = input(
  "cylinder-large-pulley",
  ["d_I", "Polea del eje intermedio", "Pulley of the countershaft"],
  "500 mm",
  [250, 800],
  built,
);

interface DriveData extends Readonly<Record<"small" | "large", Ref<"length">>> {
  readonly of: Label;
  readonly section: "C" | "D";
  readonly power: Ref<"power">;
  readonly speed: Ref<"angularSpeed">;
  readonly centres: `${number} mm`;
  readonly belt: `${number} in`;
  readonly lengthFactor: `${number}`;
  readonly ratings: readonly [basic: `${number} hp`, forRatio: `${number} hp`];
  readonly count: `${number}`;
}

export interface BeltDrive
  extends
    Pick<DriveData, "small" | "large" | "section">,
    Readonly<Record<"length" | "belt" | "fittingCentres", Ref<"length">>> {
  readonly centres: Input<"length">;
  readonly needed: Ref<"number">;
  readonly count: Ref<"number">;
  readonly fits: Check;
  readonly enough: Check;
}

function beltDrive(id: "engine" | "cylinder", data: DriveData): BeltDrive {
  const { small, large, section } = data;
  const label = (es: string, en: string): Label => [`${es} (${data.of[0]})`, `${en} (${data.of[1]})`];
  const name = (symbol: string, es: string, en: string): Name => [symbol, ...label(es, en)];

  const centres = input(
    `${id}-centre-distance`,
    name("C", "Distancia entre centros", "Centre distance"),
    data.centres,
    [500, 1800],
  );
  const [d, D] = [restate(`${id}-small-pulley-in`, small, "in"), restate(`${id}-large-pulley-in`, large, "in")];
  const wheels = { d, D, C: restate(`${id}-centre-distance-in`, centres, "in") };
  const drive = excerptOf(vBeltsMethod, chapter, { prefix: id, of: data.of }).give({
    power: data.power,
    "service-factor": serviceFactor,
    driver: d,
    driven: D,
    "trial-centres": wheels.C,
  });
  const length = drive.step("trial-length", "in", { as: "length", symbol: "L" });
  const belt = input(
    `${id}-belt-length`,
    name("L_p", "Largo primitivo elegido", "Pitch length chosen"),
    data.belt,
    [70, 240],
    built,
  );
  restate(`${id}-belt-length-mm`, belt, "mm");
  const fits = check(`${id}-belt-fits`, label("La correa alcanza", "The belt is long enough"), length, belt);
  const fittingCentres = drive.give({ length: belt }).step("centres", "mm", {
    as: "fitting-centres",
    symbol: "C_p",
    label: ["Distancia a la que ajusta", "Distance at which it fits"],
    ...ours,
  });
  const wrap = step(
    `${id}-wrap`,
    name("\\theta", "Arco de contacto", "Arc of contact"),
    "deg",
    approximateWrapAngle,
    wheels,
  );

  const Pd = drive.step("design-power", "CV", { symbol: "N_d" });
  drive.give({ wrap }).step("wrap-factor", "", { symbol: "K_\\theta" });
  const K2 = input(
    `${id}-length-factor`,
    name("K_L", "Factor de largo", "Length factor"),
    data.lengthFactor,
    [0.7, 1.2],
    charted,
  );
  const basic = input(
    `${id}-basic-rating`,
    name("H_0", "Potencia básica por correa", "Basic rating of one belt"),
    data.ratings[0],
    [1, 35],
    charted,
  );
  const added = input(
    `${id}-ratio-rating`,
    name("\\Delta H", "Adicional por la relación", "Addition for the ratio"),
    data.ratings[1],
    [0, 12],
    charted,
  );
  const H = step(`${id}-belt-rating`, name("H", "Potencia por correa", "Rating of one belt"), "hp", "a + b", {
    a: basic,
    b: added,
  });
  const Ha = drive.give({ rating: H, "length-factor": K2 }).step("allowable-power", "hp", {
    as: "corrected-rating",
    label: ["Potencia corregida por correa", "Corrected rating of one belt"],
  });
  const needed = step(
    `${id}-belt-count`,
    name("z_r", "Correas necesarias", "Belts needed"),
    "",
    "Pd / Ha",
    { Pd, Ha },
    id === "cylinder" ? { thesis: use(unconvertedCount, { Pd, Ha }) } : {},
  );
  const count = input(
    `${id}-belt-count-built`,
    name("z", `Correas de sección ${section}`, `Belts of section ${section}`),
    data.count,
    [1, 16],
    whole,
  );
  const enough = check(`${id}-enough-belts`, label("Las correas bastan", "There are enough belts"), needed, count);

  step(
    `${id}-belt-speed`,
    name("v", "Velocidad de la correa", "Belt speed"),
    "m/s",
    rimSpeed,
    { omega: data.speed, d: small },
    ours,
  );
  const [{ leastPulley }] = rowsOfSection(vBeltSections, section);
  const least = constant(
    `${id}-least-pulley`,
    ["d_{\\min}", `Polea mínima de la sección ${section}`, `Least pulley for section ${section}`],
    `${Math.round(toUnit(leastPulley, "mm"))} mm`,
    ours,
  );
  check(
    `${id}-pulley-is-large-enough`,
    label("La polea menor admite la sección", "The small pulley suits the section"),
    least,
    small,
    ours,
  );
  return { small, large, section, centres, length, belt, fittingCentres, needed, count, fits, enough };
}

export const engineDrive = beltDrive("engine", {
  of: ["transmisión del motor", "engine drive"],
  section: "D",
  small: engineSmallPulley,
  large: engineLargePulley,
  power: powerA,
  speed: engineSpeed,
  centres: "742 mm",
  belt: "87.9 in",
  lengthFactor: "0.9",
  ratings: ["10.7 hp", "7.74 hp"],
  count: "7",
});
export const cylinderDrive = beltDrive("cylinder", {
  of: ["transmisión del cilindro", "cylinder drive"],
  section: "C",
  small: cylinderSmallPulley,
  large: cylinderLargePulley,
  power: threshingPower,
  speed,
  centres: "1280 mm",
  belt: "130.9 in",
  lengthFactor: "0.98",
  ratings: ["5.37 hp", "1.31 hp"],
  count: "4",
});
