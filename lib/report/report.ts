import { properties } from "../crops/properties.js";
import { parseProse } from "../document/prose.js";
import { unfolded } from "../document/tree.js";
import { cropName, provenanceOf } from "../fork/compare.js";
import { ancestorsOf, isRef, operandsOf, type Chapter, type Check, type Node } from "../sheet/nodes.js";
import { amountOf, utilisationOf, valueOf, verdictWords } from "./amounts.js";
import { chapterBlocks, exhibitBlock, isValue } from "./chapter.js";
import { comparison } from "./equations.js";
import type { Block, Note, Phrase, Report, Request, Row, Section, Subject } from "./model.js";
import { plain, printable, sayIn, strong } from "./model.js";
import { markFlag, marksIn, markState, nameOf } from "./notes.js";
import { phraseOf } from "./prose.js";
import { shownValue, valueTable } from "./steps.js";

export function chaptersOf({ sheet, chapter }: Pick<Subject, "sheet" | "chapter">): readonly Chapter[] {
  return chapter ? [chapter] : sheet.chapters;
}

/** The report's own nodes and all that they are computed from, in reading order. */
export function nodesBehind({ sheet, chapter }: Subject): Node[] {
  const needed = chapter && new Set(chapter.nodes.flatMap((node) => [node, ...ancestorsOf(node)]));
  return sheet.chapters.flatMap(({ nodes }) => nodes).filter((node) => needed?.has(node) ?? true);
}

function checksOf({ sheet, chapter }: Subject): Check[] {
  return sheet.checks.filter((check) => !chapter || check.chapter === chapter);
}

function paragraph(words: string): Block {
  return { kind: "paragraph", words: plain(words) };
}

function overviewBlocks(request: Request): Block[] {
  const parts = unfolded(request.pages.get("index")?.parts ?? []);
  const figure = parts.find((part) => part.kind === "figure");
  const headline = parts.flatMap((part) => (part.kind === "headline" ? part.nodes : []));
  return [
    ...(figure?.kind === "figure" ? [exhibitBlock(request, figure)] : []),
    ...(headline.length > 0 ? [valueTable(request, sayIn(request)("Cifra clave", "Key figure"), headline)] : []),
  ];
}

function inputBlocks(subject: Subject): Block[] {
  const { sheet, results, chapter, language } = subject;
  const say = sayIn(subject);
  const changed = nodesBehind(subject)
    .filter(isValue)
    .filter(({ id }) => results.design.has(id));
  const rows = changed.map((node): Row => {
    const before = isRef(node) ? amountOf(subject, node, sheet.defaults.find(node)) : node.initial.label[language];
    return {
      cells: [node.label[language], node.chapter.title[language], before, shownValue(subject, node)].map(plain),
    };
  });
  const columns = [
    { title: say("Dato cambiado", "Changed input"), share: 0.38 },
    { title: say("Capítulo", "Chapter"), share: 0.26 },
    { title: "Original", share: 0.18, numeric: true },
    { title: say("Ahora", "Now"), share: 0.18, numeric: true },
  ];
  const taken = [...new Set(chapter?.nodes.flatMap(operandsOf))]
    .filter((node) => node.chapter !== chapter)
    .filter(isValue);
  const lead =
    rows.length > 0
      ? say("Estos datos difieren de los del diseño original.", "These inputs differ from the original design's.")
      : say("Los datos son los del diseño original.", "The inputs are the original design's.");
  return [
    paragraph(
      `${lead} ${say("Cada dato figura junto a los pasos que lo usan.", "Each input is listed beside the steps that use it.")}`,
    ),
    ...(rows.length > 0 ? [{ kind: "table", columns, rows } as const] : []),
    ...(taken.length > 0
      ? [valueTable(subject, say("Tomado de otros capítulos", "Taken from other chapters"), taken)]
      : []),
  ];
}

function checkBlocks(subject: Subject, numberOf: (chapter: Chapter) => number): Block[] {
  const say = sayIn(subject);
  const rows = checksOf(subject).map((check): Row => {
    const verdict = subject.results.verdict(check);
    const sides = comparison(subject, check, (ref) => valueOf(subject, ref), [" ≤\u00a0", " >\u00a0"]);
    const words = [String(numberOf(check.chapter)), nameOf(subject, check), sides, utilisationOf(subject, check)];
    return { cells: [...words, verdictWords(subject)[verdict]].map(verdict === "pass" ? plain : strong) };
  });
  const columns = [
    { title: "§", share: 0.05 },
    { title: say("Comprobación", "Check"), share: 0.39 },
    { title: say("Demanda y capacidad", "Demand and capacity"), share: 0.28, numeric: true },
    { title: say("Utilización", "Utilisation"), share: 0.14, numeric: true },
    { title: say("Veredicto", "Verdict"), share: 0.14 },
  ];
  const rule = say(
    "La utilización es la demanda entre la capacidad: hasta 1, cumple.",
    "Utilisation is demand over capacity: up to 1, a check is met.",
  );
  return rows.length > 0 ? [paragraph(rule), { kind: "table", columns, rows }] : [];
}

