import { both, escape, pageOf, say } from "../../../src/components/html.js";
import { allExercises, exerciseSets } from "../../exercises/all.js";
import { placeKey, writeLink } from "../../sheet/link.js";
import type { Chapter } from "../../sheet/nodes.js";
import type { Design } from "../../sheet/results.js";
import { readDesign } from "../../sheet/settings.js";
import type { Sheet } from "../../sheet/sheet.js";
import { text } from "../../units/index.js";
import { pair } from "./blocks.js";
import type { Context } from "./context.js";
import { exerciseHref, slipTag } from "./exercises.js";
import { phraseHtml } from "./prose.js";

// The parts of a lesson. Each is checked against the library, so a renamed page or input fails the build.

function chapterAt({ library }: Context, path: string): [Sheet, Chapter] {
  for (const { sheet } of library) {
    const chapter = sheet.chapters.find((each) => pageOf(sheet, each) === path);
    if (chapter) return [sheet, chapter];
  }
  throw new Error(`${path} is no chapter or method.`);
}

export function chapterLink(context: Context, path: string): string {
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

export function readingHtml(context: Context, rest: string): string {
  return part(say("Páginas", "Pages"), list(rest.split(/\s+/).map((path) => chapterLink(context, path))));
}

/** The place of the `::try` that suggests some settings. A demonstration opens on it, and the build fails if it is gone. */
export function questionId(typed: Readonly<Record<string, string>>): string {
  return `try-${Object.entries(typed)
    .flat()
    .join("-")
    .replace(/[^\w.]+/g, "-")}`;
}

/** "page id=value; id=value | question // question". */
export function demonstrationHtml(context: Context, rest: string): string {
  const [, path = "", settings = "", question = ""] = /^(\S+) (.*?) \| (.*)/.exec(rest) ?? [];
  const [sheet, chapter] = chapterAt(context, path);
  const typed = settings.split(";").map((setting): [string, string] => {
    const [id = "", value = ""] = setting.split("=").map((half) => half.trim());
    return [id.includes(".") ? id : `${chapter.id}.${id}`, value];
  });
  const link = (design: Design, name: string): string =>
    `<a class="button" href="../${path}.html?view=lecture#${escape(`${writeLink(sheet, design)}&${placeKey}=${questionId(Object.fromEntries(typed))}`)}">${name}</a>`;
  const links =
    link(new Map(), say("Proyectar el caso", "Project the case")) +
    link(readDesign(sheet, Object.fromEntries(typed)), say("Con el cambio", "With the change"));
  return part(
    say("Demostración", "Demonstration"),
    `<div><p>${phraseHtml(context, pair(question))}</p><p class="actions">${links}</p></div>`,
  );
}

export function homeworkHtml(_: Context, rest: string): string {
  const items = rest.split(/\s+/).map((id) => {
    const exercise = allExercises.find((each) => each.id === id);
    if (!exercise) throw new Error(`There is no exercise ${id}.`);
    return `<a href="../${exerciseHref(exercise)}">${both(exercise.title)}</a>${slipTag(exercise)}`;
  });
  return part(say("Ejercicios", "Exercises"), list(items));
}

export function exerciseSetsHtml({ library }: Context): string {
  const items = [...exerciseSets].map(([set, { length }]) => {
    const title =
      library.find(({ sheet }) => sheet.id === set)?.sheet.title ?? text("Manual de métodos", "Handbook of methods");
    return `<a href="../${set}/exercises.html">${both(title)}</a> <small>${length}</small>`;
  });
  return part(say("Ejercicios", "Exercises"), list(items));
}
