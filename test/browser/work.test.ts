import { describe, expect, test } from "vitest";
import { ready } from "./inspect.js";
import { newTab, useBrowser } from "./session.js";

// A reader's work is never lost, and a page never shows other numbers than it seems to.

const open = useBrowser();
const forage = "silage-press/forage.html";
const compression = "silage-press/compression.html?lang=en";
const density = '[name="forage.loose-density"]';
const force = '[name="compression.hand-force"]';

async function retype(page, field, keys) {
  await page.locator(field).selectText();
  await page.keyboard.type(keys);
}

async function follow(page, selector) {
  await Promise.all([page.waitForEvent("load"), page.locator(selector).first().click()]);
  await ready(page);
}

describe("a link is a visit", () => {
  const link = `${forage}?lang=en&units=us#v=1&forage.loose-density=100+kg%2Fm%5E3`;
  async function withOwnDesign() {
    const page = await open(forage);
    await page.click("[data-language=es]");
    await retype(page, density, "150");
    return page;
  }

  test("that leaves the design, language and units as they were, even when it is edited", async () => {
    const page = await withOwnDesign();
    const visit = await newTab(page, link);
    expect(await visit.innerText("#visit")).toContain("comes from a link");
    await retype(visit, density, "7");
    await follow(visit, '#sidebar a[href$="hopper.html"]');
    expect([await visit.inputValue(density), await visit.isVisible("#visit")]).toEqual(["7", true]);
    await visit.close();
    const later = await newTab(page, forage);
    expect([await later.inputValue(density), await later.getAttribute("html", "lang")]).toEqual(["150", "es"]);
    expect([await later.inputValue("#units"), await later.isVisible("#visit")]).toEqual(["thesis", false]);
  });

  test("that can be left, or kept and undone", async () => {
    const page = await withOwnDesign();
    const left = await newTab(page, link);
    await left.click("#leave-visit");
    expect([await left.inputValue(density), await left.getAttribute("html", "lang")]).toEqual(["150", "es"]);
    await left.reload();
    await expect.poll(() => left.inputValue(density)).toBe("150");
    const kept = await newTab(page, link.replace("&units=us", ""));
    await kept.click("#keep-visit");
    expect(await (await newTab(page, forage)).inputValue(density)).toBe("100");
    await kept.click("#undo");
    expect(await kept.inputValue(density)).toBe("150");
  });

  test("that a demonstration opens on its question, and does not carry into the next lesson", async () => {
    const page = await open("teach/index.html?lang=en");
    await follow(page, 'a[href*="flock-size=160"]');
    expect(await page.innerText(".lecture-slide")).toContain("160 sheep");
    await page.goBack();
    await follow(page, 'main a[href$="silage-press/capacity.html"]');
    expect([await page.inputValue('[name="capacity.flock-size"]'), await page.isVisible("#visit")]).toEqual([
      "60",
      false,
    ]);
  });
});

test.each(["100 mm", "5000"])("%s, typed key by key and refused, leaves nothing behind", async (keys) => {
  const page = await open(compression);
  await retype(page, force, keys);
  expect(await page.innerText('[id="compression.force-kgf"] .result')).toContain("401.3");
  expect(await (await newTab(page, compression)).inputValue(force)).toBe("70");
  await page.press(force, "Escape");
  expect([await page.inputValue(force), await page.isDisabled("#undo")]).toEqual(["70", true]);
});

test("a refused entry goes back to the last one that was settled", async () => {
  const page = await open(compression);
  await retype(page, force, "80\n");
  await page.keyboard.type("0");
  await page.keyboard.press("Escape");
  expect(await page.inputValue(force)).toBe("80");
});

test("the address carries the design after a link to a step, on this page or another", async () => {
  const page = await open(compression);
  await retype(page, force, "80");
  for (const words of ["lead angle", "wall slope"]) {
    await page.click("#open-search");
    await page.fill("#search input", words);
    await page.locator('#search a[href*="silage-press"][href*="#"]').first().click();
    await expect.poll(() => page.url()).toMatch(/#v=1&compression.hand-force=80\+kgf&at=/);
  }
});

test("a kept fork is updated, and comes back after it is updated or removed", async () => {
  const page = await open("lupin-thresher/fork.html?lang=en");
  const width = '[name="crop.seed-width"]';
  const kept = () =>
    page.$$eval(".kept li", (items) => items.map(({ dataset }) => /width=(\d+)/.exec(dataset.link)[1]));
  await page.fill("#fork-name", "Mine");
  for (const typed of ["9", "9", "10"]) {
    await retype(page, width, typed);
    await page.click(".keep");
  }
  expect(await kept()).toEqual(["10"]);
  await page.click(".forget");
  expect(await kept()).toEqual([]);
  for (const expected of ["10", "9"]) {
    await page.click(".restore");
    expect(await kept()).toEqual([expected]);
  }
});

describe("a crop's property", () => {
  const field = (property) => `[data-property="${property}"] [type=text]`;

  test("that is typed reaches the design as one from a file does", async () => {
    const page = await open("silage-press/fork.html?lang=en");
    await retype(page, field("compaction-pressure"), "200");
    expect(await page.innerText('[data-part="comparison"]')).toMatch(/15.667.N/);
    expect(await page.evaluate("localStorage['apero:silage-press']")).toContain("tests.least-pressure=200");
  });

  test("is that of the crop in use", async () => {
    const page = await open("axial-thresher/fork.html?lang=en");
    await page.selectOption("[data-crop]", "maize");
    await expect.poll(() => page.getAttribute(field("yield"), "name")).toBe("crop-flow.maize-yield");
    const before = await page.innerText('[data-part="comparison"] table');
    await retype(page, field("yield"), "6000");
    expect(await page.innerText('[data-part="comparison"] table')).not.toBe(before);
  });

  test("keeps its origin in a crop of one's own, and its range cannot be turned round", async () => {
    const page = await open("lupin-thresher/fork.html?lang=en");
    const origins = () => page.locator(".crop-property .origin").allInnerTexts();
    await page.selectOption("[data-crop]", "quinoa");
    await expect.poll(origins).toContain("to measure");
    const before = await origins();
    await page.selectOption("[data-crop]", "*");
    await page.waitForSelector(".own-name");
    expect(await origins()).toEqual(before);
    await retype(page, '[name="drum-sizing.tip-speed-low"]', "35");
    expect(await page.innerText('[data-property="tip-speed"]')).toMatch(/is above .*correct one of the two limits/);
  });
});
