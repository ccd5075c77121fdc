import { formatUnit, fromUnit, text, tidyNumber, toUnit, unitsOf, type Language, type Unit } from "../units/index.js";
import { mistakesOf, reachOf } from "./marking.js";
import { asMarkup, questionHtml, seedLabel, solutionHtml, sourceHtml, type Medium, type Quiz } from "./markup.js";
import { type Problem } from "./problem.js";
import { instructionOf } from "./wording.js";

// Moodle's own codes: a unit is typed after the number, or there is none.
const [unitTyped, noUnit] = [0, 3];

/** Moodle's MathJax filter looks for these brackets. */
function maths(tex: string): string {
  // MathJax before version 4 does not know \allowbreak.
  return String.raw`\(\displaystyle ${asMarkup(tex.replaceAll("\\allowbreak", ""))}\)`;
}

function htmlField(tag: string, html: string): string {
  return `<${tag} format="html"><text><![CDATA[${html}]]></text></${tag}>`;
}

/** Moodle drops the spaces from a response and then matches the unit letter for letter. */
function spellingsOf(unit: Unit): string[] {
  // Not "m3" beside "m³": a database's collation may take them for the same name.
  return [formatUnit(unit), unit.replaceAll(" ", ""), unit.replaceAll(" ", "*")];
}

/**
 * Moodle divides a response by its unit's multiplier, and if that is wrong tries the bare number. Only a whole penalty
 * keeps "6.138 N" from passing for 6.138 kN, and it makes the unit compulsory.
 */
function unitsXml({ exercise: { asked, unit } }: Problem): string[] {
  if (unit === "") return [`<showunits>${noUnit}</showunits>`];
  const fitting = asked.dimension === "money" ? [unit] : [unit, ...unitsOf(asked.dimension)];
  const multipliers = new Map(
    fitting.flatMap((each) => spellingsOf(each).map((name) => [name, toUnit(fromUnit(1, unit), each)] as const)),
  );
  const units = [...multipliers].map(
    ([name, multiplier]) =>
      `  <unit><multiplier>${tidyNumber(multiplier, 9)}</multiplier><unit_name>${asMarkup(name)}</unit_name></unit>`,
  );
  return [
    "<units>",
    ...units,
    "</units>",
    "<unitgradingtype>1</unitgradingtype>",
    "<unitpenalty>1</unitpenalty>",
    `<showunits>${unitTyped}</showunits>`,
  ];
}

function questionXml(problem: Problem, language: Language): string {
  const { exercise, seed } = problem;
  const medium: Medium = { language, maths };
  // Moodle's tolerance is absolute, and the first answer that matches is the one that counts.
  const answerXml = (fraction: number, value: number, margin: number, feedback: string): string => {
    const [number, within] = [value, margin].map((each) => tidyNumber(toUnit(each, exercise.unit), 7));
    return `<answer fraction="${fraction}"><text>${number}</text><tolerance>${within}</tolerance>${htmlField("feedback", asMarkup(feedback))}</answer>`;
  };
  const [, example] = spellingsOf(exercise.unit);
  // A comma is a thousands separator in an English Moodle, and a point is decimal in every language.
  const form = example
    ? text(
        `Use punto decimal, y escriba la unidad tras el número: 2.5 ${example}`,
        `Use a decimal point, and type the unit after the number: 2.5 ${example}`,
      )
    : text("Use punto decimal, no coma: 2.5", "Use a decimal point, not a comma: 2.5");
  const instruction = `<p>${asMarkup(`${instructionOf(problem)[language]}. ${form[language]}`)}</p>`;
  const source = `<p><small>${sourceHtml(problem.exercise.sheet, language)}</small></p>`;
  const fields = [
    `<name><text>${asMarkup(exercise.title[language])} (${seedLabel(seed, language)})</text></name>`,
    htmlField("questiontext", questionHtml(problem, medium) + instruction),
    htmlField("generalfeedback", solutionHtml(problem, medium) + source),
    "<defaultgrade>1</defaultgrade>",
    answerXml(100, problem.answer, problem.margin, text("Correcto.", "Right.")[language]),
    ...mistakesOf(problem).map(({ value, hint }) => answerXml(0, value, reachOf(problem, value), hint[language])),
    ...unitsXml(problem),
  ];
  return `  <question type="numerical">\n${fields.map((field) => `    ${field}\n`).join("")}  </question>`;
}

/** Numerical questions in Moodle XML, in a category of their own. */
export function moodleXml({ title, language, problems }: Quiz): string {
  const category = `<category><text>$course$/Apero/${asMarkup(title)}</text></category>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    "<quiz>",
    `  <question type="category">${category}</question>`,
    ...problems.map((problem) => questionXml(problem, language)),
    "</quiz>\n",
  ].join("\n");
}
