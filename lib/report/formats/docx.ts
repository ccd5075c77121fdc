import * as word from "docx";
import type { Rasterise } from "../drawing.js";
import { palette } from "../drawing.js";
import { phraseText } from "../entries.js";
import type { Block, Equation, Figure, Note, Phrase, Report, Table, Worked } from "../model.js";
import { plain, sayIn, strong } from "../model.js";
import { displayed, maths } from "./docx-maths.js";
import { stylesIn } from "./docx-styles.js";

/** In twips. */
const pages = { a4: { width: 11906, height: 16838 }, letter: { width: 12240, height: 15840 } };
const margin = 1247;
/** A diagram's unit is a pixel at 96 to the inch, so this gives 192. */
const pixelsPerUnit = 2;

const noteStyles = { remark: "Remark", caution: "Caution", erratum: "Erratum", mark: "Mark" };

function runsOf(phrase: Phrase): word.ParagraphChild[] {
  return phrase.flatMap((run): word.ParagraphChild[] => {
    if ("tex" in run) return [maths(run.tex)];
    const look = { ...(run.bold && { bold: true }), ...(run.italic && { italics: true }) };
    return run.text.split("\n").map((text, line) => new word.TextRun({ text, ...look, ...(line > 0 && { break: 1 }) }));
  });
}

function paragraph(phrase: Phrase, options: word.IParagraphOptions = {}): word.Paragraph {
  // Word centres an equation that has a paragraph to itself, as display maths.
  const isAlone = phrase.length > 0 && phrase.every((run) => "tex" in run || run.text === "");
  return new word.Paragraph({ ...options, children: runsOf(isAlone ? [...phrase, { text: "\u00a0" }] : phrase) });
}

function equationParagraphs(equation: Equation, keepNext = false): word.Paragraph[] {
  return equation.map(
    (line, place) =>
      new word.Paragraph({
        style: "Equation",
        keepNext: keepNext || place < equation.length - 1,
        ...(place > 0 && { indent: { left: 800 } }),
        children: [displayed(line)],
      }),
  );
}

function noteParagraphs({ level, words, equation = [] }: Note): word.Paragraph[] {
  return [
    paragraph(words, { style: noteStyles[level], keepNext: equation.length > 0 }),
    ...equationParagraphs(equation),
  ];
}

function workedParagraphs({ name, aside, verdict, equations, notes }: Worked, width: number): word.Paragraph[] {
  const color = verdict === "pass" || verdict === "fail" ? palette[verdict] : palette.muted;
  const beside = new word.TextRun({ children: [new word.Tab(), aside], size: 18, color, bold: verdict !== undefined });
  return [
    new word.Paragraph({
      style: "Step",
      tabStops: [{ type: "right", position: width }],
      children: [new word.TextRun(name), beside],
    }),
    ...equations.flatMap((equation, place) => equationParagraphs(equation, place < equations.length - 1)),
    ...notes.flatMap(noteParagraphs),
  ];
}

function tableParts({ caption = [], columns, rows }: Table, width: number): word.FileChild[] {
  const columnWidths = columns.map(({ share }) => Math.floor(share * width));
  const rowOf = (cells: readonly Phrase[], isHead = false): word.TableRow => {
    const children = cells.map((cell, place) => {
      const content = paragraph(cell, {
        style: "Cell",
        keepNext: isHead,
        alignment: columns[place]?.numeric ? "right" : "left",
      });
      const size = { size: columnWidths[place] ?? 0, type: "dxa" } as const;
      return new word.TableCell({
        width: size,
        children: [content],
        ...(isHead && { shading: { fill: palette.panel } }),
      });
    });
    return new word.TableRow({ children, cantSplit: true, ...(isHead && { tableHeader: true }) });
  };
  const body = rows.flatMap(({ cells, notes = [] }) => {
    const children = notes.flatMap(noteParagraphs);
    const across = children.length > 0 ? [new word.TableCell({ columnSpan: columns.length, children })] : undefined;
    return [rowOf(cells), ...(across ? [new word.TableRow({ children: across })] : [])];
  });
  const rule = { style: "single", size: 4, color: palette.rule } as const;
  const head = columns.some(({ title }) => title)
    ? [
        rowOf(
          columns.map(({ title }) => strong(title)),
          true,
        ),
      ]
    : [];
  return [
    ...(caption.length > 0 ? [paragraph(caption, { style: "Caption", keepNext: true })] : []),
    new word.Table({
      columnWidths,
      layout: "fixed",
      width: { size: width, type: "dxa" },
      margins: { left: 70, right: 70 },
      borders: { ...word.TableBorders.NONE, top: rule, bottom: rule, insideHorizontal: rule },
      rows: [...head, ...body],
    }),
    // Word joins two tables that touch.
    new word.Paragraph({ spacing: { after: 0, line: 120, lineRule: "exact" } }),
  ];
}

