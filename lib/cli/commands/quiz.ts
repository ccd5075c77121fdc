import { sheetIdNamed } from "../../site/load.js";
import { languages, refuse } from "../../units/text.js";
import { command, formatOf, oneOf, wholeNumber } from "../command.js";
import { save } from "../files.js";
import { print } from "../output.js";

export default command({
  summary: [
    "Ejercicios de una máquina, o de «methods» para el manual, como hoja o para Moodle.",
    'Exercises of a machine, or of "methods" for the handbook, as a worksheet or for Moodle.',
  ],
  takesSheet: true,
  flags: {
    seed: {
      takes: "N",
      help: [
        "Elige los ejercicios y sus números. Por omisión, 1.",
        "Chooses the exercises and their numbers. By default, 1.",
      ],
    },
    count: {
      takes: "N",
      help: [
        "Por omisión, cada ejercicio una vez. Si son más, se repiten con otros números.",
        "By default, each exercise once. Beyond that they repeat with other numbers.",
      ],
    },
    format: {
      takes: "html|moodle",
      help: [
        "Una hoja con la clave del docente, o XML de Moodle.",
        "A worksheet with the teacher's key, or Moodle XML.",
      ],
    },
    lang: {
      takes: "es|en",
      help: [
        "El idioma; por omisión, el de los ejercicios es el español.",
        "The language; by default, that of the exercises is Spanish.",
      ],
    },
    "no-key": { help: ["Omite de la hoja la clave del docente.", "Leave the teacher's key out of a worksheet."] },
    out: {
      takes: "FILE",
      help: ["Escribe un archivo en lugar de la salida estándar.", "Write a file in place of standard output."],
    },
  },
  async run(given, id) {
    const format = formatOf(given, { html: ["html", "htm"], moodle: ["xml"] }) ?? "html";
    const language = oneOf("lang", given.lang, languages);
    if (given["no-key"] && format === "moodle")
      return refuse(
        "--no-key es para --format html: Moodle necesita las respuestas.",
        "--no-key is for --format html: Moodle needs the answers.",
      );
    const { allExercises, exerciseSets, largestSeed, moodleXml, mostProblems, quizOf, worksheetHtml } =
      await import("../../exercises/index.js");
    const seed = wholeNumber("seed", given.seed ?? "1", 0, largestSeed);
    const count = given.count === undefined ? undefined : wholeNumber("count", given.count, 1, mostProblems);
    const set = /^(m[eé]todos|manual)$/i.test(id)
      ? "methods"
      : exerciseSets.has(id)
        ? id
        : ((await sheetIdNamed(id)) ?? id);
    const exercises = exerciseSets.get(set) ?? allExercises.filter(({ sheet }) => sheet.id === set);
    if (exercises.length === 0)
      return refuse(
        `No hay ejercicios de «${id}». Use ${[...exerciseSets.keys()].join(", ")}.`,
        `There are no exercises for "${id}". Use ${[...exerciseSets.keys()].join(", ")}.`,
      );
    const quiz = quizOf(exercises, seed, language, count);
    const content = format === "moodle" ? moodleXml(quiz) : worksheetHtml(quiz, !given["no-key"]);
    if (given.out === undefined) print(content.trimEnd());
    else save(given.out, content);
    return 0;
  },
});
