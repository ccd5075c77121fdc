import { viewOf } from "../../document/html/context.js";
import { both, say } from "../../document/html/markup.js";
import { defaultView } from "../../document/live/view.js";
import { findingsOf } from "../../review/consequences.js";
import { standingOf, standings } from "../../review/standing.js";
import { audit, type AuditRow } from "../../sheet/audit.js";
import type { Sheet } from "../../sheet/sheet.js";
import { fixedCheckHtml } from "./audit-findings.js";
import { standingNames } from "./audit-table.js";
import { machinesOf } from "./listings.js";
import type { SitePage } from "./site-page.js";

const mostFindings = 3;

/** How many printed numbers stand each way, as a bar and in words. */
function tallyHtml(rows: readonly AuditRow[]): string {
  const counts = standings
    .map((standing) => ({ standing, count: rows.filter((row) => standingOf(row) === standing).length }))
    .filter(({ count }) => count > 0);
  const bar = counts.map(({ standing, count }) => `<span data-standing="${standing}" style="flex:${count}"></span>`);
  const key = counts.map(
    ({ standing, count }) =>
      `<li data-standing="${standing}">${both(standingNames[standing])}: <strong>${count}</strong></li>`,
  );
  return `<div class="standings"><div aria-hidden="true">${bar.join("")}</div><ul>${key.join("")}</ul></div>`;
}

export function machineTallyHtml(context: SitePage): string {
  return tallyHtml(audit(viewOf(context).sheet));
}

function machineHtml(sheet: Sheet): string {
  const [rows, findings] = [audit(sheet), findingsOf(sheet)];
  const [failed, all] = [findings.length, sheet.checks.length];
  const chapters = [...new Set(findings.map(({ check }) => check.chapter))].slice(0, mostFindings);
  const first = chapters.flatMap((chapter) => findings.find(({ check }) => check.chapter === chapter) ?? []);
  return (
    `<section class="finding"><h2><a href="../${sheet.id}/audit.html">${both(sheet.title)}</a></h2>` +
    `<p>${say(`${rows.length} cifras impresas. No cumplen ${failed} de ${all} comprobaciones.`, `${rows.length} printed figures. ${failed} of ${all} checks are not met.`)}</p>` +
    tallyHtml(rows) +
    first
      .map(({ check }) => `<h3>${both(check.chapter.title)}</h3>${fixedCheckHtml(defaultView(sheet), check)}`)
      .join("") +
    "</section>"
  );
}

export function auditSummaryHtml({ library }: SitePage): string {
  const machines = machinesOf(library);
  return `${tallyHtml(machines.flatMap(audit))}<div class="findings">${machines.map(machineHtml).join("")}</div>`;
}