async function figureParagraphs({ drawing, caption }: Figure, rasterise: Rasterise): Promise<word.Paragraph[]> {
  const [{ width, height }, description] = [drawing, phraseText(caption)];
  const image = new word.ImageRun({
    type: "png",
    data: await rasterise(drawing, pixelsPerUnit),
    transformation: { width, height },
    altText: { name: phraseText(caption.slice(0, 1)), description },
  });
  return [
    new word.Paragraph({ style: "Figure", children: [image] }),
    paragraph(caption, { style: "Caption", alignment: "center" }),
  ];
}

async function blockParts(block: Block, width: number, rasterise: Rasterise): Promise<word.FileChild[]> {
  switch (block.kind) {
    case "heading":
      return [paragraph(block.words, { heading: block.minor ? "Heading3" : "Heading2" })];
    case "paragraph":
      return [paragraph(block.words)];
    case "equation":
      return equationParagraphs(block.equation);
    case "worked":
      return workedParagraphs(block, width);
    case "table":
      return tableParts(block, width);
    case "figure":
      return figureParagraphs(block, rasterise);
  }
}

/** A page reference, since LibreOffice fills that in as it opens the file, and leaves a table of contents empty. */
function contentsEntry(title: string, anchor: string, width: number): word.Paragraph {
  const link = new word.InternalHyperlink({
    anchor,
    children: [new word.TextRun({ children: [title, new word.Tab()] })],
  });
  const tabStops = [{ type: "right", position: width, leader: "dot" } as const];
  return new word.Paragraph({ tabStops, spacing: { after: 50 }, children: [link, new word.PageReference(anchor)] });
}

/** A Word document whose equations are Word's own. */
export async function docxOf(report: Report, rasterise: Rasterise): Promise<Uint8Array<ArrayBuffer>> {
  const { title, summary, facts, sections, paper, subject } = report;
  const [say, width] = [sayIn(subject), pages[paper].width - 2 * margin];
  const columns = [0.22, 0.78].map((share) => ({ title: "", share }));
  const children = [
    paragraph(plain(say("Memoria de cálculo", "Calculation report")), { style: "Caption" }),
    paragraph(plain(title), { heading: "Title" }),
    paragraph(plain(summary)),
    ...tableParts(
      { kind: "table", columns, rows: facts.map(([name, value]) => ({ cells: [strong(name), plain(value)] })) },
      width,
    ),
    paragraph(plain(say("Índice", "Contents")), { style: "Contents" }),
    ...sections.map((section, place) => contentsEntry(section.title, `section${place}`, width)),
  ];
  for (const [place, section] of sections.entries()) {
    const heading = new word.Bookmark({ id: `section${place}`, children: [new word.TextRun(section.title)] });
    const pageBreakBefore = place === 0 && sections.length > 6;
    children.push(new word.Paragraph({ heading: "Heading1", pageBreakBefore, children: [heading] }));
    for (const block of section.blocks) children.push(...(await blockParts(block, width, rasterise)));
  }
  const { CURRENT, TOTAL_PAGES } = word.PageNumber;
  const footer = new word.Paragraph({
    style: "Footer",
    tabStops: [{ type: "right", position: width }],
    children: [new word.TextRun(title), new word.TextRun({ children: [new word.Tab(), CURRENT, " / ", TOTAL_PAGES] })],
  });
  const page = { size: pages[paper], margin: { top: margin, right: margin, bottom: margin, left: margin } };
  const document = new word.Document({
    title,
    creator: "Apero",
    styles: stylesIn(say("es-ES", "en-GB")),
    sections: [{ properties: { page }, footers: { default: new word.Footer({ children: [footer] }) }, children }],
  });
  return new Uint8Array(await word.Packer.toArrayBuffer(document));
}
