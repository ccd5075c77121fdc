import { refuse, text, toUnit, type Dimension } from "../units/index.js";
import { dutyOf } from "./duty.js";
import { Definition } from "./formula.js";
import { ancestorsOf, isRef, operandsOf, type Chapter, type Node, type Ref, type Step, type Working } from "./nodes.js";
import { Placing, refuseMissing, writtenAs, type Place } from "./placing.js";
import type { Sheet } from "./sheet.js";
import { topic, type Topic } from "./topic.js";
import { formulaWorking } from "./working.js";

export interface BlockOptions {
  /** Starts every id: "belt" gives "belt.driven-speed" of a method, and "belt.motor.power" of a machine. */
  readonly as: string;
  /** By id in the source: what an input is, or what replaces a step. A string is a value or an option's key. */
  readonly give?: Readonly<Record<string, Node | string>>;
  /** Puts it all in this chapter, with hyphens for dots: "own.belt-driven-speed". */
  readonly into?: Topic;
}

/** A whole sheet, placed in another. */
export interface Block {
  readonly source: Sheet;
  /** To list among the other sheet's chapters. There are none where it went `into` one. */
  readonly chapters: readonly Chapter[];
  /** What stands here for a node of the source. */
  of<N extends Node>(original: N): N;
  /** By its id in the source, less a method's own name. */
  node(id: string): Node;
  quantity<D extends Dimension>(id: string, dimension: D): Ref<D>;
}

const writtenIn = ({ unit }: Ref, value: number): string => `${toUnit(value, unit)} ${unit}`.trim();

const notWhole = text("Debe ser un número entero.", "It must be a whole number.");

/** A given quantity keeps the block's id and name, so that the block's page and formulas read as they do alone. */
function repeating(original: Ref, given: Ref): Place["changes"] {
  const { dimension } = given;
  const requires = original.range?.integer ? { "x == round(x)": notWhole } : undefined;
  const definition = new Definition("result = x", { result: dimension, x: dimension }, { requires });
  const working = formulaWorking([{ definition }, { x: given }], dimension);
  return { kind: "step", nature: "restated", working, unit: given.unit, range: undefined, thesis: undefined };
}

const outdated = text(
  "Esta cifra se tomó como la imprime la fuente, para otros datos; compruébela.",
  "This figure is taken as its source prints it, for other inputs; check it.",
);

/** A figure that cannot be derived again holds only for the source's own inputs. */
function asPrinted({ source, copyOf }: Placing, step: Step): Working {
  const behind = (node: Node): Node[] =>
    operandsOf(node).flatMap((each) => (each.kind === "model" ? behind(each) : each));
  const operands = [...new Set(behind(step))];
  return {
    operands: operands.map(copyOf),
    compute(values, notes) {
      if (operands.some((node, place) => values[place] !== source.defaults.find(node))) notes.caution(outdated);
      return source.defaults.get(step);
    },
  };
}

/** Places a method or a machine, with its steps, checks, sources and rules for resizing. */
export function block(source: Sheet, { as, give = {}, into }: BlockOptions): Block {
  const chapters = new Map(
    source.chapters.map((each) => {
      const { title, colour, inUs } = each;
      const id = source.isMethod ? as : `${as}.${each.id}`;
      return [each, into ?? topic(id, [title.es, title.en], { colour, inUs })];
    }),
  );
  const placing: Placing = new Placing(source, (node) => ({
    chapter: chapters.get(node.chapter) as Topic,
    id: into ? `${as}-${placing.localId(node).replaceAll(".", "-")}` : node.id.slice(node.chapter.id.length + 1),
  }));
  const given = new Map(Object.entries(give).map(([id, value]) => [placing.original(id), value]));
  const missing = source.nodes.filter((node) => dutyOf(source, node) === "asked" && !given.has(node));
  if (missing.length > 0) refuseMissing(placing, missing);

  for (const node of source.nodes) {
    const value = given.get(node) ?? source.opening.results.design.get(node.id);
    if (value !== undefined && !isRef(node) && node.kind !== "choice")
      refuse(`${node.id} no es un dato ni un paso.`, `${node.id} is neither an input nor a step.`);
    if (typeof value === "object" && isRef(node)) {
      placing.checkFit(node, value);
      placing.place(node, repeating(node, value as Ref));
    } else if (typeof value === "object") placing.bind(node, value);
    else if (typeof value === "number") placing.place(node, writtenAs(node, writtenIn(node as Ref, value)));
    else if (value !== undefined) placing.place(node, writtenAs(node, value));
    else if (node.kind === "step" && node.nature === "reported")
      placing.place(node, { working: asPrinted(placing, node) });
    else placing.place(node);
  }
  const { copyOf } = placing;
  const [first] = chapters.values();
  first?.brought.sources.push(source.citation, ...source.sources);
  for (const [id, { mends, ...rule }] of Object.entries(source.parts)) {
    const part = copyOf(source.node(id));
    // A part that the author works out elsewhere is not the block's to resize.
    if (!first || typeof given.get(source.node(id)) === "object") continue;
    const checks = mends
      ?.map((check) => copyOf(source.node(check)))
      .filter((check) => ancestorsOf(check).includes(part));
    first.brought.parts[part.id] = { ...rule, mends: checks?.map((check) => check.id) };
  }
  // They were made operands first, and are read in the source's order.
  for (const [original, chapter] of chapters) {
    const copies = original.nodes
      .filter((node) => node.kind !== "choice" || typeof given.get(node) !== "object")
      .map(copyOf);
    const others = chapter.nodes.filter((node) => !copies.includes(node));
    chapter.nodes.splice(0, Infinity, ...others, ...copies);
  }
  return {
    source,
    chapters: into ? [] : [...chapters.values()],
    of: copyOf,
    node: (id) => copyOf(placing.original(id)),
    quantity: (id, dimension) => copyOf(source.quantity(placing.original(id).id, dimension)),
  };
}
