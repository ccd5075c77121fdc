import type { Results, Sheet } from "../../sheet/index.js";
import type { UnitSystem } from "../../units/index.js";

/** All that decides what a page shows. */
export interface View {
  readonly sheet: Sheet;
  readonly results: Results;
  readonly units: UnitSystem;
  /** The way from the page to the site's root, for links. */
  readonly root: string;
}

/** What the build typesets, and so what a reader sees before any script runs. */
export function defaultView(sheet: Sheet, root = "../"): View {
  return { sheet, results: sheet.opening.results, units: "thesis", root };
}
