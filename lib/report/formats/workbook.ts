import { isRef, isSettable, operandsOf, type Node, type Ref } from "../../sheet/nodes.js";
import { toUnit } from "../../units/index.js";
import { verdictWords } from "../amounts.js";
import { entryOf, roleNames, type Entry } from "../entries.js";
import { pickedBy } from "../equations.js";
import { sayIn, type Subject } from "../model.js";
import { nodesBehind } from "../report.js";
import { cellName, checkFormula, intoSi, outOfSi, workingFormula } from "./cell-formula.js";

/** A formula with its present result, which has none where the model refuses. Strings are always text. */
export type Cell =
  string | number | undefined | { readonly formula: string; readonly result: string | number | undefined };

export type Tab = "inputs" | "steps" | "checks";

export interface Line {
  readonly entry: Entry;
  readonly row: number;
  readonly cells: readonly Cell[];
  readonly limits?: { readonly min: number; readonly max: number; readonly integer: boolean } | undefined;
}

/** The columns that formulas refer to. Every tab has the same ones. */
export const column = { value: "D", status: "F", printed: "H", si: "L", exported: "M", stale: "N" } as const;

export function headings(subject: Subject, tab: Tab): [title: string, width: number][] {
  const say = sayIn(subject);
  const isCheck = tab === "checks";
  return [
    [say("Capítulo", "Chapter"), 22],
    [say("Nombre", "Name"), 52],
    [isCheck ? say("Veredicto", "Verdict") : say("Símbolo", "Symbol"), 12],
    [isCheck ? say("Utilización", "Utilisation") : say("Valor", "Value"), 16],
    [say("Unidad", "Unit"), 10],
    [say("Estado", "Status"), 21],
    [say("Origen", "Kind"), 29],
    [say("Impreso", "Printed"), 11],
    [say("Notas y erratas", "Notes and errata"), 80],
    [say("Revisor", "Reviewer"), 44],
    ["Id", 48],
    [say("Valor en SI", "Value in SI"), 14],
    [say("SI al exportar", "SI as exported"), 14],
    [say("Desactualizado", "Out of date"), 14],
  ];
}

function tabOf({ role }: Entry): Tab {
  return role === "check" ? "checks" : role === "input" || role === "choice" ? "inputs" : "steps";
}

/** The quantities that a node reads, looking through the solvers that have no cell. */
function quantitiesBehind(node: Node): Ref[] {
  return [...new Set(operandsOf(node).flatMap((each) => (isRef(each) ? each : quantitiesBehind(each))))];
}

/**
 * The rows of the workbook. A value from a solver or a table cannot follow the inputs, so a formula watches
 * its operands, and flags it and everything after it once they move.
 */
