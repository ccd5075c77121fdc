import { amountBox, amountTex, type Box, type Position } from "../language/symbols.js";
import { toTex } from "../language/tex.js";
import { isLeaf, nodesOf, type Leaf } from "../language/tree.js";
import { arithmeticOf, fitOf, operandAt, type Arithmetic } from "../sheet/arithmetic.js";
import type { Definition } from "../sheet/formula.js";
import { passes, type Check, type Node, type Ref, type Step, type Working } from "../sheet/nodes.js";
import { formatNumber, formatQuantity, fromUnit, toUnit } from "../units/index.js";
import { amountOf, valueOf } from "./amounts.js";
import { inLines, widestPiece, widthOf } from "./lines.js";
import type { Equation, Subject } from "./model.js";

function box(tex: string): Box {
  return { tex, width: widthOf(tex) };
}

export function operandNamed({ formula, operands }: Working, name: string): Ref {
  return operands[formula?.operands.indexOf(name) ?? -1] as Ref;
}

/** The quantity that a step's switch selects. */
export function pickedBy({ results }: Subject, { picks, operands }: Working): Ref | undefined {
  const [choice, ...cases] = operands;
  return picks && choice?.kind === "choice" ? (cases[choice.options.indexOf(results.get(choice))] as Ref) : undefined;
}

function inSymbols(formula: Definition, working: Working): string {
  const leaf = (each: Leaf): Box | undefined =>
    operandAt(working, each) && box(`{${operandAt(working, each)?.symbol}}`);
  return toTex(formula.expression, { leaf, widest: widestPiece }).tex;
}

function arithmeticFor({ sheet, units }: Subject, step: Step): Arithmetic {
  return arithmeticOf(step.working, (ref) => sheet.unitOf(ref, units), sheet.unitOf(step, units));
}

/** The numbers in the units of the arithmetic, and what they come to. */
function inNumbers(subject: Subject, formula: Definition, step: Step): string[] {
  const { results, language } = subject;
  const { unitOf, gives } = arithmeticFor(subject, step);
  const leaf = (each: Leaf, position: Position): Box | undefined => {
    const ref = operandAt(step.working, each);
    const value = ref
      ? results.get(ref)
      : each.type === "amount" && each.unit !== unitOf(each)
        ? fromUnit(each.value ?? 1, each.unit)
        : undefined;
    if (value === undefined) return undefined;
    const isBare = fitOf(formula, each) !== undefined;
    return box(
      amountBox(
        isBare ? formatNumber(toUnit(value, unitOf(each))) : formatQuantity(value, unitOf(each), { language }),
        position,
      ).tex,
    );
  };
  const result = results.find(step);
  const numbers = toTex(formula.expression, { leaf, substituted: true, widest: widestPiece }).tex;
  return result === undefined ? [numbers] : [numbers, amountTex(formatQuantity(result, gives, { language }))];
}

/** The operands that enter a step in another unit than they are shown in: "540 rpm = 56.55 rad/s". */
export function conversionsIn(subject: Subject, step: Step): string[] {
  const [{ results, sheet, units, language }, { formula }] = [subject, step.working];
  if (!formula || formula.expression.type === "operand") return [];
  const { unitOf } = arithmeticFor(subject, step);
  const lines = nodesOf(formula.expression)
    .filter(isLeaf)
    .flatMap((leaf) => {
      const ref = operandAt(step.working, leaf);
      const value = ref && results.find(ref);
      if (!ref || value === undefined || unitOf(leaf) === sheet.unitOf(ref, units)) return [];
      return `${valueOf(subject, ref)} = ${formatQuantity(value, unitOf(leaf), { language })}`;
    });
  return [...new Set(lines)];
}

export function solverEquations({ equation, operands }: Working, result?: Node): Equation[] {
  const symbol = (_: string, place: string): string =>
    `{${((place === "=" ? result : operands[+place]) as Ref).symbol}}`;
  return equation ? [inLines(equation.replace(/#(\d+|=)/g, symbol))] : [];
}

/** Symbol = formula = numbers = result, after any equation that a solver solves. */
export function stepEquations(subject: Subject, step: Step): Equation[] {
  const { working, symbol } = step;
  const { formula } = working;
  const isSet = subject.results.design.has(step.id);
  const copied = formula?.expression.type === "operand" ? (working.operands[0] as Ref) : pickedBy(subject, working);
  const solved = isSet ? [] : solverEquations(working, step);
  // "x = f(y)" and "x = 3" read better as one.
  const leads = /^#= = [^=<>]*$/.test(working.equation ?? "") && !/\\(quad|[lg]e|begin)/.test(working.equation ?? "");
  const sides = [(leads && solved.pop()?.join(" ")) || symbol];
  if (!isSet && copied && copied.symbol !== symbol) sides.push(copied.symbol);
  if (!isSet && !copied && formula) {
    sides.push(inSymbols(formula, working));
    if (formula.operands.length > 0 && working.operands.every((each) => !subject.results.problem(each)))
      sides.push(...inNumbers(subject, formula, step));
  }
  sides.push(amountTex(valueOf(subject, step)));
  return [...solved, inLines([...new Set(sides)].join(" = "))];
}

/** The source's own formula for a step whose method we correct, on the live operands. */
export function thesisEquation(subject: Subject, step: Step): Equation | undefined {
  const { thesis } = step;
  if (!thesis?.formula) return undefined;
  const result = amountTex(amountOf(subject, step, subject.results.attempt(thesis)));
  return inLines(`${step.symbol} = ${inSymbols(thesis.formula, thesis)} = ${result}`);
}

/** A check's sides, with the sign that holds between each two. */
export function comparison(
  subject: Subject,
  check: Check,
  side: (ref: Ref) => string,
  signs: [string, string],
): string {
  const refs = check.working.operands as Ref[];
  const values = refs.map((ref) => subject.results.find(ref) ?? NaN);
  const isOver = (place: number): boolean => {
    const [left = NaN, right = NaN] = values.slice(place - 1);
    return right > 0 && left > right && !passes(left / right);
  };
  return refs.map((ref, place) => (place > 0 ? signs[+isOver(place)] : "") + side(ref)).join("");
}

export function checkEquation(subject: Subject, check: Check): Equation {
  const side = (ref: Ref): string => `${ref.symbol} = ${amountTex(valueOf(subject, ref))}`;
  return inLines(comparison(subject, check, side, [" \\quad \\le \\quad ", " \\quad > \\quad "]));
}
