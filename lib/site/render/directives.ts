import { both, escape, pageOf, say } from "../../../src/components/html.js";
import { readDesign, settable } from "../../sheet/settings.js";
import { consequencesHtml, findingsHtml } from "./audit-findings.js";
import { auditSummaryHtml, machineTallyHtml } from "./audit-summary.js";
import { auditTableHtml } from "./audit-table.js";
import { pair } from "./blocks.js";
import { casesHtml } from "./cases.js";
import { nodeOf, refOf, rootFrom, viewOf, type Context } from "./context.js";
import { demonstrationHtml, exerciseSetsHtml, homeworkHtml, questionId, readingHtml } from "./course.js";
import { cropChoiceHtml, cropFieldsHtml } from "./crop-controls.js";
import { cropListHtml } from "./crop-list.js";
import { cropLegendHtml, cropPlotsHtml } from "./crop-plots.js";
import { exercisesHtml } from "./exercises.js";
import { liveTableHtml } from "./exhibits.js";
import { fieldHtml } from "./fields.js";
import { forkComparisonHtml, forkResizingHtml } from "./fork-parts.js";
import { glossaryHtml } from "./glossary.js";
import { allChecksHtml, contentsHtml, forksHtml, headlineHtml, machinesHtml, methodsHtml } from "./listings.js";
import { phraseHtml } from "./prose.js";
import { briefCheckHtml, checkHtml, stepHtml, valueHtml } from "./steps.js";

/** `key` is unique on the page, for the ids of labels. */
type Directive = (context: Context, rest: string, key: string) => string;

function words(rest: string): string[] {
  return rest.split(/\s+/).filter(Boolean);
}

function step(context: Context, id: string): string {
  const node = nodeOf(context, id);
  if (node.kind !== "step" && node.kind !== "model") throw new Error(`${node.id} is no step, but a ${node.kind}.`);
  return stepHtml(context, node);
}

function check(context: Context, id: string): string {
  const node = nodeOf(context, id);
  if (node.kind !== "check") throw new Error(`${node.id} is no check, but a ${node.kind}.`);
  if (node.chapter === context.chapter) return checkHtml(context, node);
  const view = viewOf(context);
  return briefCheckHtml(
    view,
    node,
    `<a href="${rootFrom(context.path)}${pageOf(view.sheet, node.chapter)}.html#${node.id}">${both(node.label)}</a>`,
  );
}

/** "id=value; id=value | question // question". */
function suggestion(context: Context, rest: string): string {
  const [settings = "", ...question] = rest.split(" | ");
  const typed = Object.fromEntries(
    settings.split(";").map((setting) => {
      const [id = "", value = ""] = setting.split("=");
      return [nodeOf(context, id.trim()).id, value.trim()];
    }),
  );
  readDesign(viewOf(context).sheet, typed);
  const button = `<button type="button" data-try="${escape(new URLSearchParams(typed).toString())}" disabled>${say("Pruébelo", "Try it")}</button>`;
  return `<aside class="try" id="${escape(questionId(typed))}"><p>${phraseHtml(context, pair(question.join(" | ")))}</p>${button}</aside>`;
}

export const directives: Readonly<Record<string, Directive>> = {
  inputs: (context, rest, key) =>
    `<div class="fields">${words(rest)
      .map((id, index) => fieldHtml(context, settable(nodeOf(context, id)), `${key}-${index}`))
      .join("")}</div>`,
  steps: (context, rest) =>
    words(rest)
      .map((id) => step(context, id))
      .join(""),
  values: (context, rest) =>
    `<div class="values">${words(rest)
      .map((id) => valueHtml(context, refOf(context, id)))
      .join("")}</div>`,
  checks: (context, rest) =>
    words(rest)
      .map((id) => check(context, id))
      .join(""),
  table: liveTableHtml,
  try: suggestion,
  fold: (context, rest) => `<details class="fold"><summary>${phraseHtml(context, pair(rest))}</summary>`,
  end: () => "</details>",
  headline: (context, rest) => headlineHtml(context, words(rest)),
  "all-checks": allChecksHtml,
  contents: contentsHtml,
  machines: machinesHtml,
  forks: forksHtml,
  methods: methodsHtml,
  cases: casesHtml,
  tool(_, rest) {
    const [name = "", part] = words(rest).map(escape);
    return `<div data-mount="${name}"${part ? ` data-part="${part}"` : ""}></div>`;
  },
  "fork-comparison": forkComparisonHtml,
  "fork-resizing": forkResizingHtml,
  "crop-choice": cropChoiceHtml,
  "crop-fields": cropFieldsHtml,
  "crop-legend": cropLegendHtml,
  "crop-list": cropListHtml,
  "crop-plots": cropPlotsHtml,
  exercises: exercisesHtml,
  "exercise-sets": exerciseSetsHtml,
  reading: readingHtml,
  demonstration: demonstrationHtml,
  homework: homeworkHtml,
  glossary: glossaryHtml,
  findings: findingsHtml,
  consequences: consequencesHtml,
  "audit-tally": machineTallyHtml,
  "audit-table": auditTableHtml,
  "audit-summary": auditSummaryHtml,
};
