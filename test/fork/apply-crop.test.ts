import { expect, test } from "vitest";
import { cropNamed } from "../../lib/crops/catalogue.js";
import {
  intakesOf,
  provenanceOf,
  readDesignFile,
  stakeOf,
  withCrop,
  withoutCrop,
  writeDesignFile,
} from "../../lib/fork/index.js";
import lupin from "../../lib/machines/lupin-thresher/index.js";
import press from "../../lib/machines/silage-press/index.js";
import { readDesign, readLink, writeLink } from "../../lib/sheet/index.js";
import { text } from "../../lib/units/index.js";

const value = (low, high = low) => ({ low, high, quality: "own", condition: text("", ""), source: "" });
const own = (values, kind) => ({ id: undefined, name: text("=mine", "=mine"), synonyms: [], kind, values });
const origins = (machine, { design, labels }) =>
  Object.fromEntries(
    provenanceOf(machine, machine.evaluate(design), labels).map((each) => [each.property, each.origin]),
  );

test("a range gives its middle, or its ends where the machine asks for them", () => {
  const { design } = withCrop(lupin, own({ "seed-width": value(0.01, 0.014), "tip-speed": value(8, 12) }));
  expect(Object.fromEntries(design)).toEqual({
    "crop.seed-width": expect.closeTo(0.012, 9),
    "drum-sizing.tip-speed-low": 8,
    "drum-sizing.tip-speed-high": 12,
  });
});

test("a single tip speed gets a margin, so that some drum speed can meet it", () => {
  const { design } = withCrop(lupin, own({ "tip-speed": value(10) }));
  expect([...design.values()]).toEqual([9, 11]);
});

test("the pressure that a forage needs gives the press's force", () => {
  const results = press.evaluate(withCrop(press, own({ "compaction-pressure": value(80e3) })).design);
  expect(results.get(press.node("flight.pressure"))).toBeCloseTo(80e3);
});

test("what a crop lacks is to measure until the reader types it, and says what is at stake", () => {
  const fork = withCrop(lupin, own({ "seed-length": value(0.012) }));
  expect(origins(lupin, fork)).toMatchObject({ "seed-length": "own", "seed-width": "to-measure" });
  expect(origins(lupin, { ...fork, design: new Map(fork.design).set("crop.seed-width", 0.009) })["seed-width"]).toBe(
    "own",
  );
  const intakes = intakesOf(lupin).filter(({ property }) => property === "seed-width");
  expect(stakeOf(lupin, lupin.defaults, intakes).flips.map(({ id }) => id)).toEqual(["drum-sizing.sieve-suits"]);
});

test("changing the crop clears the last one's values, and keeps the reader's own changes", () => {
  const start = { design: readDesign(lupin, { "belt.count-built": "2" }), labels: { name: "Mine" } };
  const faba = withCrop(lupin, cropNamed("HABA"), start);
  expect(origins(lupin, faba)["seed-length"]).toBe("published");
  expect(withCrop(lupin, own({}), faba).design).toEqual(start.design);
  expect(withoutCrop(lupin, faba)).toMatchObject(start);
});

test("a crop that does not suit, or a value beyond the machine, is refused with the reason", () => {
  expect(() => withCrop(lupin, own({}, "manure"))).toThrow(/one of the manures.*works only with pulses and grains/);
  expect(() => withCrop(lupin, own({ "seed-length": value(2) }))).toThrow(/Seed length.*out of range/);
});

const fork = withCrop(lupin, own({ "seed-length": value(0.012) }), {
  design: new Map(),
  labels: { name: "a&b=<c>, d", locked: ["motor.part"] },
});

test("a fork comes back whole from its link and from its file", () => {
  expect(readLink(lupin, writeLink(lupin, fork.design, fork.labels))).toEqual({ ...fork, skipped: [] });
  expect(readDesignFile(lupin, writeDesignFile(lupin, fork))).toEqual(fork);
});

test.each([
  [{ machine: "silage-press" }, /of "silage-press"/],
  [{ version: 2 }, /format 2/],
  [{ settings: [] }, /"settings" to be an object/],
  [{ settings: { "crop.seed-length": "3 kg" } }, /crop.seed-length was not applied/],
])("a bad design file is refused: %j", (fields, cause) => {
  expect(() =>
    readDesignFile(lupin, JSON.stringify({ ...JSON.parse(writeDesignFile(lupin, fork)), ...fields })),
  ).toThrow(cause);
});
