import { findCrop } from "../crops/catalogue.js";
import { qualityNames, type CropValue } from "../crops/crop.js";
import type { PropertyId } from "../crops/properties.js";
import { hasMoved } from "../sheet/graph.js";
import type { Labels } from "../sheet/labels.js";
import type { Check, Choice, Ref } from "../sheet/nodes.js";
import type { Results } from "../sheet/results.js";
import type { Sheet } from "../sheet/sheet.js";
import { text, type Text } from "../units/index.js";
import { intakesOf, propertiesTaken, rulesOf, valueTaken, type Intake } from "./apply-crop.js";

/** Where the value that a fork uses for a crop property comes from. */
export interface Provenance {
  readonly property: PropertyId;
  readonly intakes: readonly Intake[];
  readonly origin: "thesis" | "to-measure" | CropValue["quality"];
  /** The catalogue's entry, while it is the one in use. */
  readonly value?: CropValue;
}

export const originNames: Readonly<Record<Provenance["origin"], Text>> = {
  thesis: text("de la tesis", "the thesis's"),
  "to-measure": text("por medir", "to measure"),
  ...qualityNames,
};

export function cropName({ crop, ownCrop }: Labels): Text | undefined {
  if (ownCrop !== undefined) return text(ownCrop, ownCrop);
  return crop === undefined ? undefined : (findCrop(crop)?.name ?? text(crop, crop));
}

/** A reader's own crop may have started from another, in `labels.crop`. Only what they have changed is theirs. */
export function provenanceOf(sheet: Sheet, results: Results, labels: Labels): Provenance[] {
  const isThesisCrop = Object.hasOwn(rulesOf(sheet).ownCrops, labels.crop ?? "");
  const isThesis = isThesisCrop || (labels.ownCrop === undefined && !labels.crop);
  const crop = isThesis ? undefined : findCrop(labels.crop ?? "");
  const all = intakesOf(sheet, results.design);
  const counts = ({ also = {} }: Intake): boolean =>
    Object.entries(also).every(([id, key]) => results.get(sheet.node(id) as Choice).key === key);
  return propertiesTaken(sheet).map((property) => {
    const intakes = all.filter((intake) => intake.property === property);
    const value = crop?.values[property];
    const isInUse = (intake: Intake): boolean =>
      value !== undefined && Math.abs((results.find(intake.input) ?? NaN) / valueTaken(intake, value) - 1) < 1e-3;
    if (value && intakes.every(isInUse)) return { property, intakes, origin: value.quality, value };
    const isGiven = !isThesisCrop && labels.given?.includes(property);
    const isSet = isGiven || intakes.some((intake) => results.design.has(intake.input.id) && counts(intake));
    return { property, intakes, origin: isSet ? "own" : isThesis ? "thesis" : "to-measure" };
  });
}

/** How far off we suppose a value that nobody has measured for this crop may be. */
export const supposedError = 0.25;

/** What an error in a property would do. */
export interface Stake {
  /** The checks whose verdict it would change. */
  readonly flips: readonly Check[];
  /** The check whose utilisation moves most, and by what share. */
  readonly most: { readonly check: Check; readonly share: number } | undefined;
}

export function stakeOf(sheet: Sheet, results: Results, intakes: readonly Intake[]): Stake {
  const trials = [1 - supposedError, 1 + supposedError].map((factor) => {
    const design = new Map(results.design);
    for (const { input, also = {} } of intakes) {
      const value = results.find(input);
      if (value !== undefined)
        design.set(input.id, Math.min(input.range.max, Math.max(input.range.min, factor * value)));
      for (const [id, key] of Object.entries(also)) design.set(id, key);
    }
    return results.with(design);
  });
  const shares = sheet.checks.flatMap((check) => {
    const base = results.find(check);
    return base
      ? { check, share: Math.max(...trials.map((trial) => Math.abs((trial.find(check) ?? base) / base - 1))) }
      : [];
  });
  return {
    flips: sheet.checks.filter((check) => trials.some((trial) => trial.verdict(check) !== results.verdict(check))),
    most: shares.filter(({ share }) => share > 0.005).sort((a, b) => b.share - a.share)[0],
  };
}

/** The results that differ from the original's, the furthest first. */
export function movedResults(sheet: Sheet, results: Results): Ref[] {
  const shift = (ref: Ref): number => {
    const [before = 0, now = 0] = [sheet.defaults.find(ref), results.find(ref)];
    return Math.abs(now - before) / (Math.max(Math.abs(now), Math.abs(before)) || 1);
  };
  return sheet.quantities
    .filter((ref) => ref.kind === "step" && ref.nature === "derived" && !results.design.has(ref.id))
    .filter((ref) => hasMoved(sheet, results, ref) && shift(ref) > 0.005)
    .sort((a, b) => shift(b) - shift(a));
}

export function flippedChecks(sheet: Sheet, results: Results): Check[] {
  return sheet.checks.filter((check) => results.verdict(check) !== sheet.defaults.verdict(check));
}
