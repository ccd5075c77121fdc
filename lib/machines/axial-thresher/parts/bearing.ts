import * as rolling from "../../../elements/rolling-bearing.js";
import rollingBearings from "../../../methods/rolling-bearing.js";
import { excerptOf } from "../../../sheet/excerpt.js";
import { built, type Check, type Input, type Label, type Ref, type Step, type Topic } from "../../../sheet/index.js";

// SKF's selection: an equivalent load, times the ratio C/P for the life wanted, against the catalogue's rating.

/**
 * The load on a self-aligning ball bearing that is tilted as far as it may go. Adds `misalignment`,
 * `bearing-radial-load`, `bearing-axial-load`, `bearing-axial-ratio`, `bearing-x`, `bearing-y` and
 * `bearing-equivalent-load`, which it returns.
 */
export function misalignedLoad(chapter: Topic, load: Ref<"force">): Step<"force"> {
  const { input, step } = chapter;
  const alpha = input("misalignment", ["\\alpha", "Desalineación", "Misalignment"], "3 deg", [0, 4]);
  const Fr = step("bearing-radial-load", ["F_r", "Carga radial", "Radial load"], "kgf", "F * cos(alpha)", {
    F: load,
    alpha,
  });
  const Fa = step("bearing-axial-load", ["F_a", "Carga axial", "Axial load"], "kgf", "F * sin(alpha)", {
    F: load,
    alpha,
  });
  const bearing = excerptOf(rollingBearings, chapter).give({ "radial-load": Fr, "axial-load": Fa });
  bearing.step("load-ratio", "", { as: "bearing-axial-ratio", symbol: "r_a" });
  const X = input("bearing-x", ["X", "Factor radial del catálogo", "The catalogue's radial factor"], "1", [0.4, 1]);
  const Y = input("bearing-y", ["Y", "Factor axial del catálogo", "The catalogue's axial factor"], "3.6", [1, 6]);
  return bearing.give({ x: X, y: Y }).step("equivalent-load", "kgf", { as: "bearing-equivalent-load", symbol: "P_e" });
}

export interface BearingService {
  readonly kind: keyof typeof rolling.lifeExponents;
  readonly speed: Ref<"angularSpeed">;
  readonly life: `${number} h`;
}

export interface BearingLife extends Omit<BearingService, "life"> {
  readonly life: Input<"time">;
  readonly ratio: Step<"number">;
}

/** Adds `bearing-life` and `bearing-load-ratio`. The life equation stands in for the table that the thesis reads. */
export function bearingLife({ input, solve }: Topic, { kind, speed, life: hours }: BearingService): BearingLife {
  const life = input("bearing-life", ["L_h", "Vida pedida", "Life wanted"], hours, [500, 30000]);
  const exponent = kind === "ball" ? "1/3" : "3/10";
  const ratio = solve(
    "bearing-load-ratio",
    ["s", "Seguridad de carga, C/P", "Load ratio, C/P"],
    "",
    { omega: speed, t: life },
    (given) => rolling.loadRatio({ L: rolling.lifeInRevolutions(given), p: rolling.lifeExponents[kind] }),
    {
      method: "rolling-bearing",
      equation: String.raw`#= = \left(\frac{#omega\,#t}{10^6\,\text{rev}}\right)^{${exponent}}`,
    },
  );
  return { kind, speed, life, ratio };
}

export interface BearingDuty extends BearingLife {
  /** Starts each id: "bearing", "front" or "rear". */
  readonly id: string;
  /** Which bearing, where a page has two: ["delantero", "front"]. */
  readonly which?: Label;
  readonly load: Ref<"force">;
  /** Of the bearing as built. The thesis quotes only the entries that it chose, so this is an input. */
  readonly rating: `${number} N`;
  /** Also adds `<id>-required-rating-kgf`, where the thesis prints it. */
  readonly inKgf?: boolean;
}

export interface RatedBearing {
  readonly duty: BearingDuty;
  readonly requiredRating: Step<"force">;
  readonly rating: Input<"force">;
  readonly lifeReached: Step<"time">;
  readonly lasts: Check;
}

/** Adds `<id>-required-rating`, `<id>-rating`, `<id>-life-reached` and the check `<id>-lasts`. */
export function ratedBearing({ input, step, restate, solve, check }: Topic, duty: BearingDuty): RatedBearing {
  const { id, which, load: P, ratio: s, speed, kind } = duty;
  const [es, en] = which ? [`rodamiento ${which[0]}`, `${which[1]} bearing`] : ["rodamiento", "bearing"];
  const name = ["C_r", `Capacidad que necesita el ${es}`, `Rating that the ${en} needs`] as const;
  const requiredRating = duty.inKgf
    ? restate(`${id}-required-rating`, step(`${id}-required-rating-kgf`, name, "kgf", "s * P", { s, P }), "N")
    : step(`${id}-required-rating`, name, "N", "s * P", { s, P });
  const rating = input(
    `${id}-rating`,
    ["C", `Capacidad dinámica del ${es}`, `Dynamic rating of the ${en}`],
    duty.rating,
    [5000, kind === "ball" ? 150_000 : 500_000],
    built,
  );
  const lifeReached = solve(
    `${id}-life-reached`,
    ["L_{10}", `Vida nominal del ${es}`, `Rating life of the ${en}`],
    "h",
    { C: rating, P, omega: speed },
    ({ omega, ...loads }) =>
      rolling.lifeInTime({ L: rolling.ratingLife({ ...loads, p: rolling.lifeExponents[kind] }), omega }),
    {
      ours: true,
      method: "rolling-bearing",
      equation: String.raw`#= = \frac{10^6\,\text{rev}}{#omega}\left(\frac{#C}{#P}\right)^{${kind === "ball" ? "3" : "10/3"}}`,
    },
  );
  const lasts = check(
    `${id}-lasts`,
    [`El ${es} alcanza la vida pedida`, `The ${en} reaches the life wanted`],
    requiredRating,
    rating,
  );
  return { duty, requiredRating, rating, lifeReached, lasts };
}
