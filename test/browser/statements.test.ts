import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { cropNamed } from "../../lib/crops/index.js";
import { withCrop } from "../../lib/fork/index.js";
import { readLink } from "../../lib/sheet/index.js";
import { loadSheet } from "../../lib/site/load.js";
import { projectRoot } from "../../lib/site/paths.js";
import { launch } from "./chromium.js";
import { ready } from "./inspect.js";
import { useBrowser } from "./session.js";

// What a page says is true, can be seen, and goes when it stops being true.

const open = useBrowser();
const dist = join(projectRoot, "dist");
const built = (ending) =>
  readdirSync(dist, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => [file, readFileSync(join(dist, file), "utf8")]);
const hopper = "silage-press/hopper.html?lang=en";
const side = '[name="hopper.top-side"]';

async function useTool(page, name) {
  await page.click("#open-tools");
  await page.click(`#tool-menu [data-tool=${name}]`);
  await page.waitForSelector("#panel");
}

test("every built link to a fork gives what the crop selector does", async () => {
  const page = await open("crops/index.html");
  const links = await page.$$eval(".crop-list a", (all) => all.map((link) => [link.closest("tr").id, link.href]));
  expect(links.length).toBeGreaterThan(50);
  for (const [crop, href] of links) {
    const sheet = await loadSheet(href.split("/").at(-2));
    const [linked, chosen] = [readLink(sheet, new URL(href).hash.slice(1)), withCrop(sheet, cropNamed(crop))];
    expect([linked.skipped, linked.design], href).toEqual([[], chosen.design]);
  }
});

describe("a notice", () => {
  test.each([
    ["", 360],
    ["&view=lecture", 1280],
  ])("covers no control%s, and goes with the next change", async (view, width) => {
    const page = await open(`${hopper}${view}#v=1&gone=1`, { viewport: { width, height: 720 } });
    const covered = () =>
      page.$$eval("input, button, select", (controls) => {
        const strip = document.querySelector(".banners");
        const { top, bottom } = strip.getBoundingClientRect();
        const boxes = controls.filter((each) => !strip.contains(each)).map((each) => each.getBoundingClientRect());
        return boxes.filter((box) => box.height > 0 && box.bottom > top && box.top < bottom).length;
      });
    expect([await page.isVisible("#notices"), await covered()]).toEqual([true, 0]);
    await page.locator("[type=range]:visible").first().press("ArrowRight");
    expect(await page.isVisible("#notices")).toBe(false);
  });

  test("does not open an embed, whose snippet has its own part's height at once", async () => {
    const page = await open(hopper);
    await useTool(page, "embed");
    const height = async () => Number(/height="(\d+)"/.exec(await page.inputValue(".snippet"))[1]);
    const first = await height();
    await page.selectOption("#panel select", "hopper.required-volume");
    const atOnce = await height();
    const frame = page.frameLocator('.embed-preview iframe[src*="required-volume"]');
    await frame.locator('#embedded [name="forage.loose-density"]').fill("100");
    expect(await frame.locator(".banners").innerText()).toBe("");
    expect(Math.abs(atOnce - (await height()))).toBeLessThan(Math.min(20, Math.abs(atOnce - first)));
  });

  test("of an interrupted download stays", async () => {
    const page = await open(hopper);
    await page.evaluate(() => {
      const worker = Object.assign(new EventTarget(), { state: "installing" });
      const scope = new URL("../", location.href).href;
      const registration = Object.assign(new EventTarget(), { scope, installing: worker });
      navigator.serviceWorker.register = async () => {
        setTimeout(() => {
          registration.dispatchEvent(new Event("updatefound"));
          [worker.state, registration.installing] = ["redundant", null];
          worker.dispatchEvent(new Event("statechange"));
        });
        return registration;
      };
    });
    await page.click("#offline button");
    await expect.poll(() => page.innerText("#offline")).toContain("did not finish");
  });

  test("explains a site that is opened from a file", async () => {
    const browser = await launch();
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ locale: "en-US" });
    await page.goto(pathToFileURL(join(dist, "silage-press/hopper.html")).href);
    expect(await page.innerText(".banners")).toContain("Opened from a file");
  });
});

test.each(["/silage-press/hopper.html", "silage-press//hopper.html"])(
  "a doubled slash in %s does no harm",
  async (path) => {
    const page = await (await open("index.html")).context().newPage();
    await page.goto(inject("base") + path);
    await page.fill(side, "1");
    await page.waitForURL("**/site/silage-press/hopper.html#*top-side=1*");
  },
);

