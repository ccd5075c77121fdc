import { Refusal, type Text } from "../units/index.js";
import { noFiniteValue, type Definition } from "./formula.js";
import { passes, type Check, type Node, type ValueOf, type Working } from "./nodes.js";
import { unheard, type Notes, type Wording } from "./notes.js";

/** What a reader has changed, by id: SI numbers, and the keys of chosen options. */
export type Design = ReadonlyMap<string, number | string>;

/** Why a node has no value: its own refusal, or that of the `cause` it waits for. */
export interface Problem {
  readonly cause: Node;
  readonly reason: Text;
  readonly wording: Wording;
}

export interface Note {
  readonly node: Node;
  readonly level: "remark" | "caution";
  readonly wording: Wording;
}

/** Thrown on asking for the value of a node that has none. */
export class Unavailable extends Refusal {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.reason, problem.wording);
    this.problem = problem;
  }
}

/** The graph in evaluation order, with each node's operands resolved to positions. */
export interface Plan {
  readonly places: ReadonlyMap<Node, number>;
  readonly placesById: ReadonlyMap<string, number>;
  readonly entries: readonly PlanEntry[];
  /** What each input and switch starts at, and the steps that never move. */
  readonly initial: readonly unknown[];
}

interface PlanEntry {
  readonly node: Node;
  readonly compute: Working["compute"] | undefined;
  readonly formula: Definition | undefined;
  readonly from: readonly number[];
  /** Reused on every run, to spare an array for each step. */
  readonly args: unknown[];
}

/** A step with no operands and nothing to remark is worked out once. */
function fixedValue(working: Working): unknown {
  if (working.operands.length > 0) return undefined;
  const said: Wording[] = [];
  const hear = (wording: Wording): number => said.push(wording);
  const value = run(working.compute, [], { remark: hear, caution: hear });
  return said.length === 0 ? value : undefined;
}

export function planOf(nodes: readonly Node[]): Plan {
  const places = new Map(nodes.map((node, place) => [node, place]));
  nodes.forEach(({ standsFor }, place) => standsFor && places.set(standsFor, place));
  const entries = nodes.map((node): PlanEntry => {
    const working = "working" in node ? node.working : undefined;
    const from = working?.operands.map((operand) => places.get(operand) as number) ?? [];
    return { node, compute: working?.compute, formula: working?.formula, from, args: from.map(() => undefined) };
  });
  const initial = nodes.map((node) => ("initial" in node ? node.initial : fixedValue(node.working)));
  return { places, entries, initial, placesById: new Map(nodes.map((node, place) => [node.id, place])) };
}

/** Runs a working, and turns a number that is not finite into a refusal. */
export function run(compute: Working["compute"], values: readonly unknown[], notes: Notes): unknown {
  const value = compute(values, notes);
  if (typeof value === "number" && !Number.isFinite(value)) throw new Refusal(noFiniteValue);
  return value;
}

/** Every value of a sheet for one design. A refused step has none, and neither do those that need it. */
export class Results {
  readonly design: Design;
  readonly notes: Note[] = [];
  private readonly plan: Plan;
  private readonly values: unknown[];
  private readonly problems = new Map<number, Problem>();
  /** The values that were worked out with nothing to remark, which `with` may take over. */
  private readonly plain: Uint8Array;

  constructor(plan: Plan, design: Design, base?: Results) {
    this.plan = plan;
    this.design = design;
    const values = (this.values = plan.initial.slice());
    const plain = (this.plain = new Uint8Array(values.length));
    for (const [id, setting] of design) {
      const place = plan.placesById.get(id) ?? -1;
      const node = plan.entries[place]?.node;
      const value = node?.kind === "choice" ? node.options.find(({ key }) => key === setting) : node && setting;
      if (value === undefined || (node?.kind !== "choice" && !Number.isFinite(value))) {
        throw new Error(`The design's "${id}" is no setting of this sheet; make designs with readDesign.`);
      }
      values[place] = value;
    }

    let current: Node;
    const notes: Notes = {
      remark: (wording) => this.notes.push({ node: current, level: "remark", wording }),
      caution: (wording) => this.notes.push({ node: current, level: "caution", wording }),
    };
    for (let place = 0; place < values.length; place++) {
      const { node, compute, formula, from, args } = plan.entries[place] as PlanEntry;
      if (!compute || values[place] !== undefined) continue;
      const waiting = this.problems.size > 0 ? from.map((at) => this.problems.get(at)).find(Boolean) : undefined;
      if (waiting) {
        this.problems.set(place, waiting);
        continue;
      }
      let isUnmoved = base?.plain[place] === 1;
      for (let index = 0; isUnmoved && index < from.length; index++) {
        const at = from[index] as number;
        isUnmoved = values[at] === base?.values[at];
      }
      current = node;
      const noted = this.notes.length;
      try {
        if (isUnmoved) values[place] = base?.values[place];
        else if (formula) values[place] = formula.evaluateAmong(values, from, notes);
        else {
          for (let index = 0; index < from.length; index++) args[index] = values[from[index] as number];
          values[place] = run(compute, args, notes);
        }
        plain[place] = +(this.notes.length === noted);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.problems.set(place, { cause: node, reason: error.reason, wording: error.wording });
      }
    }
  }

  /** The results of another design. Only the steps whose operands differ from these are worked out again. */
  with(design: Design): Results {
    return new Results(this.plan, design, this);
  }

  private placeOf(node: Node): number {
    const place = this.plan.places.get(node);
    if (place === undefined) throw new Error(`${node.id} does not belong to this sheet.`);
    return place;
  }

  /** The node's value, in SI, or undefined where it has a problem. */
  find<N extends Node>(node: N): ValueOf<N> | undefined {
    return this.values[this.placeOf(node)] as ValueOf<N> | undefined;
  }

  /** The node's value, in SI. Throws Unavailable where it has a problem. */
  get<N extends Node>(node: N): ValueOf<N> {
    const problem = this.problem(node);
    if (problem) throw new Unavailable(problem);
    return this.find(node) as ValueOf<N>;
  }

  problem(node: Node): Problem | undefined {
    return this.problems.get(this.placeOf(node));
  }

  /** A check with no value neither passes nor fails. */
  verdict(check: Check): "pass" | "fail" | "waiting" {
    const utilisation = this.find(check);
    if (utilisation === undefined) return "waiting";
    return passes(utilisation) ? "pass" : "fail";
  }

  /** What another working gives on these values: the thesis's own formula, say. */
  attempt(working: Working): number | undefined {
    return attempt(working, (node) => this.find(node)) as number | undefined;
  }
}

/** A working's value, or undefined where an operand is missing or the working refuses. */
export function attempt(working: Working, valueOf: (node: Node) => unknown): unknown {
  const values = working.operands.map(valueOf);
  if (values.includes(undefined)) return undefined;
  try {
    return run(working.compute, values, unheard);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
