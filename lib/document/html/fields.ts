import type { Choice, Settable } from "../../sheet/nodes.js";
import { fieldText, sliderOf, type Adjustable } from "../live/controls.js";
import { following, live } from "../live/regions.js";
import type { View } from "../live/view.js";
import { anchor, viewOf, type Context } from "./context.js";
import { erratumHtml } from "./errata.js";
import { both, escape, linkTo, say, spoken } from "./markup.js";
import { tagsHtml } from "./steps.js";
import { symbolHtml } from "./typeset.js";

// Controls are disabled until the script mounts them, so nothing typed early is lost.

function numberControls(view: View, ref: Adjustable, key: string): string {
  const { min, max, step, positionOf } = sliderOf(view, ref);
  const position = positionOf(view.results.get(ref));
  return (
    `<input type="range" min="${min}" max="${max}" step="${step}" value="${position}" aria-labelledby="${key}-label" autocomplete="off" disabled>` +
    `<span class="entry"><span aria-hidden="true">${symbolHtml(ref)}</span>` +
    `<input type="text" id="${key}" name="${ref.id}" value="${fieldText(view, ref)}" aria-describedby="${key}-message"` +
    ' autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false" enterkeyhint="done" disabled>' +
    `<span aria-hidden="true">${live(view, `unit:${ref.id}`, "unit")}</span></span>`
  );
}

function choiceControls({ results }: View, choice: Choice, key: string): string {
  const [{ id, options }, initial] = [choice, results.get(choice)];
  const list = options.map(
    (option) =>
      `<option value="${escape(option.key)}"${option === initial ? " selected" : ""}>${escape(option.label.es)}</option>`,
  );
  return `<select id="${key}" name="${id}" autocomplete="off" disabled>${list.join("")}</select>`;
}

export function fieldHtml(context: Context, node: Settable, key: string, attributes = ""): string {
  const view = viewOf(context);
  const isOwn = node.chapter === context.chapter;
  const unit = node.kind === "choice" ? "" : ` ${spoken(live(view, `unit:${node.id}`))}`;
  const home =
    isOwn || !context.chapter ? "" : ` <span class="tag">${linkTo(view, node, both(node.chapter.title))}</span>`;
  const erratum = node.kind === "input" && isOwn && !context.anchored.has(node) ? erratumHtml(view, node) : "";
  return (
    `<div class="field"${node.kind === "step" ? "" : anchor(context, node)} ${following(view, node)}${attributes}>` +
    `<span class="name"><label id="${key}-label" for="${key}">${both(node.label)}${unit}</label>${tagsHtml(node)}${home}</span>` +
    (node.kind === "choice" ? choiceControls(view, node, key) : numberControls(view, node, key)) +
    `<button type="button" class="reset" disabled><span aria-hidden="true">↺</span>${spoken(`${say("Restablecer", "Reset")}: ${both(node.label)}`)}</button>` +
    `<span class="message" id="${key}-message" role="status"></span>${erratum}</div>`
  );
}
