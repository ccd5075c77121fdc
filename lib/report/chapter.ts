import { statesFixedResult } from "../files/fixed-result.js";
import { blocksOf, pair } from "../files/notebook.js";
import { isRef, type Chapter, type Choice, type Node, type Ref } from "../sheet/nodes.js";
import { Refusal } from "../units/index.js";
import { utilisationOf, wordedFor } from "./amounts.js";
import { inLines } from "./lines.js";
import { plain, sayIn, strong, type Block, type Phrase, type Request, type Rows, type Table } from "./model.js";
import { paragraphsOf, withoutGestures } from "./prose.js";
import { shownValue, valueTable, worked } from "./steps.js";

export function isValue(node: Node): node is Ref | Choice {
  return isRef(node) || node.kind === "choice";
}

function nodeNamed({ sheet }: Request, chapter: Chapter | undefined, id: string): Node {
  return sheet.node(id.includes(".") || !chapter ? id : `${chapter.id}.${id}`);
}

function wordsOf(request: Request, chapter: Chapter | undefined, source: string): Phrase[] {
  return paragraphsOf(source, (id) => {
    const node = nodeNamed(request, chapter, id);
    return node.kind === "check" ? utilisationOf(request, node) : isValue(node) ? shownValue(request, node) : "";
  });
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

/** The figure or table of a directive, or the reason why it cannot be drawn. */
export function exhibitBlock(request: Request, chapter: Chapter | undefined, directive: string): Block {
  const [, name = "", written = ""] = /^(\S*) *(.*)/.exec(directive) ?? [];
  const caption = written ? wordsOf(request, chapter, withoutGestures(pair(written)[request.language])).flat() : [];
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
  const phrase = (source: string): Phrase => wordsOf(request, chapter, source).flat();

  const page = blocksOf(request.pages.get(chapter.id) ?? "");
  const named = (rest: string): Node[] => (rest.match(/\S+/g) ?? []).map((id) => nodeNamed(request, chapter, id));
  // A result that may be overridden is both a field and a step. Its notes go with the step.
  const asSteps = new Set(
    page.flatMap((each) => (each.kind === "directive" && each.name === "steps" ? named(each.rest) : [])),
  );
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

  function follow(name: string, rest: string): void {
    if (name === "inputs") list(say("Dato", "Input"), named(rest));
    if (name === "values") list(say("Magnitud", "Quantity"), named(rest));
    if (name === "steps" || name === "checks") named(rest).forEach(work);
    if (name === "figure" || name === "table") blocks.push(exhibitBlock(request, chapter, rest));
    if (name === "fold") blocks.push({ kind: "heading", minor: true, words: phrase(pair(rest)[language]) });
  }

  for (const block of page) {
    if (block.kind === "directive") follow(block.name, block.rest);
    if (block.kind === "heading" && block.level > 1)
      blocks.push({ kind: "heading", words: phrase(block.title[language]) });
    if (brief) continue;
    if (block.kind === "heading" && block.level === 1)
      blocks.push({ kind: "heading", minor: true, words: phrase(block.title[language]) });
    if (block.kind === "maths") blocks.push({ kind: "equation", equation: inLines(block.tex) });
    if (block.kind !== "prose") continue;
    const isOfOriginal = request.results.design.size > 0 && statesFixedResult(block.words);
    const lead = isOfOriginal ? [{ text: say("[Diseño original] ", "[Original design] "), italic: true }] : [];
    wordsOf(request, chapter, block.words[language]).forEach((words, place) =>
      blocks.push({ kind: "paragraph", words: place === 0 ? [...lead, ...words] : words }),
    );
  }

  list(
    say("Dato", "Input"),
    [...left].filter((node) => !("working" in node)),
  );
  for (const node of left) if (node.kind !== "step" || node.nature === "derived") work(node);
  list(say("Lecturas de tabla y cifras repetidas", "Table readings and restated figures"), [...left]);
  return blocks;
}
