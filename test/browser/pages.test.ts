import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { forkIds, pagePaths, projectRoot } from "../../lib/site/paths.js";
import { pageOf } from "../../lib/document/html/markup.js";
import { sheets } from "../sheets/all.js";
import { layoutFaults } from "./inspect.js";
import { useBrowser } from "./session.js";

const open = useBrowser();
const dist = join(projectRoot, "dist");
const chapterPages = sheets.flatMap((sheet) => sheet.chapters.map((chapter) => pageOf(sheet, chapter)));

test("every machine has its overview, and every chapter and method its page", () => {
  expect(pagePaths()).toEqual(expect.arrayContaining([...sheets.map((sheet) => pageOf(sheet)), ...chapterPages]));
});

/** What the page has fetched, with text compressed as a server would send it. */
async function firstLoad(page) {
  const addresses = await page.evaluate(
    "[location.href, ...performance.getEntriesByType('resource').map(({ name }) => name)]",
  );
  const files = new Set(addresses.map((address) => join(dist, new URL(address).pathname.replace("/site", ""))));
  return [...files].reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
}

describe.each(pagePaths())("%s", (path) => {
  test("opens in both languages at 360 px with no error, outside request or overflow", async () => {
    const page = await open(`${path}.html?lang=en`, { viewport: { width: 360, height: 740 } });
    const titles = [];
    for (const language of ["en", "es"]) {
      if (language === "es") await page.click("[data-language=es]");
      expect(await page.getAttribute("html", "lang")).toBe(language);
      expect(await layoutFaults(page)).toEqual([]);
      titles.push(await page.innerText("h1"));
    }
    // A new fork has one name for both languages.
    if (!forkIds().includes(path.replace("/index", ""))) expect(titles[0]).not.toBe(titles[1]);
    if (chapterPages.includes(path)) expect(await page.locator("figure > svg").count()).toBeGreaterThan(0);
    expect(await firstLoad(page)).toBeLessThanOrEqual(400_000);
  });
});
