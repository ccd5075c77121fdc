import type { CropLink } from "../sheet/fork-rules.js";
import { areCrossed, refuseCrossed } from "../sheet/limits.js";
import type { Choice, Settable } from "../sheet/nodes.js";
import type { Design, Results } from "../sheet/results.js";
import { settable, withSetting } from "../sheet/settings.js";
import type { Sheet } from "../sheet/sheet.js";

// What goes with typing one of a crop's inputs. Every page loads this, so it knows no catalogue.

/** The inputs that may stand for one of `takes`. The one that a design uses comes first. */
export function variantsOf(sheet: Sheet, id: string, design: Design): string[] {
  const variants = sheet.fork?.variants;
  if (!variants) return [id];
  const { options, initial } = sheet.node(variants.by) as Choice;
  const keys = [String(design.get(variants.by) ?? initial.key), ...options.map(({ key }) => key)];
  return [...new Set(keys.map((key) => variants.of(id, key)))];
}

/** The design with a value that a reader gave, and with the switches that make it count. Undefined takes both back. */
export function withEntry(sheet: Sheet, design: Design, node: Settable, value: number | string | undefined): Design {
  const opening = sheet.opening.results.design;
  return Object.entries(sheet.fork?.takes[node.id]?.also ?? {}).reduce(
    (next, [id, key]) => withSetting(next, settable(sheet.node(id)), value === undefined ? opening.get(id) : key),
    withSetting(design, node, value ?? opening.get(node.id)),
  );
}

/** Refuses a crop's range whose ends have crossed, if one of them is among `ids`. */
export function refuseCrossedRange(sheet: Sheet, results: Results, ids: readonly string[]): void {
  const takes = Object.entries(sheet.fork?.takes ?? {});
  const endOf = ({ property }: CropLink): string | undefined =>
    takes.find(([, other]) => other.property === property && other.end === "high")?.[0];
  for (const [id, link] of takes) {
    const other = link.end === "low" ? endOf(link) : undefined;
    const highs = other === undefined ? [] : variantsOf(sheet, other, results.design);
    highs.forEach((highId, place) => {
      const low = sheet.quantity(variantsOf(sheet, id, results.design)[place] as string);
      const high = sheet.quantity(highId);
      const [least = 0, most = 0] = [results.find(low), results.find(high)];
      if ((ids.includes(low.id) || ids.includes(high.id)) && areCrossed(least, most))
        refuseCrossed(low, least, high, most);
    });
  }
}
