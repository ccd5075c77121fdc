import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { projectRoot } from "../lib/site/paths.js";
import { edit, followExample, node, run, serving, useFolder } from "./commands.js";

const folder = useFolder();
const installed = join(folder, "node_modules", "apero");
const bin = join(installed, "lib", "cli", "apero.js");
const apero = (...args) => node(folder, bin, ...args);
const done = { status: 0 };

// The variables that `npm test` sets would lead npm back to the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/i.test(name)),
);
const npm = (cwd, command) => run(cwd, `npm ${command}`, [], { shell: true, env });

/** The project's own lock, less its development tools. npm then finds every package in its cache. */
function writeConsumer(tarball) {
  const { "": root, ...locked } = JSON.parse(readFileSync(join(projectRoot, "package-lock.json"), "utf8")).packages;
  const manifest = { name: "consumer", type: "module", dependencies: { apero: `file:${tarball}` } };
  const { version, bin, bundleDependencies } = root;
  // Those come inside the tarball.
  const isBundled = (path) => bundleDependencies.includes(path.replace("node_modules/", "").split("/")[0]);
  const dependencies = Object.fromEntries(Object.entries(root.dependencies).filter(([name]) => !isBundled(name)));
  const fetched = Object.entries(locked).filter(([path, { dev }]) => !dev && !isBundled(path));
  const packages = {
    "": manifest,
    "node_modules/apero": { version, dependencies, bin, resolved: `file:${tarball}` },
    ...Object.fromEntries(fetched.map(([path, entry]) => [path, { ...entry, inBundle: undefined }])),
  };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  writeFileSync(join(folder, "package-lock.json"), JSON.stringify({ lockfileVersion: 3, packages }));
}

const packageFiles = () =>
  readdirSync(installed, { recursive: true }).map((name) => `${name} ${statSync(join(installed, name)).mtimeMs}`);
let asInstalled;

beforeAll(async () => {
  expect(await npm(projectRoot, `pack --silent --pack-destination "${folder}"`)).toMatchObject(done);
  writeConsumer(readdirSync(folder)[0]);
  expect(await npm(folder, "ci --prefer-offline --no-audit --no-fund")).toMatchObject(done);
  asInstalled = packageFiles();
  expect(await npm(folder, "exec --no -- apero fork silage-press --crop alfalfa --name Alfalfa")).toMatchObject(done);
  followExample(join(folder, "forks", "alfalfa"));
}, 600_000);

test.each([
  ["calc alfalfa", "own.within-limit"],
  ["calc faba-bean-thresher --strict", "own.large-beans-clear"],
  ["audit silage-press", "main-shaft.diameter-b-first"],
  ["crops", "Quinoa"],
  ["quiz silage-press --count 2 --format moodle", "<quiz>"],
  ["report alfalfa --format md --chapter own", "With margin"],
])("apero %s", async (command, expected) => {
  expect(await apero(...command.split(" "))).toMatchObject({ status: 0, out: expect.stringContaining(expected) });
});

test("report draws its figures for Word", async () => {
  expect(await apero("report", "silage-press", "--chapter", "hopper", "--out", "hopper.docx")).toMatchObject(done);
  expect(readFileSync(join(folder, "hopper.docx"), "latin1")).toMatch(/^PK.*word\/media\/\w+\.png/s);
});

const program = `import { quantity, readDesign, toUnit } from "apero";
import { cropNamed } from "apero/crops";
import { shaftTorque } from "apero/elements/power";
import { resize, withCrop } from "apero/fork";
import press from "apero/machines/silage-press";
import * as review from "apero/review";
const torque = shaftTorque({ P: quantity("10 hp"), omega: quantity("540 rpm") });
const results = press.evaluate(readDesign(press, { "forage.loose-density": "100" }));
const { changes } = resize(press, withCrop(press, cropNamed("maize silage")).design);
console.log(toUnit(torque, "N m").toFixed(1), results.get(press.quantity("hopper.required-volume")), changes.length > 0, Object.keys(review).length > 0);
`;

test("plain Node imports the library", async () => {
  writeFileSync(join(folder, "use.js"), program);
  expect(await node(folder, "use.js")).toEqual({ status: 0, out: "131.9 0.4 true true\n", err: "" });
});

test("its types accept a fork, and catch a wrong dimension", async () => {
  writeFileSync(
    join(folder, "typed.ts"),
    `${program}shaftTorque({ P: quantity("1 m"), omega: quantity("540 rpm") });\n`,
  );
  const tsc = join(projectRoot, "node_modules", "typescript", "bin", "tsc");
  const options = "--noEmit --strict --skipLibCheck --resolveJsonModule --module nodenext --target es2022".split(" ");
  const { out } = await node(folder, tsc, ...options, "typed.ts", "forks/alfalfa/model.ts");
  expect(out.match(/^\S+\(\d+|^error/gm)).toEqual(["typed.ts(11"]);
});

test("build writes the user's fork and the machines, and nothing inside the package", async () => {
  const built = await apero("build", "--only", "alfalfa/index", "--only", "silage-press/hopper", "--out", "public");
  expect(built).toMatchObject({ status: 0, err: expect.stringContaining("2 of 2") });
  expect(readFileSync(join(folder, "public", "alfalfa", "index.html"), "utf8")).toContain('id="own.demand"');
  expect(existsSync(join(folder, "public", "silage-press", "hopper.html"))).toBe(true);
  expect(packageFiles()).toEqual(asInstalled);
}, 300_000);

test("serve shows the site, and follows a change to the library", async () => {
  const address = await serving(folder, bin);
  const textAt = async (path) => {
    const reply = await fetch(new URL(path, address));
    expect([path, reply.status]).toEqual([path, 200]);
    return reply.text();
  };
  const home = await textAt("/");
  for (const [, path] of home.matchAll(/(?:src|"stylesheet" href)="([^"]+)"/g))
    await textAt(path.replaceAll("&amp;", "&"));
  for (const path of ["alfalfa/hopper.html", "maize-silage-press/", "axial-thresher/", "methods/key.html"])
    expect(await textAt(path)).toContain("<figure");
  expect(packageFiles()).toEqual(asInstalled);

  const edition = await textAt("/_apero/edition");
  edit(join(installed, "lib", "machines", "silage-press", "index.ts"), '"Silage press"', '"Bagging press"');
  expect(await textAt("/_apero/edition")).not.toBe(edition);
  expect(await textAt("silage-press/hopper.html")).toContain("Bagging press");
}, 300_000);
