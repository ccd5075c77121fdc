import { closest } from "fastest-levenshtein";
import { displayUnit, refuse, text, type Dimension, type Text, type Unit, type UnitSystem } from "../units/index.js";
import { excerpt } from "../units/text.js";
import type { ForkRules } from "./fork-rules.js";
import type { Labels } from "./labels.js";
import { isRef, operandsOf, type Chapter, type Check, type Node, type Ref } from "./nodes.js";
import { readPrinted, type Erratum, type Printed, type PrintedRow } from "./printed.js";
import { planOf, Results, type Design, type Plan } from "./results.js";
import type { Label } from "./topic.js";

export interface SheetOptions {
  /** A machine's folder, or "methods/" and a method's name. */
  readonly id: string;
  readonly title: Label;
  /** One sentence, for lists of machines and methods. */
  readonly summary: Label;
  /** The work that the printed values come from. Asterisks mark its title. */
  readonly citation: Label;
  /** In reading order. */
  readonly chapters: readonly Chapter[];
  /** The heading under which the handbook lists a method. */
  readonly group?: "strength" | "shafts" | "joints" | "drives" | "farm" | "decisions";
  readonly printed?: Readonly<Record<string, PrintedRow>>;
  readonly errata?: Readonly<Record<string, Erratum>>;
  /** For a machine that can be carried over to other crops. */
  readonly fork?: ForkRules | undefined;
  /** For a method as a block, where the dimension of an input does not tell what it is. */
  readonly duty?: Duty;
  /** For a method as a block: what resizing may choose again, by local id. */
  readonly parts?: ForkRules["parts"];
}

/** Local ids, parted by spaces, of the inputs that a block asks for, starts at zero, or keeps as in the example. */
export type Duty = Readonly<Partial<Record<"asked" | "zero" | "kept", string>>>;

/** The design that a sheet's pages and commands start from. */
export interface Opening {
  readonly results: Results;
  readonly labels: Labels;
}

function inEvaluationOrder(chapters: readonly Chapter[]): Node[] {
  const ordered = new Set<Node>();
  const visit = (node: Node): void => {
    if (ordered.has(node)) return;
    if (!chapters.includes(node.chapter)) throw new Error(`${node.id} is used, but its chapter is not listed.`);
    operandsOf(node).forEach(visit);
    if (node.kind === "step") node.thesis?.operands.forEach(visit);
    ordered.add(node);
  };
  chapters.flatMap((chapter) => chapter.nodes).forEach(visit);
  return [...ordered];
}

/** A machine or a handbook method: one graph of quantities, and what its source printed. */
export class Sheet {
  readonly id: string;
  readonly title: Text;
  readonly summary: Text;
  readonly citation: Text;
  readonly group: SheetOptions["group"];
  readonly isMethod: boolean;
  readonly fork: ForkRules | undefined;
  readonly duty: Duty;
  /** The rules for resizing, by id, its blocks' among them. */
  readonly parts: ForkRules["parts"];
  /** What its blocks cite. */
  readonly sources: readonly Text[];
  readonly chapters: readonly Chapter[];
  /** Operands come before their users. */
  readonly nodes: readonly Node[];
  /** In reading order, as are `checks`. */
  readonly quantities: readonly Ref[];
  readonly checks: readonly Check[];
  readonly printed: ReadonlyMap<Node, Printed>;
  /** The results when nothing is changed. */
  readonly defaults: Results;
  /** The defaults, except in a fork. */
  readonly opening: Opening;
  /** For a fork: the machine that it is made from, and the chapter that its author adds. */
  readonly origin: Sheet | undefined;
  readonly ownChapter: Chapter | undefined;
  private readonly plan: Plan;

  constructor(options: SheetOptions) {
    const { id, title, summary, citation, chapters, group, fork, duty = {}, printed = {}, errata = {} } = options;
    const own = Object.entries(options.parts ?? {}).map(([local, rule]) => [`${chapters[0]?.id}.${local}`, rule]);
    const brought = chapters.flatMap((chapter) => chapter.brought ?? []);
    this.duty = duty;
    this.parts = Object.assign(Object.fromEntries(own), fork?.parts, ...brought.map(({ parts }) => parts));
    this.sources = [...new Set(brought.flatMap(({ sources }) => sources))];
    this.id = id;
    this.title = text(...title);
    this.summary = text(...summary);
    this.citation = text(...citation);
    this.group = group;
    this.fork = fork;
    this.isMethod = id.startsWith("methods/");
    this.chapters = chapters;
    this.nodes = inEvaluationOrder(chapters);
    this.plan = planOf(this.nodes);
    const repeated = this.nodes.find((node, place) => this.plan.placesById.get(node.id) !== place);
    if (repeated) throw new Error(`${repeated.id} is defined twice.`);
    const asRead = chapters.flatMap((chapter) => chapter.nodes);
    this.quantities = asRead.filter(isRef);
    this.checks = asRead.filter((node) => node.kind === "check");
    const stray = Object.keys(errata).find((key) => !(key in printed));
    if (stray) throw new Error(`${stray} has an erratum but no printed value.`);
    const rows = [
      ...Object.entries(printed),
      ...chapters.flatMap((chapter) =>
        Object.entries(chapter.printed ?? {}).map(([key, row]) => [`${chapter.id}.${key}`, row] as const),
      ),
    ];
    this.printed = new Map(
      rows.map(([key, row]) => [this.quantity(key), readPrinted(this.quantity(key), row, errata[key])]),
    );
    this.defaults = this.evaluate();
    this.opening = { results: this.defaults, labels: {} };
  }

  /** The whole graph, live, for the reader's changes. */
  evaluate(design: Design = new Map()): Results {
    return new Results(this.plan, design);
  }

  find(id: string): Node | undefined {
    return this.nodes[this.plan.placesById.get(id) ?? -1];
  }

  /** Refuses an unknown id, and suggests the nearest. */
  node(id: string): Node {
    const node = this.find(id);
    if (node) return node;
    const typed = excerpt(id);
    const ids = [...this.plan.placesById.keys()];
    const nearest = ids.find((known) => known.endsWith(`.${typed}`)) ?? closest(typed, ids);
    return refuse(`No existe «${typed}». ¿Quiso decir ${nearest}?`, `There is no "${typed}". Did you mean ${nearest}?`);
  }

  /** Name the `dimension` to pass the quantity where the compiler asks for one. */
  quantity(id: string): Ref;
  quantity<D extends Dimension>(id: string, dimension: D): Ref<D>;
  quantity(id: string, dimension?: Dimension): Ref {
    const node = this.node(id);
    if (!isRef(node)) return refuse(`${id} no es una magnitud.`, `${id} is not a quantity.`);
    if (dimension && node.dimension !== dimension) {
      throw new Error(`${id} is of dimension ${node.dimension}, not ${dimension}.`);
    }
    return node;
  }

  /** The unit in which a quantity is shown. It does not change as the inputs move. */
  unitOf(ref: Ref, system: UnitSystem): Unit {
    const unit = displayUnit(ref.unit, system, this.defaults.find(ref) ?? 1, ref.chapter.inUs);
    // A ground speed that is restated in m/s is still a ground speed.
    const isConverted = unit !== ref.unit && ref.kind === "step" && ref.nature === "restated";
    return isConverted ? this.unitOf(ref.working.operands[0] as Ref, system) : unit;
  }
}

export function sheet(options: SheetOptions): Sheet {
  return new Sheet(options);
}
