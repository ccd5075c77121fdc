import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readLink, writeLink } from "../../lib/sheet/index.js";
import { isSettable, operandsOf } from "../../lib/sheet/nodes.js";
import { word } from "../../lib/sheet/notes.js";
import { formatQuantity, fromUnit, toUnit } from "../../lib/units/index.js";
import { draw, svgText, tableHtml } from "../../lib/document/live/exhibits.js";
import { exhibitsOf, sheets } from "./all.js";

const seed = 20_231;
const junk = /NaN|Infinity|undefined/;

function valueAt(node, share) {
  if (node.kind === "choice") return node.options[Math.round(share * (node.options.length - 1))].key;
  const { min, max, integer } = node.range;
  const value = min + share * (max - min);
  return integer ? fromUnit(Math.round(toUnit(value, node.unit)), node.unit) : value;
}

function expectSound(sheet, design) {
  const results = sheet.evaluate(design);
  const faults = sheet.nodes.filter((node) => {
    const [value, problem] = [results.find(node), results.problem(node)];
    if (problem)
      return (
        value !== undefined ||
        junk.test(problem.reason.es + problem.reason.en) ||
        (node.kind === "check" && results.verdict(node) !== "waiting")
      );
    const isStale = !design.has(node.id) && operandsOf(node).some((operand) => results.problem(operand));
    return isStale || value === undefined || (typeof value === "number" && !Number.isFinite(value));
  });
  expect(faults.map(({ id }) => id)).toEqual([]);
  expect(results.notes.map(({ wording }) => word(wording, formatQuantity).en).join()).not.toMatch(junk);
  return results;
}

describe.each(sheets)("$id", async (sheet) => {
  const settable = sheet.nodes.filter(isSettable);
  const exhibits = await exhibitsOf(sheet);
  const share = fc.integer({ min: 0, max: 1000 }).map((thousandths) => thousandths / 1000);
  const setting = fc.tuple(fc.constantFrom(...settable), share).map(([node, at]) => [node.id, valueAt(node, at)]);
  const fewMoved = fc.array(setting, { minLength: 1, maxLength: 12 }).map((entries) => new Map(entries));
  const allMoved = fc
    .tuple(...settable.map(() => share))
    .map((shares) => new Map(settable.map((node, index) => [node.id, valueAt(node, shares[index])])));
  const designs = fc.oneof(fewMoved, allMoved);

  test("each input at either end of its range gives values or reasons", () => {
    for (const node of settable) for (const end of [0, 1]) expectSound(sheet, new Map([[node.id, valueAt(node, end)]]));
  });

  test("any design gives values or reasons, never NaN or a stale pass", () => {
    fc.assert(
      fc.property(designs, (design) => void expectSound(sheet, design)),
      { seed, numRuns: 150, endOnFailure: true },
    );
  });

  test("any design can be drawn, or says what it waits for", () => {
    const draws = (design, units, phase) => {
      const view = { sheet, results: sheet.evaluate(design), units, root: "../" };
      for (const [name, exhibit] of exhibits) {
        const shown =
          exhibit.kind === "table"
            ? tableHtml(exhibit, view, "en")
            : draw(exhibit, view, "en", phase).shapes.map(svgText).join("");
        expect(junk.exec(shown)?.[0], name).toBeUndefined();
        expect(shown.length, `${name} has too many shapes to redraw in a frame`).toBeLessThan(250_000);
      }
    };
    fc.assert(fc.property(designs, fc.constantFrom("thesis", "si", "us"), share, draws), {
      seed,
      numRuns: 60,
      endOnFailure: true,
    });
  });

  test("any design survives its link", () => {
    const survives = (design) => {
      const opened = readLink(sheet, writeLink(sheet, design));
      expect(opened.skipped).toEqual([]);
      const [before, after] = [design, opened.design].map((each) => sheet.evaluate(each));
      const same = (a, b) => a === b || Math.abs(a - b) <= 1e-9 * Math.abs(a);
      expect([...design.keys()].filter((id) => !same(before.find(sheet.node(id)), after.find(sheet.node(id))))).toEqual(
        [],
      );
    };
    fc.assert(fc.property(designs, survives), { seed, numRuns: 10, endOnFailure: true });
  });
});
