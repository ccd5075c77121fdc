import fc from "fast-check";
import FormulaParser from "fast-formula-parser";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../lib/language/evaluate.js";
import { measureIn, pureNumber } from "../../lib/language/measure.js";
import { parseExpression, parseStatement } from "../../lib/language/parse.js";
import { statementSource, toSource } from "../../lib/language/print.js";
import { compile, execute } from "../../lib/language/program.js";
import { expressionFormula } from "../../lib/language/spreadsheet.js";
import { toTex } from "../../lib/language/tex.js";
import { typesetWith } from "../../lib/language/typeset.js";
import { converted } from "../../lib/report/formats/docx-maths.js";
import { Refusal } from "../../lib/units/index.js";
import { baseUnitOf } from "../../lib/units/scale.js";
import { math, mathjsReading, withoutSpans } from "./mathjs.js";

const sourcesOf = (leaves, operators, functions, more = () => []) =>
  fc.letrec((tie) => ({
    source: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom(...leaves),
      fc.tuple(tie("source"), fc.constantFrom(...operators), tie("source")).map((parts) => parts.join(" ")),
      fc.tuple(fc.constantFrom("", "-", ...functions), tie("source")).map(([f, x]) => `${f}(${x})`),
      tie("source").map((inner) => `-${inner}`),
      fc.array(tie("source"), { minLength: 1, maxLength: 3 }).map((args) => `max(${args.join(", ")})`),
      ...more(tie("source")),
    ),
  })).source;
const conditions = (source) => [fc.tuple(source, source, source).map(([a, b, c]) => `(${a} < 1.1 ? ${b} : ${c})`)];
const plain = sourcesOf(
  ["a", "b", "pi", "2", "3", "0.5", "1e-1"],
  [..."+-*/^"],
  ["sqrt", "atan", "cos", "abs"],
  conditions,
);
const holds = (sources, property, numRuns = 1500) => fc.assert(fc.property(sources, property), { seed: 1, numRuns });
const given = { a: 1.3, b: 2.7 };

function orRefusal(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function run(source) {
  const program = compile([parseExpression(source)], ["a", "b"]);
  program.registers.splice(0, 2, given.a, given.b);
  execute(program);
  return program.registers[program.outputs[0]];
}

const walk = (source) => evaluate(parseExpression(source), { valueOf: ({ name }) => pureNumber(given[name]) });
const expectNear = (found, wanted, source) =>
  expect(Math.abs(found - wanted), source).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(wanted)));

describe("against mathjs", () => {
  test("any expression is grouped alike", () => {
    holds(plain, (source) => void expect(withoutSpans(parseExpression(source))).toEqual(mathjsReading(source)));
  });

  test("any value that is not refused is the same, walked or compiled", () => {
    let compared = 0;
    holds(plain, (source) => {
      const walked = orRefusal(() => walk(source));
      if (walked === undefined) return;
      compared++;
      expectNear(walked.size, math.evaluate(source, given), source);
      expectNear(run(source), walked.size, source);
    });
    expect(compared).toBeGreaterThan(1000);
  });

  test("any quantity has the same size and dimension, or is refused by both", () => {
    const amounts = [
      "(2 mm)",
      "(3 in)",
      "(1.5 kN)",
      "(7 lbf)",
      "(5 MPa)",
      "(2 kg)",
      "(11 s)",
      "(3 kW)",
      "(4 mbar)",
      "(12 V)",
      "(2 mA)",
    ];
    const outcomes = { same: 0, refused: 0 };
    holds(
      sourcesOf(amounts, [..."+**//"], ["abs"]).filter((source) => !source.includes("max")),
      (source) => {
        const ours = orRefusal(() => evaluate(parseExpression(source), {}));
        if (ours?.size === 0) return;
        outcomes[ours ? "same" : "refused"]++;
        if (!ours)
          return void expect(() => Number.isFinite(math.evaluate(source).value) || expect.unreachable()).toThrow();
        const [theirs, unit] = [math.evaluate(source), baseUnitOf(ours.powers)];
        expectNear(
          (unit === "" ? theirs : theirs.toNumber(unit.replace(/^1\/\(?([^)]*)\)?/, "m/(m $1)"))) / ours.size,
          1,
          source,
        );
      },
    );
    expect(Math.min(outcomes.same, outcomes.refused)).toBeGreaterThan(50);
  });
});

