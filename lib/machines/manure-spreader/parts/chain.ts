import { chainOptions, strandOptions } from "../../../elements/catalogues/roller-chains.js";
import * as chains from "../../../elements/roller-chain.js";
import rollerChains from "../../../methods/roller-chain.js";
import { excerptOf, type Excerpt } from "../../../sheet/excerpt.js";
import type { Check, Choice, Input, Name, Ref, Step, Topic } from "../../../sheet/index.js";
import { counted, formula, ours, use, whole } from "../../../sheet/index.js";
import type { StepOptions } from "../../../sheet/topic.js";
import type { Use } from "../../../sheet/working.js";

const teeth = { N1: "number", N2: "number" } as const;

// The thesis's two length formulas take inches for pitches, so they hold only for a pitch of one inch.
const lengthFromInches = formula(
  "L = 2 * C + (N1 + N2) / 2 + (N2 - N1)^2 / (4 * pi^2 * C)",
  { L: "number", C: "length", ...teeth },
  { fit: { C: "in" } },
);
const distanceWithPitchTwice = formula(
  "C = p / 4 * (-A + sqrt(A^2 - 8 * ((N2 - N1) / (2 * pi))^2)) * p",
  { C: "length", p: "length", A: "number", ...teeth },
  { fit: { C: "in", p: "in" } },
);

export interface Sprockets {
  readonly driverTeeth: Input<"number">;
  readonly drivenTeeth: Input<"number">;
}

/** Adds the inputs `driver-teeth` and `driven-teeth`. They come first, as speeds are needed before powers. */
export function addSprockets({ input }: Topic, driver: number, driven: number): Sprockets {
  const count = (id: string, name: Name, value: number): Input<"number"> =>
    input(id, name, `${value}`, [11, 45], whole);
  return {
    driverTeeth: count(
      "driver-teeth",
      ["z_1", "Dientes de la catalina conductora", "Driving sprocket's teeth"],
      driver,
    ),
    drivenTeeth: count("driven-teeth", ["z_2", "Dientes de la catalina conducida", "Driven sprocket's teeth"], driven),
  };
}

export interface ChainOptions extends Sprockets {
  readonly power: Ref<"power">;
  readonly driverSpeed: Ref<"angularSpeed">;
  /** As built: the ANSI number, the layout's centre distance in millimetres, and the links. */
  readonly number: "60" | "80";
  readonly layoutDistance: number;
  readonly links: number;
  /** The speed at which the thesis rates the small sprocket, where that is not the sprocket's own. */
  readonly thesisSpeed?: Ref<"angularSpeed">;
}

interface Rating {
  readonly smallTeeth: Step<"number">;
  readonly smallSpeed: Step<"angularSpeed">;
  readonly strands: Choice<(typeof strandOptions)[number]>;
  readonly strandFactor: Step<"number">;
  readonly designPower: Step<"power">;
  readonly rating: Step<"power">;
  readonly carriesNominal: Check;
  readonly carriesDesign: Check;
}

interface Layout {
  readonly layoutDistance: Input<"length">;
  readonly lengthInPitches: Step<"number">;
  readonly links: Input<"number">;
  readonly centreDistance: Step<"length">;
  readonly reaches: Check;
}

type Size = Choice<(typeof chainOptions)[number]>;

export interface Chain extends Sprockets, Rating, Layout, Pick<ChainOptions, "power" | "driverSpeed"> {
  readonly drive: Excerpt;
  readonly size: Size;
  readonly pitch: Step<"length">;
}

