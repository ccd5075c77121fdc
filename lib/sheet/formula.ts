import { parseExpression, parseStatement } from "../language/parse.js";
import { compile, execute, type Program } from "../language/program.js";
import { inSource, operandNames, type Expression, type Statement } from "../language/tree.js";
import { Refusal, refuse, text, type Dimension, type Quantity, type Text, type Unit } from "../units/index.js";
import { scaleOf, type Scale } from "../units/scale.js";
import { checkDimensions } from "./dimension-check.js";
import type { Notes } from "./notes.js";

/** The dimension of every name in a formula. */
export type Signature = Readonly<Record<string, Dimension>>;

export interface FormulaOptions<S extends Signature = Signature> {
  /** The units that an empirical fit takes and gives. Those names are bare numbers in the expression. */
  readonly fit?: { readonly [K in keyof S]?: Unit<S[K]> };
  /** Operands that must be greater than zero. */
  readonly positive?: readonly (keyof S & string)[];
  /** Conditions, such as "D > d", without which there is no answer, each with the reason to give. */
  readonly requires?: Readonly<Record<string, Text>>;
  /** The range in which the method holds. Outside it a step still gives its value, with this caution. */
  readonly valid?: Readonly<Record<string, Text>>;
}

/** One equation. Call it with SI quantities, or hand it to a step, which also typesets and audits it. */
export interface Formula<D extends Dimension = Dimension, O extends Signature = Signature> {
  (operands: { readonly [K in keyof O]: Quantity<O[K]> }, notes?: Notes): Quantity<D>;
  readonly definition: Definition;
  /** Never set: it lets a step infer the dimensions. */
  readonly types?: { readonly result: D; readonly operands: O };
}

export const noFiniteValue = text(
  "Con estos valores la fórmula no tiene un resultado finito; revise sus operandos.",
  "The formula has no finite result for these values; check its operands.",
);

/** What a formula is, whatever its types. */
export class Definition {
  readonly source: string;
  readonly expression: Expression;
  readonly result: string;
  readonly operands: readonly string[];
  readonly signature: Signature;
  readonly fit: Readonly<Partial<Record<string, Unit>>>;
  /** The handbook method that the formula belongs to. */
  readonly method: string | undefined;
  /** Its outputs are the conditions that refuse, then those that caution, then the value. */
  private readonly program: Program;
  private readonly reasons: readonly Text[];
  private readonly refusalCount: number;
  /** Of a fit's operands, and then of its result. */
  private readonly scales: readonly Scale[] | undefined;

  constructor(source: string, signature: Signature, options: FormulaOptions = {}, method?: string) {
    const [, result = "", right = ""] = /^(\w+) = (.+)$/s.exec(source) ?? [];
    if (!(result in signature))
      throw new Error(`"${source}" must read "name = expression", with a dimension for the name.`);
    const { positive = [], requires = {}, valid = {} } = options;
    const reading = { isVariable: (name: string) => name !== result && Object.hasOwn(signature, name) };
    const { expression, unit, bare } = inSource(source, () => parseStatement(`_ = ${right}`, reading) as Statement);
    const fit = { ...options.fit, ...bare, ...(bare && unit !== undefined && { [result]: unit }) };
    this.source = source;
    this.expression = expression;
    this.result = result;
    this.operands = Object.keys(signature).filter((name) => name !== result);
    this.signature = signature;
    this.fit = fit;
    this.method = method;

    const signs = positive.map((name): [string, Text] => [
      `${name} > 0`,
      text(`En ${source}, ${name} debe ser mayor que cero.`, `In ${source}, ${name} must be greater than zero.`),
    ]);
    const refusals = Object.entries({ ...Object.fromEntries(signs), ...requires });
    const conditions = [...refusals, ...Object.entries(valid)];
    this.program = inSource(source, () =>
      compile([...conditions.map(([each]) => parseExpression(each, reading)), expression], this.operands),
    );
    this.reasons = conditions.map(([, reason]) => reason);
    this.refusalCount = refusals.length;
    this.scales =
      Object.keys(fit).length > 0 ? [...this.operands, result].map((name) => scaleOf(fit[name] ?? "")) : undefined;

    const used = operandNames(this.expression);
    const unused = this.operands.filter((name) => !used.includes(name));
    if (unused.length > 0) throw new Error(`"${source}" does not use ${unused.join(", ")}.`);
    checkDimensions(this);
  }