test("the printer's source parses back to the same tree", () => {
  const leaves = [
    "a",
    "pi",
    "2",
    "1e-7",
    "2,5",
    "{x.y}",
    "(5 m^2)",
    '(1 1/2")',
    "(20 °C)",
    "(3 kg/(m s))",
    "(50 %)",
    "(2 1/s)",
  ];
  const more = (source) => [
    ...conditions(source),
    fc.tuple(source, source).map(([a, b]) => `([${a}; ${b}] * (${a} : ${b})!)`),
    fc.tuple(source, source).map(([a, b]) => `((${a}) <= (${b}) or f(${a}; ${b}))`),
  ];
  holds(sourcesOf(leaves, [..."+-*/^"], ["sqrt"], more), (source) => {
    const tree = parseExpression(source);
    expect(withoutSpans(parseExpression(toSource(tree)))).toEqual(withoutSpans(tree));
  });
  const line = "v = pi * D * n / 60 to m/s with D: m, n: rpm";
  expect(statementSource(parseStatement(line))).toBe(line);
});

test.each([
  "a * b / 4 - a + b - a^2 + 2^-b + a^b^0.5",
  "sqrt(a) * sin(b) / cos(a) + tan(b) + atan2(a, b) + sinh(a)",
  "min(a, b, 1) + max(a) + log(a) + cbrt(b) + ceil(a) + floor(b) + round(-2.5) + round(b / 7, 2)",
  "(a > b) + 2 * (a < b) + 4 * (a <= a and b >= a) + 8 * (a > b or b != a) + 16 * (a == b)",
  "a > b ? sqrt(-1) : 4!",
  "mean([a, b, 4] * 2) + std(a, b, 4) + sum(1:4) + hypot(a, b)",
])("%s is one value in the pad, a sheet and a spreadsheet, and an equation on a page and in Word", (source) => {
  const tree = parseExpression(source);
  const statistics = { MIN: Math.min, MAX: Math.max };
  const functions = Object.fromEntries(
    Object.entries(statistics).map(([name, apply]) => [name, (...args) => apply(...args.map(({ value }) => value))]),
  );
  const cell = new FormulaParser({ functions }).parse(expressionFormula(tree, (name) => String(given[name])));
  for (const value of [run(source), cell]) expectNear(value, walk(source).size, source);
  expect(typesetWith(toTex(tree).tex)).toContain("<math");
  expect(converted(toTex(tree).tex.replaceAll("\\allowbreak", " "))).toBeDefined();
});

test.each([
  ["1 + 2 m * 3", "1 + 2 m * 3", /a pure number and a length \(m\)/],
  ["3 * exp(2 kg)", "exp(2 kg)", /this is a mass \(kg\)/],
  ["2 * (5 N + 1 W)", "(5 N + 1 W)", /a force \(N\) and a power \(W\)/],
  ["1 + log(2; 3)", "log(2; 3)", /log takes 1 value/],
  ["1 < 2 < 3", "<", /"and"/],
  ["2 @ 3", "@", /cannot be used/],
  ["(5 m^2^3)", "5 m^2", /Use brackets/],
])("a mistake in %s is pointed out at %s", (source, place, reason) => {
  let error;
  try {
    evaluate(parseExpression(source), {});
  } catch (thrown) {
    error = thrown;
  }
  expect([source.slice(error.span.from, error.span.to), error.message]).toEqual([place, expect.stringMatching(reason)]);
});

test.each([
  ["1 + ".repeat(2000) + "1", /4000 characters/],
  ["(".repeat(1000) + "1", /too many levels/],
  ["1" + "!".repeat(3000), /too many levels/],
  ["sum(1:10000)+".repeat(99) + "1", /million operations/],
])("what is too large is refused: %#", (source, reason) => {
  expect(() => evaluate(parseExpression(source), { valueOf: () => measureIn(1, "m") })).toThrow(reason);
});

test("deep brackets are typeset without doubling the work at each", () => {
  const source = Array.from({ length: 18 }).reduce((inner) => `(1 + ${inner}) * 2 / 3`, "x");
  expect(toTex(parseExpression(source), { widest: 10 }).tex.match(/\+/g)).toHaveLength(18);
});

test.each(["60 °^5", `max([${"1', ".repeat(200)}1])`, "1 µm^2 Ω^2"])(
  "%#: an odd or long line is still typeset",
  (line) => {
    expect(typesetWith(toTex(parseExpression(line)).tex)).toContain("<math");
  },
);
