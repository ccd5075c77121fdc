import { text, type DimensionOf, type Unit, type Written } from "../units/index.js";
import type { UnitIn } from "../units/scale.js";
import type { Text } from "../units/text.js";
import type { Check, Choice, Input, Node, Option, Step } from "./nodes.js";
import { Placing, writtenAs } from "./placing.js";
import type { Sheet } from "./sheet.js";
import { rangeOf, type InputOptions, type Label, type Limits, type StepOptions, type Topic } from "./topic.js";
import { formulaWorking } from "./working.js";

/** Where a thesis names something otherwise than the handbook does. */
interface Naming {
  /** Its local id here, less the prefix. */
  readonly as?: string;
  readonly symbol?: string;
  readonly label?: Label;
  readonly ours?: boolean;
}

export interface ExcerptOptions {
  /** Starts every id: "key-1" gives "key-1-force". */
  readonly prefix?: string;
  /** Follows every name in brackets, where a chapter has several: ["catalina 1", "sprocket 1"]. */
  readonly of?: Label;
  /** Marks all of it as ours, unless a line says otherwise. */
  readonly ours?: boolean;
}

/**
 * As much of a method as a thesis follows. Each call places one of its nodes, with whatever that needs and has not been
 * given, so the chapter can put steps of its own in between.
 */
export interface Excerpt {
  /** Says what some inputs are, or what replaces some steps, before they are used. */
  give(nodes: Readonly<Record<string, Node>>): Excerpt;
  input<W extends Written>(
    id: string,
    initial: W,
    limits: Limits,
    how?: Naming & InputOptions,
  ): Input<DimensionOf<UnitIn<W>>>;
  /** `options` are some of the method's own. */
  choice<O extends Option>(id: string, options: readonly O[], initial: O["key"], how?: Naming): Choice<O>;
  step<U extends Unit>(id: string, unit: U, how?: Naming & Omit<StepOptions, "override">): Step<DimensionOf<U>>;
  check(id: string, how?: Naming): Check;
}

export function excerptOf(method: Sheet, chapter: Topic, { prefix, of, ours = false }: ExcerptOptions = {}): Excerpt {
  const prefixed = (id: string): string => (prefix ? `${prefix}-${id}` : id);
  const named = (label: Text): Text => (of ? text(`${label.es} (${of[0]})`, `${label.en} (${of[1]})`) : label);
  const placing: Placing = new Placing(method, (node) => ({
    chapter,
    id: prefixed(placing.localId(node)),
    changes: { ours, label: named(node.label), ...(node.kind === "step" && { range: undefined }) },
  }));

  function place(id: string, kind: Node["kind"], how: Naming, changesOf: (original: Node) => object): never {
    const original = placing.original(id);
    if (original.kind !== kind) throw new Error(`${original.id} is no ${kind}, but a ${original.kind}.`);
    const { as, symbol, label } = how;
    const naming = {
      ours: how.ours ?? ours,
      ...(symbol && { symbol }),
      ...(label && { label: named(text(...label)) }),
    };
    return placing.place(original, { ...naming, ...changesOf(original) }, as && prefixed(as)) as never;
  }

  const excerpt: Excerpt = {
    give(nodes) {
      for (const [id, node] of Object.entries(nodes)) placing.bind(placing.original(id), node);
      return excerpt;
    },
    input: (id, initial, limits, how = {}) =>
      place(id, "input", how, (original) => {
        const changes = writtenAs(original, initial);
        const origin = how.origin ?? (how.as?.endsWith("-built") ? "built" : undefined);
        return { ...changes, origin, range: rangeOf(limits, changes?.unit ?? "", how.integer) };
      }),
    choice: (id, options, initial, how = {}) =>
      place(id, "choice", how, (original) => {
        const choice = { ...original, options } as Choice;
        placing.checkFit(original, choice);
        return { options, ...writtenAs(choice, initial) };
      }),
    step: (id, unit, { thesis, tableLine, ...how } = {}) =>
      place(id, "step", how, (original) => ({
        unit,
        thesis: thesis && ("compute" in thesis ? thesis : formulaWorking(thesis, (original as Step).dimension)),
        ...(tableLine && { nature: "tabulated" }),
      })),
    check: (id, how = {}) => place(id, "check", how, () => ({})),
  };
  return excerpt;
}
