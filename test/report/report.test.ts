import { readFileSync } from "node:fs";
import katex from "katex";
import { expect, test } from "vitest";
import { amountTex } from "../../lib/language/symbols.js";
import { looks, palette } from "../../lib/report/drawing.js";
import { phraseText } from "../../lib/report/entries.js";
import { converted, pairBrackets, wordsAsText } from "../../lib/report/formats/docx-maths.js";
import { inLines, widthOf } from "../../lib/report/lines.js";
import { withoutGestures } from "../../lib/document/gestures.js";
import { sheets } from "../sheets/all.js";
import { blocksIn, press, reportFor, texIn, write } from "./subjects.js";

const stepOf = (report, id) => blocksIn(report, "worked").find((block) => block.id === id);
const notesOf = (report, id) =>
  stepOf(report, id)
    .notes.map(({ words }) => phraseText(words))
    .join(" ");
const squeezed = (tex) => tex.replace(/\s/g, "");

test.each(sheets)(
  "the report of $id has every step, check and erratum, in TeX that KaTeX and Word take",
  async (sheet) => {
    const report = await reportFor(sheet, { language: "es", units: "us" });
    const shown = new Set(blocksIn(report, "worked").map(({ id }) => id));
    const overridable = (node) => node.range !== undefined;
    const wanted = sheet.nodes.filter(
      (node) => node.kind === "check" || (node.nature === "derived" && node.working.formula && !overridable(node)),
    );
    const cells = new Set(
      blocksIn(report, "table").flatMap(({ rows }) => rows.map(({ cells }) => phraseText(cells[0]).split(" [")[0])),
    );
    expect(wanted.filter(({ id, label }) => !shown.has(id) && !cells.has(label.es.split(" [")[0]))).toEqual([]);
    const whole = JSON.stringify(report.sections);
    for (const [{ id }, { note }] of sheet.printed)
      if (note) expect(whole.includes(JSON.stringify(note.es).slice(1, -1)), id).toBe(true);
    for (const tex of new Set(texIn(report))) {
      katex.renderToString(tex, { strict: false, output: "mathml" });
      converted(tex);
    }
    // Stock pdfLaTeX can print every character of the project's own.
    expect((await write("tex", report)).match(/U\+[\dA-F]{4}/g)).toBeNull();
  },
  120_000,
);

test("a step follows the reader's inputs, units and language", async () => {
  const set = { "forage.loose-density": "100 kg/m^3", "capacity.bag-mass": "50 kg" };
  const report = await reportFor(press, { chapter: "hopper", set, language: "es" });
  const [[line]] = stepOf(report, "hopper.required-volume").equations;
  expect(line.replace(/[{} ]/g, "")).toContain(String.raw`\dfrac50\,\mathrmkg100\,\mathrmkg/m^3=0.5\,\mathrmm^3`);
  expect(stepOf(report, "hopper.required-volume").aside).toMatch(/^impreso .*datos originales$/);
  expect(report.sections.map(({ title }) => title)).toEqual([
    "1. Datos",
    "2. Tolva",
    "3. Resumen de comprobaciones",
    "4. Fuentes",
  ]);
  const inUs = await reportFor(press, { chapter: "hopper", set, units: "us" });
  expect(stepOf(inUs, "hopper.required-volume").equations[0].at(-1)).toMatch(/17\.66\\,\\mathrm\{ft\^\{3\}\}$/);
});

test("an erratum gives the printed value and what its operands give, and a failing check says so", async () => {
  const report = await reportFor(press, { chapter: "main-shaft" });
  expect(notesOf(report, "main-shaft.diameter-b-first")).toMatch(
    /Erratum: a slip\. Printed: 43\.35.mm; its operands give 48\.53.mm/,
  );
  expect(stepOf(report, "main-shaft.fatigue-at-b")).toMatchObject({
    verdict: "fail",
    aside: expect.stringMatching(/^Not met, utilisation 1\.3/),
  });
});

