import type { Check, Ref } from "../../sheet/nodes.js";
import { live } from "../live/regions.js";
import type { Part, Suggestion } from "../tree.js";
import { viewOf, type Context } from "./context.js";
import { figureHtml, liveTableHtml } from "./exhibits.js";
import { fieldHtml } from "./fields.js";
import { both, escape, linkTo, say } from "./markup.js";
import { phraseHtml, proseHtml } from "./prose.js";
import { briefCheckHtml, checkHtml, stepHtml, valueHtml } from "./steps.js";
import { typeset } from "./typeset.js";

/** The place of the `::try` that suggests some settings. A demonstration opens on it, and the build fails if it is gone. */
export function questionId(typed: Readonly<Record<string, string>>): string {
  return `try-${Object.entries(typed)
    .flat()
    .join("-")
    .replace(/[^\w.]+/g, "-")}`;
}

function suggestionHtml(context: Context, { settings, question }: Suggestion): string {
  const button = `<button type="button" data-try="${escape(new URLSearchParams(settings).toString())}" disabled>${say("Pruébelo", "Try it")}</button>`;
  return `<aside class="try" id="${escape(questionId(settings))}"><p>${phraseHtml(context, question)}</p>${button}</aside>`;
}

function keyFigureHtml(context: Context, ref: Ref): string {
  const view = viewOf(context);
  return `<li>${linkTo(view, ref, `<strong>${live(view, `value:${ref.id}`)}</strong><span>${both(ref.label)}</span>`)}</li>`;
}

function anyCheckHtml(context: Context, check: Check): string {
  return check.chapter === context.chapter ? checkHtml(context, check) : briefCheckHtml(viewOf(context), check);
}

/** `nextKey` gives a name that is unique on the page, for the ids of labels. */
export function partHtml(context: Context, part: Part, nextKey: () => string): string {
  const key = nextKey();
  switch (part.kind) {
    case "heading":
      return `<h${part.level}>${phraseHtml(context, part.title)}</h${part.level}>`;
    case "prose":
      return proseHtml(context, part.words, part.isFixed);
    case "maths":
      // In line, so that KaTeX may break it on a phone.
      return `<div class="maths">${typeset(String.raw`\displaystyle ${part.tex}`)}</div>`;
    case "fence":
      return context.host?.fence(part.source) ?? `<pre><code>${escape(part.source)}</code></pre>`;
    case "inputs":
      return `<div class="fields">${part.nodes.map((node, index) => fieldHtml(context, node, `${key}-${index}`)).join("")}</div>`;
    case "steps":
      return part.nodes.map((node) => stepHtml(context, node)).join("");
    case "values":
      return `<div class="values">${part.nodes.map((ref) => valueHtml(context, ref)).join("")}</div>`;
    case "headline":
      return `<ul class="headline">${part.nodes.map((ref) => keyFigureHtml(context, ref)).join("")}</ul>`;
    case "checks":
      return part.nodes.map((check) => anyCheckHtml(context, check)).join("");
    case "figure":
      return figureHtml(context, part, key);
    case "table":
      return liveTableHtml(context, part);
    case "try":
      return suggestionHtml(context, part);
    case "fold": {
      const inside = part.parts.map((each) => partHtml(context, each, nextKey));
      return `<details class="fold"><summary>${phraseHtml(context, part.title)}</summary>\n${inside.join("\n")}\n</details>`;
    }
    case "full-width":
      return "";
    case "listing":
      if (!context.host) throw new Error(`There is no directive ::${part.name}.`);
      return context.host.listing(part.name, part.rest, key);
  }
}
