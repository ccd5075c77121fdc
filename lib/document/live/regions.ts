import type { Position } from "../../language/symbols.js";
import { bypassed, hasMoved, isStale } from "../../sheet/graph.js";
import type { Check, Node, Problem, Ref, Results, Step } from "../../sheet/index.js";
import { showIn, word } from "../../sheet/notes.js";
import { isChanged } from "../../sheet/settings.js";
import { utilisationText } from "../../sheet/utilisation.js";
import { formatUnit, unitSystems, type Unit } from "../../units/index.js";
import { both, eitherHtml, escape, linkTo, say, typed } from "../html/markup.js";
import { amount, amountIn, printedAmount, substituted } from "./numbers.js";
import { gauge, mark, relation, tally } from "./verdicts.js";
import type { View } from "./view.js";

// A region is a part of a page that follows the design. The build and the browser fill it with the
// same function, so nothing is typeset again when an input moves.

const idleNodes = new WeakMap<Results, Set<Node>>();

function isIdle({ sheet, results }: View, node: Node): boolean {
  if (!idleNodes.has(results)) idleNodes.set(results, bypassed(sheet, results));
  return idleNodes.get(results)?.has(node) ?? false;
}

export function waitingFor(view: View, { cause, wording }: Problem): string {
  return `${say("Espera a", "Waits for")} ${linkTo(view, cause)}. ${both(word(wording, showIn(view.units)))}`;
}

export function isOverridden({ results }: View, node: Node): boolean {
  return node.kind === "step" && results.design.has(node.id);
}

function notes(view: View, node: Node): string {
  const { sheet, results } = view;
  const line = (level: string, html: string): string => `<span class="note ${level}">${html}</span>`;
  const problem = results.problem(node);
  if (problem)
    return problem.cause === node
      ? line("problem", both(word(problem.wording, showIn(view.units))))
      : line("remark", waitingFor(view, problem));
  const lines = results.notes
    .filter((note) => note.node === node)
    .map(({ level, wording }) => line(level, both(word(wording, showIn(view.units)))));
  if (isOverridden(view, node)) {
    lines.push(line("remark", say("Fijado a mano: la fórmula no se usa.", "Set directly: the formula is not used.")));
  }
  if (isStale(sheet, results, node)) {
    lines.push(
      line(
        "caution",
        say(
          "Vale para los datos originales; no sigue a sus cambios.",
          "It holds for the original inputs, and does not follow your changes.",
        ),
      ),
    );
  }
  return [...new Set(lines)].join("");
}

function value(view: View, node: Node): string {
  if (node.kind === "choice") return both(view.results.get(node).label);
  if (node.kind === "check") return typed(utilisationText(view.results.find(node)));
  return amount(view, node as Ref, view.results.find(node as Ref));
}

/** How an element looks: its `data-state`. */
export function stateOf(view: View, node: Node): string {
  const { sheet, results } = view;
  if (node.kind === "check") return results.verdict(node);
  if (results.problem(node)) return "waiting";
  if (isChanged(sheet, results.design, node.id)) return "changed";
  if (isIdle(view, node) || isStale(sheet, results, node)) return "idle";
  return hasMoved(sheet, results, node) ? "moved" : "original";
}

type Fill = (view: View) => string;

/** The reader's unit, of some that a key lists by system. A blank is the quantity's own, and "1" is none. */
function unitAmong(listed = "", { units }: View): Unit | undefined {
  const unit = listed.split("|")[unitSystems.indexOf(units)];
  return unit === "1" ? "" : unit || undefined;
}

function nodeRegion(kind: string, node: Node, first = "", second?: string): Fill {
  const ref = node as Ref;
  switch (kind) {
    case "value":
      return (view) => value(view, node);
    case "operand":
    case "bare":
      return (view) =>
        substituted(
          view.results.find(ref),
          unitAmong(second, view) ?? view.sheet.unitOf(ref, view.units),
          first as Position,
          kind === "bare",
        );
    case "on-the-way":
    case "converted":
      return (view) => {
        const [unit, value] = [unitAmong(first, view), view.results.find(ref)];
        if (unit === undefined || value === undefined) return "";
        return kind === "converted"
          ? `${amount(view, ref, value)} = ${amountIn(unit, value)}`
          : `<span class="equals">=</span>${amountIn(unit, value)}`;
      };
    case "amount":
      return (view) => amount(view, ref, Number(first));
    case "printed":
      return (view) => printedAmount(view, ref);
    case "as-thesis":
      return (view) => amount(view, ref, view.results.attempt((node as Step).thesis ?? (node as Step).working));
    case "unit":
      return ({ sheet, units }) => eitherHtml((language) => typed(formatUnit(sheet.unitOf(ref, units), language)));
    case "notes":
      return (view) => notes(view, node);
    case "cautions":
      return (view) => (view.results.problem(node) ? "" : notes(view, node));
    case "gauge":
      return (view) => gauge(view, node as Check);
    case "relation":
      return (view) => relation(view, node as Check, Number(first));
    default:
      throw new Error(`There is no region "${kind}".`);
  }
}

/** The function that fills the region with this key: a kind, an id and any details, between colons. */
export function regionOf({ sheet }: View, key: string): Fill {
  const [kind = "", id = "", first, second] = key.split(":");
  if (kind === "tally") return tally;
  if (kind === "constant") return (view) => substituted(Number(id), unitAmong(second, view) ?? "", first as Position);
  if (kind !== "mark") return nodeRegion(kind, sheet.node(id), first, second);
  const checks = sheet.checks.filter((check) => check.chapter.id === id);
  return (view) => mark(view, checks);
}

/** The node that a region shows, if its value and the units are all that the region depends on. */
export function soleSourceOf({ sheet }: View, key: string): Node | undefined {
  const [kind = "", id = ""] = key.split(":");
  return ["value", "operand", "bare", "on-the-way", "converted", "amount", "printed", "unit"].includes(kind)
    ? sheet.node(id)
    : undefined;
}

/** A region's element, as the build writes it. */
export function live(view: View, key: string, className?: string): string {
  return `<span ${className ? `class="${className}" ` : ""}data-live="${escape(key)}">${regionOf(view, key)(view)}</span>`;
}

/** The attributes of an element whose look follows a node. */
export function following(view: View, node: Node): string {
  return `data-follows="${escape(node.id)}" data-state="${stateOf(view, node)}"${isOverridden(view, node) ? " data-overridden" : ""}`;
}
