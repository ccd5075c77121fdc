import { expect, test } from "vitest";
import { readDesign } from "../../lib/sheet/index.js";
import { showIn, word } from "../../lib/sheet/notes.js";
import { utilisationText } from "../../lib/sheet/utilisation.js";
import { loadSheet } from "../../lib/site/load.js";

test.each([
  ["lupin-thresher", "belt.speed", "m/s", "ft/min"],
  ["mower-conditioner", "main-chain.chain-speed", "m/s", "ft/min"],
  ["axial-thresher", "hydrostatic-drive.hose-speed-cm", "m/s", "ft/s"],
  ["axial-thresher", "crop-flow.wheat-ground-speed-si", "m/s", "mph"],
  ["mower-conditioner", "field-capacity.ground-speed", "km/h", "mph"],
  ["manure-spreader", "discs.tip-speed", "m/s", "ft/min"],
  ["mower-conditioner", "field-capacity.crop-yield", "kg/m^2", "lb/acre"],
])("%s shows %s in the trade's units", async (id, name, si, us) => {
  const sheet = await loadSheet(id);
  expect(["si", "us"].map((system) => sheet.unitOf(sheet.quantity(name), system))).toEqual([si, us]);
});

test("a beam's positions share a unit, and so does its refusal", async () => {
  const beam = await loadSheet("methods/beam");
  const positions = beam.quantities.filter(({ unit }) => unit === "m");
  expect([...new Set(positions.map((ref) => beam.unitOf(ref, "us")))]).toEqual(["ft"]);
  const results = beam.evaluate(readDesign(beam, { "beam.length": "2 m" }));
  const { wording } = beam.nodes.map((node) => results.problem(node)).find(Boolean);
  expect(word(wording, showIn("us")).en).toMatch(/\d.(in|ft)\b/);
});

test("a near miss never reads as 1.00", () => {
  expect([1, 1.002, 0.999].map((share) => utilisationText(share))).toEqual(["1.00", "> 1.00", "1.00"]);
});
