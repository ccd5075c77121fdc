import { numberIn } from "../language/convert.js";
import { isList, type Value } from "../language/evaluate.js";
import type { Measure } from "../language/measure.js";
import { substitutionOf } from "../language/substitution.js";
import { amountBox, nameBox, type Box, type Position } from "../language/symbols.js";
import { toTex } from "../language/tex.js";
import { nodesOf, type Expression, type Leaf, type Statement } from "../language/tree.js";
import { isCurrency } from "../units/powers.js";
import { formatNumber, joinUnit } from "../units/write.js";

// A cell as an equation: symbols, numbers, and the result.

/** The widest piece that may not break, in ems: what the panel holds on a phone. */
const widest = 15;
const mostItemsShown = 8;

/** A value, with the unit that each of its items is shown in. */
export interface Shown {
  readonly value: Value;
  readonly units: readonly string[];
}

/** "11.31 kW". Money keeps its cents. */
function amountText(measure: Measure, unit: string, digits = 4): string {
  const number = numberIn(measure, unit);
  const figures =
    isCurrency(unit) && unit !== "BTU" ? Math.max(digits, Math.ceil(Math.log10(Math.abs(number) + 1)) + 2) : digits;
  return joinUnit(formatNumber(number, Math.min(15, figures), 0), unit).replace("\u00a0", " ");
}

function itemsText({ value, units }: Shown): string[] {
  const items = typeof value === "boolean" ? [] : isList(value) ? value.slice(0, mostItemsShown) : [value];
  return items.map((item, place) => amountText(item, units[place] ?? ""));
}

export function shownText(shown: Shown): string {
  const { value } = shown;
  return isList(value)
    ? `[${itemsText(shown).join(", ")}${value.length > mostItemsShown ? ", …" : ""}]`
    : itemsText(shown).join();
}

function shownTex(shown: Shown): string {
  const [{ value }, items] = [shown, itemsText(shown).map((item) => amountBox(item).tex)];
  return isList(value)
    ? `[${items.join(",\\allowbreak\\ ")}${value.length > mostItemsShown ? ", \\ldots" : ""}]`
    : items.join();
}

export interface Leaves {
  readonly symbolOf: (id: string) => string;
  /** A name or an id, as it is shown in its own place. */
  readonly shownAt: (leaf: Leaf) => Shown | undefined;
}

function inSymbols(expression: Expression, { symbolOf }: Leaves): string {
  const leaf = (each: Leaf): Box | undefined =>
    each.type === "reference" ? { tex: `{${symbolOf(each.id)}}`, width: 1.5 } : undefined;
  return toTex(expression, { widest, substituted: true, leaf }).tex;
}

export function functionTex({ name = "", parameters = [], expression }: Statement, leaves: Leaves): string {
  return `${nameBox(name).tex}(${parameters.map((each) => nameBox(each).tex).join(", ")}) = ${inSymbols(expression, leaves)}`;
}

/** `values` holds that of each node. */
export function cellTex(
  { name, expression, bare }: Statement,
  values: ReadonlyMap<Expression, Value>,
  result: Shown,
  leaves: Leaves,
): string {
  const unitAt = (leaf: Leaf): string => (leaf.type === "amount" ? leaf.unit : (leaves.shownAt(leaf)?.units[0] ?? ""));
  const inNumbers = (unitOf: (leaf: Leaf) => string): string => {
    const leaf = (each: Leaf, position: Position): Box | undefined => {
      const value =
        each.type === "amount" || (bare && each.type === "operand") ? values.get(each) : leaves.shownAt(each)?.value;
      const isAsTyped = each.type === "amount" && each.unit === unitOf(each);
      if (each.type === "reference" && !value) return { tex: `{${leaves.symbolOf(each.id)}}`, width: 1.5 };
      if (isAsTyped || typeof value !== "object" || isList(value)) return undefined;
      // An amount under a minus sign is heard with it.
      const typed = each.type === "amount" && !value.readings ? { ...value, size: Math.abs(value.size) } : value;
      return amountBox(amountText(typed, unitOf(each)), position);
    };
    return toTex(expression, { widest, substituted: true, leaf }).tex;
  };
  const { value, units } = result;
  if (typeof value === "boolean") return inNumbers(unitAt);
  const sides = [...(name ? [nameBox(name).tex] : []), inSymbols(expression, leaves)];
  const isSimple = nodesOf(expression).every(
    (node) =>
      values.has(node) &&
      !isList(values.get(node)) &&
      (node.type !== "call" || node.name !== "negate" || !(values.get(node) as Measure).readings),
  );
  const isLiteral = expression.type === "number" || (expression.type === "amount" && units[0] === expression.unit);
  if (bare)
    sides.push(
      inNumbers((leaf) =>
        leaf.type === "amount"
          ? leaf.unit
          : leaf.type === "operand" && Object.hasOwn(bare, leaf.name)
            ? ""
            : unitAt(leaf),
      ),
    );
  else if (isList(value) || !isSimple || expression.type !== "call") sides.push(inNumbers(unitAt));
  else {
    const { unitOf, gives } = substitutionOf(expression, { unitOf: unitAt, result: units[0] ?? "" });
    sides.push(inNumbers(unitAt), inNumbers(unitOf), shownTex({ value, units: [gives] }));
  }
  if (!isLiteral) sides.push(shownTex(result));
  const distinct = new Map(sides.map((tex) => [tex.replace(/\\mathrm|[{}]/g, ""), tex]));
  return [...distinct.values()].join(" \\allowbreak {}= \\nobreak ");
}
