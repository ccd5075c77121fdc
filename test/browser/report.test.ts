import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import press from "../../lib/machines/silage-press/index.js";
import { useBrowser } from "./session.js";

const open = useBrowser();
const hopper = "silage-press/hopper.html?lang=en#v=1&name=%3Cb%3EMine&hopper.top-side=0.9+m";

async function openReports(page) {
  await page.click("#open-tools");
  await page.click("#tool-menu [data-tool=report]");
  await page.waitForSelector("#panel [data-output]");
}

async function download(page, selector) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

test("a chapter is saved in every format, with the reader's inputs", async () => {
  const page = await open(hopper);
  await openReports(page);
  const saved = {};
  for (const format of ["docx", "xlsx", "tex", "md", "csv"]) {
    const { name, bytes } = await download(page, `[data-output=${format}]`);
    expect(name).toBe(`silage-press-hopper.${format}`);
    saved[format] = bytes;
  }
  const word = unzipSync(saved.docx);
  expect(strFromU8(word["word/document.xml"])).toContain("&lt;b&gt;Mine");
  expect(Object.keys(word).filter((name) => name.endsWith(".png"))).toHaveLength(2);
  expect(strFromU8(unzipSync(saved.xlsx)["xl/workbook.xml"])).toContain("hopper__volume");
  expect(String(saved.tex)).toContain("Chopped grass is mostly air");
  expect(String(saved.md)).toContain("| 0.9\u00a0m |");
  expect(String(saved.csv)).toMatch(/^hopper\.top-side,.*,input,0\.9,m,/m);
});

test("a report has the errata's wording, which the page's script leaves out", async () => {
  const page = await open("silage-press/spring.html?lang=en");
  await openReports(page);
  const markdown = String((await download(page, "[data-output=md]")).bytes);
  const [, { note }] = [...press.printed].find(([{ chapter }, each]) => chapter.id === "spring" && each.note);
  const [longestPhrase] = note.en.split(/[^a-z ]/i).toSorted((a, b) => b.length - a.length);
  expect(markdown).toContain(longestPhrase);
});

test.each(["a4", "letter"])("a machine prints on %s, on the pages that its contents give", async (paper) => {
  const page = await open("silage-press/index.html?lang=es");
  await page.evaluate(() => void (window.print = () => (document.body.dataset.printed = "yes")));
  await openReports(page);
  await page.selectOption("#panel [data-paper]", paper);
  await page.click("[data-output=print]");
  await page.waitForSelector("body[data-printed]");
  const { pages, contents, cropped } = await page.locator("#report").evaluate((report) => ({
    pages: Number(report.dataset.pages),
    contents: [...report.querySelectorAll("output")].map((output) => Number(output.textContent)),
    cropped: [...report.querySelectorAll(".report-equation > div, figure")]
      .filter((each) => each.scrollWidth > each.clientWidth + 1 || each.getClientRects().length > 1)
      .map((each) => each.textContent),
  }));
  expect(cropped).toEqual([]);
  expect(contents[0]).toBe(2);
  expect(contents).toEqual(contents.toSorted((a, b) => a - b));
  expect(contents.at(-1)).toBeGreaterThanOrEqual(pages - 1);
  const pdf = await page.pdf({ preferCSSPageSize: true, path: process.env.PDF && `${process.env.PDF}-${paper}.pdf` });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(pages);
  await expect.poll(() => page.locator("#report").count()).toBe(0);
});

test("a step is copied as LaTeX, and a figure is saved as an SVG that stands alone", async () => {
  const page = await open(hopper, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.click('[id="hopper.volume"] .behind summary');
  await page.click('[id="hopper.volume"] [data-action=latex]');
  await page.waitForSelector("#notices li");
  const shown = await page.innerText('[id="hopper.volume"] .result [data-live]');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    `= ${parseFloat(shown)}\\,\\mathrm{m^{3}}\n\\]`,
  );

  await page.click("[data-exhibit=hopperSection] .figure-menu summary");
  const { name, bytes } = await download(page, "[data-exhibit=hopperSection] [data-action=svg]");
  expect(name).toBe("silage-press-hopperSection.svg");
  const root = await page.evaluate(
    (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror, svg > title").tagName,
    String(bytes),
  );
  expect(root).toBe("title");
  expect(String(bytes)).toContain("0.9\u00a0m");
  expect(String(bytes)).not.toMatch(/class=|var\(/);
});
