import { viewOf } from "../../document/html/context.js";
import { verdictNames } from "../../document/html/errata.js";
import { both, linkTo, say } from "../../document/html/markup.js";
import { live } from "../../document/live/regions.js";
import { gauge } from "../../document/live/verdicts.js";
import type { View } from "../../document/live/view.js";
import { consequencesOf, findingsOf, type Consequence, type Finding } from "../../review/consequences.js";
import type { Check, Ref } from "../../sheet/nodes.js";
import { fixedAmount } from "./audit-table.js";
import type { SitePage } from "./site-page.js";

const mostFindings = 6;
const mostErrata = 8;
const mostMoved = 6;

/** The first few in view, and the rest in a fold. */
function fewThenRest(items: readonly string[], few: number, rest: (count: number) => string): string {
  if (items.length <= few + 1) return items.join("");
  const fold = `<details class="fold"><summary>${rest(items.length - few)}</summary><div>${items.slice(few).join("")}</div></details>`;
  return items.slice(0, few).join("") + fold;
}

/** A check at the inputs of `view`, whatever the reader has changed. */
export function fixedCheckHtml(view: View, check: Check): string {
  return (
    `<div class="check brief" data-state="${view.results.verdict(check)}"><span class="name">${linkTo(view, check)}</span>` +
    `<span class="gauge">${gauge(view, check)}</span></div>`
  );
}

function causeHtml(view: View, { check, hiddenBy, together, nearby }: Finding): string {
  const cause = (ref: Ref): string =>
    `<a href="#erratum-${ref.id}">${both(ref.label)}</a> (${say("impreso", "printed")} ${live(view, `printed:${ref.id}`)}, ` +
    `${say("vivo", "live")} ${fixedAmount(view, ref, view.results.find(ref))})`;
  if (hiddenBy.length > 0) {
    const lead = together
      ? say("Cumpliría con todos estos valores impresos:", "It would pass with all of these printed values:")
      : say("Cumpliría con el valor impreso de:", "It would pass with the printed value of:");
    return `${lead} ${hiddenBy.map(cause).join("; ")}.`;
  }
  const origin = check.ours ? `${say("Esta comprobación es nuestra.", "This check is ours.")} ` : "";
  const hint = nearby ? ` ${say("Véase también", "See also")} ${cause(nearby)}.` : "";
  return origin + say("Tampoco cumple con los valores impresos.", "It fails with the printed values too.") + hint;
}

function findingHtml(view: View, finding: Finding): string {
  const { check } = finding;
  const sides = (check.working.operands as Ref[]).map(
    (ref) => `${both(ref.label)}: ${fixedAmount(view, ref, view.results.find(ref))}.`,
  );
  return `${fixedCheckHtml(view, check)}<p>${sides.join(" ")} ${causeHtml(view, finding)}</p>`;
}

/** The checks that fail as built, by the part that would change. */
export function findingsHtml(context: SitePage): string {
  const view = viewOf(context);
  const findings = findingsOf(view.sheet);
  const [failed, all] = [findings.length, view.sheet.checks.length];
  const parts = [...new Set(findings.map(({ check }) => check.chapter))].map((chapter) => {
    const own = findings.filter(({ check }) => check.chapter === chapter).map((each) => findingHtml(view, each));
    const rest = (count: number): string => say(`Otras ${count} en este capítulo`, `${count} more in this chapter`);
    return `<section class="finding"><h3>${both(chapter.title)}</h3>${fewThenRest(own, 2, rest)}</section>`;
  });
  const lead = say(
    `Con las medidas que adopta la tesis se cumplen ${all - failed} de ${all} comprobaciones. La cifra junto a cada una es la demanda entre la capacidad.`,
    `With the sizes that the thesis adopts, ${all - failed} of ${all} checks are met. The figure beside each is demand over capacity.`,
  );
  const rest = (count: number): string => say(`Otros ${count} capítulos`, `${count} more chapters`);
  return `<p>${lead}</p><div class="findings">${fewThenRest(parts, mostFindings, rest)}</div>`;
}

function movedHtml(view: View, { moved, asPrinted }: Consequence): string {
  if (moved.length === 0) return "";
  const rows = moved.slice(0, mostMoved).map((ref) => {
    const cells = [asPrinted, view.results].map(
      (each) => `<td class="number">${fixedAmount(view, ref, each.find(ref))}</td>`,
    );
    return `<tr><td>${linkTo(view, ref)} <small>${both(ref.chapter.title)}</small></td>${cells.join("")}</tr>`;
  });
  const title =
    moved.length > mostMoved ? say("Los que más se mueven", "Those that move most") : say("Se mueven", "These move");
  return (
    `<table><thead><tr><th>${title}</th><th class="number">${say("Con el impreso", "With the printed one")}</th>` +
    `<th class="number">${say("Vivo", "Live")}</th></tr></thead><tbody>${rows.join("")}</tbody></table>`
  );
}

function effectHtml({ moved: { length: moved }, flipped: { length: flipped } }: Consequence): string {
  if (moved + flipped === 0) return say("no cambia nada más", "changes nothing else");
  const results =
    moved === 1
      ? say("mueve 1 resultado", "moves 1 result")
      : say(`mueve ${moved} resultados`, `moves ${moved} results`);
  const checks =
    flipped === 1
      ? say("invierte 1 comprobación", "flips 1 check")
      : say(`invierte ${flipped} comprobaciones`, `flips ${flipped} checks`);
  return [moved > 0 && results, flipped > 0 && `<strong>${checks}</strong>`].filter(Boolean).join(", ");
}

function consequenceHtml(view: View, consequence: Consequence): string {
  const { erratum, flipped, asPrinted } = consequence;
  const { verdict = "agrees", note, departs } = view.sheet.printed.get(erratum) ?? {};
  const words = [note, departs].flatMap((each) => (each ? both(each) : [])).join(" ");
  const checks = flipped.map((check) => fixedCheckHtml({ ...view, results: asPrinted }, check));
  return (
    `<details class="consequence" id="erratum-${erratum.id}"><summary><span>${both(erratum.label)} <small>${both(erratum.chapter.title)}</small></span>` +
    `<span class="effect">${effectHtml(consequence)}</span></summary>` +
    `<p><strong>${verdictNames[verdict]}.</strong> ${say("Impreso:", "Printed:")} ${live(view, `printed:${erratum.id}`)}; ` +
    `${say("vivo:", "live:")} ${fixedAmount(view, erratum, view.results.find(erratum))}. ${words} ${linkTo(view, erratum, say("Ver el paso", "See the step"))}</p>` +
    (checks.length > 0
      ? `<p>${say("Con el valor impreso quedaría:", "With the printed value it would read:")}</p>${checks.join("")}`
      : "") +
    `${movedHtml(view, consequence)}</details>`
  );
}

/** Each erratum, with the results that it moves and the checks that it flips. */
export function consequencesHtml(context: SitePage): string {
  const view = viewOf(context);
  const items = consequencesOf(view.sheet).map((consequence) => consequenceHtml(view, consequence));
  const rest = (count: number): string =>
    say(`Otras ${count} erratas, de menos peso`, `${count} more errata, of less weight`);
  return `<div class="consequences">${fewThenRest(items, mostErrata, rest)}</div>`;
}
