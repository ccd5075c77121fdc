import { isRef, type Check, type Model, type Node, type Ref, type Step } from "../../sheet/nodes.js";
import { following, live } from "../live/regions.js";
import type { View } from "../live/view.js";
import { anchor, viewOf, type Context } from "./context.js";
import { equationHtml, solverEquation } from "./equation.js";
import { erratumHtml, printedHtml } from "./errata.js";
import { both, escape, linkTo, say } from "./markup.js";
import { symbolHtml } from "./typeset.js";

const origins = {
  measured: say("medido", "measured"),
  chart: say("leído de un gráfico", "read from a chart"),
  built: say("adoptado", "as chosen"),
};

/** What kind of number this is, where that is not plain. */
export function tagsHtml(node: Node): string {
  const tags = [
    node.ours && say("nuestro", "ours"),
    node.kind === "input" && node.origin && origins[node.origin],
    node.kind === "step" && node.nature === "reported" && say("según la fuente", "as reported"),
  ];
  return tags.map((tag) => (tag ? ` <span class="tag">${tag}</span>` : "")).join("");
}

function notesHtml(view: View, node: Node): string {
  return live(view, `notes:${node.id}`, "notes");
}

/** The step's symbols, each with a link to its origin, and the code that defines it. */
function detailsHtml(context: Context, node: Step | Model): string {
  const view = viewOf(context);
  const symbols = [...new Set(node.working.operands)].map((operand) => {
    const place = operand.chapter === context.chapter ? "" : ` <small>${both(operand.chapter.title)}</small>`;
    return `<dt>${isRef(operand) ? symbolHtml(operand) : ""}</dt><dd>${linkTo(view, operand)}${place}</dd>`;
  });
  const source = context.host?.codeOf(node);
  const formula = node.working.formula?.source.replace(/^result = /, "");
  const code = [
    `// ${node.id}`,
    source && `// ${source.file}`,
    formula && !source?.code.includes(formula) && `// ${formula}`,
    source?.code,
  ];
  return (
    `<details class="behind"><summary>${say("Símbolos, código y herramientas", "Symbols, code and tools")}</summary>` +
    `<dl>${symbols.join("")}</dl><pre><code>${escape(code.filter(Boolean).join("\n"))}</code></pre></details>`
  );
}

/** A solver has no equation of its own, so what it has to say goes beside the first step that reads it. */
function modelNotesHtml(context: Context, { working }: Step | Model): string {
  const unseen = working.operands.filter(
    (node) => node.kind === "model" && node.chapter === context.chapter && !context.anchored.has(node),
  );
  return unseen
    .map((model) => `<div${anchor(context, model)}>${live(viewOf(context), `cautions:${model.id}`, "notes")}</div>`)
    .join("");
}

export function stepHtml(context: Context, node: Step | Model): string {
  const view = viewOf(context);
  const isStep = node.kind === "step";
  const isFirst = !context.anchored.has(node);
  return (
    `<div class="step"${anchor(context, node)} ${following(view, node)}>` +
    `<div class="step-head"><span class="name">${both(node.label)}${tagsHtml(node)}</span>${isStep ? printedHtml(view, node) : ""}</div>` +
    (isStep ? equationHtml(view, node) : solverEquation(node.working)) +
    notesHtml(view, node) +
    modelNotesHtml(context, node) +
    (isStep && isFirst ? erratumHtml(view, node) : "") +
    `${detailsHtml(context, node)}</div>`
  );
}

/** A quantity on one line: for table readings, and for results that other chapters work out. */
export function valueHtml(context: Context, ref: Ref): string {
  const view = viewOf(context);
  const isOwn = ref.chapter === context.chapter;
  return (
    `<div class="value"${isOwn ? anchor(context, ref) : ""} ${following(view, ref)}>` +
    `<span class="name">${isOwn ? both(ref.label) : linkTo(view, ref)}${tagsHtml(ref)}</span>` +
    `<span class="amount">${symbolHtml(ref)} = ${live(view, `value:${ref.id}`)}</span>` +
    (isOwn ? `${printedHtml(view, ref)}${notesHtml(view, ref)}${erratumHtml(view, ref)}` : "") +
    "</div>"
  );
}

/** A check's name and gauge on one line, linked to its working. */
export function briefCheckHtml(view: View, check: Check, name = linkTo(view, check)): string {
  return `<div class="check brief" ${following(view, check)}><span class="name">${name}</span>${live(view, `gauge:${check.id}`, "gauge")}</div>`;
}

export function checkHtml(context: Context, check: Check): string {
  const view = viewOf(context);
  const sides = (check.working.operands as Ref[]).map(
    (ref, place) =>
      (place > 0 ? live(view, `relation:${check.id}:${place - 1}`, "relation") : "") +
      `<span class="side">${symbolHtml(ref)} = ${live(view, `value:${ref.id}`)}</span>`,
  );
  return (
    `<div class="check"${anchor(context, check)} ${following(view, check)}><span class="name">${both(check.label)}${tagsHtml(check)}</span>` +
    `<span class="sides">${sides.join("")}</span>${live(view, `gauge:${check.id}`, "gauge")}${notesHtml(view, check)}</div>`
  );
}
