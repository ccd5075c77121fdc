import * as endurance from "../../elements/endurance-limit.js";
import shaftFatigue from "../../methods/shaft-fatigue.js";
import { excerptOf } from "../../sheet/excerpt.js";
import {
  ours,
  type Check,
  type Choice,
  type Input,
  type Label,
  type Option,
  type Ref,
  type Step,
  type Topic,
} from "../../sheet/index.js";

// The thesis checks four parts by one routine: bending reversed, shear steady, and Goodman's line.

export interface FatigueOptions {
  readonly bending: Ref<"stress">;
  readonly shear: Ref<"stress">;
  readonly Sut: Ref<"stress">;
  readonly Sy: Ref<"stress">;
  readonly finish: Readonly<Record<"a" | "b", Ref<"number">>>;
  readonly diameter: Ref<"length">;
  readonly reliability: Choice<Option & { readonly factor: number }>;
  readonly Kf: Ref<"number">;
  /** The part, with its article: "el eje", "the shaft". */
  readonly part: Label;
  /** Starts the ids of the two stresses, the factor and the check. */
  readonly prefix?: string;
  /** The id under which the thesis retypes the surface factor before using it. */
  readonly retypedSurface?: string;
}

export interface Fatigue {
  readonly sa: Step<"stress">;
  readonly sm: Step<"stress">;
  readonly specimen: Step<"stress">;
  readonly Se: Step<"stress">;
  readonly Sy: Ref<"stress">;
  readonly Sut: Ref<"stress">;
  readonly wanted: Input<"number">;
  readonly factor: Step<"number">;
  readonly lasts: Check;
}

const capital = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

export function addFatigue(chapter: Topic, options: FatigueOptions): Fatigue {
  const { input, step, property, restate, check } = chapter;
  const { bending, shear, Sut, Sy, finish, diameter, Kf, prefix = "", retypedSurface } = options;
  const [es, en] = options.part;
  const sm = step(`${prefix}mean-stress`, ["\\sigma_m", "Esfuerzo medio", "Mean stress"], "MPa", "sqrt(3) * tau", {
    tau: shear,
  });
  const sa = step(
    `${prefix}alternating-stress`,
    ["\\sigma_a", "Esfuerzo alternante", "Alternating stress"],
    "MPa",
    "sigma",
    { sigma: bending },
  );
  const section = excerptOf(shaftFatigue, chapter).give({ "tensile-strength": Sut });
  const specimen = section.step("specimen", "MPa", { as: "specimen-endurance", symbol: "S_e'" });
  const surface = section
    .give({ "surface-coefficient": finish.a, "surface-exponent": finish.b })
    .step("surface-factor", "");
  const size = step("size-factor", ["k_b", "Factor de tamaño", "Size factor"], "", endurance.nortonSizeFactor, {
    d: diameter,
  });
  const reliability = property(
    "reliability-factor",
    ["k_c", "Factor de confiabilidad", "Reliability factor"],
    "",
    options.reliability,
    (level) => level.factor,
  );
  const notch = step("notch-factor", ["k_e", "Factor de entalla", "Notch factor"], "", endurance.notchReduction, {
    Kf,
  });
  const Se = step(
    "endurance-limit",
    ["S_e", "Límite de fatiga de la pieza", "Endurance limit of the part"],
    "MPa",
    endurance.notchedEndurance,
    {
      surface: retypedSurface ? restate(retypedSurface, surface, "") : surface,
      size,
      reliability,
      notch,
      Sp: specimen,
    },
  );
  const factor = section.give({ "alternating-stress": sa, "mean-stress": sm, limit: Se }).step("goodman", "", {
    as: `${prefix}fatigue-factor`,
    symbol: "n_f",
    label: [`Factor a fatiga en ${es}`, `Fatigue factor of ${en}`],
  });
  // The thesis names no least factor for these parts.
  const wanted = input(
    "wanted-factor",
    ["n_d", "Factor de seguridad pedido", "Safety factor wanted"],
    "1.5",
    [1, 4],
    ours,
  );
  return {
    sa,
    sm,
    specimen,
    Se,
    Sy,
    Sut,
    wanted,
    factor,
    lasts: check(
      `${prefix}lasts`,
      [`${capital(es)} resiste la fatiga`, `${capital(en)} withstands fatigue`],
      wanted,
      factor,
    ),
  };
}
