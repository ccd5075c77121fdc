import { writeLink } from "../sheet/link.js";
import type { Sheet } from "../sheet/sheet.js";
import type { Fork } from "./apply-crop.js";

export const designHeader = { format: "apero-design", version: 1 };

/** A fork as a file. Its fields are those of a link, so that the two cannot drift apart. */
export function writeDesignFile(sheet: Sheet, { design, labels }: Fork): string {
  const fields = new URLSearchParams(writeLink(sheet, design));
  fields.delete("v");
  const said = Object.fromEntries(Object.entries(labels).filter(([, value]) => String(value) !== ""));
  return `${JSON.stringify({ ...designHeader, machine: (sheet.origin ?? sheet).id, ...said, settings: Object.fromEntries(fields) }, null, 2)}\n`;
}
