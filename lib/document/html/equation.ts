import type { Box, Position } from "../../language/symbols.js";
import { toTex } from "../../language/tex.js";
import { isLeaf, nodesOf, type Leaf } from "../../language/tree.js";
import { arithmeticOf, fitOf, operandAt, type Arithmetic } from "../../sheet/arithmetic.js";
import type { Definition } from "../../sheet/formula.js";
import { isRef, type Node, type Ref, type Step, type Working } from "../../sheet/nodes.js";
import { warningsIn } from "../../sheet/warnings.js";
import { formatUnit, fromUnit, unitSystems, type Unit, type UnitSystem } from "../../units/index.js";
import { live, regionOf } from "../live/regions.js";
import type { View } from "../live/view.js";
import { both, linkTo, say } from "./markup.js";
import { fillSlots, slotTex, symbolBox, symbolHtml, typeset } from "./typeset.js";

/** The widest unbreakable piece, in ems, beside a figure and on a phone. */
const widths = { wide: 22, narrow: 14.5 } as const;
const emsPerCharacter = 0.53;

function operandOf(formula: Definition, working: Working, name: string): Ref {
  return working.operands[formula.operands.indexOf(name)] as Ref;
}

/** One piece of an equation, typeset a second time only if a phone needs it broken differently. */
function responsive(write: (widest: number) => string, kind = "symbols"): string {
  const [wide, narrow] = [write(widths.wide), write(widths.narrow)];
  return wide === narrow
    ? `<span class="${kind}">${wide}</span>`
    : `<span class="${kind} wide">${wide}</span><span class="${kind} narrow">${narrow}</span>`;
}

function inSymbols(formula: Definition, working: Working): string {
  const leaf = (each: Leaf): Box | undefined => operandAt(working, each) && symbolBox(operandAt(working, each) as Ref);
  return responsive((widest) => typeset(`{}= ${toTex(formula.expression, { leaf, widest }).tex}`));
}

/** A step's arithmetic in each system of units, worked out here so that a page's script need not. */
type InEachSystem = readonly Arithmetic[];

/** The part of a region's key that gives a unit for each system. One that is the quantity's own is left blank. */
function unitsKey({ sheet }: View, ref: Ref, units: readonly Unit[]): string {
  return units
    .map((unit, place) => (unit === sheet.unitOf(ref, unitSystems[place] as UnitSystem) ? "" : unit || "1"))
    .join("|")
    .replace(/\|+$/, "");
}

function inNumbers(view: View, formula: Definition, working: Working, arithmetic: InEachSystem): string {
  return responsive((widest) => {
    const slots: string[] = [];
    const leaf = (each: Leaf, position: Position): Box | undefined => {
      const [ref, entersIn] = [operandAt(working, each), arithmetic.map(({ unitOf }) => unitOf(each))];
      if (!ref && each.type !== "amount") return undefined;
      const kind = fitOf(formula, each) === undefined ? "operand" : "bare";
      const key = ref
        ? [kind, ref.id, position, unitsKey(view, ref, entersIn)].join(":").replace(/:$/, "")
        : [
            "constant",
            each.type === "amount" ? fromUnit(each.value ?? 1, each.unit) : 0,
            position,
            entersIn.join("|"),
          ].join(":");
      const lengths = (["thesis", "us"] as const).map(
        (units) => regionOf(view, key)({ ...view, units }).replace(/<span lang="es">.*?<\/span>|<[^>]+>/g, "").length,
      );
      const slot = live(view, key, "slot");
      if (!slots.includes(slot)) slots.push(slot);
      return { tex: slotTex(slots.indexOf(slot)), width: emsPerCharacter * Math.max(...lengths) };
    };
    return fillSlots(
      typeset(`{}= ${toTex(formula.expression, { widest, substituted: true, leaf }).tex}`, "html"),
      slots,
    );
  }, "numbers");
}