test("a sweep knows the present design, and a click adopts only what is under it", async () => {
  const page = await open("silage-press/main-shaft.html?lang=en");
  const diameter = () => page.inputValue('[name="main-shaft.diameter-b"]');
  await useTool(page, "what-if");
  await page.selectOption("#panel .target", "main-shaft.factor-b");
  await page.selectOption("#panel .input", "main-shaft.diameter-b");
  expect(await page.locator("#sweep-key .throughout").count()).toBe(0);
  await page.fill("#panel .from input", "49");
  await page.fill("#panel .to input", "50");
  const chart = page.locator(".what-if-sweep > svg");
  const scale = (await chart.boundingBox()).width / 380;
  await chart.click({ position: { x: 200 * scale, y: 258 * scale } });
  expect(await diameter()).toBe("45");
  await chart.click({ position: { x: (58 + 0.7 * 306) * scale, y: 100 * scale } });
  expect(await diameter()).toBe("49.7");
});

test("a fixed conclusion is marked as the original's once the design changes", async () => {
  const page = await open("silage-press/main-shaft.html?lang=en");
  const conclusion = page.locator("main :is(.prose, .erratum)", { hasText: /next standard size/ }).first();
  expect(await conclusion.innerText()).not.toContain("original design");
  await page.fill('[name="main-shaft.diameter-b"]', "60");
  expect(await conclusion.innerText()).toContain("original design");
});

test("a mark of an answer goes when the answer is edited", async () => {
  const page = await open("silage-press/exercises.html?lang=en&seed=42");
  await page.waitForSelector("[data-ready]");
  await page.locator("#lever-force [name=answer]").pressSequentially("2.513\n");
  expect(await page.innerText("#lever-force .mark")).toContain("Right");
  await page.keyboard.type("0 N");
  expect([await page.innerText("#lever-force .mark"), await page.innerText(".score")]).toEqual(["", "0 of 8 solved"]);
});

test("Escape on a diagram's handle leaves the handle, not the lecture", async () => {
  const page = await open(`${hopper}&view=lecture`);
  await page.locator("#lecture .handle").first().press("Escape");
  expect(await page.isVisible("#lecture")).toBe(true);
});

test("search knows regional names", async () => {
  const page = await open("index.html");
  await page.keyboard.press("/");
  const first = () => page.locator("#search a").first().innerText();
  await page.fill("#search input", "cojinete");
  await expect.poll(first).toMatch(/rodamiento/i);
  await page.fill("#search input", "faja");
  await expect.poll(first).toMatch(/correa|banda/i);
});

test("the audit's verdicts, between them, find every erratum", async () => {
  const page = await open("axial-thresher/audit.html");
  await page.waitForSelector("[data-filter=verdict]:enabled");
  const count = async (value) => (
    await page.selectOption("[data-filter=verdict]", value),
    Number(await page.innerText(".shown"))
  );
  let found = 0;
  for (const option of await page.locator('option[value^="verdict="]').all())
    found += await count(await option.getAttribute("value"));
  expect(found).toBe(await count("standing=own"));
});

test("an English browser opens in English, and a field has the whole keyboard", async () => {
  const page = await open("silage-press/hopper.html", { locale: "en-GB" });
  expect([await page.innerText("h1"), await page.getAttribute(side, "inputmode")]).toEqual([
    expect.stringContaining("hopper"),
    null,
  ]);
});

test("the scripts of MathML have the children that they must", async () => {
  const page = await open("silage-press/main-shaft.html");
  for (const path of ["silage-press/main-shaft", "lupin-thresher/drum-sizing"]) {
    await page.goto(`${path}.html`);
    await ready(page);
    expect(await page.locator(":is(msub, msup, mfrac) > :nth-child(3), msubsup > :nth-child(4)").count()).toBe(0);
  }
});

test("nothing that browsers of four years ago cannot read is needed to open a page", () => {
  const [[, style]] = built(".css").filter(([file]) => file.includes("bundle"));
  expect(style).not.toMatch(/light-dark\(|::details-content|\(width\s*[<>]|body:has/);
  // A Word report's library has one, in a function that we do not call.
  const lookingBehind = built(".js").filter(([, code]) => /\(\?<[=!]/.test(code) && !code.includes("wordprocessingml"));
  expect(lookingBehind.map(([file]) => file)).toEqual([]);
});
