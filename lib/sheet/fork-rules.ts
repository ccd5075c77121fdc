import type { Written } from "../units/index.js";

export const cropKinds = ["grain", "pulse", "forage", "manure"] as const;
export type CropKind = (typeof cropKinds)[number];

/** Settings as a reader would type them, by id. */
export type Typed = Readonly<Record<string, string>>;

/** An input that a crop sets. */
export interface CropLink {
  /** One of `lib/crops/properties.ts`. */
  readonly property: string;
  /** Which end of the crop's range it takes. By default, the middle. */
  readonly end?: "low" | "high";
  /** Switches that make the input count. */
  readonly also?: Typed;
}

/** A part that resizing may choose again. A switch offers its own options, in their order. */
export interface PartRule {
  /** The sizes on sale: a list, or every multiple of one step within the input's limits. */
  readonly sizes?: Written | readonly Written[];
  /** The checks that it may be changed for, besides those of its own chapter that depend on it. */
  readonly mends?: readonly string[];
}

/** How a machine is carried over to another crop. All keys are ids of its sheet. */
export interface ForkRules {
  readonly kinds: readonly CropKind[];
  /** The catalogue's crops that the thesis has its own figures for, with the switches that select them. */
  readonly ownCrops: Readonly<Record<string, Typed>>;
  /** The switches that any other crop needs. */
  readonly otherCrops?: Typed;
  readonly takes: Readonly<Record<string, CropLink>>;
  /** Where the thesis has inputs of its own for each crop: the one that stands for an input of `takes`, by the option of a switch. */
  readonly variants?: { readonly by: string; readonly of: (id: string, option: string) => string };
  /** In the order in which a designer would reach for them. */
  readonly parts: Readonly<Record<string, PartRule>>;
  /** The results by which a fork is first compared with the original. */
  readonly headline: readonly string[];
  /** The diagram on which the two are drawn over each other. */
  readonly drawing: string;
}

/** One rule for several parts of a chapter: `partsIn("agitator", "key-5-length key-6-length", { sizes: "2 mm" })`. */
export function partsIn(chapter: string, names: string, rule: PartRule = {}): Record<string, PartRule> {
  return Object.fromEntries(names.split(" ").map((name) => [`${chapter}.${name}`, rule]));
}
