import type { Check } from "../../sheet/index.js";
import { passes } from "../../sheet/nodes.js";
import { utilisationText } from "../../sheet/utilisation.js";
import { say, spoken, typed } from "../html/markup.js";
import type { View } from "./view.js";

const words = {
  pass: `<span aria-hidden="true">✓</span> ${say("Cumple", "Met")}`,
  fail: `<span aria-hidden="true">✗</span> ${say("No cumple", "Not met")}`,
  waiting: say("En espera", "Waiting"),
};

/** The bar runs to one and a half times the capacity. */
const fullScale = 1.5;

export function gauge({ results }: View, check: Check): string {
  const utilisation = results.find(check);
  const share = Math.min(1, Math.max(0, (utilisation ?? 0) / fullScale));
  const figure =
    utilisation === undefined
      ? ""
      : `${spoken(say("Utilización", "Utilisation"))} ${typed(utilisationText(utilisation))}`;
  return (
    `<span class="bar"><span style="width:${(100 * share).toFixed(1)}%"></span></span>` +
    `<span class="utilisation">${figure}</span><span class="verdict">${words[results.verdict(check)]}</span>`
  );
}

/** The sign between a check's operand at `place` and the next. */
export function relation({ results }: View, check: Check, place: number): string {
  const [left, right] = check.working.operands.slice(place, place + 2).map((operand) => results.find(operand));
  return typeof left === "number" && typeof right === "number" && right > 0 && !passes(left / right) ? "&gt;" : "≤";
}

/** The worst verdict among some checks, as a mark. */
export function mark({ results }: View, checks: readonly Check[]): string {
  const verdicts = checks.map((check) => results.verdict(check));
  const worst = (["fail", "waiting", "pass"] as const).find((verdict) => verdicts.includes(verdict));
  if (!worst) return "";
  const sign = { pass: "✓", fail: "✗", waiting: "…" }[worst];
  return `<span class="mark ${worst}"><span aria-hidden="true">${sign}</span>${spoken(words[worst])}</span>`;
}

export function tally({ sheet, results }: View): string {
  const met = sheet.checks.filter((check) => results.verdict(check) === "pass").length;
  const all = sheet.checks.length;
  return say(`Se cumplen ${met} de ${all} comprobaciones.`, `${met} of ${all} checks are met.`);
}
