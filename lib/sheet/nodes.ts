import type { Dimension, Quantity, Text, Unit } from "../units/index.js";
import type { UsUnits } from "../units/systems.js";
import type { PartRule } from "./fork-rules.js";
import type { Definition } from "./formula.js";
import type { Notes } from "./notes.js";
import type { Erratum, PrintedRow } from "./printed.js";

/** A part keeps one of these in prose, equations and drawings. */
export type Colour = "blue" | "green" | "orange" | "purple" | "teal" | "brown" | "pink";

/** One notebook page's share of the graph. */
export interface Chapter {
  readonly id: string;
  readonly title: Text;
  /** Where the thesis treats it, such as "6.5.2". */
  readonly section?: string;
  readonly colour?: Colour;
  readonly inUs?: UsUnits;
  /** What the source prints for this chapter, by local id. */
  readonly printed?: Readonly<Record<string, PrintedRow & Erratum>>;
  readonly nodes: readonly Node[];
  /** What the blocks in it bring: the works they cite, and the rules for resizing their parts, by id. */
  readonly brought?: { readonly sources: readonly Text[]; readonly parts: Readonly<Record<string, PartRule>> };
}

/** How a value follows from others. */
export interface Working {
  readonly operands: readonly Node[];
  readonly compute: (values: readonly unknown[], notes: Notes) => unknown;
  readonly formula?: Definition;
  /** What a solver solves, in TeX. "#0" is the first operand's symbol, and "#=" the result's. */
  readonly equation?: string;
  readonly method?: string;
  /** Set where the first operand is a switch, and the value is that of the operand it selects. */
  readonly picks?: true;
  /** The same working on other nodes, where it runs more steps than its operands. */
  readonly rebuilt?: (copyOf: (node: Node) => Node) => Working;
}

interface Common<T> {
  readonly id: string;
  readonly chapter: Chapter;
  readonly label: Text;
  /** Our own addition or assumption, which the thesis does not have. */
  readonly ours: boolean;
  /** The node that this one replaces, which a sheet answers for too. */
  readonly standsFor?: Node;
  /** Never set: it carries the type of the node's value. */
  readonly valueType?: T;
}

interface Measure<D extends Dimension> extends Common<Quantity<D>> {
  readonly symbol: string;
  readonly dimension: D;
  readonly unit: Unit;
}

/** The values that a reader may set, in SI. */
export interface Range {
  readonly min: number;
  readonly max: number;
  readonly integer: boolean;
}

export interface Input<D extends Dimension = Dimension> extends Measure<D> {
  readonly kind: "input";
  readonly initial: number;
  readonly range: Range;
  readonly origin: "measured" | "chart" | "built" | undefined;
}

export interface Step<D extends Dimension = Dimension> extends Measure<D> {
  readonly kind: "step";
  readonly working: Working;
  /** The thesis's own working, where ours differs. Replay uses it. */
  readonly thesis: Working | undefined;
  /** Set when a reader may override the result. */
  readonly range: Range | undefined;
  /**
   * `restated`: another quantity again, with no step of its own on the page. `tabulated`: copied from
   * a table. `reported`: taken as printed, and stale once its operands move.
   */
  readonly nature: "derived" | "restated" | "tabulated" | "reported";
}

export interface Option {
  readonly key: string;
  readonly label: Text;
}

/** A named switch or a catalogue part. Its value is the chosen option. */
export interface Choice<O extends Option = Option> extends Common<O> {
  readonly kind: "choice";
  readonly options: readonly O[];
  readonly initial: O;
}

/** A solver's whole answer, such as a solved beam, from which steps and diagrams read. */
export interface Model<T = unknown> extends Common<T> {
  readonly kind: "model";
  readonly working: Working;
}

/** Its value is the utilisation: demand over capacity. */
export interface Check extends Common<number> {
  readonly kind: "check";
  /** The operands are a demand and its capacity, or a lower limit, a value and an upper limit. */
  readonly working: Working;
}

/** A quantity of the graph. */
export type Ref<D extends Dimension = Dimension> = Input<D> | Step<D>;
export type Node = Ref | Choice | Model | Check;
export type ValueOf<N extends Node> = Exclude<N["valueType"], undefined>;
/** What a reader can set. */
export type Settable = Input | Choice | (Step & { readonly range: Range });

export function isRef(node: Node): node is Ref {
  return node.kind === "input" || node.kind === "step";
}

export function isSettable(node: Node): node is Settable {
  return node.kind === "input" || node.kind === "choice" || (node.kind === "step" && node.range !== undefined);
}

export function operandsOf(node: Node): readonly Node[] {
  return "working" in node ? node.working.operands : [];
}

/** Everything that a node is computed from, operands before their users. */
export function ancestorsOf(node: Node): Node[] {
  const found = new Set<Node>();
  const visit = (from: Node): void => {
    for (const operand of operandsOf(from)) {
      if (found.has(operand)) continue;
      visit(operand);
      found.add(operand);
    }
  };
  visit(node);
  return [...found];
}

export function passes(utilisation: number): boolean {
  return utilisation <= 1 + 1e-9;
}
