import { rulesOf } from "../../fork/apply-crop.js";
import { flippedChecks, movedResults, provenanceOf } from "../../fork/compare.js";
import { formatShare } from "../../review/standing.js";
import type { Check, Labels, Ref, Results } from "../../sheet/index.js";
import { utilisationText } from "../../sheet/utilisation.js";
import { both, linkTo, say, typed } from "../html/markup.js";
import { amount, missing } from "./numbers.js";
import { mark } from "./verdicts.js";
import type { View } from "./view.js";

const mostMoved = 40;

function tableHtml(title: string, rows: readonly string[], last = ""): string {
  const heads = [say("Original", "Original"), say("Adaptada", "Fork"), last]
    .filter(Boolean)
    .map((head) => `<th class="number">${head}</th>`);
  return rows.length === 0
    ? ""
    : `<table><thead><tr><th>${title}</th>${heads.join("")}</tr></thead><tbody>${rows.join("")}</tbody></table>`;
}

function rowHtml(view: View, node: Ref | Check, cells: readonly string[]): string {
  return `<tr><td>${linkTo(view, node)} <small>${both(node.chapter.title)}</small></td>${cells.map((cell) => `<td class="number">${cell}</td>`).join("")}</tr>`;
}

function resultRow(view: View, ref: Ref): string {
  const [before, now] = [view.sheet.defaults.find(ref), view.results.find(ref)];
  const change = before && now !== undefined ? formatShare((now - before) / Math.abs(before)) : missing;
  return rowHtml(view, ref, [amount(view, ref, before), amount(view, ref, now), change]);
}

function checkRow(view: View, check: Check): string {
  const cell = (results: Results): string =>
    `${typed(utilisationText(results.find(check)))} ${mark({ ...view, results }, [check])}`;
  return rowHtml(view, check, [view.sheet.defaults, view.results].map(cell));
}

/** The original beside the fork: headline results, checks that flipped or still fail, and all that moved. */
export function comparisonHtml(view: View): string {
  const { sheet, results } = view;
  const [flipped, moved] = [flippedChecks(sheet, results), movedResults(sheet, results)];
  const still = sheet.checks.filter((check) => results.verdict(check) !== "pass" && !flipped.includes(check));
  const headline = rulesOf(sheet).headline.map((id) => sheet.quantity(id));
  const checks = (list: readonly Check[], title: string): string =>
    tableHtml(
      title,
      list.map((check) => checkRow(view, check)),
    );
  const values = (list: readonly Ref[], title: string): string =>
    tableHtml(
      title,
      list.map((ref) => resultRow(view, ref)),
      say("Cambio", "Change"),
    );
  const fold = (name: string, title: string, body: string): string =>
    body && `<details class="fold" data-name="${name}"><summary>${title}</summary><div>${body}</div></details>`;
  return [
    values(headline, say("Resultado", "Result")),
    checks(flipped, say("Comprobaciones que cambian", "Checks that flipped")) ||
      `<p>${say("Ninguna comprobación cambia de veredicto.", "No check changes its verdict.")}</p>`,
    fold(
      "still",
      say(`Sin cumplir ya en el original: ${still.length}`, `Not met in the original either: ${still.length}`),
      checks(still, say("Comprobación", "Check")),
    ),
    fold(
      "moved",
      say(`Resultados que se mueven: ${moved.length}`, `Results that moved: ${moved.length}`),
      values(
        moved.slice(0, mostMoved),
        moved.length > mostMoved
          ? say(`Los ${mostMoved} que más`, `The ${mostMoved} that moved most`)
          : say("Resultado", "Result"),
      ),
    ),
  ].join("");
}

/** The fork in four figures. */
export function glanceHtml({ sheet, results }: View, labels: Labels): string {
  const provenance = provenanceOf(sheet, results, labels);
  const [all, lacking] = [provenance.length, provenance.filter(({ origin }) => origin === "to-measure").length];
  const failing = sheet.checks.filter((check) => results.verdict(check) !== "pass");
  const [unmet, fresh] = [failing.length, failing.filter((check) => sheet.defaults.verdict(check) === "pass").length];
  const figure = (count: string | number, words: string): string =>
    `<li><strong>${count}</strong><span>${words}</span></li>`;
  return (
    figure(`${all - lacking} / ${all}`, say("propiedades conocidas", "properties known")) +
    figure(lacking, say("por medir", "to measure")) +
    figure(`${unmet} / ${sheet.checks.length}`, say("comprobaciones sin cumplir", "checks not met")) +
    figure(fresh, say("de ellas cumplían en el original", "of them were met in the original"))
  );
}
