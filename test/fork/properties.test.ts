import { describe, expect, test } from "vitest";
import { crops, readCropFile } from "../../lib/crops/index.js";
import { withEntry } from "../../lib/fork/entry.js";
import { cropTemplate, intakesOf, provenanceOf, readDesignFile, suits, withCrop } from "../../lib/fork/index.js";
import { readDesign, readLink } from "../../lib/sheet/index.js";
import { sheets } from "../sheets/all.js";

const machines = sheets.filter(({ fork }) => fork);
const lupin = machines.find(({ id }) => id === "lupin-thresher");
const valuesOf = (sheet, design) => {
  const results = sheet.evaluate(design);
  return sheet.checks.map((check) => results.find(check)?.toPrecision(4));
};

describe.each(machines)("$id", (sheet) => {
  test.each(crops.filter((crop) => suits(sheet, crop)))(
    "takes each property of $id alike, typed or loaded",
    async (crop) => {
      const fork = withCrop(sheet, crop);
      const results = sheet.evaluate(fork.design);
      // The last row is of no use to any machine, and spares a template with nothing known from being refused.
      const template = `${cropTemplate(sheet, fork, "es")}thousand-seed-mass;1;g`;
      const { crop: saved } = await readCropFile(Buffer.from(template), "saved.csv");
      const reopened = withCrop(sheet, saved);
      const origins = ({ design, labels }) =>
        provenanceOf(sheet, sheet.evaluate(design), labels).map(({ origin }) => origin);
      expect(origins(reopened)).toEqual(origins(fork));

      for (const { property, intakes } of provenanceOf(sheet, results, fork.labels)) {
        const [first, last] = [intakes[0], intakes.findLast(({ end }) => end === "high") ?? intakes[0]];
        const factor = intakes.every(({ input }) => 1.03 * results.get(input) <= input.range.max) ? 1.03 : 0.97;
        const [low, high] = [first, last].map(({ input }) => factor * results.get(input));
        const typed = intakes.reduce(
          (design, { input, end }) => withEntry(sheet, design, input, end === "high" ? high : low),
          fork.design,
        );
        const loaded = withCrop(sheet, { ...saved, values: { ...saved.values, [property]: { low, high } } });
        expect(valuesOf(sheet, typed), property).toEqual(valuesOf(sheet, loaded.design));
        expect(
          origins({ ...fork, design: typed })[
            [...new Set(intakesOf(sheet).map((each) => each.property))].indexOf(property)
          ],
        ).toBe("own");
      }
    },
  );
});

test("a range whose ends have crossed is neither met nor failed", () => {
  const results = lupin.evaluate(
    readDesign(lupin, { "drum-sizing.tip-speed-low": "30", "drum-sizing.tip-speed-high": "10" }),
  );
  const reasons = lupin.checks.flatMap((check) => results.problem(check)?.reason.en ?? []);
  expect(reasons).toEqual([expect.stringMatching(/30.m\/s\) is above .*10.m\/s/)]);
});

describe("a design file", () => {
  const file = (fields) =>
    JSON.stringify({ format: "apero-design", version: 1, machine: lupin.id, settings: {}, ...fields });

  test.each([
    [file({ settings: { "drum-sizing.clearance": [15, 35] } }), /"drum-sizing.clearance" to be a text or a number/],
    [file({ name: { es: "Habas" } }), /"name" to be a text/],
    [file({ settings: [] }), /"settings" to be an object/],
    [file({ locked: ["motor.prat"] }), /Did you mean motor.part/],
    [file({ name: 0 }).replace(":0", `:${"[".repeat(10_000)}${"]".repeat(10_000)}`), /nests lists over 50/],
    [
      file({ settings: Object.fromEntries(Array.from({ length: 20_000 }, (_, id) => [`x${id}`, 1])) }),
      /There is no "x0"/,
    ],
    ['{\n  "format": "apero-design"\n  "version": 1\n}', /at line 3/],
  ])("is refused with its cause: %#", (content, cause) => {
    expect(() => readDesignFile(lupin, content)).toThrow(cause);
  });

  test.each([
    ["1,250 mm", [expect.stringContaining("for 1250")]],
    ["1.125 mm", []],
  ])("and a link remark on %s only if Apero did not write it", (typed, expected) => {
    const [ofFile, ofLink] = [[], []];
    readDesignFile(lupin, file({ settings: { "hopper.thickness": typed } }), ({ en }) => ofFile.push(en));
    readLink(lupin, `v=1&hopper.thickness=${typed}`, ({ en }) => ofLink.push(en));
    expect([ofFile, ofLink]).toEqual([expected, expected]);
  });
});
