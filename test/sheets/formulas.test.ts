import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../lib/language/evaluate.js";
import { pureNumber } from "../../lib/language/measure.js";
import { arithmeticOf, operandAt } from "../../lib/sheet/arithmetic.js";
import { warningsIn } from "../../lib/sheet/warnings.js";
import { toUnit, unitSystems } from "../../lib/units/index.js";
import { mathjsReading, withoutSpans } from "../language/mathjs.js";
import { sheets } from "./all.js";

const folder = new URL("../../lib/elements/", import.meta.url);

/** The formulas that a module exports, alone or in a table of named variants. */
function definitionsIn(value, depth = 0) {
  if (value?.definition) return [value.definition];
  return value && typeof value === "object" && depth < 3
    ? Object.values(value).flatMap((each) => definitionsIn(each, depth + 1))
    : [];
}

function expectReadAsByMathjs(definitions) {
  for (const { source, expression } of definitions)
    expect(withoutSpans(expression), source).toEqual(mathjsReading(source.replace(/^\w+ = /, "")));
}

test("every element's formulas are read as mathjs reads them", async () => {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const modules = await Promise.all(files.map((name) => import(new URL(name, folder).href)));
  const definitions = modules.flatMap((module) => definitionsIn({ ...module }));
  expect(definitions.length).toBeGreaterThan(0);
  expectReadAsByMathjs(definitions);
});

/** Bare numbers, with the angles in radians or in degrees as `mode` says. */
function onCalculator(node, valueOf, mode) {
  if (node.type !== "call") return node.type === "operand" ? valueOf(node) : (node.value ?? Math.PI);
  const args = node.args.map((arg) => onCalculator(arg, valueOf, mode));
  if (["sin", "cos", "tan"].includes(node.name)) return Math[node.name](args[0] * mode);
  if (/^a(sin|cos|tan)/.test(node.name)) return Math[node.name](...args) / mode;
  const names = args.map((_, name) => ({ type: "operand", name }));
  return evaluate({ ...node, args: names }, { isChecking: true, valueOf: ({ name }) => pureNumber(args[name]) }).size;
}

describe.each(sheets)("$id", (sheet) => {
  test("every step's formula is read as mathjs reads it", () => {
    const formulas = sheet.nodes.flatMap((node) => [node.working?.formula, node.thesis?.formula]).filter(Boolean);
    expectReadAsByMathjs(formulas);
  });

  test("no right formula gets a warning", () => {
    expect(
      [...warningsIn(sheet)].map(([{ id, working }, [{ en }]]) => `${id}: ${working.formula.source}: ${en}`),
    ).toEqual([]);
  });

  test.each(unitSystems)("a calculator gets each result from the numbers shown in %s units", (system) => {
    const steps = sheet.quantities.filter(
      ({ working }) => working?.formula && working.formula.expression.type !== "operand",
    );
    const keyed = (value, unit) => toUnit(value, unit) / (unit === "%" ? 100 : 1);
    const wrong = steps.filter((step) => {
      const { working } = step;
      const { unitOf, gives } = arithmeticOf(working, (ref) => sheet.unitOf(ref, system), sheet.unitOf(step, system));
      const wanted = keyed(sheet.defaults.get(step), gives);
      const valueOf = (leaf) => keyed(sheet.defaults.get(operandAt(working, leaf)), unitOf(leaf));
      const isNear = (found) => Math.abs(found - wanted) <= 1e-6 * Math.abs(wanted) + 1e-9;
      return ![1, Math.PI / 180].some((mode) => isNear(onCalculator(working.formula.expression, valueOf, mode)));
    });
    expect(wrong.map(({ id }) => id)).toEqual([]);
  });

  test("every node has a value at the default inputs", () => {
    const refused = sheet.nodes.filter((node) => sheet.defaults.problem(node)?.cause === node);
    expect(refused.map((node) => `${node.id}: ${sheet.defaults.problem(node).reason.en}`)).toEqual([]);
  });
});
