import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { checkoutBin, edit, followExample, node, useFolder } from "../commands.js";

const folder = useFolder();
const fork = join(folder, "forks", "quinua");
const apero = (...args) => node(folder, checkoutBin, ...args);
const refusal = (cause) => ({ status: 2, out: "", err: expect.stringMatching(cause) });

beforeAll(async () => {
  const args = ["--crop", "quinoa", "--set", "motor.grain-rate=20", "--resize", "--lock", "belt.count-built"];
  expect(await apero("fork", "lupin-thresher", "--name", "Quinua", ...args)).toMatchObject({ status: 0 });
}, 120_000);

test("a fork holds only what differs, and says what is still to measure", () => {
  expect(readdirSync(fork).sort()).toEqual(["design.json", "index.md", "model.ts"]);
  const { settings, ...labels } = JSON.parse(readFileSync(join(fork, "design.json"), "utf8"));
  expect(labels).toMatchObject({ machine: "lupin-thresher", crop: "quinoa", locked: ["belt.count-built"] });
  expect(settings).toMatchObject({ "motor.grain-rate": "20 kg/h", "drum-sizing.sieve-opening": expect.any(String) });
  expect(settings).not.toHaveProperty(["belt.count-built"]);
  expect(readFileSync(join(fork, "index.md"), "utf8")).toContain("**Pod cutting force.**");
});

test("nothing is overwritten, and a refused fork leaves nothing behind", async () => {
  const before = readFileSync(join(fork, "design.json"), "utf8");
  const refusals = await Promise.all([
    apero("fork", "silage-press", "--name", "QUINUA"),
    apero("fork", "silage-press", "--name", "Methods"),
    apero("fork", "silage-press", "--name", "Faba bean thresher"),
    apero("fork", "silage-press", "--name", "Beans", "--crop", "faba bean"),
    apero("audit", "quinua"),
  ]);
  expect(refusals).toEqual(
    [/already exists/, /already has/, /already has/, /works only with/, /is a fork/].map(refusal),
  );
  expect(readdirSync(join(folder, "forks"))).toEqual(["quinua"]);
  expect(readFileSync(join(fork, "design.json"), "utf8")).toBe(before);
});

test("build refuses a folder that it did not write", async () => {
  writeFileSync(join(folder, "thesis.txt"), "mine");
  expect(await apero("build", "--out", ".")).toEqual(refusal(/sources/));
  expect(await node(fork, checkoutBin, "build", "--out", "../../thesis.txt")).toEqual(refusal(/not a folder/));
  expect(existsSync(join(folder, "thesis.txt"))).toBe(true);
});

test("calc works out the author's steps, and refuses one whose dimensions do not balance", async () => {
  followExample(fork);
  const { status, out } = await apero("calc", "quinua", "--set", "own.limit=5 m/s", "--strict", "--json");
  const { values, checks } = JSON.parse(out);
  expect(status).toBe(1);
  expect(values["motor.grain-rate"].value).toBe(20);
  expect(values["own.demand"].value).toBeCloseTo(1.2 * values["drum-sizing.tip-speed"].value, 4);
  expect(checks.at(-1)).toMatchObject({ id: "own.within-limit", pass: false });

  edit(join(fork, "model.ts"), '"k * x"', '"k / x"');
  expect(await apero("calc", "quinua")).toEqual(
    refusal(/forks\/quinua\/model.ts: In "own.demand".* in s\/m, and must be a speed/),
  );
});

test("a fork places a handbook method, with its diagram and its source, in its page and its report", async () => {
  await apero("fork", "lupin-thresher", "--name", "Cubo");
  const own = join(folder, "forks", "cubo");
  const placing = `import keys from "apero/methods/key";
    import { block } from "apero/sheet";
    export const hub = block(keys, { as: "hub", into: own, give: { torque: machine.node("shaft.torque"), diameter: "25 mm" } });`;
  edit(join(own, "model.ts"), "export default", `${placing}\nexport default`);
  writeFileSync(
    join(own, "diagrams.ts"),
    `import { placed } from "apero/diagrams";
    import { keySection } from "apero/diagrams/methods/key";
    import { hub } from "./model.js";
    export const hubKey = placed(hub, keySection);`,
  );
  const places = {
    inputs: "diameter series yield-strength criterion design-factor length",
    steps:
      "width height force shear-strength shear-length crushing-length shear-stress crushing-stress safety-factor longest",
    checks: "shear crushing even-load",
  };
  const lines = Object.entries(places).map(([name, ids]) => `::${name} ${ids.replace(/\S+/g, "hub-$&")}`);
  appendFileSync(join(own, "index.md"), `\n::figure hubKey La chaveta. // The key.\n${lines.join("\n")}\n`);
  const { out } = await apero("report", "cubo", "--chapter", "own", "--format", "md");
  expect(out).toMatch(/The key\..*Force on the key.*Example 7-6/s);
  rmSync(fork, { recursive: true });
  expect(await apero("build", "--only", "cubo/index")).toMatchObject({ status: 0 });
  expect(readFileSync(join(folder, "dist", "cubo", "index.html"), "utf8")).toMatch(
    /data-exhibit="hubKey".*id="own.hub-force".*Example 7-6/s,
  );
}, 120_000);
