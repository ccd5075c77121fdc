import type { Case, Comparison } from "../../cases/case.js";
import { both, escape, say, typed } from "../../document/html/markup.js";
import { formatNumber, formatUnit } from "../../units/index.js";
import { methodGroups } from "./listings.js";
import type { SitePage } from "./site-page.js";

function percent(share: number): string {
  return `${(100 * share)
    .toFixed(2)
    .replace(/^-(0\.00)$/, "$1")
    .replace("-", "−")}\u00a0%`;
}

function answerRow({ name, published, ours, unit, difference }: Comparison): string {
  const numbers = [formatNumber(published, 5), formatNumber(ours, 5), percent(difference)];
  const label = `${escape(name).replaceAll("_", "_<wbr>")}${unit && ` <small>${typed(formatUnit(unit))}</small>`}`;
  return `<tr><td>${label}</td>${numbers.map((number) => `<td class="number">${typed(number)}</td>`).join("")}</tr>`;
}

function caseHtml(each: Case): string {
  const head = [say("Publicado", "Published"), say("Nuestro", "Ours"), say("Diferencia", "Difference")];
  const inputs = Object.entries(each.inputs)
    .map(([name, value]) => `${name} = ${value}`)
    .join("; ");
  return (
    `<section id="${each.id}"><p>${both(each.title)}</p><p class="caption">${escape(inputs)}</p>` +
    `<table><thead><tr><th>${say("Magnitud", "Quantity")}</th>${head.map((name) => `<th class="number">${name}</th>`).join("")}</tr></thead>` +
    `<tbody>${each.compare().map(answerRow).join("")}</tbody></table>` +
    `<p class="caption">${say("Tolerancia:", "Tolerance:")} ${percent(each.tolerance)}. ${say("Fuente:", "Source:")} ${escape(each.source)}</p></section>`
  );
}

/** Every outside case, solved afresh by the build, under its method. */
export function casesHtml({ library, cases }: SitePage): string {
  const methods = methodGroups(library).flatMap(([, sheets]) => sheets);
  const stray = cases.find(({ method }) => !methods.some(({ id }) => id === `methods/${method}`));
  if (stray) throw new Error(`The case ${stray.id} names a method, ${stray.method}, that the handbook does not have.`);
  const differences = cases.flatMap((each) => each.compare()).map(({ difference }) => Math.abs(difference));
  const [count, answers, worst] = [cases.length, differences.length, percent(Math.max(0, ...differences))];
  const summary = say(
    `${count} casos, con ${answers} respuestas publicadas. La mayor diferencia es de ${worst}.`,
    `${count} cases, with ${answers} published answers. The largest difference is ${worst}.`,
  );
  const groups = methods.map(({ id, title }) => {
    const own = cases.filter(({ method }) => `methods/${method}` === id);
    return own.length > 0
      ? `<h2><a href="../${id}.html">${both(title)}</a></h2><div class="cases">${own.map(caseHtml).join("")}</div>`
      : "";
  });
  return `<p><strong>${summary}</strong></p>${groups.join("")}`;
}
