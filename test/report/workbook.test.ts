import { describe, expect, test } from "vitest";
import { expressionFormula } from "../../lib/language/spreadsheet.js";
import { cellName } from "../../lib/report/formats/cell-formula.js";
import { parseExpression } from "../../lib/language/parse.js";
import { toUnit } from "../../lib/units/index.js";
import { sheets } from "../sheets/all.js";
import { calculator, openBook, rowsOf } from "./spreadsheet.js";
import { press, reportFor, write } from "./subjects.js";
import { strFromU8, unzipSync } from "fflate";

async function bookFor(sheet, options) {
  const book = await openBook(await write("xlsx", await reportFor(sheet, options)));
  return { book, rows: rowsOf(book) };
}

/** Compares each cell that is not flagged as out of date with the model, and counts those that moved. */
function expectModel(sheet, results, units, { book, rows }) {
  const valueOf = calculator(book);
  let moved = 0;
  for (const node of sheet.nodes) {
    const [row, value] = [rows.get(node.id), results.find(node)];
    if (typeof value !== "number" || node.kind === "model" || valueOf(row.getCell("N")) === 1) continue;
    const expected = node.kind === "check" ? value : toUnit(value, sheet.unitOf(node, units));
    expect(Math.abs(valueOf(row.getCell("D")) - expected), node.id).toBeLessThan(1e-8 * Math.abs(expected) + 1e-9);
    if (node.kind === "check")
      expect(valueOf(row.getCell("C")) === "Met", node.id).toBe(results.verdict(node) === "pass");
    if (node.kind !== "input" && value !== sheet.defaults.find(node)) moved++;
  }
  return moved;
}

describe.each(sheets)("the workbook of $id", (sheet) => {
  test.each(sheet.isMethod ? ["us"] : ["thesis", "si", "us"])(
    "follows the model in %s units",
    async (units) => {
      const opened = await bookFor(sheet, { units });
      const valueOf = calculator(opened.book);
      expect(
        [...opened.rows]
          .filter(([, row]) => valueOf(row.getCell("N")) === 1 && row.getCell("M").value !== null)
          .map(([id]) => id),
      ).toEqual([]);
      expectModel(sheet, sheet.defaults, units, opened);
      if (sheet.isMethod) return;

      const design = new Map();
      for (const [place, input] of sheet.quantities.filter(({ kind }) => kind === "input").entries()) {
        const value = 1.02 * input.initial;
        if (place % 3 !== 0 || input.range.integer || value > input.range.max) continue;
        design.set(input.id, value);
        opened.rows.get(input.id).getCell("D").value = toUnit(value, sheet.unitOf(input, units));
      }
      expect(expectModel(sheet, sheet.evaluate(design), units, opened)).toBeGreaterThan(30);
    },
    120_000,
  );

  test("names each cell differently", () => {
    expect(new Set(sheet.nodes.map((node) => cellName(node).toLowerCase())).size).toBe(sheet.nodes.length);
  });
});

test("a chapter's workbook recalculates from the inputs of earlier chapters, and its check flips", async () => {
  const { book, rows } = await bookFor(press, { chapter: "hopper" });
  expect(rows.has("main-shaft.diameter-b-first")).toBe(false);
  expect(rows.get("hopper.required-volume").getCell("L").formula).toBe("capacity__bag_mass/forage__loose_density");
  expect(calculator(book)(rows.get("hopper.holds-one-bag").getCell("C"))).toBe("Met");
  rows.get("capacity.bag-mass").getCell("D").value = 80;
  expect(calculator(book)(rows.get("hopper.holds-one-bag").getCell("C"))).toBe("Not met");
});

test("a solver's value is marked, and flagged once its operands move", async () => {
  const { book, rows } = await bookFor(press);
  const solved = rows.get("main-shaft.diameter-b-converged");
  expect(solved.getCell("L").formula).toBeUndefined();
  expect(solved.getCell("G").value).toBe("value: from a solver");
  rows.get("compression.hand-force").getCell("D").value *= 1.1;
  expect(calculator(book)(solved.getCell("F"))).toBe("out of date");
});

test("an input keeps its limits, and a result that was set by hand becomes an input", async () => {
  const { rows } = await bookFor(press, { set: { "forage.loose-density": "100 kg/m^3" } });
  const cell = rows.get("forage.loose-density").getCell("D");
  expect([cell.worksheet.name, cell.value, cell.dataValidation.type]).toEqual(["Inputs", 100, "decimal"]);
});

test.each([
  ["-x^2", "(-(x^2))"],
  ["(-x)^2", "(-x)^2"],
  ["x^y^2", "x^(y^2)"],
  ["x - (y - 1)", "x-(y-1)"],
  ["x / (y * 2)", "x/(y*2)"],
  ["atan2(y, x)", "ATAN2(x,y)"],
  ["log(x) + log10(y)", "LN(x)+LOG10(y)"],
])("%s keeps its meaning in a cell", (source, formula) => {
  expect(expressionFormula(parseExpression(source), (name) => name)).toBe(formula);
});

test("a result that the site lets a reader set can be typed over, and any other says that it was", async () => {
  const lupin = sheets.find(({ id }) => id === "lupin-thresher");
  const opened = await bookFor(lupin, {});
  opened.rows.get("drum-sizing.speed").getCell("D").value = 600;
  const results = lupin.evaluate(new Map([["drum-sizing.speed", 20 * Math.PI]]));
  expect(expectModel(lupin, results, "thesis", opened)).toBeGreaterThan(10);
  const tipSpeed = opened.rows.get("drum-sizing.tip-speed");
  tipSpeed.getCell("D").value = 20;
  expect(calculator(opened.book)(tipSpeed.getCell("F"))).toBe("typed over: not used");
});

test("no cell has two validations", async () => {
  const parts = unzipSync(
    await write(
      "xlsx",
      await reportFor(
        sheets.find(({ id }) => id === "manure-spreader"),
        {},
      ),
    ),
  );
  const ranges = [
    ...strFromU8(parts["xl/worksheets/sheet2.xml"]).matchAll(/<dataValidation [^>]*sqref="D(\d+)(?::D(\d+))?"/g),
  ];
  const rows = ranges.flatMap(([, from, to = from]) =>
    Array.from({ length: to - from + 1 }, (_, row) => row + Number(from)),
  );
  expect([rows.length > 100, new Set(rows).size]).toEqual([true, rows.length]);
});

test("no cell of a Word table holds an equation alone", async () => {
  const parts = unzipSync(await write("docx", await reportFor(press, { chapter: "capacity" })));
  const xml = strFromU8(parts["word/document.xml"]);
  expect([xml.includes("<m:oMath>"), /<\/w:pPr><m:oMath>((?!<\/m:oMath>).)*<\/m:oMath><\/w:p>/.test(xml)]).toEqual([
    true,
    false,
  ]);
});
