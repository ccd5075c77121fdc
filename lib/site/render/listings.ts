import { viewOf } from "../../document/html/context.js";
import { both, pageOf, say } from "../../document/html/markup.js";
import { briefCheckHtml } from "../../document/html/steps.js";
import { live } from "../../document/live/regions.js";
import type { Sheet } from "../../sheet/sheet.js";
import { text, type Text } from "../../units/index.js";
import { rootFrom, type Library, type SitePage } from "./site-page.js";

const groupTitles: Readonly<Record<NonNullable<Sheet["group"]>, Text>> = {
  strength: text("Estática y resistencia", "Statics and strength"),
  shafts: text("Ejes", "Shafts"),
  joints: text("Uniones", "Joints"),
  drives: text("Transmisiones", "Drives"),
  farm: text("Maquinaria agrícola", "Farm machinery"),
  decisions: text("Decisiones", "Decisions"),
};

/** The smaller machines first, as they make the easier start. */
export function machinesOf(library: Library): Sheet[] {
  return library
    .map(({ sheet }) => sheet)
    .filter(({ isMethod, origin }) => !isMethod && !origin)
    .sort((a, b) => a.printed.size - b.printed.size);
}

export function forksOf(library: Library): Sheet[] {
  return library.map(({ sheet }) => sheet).filter(({ origin }) => origin);
}

export function methodGroups(library: Library): [title: Text, methods: Sheet[]][] {
  return Object.entries(groupTitles)
    .map(([key, title]): [Text, Sheet[]] => [
      title,
      library.map(({ sheet }) => sheet).filter(({ group }) => group === key),
    ])
    .filter(([, methods]) => methods.length > 0);
}

function cards({ path }: SitePage, sheets: readonly Sheet[]): string {
  const card = (sheet: Sheet): string =>
    `<li><a href="${rootFrom(path)}${pageOf(sheet)}.html"><strong>${both(sheet.title)}</strong><span>${both(sheet.summary)}</span></a></li>`;
  return `<ul class="cards">${sheets.map(card).join("")}</ul>`;
}

export function machinesHtml(context: SitePage): string {
  return cards(context, machinesOf(context.library));
}

export function forksHtml(context: SitePage): string {
  return cards(context, forksOf(context.library));
}

export function methodsHtml(context: SitePage): string {
  return methodGroups(context.library)
    .map(([title, methods]) => `<h2>${both(title)}</h2>${cards(context, methods)}`)
    .join("");
}

export function contentsHtml(context: SitePage): string {
  const view = viewOf(context);
  const entries = view.sheet.chapters.map(
    (chapter) =>
      `<li><a href="${context.root}${pageOf(view.sheet, chapter)}.html">${both(chapter.title)}</a> ${live(view, `mark:${chapter.id}`)}` +
      `${chapter.section ? ` <small>§ ${chapter.section}</small>` : ""}</li>`,
  );
  return `<ol class="contents">${entries.join("")}</ol>`;
}

export function allChecksHtml(context: SitePage): string {
  const view = viewOf(context);
  const groups = view.sheet.chapters.flatMap((chapter) => {
    const checks = view.sheet.checks.filter((check) => check.chapter === chapter);
    return checks.length > 0
      ? `<section><h3>${both(chapter.title)}</h3>${checks.map((check) => briefCheckHtml(view, check)).join("")}</section>`
      : [];
  });
  const key = say(
    "La cifra es la utilización, demanda entre capacidad: hasta 1 cumple.",
    "The figure is the utilisation, demand over capacity: up to 1 passes.",
  );
  return `<p>${live(view, "tally")} ${key}</p><div class="all-checks">${groups.join("")}</div>`;
}
