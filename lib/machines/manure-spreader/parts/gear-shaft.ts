import { resultantMoment } from "../../../elements/beam-formulas.js";
import { mottEndurance } from "../../../elements/endurance-limit.js";
import { staticDiameter } from "../../../elements/shaft-fatigue.js";
import shaftFatigue from "../../../methods/shaft-fatigue.js";
import { excerptOf } from "../../../sheet/excerpt.js";
import { built, charted, ours, type Check, type Input, type Ref, type Step, type Topic } from "../../../sheet/index.js";
import { of, type Member } from "./gear-pair.js";

export interface ShaftRules {
  readonly staticFactor: Input<"number">;
  readonly fatigueFactor: Input<"number">;
  readonly Kt: Input<"number">;
  readonly Se: Step<"stress">;
  readonly Sy: Ref<"stress">;
}

/** Adds the design factors and the endurance strength that both shafts of a gearbox share. */
export function addShaftRules({ input, step }: Topic, Sy: Ref<"stress">): ShaftRules {
  const Sn = input(
    "endurance",
    ["S_n", "Resistencia a la fatiga", "Endurance strength"],
    "345 MPa",
    [150, 600],
    charted,
  );
  const Cs = input("size-factor", ["C_s", "Factor de tamaño", "Size factor"], "0.82", [0.6, 1], charted);
  const CR = input(
    "reliability-factor",
    ["C_R", "Factor de confiabilidad", "Reliability factor"],
    "0.81",
    [0.7, 1],
    charted,
  );
  return {
    staticFactor: input(
      "static-design-factor",
      ["n_e", "Factor de diseño estático", "Static design factor"],
      "5",
      [1, 8],
    ),
    fatigueFactor: input(
      "fatigue-design-factor",
      ["n_f", "Factor de diseño a fatiga", "Fatigue design factor"],
      "1.4",
      [1, 4],
    ),
    Kt: input(
      "stress-concentration",
      ["K_t", "Concentración de esfuerzos", "Stress concentration"],
      "1.5",
      [1, 3],
      charted,
    ),
    Se: step(
      "corrected-endurance",
      ["S_n'", "Resistencia a la fatiga corregida", "Corrected endurance strength"],
      "MPa",
      mottEndurance,
      { Sn, size: Cs, reliability: CR },
    ),
    Sy,
  };
}

export function addJournal({ input }: Topic, member: Member, millimetres: number): Input<"length"> {
  return input(
    ...of(member, "journal", "d_{#}", "Diámetro en los apoyos", "Journal diameter"),
    `${millimetres} mm`,
    [15, 90],
    built,
  );
}

export interface ShaftLoads {
  /** In the planes of the radial and of the tangential force. */
  readonly moments: readonly [radial: Ref<"torque">, tangential: Ref<"torque">];
  readonly torque: Ref<"torque">;
  readonly journal: Input<"length">;
}

export interface SizedShaft extends ShaftLoads {
  readonly moment: Step<"torque">;
  readonly needed: Step<"length">;
  readonly holds: Check;
}

/** Sizes a gear's shaft against yield and against fatigue, and checks its journal against the larger. */
export function addShaftSize(chapter: Topic, member: Member, rules: ShaftRules, loads: ShaftLoads): SizedShaft {
  const { step, check } = chapter;
  const { Kt, Se, Sy } = rules;
  const {
    moments: [My, Mz],
    torque: T,
  } = loads;
  const M = step(...of(member, "moment", "M_{#}", "Momento resultante", "Resultant moment"), "N mm", resultantMoment, {
    My,
    Mz,
  });
  const ds = step(
    ...of(member, "static-diameter", "d_{e#}", "Diámetro por fluencia", "Diameter against yield"),
    "mm",
    staticDiameter,
    { n: rules.staticFactor, Sy, M, T },
  );
  const [as, [symbol, ...name]] = of(
    member,
    "fatigue-diameter",
    "d_{f#}",
    "Diámetro por fatiga",
    "Diameter against fatigue",
  );
  const df = excerptOf(shaftFatigue, chapter)
    .give({ "design-factor": rules.fatigueFactor, kt: Kt, "alternating-moment": M, "mean-torque": T })
    .give({ limit: Se, "yield-strength": Sy })
    .step("mott-diameter", "mm", { as, symbol, label: name });
  const needed = step(
    ...of(member, "diameter-needed", "d_{#,\\min}", "Diámetro necesario", "Diameter needed"),
    "mm",
    "max(ds, df)",
    { ds, df },
    ours,
  );
  const [id, [, ...label]] = of(member, "shaft-holds", "", "El eje es bastante grueso", "The shaft is thick enough");
  return { ...loads, moment: M, needed, holds: check(id, label, needed, loads.journal) };
}
