import type { Node, Working } from "./nodes.js";

type CopyOf = (node: Node) => Node;

function workingOn(working: Working, copyOf: CopyOf): Working {
  return working.rebuilt?.(copyOf) ?? { ...working, operands: working.operands.map(copyOf) };
}

/** A node like another, on the copies of its operands. What a source printed belongs to the original alone. */
export function copyNode<N extends Node>(node: N, copyOf: CopyOf, changes: object): N {
  const working = "working" in node && !("working" in changes) && { working: workingOn(node.working, copyOf) };
  const copy = { ...node, ...working, ...(node.kind === "step" && { thesis: undefined }), ...changes };
  // An input that has become a step must not keep the value that it started at.
  if ("working" in copy) Reflect.deleteProperty(copy, "initial");
  return copy;
}
