import { typed } from "../../../../lib/document/html/markup.js";
import { amount } from "../../../../lib/document/live/numbers.js";
import type { View } from "../../../../lib/document/live/view.js";
import { isSettable, type Node, type Settable } from "../../../../lib/sheet/nodes.js";
import { utilisationText } from "../../../../lib/sheet/utilisation.js";
import { nearestSources } from "../../../../lib/what-if/nearness.js";
import { isVariable, type Target } from "../../../../lib/what-if/span.js";
import { all, type Page } from "../../client/page.js";

/** The pair that the reader is studying. The sweep and the goal seek share it. */
export interface Study {
  target: Target;
  input: Settable;
}

/** Draws one tab again. */
export type Tab = () => void;

export function inputsOf(target: Target): Settable[] {
  return nearestSources([target]).slice(1).filter(isSettable);
}

export function isTarget(node: Node | undefined): node is Target {
  return (node?.kind === "check" || (node?.kind === "step" && node.nature !== "restated")) && inputsOf(node).length > 0;
}

function nodesIn({ view }: Page, selector: string): Node[] {
  return all(selector).flatMap(({ dataset }) => view.sheet.find(dataset.follows ?? "") ?? []);
}

/** The nearest number behind a result, and one that has a field on this page if any does. */
export function likelyInput(page: Page, target: Target): Settable {
  const inputs = inputsOf(target);
  const numbers = inputs.filter(isVariable);
  const onPage = nodesIn(page, ".field");
  return numbers.find((input) => onPage.includes(input)) ?? numbers[0] ?? (inputs[0] as Settable);
}

/** The step whose menu was used, or else what this page's first check is about. */
export function firstStudy(page: Page, node: Node | undefined): Study | undefined {
  const [check] = nodesIn(page, ".check:not(.brief)").filter(isTarget);
  const steps = nodesIn(page, ".step").reverse();
  const checked = steps.filter((step) => check?.kind === "check" && check.working.operands.includes(step));
  const { sheet } = page.view;
  const target = [node, ...checked, check, ...steps, ...sheet.checks, ...sheet.quantities].find(isTarget);
  return target && { target, input: likelyInput(page, target) };
}

/** A quantity with its unit, or a check's utilisation. */
export function written(view: View, target: Target, value: number | undefined): string {
  if (target.kind !== "check") return amount(view, target, value);
  return typed(utilisationText(value));
}
