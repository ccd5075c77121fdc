import { shearYieldBy } from "../../../elements/combined-stress.js";
import keys from "../../../methods/key.js";
import { excerptOf } from "../../../sheet/excerpt.js";
import {
  built,
  ours,
  type Check,
  type Input,
  type Label,
  type Name,
  type Ref,
  type Step,
  type Topic,
} from "../../../sheet/index.js";
import { inputOrLink, type Given } from "./given.js";

export interface KeyOptions {
  /** Starts every id: "key-1" gives "key-1-width", "key-1-force" and the check "key-1-holds". */
  readonly id: string;
  /** What the key drives, such as ["catalina 1", "sprocket 1"]. */
  readonly hub: Label;
  readonly torque: Ref<"torque">;
  /** In millimetres, or the shaft's own diameter. */
  readonly shaft: Given<"length">;
  /** The side of the square section and the length, as built, in millimetres. */
  readonly side: number;
  readonly length: number;
  /** Set where the thesis adopts no length. */
  readonly lengthIsOurs?: boolean;
  readonly yieldStrength: Ref<"stress">;
  readonly designFactor: Ref<"number">;
}

export interface Key {
  readonly hub: Label;
  readonly torque: Ref<"torque">;
  readonly shaft: Ref<"length">;
  readonly width: Input<"length">;
  readonly height: Step<"length">;
  readonly force: Step<"force">;
  readonly shearLength: Step<"length">;
  readonly crushingLength: Step<"length">;
  readonly neededLength: Step<"length">;
  readonly length: Input<"length">;
  readonly holds: Check;
}

/**
 * Adds a square key by Shigley's method. A page shows the inputs `-shaft-diameter` (unless linked), `-width` and
 * `-length`, the steps `-force`, `-shear-strength`, `-length-shear`, `-length-crushing` and `-length-needed`, and
 * the check `-holds`.
 */
export function addKey(chapter: Topic, options: KeyOptions): Key {
  const { id, hub, torque, yieldStrength: Sy, designFactor: n, lengthIsOurs = false } = options;
  const { input, step, restate, check } = chapter;
  const named = (symbol: string, es: string, en: string): Name => [symbol, `${es} (${hub[0]})`, `${en} (${hub[1]})`];

  const shaftName = named("d", "Diámetro del eje", "Shaft diameter");
  const shaft = inputOrLink(chapter, `${id}-shaft-diameter`, shaftName, options.shaft, "mm", [15, 90]);
  const width = input(
    `${id}-width`,
    named("w", "Lado de la chaveta", "Side of the key"),
    `${options.side} mm`,
    [3, 22],
  );
  const height = restate(`${id}-height`, width, "mm", named("h", "Altura de la chaveta", "Height of the key"));
  const key = excerptOf(keys, chapter, { prefix: id, of: hub }).give({
    torque,
    diameter: shaft,
    width,
    height,
    "yield-strength": Sy,
    "design-factor": n,
  });
  const force = key.step("force", "N");
  const Ssy = step(
    `${id}-shear-strength`,
    named("S_{sy}", "Fluencia a cortante", "Shear yield strength"),
    "MPa",
    shearYieldBy.vonMises,
    { Sy },
  );
  const shearLength = key
    .give({ "shear-strength": Ssy })
    .step("shear-length", "mm", { as: "length-shear", symbol: "l_{\\tau}" });
  const crushingLength = key.step("crushing-length", "mm", { as: "length-crushing", symbol: "l_{\\sigma}" });
  const neededLength = step(
    `${id}-length-needed`,
    named("l_{\\min}", "Longitud necesaria", "Length needed"),
    "mm",
    "max(shear, crushing)",
    { shear: shearLength, crushing: crushingLength },
    ours,
  );
  const length = input(
    `${id}-length`,
    named("l", "Longitud de la chaveta", "Length of the key"),
    `${options.length} mm`,
    [4, 100],
    lengthIsOurs ? ours : built,
  );
  const holds = check(
    `${id}-holds`,
    [`La chaveta es bastante larga (${hub[0]})`, `The key is long enough (${hub[1]})`],
    neededLength,
    length,
  );
  return { hub, torque, shaft, width, height, force, shearLength, crushingLength, neededLength, length, holds };
}
