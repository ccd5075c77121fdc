import { chapterMap } from "../../diagrams/kit/chapter-map.js";
import type { Diagram, Table } from "../../diagrams/kit/diagram.js";
import { differenceMap } from "../../diagrams/kit/difference-map.js";
import { forkChanges } from "../../diagrams/kit/fork-changes.js";
import { overOriginal } from "../../diagrams/kit/overlay.js";
import type { Sheet } from "../../sheet/index.js";

/** All that a sheet's diagram files export: its exhibits, and helpers that pages cannot name. */
export type Exhibits = Readonly<Record<string, unknown>>;

/** The diagram or table that a page names. Every machine also has `chapterMap`, `differenceMap`, `forkOverlay` and `forkChanges`. */
export function exhibitOf(sheet: Sheet, exhibits: Exhibits, name: string): Diagram | Table | undefined {
  if (name === "chapterMap") return chapterMap(sheet);
  if (name === "differenceMap") return differenceMap(sheet);
  if (name === "forkOverlay" && sheet.fork) return overOriginal(exhibits[sheet.fork.drawing] as Diagram);
  if (name === "forkChanges") return forkChanges;
  const found = exhibits[name] as Partial<Diagram> | Partial<Table> | undefined;
  return found?.kind === "diagram" || found?.kind === "table" ? (found as Diagram | Table) : undefined;
}