function markBlocks(subject: Subject): Block[] {
  return marksIn(subject).map((mark): Block => {
    const [node, flag, comment] = [
      subject.sheet.find(mark.id),
      markFlag(subject, mark),
      printable(mark.comment).trim(),
    ];
    const name = node ? [node.chapter.title, node.label].map((words) => words[subject.language]).join(": ") : mark.id;
    const notes: Note[] = [];
    if (flag) notes.push({ level: "caution", words: strong(flag) });
    if (comment) notes.push({ level: "mark", words: plain(comment) });
    const aside = markState(subject, mark);
    return {
      kind: "worked",
      id: node?.id ?? "",
      name: printable(name).replace(/\s+/g, " "),
      aside,
      equations: [],
      notes,
    };
  });
}

function sourcesOf(subject: Subject): Phrase[] {
  const { sheet, results, labels = {}, language } = subject;
  const say = sayIn(subject);
  const behind = new Set(nodesBehind(subject));
  const cautions: Readonly<Record<string, string>> = {
    weak: say("Fuente débil. ", "Weak source. "),
    assumed: say("Supuesto nuestro. ", "Our assumption. "),
    "to-measure": say("Por medir; conserva el valor de la tesis.", "To be measured; it keeps the thesis's value."),
  };
  const ofCrop = (sheet.fork ? provenanceOf(sheet, results, labels) : [])
    .filter(
      ({ origin, value, intakes }) => (value ?? cautions[origin]) && intakes.some(({ input }) => behind.has(input)),
    )
    .map(({ property, origin, value }) =>
      plain(`${properties[property].name[language]}: ${cautions[origin] ?? ""}${value?.source ?? ""}`),
    );
  const caveat = say(
    "Los veredictos sobre las cifras impresas están etiquetados por un modelo de lenguaje y se refieren al texto, no a la máquina construida. Lo marcado como [nuestro] no está en la tesis.",
    "Verdicts on printed figures are model-labelled, and concern the text, not the machine that was built. What is marked [ours] is not in the thesis.",
  );
  const ofFork = say(
    "Esta es una adaptación: sus cifras no son las de la tesis, aunque el texto de los capítulos se escribió para ella. Lo marcado como [nuestro] no está en la tesis.",
    "This is a fork: its figures are not the thesis's, though the chapters' text was written for it. What is marked [ours] is not in the thesis.",
  );
  const cited = [sheet.citation, ...sheet.sources].map((each) =>
    phraseOf(parseProse(each[language], "phrase"), ({ id }) => id),
  );
  const closing = sheet.isMethod ? [] : [plain(sheet.origin ? ofFork : caveat)];
  return [...cited, ...ofCrop, ...closing];
}

function factsOf(request: Request): Report["facts"] {
  const { sheet, results, chapter, labels = {}, language, date } = request;
  const [say, checks] = [sayIn(request), checksOf(request)];
  const met = checks.filter((check) => results.verdict(check) === "pass").length;
  const units = { thesis: say("las de la fuente", "the source's"), si: "SI", us: say("de EE. UU.", "US customary") };
  const facts: [string, string | undefined | false][] = [
    [say("Diseño", "Design"), labels.name],
    [say("Cultivo", "Crop"), sheet.fork && (cropName(labels)?.[language] ?? say("el de la tesis", "the thesis's"))],
    [say("Sección de la tesis", "Thesis section"), chapter?.section],
    [say("Unidades", "Units"), units[request.units]],
    [
      say("Comprobaciones", "Checks"),
      checks.length > 0 && say(`se cumplen ${met} de ${checks.length}`, `${met} of ${checks.length} are met`),
    ],
    [say("Fecha", "Date"), date.toLocaleDateString(say("es", "en-GB"), { dateStyle: "long" })],
    [say("Versión", "Version"), request.version],
  ];
  return facts.flatMap(([name, value]) => (value ? [[name, printable(value).replace(/\s+/g, " ")] as const] : []));
}

/** The report of a machine, of one of its chapters or of a handbook method. */
export function reportOf(request: Request): Report {
  const { sheet, chapter, language, paper = "a4" } = request;
  const say = sayIn(request);
  const sections: Section[] = [];
  let figures = 0;
  const numbered = (block: Block): Block =>
    block.kind === "figure"
      ? { ...block, caption: [...strong(`${say("Figura", "Figure")} ${++figures}.`), { text: " " }, ...block.caption] }
      : block;
  const add = (title: string, blocks: readonly Block[]): void => {
    if (blocks.length > 0) sections.push({ title: `${sections.length + 1}. ${title}`, blocks: blocks.map(numbered) });
  };

  if (!chapter) add(say("La máquina", "The machine"), overviewBlocks(request));
  add(say("Datos", "Inputs"), inputBlocks(request));
  const [chapters, first] = [chaptersOf(request), sections.length + 1];
  for (const each of chapters) {
    const where = each.section && !chapter ? ` (${say("tesis", "thesis")} §\u00a0${each.section})` : "";
    add((sheet.isMethod ? sheet : each).title[language] + where, chapterBlocks(request, each));
  }
  add(
    say("Resumen de comprobaciones", "Summary of checks"),
    checkBlocks(request, (each) => first + chapters.indexOf(each)),
  );
  add(say("Marcas del revisor", "Reviewer's marks"), markBlocks(request));
  const sources = sourcesOf(request);
  add(
    say("Fuentes", "Sources"),
    sources.map((words) => ({ kind: "paragraph", words })),
  );

  const title = sheet.title[language] + (chapter && !sheet.isMethod ? `: ${chapter.title[language]}` : "");
  return {
    subject: request,
    paper,
    title,
    summary: sheet.summary[language],
    facts: factsOf(request),
    sections,
    sources,
  };
}
