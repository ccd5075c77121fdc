import { enduranceLimit, fairesEndurance } from "../../../elements/endurance-limit.js";
import { diameterForModulus, roundModulus } from "../../../elements/section.js";
import * as faires from "../../../elements/shaft-faires.js";
import { notchBendingStress, notchTorsionStress, sizeShaft } from "../../../elements/shaft-fatigue.js";
import shaftFatigue from "../../../methods/shaft-fatigue.js";
import { excerptOf } from "../../../sheet/excerpt.js";
import { ours, type Check, type Ref, type Step, type Topic } from "../../../sheet/index.js";

// A rotating shaft under reversed bending and steady torque: Faires's sizing, and today's method beside it.

export interface ShaftSteel {
  readonly Sut: Ref<"stress">;
  readonly Sy: Ref<"stress">;
  readonly size: Ref<"number">;
  readonly surface: Ref<"number">;
}

export interface ShaftDuty extends ShaftSteel {
  readonly moment: Ref<"torque">;
  readonly torque: Ref<"torque">;
  readonly Kf: Ref<"number">;
  /** Only the modern method puts a concentration on the steady torque. */
  readonly Kfs: Ref<"number">;
  readonly designFactor: Ref<"number">;
  /** As built, at the critical section. */
  readonly diameter: Ref<"length">;
  /** Adds `shear-yield`, 0.6 Sy, as chapters 4 and 5 do. Chapter 3 takes half the yield, and needs no step. */
  readonly withShearYield?: boolean;
  /** The id of the unrounded diameter, where `required-diameter` is a rounded one. */
  readonly diameterId?: string;
}

export interface FairesShaft {
  readonly duty: ShaftDuty;
  readonly Se: Step<"stress">;
  readonly Ses: Step<"stress">;
  readonly shearTerm: Step<"torque">;
  readonly requiredDiameter: Step<"length">;
  readonly safetyFactor: Step<"number">;
  readonly holds: Check;
  readonly modernFactor: Step<"number">;
  readonly modernDiameter: Step<"length">;
  readonly modernStresses: Readonly<Record<"sa" | "sm", Step<"stress">>>;
}

/** Adds `modern-endurance`, `modern-alternating`, `modern-mean`, `modern-factor` and `modern-diameter`. */
function goodmanShaft(
  chapter: Topic,
  duty: ShaftDuty,
): Pick<FairesShaft, "modernFactor" | "modernDiameter" | "modernStresses"> {
  const { step, solve } = chapter;
  const { Sut, Sy, moment, torque, Kf, Kfs, designFactor, diameter: d } = duty;
  // No reliability factor, since Faires has none: what differs is then the method alone.
  const limitAt = (tensileStrength: number, diameter: number): number =>
    enduranceLimit({ tensileStrength, diameter, finish: "machined", sizeMethod: "shigley" }).limit;
  const Se = solve(
    "modern-endurance",
    ["S_e^{*}", "Límite de fatiga según Marin", "Endurance limit by Marin"],
    "kgf/cm^2",
    { Sut, d },
    (given) => limitAt(given.Sut, given.d),
    { ...ours, method: "endurance-limit", equation: String.raw`#= = k_a(#Sut)\,k_b(#d)\,0.5\,#Sut` },
  );
  const sa = step(
    "modern-alternating",
    ["\\sigma_a'", "Esfuerzo alternante de von Mises", "Alternating von Mises stress"],
    "kgf/cm^2",
    notchBendingStress,
    { Kf, M: moment, d },
    ours,
  );
  const sm = step(
    "modern-mean",
    ["\\sigma_m'", "Esfuerzo medio de von Mises", "Mean von Mises stress"],
    "kgf/cm^2",
    notchTorsionStress,
    { Kfs, T: torque, d },
    ours,
  );
  const section = excerptOf(shaftFatigue, chapter).give({
    "alternating-stress": sa,
    "mean-stress": sm,
    limit: Se,
    "tensile-strength": Sut,
  });
  return {
    modernStresses: { sa, sm },
    modernFactor: section.step("goodman", "", {
      as: "modern-factor",
      symbol: "N_G",
      label: ["Factor de seguridad según Goodman", "Safety factor by Goodman"],
      ...ours,
    }),
    modernDiameter: solve(
      "modern-diameter",
      ["d_G", "Diámetro necesario según Goodman", "Diameter needed by Goodman"],
      "mm",
      { Ma: moment, Tm: torque, Kf, Kfs, Sy, Sut, n: designFactor },
      ({ n, ...section }) => sizeShaft({ ...section, Se: (diameter) => limitAt(section.Sut, diameter) }, n),
      { ...ours, method: "shaft-fatigue", equation: "N_G(#=) = #n" },
    ),
  };
}

