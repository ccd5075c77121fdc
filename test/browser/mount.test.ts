import { build } from "esbuild";
import { expect, test } from "vitest";
import { projectRoot } from "../../lib/site/paths.js";
import { useBrowser } from "./session.js";

const open = useBrowser();
const { outputFiles } = await build({
  stdin: {
    resolveDir: projectRoot,
    contents: `
      import { showDocument } from "./src/components/client/show-document.ts";
      import sheet from "./lib/methods/slider-crank.ts";
      import * as exhibits from "./lib/diagrams/methods/slider-crank.ts";
      const element = document.querySelector("main");
      window.moving = Object.keys(exhibits).find((name) => exhibits[name].period);
      window.show = (source) => {
        const next = showDocument(element, source, { sheet, exhibits, design: window.page?.view.results.design });
        window.page?.unmount();
        window.page = next;
      };`,
  },
  bundle: true,
  write: false,
});

const source = (words, figure) =>
  `# Biela // Rod\n::figure ${figure} a // b\n::inputs slider-crank.radius\n::es\n${words}\n::en\n${words}\n`;

test("a page is typeset in the browser, follows its fields, is changed with its design kept, and is unmounted", async () => {
  const page = await open("review/index.html?lang=en");
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.addScriptTag({ content: outputFiles[0].text });
  const figure = await page.evaluate(() => window.moving);
  const show = (words) => page.evaluate((text) => window.show(text), source(words, figure));
  await show("It is {{slider-crank.radius}}.");
  await page.locator('[name="slider-crank.radius"]').selectText();
  await page.keyboard.type("40 mm");
  const shown = await page.innerText(".prose .quoted >> visible=true");
  expect(shown).toMatch(/^(40.mm|1\.575.in)/);

  await show(
    'Now $r$ is {{slider-crank.radius}}. <img src="x" onerror="window.ran=1"> ![a](http://example.invalid/a.png)',
  );
  expect(await page.innerText(".prose")).toContain(`is ${shown}. <img src="x"`);
  expect([await page.locator("main img").count(), await page.locator(".tooltip").count()]).toEqual([0, 1]);

  await expect(show("{{slider-crank.radios}}")).rejects.toThrow(/Did you mean/);
  expect(await page.innerText(".prose")).toContain(shown);

  const phase = () => page.inputValue(".scrubber");
  await expect.poll(phase).not.toBe("0");
  await page.evaluate(() => window.page.unmount());
  const stopped = await phase();
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(done)))),
  );
  expect([await phase(), await page.locator(".tooltip").count()]).toEqual([stopped, 0]);
});
