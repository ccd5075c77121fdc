import { suggestionIn } from "../../document/directives.js";
import { both, escape, pageOf, say } from "../../document/html/markup.js";
import { questionId } from "../../document/html/parts.js";
import { phraseHtml } from "../../document/html/prose.js";
import { allExercises, exerciseSets } from "../../exercises/all.js";
import { placeKey, writeLink } from "../../sheet/link.js";
import type { Chapter } from "../../sheet/nodes.js";
import type { Design } from "../../sheet/results.js";
import { readDesign } from "../../sheet/settings.js";
import type { Sheet } from "../../sheet/sheet.js";
import { text } from "../../units/index.js";
import { exerciseHref, slipTag } from "./exercises.js";
import type { SitePage } from "./site-page.js";

// The parts of a lesson. Each is checked against the library, so a renamed page or input fails the build.

function chapterAt({ library }: SitePage, path: string): [Sheet, Chapter] {
  for (const { sheet } of library) {
    const chapter = sheet.chapters.find((each) => pageOf(sheet, each) === path);
    if (chapter) return [sheet, chapter];
  }
  throw new Error(`${path} is no chapter or method.`);
}

export function chapterLink(context: SitePage, path: string): string {
  const [sheet, chapter] = chapterAt(context, path);
  const [title, place] = sheet.isMethod ? [sheet.title, text("manual", "handbook")] : [chapter.title, sheet.title];
  return `<a href="../${path}.html">${both(title)}</a> <small>${both(place)}</small>`;
}

function part(name: string, content: string): string {
  return `<div class="lesson-part"><h4>${name}</h4>${content}</div>`;
}

function list(items: readonly string[]): string {
  return `<ul>${items.map((item) => `<li>${item}</li>`).join("")}</ul>`;
}

export function readingHtml(context: SitePage, rest: string): string {
  return part(say("Páginas", "Pages"), list(rest.split(/\s+/).map((path) => chapterLink(context, path))));
}

/** "page id=value; id=value | question // question". */
export function demonstrationHtml(context: SitePage, rest: string): string {
  const [, path = "", suggestion = ""] = /^(\S+) (.*)/.exec(rest) ?? [];
  const [sheet, chapter] = chapterAt(context, path);
  const { settings, question } = suggestionIn({ sheet, chapter }, suggestion);
  const link = (design: Design, name: string): string =>
    `<a class="button" href="../${path}.html?view=lecture#${escape(`${writeLink(sheet, design)}&${placeKey}=${questionId(settings)}`)}">${name}</a>`;
  const links =
    link(new Map(), say("Proyectar el caso", "Project the case")) +
    link(readDesign(sheet, settings), say("Con el cambio", "With the change"));
  return part(
    say("Demostración", "Demonstration"),
    `<div><p>${phraseHtml(context, question)}</p><p class="actions">${links}</p></div>`,
  );
}

export function homeworkHtml(_: SitePage, rest: string): string {
  const items = rest.split(/\s+/).map((id) => {
    const exercise = allExercises.find((each) => each.id === id);
    if (!exercise) throw new Error(`There is no exercise ${id}.`);
    return `<a href="../${exerciseHref(exercise)}">${both(exercise.title)}</a>${slipTag(exercise)}`;
  });
  return part(say("Ejercicios", "Exercises"), list(items));
}

export function exerciseSetsHtml({ library }: SitePage): string {
  const items = [...exerciseSets].map(([set, { length }]) => {
    const title =
      library.find(({ sheet }) => sheet.id === set)?.sheet.title ?? text("Manual de métodos", "Handbook of methods");
    return `<a href="../${set}/exercises.html">${both(title)}</a> <small>${length}</small>`;
  });
  return part(say("Ejercicios", "Exercises"), list(items));
}