/** Says which operands enter in another unit than they are shown in. */
function conversionsHtml(view: View, formula: Definition, working: Working, arithmetic: InEachSystem): string {
  const keys = nodesOf(formula.expression)
    .filter(isLeaf)
    .flatMap((leaf) => {
      const ref = operandAt(working, leaf);
      const units =
        ref &&
        unitsKey(
          view,
          ref,
          arithmetic.map(({ unitOf }) => unitOf(leaf)),
        );
      return units ? `converted:${ref.id}:${units}` : [];
    });
  return keys.length > 0
    ? `<span class="note remark conversions">${[...new Set(keys)].map((key) => live(view, key)).join("")}</span>`
    : "";
}

/** A solver's equation, with its operands' symbols. */
export function solverEquation({ equation = "", operands }: Working, result?: Ref): string {
  const symbol = (node: Node | undefined): string => {
    if (!node || !isRef(node)) throw new Error(`"${equation}" names something that has no symbol.`);
    return `{${symbolBox(node).tex}}`;
  };
  const tex = equation.replace(/#(\d+|=)/g, (_, place: string) =>
    symbol(place === "=" ? result : operands[Number(place)]),
  );
  return equation ? `<div class="solved">${typeset(String.raw`\displaystyle ${tex}`)}</div>` : "";
}

function fitUnits(formula: Definition, working: Working, step: Step): string {
  const units = Object.entries(formula.fit).flatMap(([name, unit]) => {
    const ref = name === formula.result ? step : operandOf(formula, working, name);
    return unit ? `${symbolHtml(ref)} ${say("en", "in")} ${say(formatUnit(unit, "es"), formatUnit(unit, "en"))}` : [];
  });
  return units.length > 0
    ? `<span class="note remark">${say("La fórmula toma números sin unidad:", "The formula takes bare numbers:")} ${units.join(", ")}.</span>`
    : "";
}

function sides(step: Step, pieces: readonly string[], result: string): string {
  return `<div class="equation"><span class="left">${symbolHtml(step)}</span><span class="right">${pieces.join("")}<span class="result">${result}</span></span></div>`;
}

/** Symbol = formula = numbers = result. */
export function equationHtml(view: View, step: Step): string {
  const { working } = step;
  const { formula } = working;
  const result = `<span class="equals">=</span>${live(view, `value:${step.id}`)}`;
  if (!formula) {
    const [source] = working.operands;
    const chosen =
      source?.kind === "choice"
        ? `<span class="note remark">${linkTo(view, source)}: ${live(view, `value:${source.id}`)}.</span>`
        : "";
    return solverEquation(working, step) + sides(step, [], result) + chosen;
  }
  const isCopy = formula.expression.type === "operand";
  if (isCopy || formula.operands.length === 0) {
    const isSame = isCopy && (working.operands[0] as Ref).symbol === step.symbol;
    return sides(step, isSame ? [] : [inSymbols(formula, working)], result) + fitUnits(formula, working, step);
  }
  const { sheet } = view;
  const arithmetic = unitSystems.map((units) =>
    arithmeticOf(working, (ref) => sheet.unitOf(ref, units), sheet.unitOf(step, units)),
  );
  const gives = unitsKey(
    view,
    step,
    arithmetic.map((each) => each.gives),
  );
  const onTheWay = gives && live(view, `on-the-way:${step.id}:${gives}`, "on-the-way");
  return (
    sides(step, [inSymbols(formula, working), inNumbers(view, formula, working, arithmetic), onTheWay], result) +
    conversionsHtml(view, formula, working, arithmetic) +
    fitUnits(formula, working, step) +
    (warningsIn(sheet).get(step) ?? []).map((words) => `<span class="note caution">${both(words)}</span>`).join("")
  );
}

/** The source's own formula for a step whose method we correct, on the live operands. */
export function thesisEquationHtml(view: View, step: Step): string {
  const { thesis } = step;
  if (!thesis?.formula) return "";
  return sides(
    step,
    [inSymbols(thesis.formula, thesis)],
    `<span class="equals">=</span>${live(view, `as-thesis:${step.id}`)}`,
  );
}
