import ExcelJS from "exceljs";
import { tidyNumber } from "../../units/index.js";
import { verdictWords } from "../amounts.js";
import { palette } from "../drawing.js";
import { phraseText } from "../entries.js";
import { printable, sayIn, type Report } from "../model.js";
import { markFlag, marksIn, markState } from "../notes.js";
import { cellName } from "./cell-formula.js";
import { column, headings, linesOf, type Cell, type Line, type Tab } from "./workbook.js";

/** Excel's limits, in characters and in points. */
const [longestText, tallestRow] = [32_767, 409];
const shades = { input: "fff6c8", fixed: "e6e6e6" };

function fill(colour: string): ExcelJS.Fill {
  return { type: "pattern", pattern: "solid", fgColor: { argb: `ff${colour}` } };
}

function cellValue(cell: Cell): ExcelJS.CellValue {
  if (typeof cell === "object") return { formula: cell.formula, result: cell.result ?? { error: "#N/A" } };
  // Excel reads "_x0041_" in text as the letter A, unless its underscore is written in the same way.
  if (typeof cell === "string") return cell.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_").slice(0, longestText) || null;
  return cell ?? null;
}

/** Four figures, in the form that suits the present value. */
function numberFormat(value: unknown): string {
  if (typeof value !== "number" || Number.isInteger(value)) return "General";
  const size = Math.abs(value);
  if (size < 1e-3 || size >= 1e7) return "0.000E+00";
  return `0.${"0".repeat(Math.max(1, 3 - Math.floor(Math.log10(size))))}`;
}

function addTab(
  book: ExcelJS.Workbook,
  { paper }: Report,
  name: string,
  titles: [string, number][],
): ExcelJS.Worksheet {
  const tab = book.addWorksheet(name, {
    views: [{ state: "frozen", ySplit: 1 }],
    pageSetup: { orientation: "landscape", fitToPage: true, fitToHeight: 0, ...(paper === "a4" && { paperSize: 9 }) },
  });
  tab.columns = titles.map(([header, width]) => ({ header, width }));
  tab
    .getRow(1)
    .eachCell((cell) =>
      Object.assign(cell, { font: { name: "Calibri", size: 11, bold: true }, fill: fill(palette.panel) }),
    );
  return tab;
}

/** A row's height is written out, since not every spreadsheet fits it to wrapped text on opening. */
function wrap(row: ExcelJS.Row): void {
  let most = 1;
  row.eachCell((cell, place) => {
    cell.alignment = { ...cell.alignment, vertical: "top", wrapText: true };
    const width = row.worksheet.getColumn(place).width ?? 10;
    const lines = typeof cell.value === "string" ? cell.value.split("\n") : [];
    most = Math.max(
      most,
      lines.reduce((sum, { length }) => sum + Math.max(1, Math.ceil(length / width)), 0),
    );
  });
  row.height = Math.min(tallestRow, 15 * most);
}

function addLine(tab: ExcelJS.Worksheet, { subject }: Report, { entry, cells, limits }: Line): void {
  const { role, node, value, unitText } = entry;
  const row = tab.addRow(cells.map(cellValue));
  const shown = row.getCell(column.value);
  if (role !== "choice") row.getCell(column.si).name = cellName(node);
  if (role !== "input" || String(value).length > 7) shown.numFmt = numberFormat(value);
  if (String(entry.printed).length > 7) row.getCell(column.printed).numFmt = numberFormat(entry.printed);
  if (limits || (role !== "formula" && role !== "check")) shown.fill = fill(limits ? shades.input : shades.fixed);
  wrap(row);
  if (!limits) return;
  const [min, max] = [tidyNumber(limits.min, 14), tidyNumber(limits.max, 14)];
  const range = `${tidyNumber(min, 4)} – ${tidyNumber(max, 4)} ${unitText}`.trim();
  shown.dataValidation = {
    type: limits.integer ? "whole" : "decimal",
    operator: "between",
    formulae: [min, max],
    showErrorMessage: true,
    // ExcelJS joins rules that are alike into ranges, which then overlap.
    errorTitle: shown.address,
    error: `${sayIn(subject)("Escriba un número en el intervalo", "Enter a number in the range")} ${range}.`,
  };
}

function highlight(tab: ExcelJS.Worksheet, letter: string, words: string, colour: string): void {
  const style = { font: { bold: true, color: { argb: `ff${colour}` } } };
  tab.addConditionalFormatting({
    ref: `${letter}2:${letter}${tab.rowCount}`,
    rules: [{ type: "expression", priority: 1, formulae: [`${letter}2${words}`], style }],
  });
}

