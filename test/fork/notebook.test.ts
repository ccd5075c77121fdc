import { describe, expect, test } from "vitest";
import { readDesignFile, resize, writeDesignFile } from "../../lib/fork/index.js";
import { forkSheet } from "../../lib/fork/notebook.js";
import { forkName } from "../../lib/fork/notebook-template.js";
import thresher from "../../lib/machines/lupin-thresher/index.js";
import { readDesign, topic } from "../../lib/sheet/index.js";
import { rebaseLink } from "../../lib/sheet/link.js";
import { loadSheet } from "../../lib/site/load.js";
import { pagePaths, sheetIds, sourceAt } from "../../lib/site/paths.js";
import { machinesOf } from "../../lib/site/render/listings.js";
import { pageHtml } from "../../lib/site/render/page.js";
import { readPage } from "../../lib/site/render/source-page.js";

const [faba, maize] = await Promise.all(["faba-bean-thresher", "maize-silage-press"].map(loadSheet));
const opened = (sheet, id) => sheet.opening.results.get(sheet.node(id));
const unmet = (sheet, results = sheet.opening.results) =>
  sheet.checks.filter((check) => results.verdict(check) !== "pass").map(({ id }) => id);

describe("the examples", () => {
  test("faba bean: the added steps follow the crop, and every check is met", () => {
    expect(opened(faba, "own.longest")).toBeCloseTo(1.25 * 0.02039, 8);
    expect(opened(faba, "own.hours")).toBeCloseTo((1800 / 37) * 3600, 3);
    expect(unmet(faba)).toEqual([]);
  });

  test("maize: 40 kg at 35 % in a block of 0.35 by 0.6 m, and every check met", () => {
    expect(opened(maize, "own.dry-density")).toBeCloseTo((0.35 * 40) / ((Math.PI / 4) * 0.35 ** 2 * 0.6), 6);
    expect(unmet(maize)).toEqual([]);
  });

  test("resizing mends an author's own check", () => {
    const narrow = new Map([...faba.opening.results.design, ...readDesign(faba, { "drum-sizing.clearance": "21" })]);
    expect(unmet(faba, faba.evaluate(narrow))).toEqual(["own.large-beans-clear"]);
    expect(resize(faba, narrow).results.get(faba.node("drum-sizing.clearance"))).toBeCloseTo(0.026, 8);
  });

  test("they are no machines, and leave their machines alone", () => {
    expect(faba.origin).toBe(thresher);
    expect(sheetIds()).not.toContain(faba.id);
    expect(machinesOf([{ sheet: faba }, { sheet: thresher }])).toEqual([thresher]);
    expect(thresher.find("own.longest")).toBeUndefined();
    expect(opened(thresher, "drum-sizing.clearance")).toBeCloseTo(0.015, 8);
  });

  test("they have every chapter, and no audit", () => {
    expect(pagePaths()).toEqual(expect.arrayContaining(thresher.chapters.map(({ id }) => `${faba.id}/${id}`)));
    expect(pagePaths()).not.toContain(`${faba.id}/audit`);
  });
});

test("a chapter is typeset at the fork's values, without the thesis's printed figures or errata", () => {
  const markdown = { block: (source) => source, inline: (source) => source };
  const [forked, original] = [faba, thresher].map((sheet) => {
    const path = `${sheet.id}/belt`;
    const source = sourceAt(path).replace(/^::(figure|table) .*/gm, "");
    const library = [{ sheet, exhibits: {} }];
    return pageHtml({ library, cases: [] }, readPage(library, path, source), markdown);
  });
  expect(original).toMatch(/name="belt.count-built" value="1"/);
  expect(original).toContain('class="erratum');
  expect(forked).toMatch(/name="belt.count-built" value="2"/);
  expect(forked).not.toMatch(/class="(erratum|printed)|data-state="changed"/);
  expect(forked).toContain('href="../lupin-thresher/belt.html"');
});

test("a design saved in a fork opens in its machine", () => {
  const { results, labels } = faba.opening;
  const file = writeDesignFile(faba, { design: results.design, labels });
  expect(readDesignFile(thresher, file)).toEqual({ design: results.design, labels });
});

test("a bad setting names its file, and a chapter cannot take a machine's id", () => {
  const design = { format: "apero-design", version: 1, machine: thresher.id, settings: { "belt.count-built": "x" } };
  const fork = (chapter) => () =>
    forkSheet(thresher, {
      id: "x",
      title: ["a", "b"],
      summary: ["a", "b"],
      design,
      chapter: topic(chapter, ["a", "b"]),
    });
  expect(fork("own")).toThrow(/^forks\/x\/design.json: belt.count-built/);
  expect(fork("belt")).toThrow(/chapter "belt" already/);
});

test("a reader's changes move onto a fork's new values", () => {
  expect(rebaseLink("v=1&a=1&b=5&d=4", "v=1&a=1&b=2&c=3", "v=1&a=7&b=2&c=3")).toBe("v=1&a=7&b=5&d=4");
});

test.each([
  ["  Haba de\nAño Nuevo ", "Haba de Año Nuevo", "haba-de-ano-nuevo"],
  ["Avena/vicia 50:50", "Avena/vicia 50:50", "avena-vicia-50-50"],
])("the name %j", (typed, name, id) => expect(forkName(typed)).toEqual({ name, id }));

test.each(["", "¿?", "..", "../beans", "a/../../b", "/tmp/beans", "C:\\beans", "NUL", "x".repeat(81)])(
  "the name %j is refused",
  (typed) => expect(() => forkName(typed)).toThrow(/name/),
);
