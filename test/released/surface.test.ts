import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apero } from "../cli/run.js";
import { checkoutBin, followExample, node, useFolder } from "../commands.js";
import { surface } from "./surface.js";

// The records beside this file are of release 0.1.0, and are never edited.
const record = (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), "utf8"));
const folder = useFolder();

test("every released export, id, option key, route and flag is still there", async () => {
  const now = await surface();
  const lost = Object.entries(record("surface.json")).flatMap(([group, facts]) =>
    facts.filter((fact) => !now[group]?.includes(fact)).map((fact) => `${group}: ${fact}`),
  );
  expect(lost).toEqual([]);
});

function fieldsOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== "object" || value === null) return [path];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${path === ".values" ? "*" : key}`));
}

test.each(Object.entries(record("json-fields.json")))("%s keeps its JSON fields", async (command, fields) => {
  const { out } = await apero(...command.split(" "), "--json");
  expect([...new Set(fieldsOf(JSON.parse(out)))]).toEqual(expect.arrayContaining(fields));
});

test("a fork that the release wrote calculates, reports and builds, with its author's steps", async () => {
  cpSync(new URL("forks", import.meta.url), join(folder, "forks"), { recursive: true });
  followExample(join(folder, "forks", "habas-de-puno"));
  const run = (command) => node(folder, checkoutBin, ...command.split(" "));
  const { values, checks } = JSON.parse((await run("calc habas-de-puno --json")).out);
  expect(values["crop.seed-length"]).toMatchObject({ value: 20.39, unit: "mm" });
  expect(values["own.demand"].value).toBeCloseTo(1.2 * values["drum-sizing.tip-speed"].value, 9);
  expect(checks).toContainEqual(expect.objectContaining({ id: "own.within-limit", pass: true }));
  expect((await run("report habas-de-puno --format md --chapter own")).out).toContain("With margin");
  expect(await run("build --only habas-de-puno/index")).toMatchObject({ status: 0 });
  expect(readFileSync(join(folder, "dist/habas-de-puno/index.html"), "utf8")).toContain('id="own.within-limit"');
});
