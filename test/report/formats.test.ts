import { csvParse } from "d3";
import { strFromU8, unzipSync } from "fflate";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { rasterise } from "../../lib/cli/report.js";
import { htmlOf } from "../../lib/report/formats/html.js";
import { latexText } from "../../lib/report/formats/latex-text.js";
import { stepLatex } from "../../lib/report/formats/latex.js";
import { svgOf } from "../../lib/report/formats/svg.js";
import { drawingOf, formats } from "../../lib/report/index.js";
import { circle, clipped, label } from "../../lib/diagrams/kit/index.js";
import { openBook, rowsOf } from "./spreadsheet.js";
import { blocksIn, press, reportFor, texIn, write } from "./subjects.js";

const comment = '=1+1;@SUM(A1) <img src=x onerror=y> \\input{a} 5% $x$ & #1 *b* [c](d) | "q"\u0000\u001b\ud800\n# two';
const kept = comment.replace(/(?<="q").{3}/, "");
const report = await reportFor(press, {
  chapter: "hopper",
  labels: { name: "=2+2 </w:t>}", ownCrop: "+cmd|_x0041_" },
  marks: [{ id: "hopper.volume", state: "queried", comment, value: 1 }],
});
const count = (text, pattern) => text.match(pattern)?.length ?? 0;

test("Word has native equations, pictures, page numbers, and a reader's words as text", async () => {
  const files = unzipSync(await formats.docx.write(report, rasterise));
  const xml = strFromU8(files["word/document.xml"]);
  expect(count(xml, /<m:oMath>/g)).toBe(texIn(report).length);
  expect(xml).toMatch(/<m:f>.*<m:num>.*<m:rad>/);
  expect(xml).not.toContain("\\dfrac");
  const pictures = Object.entries(files).filter(([name]) => name.endsWith(".png"));
  expect(pictures.map(([, png]) => [Buffer.from(png).readUInt32BE(16), png.length > 10_000])).toEqual([
    [880, true],
    [880, true],
  ]);
  expect(strFromU8(files["word/footer1.xml"])).toContain("NUMPAGES");
  expect(count(xml, /PAGEREF/g)).toBe(report.sections.length);
  expect(xml).toContain("=2+2 &lt;/w:t&gt;}");
  expect(xml).toContain("&lt;img src=x onerror=y&gt; \\input{a}");
  expect(xml).not.toMatch(/[^\P{Cc}\n\t]|\ufffd/u);
}, 60_000);

test("Word and LaTeX take the paper's size", async () => {
  const letter = { ...report, paper: "letter" };
  expect(strFromU8(unzipSync(await write("docx", letter))["word/document.xml"])).toContain('w:w="12240" w:h="15840"');
  expect(await write("tex", letter)).toContain("letterpaper");
});

test("Excel keeps a reader's words as text", async () => {
  const book = await openBook(await write("xlsx", report));
  const facts = book.worksheets[0].getColumn("B").values;
  expect(facts).toEqual(expect.arrayContaining(["=2+2 </w:t>}", "+cmd|_x0041_"]));
  expect(book.getWorksheet("Marks").getCell("D2").value).toBe(kept);
  expect(rowsOf(book).get("hopper.volume").getCell("J").value).toMatch(/^Queried\. The value has changed/);
});

test("LaTeX is balanced, draws its figures, and obeys none of a reader's words", async () => {
  const tex = await write("tex", report);
  const bare = tex.replace(/\\[\\{}%$]/g, "").replace(/%.*/g, "");
  expect(count(bare, /\{/g)).toBe(count(bare, /\}/g));
  expect(count(bare, /\$/g) % 2).toBe(0);
  expect(bare.match(/(?<=\\begin\{)\w+/g).sort()).toEqual(bare.match(/(?<=\\end\{)\w+/g).sort());
  expect(count(tex, /\\begin\{tikzpicture\}/g)).toBe(2);
  for (const [colour] of tex.matchAll(/ink[\da-f]{6}/g)) expect(tex).toContain(`\\definecolor{${colour}}`);
  expect(tex).toContain(String.raw`\textbackslash{}input\{a\} 5\% \$x\$ \& \#1`);
  expect(tex).not.toContain("\\input");
});

test.each([
  ["^^5c~", String.raw`\textasciicircum{}\textasciicircum{}5c\textasciitilde{}`],
  ["ñandú σ ≤ m³", String.raw`ñandú \ensuremath{\sigma} \ensuremath{\le} m\textsuperscript{3}`],
  ["米", String.raw`{[}U+7C73{]}\allowbreak{}`],
  ["a--b", "a-{}-b"],
])("%s is safe for pdfLaTeX", (text, tex) => expect(latexText(text)).toBe(tex));

test("a step alone is a displayed equation under its name", () => {
  const step = blocksIn(report, "worked").find(({ id }) => id === "hopper.required-volume");
  expect(stepLatex(step)).toBe(`% ${step.name}\n\\[\n${step.equations[0][0]}\n\\]`);
});

test("Markdown renders with its tables and figures, and a reader's words as text", async () => {
  const markdown = Object.assign(new MarkdownIt({ html: true }), { validateLink: () => true });
  const html = markdown.render(await write("md", report));
  expect(count(html, /<table>/g)).toBe(blocksIn(report, "table").length);
  expect(count(html, /<img /g)).toBe(2);
  expect(Buffer.from(/base64,([^"]+)/.exec(html)[1], "base64").toString()).toBe(
    svgOf(blocksIn(report, "figure")[0].drawing),
  );
  expect(html).toContain(markdown.utils.escapeHtml(kept.replace("\n", " ")));
});

test("CSV has a row for each value and check, and no cell that a spreadsheet would run", async () => {
  const rows = csvParse((await write("csv", report)).slice(1));
  const row = (id) => rows.find((each) => each.id === id);
  expect(Number(row("hopper.volume").value)).toBeCloseTo(press.defaults.get(press.node("hopper.volume")), 12);
  expect(row("hopper.volume")).toMatchObject({
    unit: "m^3",
    role: "formula",
    comment: `'${kept.replace(";@", ";'@")}`,
  });
  expect(row("hopper.holds-one-bag")).toMatchObject({ role: "check", check: "pass" });
  expect(rows.filter(({ role }) => role === "about").map(({ value }) => value)).toContain("'+cmd|_x0041_");
  expect(rows.flatMap(Object.values).filter((cell) => /^[=+@-]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
});

test("the page to print keeps a reader's words as text", () => {
  expect(htmlOf(report)).toContain("&#60;img src=x onerror=y&#62;");
  expect(htmlOf(report)).not.toContain("<img");
});

test("an SVG carries its own colours, clipping and subscripts", () => {
  const shapes = [
    clipped({ left: 0, top: 0, right: 9, bottom: 9 }, circle([5, 5], 2, "fill blue")),
    label([1, 1], "$F_r$ < 3"),
  ];
  const svg = svgOf(drawingOf(shapes, 440, 100));
  expect(svg).toMatch(/<g clip-path="url\(#clip1\)"><path d="M3 5A2 2 [^"]*" fill="#1f5ba8"\/><\/g>/);
  expect(svg).toMatch(/dy="3.5">r<\/tspan><tspan dy="-3.5"> &#60; 3/);
});