/**
 * Adds `endurance-limit`, `shear-endurance-limit`, `shear-term`, `equivalent-bending-term`, `equivalent-shear-term`,
 * `sum-of-squares`, `required-modulus`, `required-diameter`, `section-modulus`, `safety-factor`, the check `fatigue`,
 * and the steps of `goodmanShaft`.
 */
export function fairesShaft(chapter: Topic, duty: ShaftDuty): FairesShaft {
  const { step, check } = chapter;
  const { Sut, Sy, size, surface, moment, torque, Kf, designFactor, diameter, diameterId = "required-diameter" } = duty;
  const Se = step("endurance-limit", ["S_n", "Límite de fatiga", "Endurance limit"], "kgf/cm^2", fairesEndurance, {
    Sut,
    size,
    surface,
  });
  const Ses = step(
    "shear-endurance-limit",
    ["S_{ns}", "Límite de fatiga al corte", "Endurance limit in shear"],
    "kgf/cm^2",
    "0.5 * Se",
    { Se },
  );
  const strengths = duty.withShearYield
    ? {
        Se: Ses,
        Sy: step("shear-yield", ["S_{ys}", "Fluencia al corte", "Yield strength in shear"], "kgf/cm^2", "0.6 * Sy", {
          Sy,
        }),
      }
    : { Se, Sy };
  const shearTerm = step(
    "shear-term",
    ["M_s", "Torsión, referida al módulo de flexión", "Torque, referred to the bending modulus"],
    "kgf cm",
    "T / 2",
    { T: torque },
  );
  const Me = step(
    "equivalent-bending-term",
    ["M_e", "Flexión equivalente", "Equivalent bending"],
    "kgf cm",
    faires.reversedEquivalent,
    { Kf, M: moment },
  );
  const Te = step(
    "equivalent-shear-term",
    ["M_{es}", "Torsión equivalente", "Equivalent torsion"],
    "kgf cm",
    faires.steadyEquivalent,
    { ...strengths, M: shearTerm },
  );
  const Q = step("sum-of-squares", ["Q", "Suma de cuadrados", "Sum of squares"], "cm^6", faires.modulusSquared, {
    Me,
    Se,
    Te,
    Ses,
  });
  const W = step(
    "required-modulus",
    ["W_r", "Módulo resistente necesario", "Section modulus needed"],
    "cm^3",
    faires.fairesModulus,
    { n: designFactor, Q },
  );
  const requiredDiameter = step(
    diameterId,
    ["d_r", "Diámetro necesario", "Diameter needed"],
    "mm",
    diameterForModulus,
    { Z: W },
  );
  const built = step(
    "section-modulus",
    ["W", "Módulo resistente del eje", "Section modulus of the shaft"],
    "cm^3",
    roundModulus,
    { d: diameter },
    ours,
  );
  const safetyFactor = step(
    "safety-factor",
    ["N_F", "Factor de seguridad según Faires", "Safety factor by Faires"],
    "",
    "W / sqrt(Q)",
    { W: built, Q },
    ours,
  );
  const holds = check(
    "fatigue",
    ["El eje resiste la fatiga", "The shaft withstands fatigue"],
    designFactor,
    safetyFactor,
  );
  return { duty, Se, Ses, shearTerm, requiredDiameter, safetyFactor, holds, ...goodmanShaft(chapter, duty) };
}

/** Adds `nominal-stress`: the static von Mises stress with no notch, to set beside a finite-element result. */
export function nominalStress({ step }: Topic, { moment, torque, diameter }: ShaftDuty): Step<"stress"> {
  return step(
    "nominal-stress",
    ["\\sigma'", "Esfuerzo nominal de von Mises, a mano", "Nominal von Mises stress, by hand"],
    "kgf/cm^2",
    "32 * sqrt(M^2 + 0.75 * T^2) / (pi * d^3)",
    { M: moment, T: torque, d: diameter },
    ours,
  );
}

/** Adds `ultimate-strength` and `yield-strength`, starting as AISI 1045 as rolled. */
export function rolledSteel({ input }: Topic): Pick<ShaftSteel, "Sut" | "Sy"> {
  return {
    Sut: input("ultimate-strength", ["S_u", "Resistencia última", "Tensile strength"], "6749 kgf/cm^2", [4000, 14000]),
    Sy: input("yield-strength", ["S_y", "Límite de fluencia", "Yield strength"], "4148 kgf/cm^2", [2000, 12000]),
  };
}
