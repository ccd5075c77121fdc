import * as tables from "../../../elements/catalogues/roller-chains.js";
import { lubricationFor, lubricationLimit, ratingOf } from "../../../elements/chain-drive.js";
import { rimSpeed, speedRatio } from "../../../elements/power.js";
import * as roller from "../../../elements/roller-chain.js";
import rollerChains from "../../../methods/roller-chain.js";
import { excerptOf } from "../../../sheet/excerpt.js";
import {
  option,
  ours,
  tableLine,
  use,
  whole,
  type Check,
  type Choice,
  type Input,
  type Ref,
  type Step,
  type Topic,
} from "../../../sheet/index.js";
import { refuse } from "../../../units/index.js";

// A single-strand roller chain, by Alva's guide, with the ANSI rating in place of its lost chart.

const method = "roller-chain";
const chainOptions = tables.chainOptions.filter(({ manualLimit }) => manualLimit !== undefined);
export const lubrications = [
  option("manual", "Manual", "Manual"),
  option("drip", "Por goteo", "Drip"),
  option("splash", "Por salpicadura", "Splash"),
];
type Lubrication = (typeof lubrications)[number]["key"];

export interface ChainDuty {
  readonly power: Ref<"power">;
  readonly teeth: { readonly N1: Input<"number">; readonly N2: Input<"number"> };
  readonly driverSpeed: Ref<"angularSpeed">;
  readonly wantedSpeed: Ref<"angularSpeed">;
  readonly deliveredSpeed: Ref<"angularSpeed">;
  /** Where the thesis finds the chain's speed from the driver's diameter and the driven shaft's speed. */
  readonly mispairsSpeed?: boolean;
  /** As the thesis adopts them. */
  readonly adopted: {
    readonly chain: string;
    readonly lubrication: Lubrication;
    readonly pitches: number;
    readonly links: number;
  };
}

export interface Chain extends ChainDuty {
  readonly size: Choice<(typeof chainOptions)[number]>;
  readonly pitch: Step<"length">;
  readonly driverDiameter: Step<"length">;
  readonly drivenDiameter: Step<"length">;
  readonly centres: Step<"length">;
  readonly designPower: Step<"power">;
  readonly speed: Step<"speed">;
  readonly limits: Readonly<Record<Lubrication, Step<"speed">>>;
  readonly lubrication: Choice;
  readonly speedMatch: Check;
  readonly rated: Check;
  readonly lubricated: Check;
}

function addLubrication(
  chapter: Topic,
  size: Chain["size"],
  speed: Ref<"speed">,
  adopted: Lubrication,
): Pick<Chain, "limits" | "lubrication" | "lubricated"> {
  const { choice, property, pick, solve, check } = chapter;
  const limitOf = (kind: Lubrication, symbol: string, es: string): Step<"speed"> =>
    property(
      `${kind}-limit`,
      [symbol, `Límite con lubricación ${es}`, `Limit with ${kind} lubrication`],
      "ft/min",
      size,
      (chain) => lubricationLimit(chain, kind),
    );
  const limits = {
    manual: limitOf("manual", "v_m", "manual"),
    drip: limitOf("drip", "v_g", "por goteo"),
    splash: limitOf("splash", "v_s", "por salpicadura"),
  };
  solve(
    "lubrication-class-limit",
    ["v_L^{*}", "Límite de la lubricación más sencilla que sirve", "Limit of the simplest lubrication that serves"],
    "ft/min",
    { chain: size, v: speed },
    ({ chain, v }) => {
      const kind = lubricationFor(chain, v);
      return kind === "forced"
        ? refuse(
            "A esa velocidad la cadena pide aceite a presión; use un paso o una catalina menor.",
            "At that speed the chain needs pumped oil; use a smaller pitch or sprocket.",
          )
        : lubricationLimit(chain, kind);
    },
    { method, equation: String.raw`#= = \min\{\, v_L : v_L \ge #v \,\}` },
  );
  const lubrication = choice("lubrication", ["Lubricación", "Lubrication"], lubrications, adopted);
  const limit = pick(
    "lubrication-limit",
    ["v_L", "Límite de la lubricación adoptada", "Limit of the lubrication adopted"],
    "ft/min",
    lubrication,
    limits,
    tableLine,
  );
  return {
    limits,
    lubrication,
    lubricated: check("lubricated", ["La lubricación basta", "The lubrication suffices"], speed, limit),
  };
}

