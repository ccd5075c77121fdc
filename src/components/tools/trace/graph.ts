import { both, escape, linkTo, say } from "../../../../lib/document/html/markup.js";
import { regionOf, stateOf } from "../../../../lib/document/live/regions.js";
import type { View } from "../../../../lib/document/live/view.js";
import { sourcesOf, usersOf } from "../../../../lib/review/trace.js";
import type { Node } from "../../../../lib/sheet/index.js";

function cardHtml(view: View, node: Node, name: string): string {
  const { chapter, kind } = node;
  const verdict = kind === "check" && { pass: " ✓", fail: " ✗", waiting: "" }[view.results.verdict(node)];
  const printed = view.sheet.printed.get(node)?.verdict;
  const erratum = printed && printed !== "agrees" ? ` · <em>${say("errata", "erratum")}</em>` : "";
  const role = kind === "input" || kind === "choice" ? ` · ${say("dato", "input")}` : "";
  return (
    `<span class="name">${name}<small data-tone="${chapter.colour ?? "ink"}">${both(chapter.title)}${role}${erratum}</small></span>` +
    `<strong data-state="${stateOf(view, node)}">${regionOf(view, `value:${node.id}`)(view)}${verdict || ""}</strong>`
  );
}

function branchHtml(view: View, nodes: readonly Node[], side: string, title: string, none: string): string {
  const items = nodes.map(
    (node) =>
      `<li><button type="button" class="card" data-walk="${escape(node.id)}">${cardHtml(view, node, both(node.label))}</button></li>`,
  );
  return nodes.length > 0
    ? `<div class="branch ${side}"><p>${title}</p><ul>${items.join("")}</ul></div>`
    : `<p class="branch-end">${none}</p>`;
}

/** A node between what it comes from and what it feeds. Each neighbour is a button that walks to it. */
export function graphHtml(view: View, node: Node): string {
  const origin =
    node.kind === "step"
      ? say("Es un valor fijo.", "It is a fixed value.")
      : say("Es un dato de partida.", "It is a starting input.");
  return (
    branchHtml(view, sourcesOf(node), "sources", say("Sale de", "It comes from"), origin) +
    `<div class="card centre" tabindex="-1">${cardHtml(view, node, linkTo(view, node))}</div>` +
    branchHtml(
      view,
      usersOf(view.sheet, node),
      "users",
      say("Alimenta a", "It feeds"),
      say("Nada depende de esta cifra.", "Nothing depends on it."),
    )
  );
}
