import { inSource } from "../language/tree.js";
import type { ListedUnit } from "../units/dimensions.js";
import type { Dimension, DimensionOf, Quantity, Unit, Written } from "../units/index.js";
import { dimensionOf, fromUnit, refuse, text } from "../units/index.js";
import { splitWritten, type UnitIn } from "../units/scale.js";
import type { Text } from "../units/text.js";
import type { Curve } from "./curve.js";
import { checkAlike, checkCurrencies } from "./dimension-check.js";
import type { PartRule } from "./fork-rules.js";
import type { Formula, Signature } from "./formula.js";
import { areCrossed, refuseCrossed } from "./limits.js";
import type { Chapter, Check, Choice, Input, Model, Node, Option, Range, Ref, Step, Working } from "./nodes.js";
import type { Notes } from "./notes.js";
import type { Nodes, Operands, Refs, SolverOptions, Use, Values } from "./working.js";
import { formulaWorking, iterationWorking, solverWorking } from "./working.js";

export type Label = readonly [es: string, en: string];
/** A quantity's TeX symbol and its name in both languages. */
export type Name = readonly [symbol: string, es: string, en: string];
/** Limits, in the quantity's own unit. */
export type Limits = readonly [min: number, max: number];

interface Marked {
  /** Our own addition or assumption, which the thesis does not have. */
  readonly ours?: boolean;
}

export interface InputOptions extends Marked {
  readonly integer?: boolean;
  readonly origin?: Input["origin"];
}

export interface StepOptions extends Marked {
  /** The thesis's own formula, where we correct its method. Replay uses it and the page shows both. */
  readonly thesis?: Use | Working;
  /** Lets a reader set the result directly, within these limits. */
  readonly override?: Limits;
  /** A line of a table: it is in the audit, but needs no step of its own on the page. */
  readonly tableLine?: boolean;
}

type Of<W extends string> = DimensionOf<UnitIn<W>>;

/** A chapter, with the functions that add to it. Ids are local: "volume" becomes "hopper.volume". */
export interface Topic extends Chapter {
  readonly nodes: Node[];
  readonly brought: { readonly sources: Text[]; readonly parts: Record<string, PartRule> };
  /** A value that the reader can change. */
  input: <W extends Written>(
    id: string,
    name: Name,
    initial: W,
    limits: Limits,
    options?: InputOptions,
  ) => Input<Of<W>>;
  /** A named switch, or a part from a catalogue. */
  choice: <O extends Option>(
    id: string,
    label: Label,
    options: readonly O[],
    initial: O["key"],
    marks?: Marked,
  ) => Choice<O>;
  /** One equation: an element's formula, or an expression over the named operands. */
  step: {
    <D extends Dimension, O extends Signature, U extends Unit>(
      id: string,
      name: Name,
      unit: U & (U extends ListedUnit ? Unit<NoInfer<D>> : unknown),
      formula: Formula<D, O>,
      operands: Operands<NoInfer<O>>,
      options?: StepOptions,
    ): Step<D>;
    <U extends Unit>(
      id: string,
      name: Name,
      unit: U,
      expression: string,
      operands: Refs,
      options?: StepOptions,
    ): Step<DimensionOf<U>>;
  };
  /** A quantity that the thesis repeats, or converts to another unit. */
  restate: <D extends Dimension>(id: string, original: Ref<D>, unit: Unit<NoInfer<D>>, name?: Name) => Step<D>;
  /** A fixed figure from a table or a standard. */
  constant: <W extends Written>(id: string, name: Name, value: W, marks?: Marked) => Step<Of<W>>;
  /** A figure of the chosen option. */
  property: <U extends Unit, O extends Option>(
    id: string,
    name: Name,
    unit: U,
    choice: Choice<O>,
    read: (option: O) => Quantity<DimensionOf<U>>,
    options?: StepOptions,
  ) => Step<DimensionOf<U>>;
  /** One of several quantities, as a switch decides. */
  pick: <U extends Unit, O extends Option>(
    id: string,
    name: Name,
    unit: U,
    choice: Choice<O>,
    cases: Readonly<Record<O["key"], Ref<DimensionOf<U>>>>,
    options?: StepOptions,
  ) => Step<DimensionOf<U>>;
  /** A table reading that follows its argument. */
  lookup: <X extends Dimension, Y extends Dimension>(
    id: string,
    name: Name,
    unit: Unit<NoInfer<Y>>,
    table: Curve<X, Y>,
    argument: Ref<NoInfer<X>>,
    options?: StepOptions,
  ) => Step<Y>;
  /** A value that no single expression gives. */
  solve: <U extends Unit, N extends Nodes>(
    id: string,
    name: Name,
    unit: U,
    operands: N,
    solver: (values: Values<N>, notes: Notes) => Quantity<DimensionOf<U>>,
    options?: StepOptions & SolverOptions,
  ) => Step<DimensionOf<U>>;
  /** A solver's whole answer, for several steps and diagrams to read. */
  model: <T, N extends Nodes>(
    id: string,
    label: Label,
    operands: N,
    solver: (values: Values<N>, notes: Notes) => T,
    options?: Marked & SolverOptions,
  ) => Model<T>;
  /** Repeats the steps from `guess` to `improved` until the two agree. */
  iterate: <D extends Dimension>(
    id: string,
    name: Name,
    guess: Ref<D>,
    improved: Step<D>,
    options?: StepOptions,
  ) => Step<D>;
  /** A printed value that cannot be derived again. It goes stale when what it `dependsOn` moves. */
  reported: <W extends Written>(id: string, name: Name, value: W, dependsOn: readonly Node[]) => Step<Of<W>>;
  /** Passes while the demand does not exceed the capacity. */
  check: <D extends Dimension>(
    id: string,
    label: Label,
    demand: Ref<D>,
    capacity: Ref<NoInfer<D>>,
    marks?: Marked,
  ) => Check;
  /** Passes while a positive value lies between two limits. */
  checkRange: <D extends Dimension>(
    id: string,
    label: Label,
    low: Ref<D>,
    value: Ref<NoInfer<D>>,
    high: Ref<NoInfer<D>>,
    marks?: Marked,
  ) => Check;
}

