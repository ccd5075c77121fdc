import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";
import { launch } from "./chromium.js";
import { ready, watchFaults } from "./inspect.js";

/** Gives a test file its browser, and a function that opens a page as a new reader. Any page error fails the test. */
export function useBrowser() {
  let browser;
  beforeAll(async () => void (browser = await launch()));
  afterAll(() => browser?.close());

  return async function open(address, options = {}) {
    const base = options.baseURL ?? inject("base");
    const context = await browser.newContext({
      baseURL: base,
      viewport: { width: 1360, height: 900 },
      locale: "es",
      reducedMotion: "reduce",
      ...options,
    });
    context.setDefaultTimeout(60_000);
    const page = await context.newPage();
    const faults = watchFaults(page, base);
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(address);
    if (options.javaScriptEnabled !== false) await ready(page);
    return page;
  };
}

/** Another tab of the same reader. */
export async function newTab(page, address) {
  const tab = await page.context().newPage();
  await tab.goto(address);
  await ready(tab);
  return tab;
}