export function addChain(chapter: Topic, duty: ChainDuty): Chain {
  const { input, choice, step, restate, property, lookup, solve, check } = chapter;
  const { teeth, driverSpeed, wantedSpeed, adopted } = duty;

  const ratio = step("ratio", ["i", "Relación necesaria", "Ratio needed"], "", speedRatio, {
    n1: driverSpeed,
    n2: wantedSpeed,
  });
  step(
    "driven-teeth",
    ["Z_2^{*}", "Dientes necesarios en la conducida", "Teeth needed on the driven sprocket"],
    "",
    roller.drivenTeeth,
    { i: ratio, N1: teeth.N1 },
  );
  step("actual-ratio", ["i_r", "Relación de las catalinas", "Ratio of the sprockets"], "", roller.chainRatio, teeth);
  const deviation = step(
    "speed-deviation",
    ["\\delta", "Desvío de la velocidad", "Deviation of the speed"],
    "%",
    "abs(n / wanted - 1)",
    { n: duty.deliveredSpeed, wanted: wantedSpeed },
    ours,
  );
  const tolerance = input(
    "speed-tolerance",
    ["\\delta_{\\max}", "Desvío admitido", "Deviation allowed"],
    "5 %",
    [1, 20],
    ours,
  );
  const speedMatch = check(
    "speed-match",
    ["Las catalinas dan la velocidad pedida", "The sprockets give the speed wanted"],
    deviation,
    tolerance,
    ours,
  );

  const driver = choice("driver", ["Fuente de potencia", "Source of power"], tables.driverOptions.alva, "C");
  const load = choice("load", ["Carga", "Load"], tables.loadOptions, "heavy");
  const Ks = solve(
    "service-factor",
    ["F_s", "Factor de servicio", "Service factor"],
    "",
    { driver, load },
    (service) => tables.serviceFactor("alva", service.driver.key, service.load.key),
    { method },
  );
  const Pd = step("design-power", ["P_d", "Potencia de diseño", "Design power"], "hp", roller.designPower, {
    Ks,
    P: duty.power,
  });
  const drive = excerptOf(rollerChains, chapter).give({ "driver-teeth": teeth.N1, "driven-teeth": teeth.N2 });
  const fewest = drive.step("small-teeth", "", { symbol: "Z", ...tableLine });
  const Kz = lookup("tooth-factor", ["K_z", "Factor de dientes", "Tooth factor"], "", tables.toothFactors.alva, fewest);
  step("equivalent-power", ["P_e", "Potencia equivalente", "Equivalent power"], "hp", roller.equivalentPower, {
    Kz,
    Pd,
  });

  const size = drive.choice("size", chainOptions, adopted.chain);
  property("chain-number", ["N_c", "Número ANSI", "ANSI number"], "", size, ({ number }) => Number(number));
  const p = drive.step("pitch", "in");
  const rating = solve(
    "rating",
    ["H_a", "Capacidad ANSI", "ANSI rating"],
    "hp",
    { size, driverTeeth: teeth.N1, drivenTeeth: teeth.N2, driverSpeed },
    (drive, notes) => ratingOf(drive.size, drive, notes),
    { ...ours, method, equation: String.raw`#= = \min(H_1, H_2)` },
  );
  const rated = drive.give({ "design-power": Pd, rating }).check("carries", {
    as: "ansi-rating",
    label: ["La cadena cumple la capacidad ANSI", "The chain meets the ANSI rating"],
    ...ours,
  });

  const driverDiameter = drive.step("driver-diameter", "in");
  const drivenDiameter = drive.step("driven-diameter", "in");
  const speed = step(
    "chain-speed",
    ["v", "Velocidad de la cadena", "Chain speed"],
    "ft/min",
    rimSpeed,
    { d: driverDiameter, omega: driverSpeed },
    duty.mispairsSpeed ? { thesis: use(rimSpeed, { d: driverDiameter, omega: wantedSpeed }) } : {},
  );
  restate("chain-speed-si", speed, "m/s");
  const oiling = addLubrication(chapter, size, speed, adopted.lubrication);

  const Cp = drive.input("centre-pitches", `${adopted.pitches}`, [12, 60], { as: "trial-centres" });
  const needed = step("links", ["L_p^{*}", "Eslabones necesarios", "Links needed"], "", roller.estimatedLinks, {
    Cp,
    ...teeth,
  });
  const links = input(
    "links-built",
    ["L_p", "Eslabones de la cadena", "Links in the chain"],
    `${adopted.links}`,
    [40, 190],
    whole,
  );
  check("reaches", ["La cadena es bastante larga", "The chain is long enough"], needed, links);
  const centres = drive.give({ links }).step("centre-distance", "in", { as: "centres" });
  restate("centres-cm", centres, "cm");
  return {
    ...duty,
    ...oiling,
    size,
    pitch: p,
    driverDiameter,
    drivenDiameter,
    centres,
    designPower: Pd,
    speed,
    speedMatch,
    rated,
  };
}
