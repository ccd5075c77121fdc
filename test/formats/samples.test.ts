import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readCropFile } from "../../lib/crops/file/index.js";
import { readDesignFile } from "../../lib/fork/index.js";
import lupin from "../../lib/machines/lupin-thresher/index.js";
import press from "../../lib/machines/silage-press/index.js";
import { isOutdated, readReview } from "../../lib/review/index.js";
import { readLink } from "../../lib/sheet/index.js";
import { givenFor, readCells } from "../../lib/scratch/cells.js";
import { runCells } from "../../lib/scratch/pad.js";

// These samples are what readers have stored. Add one for a new version, and never edit an old one.
const sample = (name) => readFileSync(new URL(name, import.meta.url));

const fork = {
  design: new Map([
    ["crop.seed-length", expect.closeTo(0.02039, 9)],
    ["belt.section", "b"],
  ]),
  labels: { name: "Habas de Cotopaxi", crop: "faba-bean", locked: ["motor.part"] },
};

test("a link of version 1 opens whole", () => {
  expect(readLink(lupin, String(sample("link-1.txt")).trim())).toEqual({ ...fork, skipped: [] });
});

test("a design file of version 1 opens whole", () => {
  expect(readDesignFile(lupin, String(sample("design-1.json")))).toEqual(fork);
});

test("a review file of version 1 opens whole", () => {
  const marks = readReview(press, String(sample("review-1.json")));
  expect(marks).toEqual([{ id: "hopper.top-side", state: "queried", comment: "Measured?", value: 0.85 }]);
  expect(isOutdated(press, press.defaults, marks[0])).toBe(false);
});

test.each(["crop-1.csv", "crop-1.json"])("%s opens whole", async (name) => {
  const { crop } = await readCropFile(sample(name), name);
  expect(crop).toMatchObject({
    name: { en: "Faba bean" },
    kind: "pulse",
    values: {
      "seed-length": { low: expect.closeTo(0.02039, 9) },
      "concave-clearance": { low: expect.closeTo(0.015, 9), high: expect.closeTo(0.035, 9) },
    },
  });
});

test("a scratch pad of version 1 opens whole, and gives its answers", () => {
  const cells = readCells(String(sample("scratch-1.json")));
  const given = givenFor(cells, press, press.defaults, "thesis");
  const answers = [...runCells({ cells, given, system: "thesis" })].map(({ result }) => result?.en.replace(/\s/g, " "));
  expect(answers).toEqual(["15 cm", undefined, "706.9 cm²", "1.7 m", "13.67 kg"]);
});
