import { both, escape, linkTo, say, typed } from "../../../../lib/document/html/markup.js";
import { amount } from "../../../../lib/document/live/numbers.js";
import type { View } from "../../../../lib/document/live/view.js";
import type { Check, Choice } from "../../../../lib/sheet/index.js";
import { passes } from "../../../../lib/sheet/nodes.js";
import { withSetting } from "../../../../lib/sheet/settings.js";
import { formatQuantity, readQuantity } from "../../../../lib/units/index.js";
import { seekCheck, seekValue, type Outcome, type Trial } from "../../../../lib/what-if/seek.js";
import type { Target, Variable } from "../../../../lib/what-if/span.js";
import { sweepOptions } from "../../../../lib/what-if/sweep.js";
import { varying, type Variant } from "../../../../lib/what-if/variant.js";
import { filler, one, type Page } from "../../client/page.js";
import { language } from "../../client/preferences.js";
import { Entry, entryHtml } from "./entry.js";
import { written, type Study, type Tab } from "./study.js";

const mostAnswers = 5;

/** One value to adopt, with what it gives and the checks that it would break. */
function answerHtml(view: View, target: Target, setting: number | string, name: string, results: Variant): string {
  const isBroken = (check: Check): boolean =>
    view.results.verdict(check) === "pass" && results.verdict(check) !== "pass";
  const broken = view.sheet.checks.filter(isBroken).map((check) => linkTo(view, check));
  const gives = target.kind === "check" ? say("da una utilización de", "gives a utilisation of") : say("da", "gives");
  return (
    `<li><span><strong>${name}</strong> ${gives} ${written(view, target, results.find(target))}</span>` +
    `<button type="button" class="button primary" data-adopt="${escape(String(setting))}">${say("Adoptar", "Adopt")}</button>` +
    (broken.length > 0
      ? `<span class="note caution">${say("Dejaría de cumplirse:", "No longer met:")} ${broken.join("; ")}.</span>`
      : "") +
    "</li>"
  );
}

function statement(words: string, answers: readonly string[] = []): string {
  return `<p>${words}</p>${answers.length > 0 ? `<ul class="answers">${answers.slice(0, mostAnswers).join("")}</ul>` : ""}`;
}

function outcomeHtml(view: View, input: Variable, target: Target, outcome: Outcome): string {
  const unit = view.sheet.unitOf(input, view.units);
  const answer = ({ value }: Trial, digits = 6): string =>
    answerHtml(
      view,
      target,
      value,
      typed(formatQuantity(value, unit, { digits, language: language() })),
      varying(view.results, input)(value),
    );
  const limits = `${say("entre", "from")} ${amount(view, input, input.range.min)} ${say("y", "to")} ${amount(view, input, input.range.max)}`;
  const isCheck = target.kind === "check";
  switch (outcome.kind) {
    case "found":
      return statement(
        isCheck
          ? say("La comprobación se cumple justo con:", "The check is just met at:")
          : say("El objetivo se alcanza con:", "The goal is reached at:"),
        outcome.solutions.map((trial) => answer(trial)),
      );
    case "jumps":
      return statement(
        say(
          "Ningún valor lo da exactamente: el resultado salta por encima del objetivo. A cada lado del salto:",
          "No value gives it exactly: the result jumps over the goal. On either side of the jump:",
        ),
        outcome.sides.map((trial) => answer(trial)),
      );
    case "always":
      return statement(`${say("La comprobación no falla con ningún valor", "The check fails at no value")} ${limits}.`);
    case "unmoved": {
      const verdict = passes(outcome.gives)
        ? say(", y cumple", ", which is met")
        : say(", y no cumple", ", which is not met");
      return statement(
        `${say("En este diseño, ese dato no influye: siempre da", "In this design that input has no effect: it always gives")} ${written(view, target, outcome.gives)}${isCheck ? verdict : ""}.`,
      );
    }
    case "none": {
      const fails = isCheck
        ? say("cumple la comprobación.", "meets the check.")
        : say("da ese resultado.", "gives that result.");
      const closest = outcome.closest ? [answer(outcome.closest, 4)] : [];
      return statement(
        `${say("Ningún valor", "No value")} ${limits} ${fails} ${closest.length > 0 ? say("Lo más cerca:", "The closest:") : ""}`,
        closest,
      );
    }
  }
}

/** The options that meet a check, the tightest first, or those that come closest to a goal. */
function optionsHtml(view: View, choice: Choice, target: Target, goal: number): string {
  const isCheck = target.kind === "check";
  const answers = sweepOptions(view.results, choice)
    .map((each) => ({ ...each, gives: each.results.find(target) ?? NaN }))
    .filter(({ gives }) => (isCheck ? passes(gives) : !Number.isNaN(gives)))
    .sort((a, b) => Math.abs(a.gives - goal) - Math.abs(b.gives - goal))
    .map(({ option, results }) => answerHtml(view, target, option.key, both(option.label), results));
  if (answers.length === 0) return statement(say("Ninguna opción lo consigue.", "No option achieves it."));
  return statement(
    isCheck
      ? say("Cumplen, de la más justa a la más holgada:", "These meet it, the tightest first:")
      : say("Las opciones que más se acercan:", "The options that come closest:"),
    answers,
  );
}

export function mountSeek(page: Page, place: HTMLElement, study: Study): Tab {
  place.innerHTML =
    `<div class="controls">${entryHtml("goal", say("Valor que se busca", "Value wanted"))}</div>` +
    '<div role="status"><div id="goal-message"></div><div class="outcome" tabindex="-1"></div></div>';
  const entry = new Entry(one(".goal", place));
  const [setMessage, setOutcome] = [filler(one("#goal-message", place)), filler(one(".outcome", place))];
  let goalOf = "";

  function goalTyped(): number | undefined {
    const { sheet, results, units } = page.view;
    const { target } = study;
    one(".controls", place).hidden = one("#goal-message", place).hidden = target.kind === "check";
    if (target.kind === "check") return 1;
    const unit = sheet.unitOf(target, units);
    entry.showUnit(unit);
    if (goalOf !== `${target.id} ${unit}`) entry.set(results.find(target), unit, 2);
    goalOf = `${target.id} ${unit}`;
    const [goal, message] = entry.read((words) => readQuantity(words, unit));
    setMessage(message);
    return goal;
  }

  function answers(goal: number): string {
    const { view } = page;
    const { input, target } = study;
    if (input.kind === "choice") return optionsHtml(view, input, target, goal);
    const unit = view.sheet.unitOf(input, view.units);
    const outcome =
      target.kind === "check"
        ? seekCheck(view.results, input, target, unit)
        : seekValue(view.results, input, target, goal, unit);
    return outcomeHtml(view, input, target, outcome);
  }

  function show(): void {
    const goal = goalTyped();
    setOutcome(goal === undefined ? "" : answers(goal));
  }

  entry.field.addEventListener("input", show);
  place.addEventListener("click", ({ target }) => {
    const setting = (target as Element).closest<HTMLElement>("[data-adopt]")?.dataset.adopt;
    if (setting === undefined) return;
    const { input } = study;
    // The button is about to be drawn again, and focus must not go with it.
    one(".outcome", place).focus();
    page.change(withSetting(page.view.results.design, input, input.kind === "choice" ? setting : Number(setting)));
  });
  return show;
}
