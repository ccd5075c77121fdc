import { converted, likelyUnit, numberIn } from "../language/convert.js";
import { evaluate, isList, type Scope, type Value } from "../language/evaluate.js";
import { functionNames } from "../language/functions.js";
import { measureIn, pure, pureNumber, type Measure } from "../language/measure.js";
import { nameDefined, parseStatement } from "../language/parse.js";
import { isLeaf, nodesOf, type Expression, type Leaf, type Statement } from "../language/tree.js";
import { isUnit } from "../language/unit-run.js";
import { warningsOf } from "../language/warnings.js";
import { same } from "../units/powers.js";
import { fromUnit, scaleOf } from "../units/scale.js";
import { excerpt, inBoth, Refusal, refuse, text, type Text } from "../units/text.js";
import type { Answer, Given, Job } from "./cells.js";
import { cellTex, functionTex, shownText, type Leaves, type Shown } from "./working.js";

const mostUnitsRemembered = 20;

function each(value: Value, change: (item: Measure) => Measure): Value {
  return typeof value === "boolean" ? value : isList(value) ? value.map(change) : change(value);
}

/** The reader's variables and functions, as the cells so far have left them. */
class Pad implements Leaves {
  /** With the units that went into each. A name whose own cell has an error holds nothing else. */
  readonly names = new Map<string, { used: readonly string[]; shown?: Shown; body?: Statement }>();
  private readonly job: Job;

  constructor(job: Job) {
    this.job = job;
  }

  readonly symbolOf = (id: string): string => this.given(id).symbol;

  readonly shownAt = (leaf: Leaf): Shown | undefined => {
    if (leaf.type !== "reference") return leaf.type === "operand" ? this.names.get(leaf.name)?.shown : undefined;
    const { value, unit } = this.given(leaf.id);
    return { value: measureIn(value, unit), units: [unit] };
  };

  run(cell: string): Answer {
    const remarks = new Map<string, Text>();
    const remark = (words: Text): void => void remarks.set(words.en, words);
    const isVariable = (name: string): boolean => this.names.get(name)?.shown !== undefined;
    const statement = parseStatement(cell, { isVariable, remark: ({ words }) => remark(words) });
    if (!statement) return { remarks: [] };
    const { name, parameters, expression, unit, bare } = statement;
    const used = [...new Set(nodesOf(expression).flatMap((node) => this.unitsIn(node)))];
    if (name && parameters) {
      if (unit !== undefined || bare)
        refuse(
          "Convierta la unidad al usar la función, no al definirla.",
          "Convert the unit where you use the function, not where you define it.",
        );
      const tex = functionTex(statement, this);
      this.names.set(name, { used, body: statement });
      return { tex, remarks: [...remarks.values()] };
    }

    const values = new Map<Expression, Value>();
    const found = evaluate(expression, {
      ...this.scopeFor(statement, remark),
      hear: (node, value) => values.set(node, value),
    });
    const shown = this.shownAs(statement, found, used, remark);
    for (const { words } of warningsOf(expression, values, bare ? undefined : unit)) remark(words);
    const tex = cellTex(statement, values, shown, this);
    if (name)
      this.names.set(name, { shown, used: [...shown.units.slice(0, 1), ...used].slice(0, mostUnitsRemembered) });
    const result =
      typeof found === "boolean"
        ? found
          ? text("✓ Cierto", "✓ True")
          : text("✗ Falso", "✗ False")
        : inBoth(() => shownText(shown));
    return { tex, result, remarks: [...remarks.values()] };
  }

  private scopeFor({ bare = {}, expression }: Statement, remark: (words: Text) => void): Scope {
    const unused = Object.keys(bare).find(
      (name) => !nodesOf(expression).some((node) => node.type === "operand" && node.name === name),
    );
    if (unused !== undefined)
      refuse(`La fórmula no usa ${excerpt(unused)}.`, `The formula does not use ${excerpt(unused)}.`);
    return {
      functionNamed: (name) =>
        this.names.has(name) ? (this.names.get(name)?.body ?? this.refuseName(name)) : undefined,
      valueOf: (leaf) => {
        const name = leaf.type === "operand" ? leaf.name : "";
        const value =
          this.shownAt(leaf)?.value ??
          (name === "e" && !this.names.has(name) ? pureNumber(Math.E) : this.refuseName(name));
        const unit = Object.hasOwn(bare, name) ? bare[name] : undefined;
        const used = this.unitsIn(leaf);
        return unit === undefined
          ? value
          : each(value, (item) => pureNumber(numberIn(converted(item, unit, used, remark), unit)));
      },
    };
  }

  /** Later cells take a value as it is shown: a weight read as a force stays a force, and a speed has no radian left. */
  private shownAs(
    { expression, unit, bare }: Statement,
    found: Value,
    used: readonly string[],
    remark: (words: Text) => void,
  ): Shown {
    const items = typeof found === "boolean" ? [] : isList(found) ? found : [found];
    const asWritten = isLeaf(expression) && expression.type !== "operand" ? used[0] : undefined;
    const [first] = items;
    const likely = unit ?? asWritten ?? (first && likelyUnit(first, used, this.job.system)) ?? "";
    const unitOf = (item: Measure): string =>
      unit !== undefined || (first && same(item.powers, first.powers))
        ? likely
        : likelyUnit(item, used, this.job.system);
    const units = items.map(unitOf);
    const value = each(found, (item) => {
      if (unit !== undefined)
        return bare ? measureIn(fromUnit(pure(item), unit), unit) : converted(item, unit, used, remark);
      const { rad, ...rest } = item.powers;
      return rad && !scaleOf(unitOf(item)).powers.rad ? { ...item, powers: rest } : item;
    });
    return { value, units };
  }

  private given(id: string): Extract<Given, { value: number }> {
    const given = this.job.given.get(id) ?? { problem: text(`No existe {${id}}.`, `There is no {${id}}.`) };
    if ("problem" in given) throw new Refusal(given.problem);
    return given;
  }

  private unitsIn(node: Expression): readonly string[] {
    if (node.type === "operand" || node.type === "call") return this.names.get(node.name)?.used ?? [];
    return node.type === "amount" ? [node.unit] : node.type === "reference" ? [this.given(node.id).unit] : [];
  }

  private refuseName(name: string): never {
    const shown = excerpt(name);
    if (this.names.get(name)?.body || functionNames.includes(name))
      refuse(`${shown} es una función: escriba ${shown}(…).`, `${shown} is a function: write ${shown}(…).`);
    if (this.names.has(name))
      refuse(`Espera a ${shown}, cuya celda tiene un error.`, `Waits for ${shown}, whose cell has an error.`);
    const { es, en } = isUnit(name)
      ? text(
          `Si es la unidad, póngale un número delante: 1 ${shown}.`,
          `If you mean the unit, put a number before it: 1 ${shown}.`,
        )
      : text("Las magnitudes de la página van entre llaves: escriba {.", "The page's quantities go in braces: type {.");
    return refuse(
      `«${shown}» no está definido en una celda anterior. ${es}`,
      `"${shown}" is not defined in an earlier cell. ${en}`,
    );
  }
}

/** Works out the cells in order. One that fails holds up only those that use its name. */
export function runCells(job: Job): Answer[] {
  const pad = new Pad(job);
  return job.cells.map((cell) => {
    try {
      return pad.run(cell);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const name = nameDefined(cell);
      if (name) pad.names.set(name, { used: [] });
      return { remarks: [], problem: inBoth((language) => error.reason[language].replace(/[^.?]$/, "$&.")) };
    }
  });
}
