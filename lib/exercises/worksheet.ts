import { typesetWith } from "../language/typeset.js";
import { text } from "../units/index.js";
import { asMarkup, questionHtml, seedLabel, solutionHtml, sourceHtml, type Medium, type Quiz } from "./markup.js";
import { answerOf, instructionOf } from "./wording.js";

const style = `
body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem; font: 11pt/1.45 Georgia, serif; }
h1 { margin-bottom: 0.3rem; font-size: 1.45rem; }
h2 { margin: 1.4rem 0 0.3rem; font-size: 1.05rem; }
h2 small, footer { font-size: 0.8rem; font-weight: normal; }
p { margin: 0.4rem 0; }
article, li { break-inside: avoid; }
.blank { display: flex; gap: 0.5rem; margin-top: 1rem; }
.blank::after { content: ""; flex: 1; border-bottom: 1px solid; }
article .blank { margin: 4.5rem 0 0 40%; }
.working { margin: 0.3rem 0; }
.working li { margin: 0.35rem 0; }
.working li > span:first-child { font-size: 0.85rem; }
.key { break-before: page; margin-top: 3rem; }
footer { margin-top: 2rem; }
td { padding: 0.1rem 1rem 0.1rem 0; }
@page { margin: 18mm; }
@media print { body, .key { margin: 0; padding: 0; } }`;

/** MathML needs no fonts or scripts, but does not wrap, so each side of an equation is set alone. */
function maths(tex: string): string {
  return tex
    .split(/ (?== )/)
    .map((side, place) => String.raw`\displaystyle ${place > 0 ? "{}" : ""}${side}`)
    .map((side) => typesetWith(side, { output: "mathml" }))
    .join("<wbr>");
}

/** One HTML file that prints as a worksheet, with the teacher's key on pages of its own. */
export function worksheetHtml({ title, seed, language, problems }: Quiz, withKey = true): string {
  const say = (es: string, en: string): string => text(es, en)[language];
  const medium: Medium = { language, maths };
  const heading = `${asMarkup(title)} · ${seedLabel(seed, language)}`;
  const entries = problems.map((problem, index) => {
    const name = `${index + 1}. ${asMarkup(problem.exercise.title[language])}`;
    const ownSeed = problem.seed === seed ? "" : ` <small>${seedLabel(problem.seed, language)}</small>`;
    const blank = `<p class="blank">${asMarkup(instructionOf(problem)[language])}</p>`;
    return {
      question: `<article><h2>${name}${ownSeed}</h2>${questionHtml(problem, medium)}${blank}</article>`,
      answer: `<tr><td>${name}</td><td>${asMarkup(answerOf(problem, language))}</td></tr>`,
      solution: `<article><h2>${name}</h2>${solutionHtml(problem, medium)}</article>`,
    };
  });
  const all = (part: keyof (typeof entries)[number]): string => entries.map((entry) => entry[part]).join("\n");
  const sources = [...new Set(problems.map((problem) => sourceHtml(problem.exercise.sheet, language)))];
  const key = `<section class="key"><h1>${say("Clave del docente", "Teacher's key")}</h1><p>${heading}</p>
<table>${all("answer")}</table>
${all("solution")}</section>`;
  return `<!doctype html>
<html lang="${language}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${heading}</title><style>${style}</style></head>
<body><section><h1>${heading}</h1><p class="blank">${say("Nombre y fecha", "Name and date")}</p>
${all("question")}
<footer>${say("Ejercicios de Apero, con los métodos de:", "Exercises by Apero, with the methods of:")} ${sources.join(" ")}</footer></section>
${withKey ? key : ""}</body>
</html>
`;
}