test("a mark is flagged once its value has changed, and one on a step that is gone is kept", async () => {
  const mark = (id, value) => ({ id, value, state: "queried", comment: "Why?" });
  const now = press.defaults.get(press.node("hopper.height"));
  const marks = [
    mark("hopper.volume", 0.5),
    mark("hopper.height", now),
    mark("hopper.gone", 1),
    mark("screw.output", 1),
  ];
  const report = await reportFor(press, { chapter: "hopper", marks });
  expect(notesOf(report, "hopper.volume")).toMatch(
    /Reviewer: queried\. The value has changed .* it was 0\.5.m³\. Why\?/,
  );
  expect(notesOf(report, "hopper.height")).toContain("Reviewer: queried. Why?");
  const { blocks } = report.sections.find(({ title }) => title.endsWith("Reviewer's marks"));
  expect(blocks).toHaveLength(3);
  expect(blocks[2]).toMatchObject({ name: "hopper.gone", aside: "Queried" });
  expect(blocks[2].notes.map(({ words }) => phraseText(words))).toEqual(["This step no longer exists.", "Why?"]);
});

test("a design that a step refuses is still reported, with the cause, in every format", async () => {
  const { range } = press.node("hopper.top-side");
  const set = {
    "hopper.top-side": `${range.min} m`,
    "hopper.outlet-side": `${press.node("hopper.outlet-side").range.max} m`,
  };
  const report = await reportFor(press, { chapter: "hopper", set });
  expect(notesOf(report, "hopper.volume")).toContain("Waits for");
  expect(
    blocksIn(report, "paragraph")
      .map(({ words }) => phraseText(words))
      .join(),
  ).toContain("It cannot be shown");
  for (const format of ["docx", "xlsx", "tex", "md", "csv"])
    expect(String(await write(format, report))).not.toMatch(/NaN|undefined/);
});

test("a brief report keeps the steps and figures, and drops the prose", async () => {
  const [full, brief] = await Promise.all([false, true].map((brief) => reportFor(press, { chapter: "hopper", brief })));
  for (const kind of ["worked", "figure"]) expect(blocksIn(brief, kind)).toEqual(blocksIn(full, kind));
  expect([full, brief].map((each) => JSON.stringify(each.sections).includes("mostly air"))).toEqual([true, false]);
});

test("a long equation breaks before its signs, outside fractions, and loses nothing", () => {
  const tex = `x = ${Array(12)
    .fill(String.raw`\dfrac{a + 12345}{b} \cdot 100`)
    .join(" + ")} = 7`;
  const lines = inLines(tex);
  expect(lines.length).toBeGreaterThan(2);
  expect(Math.max(...lines.map(widthOf))).toBeLessThan(39);
  expect(lines.slice(1).every((line) => /^[+=]/.test(line))).toBe(true);
  expect(squeezed(lines.join(""))).toBe(squeezed(tex));
});

test("an inch is a word for Word, and no sign", () => {
  expect(wordsAsText(String.raw`T_{in} = 2\,\mathrm{in^{3}}`)).toBe(
    String.raw`T_{{\text{in}}} = 2\,\mathrm{{\text{in}}^{3}}`,
  );
});

test("brackets are paired for Word, and one that is left alone becomes text", () => {
  expect(squeezed(pairBrackets(String.raw`\biggl(a + (b)^2 + \sqrt[3]{|c|}`))).toBe(
    String.raw`\text{(}a+\left(b\right)^2+\sqrt[3]{\left|c\right|}`,
  );
});

test.each([
  ["−1.2×10⁻⁴\u00a0kg/m³", String.raw`-1.2{\times}10^{-4}\,\mathrm{kg/m^{3}}`],
  ["12\u202f500\u00a0N·m", String.raw`12\,500\,\mathrm{N{\cdot}m}`],
  ["35°", String.raw`35^{\circ}`],
  ["9\u00a0%", String.raw`9\,\mathrm{\%}`],
])("%s is written in TeX", (amount, tex) => expect(amountTex(amount)).toBe(tex));

test.each([
  ["The hopper, to scale. Drag the corner to 0.5 m.", "The hopper, to scale."],
  ["La línea es el valor; arrástrela para probar.", "La línea es el valor."],
  ["The rotor, with the drag on each tine.", "The rotor, with the drag on each tine."],
  ["The belt. Pull on each side.", "The belt. Pull on each side."],
])("on paper, the caption %s asks for no gesture", (caption, printed) =>
  expect(withoutGestures(caption)).toBe(printed),
);

test("drawings use the site's colours, and know each of its looks", () => {
  const css = (name) => readFileSync(new URL(`../../src/components/styles/${name}.css`, import.meta.url), "utf8");
  for (const [name, colour] of Object.entries(palette))
    expect(css("theme")).toContain(`--${name}: var(--light, #${colour})`);
  const classes = [...css("diagrams").matchAll(/^svg\.diagram \.(\w+) \{/gm)].map(([, name]) => name);
  expect([...Object.keys(looks), "reach"]).toEqual(classes);
});
