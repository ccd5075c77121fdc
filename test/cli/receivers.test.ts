import { lstatSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { minVersion, satisfies } from "semver";
import { describe, expect, test } from "vitest";
import { explained } from "../../lib/cli/files.js";
import { projectRoot } from "../../lib/site/paths.js";
import { checkoutBin, node, run, useFolder } from "../commands.js";
import { apero } from "./run.js";

const folder = useFolder();
const at = (name) => join(folder, name);
const hopper = ["report", "silage-press", "--chapter", "hopper"];

test("a report never replaces a file that it reads", async () => {
  writeFileSync(at("haba.csv"), "seed-length,20");
  const { status, err } = await apero(
    "report",
    "lupin-thresher",
    "--crop",
    at("haba.csv"),
    "--out",
    `${folder}/./haba.csv`,
  );
  expect([status, err, readFileSync(at("haba.csv"), "utf8")]).toEqual([
    2,
    expect.stringContaining("would destroy"),
    "seed-length,20",
  ]);
});

describe.skipIf(process.platform !== "linux")("in a shell", () => {
  const shell = (line) =>
    run(folder, "sh", ["-c", `apero() { "${process.execPath}" "${checkoutBin}" "$@"; }; ${line}`]);

  test("--out writes through a symbolic link", async () => {
    symlinkSync("real.md", at("link.md"));
    await apero(...hopper, "--out", at("link.md"));
    expect([lstatSync(at("link.md")).isSymbolicLink(), readFileSync(at("real.md"), "utf8")]).toEqual([
      true,
      expect.stringContaining("Hopper"),
    ]);
  });

  test.each([
    ["apero calc axial-thresher --json | head -1", 0, /^$/],
    ["apero crops > /dev/full", 2, /^apero: .* the disk is full.\n$/],
    [
      "ulimit -f 8; trap '' XFSZ; TSX_DISABLE_CACHE=1 apero crops --json > cut.json",
      2,
      /^apero: .* over the size allowed for a file.\n$/,
    ],
  ])("%s", async (line, status, said) => {
    expect(await shell(line)).toMatchObject({ status, err: expect.stringMatching(said) });
  });
});

test("a folder that may not be written is explained", () => {
  const error = Object.assign(new Error(), { code: "EACCES", syscall: "mkdir", path: "forks" });
  expect(explained(error, "write").message).toMatch(/^forks cannot be written: there is no permission/);
});

test.each([
  ["calc segadora", 0, /^Mower-conditioner/],
  ["calc trilladora", 2, /axial-thresher.*lupin-thresher/],
  ["calc tractor", 2, /The machines are/],
  ["calc silage-press --lang es", 0, /Se cumplen \d+ de \d+ comprobaciones/],
  ["audit silage-press --lang es", 0, /impreso +repetido/],
  ["crops --lang es", 0, /Legumbres/],
  ["fork silage-press --lang es", 2, /necesita un nombre/],
  ["build --help --lang es", 0, /Escribe el sitio/],
  ["serve --port x --lang es", 2, /admite un número/],
  ["calc silage-press --set hopper.top-side=9 --lang es", 2, /fuera de rango/],
  ["calc silage-press --lang fr", 2, /--lang takes es, en/],
  ["calc lupin-thresher --crop haba --crop quinua", 0, /--crop: it was given more than once/],
  ["calc lupin-thresher --set drum-sizing.tip-speed-low=30", 2, /is above/],
  ["calc silage-press --set compression.crop-pressure=200", 0, /compression.force +15.667/],
  [
    "calc silage-press --set main-shaft.tensile-strength=160,000psi",
    2,
    /out of range.*for 160000, leave out the separator/,
  ],
  ["report silage-press --format csv --out x.pdf", 2, /ends in .pdf/],
  ["quiz silage-press --format html --out q.xml", 2, /ends in .xml/],
])("%s", async (line, status, said) => {
  const { out, err, ...rest } = await apero(...line.split(" "));
  expect([rest.status, err + out]).toEqual([status, expect.stringMatching(said)]);
});

test("JSON is the same in either language", async () => {
  const calc = (...more) => apero("calc", "lupin-thresher", "--crop", "haba", "--resize", "--json", ...more);
  expect(await calc("--lang", "es")).toEqual(await calc());
});

test("a quiz takes its format from its file", async () => {
  await apero("quiz", "silage-press", "--out", at("q.xml"));
  expect(readFileSync(at("q.xml"), "utf8")).toContain("<quiz>");
});

test("the manual's commands need no -- that a shell may swallow", async () => {
  const read = (file) => readFileSync(join(projectRoot, file), "utf8");
  expect(["README.md", "README.es.md", "docs/use.md"].map(read).join()).not.toMatch(/npm [^\n`]* -- /);
  expect((await node(projectRoot, "apero.js", "crops", "--json")).out).toContain('"quinoa"');
  expect(read(".gitattributes")).toContain("* text=auto eol=lf");
});

test("the package pins Framework, and asks for no newer Node than it names", () => {
  const { packages } = JSON.parse(readFileSync(join(projectRoot, "package-lock.json"), "utf8"));
  const least = minVersion(packages[""].engines.node);
  expect(packages[""].dependencies["@observablehq/framework"]).toMatch(/^\d/);
  expect(Object.keys(packages).filter((name) => !satisfies(least, packages[name].engines?.node ?? "*"))).toEqual([]);
});
