import type { Dimension } from "../units/index.js";
import type { Node } from "./nodes.js";
import type { Duty, Sheet } from "./sheet.js";

const ofDuty: readonly Dimension[] = [
  "force",
  "forcePerLength",
  "torque",
  "power",
  "angularSpeed",
  "speed",
  "massFlow",
  "volumeFlow",
];

/** A method opens on a published example, whose loads and speeds must never stand in for an author's own. */
export function dutyOf({ isMethod, duty }: Sheet, node: Node): keyof Duty {
  if (!isMethod || node.kind !== "input") return "kept";
  const local = node.id.slice(node.chapter.id.length + 1);
  const stated = (["asked", "zero", "kept"] as const).find((kind) => duty[kind]?.split(" ").includes(local));
  return stated ?? (ofDuty.includes(node.dimension) && node.initial !== 0 ? "asked" : "kept");
}
