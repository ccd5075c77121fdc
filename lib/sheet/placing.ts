import { inSource } from "../language/tree.js";
import { sameDimension } from "../units/dimensions.js";
import { dimensionOf, fromUnit, refuse, type Unit } from "../units/index.js";
import { splitWritten } from "../units/scale.js";
import { copyNode } from "./copy.js";
import { checkAlike, checkCurrencies } from "./dimension-check.js";
import { dutyOf } from "./duty.js";
import { isRef, type Node, type Working } from "./nodes.js";
import type { Sheet } from "./sheet.js";
import type { Topic } from "./topic.js";

/** Where the copy of a node goes, under what local id, and how it differs. */
export interface Place {
  readonly chapter: Topic;
  readonly id: string;
  readonly changes?: { readonly unit?: Unit; readonly working?: Working } & Readonly<Record<string, unknown>>;
}

/** The copies of one sheet's nodes in another. The sheet itself is never changed. */
export class Placing {
  readonly source: Sheet;
  private readonly copies = new Map<Node, Node>();
  private readonly placeOf: (node: Node) => Place;

  constructor(source: Sheet, placeOf: (node: Node) => Place) {
    this.source = source;
    this.placeOf = placeOf;
  }

  /** A method has one chapter, so its ids go without it. */
  localId({ id, chapter }: Node): string {
    return this.source.isMethod ? id.slice(chapter.id.length + 1) : id;
  }

  original(id: string): Node {
    const { source } = this;
    return source.node(source.isMethod ? `${source.chapters[0]?.id}.${id}` : id);
  }

  /** Refuses a node that cannot stand where the original does. */
  checkFit(original: Node, given: Node): void {
    if (isRef(original) && isRef(given)) {
      checkAlike(original.id, [original.unit, given.unit]);
      if (sameDimension(original.dimension, given.dimension)) return;
    }
    const isChoice = original.kind === "choice" && given.kind === "choice";
    if (isChoice && given.options.every((option) => original.options.includes(option))) return;
    refuse(
      `${given.id} no puede hacer de ${original.id}: dé algo de su misma clase.`,
      `${given.id} cannot stand for ${original.id}: give something of the same kind.`,
    );
  }

  /** From here on, whatever needs the original reads this node. */
  bind(original: Node, given: Node): void {
    if (this.copies.has(original)) throw new Error(`${original.id} is placed already; give it before it is used.`);
    this.checkFit(original, given);
    this.copies.set(original, given);
  }

  /** The copy of a node, which is made when it is first needed. */
  readonly copyOf = <N extends Node>(original: N): N => (this.copies.get(original) ?? this.place(original)) as N;

  place<N extends Node>(original: N, changes: Place["changes"] = {}, localId?: string): N {
    if (this.copies.has(original)) throw new Error(`${original.id} is placed already.`);
    if (this.source.find(original.id) !== original) throw new Error(`${original.id} is not of ${this.source.id}.`);
    const { chapter, id, changes: usual } = this.placeOf(original);
    const all = { ...usual, ...changes, id: `${chapter.id}.${localId ?? id}`, chapter, standsFor: undefined };
    const duty = "initial" in all || all.working ? "kept" : dutyOf(this.source, original);
    if (duty === "asked") refuseMissing(this, [original]);
    if (isRef(original) && all.unit !== undefined) {
      checkAlike(all.id, [original.unit, all.unit]);
      if (!sameDimension(dimensionOf(all.unit), original.dimension))
        throw new Error(`${all.id} is not in ${all.unit}.`);
    }
    const copy = copyNode(original, this.copyOf, duty === "zero" ? { ...all, ...startingAt(original, 0) } : all);
    if (copy.kind === "step") inSource(copy.id, () => checkCurrencies(copy.working, copy.unit));
    this.copies.set(original, copy);
    chapter.nodes.push(copy);
    return copy;
  }
}

export function refuseMissing(placing: Placing, missing: readonly Node[]): never {
  const { title } = placing.source;
  const [es, en] = (["es", "en"] as const).map((language) =>
    missing.map((node) => `${placing.localId(node)} (${node.label[language]})`).join(", "),
  );
  return refuse(`A «${title.es}» le falta: ${es}.`, `"${title.en}" still needs: ${en}.`);
}

function startingAt(original: Node, initial: number): object {
  if (original.kind !== "input") return {};
  const { min, max, integer } = original.range;
  if (integer && !Number.isInteger(initial))
    refuse(`${original.id} toma un número entero.`, `${original.id} takes a whole number.`);
  // The limits were chosen round another example. What is impossible, the formulas refuse.
  return { initial, range: { min: Math.min(min, initial), max: Math.max(max, initial), integer } };
}

/** The changes that start an input at a written value, or a switch at an option. */
export function writtenAs(original: Node, written: string): Place["changes"] {
  if (original.kind === "choice") {
    const initial = original.options.find(({ key }) => key.toLowerCase() === written.toLowerCase());
    const keys = original.options.map(({ key }) => key).join(", ");
    if (initial) return { initial };
    refuse(
      `${original.id} no tiene «${written}»; elija entre ${keys}.`,
      `${original.id} has no "${written}"; choose from ${keys}.`,
    );
  }
  const [number, unit] = splitWritten(written);
  const value = fromUnit(number, unit);
  if (original.kind === "input") return { unit, ...startingAt(original, value) };
  return { unit, working: { operands: [], compute: () => value }, nature: "tabulated" };
}