  /** Evaluates on SI values, in the order of `operands`. With no `notes`, a caution is a refusal. */
  readonly evaluate = (values: readonly unknown[], notes?: Notes): number => {
    const { registers } = this.program;
    for (let index = 0; index < this.operands.length; index++) registers[index] = values[index] as number;
    return this.run(notes);
  };

  /** The same, for operands that lie at `places` among a sheet's values. */
  evaluateAmong(values: readonly unknown[], places: readonly number[], notes: Notes): number {
    const { registers } = this.program;
    for (let index = 0; index < places.length; index++) registers[index] = values[places[index] as number] as number;
    return this.run(notes);
  }

  /** What a calculator gives for the formula, or for a garbled `expression` of it: no guard stops it. */
  unguarded(expression = this.expression): (values: readonly unknown[]) => number {
    const program = compile([expression], this.operands);
    const scaleAt = (place: number): Pick<Scale, "factor" | "offset"> =>
      this.scales?.[place] ?? { factor: 1, offset: 0 };
    return (values) => {
      values.forEach(
        (value, place) =>
          (program.registers[place] = ((value as number) - scaleAt(place).offset) / scaleAt(place).factor),
      );
      execute(program);
      const { factor, offset } = scaleAt(values.length);
      return (program.registers[program.outputs[0] as number] as number) * factor + offset;
    };
  }

  /** The same by name, for values that nothing has checked yet. */
  call(values: Readonly<Record<string, number>>, notes?: Notes): number {
    const { operands, program, source } = this;
    for (let index = 0; index < operands.length; index++) {
      const name = operands[index] as string;
      const value = values[name] as number;
      if (!Number.isFinite(value))
        refuse(`En ${source}, ${name} debe ser un número finito.`, `In ${source}, ${name} must be a finite number.`);
      program.registers[index] = value;
    }
    return this.run(notes);
  }

  private run(notes: Notes | undefined): number {
    const { program, reasons, scales } = this;
    const { registers, outputs } = program;
    for (let index = 0; scales && index < this.operands.length; index++) {
      const { factor, offset } = scales[index] as Scale;
      registers[index] = ((registers[index] as number) - offset) / factor;
    }
    execute(program);
    for (let index = 0; index < reasons.length; index++) {
      if (registers[outputs[index] as number]) continue;
      if (!notes || index < this.refusalCount) throw new Refusal(reasons[index] as Text);
      notes.caution(reasons[index] as Text);
    }
    const scale = scales?.[this.operands.length];
    const value =
      (registers[outputs[reasons.length] as number] as number) * (scale?.factor ?? 1) + (scale?.offset ?? 0);
    if (!Number.isFinite(value)) throw new Refusal(noFiniteValue);
    return value;
  }
}

type ResultName<Source extends string> = Source extends `${infer Name} = ${string}` ? Name : never;

export type FormulaMaker = <
  Source extends `${string} = ${string}`,
  const S extends Signature & Record<ResultName<Source>, Dimension>,
>(
  source: Source,
  signature: S,
  options?: FormulaOptions<S>,
) => Formula<S[ResultName<Source>], Omit<S, ResultName<Source>>>;

/** A maker of formulas that belong to one handbook method, so that chapters and handbook link to each other. */
export function formulasOf(method: string | undefined): FormulaMaker {
  return (source, signature, options) => {
    const definition = new Definition(source, signature, options as FormulaOptions | undefined, method);
    const call = (operands: Readonly<Record<string, number>>, notes?: Notes): number =>
      definition.call(operands, notes);
    return Object.assign(call, { definition });
  };
}

/** `formula("T = P / omega", { T: "torque", P: "power", omega: "angularSpeed" })` */
export const formula: FormulaMaker = formulasOf(undefined);
