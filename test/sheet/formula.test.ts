import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { parseExpression } from "../../lib/language/parse.js";
import { formula, sheet, topic } from "../../lib/sheet/index.js";
import { toTex } from "../../lib/language/tex.js";
import { projectRoot } from "../../lib/site/paths.js";
import { formatQuantity, readQuantity } from "../../lib/units/index.js";
import { substituted } from "../../lib/document/live/numbers.js";
import { warningsIn } from "../../lib/sheet/warnings.js";

const signature = { T: "torque", P: "power", omega: "angularSpeed" };

test("a formula whose dimensions do not balance is refused as it is made, in words", () => {
  expect(formula("T = P / omega", signature)({ P: 6, omega: 2 })).toBe(3);
  expect(() => formula("T = P * omega", signature)).toThrow(
    /gives a quantity in kg·m²·rad\/s⁴, and must be a torque or energy \(N·m\)/,
  );
  expect(() => formula("T = P / omega + P", signature)).toThrow(/a torque or energy .* and a power \(W\)/);
});

describe("a typed sheet", () => {
  const name = ["x", "", ""];
  function made(build) {
    const chapter = topic("t", ["", ""]);
    const last = build(
      (written) => chapter.input(`i${chapter.nodes.length}`, name, written, [0, 1e6]),
      (unit, source, operands) => chapter.step(`s${chapter.nodes.length}`, name, unit, source, operands),
    );
    const one = sheet({ id: "t", title: ["", ""], summary: ["", ""], citation: ["", ""], chapters: [chapter] });
    return {
      shown: formatQuantity(one.defaults.get(last), one.unitOf(last, "us")).replace(/\s/g, " "),
      warnings: warningsIn(one)
        .get(last)
        ?.map(({ en }) => en)
        .join(),
    };
  }

  test.each([
    ["BOB/h", "q * p * x", { q: "2 L/h", p: "1.5 USD/L", x: "7 BOB/USD" }, "21 BOB/h"],
    ["kW h/t", "P / Q", { P: "3 kW", Q: "2 t/h" }, "2.322 BTU/lb"],
    ["V", "P / I", { P: "2.2 kW", I: "10 A" }, "220 V"],
    ["ft/min", "pi * D * n / 60 to m/s with D: m, n: rpm", { D: "500 mm", n: "900 rpm" }, "4638 ft/min"],
    ["in", "d > 1 in ? d + 25.4 mm : mean([d, 0])", { d: "2 in" }, "3 in"],
  ])("takes any dimension and the whole language: %s from %s", (unit, source, given, expected) => {
    const operands = (input) =>
      Object.fromEntries(Object.entries(given).map(([key, written]) => [key, input(written)]));
    expect(made((input, step) => step(unit, source, operands(input)))).toEqual({ shown: expected });
  });

  test("never mixes currencies without a rate", () => {
    expect(() => made((input, step) => step("USD", "a + b", { a: input("1 USD"), b: input("1 BOB") }))).toThrow(
      /money \(USD\) and money \(BOB\)/,
    );
    expect(() => made((input, step) => step("USD", "2 * a", { a: input("1 PEN") }))).toThrow(/must be money \(USD\)/);
  });

  test.each([
    ["m/s", "2 * pi * R * n / 60", /conversion made twice/],
    ["h", "1e6 * R / R / n", /n \/ rev/],
  ])("warns of a copied formula: %s from %s", (unit, source, warning) => {
    expect(made((input, step) => step(unit, source, { R: input("250 mm"), n: input("900 rpm") })).warnings).toMatch(
      warning,
    );
  });
});

test("a length passed as a power does not compile", () => {
  const file = join(projectRoot, "lib", "probe.ts").replaceAll("\\", "/");
  const source = `import { shaftTorque } from "./elements/power.js";
    import { topic } from "./sheet/index.js";
    import { quantity } from "./units/index.js";
    const { input, step } = topic("t", ["", ""]);
    const omega = input("n", ["", "", ""], "1 rpm", [0, 2]);
    shaftTorque({ P: quantity("1 kW"), omega: quantity("1 rpm") });
    shaftTorque({ P: quantity("1 m"), omega: quantity("1 rpm") });
    step("a", ["", "", ""], "N m", shaftTorque, { P: input("P", ["", "", ""], "1 kW", [0, 2]), omega });
    step("b", ["", "", ""], "N m", shaftTorque, { P: input("L", ["", "", ""], "1 m", [0, 2]), omega });`;
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
  };
  const host = ts.createCompilerHost(options);
  const read = host.readFile;
  host.readFile = (name) => (name === file ? source : read(name));
  const program = ts.createProgram([file], options, host);
  const lines = program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map((each) => each.file.getLineAndCharacterOfPosition(each.start).line + 1);
  expect(lines).toEqual([7, 9]);
});

test("an empirical fit takes its own units, whatever was typed", () => {
  const surface = formula("k = 4.51 * S^-0.265", { k: "number", S: "stress" }, { fit: { S: "MPa" } });
  const wire = formula("S = 1753.3 * d^-0.1822", { S: "stress", d: "length" }, { fit: { S: "MPa", d: "mm" } });
  expect(surface({ S: readQuantity("0.6 GPa", "MPa").value })).toBeCloseTo(0.828, 3);
  expect(wire({ d: readQuantity("0.006 m", "mm").value }) / 1e6).toBeCloseTo(1265, 0);
});

test("an undeclared name is an error, never a unit", () => {
  expect(() => formula("A = b * h", { A: "area", b: "length" })).toThrow(/"h" is not among the operands/);
});

test("a formula refuses what has no finite answer", () => {
  const torque = formula("T = P / omega", signature);
  expect(() => torque({ P: 1, omega: 0 })).toThrow(/no finite result/);
  expect(() => torque({ P: NaN, omega: 1 })).toThrow(/P must be a finite number/);
});

test.each([
  ["a - (b - c)", "a - {(b - c)}"],
  ["(a + b) / c", String.raw`\dfrac{a + b}{c}`],
  ["(a * b)^2", String.raw`{(a\,\allowbreak b)}^{2}`],
  ["-a^2", "-{a}^{2}"],
  ["(-a)^2", "{(-a)}^{2}"],
  ["a * 2", String.raw`a \cdot 2`],
])("%s keeps the brackets that it needs", (source, tex) => {
  expect(toTex(parseExpression(source)).tex).toBe(tex);
});

test("a negative value is bracketed under a power", () => {
  const shown = (typed, position) => substituted(Number(typed), "", position);
  expect([shown("-3", "tight"), shown("3", "tight"), shown("-3", "signed"), shown("-3", "free")]).toEqual([
    "(−3)",
    "3",
    "(−3)",
    "−3",
  ]);
});
