import { escape } from "../../document/html/markup.js";
import { consequencesHtml, findingsHtml } from "./audit-findings.js";
import { auditSummaryHtml, machineTallyHtml } from "./audit-summary.js";
import { auditTableHtml } from "./audit-table.js";
import { casesHtml } from "./cases.js";
import { demonstrationHtml, exerciseSetsHtml, homeworkHtml, readingHtml } from "./course.js";
import { cropChoiceHtml, cropFieldsHtml } from "./crop-controls.js";
import { cropListHtml } from "./crop-list.js";
import { cropLegendHtml, cropPlotsHtml } from "./crop-plots.js";
import { exercisesHtml } from "./exercises.js";
import { forkComparisonHtml, forkResizingHtml } from "./fork-parts.js";
import { glossaryHtml } from "./glossary.js";
import { allChecksHtml, contentsHtml, forksHtml, machinesHtml, methodsHtml } from "./listings.js";
import type { SitePage } from "./site-page.js";

type Listing = (context: SitePage, rest: string, key: string) => string;

/** The directives that need the whole site. Those of any page are read in lib/document. */
const listings: Readonly<Record<string, Listing>> = {
  "all-checks": allChecksHtml,
  contents: contentsHtml,
  machines: machinesHtml,
  forks: forksHtml,
  methods: methodsHtml,
  cases: casesHtml,
  tool(_, rest) {
    const [name = "", part] = rest.split(/\s+/).map(escape);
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

export function listingHtml(context: SitePage, name: string, rest: string, key: string): string {
  if (!Object.hasOwn(listings, name)) throw new Error(`There is no directive ::${name}.`);
  return (listings[name] as Listing)(context, rest, key);
}
