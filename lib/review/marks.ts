import * as v from "valibot";
import { readDocument } from "../files/document.js";
import type { Node } from "../sheet/nodes.js";
import type { Results } from "../sheet/results.js";
import type { Sheet } from "../sheet/sheet.js";
import { text } from "../units/text.js";
import type { Mark } from "./mark.js";
import { joined } from "./merge.js";

const markSchema = v.object({
  id: v.pipe(v.string(), v.nonEmpty()),
  state: v.picklist(["checked", "queried"]),
  comment: v.optional(v.string(), ""),
  value: v.optional(v.nullable(v.union([v.string(), v.pipe(v.number(), v.finite())])), null),
  name: v.optional(v.string()),
  checkedBy: v.optional(v.string()),
  seen: v.optional(v.array(v.string())),
});

const reviewFormat = {
  format: "apero-review",
  version: 1,
  name: text("una revisión", "review"),
  item: text("Marca", "Mark"),
  schema: v.object({ marks: v.array(markSchema) }),
};

export type { Mark };

export function markedValue(results: Results, node: Node): Mark["value"] {
  if (node.kind === "model") return null;
  return node.kind === "choice" ? results.get(node).key : (results.find(node) ?? null);
}

/** Whether the step's value is no longer the one that was marked. */
export function isOutdated(sheet: Sheet, results: Results, { id, value }: Mark): boolean {
  const node = sheet.find(id);
  if (!node) return true;
  const now = markedValue(results, node);
  return typeof now === "number" && typeof value === "number"
    ? Math.abs(now - value) > 1e-6 * Math.abs(value) + 1e-15
    : now !== value;
}

export function writeReview(sheet: Sheet, marks: readonly Mark[]): string {
  const { format, version } = reviewFormat;
  return `${JSON.stringify({ format, version, machine: sheet.id, marks }, null, 2)}\n`;
}

/** All of a review file's marks, or a refusal. A mark on a step that the sheet lacks is kept. */
export function readReview(sheet: Sheet, content: string): Mark[] {
  return joined(readDocument(content, reviewFormat, sheet.id).marks);
}
