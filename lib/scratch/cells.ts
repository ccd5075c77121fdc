import * as v from "valibot";
import type { Results, Sheet } from "../sheet/index.js";
import { inBoth, Refusal, refuse, type Text, type Unit, type UnitSystem } from "../units/index.js";

/** One of the page's quantities, or why a cell cannot use it. */
export type Given =
  { readonly value: number; readonly unit: Unit; readonly symbol: string } | { readonly problem: Text };

export interface Job {
  readonly cells: readonly string[];
  readonly given: ReadonlyMap<string, Given>;
  readonly system: UnitSystem;
}

export interface Answer {
  readonly tex?: string;
  /** The result alone, in plain text. */
  readonly result?: Text;
  readonly remarks: readonly Text[];
  readonly problem?: Text;
}

function givenOf(sheet: Sheet, results: Results, system: UnitSystem, id: string): Given {
  try {
    const node = sheet.node(id);
    const ref = node.kind === "check" ? undefined : sheet.quantity(id);
    const problem = results.problem(node);
    if (problem)
      return { problem: inBoth((language) => `${problem.cause.label[language]}: ${problem.reason[language]}`) };
    return {
      value: results.get(node) as number,
      unit: ref ? sheet.unitOf(ref, system) : "",
      symbol: ref?.symbol ?? "U",
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { problem: error.reason };
  }
}

/** The quantities that some cells name. A check stands for its utilisation. */
export function givenFor(
  cells: readonly string[],
  sheet: Sheet,
  results: Results,
  system: UnitSystem,
): Map<string, Given> {
  const ids = cells.flatMap((cell) => [...cell.matchAll(/\{([^{}]*)\}/g)].map(([, id = ""]) => id.trim()));
  return new Map(ids.map((id) => [id, givenOf(sheet, results, system, id)]));
}

const version = 1;

export function writeCells(cells: readonly string[]): string {
  return JSON.stringify({ version, cells });
}

export function readCells(stored: string): string[] {
  try {
    return v.parse(v.object({ version: v.literal(version), cells: v.array(v.string()) }), JSON.parse(stored)).cells;
  } catch {
    // Refused below, whatever is wrong with it.
  }
  return refuse(
    "Las celdas guardadas están dañadas o son de una versión más nueva. Se apartaron sin borrarlas.",
    "The stored cells are damaged or come from a newer version. They were set aside, not deleted.",
  );
}
