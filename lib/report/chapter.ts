import { unfolded, type Exhibit, type Words } from "../document/tree.js";
import { isRef, type Chapter, type Choice, type Node, type Ref } from "../sheet/nodes.js";
import { Refusal } from "../units/index.js";
import { utilisationOf, wordedFor } from "./amounts.js";
import { inLines } from "./lines.js";
import { plain, sayIn, strong, type Block, type Phrase, type Request, type Rows, type Table } from "./model.js";
import { blocksOf, phraseOf } from "./prose.js";
import { shownValue, valueTable, worked } from "./steps.js";

export function isValue(node: Node): node is Ref | Choice {
  return isRef(node) || node.kind === "choice";
}

function quoteIn(request: Request): (node: Node) => string {
  return (node) =>
    node.kind === "check" ? utilisationOf(request, node) : isValue(node) ? shownValue(request, node) : "";
}

function tableOf({ head, rows, marked }: Rows, caption: Phrase): Table {
  const cellsIn = (column: number): string[] => rows.map((row) => row[column] ?? "");
  // Room for the longest word, and some more for a column of long lines.
  const needs = head.map((title, column) => {
    const words = [title, ...cellsIn(column)].flatMap((cell) => cell.split(" "));
    const longest = (texts: string[]): number => Math.max(0, ...texts.map(({ length }) => length));
    return 3 + longest(words) + Math.min(20, Math.max(0, longest(cellsIn(column)) - longest(words)) / 2);
  });
  const total = needs.reduce((sum, need) => sum + need, 0);
  const columns = head.map((title, column) => ({
    title,
    share: (needs[column] ?? 0) / total,
    numeric: column > 0 && cellsIn(column).every((cell) => /^$|^[−+<>≤≥≈]? ?[\d—]/.test(cell)),
  }));
  const lines = rows.map((row, index) => ({
    cells: head.map((_, column) => (index === marked ? strong : plain)(row[column] ?? "")),
  }));
  return { kind: "table", caption, columns, rows: lines };
}

/** A figure or a table, or the reason why it cannot be drawn. */
export function exhibitBlock(request: Request, { name, onPaper }: Exhibit): Block {
  const caption = phraseOf(onPaper?.[request.language] ?? [], quoteIn(request));
  try {
    const exhibit = request.exhibit(name);
    return "head" in exhibit ? tableOf(exhibit, caption) : { kind: "figure", caption, drawing: exhibit };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const lead = sayIn(request)("No se puede mostrar:", "It cannot be shown:");
    return {
      kind: "paragraph",
      words: [...caption, { text: ` ${lead} ${wordedFor(request, error.wording)}`, italic: true }],
    };
  }
}

/** A chapter in the order of its page, and then whatever the page leaves out. */
export function chapterBlocks(request: Request, chapter: Chapter): Block[] {
  const { language, brief } = request;
  const say = sayIn(request);
  const left = new Set(chapter.nodes);
  const blocks: Block[] = [];
  const quote = quoteIn(request);
  const heading = (title: Words, minor?: true): void =>
    void blocks.push({ kind: "heading", minor, words: phraseOf(title[language], quote) });

  const page = request.pages.get(chapter.id);
  const parts = unfolded(page?.parts ?? []);
  // A result that may be overridden is both a field and a step. Its notes go with the step.
  const asSteps = new Set<Node>(parts.flatMap((part) => (part.kind === "steps" ? part.nodes : [])));
  let lastList: Block | undefined;

  function list(title: string, nodes: readonly Node[]): void {
    const values = nodes.filter(isValue);
    if (values.length === 0) return;
    const table = valueTable(request, title, values, (node) => !asSteps.has(node) && left.delete(node));
    const before = blocks.at(-1);
    if (before !== lastList || before?.kind !== "table") return void blocks.push((lastList = table));
    const columns = before.columns.map((column, place) => ({
      ...column,
      title:
        place === 0 && column.title !== title
          ? say("Magnitud", "Quantity")
          : column.title || (table.columns[place]?.title ?? ""),
    }));
    blocks.splice(-1, 1, (lastList = { ...table, columns, rows: [...before.rows, ...table.rows] }));
  }

  function work(node: Node): void {
    if (node.kind === "input" || node.kind === "choice") return;
    // A solver that the page does not show speaks before the first step that reads it.
    for (const operand of node.working.operands) if (operand.kind === "model" && left.has(operand)) work(operand);
    const block = worked(request, node);
    left.delete(node);
    if (block.equations.length + block.notes.length > 0) blocks.push(block);
  }

  if (page && !brief) heading(page.title, true);
  for (const part of parts) {
    if (part.kind === "inputs") list(say("Dato", "Input"), part.nodes);
    if (part.kind === "values") list(say("Magnitud", "Quantity"), part.nodes);
    if (part.kind === "steps" || part.kind === "checks") part.nodes.forEach(work);
    if (part.kind === "figure" || part.kind === "table") blocks.push(exhibitBlock(request, part));
    if (part.kind === "fold") heading(part.title, true);
    if (part.kind === "heading") heading(part.title);
    if (brief) continue;
    if (part.kind === "maths") blocks.push({ kind: "equation", equation: inLines(part.tex) });
    if (part.kind !== "prose") continue;
    const isOfOriginal = part.isFixed && request.results.design.size > 0;
    const lead = isOfOriginal ? [{ text: say("[Diseño original] ", "[Original design] "), italic: true }] : [];
    blocks.push(...blocksOf(part.words[language], quote, lead));
  }

  list(
    say("Dato", "Input"),
    [...left].filter((node) => !("working" in node)),
  );
  for (const node of left) if (node.kind !== "step" || node.nature === "derived") work(node);
  list(say("Lecturas de tabla y cifras repetidas", "Table readings and restated figures"), [...left]);
  return blocks;
}