export function linesOf(subject: Subject, tabNames: Readonly<Record<Tab, string>>): Record<Tab, Line[]> {
  const { sheet, results, language } = subject;
  const say = sayIn(subject);
  const entries = nodesBehind(subject).flatMap((node) => (node.kind === "model" ? [] : entryOf(subject, node)));
  const counts = { inputs: 1, steps: 1, checks: 1 };
  const places = new Map(
    entries.map((entry) => [entry.node, { entry, tab: tabOf(entry), row: ++counts[tabOf(entry)] }]),
  );
  const address = (node: Node, letter: string): string => {
    const { tab = "steps", row } = places.get(node) ?? {};
    return `${tabNames[tab]}!${letter}${row}`;
  };

  const watches = new Map<Node, string>();
  for (const node of sheet.nodes) {
    const role = places.get(node)?.entry.role;
    if (!role || role === "input" || !("working" in node)) continue;
    const picked = pickedBy(subject, node.working);
    const operands = picked ? [picked] : quantitiesBehind(node);
    const terms = operands.filter((each) => watches.has(each)).map((each) => address(each, column.stale));
    if (role !== "formula" && role !== "check") {
      const moved = (each: Ref): string =>
        `IF(ABS(${address(each, column.si)}-${address(each, column.exported)})>1E-9*ABS(${address(each, column.exported)})+1E-15,1,0)`;
      terms.push(...operands.map(moved));
    }
    // A cell's formula may hold 8192 characters. Past that, any changed input counts.
    const sum = terms.join("+");
    if (sum)
      watches.set(
        node,
        `IFERROR(IF(${sum.length < 8000 ? sum : anyInputMoved(tabNames.inputs, counts.inputs)}>0,1,0),1)`,
      );
  }

  function siCell({ node, role, unit }: Entry, row: number): Cell {
    if (node.kind === "choice" || node.kind === "model") return undefined;
    const result = results.find(node);
    if (node.kind === "check") return { formula: checkFormula(node.working), result };
    if (role === "input" || node.kind === "input") return { formula: intoSi(column.value + row, unit), result };
    const picked = pickedBy(subject, node.working);
    const formula = picked ? cellName(picked) : workingFormula(node.working);
    if (formula && results.problem(node)?.cause !== node) return { formula, result };
    return result ?? { formula: "NA()", result };
  }

  const lines: Record<Tab, Line[]> = { inputs: [], steps: [], checks: [] };
  const [words, roles, outdated] = [verdictWords(subject), roleNames(subject), say("desactualizado", "out of date")];
  const typedOver = say("sobrescrito: no se usa", "typed over: not used");
  for (const { entry, tab, row } of places.values()) {
    const { node, role, unit, value } = entry;
    const [si, watch, exported] = [column.si + row, watches.get(node), results.find(node)];
    const isStale = role !== "formula" && role !== "check" && exported === undefined;
    const verdict = node.kind === "check" && {
      formula: `IFERROR(IF(${si}<=1+1E-9,"${words.pass}","${words.fail}"),"${words.waiting}")`,
      result: words[results.verdict(node)],
    };
    const worked = siCell(entry, row);
    // A result that the site lets a reader set is worked out where it is shown, so that typing over it counts.
    const isOpen = tab === "steps" && isSettable(node);
    const source = isOpen ? `(${typeof worked === "object" ? worked.formula : worked})` : si;
    const shown = column.value + row;
    const differs =
      node.kind === "choice"
        ? `${shown}<>"${String(value).replaceAll('"', '""')}"`
        : `IFERROR(ABS(${shown}-${outOfSi(si, unit)})>1E-9*ABS(${outOfSi(si, unit)}),ISNUMBER(${si}))`;
    const staleness = watch ? `IF(${column.stale}${row}=1,"${outdated}","")` : '""';
    const status = role === "input" || isOpen ? watch && staleness : `IF(${differs},"${typedOver}",${staleness})`;
    const cells = [
      node.chapter.title[language],
      entry.name,
      verdict || entry.symbol,
      tab === "inputs" ? value : { formula: outOfSi(source, unit), result: value },
      entry.unitText,
      status && { formula: status, result: watch && isStale ? outdated : "" },
      roles[role],
      entry.printed,
      entry.notes,
      `${entry.mark} ${entry.comment}`.trim(),
      node.id,
      isOpen ? { formula: intoSi(shown, unit), result: exported as number | undefined } : worked,
      typeof exported === "number" ? exported : undefined,
      watch && { formula: watch, result: +isStale },
    ];
    const range = isSettable(node) && "range" in node ? node.range : undefined;
    const limits = range && { ...range, min: toUnit(range.min, unit), max: toUnit(range.max, unit) };
    lines[tab].push({ entry, row, cells, limits });
  }
  return lines;
}

function anyInputMoved(tab: string, last: number): string {
  const [now, before] = [column.si, column.exported].map((letter) => `${tab}!${letter}2:${letter}${last}`);
  return `SUMPRODUCT(--(ABS(${now}-${before})>1E-9*ABS(${before})+1E-15))`;
}
