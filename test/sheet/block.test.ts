import { describe, expect, test } from "vitest";
import { sceneOf } from "../../lib/diagrams/kit/diagram.js";
import { placed } from "../../lib/diagrams/kit/index.js";
import { flatten } from "../../lib/diagrams/kit/shape.js";
import { keySection } from "../../lib/diagrams/methods/key.js";
import { forkSheet } from "../../lib/fork/notebook.js";
import { resize } from "../../lib/fork/resize.js";
import thresher from "../../lib/machines/lupin-thresher/index.js";
import keys from "../../lib/methods/key.js";
import bearings from "../../lib/methods/rolling-bearing.js";
import vBelts from "../../lib/methods/v-belt.js";
import { dutyOf } from "../../lib/sheet/duty.js";
import { excerptOf } from "../../lib/sheet/excerpt.js";
import { block, readDesign, sheet, topic } from "../../lib/sheet/index.js";
import { loadExhibits, loadSheet } from "../../lib/site/load.js";
import { sheetIds } from "../../lib/site/paths.js";
import { fromUnit, toUnit } from "../../lib/units/index.js";
import { example } from "./example.js";

const words = ["-", "-"];
const name = ["x", "x", "x"];
const sheetOf = (...chapters) =>
  sheet({ id: "own", title: words, summary: words, citation: words, chapters: chapters.flat() });
const snapshot = ({ nodes }) => nodes.map((node) => ({ ...node, operands: [...(node.working?.operands ?? [])] }));

describe.each(sheetIds())("%s as a block", (id) => {
  test("gives its own results and drawings on its own inputs, and is left as it was", async () => {
    const source = await loadSheet(id);
    const before = snapshot(source);
    const duty = source.nodes.filter((node) => dutyOf(source, node) !== "kept");
    const give = Object.fromEntries(
      duty.map((node) => [node.id.split(".")[1], `${toUnit(node.initial, node.unit)} ${node.unit}`.trim()]),
    );
    const part = block(source, { as: "part", give });
    const own = sheetOf(part.chapters);
    expect(own.nodes).toHaveLength(source.nodes.length);
    for (const node of [...source.quantities, ...source.checks]) {
      const [here, there] = [own.defaults.get(part.of(node)), source.defaults.get(node)];
      expect(Math.abs(here - there), node.id).toBeLessThanOrEqual(1e-9 * Math.abs(there));
    }
    expect(
      snapshot(source).every(
        (node, place) =>
          node.id === before[place].id &&
          String(node.operands.map(({ id }) => id)) === String(before[place].operands.map(({ id }) => id)) &&
          node.chapter === before[place].chapter,
      ),
    ).toBe(true);
    const scene = (of) => sceneOf({ sheet: of, results: of.defaults, units: "thesis" }, "en");
    for (const exhibit of Object.values(await loadExhibits(source)).filter((each) => each?.kind === "diagram"))
      expect(flatten(placed(part, exhibit).draw(scene(own)))).toHaveLength(flatten(exhibit.draw(scene(source))).length);
  });

  test("names only inputs that it has as its duty and its parts", async () => {
    const source = await loadSheet(id);
    const named = Object.values(source.duty).flatMap((ids) =>
      ids.split(" ").map((local) => `${source.chapters[0].id}.${local}`),
    );
    expect(
      [...named, ...Object.keys(source.parts)].filter(
        (each) => !("initial" in source.node(each) || source.node(each).range),
      ),
    ).toEqual([]);
  });
});

function drive(give = {}) {
  const own = topic("own", words);
  const speed = own.input("speed", name, "3600 rpm", [100, 5000]);
  const belt = block(vBelts, {
    as: "belt",
    give: {
      power: "5.5 hp",
      speed,
      driver: "100 mm",
      driven: "300 mm",
      section: "a",
      "trial-centres": "500 mm",
      ...give,
    },
  });
  return { own, speed, belt, whole: sheetOf(own, belt.chapters) };
}

test("a block follows what it is given, in the author's units, and brings its source", () => {
  const { belt, whole } = drive();
  const faster = whole.evaluate(readDesign(whole, { "own.speed": "1800" }));
  expect(toUnit(faster.get(whole.node("belt.driven-speed")), "rpm")).toBeCloseTo(600, 9);
  expect([belt.node("driver").unit, belt.node("section").initial.key]).toEqual(["mm", "A"]);
  expect(whole.sources).toEqual([vBelts.citation]);
  expect(whole.printed.size).toBe(0);
});

test("two blocks of one method are independent", () => {
  const [a, b] = ["a", "b"].map((as) => block(keys, { as, give: { torque: "100 N m", diameter: "25 mm" } }));
  const both = sheetOf(a.chapters, b.chapters);
  const results = both.evaluate(readDesign(both, { "a.torque": "200" }));
  expect([a, b].map((each) => Math.round(results.get(each.node("force"))))).toEqual([16000, 8000]);
});

