import { both, eitherHtml, pageOf, say } from "../../document/html/markup.js";
import { typeset } from "../../document/html/typeset.js";
import type { SearchEntry } from "../../document/search-entry.js";
import { exerciseSets } from "../../exercises/all.js";
import { setOf, type Exercise } from "../../exercises/exercise.js";
import { questionHtml, sourceHtml } from "../../exercises/markup.js";
import { mostProblems, pose } from "../../exercises/problem.js";
import { scoreHtml } from "../../exercises/score.js";
import { instructionOf } from "../../exercises/wording.js";
import { inBoth, type Text } from "../../units/index.js";
import { ownerOf, type SitePage } from "./site-page.js";

/** What a reader with no scripts sees. */
const printedSeed = 1;

export function exerciseHref(exercise: Exercise): string {
  return `${setOf(exercise)}/exercises.html#${exercise.id}`;
}

export function slipTag({ slip }: Exercise): string {
  return slip ? ` <span class="tag">${say("encuentre el desliz", "find the slip")}</span>` : "";
}

function button(action: string, name: string): string {
  return `<button type="button" class="button" data-do="${action}">${name}</button>`;
}

function control(name: string, field: string): string {
  return `<label class="control"><span>${name}</span>${field}</label>`;
}

function exerciseHtml(exercise: Exercise, index: number): string {
  const { id, sheet, title, asked } = exercise;
  const problem = pose(exercise, printedSeed);
  const question = eitherHtml((language) => questionHtml(problem, { language, maths: typeset }), "div");
  const field = `<input name="answer" autocomplete="off" autocapitalize="off" spellcheck="false" aria-describedby="${id}-mark">`;
  const method = `<a href="../${pageOf(sheet, asked.chapter)}.html">${both((sheet.isMethod ? sheet : asked.chapter).title)}</a>`;
  return `<section class="exercise" id="${id}" aria-labelledby="${id}-title">
<h2 id="${id}-title">${index + 1}. ${both(title)}${slipTag(exercise)}</h2><div class="question">${question}</div>
<form><fieldset class="controls" disabled>${control(both(instructionOf(problem)), field)}<button class="button primary">${say("Comprobar", "Check")}</button></fieldset></form>
<p class="mark" id="${id}-mark" role="status"></p>
<details class="fold solution" hidden><summary>${say("Solución paso a paso", "Worked solution")}</summary><div></div></details>
<p class="aside"><span>${say("Repase:", "Revise:")} ${method}</span>${button("link", say("Copiar enlace", "Copy link"))}</p></section>`;
}

function handoutHtml(count: number): string {
  const field = `<input name="count" type="number" min="1" max="${mostProblems}" value="${count}" required>`;
  const buttons = [
    button("worksheet", say("Imprimir la hoja", "Print the worksheet")),
    button("key", say("Imprimir con la clave", "Print with the key")),
    button("moodle", say("Guardar para Moodle", "Save for Moodle")),
  ];
  return `<details class="fold handout"><summary>${say("Para el docente: hojas, clave y Moodle", "For the teacher: worksheets, key and Moodle")}</summary>
<fieldset class="controls" disabled>${control(say("Ejercicios", "Exercises"), field)}${buttons.join("")}</fieldset></details>`;
}

/** The exercises of the machine, or the handbook, in whose folder the page is. */
export function exercisesHtml({ library, path }: SitePage): string {
  const [set = ""] = path.split("/");
  const exercises = exerciseSets.get(set) ?? [];
  if (exercises.length === 0)
    return `<p>${say("Esta máquina aún no tiene ejercicios.", "This machine has no exercises yet.")}</p>`;
  const seed = `<input name="seed" inputmode="numeric" autocomplete="off" value="${printedSeed}" aria-describedby="seed-problem">`;
  const machine = ownerOf(library, path);
  const source = machine && eitherHtml((language) => sourceHtml(machine, language));
  return `<div class="exercises" data-exercises="${set}">
<form class="seed"><fieldset class="controls" disabled>${control(say("Semilla", "Seed"), seed)}${button("reseed", say("Otros números", "New numbers"))}<span class="score" role="status">${scoreHtml(0, exercises.length)}</span></fieldset>
<p class="note problem" id="seed-problem" role="alert"></p></form>${handoutHtml(exercises.length)}
${exercises.map(exerciseHtml).join("\n")}${source ? `<p class="citation">${say("Fuente:", "Source:")} ${source}</p>` : ""}</div>`;
}

export function exerciseEntries(path: string, owner: Text): SearchEntry[] {
  const exercises = path.endsWith("/exercises") ? exerciseSets.get(path.split("/")[0] ?? "") : undefined;
  const place = inBoth((language) => `${owner[language]} › ${language === "es" ? "Ejercicios" : "Exercises"}`);
  return (exercises ?? []).map((exercise) => ({ href: exerciseHref(exercise), title: exercise.title, place }));
}
