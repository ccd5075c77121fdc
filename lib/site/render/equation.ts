import { linkTo, say } from "../../../src/components/html.js";
import { substituted } from "../../../src/components/live/numbers.js";
import { live } from "../../../src/components/live/regions.js";
import type { View } from "../../../src/components/view.js";
import type { Definition } from "../../sheet/formula.js";
import { isRef, type Node, type Ref, type Step, type Working } from "../../sheet/nodes.js";
import { toTex } from "../../sheet/tex.js";
import { formatUnit } from "../../units/index.js";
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
  const operand = (name: string): ReturnType<typeof symbolBox> => symbolBox(operandOf(formula, working, name));
  return responsive((widest) => typeset(`{}= ${toTex(formula.expression, { operand, widest }).tex}`));
}

function inNumbers(view: View, formula: Definition, working: Working): string {
  return responsive((widest) => {
    const slots: string[] = [];
    const { tex } = toTex(formula.expression, {
      widest,
      substituted: true,
      operand(name, position) {
        const [ref, fit] = [operandOf(formula, working, name), formula.fit[name]];
        const lengths = (["thesis", "us"] as const).map(
          (units) =>
            substituted({ ...view, units }, ref, position, fit).replace(/<span lang="es">.*?<\/span>|<[^>]+>/g, "")
              .length,
        );
        const slot = live(view, ["operand", ref.id, position, ...(fit === undefined ? [] : [fit])].join(":"), "slot");
        if (!slots.includes(slot)) slots.push(slot);
        return { tex: slotTex(slots.indexOf(slot)), width: emsPerCharacter * Math.max(...lengths) };
      },
    });
    return fillSlots(typeset(`{}= ${tex}`, "html"), slots);
  }, "numbers");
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
        ? `<span class="note remark">${linkTo(view.sheet, source)}: ${live(view, `value:${source.id}`)}.</span>`
        : "";
    return solverEquation(working, step) + sides(step, [], result) + chosen;
  }
  const isCopy = formula.expression.type === "operand";
  const pieces = [
    inSymbols(formula, working),
    isCopy || formula.operands.length === 0 ? "" : inNumbers(view, formula, working),
  ];
  return (
    sides(step, isCopy && (working.operands[0] as Ref).symbol === step.symbol ? [] : pieces, result) +
    fitUnits(formula, working, step)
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
