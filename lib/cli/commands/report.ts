import { extname } from "node:path";
import { decodeText } from "../../files/text.js";
import type { FormatName } from "../../report/index.js";
import { papers } from "../../report/model.js";
import { readReview } from "../../review/marks.js";
import type { Chapter, Sheet } from "../../sheet/index.js";
import { loadSheet } from "../../site/load.js";
import { pageFile, sourcesOf } from "../../site/paths.js";
import { refuse } from "../../units/text.js";
import { command, formatOf, oneOf } from "../command.js";
import { designFlags, forkOf, unitsOf } from "../design.js";
import { bytesAt, inFile, refuseOverwriting, save } from "../files.js";
import { language, print } from "../output.js";

const extensions = { docx: ["docx"], xlsx: ["xlsx"], tex: ["tex"], md: ["md"], csv: ["csv"] };
const formatList = Object.keys(extensions).join(", ");

function reportFormat(given: { format?: string; out?: string }): FormatName {
  if ((given.format ?? extname(given.out ?? "").slice(1)).toLowerCase() === "pdf")
    refuse(
      "Para un PDF, imprima el informe desde el sitio, o compile --format tex con pdflatex.",
      "For a PDF, print the report from the site, or compile --format tex with pdflatex.",
    );
  const format =
    formatOf(given, extensions) ??
    refuse(`report necesita --format: ${formatList}.`, `report needs --format: ${formatList}.`);
  if (given.out === undefined && (format === "docx" || format === "xlsx"))
    refuse(`--format ${format} necesita --out ARCHIVO.`, `--format ${format} needs --out FILE.`);
  return format;
}

function chapterOf({ id, chapters }: Sheet, typed: string): Chapter {
  const chapter = chapters.find((each) => each.id === typed);
  if (chapter) return chapter;
  return refuse(
    `${id} no tiene un capítulo «${typed}». Use ${chapters.map((each) => each.id).join(", ")}.`,
    `${id} has no chapter "${typed}". Use ${chapters.map((each) => each.id).join(", ")}.`,
  );
}

export default command({
  summary: [
    "El informe de una máquina, un capítulo o un método, para entregar.",
    "A report of a machine, a chapter or a method, to hand in.",
  ],
  takesSheet: true,
  flags: {
    format: {
      takes: "FORMAT",
      help: [
        `${formatList}. Por omisión, la extensión de --out.`,
        `${formatList}. The default is the extension of --out.`,
      ],
    },
    out: {
      takes: "FILE",
      help: [
        "Dónde escribirlo. Sin él, tex, md y csv van a la salida estándar.",
        "Where to write it. Without it, tex, md and csv go to standard output.",
      ],
    },
    chapter: { takes: "ID", help: ["Un solo capítulo, como hopper.", "One chapter alone, such as hopper."] },
    ...designFlags,
    review: {
      takes: "FILE",
      help: ["Incluye las marcas de una revisión guardada.", "Include the marks of a saved review."],
    },
    paper: { takes: "SIZE", help: ["a4 (por omisión) o letter.", "a4 (the default) or letter."] },
    brief: { help: ["Omite las explicaciones entre los pasos.", "Leave out the explanations between the steps."] },
  },
  async run(given, id) {
    const { out, review, brief } = given;
    const [format, units] = [reportFormat(given), unitsOf(given)];
    const paper = oneOf("paper", given.paper, papers);
    const sheet = await loadSheet(id);
    const chapter = given.chapter === undefined ? undefined : chapterOf(sheet, given.chapter);
    const marks = review === undefined ? [] : inFile(review, () => readReview(sheet, decodeText(bytesAt(review))));
    const { design, labels } = await forkOf(sheet, given);
    const sources = [
      given.crop,
      given.design,
      review,
      ...(sheet.origin ? Object.keys(sourcesOf(sheet.id)).map(pageFile) : []),
    ];
    if (out !== undefined) refuseOverwriting(out, sources);
    const [{ formats }, { loadReport, rasterise }] = await Promise.all([
      import("../../report/index.js"),
      import("../report.js"),
    ]);
    const report = await loadReport({
      sheet,
      results: sheet.evaluate(design),
      units,
      language: language(),
      chapter,
      labels,
      marks,
      paper,
      brief,
    });
    const content = await formats[format].write(report, rasterise);
    if (out === undefined) print(String(content).trimEnd());
    else save(out, content);
    return 0;
  },
});
