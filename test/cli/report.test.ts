import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { apero } from "./run.js";

const folder = mkdtempSync(join(tmpdir(), "apero-report-"));
afterAll(() => rmSync(folder, { recursive: true }));
const hopper = ["report", "silage-press", "--chapter", "hopper"];

function fileWith(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test.each([
  ["docx", "PK"],
  ["xlsx", "PK"],
  ["tex", "% Run pdflatex"],
  ["md", "# Silage press: Hopper"],
  ["csv", "\ufeffid,chapter"],
])(
  "report writes %s",
  async (format, start) => {
    const out = join(folder, `hopper.${format}`);
    expect((await apero(...hopper, "--format", format, "--out", out)).status).toBe(0);
    expect(readFileSync(out, "utf8").slice(0, start.length)).toBe(start);
  },
  60_000,
);

test("report takes the design, crop, language, units and review", async () => {
  const marks = [{ id: "hopper.volume", state: "checked", comment: "Visto", value: 1 }];
  const review = fileWith(
    "review.json",
    JSON.stringify({ format: "apero-review", version: 1, machine: "silage-press", marks }),
  );
  const options = [
    "--set",
    "hopper.top-side=3 ft",
    "--crop",
    "alfalfa",
    "--lang",
    "es",
    "--units",
    "us",
    "--review",
    review,
  ];
  const { out } = await apero(...hopper, "--format", "md", ...options);
  expect(out).toMatch(/\*\*Cultivo:\*\* Alfalfa/);
  expect(out).toMatch(/\| (3\sft|36\sin) \|/);
  expect(out).toMatch(/Revisor: revisado\. El valor cambió desde la marca; era 35\.31\sft³\.\*\* Visto/);
});

test("a handbook method has a report", async () => {
  expect((await apero("report", "methods/key", "--format", "md")).out).toMatch(/Summary of checks/);
});

test.each([
  [[], "needs --format"],
  [["--format", "odt"], "--format takes docx"],
  [["--out", "a.pdf"], "For a PDF"],
  [["--format", "docx"], "needs --out"],
  [["--format", "md", "--out", "a.docx"], "ends in .docx"],
  [["--format", "md", "--lang", "fr"], "--lang takes es, en"],
  [["--format", "md", "--chapter", "tolva"], 'no chapter "tolva"'],
  [["--format", "md", "--out", folder], "it is a folder"],
  [["--out", join(folder, "none", "a.md")], "its folder does not exist"],
])("report refuses %j", async (args, cause) => {
  expect(await apero(...hopper, ...args)).toMatchObject({ status: 2, err: expect.stringContaining(cause) });
});

test("a bad review file leaves an earlier report as it was", async () => {
  const out = fileWith("earlier.md", "earlier");
  expect((await apero(...hopper, "--out", out, "--review", fileWith("bad.json", "{"))).status).toBe(2);
  expect(readFileSync(out, "utf8")).toBe("earlier");
  expect(readdirSync(folder).filter((name) => name.endsWith(".part"))).toEqual([]);
});