test("the example's loads never stand in: they are asked for, or start at zero", () => {
  expect(() => block(vBelts, { as: "belt" })).toThrow(/still needs: speed \(Speed of the driver\), power/);
  const give = { "radial-load": "2 kN", speed: "500 rpm", "dynamic-rating": "20 kN", "static-rating": "10 kN" };
  const bearing = block(bearings, { as: "bearing", give });
  const { defaults } = sheetOf(bearing.chapters);
  expect(defaults.get(bearing.node("equivalent-load"))).toBe(2000);
  expect(defaults.get(bearing.node("cycle-hours"))).toBeCloseTo(defaults.get(bearing.node("rating-hours")), 3);
});

test.each([
  [{ power: "5 mm" }, /power/],
  [{ section: "Z" }, /choose from A, B/],
  [{ powr: "5 hp" }, /Did you mean v-belt.power/],
  [{ belts: "1.5" }, /whole number/],
  [{ carries: "1" }, /neither an input nor a step/],
  [{ driver: example.node("drive.duty") }, /cannot stand for/],
  [{ section: example.node("drive.duty") }, /cannot stand for/],
  [{ driver: example.node("drive.wrap") }, /length/],
])("%# a block refuses what does not fit", (give, message) => expect(() => drive(give)).toThrow(message));

test("a step is replaced in the block alone", () => {
  const { belt, whole } = drive({ rating: "2 hp" });
  const [allowed, K1, K2] = ["allowable-power", "wrap-factor", "length-factor"].map((id) =>
    whole.defaults.get(belt.node(id)),
  );
  expect(allowed).toBeCloseTo(K1 * K2 * fromUnit(2, "hp"), 6);
  expect(toUnit(vBelts.defaults.get(vBelts.node("v-belt.rating")), "hp")).toBeCloseTo(4.69, 1);
});

test("an iteration runs on the block's own steps, and a printed figure says when it no longer holds", () => {
  const part = block(example, { as: "base", give: { "drive.teeth": "25", "drive.centres": "700 mm" } });
  const { defaults } = sheetOf(part.chapters);
  expect(defaults.get(part.node("drive.root"))).toBeCloseTo(5, 9);
  expect(defaults.notes.filter(({ level }) => level === "caution").map(({ node }) => node.id)).toEqual([
    "base.drive.stress",
  ]);
  expect(() => block(example, { as: "base", give: { "drive.heron": "2" } })).toThrow(/does not follow/);
});

test("resizing mends a block's check by the block's rule", () => {
  const key = block(keys, { as: "key", give: { torque: "6000 lbf in" } });
  const own = sheetOf(key.chapters);
  expect(own.defaults.verdict(key.node("crushing"))).toBe("fail");
  expect(toUnit(resize(own, new Map()).results.design.get("key.length"), "in")).toBeCloseTo(1.25, 9);
});

test("a block's diagram shows its values, and its handles move its inputs", () => {
  const key = block(keys, { as: "hub", give: { torque: "100 N m", diameter: "25 mm" } });
  const own = sheetOf(key.chapters);
  const shapes = flatten(
    placed(key, keySection).draw(sceneOf({ sheet: own, results: own.defaults, units: "thesis" }, "en")),
  );
  expect(JSON.stringify(shapes)).toMatch(/25.mm/);
  expect(shapes.find(({ drag }) => drag).drag([200, 200])[0][0].id).toBe("hub.diameter");
});

test("a fork takes a block into its chapter, marks it as ours, and changes no node of its author's", () => {
  const chapter = topic("own", words);
  const key = block(keys, { as: "hub", into: chapter, give: { torque: thresher.node("shaft.torque") } });
  const design = { format: "apero-design", version: 1, machine: thresher.id, settings: {} };
  const fork = forkSheet(thresher, { id: "fork", title: words, summary: words, design, chapter });
  expect([fork.node("own.hub-force").ours, key.node("force").ours]).toEqual([true, false]);
  expect(fork.defaults.get(key.node("torque"))).toBe(thresher.defaults.get(thresher.node("shaft.torque")));
  expect(fork.parts).toHaveProperty(["own.hub-length"]);
});

test("an excerpt takes only the steps asked for, under the ids given, and never the example's load", () => {
  const own = topic("own", words);
  const key = () => excerptOf(keys, own, { prefix: "hub" });
  expect(() => key().step("force", "N")).toThrow(/still needs: torque/);
  const [torque, diameter] = [own.input("t", name, "100 N m", [1, 500]), own.input("d", name, "25 mm", [5, 50])];
  const force = key().give({ torque, diameter }).step("force", "N", { as: "pull" });
  expect(own.nodes.map(({ id }) => id)).toEqual(["own.t", "own.d", "own.hub-pull"]);
  expect(sheetOf(own).defaults.get(force)).toBeCloseTo(8000, 9);
  expect(() => key().give({ torque, diameter }).step("force", "mm")).toThrow(/length/);
});
