import { expect, test } from "vitest";
import { pageHtml } from "../../lib/site/render/page.js";
import { example } from "../sheet/example.js";
import { readPage } from "../../lib/site/render/source-page.js";
import axial from "../../lib/machines/axial-thresher/index.js";
import { sourceOf } from "../../lib/site/render/source.js";

const markdown = { block: (source) => source, inline: (source) => source };
const library = [{ sheet: example, exhibits: {} }];
const cell = '```js\nimport { sheet } from "../bundle/example.js";\n```';
const render = (body, path = "example/other") =>
  pageHtml({ library, cases: [] }, readPage(library, path, `# Título // Title\n${cell}\n${body}`), markdown);

test("a step is typeset with its id, its numbers and its erratum", () => {
  const html = render("::steps drive.large");
  expect(html).toContain('id="drive.large"');
  expect(html).toMatch(/data-live="operand:drive.small:signed">100.mm</);
  expect(html).toMatch(/data-live="value:drive.large">300.mm</);
});

test("prose holds both languages, maths and live values", () => {
  const html = render("::es\nMide {{drive.belt}} y $x_1$.\n::en\nIt is {{drive.belt}} and $x_1$.");
  expect(html).toMatch(/<div lang="es"><p>Mide <span[^>]*>1500.mm<.*katex.*<div lang="en"><p>It is/s);
});

test.each([
  ["::es\nSolo español.\n::steps drive.large", /needs its ::en/],
  ["## Solo español", /español \/\/ English/],
  ["Loose words.", /neither language/],
  ["::steps drive.larg", /Did you mean drive.large/],
  ["::inputs drive.wrap", /is a result/],
  ["::stepz drive.large", /no directive/],
  ["::figure nothing a // b", /No diagram "nothing"/],
  ["::try drive.small=1 | a // b", /out of range/],
  ["::fold a // b", /needs its ::end/],
  ["::end", /needs its ::end/],
  ["::constructor", /no directive/],
  ["$$\\frac{1}$$", /KaTeX/],
])("the build refuses %j", (body, message) => expect(() => render(body)).toThrow(message));

test("the build refuses a chapter that leaves out one of its steps", () => {
  expect(() => render("::steps drive.large", "example/drive")).toThrow(/does not show drive.small, .*drive.wrap/);
});

const prose = (words) => /<div lang="en">(.*?)<\/div><\/div>/s.exec(render(`::es\nx\n::en\n${words}`))[1];

test.each([
  ["[a](./belt)", 'href="./belt.html"'],
  ["[a](./belt#belt.speed)", 'href="./belt.html#belt.speed"'],
  ["[a](/methods/)", 'href="../methods/index.html"'],
  ["[a](..)", 'href="../index.html"'],
  ["[a](#v=1&x=1%2F2)", 'href="#v=1&amp;x=1%2F2"'],
  ["[a](https://example.org/a)", 'href="https://example.org/a" target="_blank"'],
  ["[*the* belt](part:blue)", 'data-tone="blue"><em>the</em> belt'],
  ["`$x$ {{drive.belt}}`", "<code>$x$ {{drive.belt}}</code>"],
  ["| a |\n|---|\n| $|x|$ |", '<div class="rows" tabindex="0"><table>'],
  ["<div>{{drive.belt}}</div>", '<div><span class="quoted"'],
])("%j is written as %s", (words, html) => expect(prose(words)).toContain(html));

test.each([
  ["cylinder-chain.links", 'as: "links"'],
  ["cylinder-chain.length", "chainLength"],
  ["cylinder-chain.strand-factor", 'drive.step("strand-factor"'],
])("the code behind %s is its own", (id, code) => expect(sourceOf(axial, axial.node(id)).code).toContain(code));