function utilisation(demand: number, capacity: number): number {
  if (capacity > 0) return demand / capacity;
  return refuse(
    "No queda capacidad con la que comparar; revise los datos.",
    "There is no capacity left to compare with; check the inputs.",
  );
}

export function rangeOf([min, max]: Limits, unit: Unit, integer = false): Range {
  return { min: fromUnit(min, unit), max: fromUnit(max, unit), integer };
}

export function topic(
  chapterId: string,
  title: Label,
  about: Pick<Chapter, "section" | "colour" | "printed" | "inUs"> = {},
): Topic {
  const nodes: Node[] = [];

  // The Topic interface carries the types; one untyped constructor serves every kind of node.
  function add(id: string, [es, en]: Label, { ours = false }: Marked, fields: object): never {
    const node = { id: `${chapterId}.${id}`, chapter, label: text(es, en), ours, ...fields } as unknown as Node;
    nodes.push(node);
    return node as never;
  }

  function addStep(
    id: string,
    name: Name,
    unit: Unit,
    working: Working,
    options: StepOptions = {},
    nature: Step["nature"] = "derived",
  ): never {
    const [symbol, ...label] = name;
    const dimension = dimensionOf(unit);
    const { thesis: given } = options;
    const thesis = given && ("compute" in given ? given : formulaWorking(given, dimension));
    checkCurrencies(working, unit);
    const range = options.override && rangeOf(options.override, unit);
    return add(id, label, options, {
      kind: "step",
      symbol,
      unit,
      dimension,
      working,
      thesis,
      range,
      nature: options.tableLine ? "tabulated" : nature,
    });
  }

  function addFixed(
    id: string,
    name: Name,
    written: string,
    operands: readonly Node[],
    marks: Marked,
    nature: Step["nature"],
  ): never {
    const [number, unit] = splitWritten(written);
    const value = fromUnit(number, unit);
    return addStep(id, name, unit, { operands, compute: () => value }, marks, nature);
  }

  const chapter: Topic = {
    id: chapterId,
    title: text(...title),
    ...about,
    nodes,
    brought: { sources: [], parts: {} },
    input(id, [symbol, ...label], written, limits, options = {}) {
      const [number, unit] = splitWritten(written);
      if (number < limits[0] || number > limits[1]) throw new Error(`${chapterId}.${id} starts outside its limits.`);
      const [initial, range] = [fromUnit(number, unit), rangeOf(limits, unit, options.integer)];
      const origin = options.origin ?? (id.endsWith("-built") ? "built" : undefined);
      return add(id, label, options, {
        kind: "input",
        symbol,
        unit,
        dimension: dimensionOf(unit),
        initial,
        range,
        origin,
      });
    },
    choice(id, label, options, key, marks = {}) {
      const initial = options.find((option) => option.key === key);
      if (!initial) throw new Error(`${chapterId}.${id} has no option "${key}".`);
      return add(id, label, marks, { kind: "choice", options, initial });
    },
    step(id: string, name: Name, unit: Unit, source: Use[0], operands: Refs, options?: StepOptions) {
      const make = (): never => addStep(id, name, unit, formulaWorking([source, operands], dimensionOf(unit)), options);
      return inSource(`${chapterId}.${id}`, make);
    },
    restate(id, original, unit, name = [original.symbol, original.label.es, original.label.en]) {
      return addStep(id, name, unit, formulaWorking(["x", { x: original }], original.dimension), {}, "restated");
    },
    constant: (id, name, written, marks = {}) => addFixed(id, name, written, [], marks, "tabulated"),
    property(id, name, unit, choice, read, options) {
      const working: Working = { operands: [choice], compute: (values) => read(values[0] as never) };
      return addStep(id, name, unit, working, options, "tabulated");
    },
    pick(id, name, unit, choice, cases, options) {
      const refs = choice.options.map(({ key }) => cases[key as keyof typeof cases]);
      checkAlike(`${chapterId}.${id}`, [unit, ...refs.map((ref) => ref.unit)]);
      const compute: Working["compute"] = (values) => values[1 + choice.options.indexOf(values[0] as never)];
      return addStep(id, name, unit, { operands: [choice, ...refs], compute, picks: true }, options);
    },
    lookup(id, name, unit, table, argument, options) {
      const compute: Working["compute"] = (values, notes) => table(values[0] as number, notes);
      return addStep(
        id,
        name,
        unit,
        { operands: [argument], compute, equation: "#= = f(#0)", method: table.method },
        options,
      );
    },
    solve: (id, name, unit, operands, solver, options) =>
      addStep(id, name, unit, solverWorking(operands, solver, options), options),
    model: (id, label, operands, solver, options = {}) =>
      add(id, label, options, { kind: "model", working: solverWorking(operands, solver, options) }),
    iterate: (id, name, guess, improved, options) =>
      addStep(id, name, improved.unit, iterationWorking(guess, improved, improved.unit), options),
    reported: (id, name, written, dependsOn) => addFixed(id, name, written, dependsOn, {}, "reported"),
    check(id, label, demand, capacity, marks = {}) {
      checkAlike(`${chapterId}.${id}`, [demand.unit, capacity.unit]);
      const compute = (values: readonly number[]): number => utilisation(values[0] as number, values[1] as number);
      return add(id, label, marks, { kind: "check", working: { operands: [demand, capacity], compute } });
    },
    checkRange(id, label, low, value, high, marks = {}) {
      checkAlike(`${chapterId}.${id}`, [low.unit, value.unit, high.unit]);
      const compute = ([min = 0, at = 0, max = 0]: readonly number[]): number =>
        areCrossed(min, max)
          ? refuseCrossed(low, min, high, max)
          : Math.max(utilisation(min, at), utilisation(at, max));
      return add(id, label, marks, { kind: "check", working: { operands: [low, value, high], compute } });
    },
  };
  return chapter;
}

/** An option of a switch. `figures` are what its `property` steps read. */
export function option<const K extends string, F extends object = object>(
  key: K,
  es: string,
  en: string,
  figures?: F,
): Option & { readonly key: K } & F {
  return { key, label: text(es, en), ...(figures as F) };
}
