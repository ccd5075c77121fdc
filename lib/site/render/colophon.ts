import { wordsOf } from "../../document/directives.js";
import { both, pageOf, say } from "../../document/html/markup.js";
import { phraseHtml } from "../../document/html/prose.js";
import type { Document } from "../../document/tree.js";
import { allExercises } from "../../exercises/all.js";
import { chaptersFed, chaptersUsed, methodsUsed } from "../../sheet/graph.js";
import type { Chapter } from "../../sheet/nodes.js";
import type { Sheet } from "../../sheet/sheet.js";
import { exerciseHref } from "./exercises.js";
import { termLinks } from "./glossary.js";
import { machinesOf, methodGroups } from "./listings.js";
import type { SitePage } from "./site-page.js";

function link(sheet: Sheet, chapter?: Chapter, html = both((chapter ?? sheet).title)): string {
  return `<a href="../${pageOf(sheet, chapter)}.html">${html}</a>`;
}

function row(title: string, links: readonly string[]): string {
  return links.length > 0 ? `<dt>${title}</dt><dd>${links.join(" · ")}</dd>` : "";
}

function chapterLinks({ library }: SitePage, sheet: Sheet, chapter: Chapter): string {
  const methods = methodsUsed(chapter).flatMap(
    (name) => library.find((entry) => entry.sheet.id === `methods/${name}`)?.sheet ?? [],
  );
  return (
    row(
      say("Usa", "Uses"),
      chaptersUsed(sheet, chapter).map((other) => link(sheet, other)),
    ) +
    row(
      say("Alimenta", "Feeds"),
      chaptersFed(sheet, chapter).map((other) => link(sheet, other)),
    ) +
    row(
      say("En el manual", "In the handbook"),
      methods.map((method) => link(method)),
    )
  );
}

function methodLinks({ library }: SitePage, method: Sheet): string {
  const uses = (chapter: Chapter): boolean => methodsUsed(chapter).some((name) => `methods/${name}` === method.id);
  return machinesOf(library)
    .map((machine) =>
      row(
        both(machine.title),
        machine.chapters.filter(uses).map((chapter) => link(machine, chapter)),
      ),
    )
    .join("");
}

function studyLinks({ chapter }: SitePage, tree: Document): string {
  const exercises = allExercises
    .filter(({ asked }) => asked.chapter === chapter)
    .map((exercise) => `<a href="../${exerciseHref(exercise)}">${both(exercise.title)}</a>`);
  const rows =
    row(say("Ejercicios", "Exercises"), exercises) + row(say("En el glosario", "In the glossary"), termLinks(tree));
  return rows && `<dl class="study">${rows}</dl>`;
}

function pager({ library, chapter, path }: SitePage, sheet: Sheet): string {
  if (!chapter && path !== pageOf(sheet)) return "";
  const stops: [Sheet, Chapter?][] = sheet.isMethod
    ? methodGroups(library).flatMap(([, methods]) => methods.map((method): [Sheet] => [method]))
    : [
        [sheet],
        ...sheet.chapters.filter((each) => each !== sheet.ownChapter).map((each): [Sheet, Chapter] => [sheet, each]),
      ];
  const here = stops.findIndex(([of, at]) => of === sheet && (sheet.isMethod || (at ?? sheet.ownChapter) === chapter));
  const turn = (stop: [Sheet, Chapter?] | undefined, lead: string): string =>
    stop ? link(stop[0], stop[1], `<small>${lead}</small>${both((stop[1] ?? stop[0]).title)}`) : "<span></span>";
  return `<div class="pager">${turn(stops[here - 1], say("Anterior", "Previous"))}${turn(stops[here + 1], say("Siguiente", "Next"))}</div>`;
}

const caveat = say(
  "Los veredictos sobre las cifras impresas están etiquetados por un modelo de lenguaje. Se refieren al texto, no a la máquina construida. Lo marcado como «nuestro» no está en la tesis.",
  "Verdicts on printed figures are model-labelled. They concern the text, not the machine that was built. What is marked “ours” is not in the thesis.",
);

const forkCaveat = say(
  "Esta es una adaptación: sus cifras no son las de la fuente. Lo marcado como «nuestro» no está en la tesis.",
  "This is a fork: its figures are not the source's. What is marked “ours” is not in the thesis.",
);

/** What closes a page of a machine or a method: its neighbours, its source and the way on. */
export function colophonHtml(context: SitePage, sheet: Sheet, tree: Document): string {
  const { chapter } = context;
  const links = sheet.isMethod ? methodLinks(context, sheet) : chapter ? chapterLinks(context, sheet, chapter) : "";
  const lead =
    sheet.isMethod && links ? `<p>${say("Capítulos que usan este método:", "Chapters that use this method:")}</p>` : "";
  const citation = [sheet.citation, ...(chapter?.brought?.sources ?? [])]
    .map((each) => phraseHtml(context, wordsOf({}, each)))
    .join(" ");
  return (
    `<div class="colophon">${lead}${links && `<dl>${links}</dl>`}${studyLinks(context, tree)}${pager(context, sheet)}` +
    `<p class="citation">${say("Fuente:", "Source:")} ${citation}</p>${sheet.isMethod ? "" : `<p class="citation">${sheet.origin ? forkCaveat : caveat}</p>`}</div>`
  );
}
