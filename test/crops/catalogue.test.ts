import { describe, expect, test } from "vitest";
import { cropNamed, crops, findCrop } from "../../lib/crops/catalogue.js";
import { suits, withCrop } from "../../lib/fork/index.js";
import { draw, svgText } from "../../lib/document/live/exhibits.js";
import { exhibitsOf, sheets } from "../sheets/all.js";

test("every name and synonym finds its own crop, whatever the case", () => {
  expect(crops.length).toBeGreaterThanOrEqual(20);
  for (const crop of crops)
    for (const name of [crop.id, crop.name.es, crop.name.en, ...crop.synonyms])
      expect(findCrop(name.toUpperCase())?.id, name).toBe(crop.id);
  expect(["chocho", "Tarwi", "maiz"].map((name) => cropNamed(name).id)).toEqual(["lupin", "lupin", "maize"]);
});

test("an unknown name is refused with the nearest", () => {
  expect(() => cropNamed("quinoaa")).toThrow("Did you mean quinoa?");
});

describe.each(sheets.filter((sheet) => sheet.fork))("$id", async (sheet) => {
  const diagrams = (await exhibitsOf(sheet)).filter(([, exhibit]) => exhibit.kind === "diagram");

  test.each(crops.filter((crop) => suits(sheet, crop)))("runs and draws with $id", (crop) => {
    const results = sheet.evaluate(withCrop(sheet, crop).design);
    const refused = sheet.nodes.filter((node) => results.problem(node)?.cause === node);
    expect(refused.map((node) => `${node.id}: ${results.problem(node).reason.en}`)).toEqual([]);
    const numbers = [...sheet.quantities, ...sheet.checks];
    expect(numbers.filter((node) => !Number.isFinite(results.find(node))).map(({ id }) => id)).toEqual([]);
    const view = { sheet, results, system: "thesis" };
    for (const [name, diagram] of diagrams) {
      const { shapes, problem } = draw(diagram, view, "en");
      expect(problem, name).toBe("");
      expect(shapes.map(svgText).join(""), name).not.toMatch(/NaN|Infinity|undefined/);
    }
  });

  test("its thesis's own crop moves nothing", () => {
    const [own] = Object.keys(sheet.fork.ownCrops);
    expect(withCrop(sheet, cropNamed(own)).design.size).toBe(0);
  });

  test("a crop of another kind is refused with the reason", () => {
    const unsuited = crops.find((crop) => !suits(sheet, crop));
    expect(() => withCrop(sheet, unsuited)).toThrow("works only with");
  });
});