function addCover(
  book: ExcelJS.Workbook,
  report: Report,
  names: Record<Tab, string>,
  lines: Record<Tab, Line[]>,
): void {
  const { subject, title, summary, facts, sources } = report;
  const say = sayIn(subject);
  const count = (tab: Tab, letter: string, place: number, wanted: string | number): Cell => ({
    formula: `COUNTIF(${names[tab]}!${letter}2:${letter}${lines[tab].length + 2},${JSON.stringify(wanted)})`,
    result: lines[tab].filter(({ cells }) => (cells[place] as { result?: unknown } | undefined)?.result === wanted)
      .length,
  });
  const guide = say(
    `Cambie las celdas amarillas de «${names.inputs}» y el libro se recalcula. Las amarillas de «${names.steps}» son resultados que puede sobrescribir. Las fórmulas están en la columna «Valor en SI». Las celdas grises son valores de un algoritmo, una tabla o un catálogo, y no siguen a los datos: si cambia aquello de lo que dependen, ellas y los pasos que las usan dicen «desactualizado». Entonces haga el cambio en Apero y exporte de nuevo.`,
    `Change the yellow cells of "${names.inputs}" and the workbook recalculates. The yellow ones of "${names.steps}" are results that you may type over. The formulas are in the column "Value in SI". Grey cells are values from a solver, a table or a catalogue, and do not follow the inputs: when what they depend on changes, they and the steps that use them say "out of date". Then make the change in Apero and export again.`,
  );
  const rows: Cell[][] = [
    [say("Memoria de cálculo", "Calculation report"), title],
    ["", summary],
    ...facts.map((fact) => [...fact]),
    [],
    [say("Cumplen ahora", "Checks met now"), count("checks", "C", 2, verdictWords(subject).pass)],
    [say("No cumplen ahora", "Checks not met now"), count("checks", "C", 2, verdictWords(subject).fail)],
    [say("Pasos desactualizados", "Steps out of date"), count("steps", column.stale, 13, 1)],
    [],
    [say("Cómo usarlo", "How to use it"), guide],
    ...sources.map((source, place) => [place === 0 ? say("Fuentes", "Sources") : "", phraseText(source)]),
  ];
  const tab = book.addWorksheet("Apero", { views: [{ showGridLines: false }], pageSetup: { fitToPage: true } });
  const alignment = { vertical: "top", horizontal: "left", wrapText: true } as const;
  tab.columns = [
    { width: 24, style: { alignment, font: { name: "Calibri", size: 11, bold: true } } },
    { width: 100, style: { alignment } },
  ];
  for (const row of rows) wrap(tab.addRow(row.map(cellValue)));
  tab.getRow(1).height = 44;
  tab.getCell("B1").font = { name: "Calibri", size: 16, bold: true };
}

/** A workbook that recalculates. That of a chapter also holds all that the chapter is computed from. */
export async function xlsxOf(report: Report): Promise<Uint8Array<ArrayBuffer>> {
  const { subject } = report;
  const say = sayIn(subject);
  const names = {
    inputs: say("Datos", "Inputs"),
    steps: say("Pasos", "Steps"),
    checks: say("Comprobaciones", "Checks"),
  };
  const lines = linesOf(subject, names);
  const book = Object.assign(new ExcelJS.Workbook(), { creator: "Apero", title: report.title });
  book.calcProperties.fullCalcOnLoad = true;
  addCover(book, report, names, lines);
  for (const key of ["inputs", "steps", "checks"] as const) {
    const tab = addTab(book, report, names[key], headings(subject, key));
    for (const line of lines[key]) addLine(tab, report, line);
    if (lines[key].length === 0) continue;
    // No filter buttons: they offer sorting, which would move the values and leave their names behind.
    tab.pageSetup.printArea = `A$1:${column.printed}$${tab.rowCount}`;
    highlight(tab, column.status, '<>""', palette.caution);
    if (key === "checks") highlight(tab, "C", `="${verdictWords(subject).fail}"`, palette.fail);
  }
  const marks = marksIn(subject);
  if (marks.length > 0) {
    const titles = ["Id", say("Marca", "Mark"), say("Desde entonces", "Since then"), say("Comentario", "Comment")];
    const tab = addTab(
      book,
      report,
      say("Marcas", "Marks"),
      titles.map((title, place) => [title, [36, 12, 44, 80][place] ?? 0]),
    );
    for (const mark of marks) {
      const cells = [mark.id, markState(subject, mark), markFlag(subject, mark), mark.comment];
      wrap(tab.addRow(cells.map(printable).map(cellValue)));
    }
  }
  return new Uint8Array(await book.xlsx.writeBuffer());
}
