import { both, eitherHtml, say } from "../../../lib/document/html/markup.js";
import { mark } from "../../../lib/exercises/marking.js";
import { questionHtml, solutionHtml } from "../../../lib/exercises/markup.js";
import type { Problem } from "../../../lib/exercises/problem.js";
import { instructionOf } from "../../../lib/exercises/wording.js";
import { typesetWith } from "../../../lib/language/typeset.js";
import { one } from "../client/page.js";

const verdicts = {
  right: `✓ ${say("Correcto.", "Right.")}`,
  wrong: `✗ ${say("Todavía no.", "Not yet.")}`,
  unreadable: say("No se pudo leer:", "That could not be read:"),
};

/** Only the model's own TeX comes here, never what a student typed. */
function maths(tex: string): string {
  return typesetWith(String.raw`\displaystyle ${tex}`);
}

/** Brings one exercise to life. The function it gives shows a problem, with any earlier answer to it. */
export function mountCard(
  card: HTMLElement,
  answered: (typed: string) => void,
): (problem: Problem, typed: string) => void {
  const field = one<HTMLInputElement>("[name=answer]", card);
  const [outcome, solution] = [one(".mark", card), one<HTMLDetailsElement>(".solution", card)];
  let current: Problem;

  function showMark(): void {
    const { verdict, remarks } = mark(current, field.value);
    outcome.dataset.verdict = verdict;
    outcome.innerHTML = `<strong>${verdicts[verdict]}</strong> ${remarks.map(both).join(" ")}`;
    field.setAttribute("aria-invalid", String(verdict === "unreadable"));
    if (verdict === "unreadable" || !solution.hidden) return;
    one("div", solution).innerHTML = eitherHtml((language) => solutionHtml(current, { language, maths }), "div");
    solution.hidden = false;
  }

  function clearMark(): void {
    field.removeAttribute("aria-invalid");
    outcome.replaceChildren();
    delete outcome.dataset.verdict;
  }

  field.addEventListener("input", () => {
    if (!outcome.dataset.verdict) return;
    clearMark();
    answered("");
  });
  one("form", card).addEventListener("submit", (event) => {
    event.preventDefault();
    showMark();
    answered(field.value);
  });

  return (problem, typed) => {
    current = problem;
    one(".question", card).innerHTML = eitherHtml((language) => questionHtml(problem, { language, maths }), "div");
    field.value = typed;
    one("label > span", card).innerHTML = both(instructionOf(problem));
    clearMark();
    Object.assign(solution, { hidden: true, open: false });
    if (typed !== "") showMark();
  };
}
