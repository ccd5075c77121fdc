import { viewOf } from "../../document/html/context.js";
import { both, linkTo, say, swapped } from "../../document/html/markup.js";
import { missing } from "../../document/live/numbers.js";
import { live } from "../../document/live/regions.js";
import type { View } from "../../document/live/view.js";
import { differenceOf, formatShare, standingOf, standings, type Standing } from "../../review/standing.js";
import { audit, type AuditRow } from "../../sheet/audit.js";
import type { Ref } from "../../sheet/nodes.js";
import type { Verdict } from "../../sheet/printed.js";
import { text, type Text } from "../../units/index.js";
import type { SitePage } from "./site-page.js";

export const standingNames: Readonly<Record<Standing, Text>> = {
  agrees: text("Coincide", "Agrees"),
  rounding: text("Redondeo acumulado", "Rounding adds up"),
  inherits: text("Hereda la diferencia", "Inherits the difference"),
  own: text("Errata propia", "Erratum of its own"),
};

const erratumNames: Readonly<Record<Verdict, Text>> = {
  agrees: text("Otra lectura", "Read otherwise"),
  slip: text("Errata de cálculo", "Slip"),
  method: text("Errata de método", "Method"),
  misprint: text("Errata de imprenta", "Misprint"),
  unclear: text("Sin aclarar", "Unclear"),
};

/** A value that does not follow the design, in the reader's units. */
export function fixedAmount(view: View, ref: Ref, value: number | undefined): string {
  return value === undefined ? missing : live(view, `amount:${ref.id}:${value}`);
}

function verdictHtml(view: View, row: AuditRow): string {
  const standing = standingOf(row);
  if (standing === "own") return `<a href="#erratum-${row.ref.id}">${both(erratumNames[row.status])}</a>`;
  const causes = row.inherits.map((cause) => linkTo(view, cause)).slice(0, 2);
  const more = row.inherits.length > causes.length ? ` (+${row.inherits.length - causes.length})` : "";
  return both(standingNames[standing]) + (causes.length > 0 ? `<small>${causes.join("; ")}${more}</small>` : "");
}

function rowHtml(view: View, row: AuditRow, place: number): string {
  const { ref, printed, status, replayed } = row;
  const [difference, standing] = [differenceOf(row), standingOf(row)];
  const number = (html: string, key = ""): string => `<td class="number"${key && ` data-key="${key}"`}>${html}</td>`;
  return (
    `<tr data-id="${ref.id}" data-standing="${standing}" data-verdict="${status === "agrees" && standing === "own" ? "departs" : status}" data-chapter="${ref.chapter.id}">` +
    `<th scope="row" data-key="${place}">${linkTo(view, ref)}<small>${both(ref.chapter.title)}</small></th>` +
    number(live(view, `printed:${ref.id}`)) +
    number(fixedAmount(view, ref, replayed)) +
    number(fixedAmount(view, ref, row.live)) +
    number(difference === undefined ? missing : formatShare(difference), Math.abs(difference ?? 0).toFixed(5)) +
    `<td data-key="${standings.indexOf(standing)} ${status}">${verdictHtml(view, row)}</td>` +
    `<td data-key="${printed.section ?? ""}">${printed.section ?? ""}</td></tr>`
  );
}

function filtersHtml({ sheet }: View, rows: readonly AuditRow[]): string {
  const select = (name: string, title: string, options: readonly (readonly [string, Text])[]): string =>
    `<label class="control"><span>${title}</span><select data-filter="${name}" autocomplete="off" disabled>` +
    `${[["", text("Todos", "All")] as const, ...options].map(([key, words]) => swapped("option", words, ` value="${key}"`)).join("")}</select></label>`;
  const verdicts = Object.entries(erratumNames).filter(([key]) =>
    rows.some((row) => row.status === key && standingOf(row) === "own"),
  );
  return (
    `<div class="controls"><label class="control"><span>${say("Buscar", "Search")}</span><input type="search" autocomplete="off" disabled></label>` +
    select("verdict", say("Veredicto", "Verdict"), [
      ...Object.entries(standingNames).map(([key, name]) => [`standing=${key}`, name] as const),
      ...verdicts.map(([key, name]) => [`verdict=${key === "agrees" ? "departs" : key}`, name] as const),
    ]) +
    select(
      "chapter",
      say("Capítulo", "Chapter"),
      sheet.chapters.map(({ id, title }) => [`chapter=${id}`, title] as const),
    ) +
    "</div>"
  );
}

/** Every printed number, whole in the HTML. The page's script adds filtering and sorting. */
export function auditTableHtml(context: SitePage, _: string, key: string): string {
  const view = viewOf(context);
  const rows = audit(view.sheet);
  const sortable = (title: string, style = ""): string =>
    `<th scope="col"${style}><button type="button" disabled>${title}</button></th>`;
  const head = [
    sortable(say("Magnitud", "Quantity")),
    ...[say("Impreso", "Printed"), say("Repetido", "Replayed"), say("Vivo", "Live")].map(
      (title) => `<th scope="col" class="number">${title}</th>`,
    ),
    sortable(say("Diferencia", "Difference"), ' class="number"'),
    sortable(say("Veredicto", "Verdict")),
    sortable(say("Sección", "Section")),
  ];
  return (
    `<div class="audit" data-mount="audit">${filtersHtml(view, rows)}` +
    `<p class="caption" role="status" id="${key}"><span class="shown">${rows.length}</span> ${say(`de ${rows.length} cifras`, `of ${rows.length} figures`)}</p>` +
    `<div class="audit-rows" role="region" tabindex="0" aria-labelledby="${key}"><table><thead><tr>${head.join("")}</tr></thead>` +
    `<tbody>${rows.map((row, place) => rowHtml(view, row, place)).join("")}</tbody></table></div></div>`
  );
}