function addRating({ check }: Topic, drive: Excerpt, options: ChainOptions, p: Ref<"length">): Rating {
  const { power, thesisSpeed } = options;
  drive.input("design-factor", "1.5", [1, 2.5], { symbol: "K_d" });
  drive.input("service-factor", "1.2", [1, 2]);
  const designPower = drive.step("design-power", "hp", { symbol: "H_d", ...ours });
  const N = drive.step("small-teeth", "", { symbol: "z" });
  const n = drive.step("small-speed", "rpm", { symbol: "n_z" });
  const limit = (id: string, constant: string, rated: typeof chains.rollerRating, as: string): Step<"power"> => {
    const K = drive.step(constant, "");
    return drive.step(id, "hp", { as, thesis: thesisSpeed && use(rated, { K, N, n: thesisSpeed, p }) });
  };
  limit("plate-rating", "plate-constant", chains.linkPlateRating, "link-plate-rating");
  limit("roller-rating", "roller-constant", chains.rollerRating, "roller-rating");
  const strands = drive.choice("strands", strandOptions, "1");
  const K2 = drive.step("strand-factor", "");
  const rating = drive.step("rating", "hp");
  return {
    smallTeeth: N,
    smallSpeed: n,
    strands,
    strandFactor: K2,
    designPower,
    rating,
    carriesNominal: check(
      "carries-nominal",
      ["La cadena transmite la potencia nominal", "The chain carries the nominal power"],
      power,
      rating,
    ),
    carriesDesign: drive.check("carries", {
      as: "carries-design",
      label: ["La cadena transmite la potencia de diseño", "The chain carries the design power"],
    }),
  };
}

function addLayout(chapter: Topic, options: ChainOptions, p: Ref<"length">): Layout {
  const { input, step, restate, check } = chapter;
  const { driverTeeth: N1, drivenTeeth: N2 } = options;
  const inchPitch = options.number === "80";
  const corrects = (thesis: Use): StepOptions => (inchPitch ? {} : { thesis });
  const layoutDistance = input(
    "layout-distance",
    ["C_0", "Distancia entre centros del plano", "Centre distance in the layout"],
    `${options.layoutDistance} mm`,
    [100, 1500],
  );
  const C = restate("layout-distance-in", layoutDistance, "in");
  const lengthInPitches = step(
    "length-pitches",
    ["L_0", "Longitud necesaria, en pasos", "Length needed, in pitches"],
    "",
    chains.lengthInPitches,
    { N1, N2, C, p },
    corrects(use(lengthFromInches, { C, N1, N2 })),
  );
  const links = input("links", ["L", "Eslabones", "Links"], `${options.links}`, [20, 200], counted);
  const A = step("a-term", ["A", "Término auxiliar", "Auxiliary term"], "", chains.lengthTerm, { N1, N2, L: links });
  const inInches = step(
    "centre-distance-in",
    ["C", "Distancia entre centros con esos eslabones", "Centre distance with those links"],
    "in",
    chains.centreDistanceFromTerm,
    { p, A, N1, N2 },
    corrects(use(distanceWithPitchTwice, { p, A, N1, N2 })),
  );
  const reaches = check(
    "reaches",
    ["La cadena alcanza la distancia del plano", "The chain spans the layout distance"],
    lengthInPitches,
    links,
  );
  return {
    layoutDistance,
    lengthInPitches,
    links,
    centreDistance: restate("centre-distance", inInches, "mm"),
    reaches,
  };
}

/**
 * Adds a roller chain by Shigley's method. A page shows:
 * - inputs `chain strands design-factor service-factor layout-distance links`;
 * - steps `design-power small-teeth small-speed link-plate-rating roller-rating rating length-pitches a-term
 *   centre-distance-in`;
 * - checks `carries-nominal carries-design reaches`.
 */
export function addChain(chapter: Topic, options: ChainOptions): Chain {
  const { power, driverSpeed, driverTeeth, drivenTeeth } = options;
  const drive = excerptOf(rollerChains, chapter).give({
    power,
    speed: driverSpeed,
    "driver-teeth": driverTeeth,
    "driven-teeth": drivenTeeth,
  });
  const size = drive.choice("size", chainOptions, options.number, { as: "chain" });
  const pitch = drive.step("pitch", "in");
  const [rating, layout] = [addRating(chapter, drive, options, pitch), addLayout(chapter, options, pitch)];
  return { power, driverSpeed, driverTeeth, drivenTeeth, drive, size, pitch, ...rating, ...layout };
}

/** Adds the pull of the tight side, which the thesis leaves out of its shafts and bearings. */
export function addChainPull({ drive }: Chain): Step<"force"> {
  drive.step("chain-speed", "m/s", ours);
  return drive.step("pull", "N", { symbol: "F_c", ...ours });
}
