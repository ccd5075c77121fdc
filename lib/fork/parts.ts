import type { PartRule } from "../sheet/fork-rules.js";
import { ancestorsOf, type Check, type Settable } from "../sheet/nodes.js";
import { settable } from "../sheet/settings.js";
import type { Sheet } from "../sheet/sheet.js";
import { fromUnit } from "../units/index.js";
import { splitWritten } from "../units/scale.js";
import { rulesOf } from "./apply-crop.js";

/** An SI value, or an option's key. */
export type Size = number | string;

/** Something that resizing may choose again. */
export interface Part {
  readonly node: Settable;
  /** From the smallest up. */
  readonly sizes: readonly Size[];
  readonly mends: readonly Check[];
}

function sizesOf(node: Settable, { sizes = "1" }: PartRule): Size[] {
  if (node.kind === "choice") return node.options.map(({ key }) => key);
  const { min, max } = node.range;
  const inSi = (written: string, times = 1): number => {
    const [number, unit] = splitWritten(written);
    return fromUnit(times * number, unit);
  };
  const all =
    typeof sizes === "string"
      ? Array.from({ length: Math.round(max / inSi(sizes)) }, (_, index) => inSi(sizes, index + 1))
      : sizes.map((size) => inSi(size));
  return all.filter((size) => size >= min * (1 - 1e-9) && size <= max * (1 + 1e-9)).sort((a, b) => a - b);
}

const known = new WeakMap<Sheet, Part[]>();

export function partsOf(sheet: Sheet): Part[] {
  const parts =
    known.get(sheet) ??
    Object.entries(Object.keys(sheet.parts).length > 0 ? sheet.parts : rulesOf(sheet).parts).map(([id, rule]): Part => {
      const node = settable(sheet.node(id));
      const named = rule.mends?.map((check) => sheet.node(check)) ?? [];
      const mends = sheet.checks.filter(
        (check) =>
          ([node.chapter, sheet.ownChapter].includes(check.chapter) || named.includes(check)) &&
          ancestorsOf(check).includes(node),
      );
      const stray = named.find((check) => !mends.includes(check as Check));
      if (stray) throw new Error(`${stray.id} is no check that depends on ${id}.`);
      return { node, sizes: sizesOf(node, rule), mends };
    });
  known.set(sheet, parts);
  return parts;
}
