import jsQR from "jsqr";
import { expect, test } from "vitest";
import { ready } from "./inspect.js";
import { useBrowser } from "./session.js";

const open = useBrowser();
const hopper = "silage-press/hopper.html?lang=en";

async function useTool(page, name) {
  await page.click("#open-tools");
  await page.click(`#tool-menu [data-tool=${name}]`);
  await page.waitForSelector("#panel");
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function scanCode(page) {
  await page.waitForSelector("#qr svg");
  const pixels = await page.evaluate(`(() => {
    const svg = document.querySelector("#qr svg"), scale = 300 / svg.viewBox.baseVal.width;
    const pen = new OffscreenCanvas(300, 300).getContext("2d");
    pen.fillStyle = "#fff", pen.fillRect(0, 0, 300, 300);
    pen.fillStyle = "#000", pen.scale(scale, scale), pen.fill(new Path2D(svg.querySelector("path").getAttribute("d")));
    return pen.getImageData(0, 0, 300, 300).data.join();
  })()`);
  return jsQR(Uint8ClampedArray.from(pixels.split(",")), 300, 300).data;
}

test("a lecture runs by keyboard alone, and its QR code opens the present design", async () => {
  const page = await open(`${hopper}&view=lecture`, { viewport: { width: 1280, height: 720 } });
  await page.waitForSelector("#lecture");
  const shown = () =>
    Promise.all(
      [".left", ".slot", ".result [data-live]"].map((part) =>
        page.locator(`.lecture-slide ${part}`).first().isVisible(),
      ),
    );
  await press(page, "ArrowRight");
  expect(await shown()).toEqual([true, false, false]);
  await press(page, "ArrowRight");
  expect(await shown()).toEqual([true, true, false]);
  await press(page, "PageDown");
  expect(await shown()).toEqual([true, true, true]);

  await press(page, "Tab");
  for (let count = 0; count < 20 && !(await page.locator('[name="forage.loose-density"]:focus').count()); count++)
    await press(page, "Tab");
  await page.keyboard.type("100");
  expect(await page.innerText(".lecture-slide .result")).toContain("0.4");
  await press(page, "Escape", "ArrowLeft");
  expect(await shown()).toEqual([true, true, false]);

  await press(page, "q");
  const student = await open(await scanCode(page));
  expect(await student.inputValue('[name="forage.loose-density"]')).toBe("100");
  await press(page, "Escape", "ArrowDown");
  await page.waitForURL(/slide=3/);
  await page.reload();
  await page.waitForSelector('.lecture-slide [id="hopper.taper-height"]');
  await press(page, "Escape");
  expect(await page.locator('main [id="hopper.taper-height"]').isVisible()).toBe(true);
  expect(page.url()).not.toContain("view=");
});

test.each(["silage-press/main-shaft", "methods/beam"])(
  "the lecture of %s shows every step, and puts the page back",
  async (path) => {
    const page = await open(`${path}.html`, { viewport: { width: 1280, height: 720 } });
    const order = () =>
      page.$$eval("main [data-follows], main figure", (all) =>
        all.map(({ dataset }) => dataset.follows ?? dataset.exhibit),
      );
    const before = await order();
    const unseen = new Set(
      await page.$$eval("main :is(.step, .check)", (all) => all.map(({ dataset }) => dataset.follows)),
    );
    await page.click("#open-tools");
    await page.click("[data-tool=lecture]");
    await page.waitForSelector("#lecture");
    const slides = await page.evaluate(`[...document.querySelector(".lecture-bar select").options].map(() => {
    const stage = document.querySelector("#lecture"), text = stage.querySelector(".lecture-text");
    const slide = {
      id: stage.querySelector(".lecture-slide > *")?.dataset.follows,
      isWhole: text.scrollWidth <= text.clientWidth + 2 && stage.querySelector(".diagram").clientHeight > 250,
    };
    stage.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", bubbles: true }));
    return slide;
  })`);
    for (const { id } of slides) unseen.delete(id);
    expect([[...unseen], slides.filter(({ isWhole }) => !isWhole)]).toEqual([[], []]);
    await press(page, "Escape");
    expect(await order()).toEqual(before);
  },
);

test("an embedded step is live, and leaves the reader's own design alone", async () => {
  const page = await open(hopper);
  await page.fill('main [name="forage.loose-density"]', "100");
  await useTool(page, "embed");
  await page.selectOption("#panel select", "hopper.required-volume");
  const snippet = await page.inputValue(".snippet");
  await page.fill('main [name="forage.loose-density"]', "120");
  await page.click("#panel .close");
  await page.evaluate((html) => document.querySelector("h1").insertAdjacentHTML("afterend", html), snippet);
  const frame = page.frameLocator("main iframe");
  expect(await frame.locator("#embedded .result").innerText()).toContain("0.4");
  await frame.locator('#embedded [name="forage.loose-density"]').fill("200");
  expect(await frame.locator("#embedded .result").innerText()).toContain("0.2");
  expect(await frame.locator(".toolbar").isVisible()).toBe(false);
  expect(await page.evaluate('localStorage["apero:silage-press"]')).toContain("density=120");
  await page.goto(`${hopper}&view=embed&show=<b>x`);
  expect(await page.innerText("#embedded .problem")).toContain('no step or figure "<b>x"');
});

test("a sweep shades where a check fails, and a goal seek just meets it", async () => {
  const page = await open(hopper);
  await useTool(page, "what-if");
  await page.selectOption("#panel .target", "hopper.required-volume");
  await page.selectOption("#panel .input", "forage.loose-density");
  // 40 kg in the 0.3302 m³ of the hopper.
  expect(await page.innerText("#sweep-key")).toMatch(/Not met in part[^]*to 121.1/);
  expect(await page.locator(".what-if-sweep svg .hatch").count()).toBeGreaterThan(0);
  await page.fill("#panel .to input", "3 m");
  expect(await page.innerText("#to-message")).toContain("does not fit");

  await page.click("[data-tab=seek]");
  await page.fill(".goal input", "400 L");
  expect(await page.innerText(".outcome")).toMatch(/reached at[^]*100\skg[^]*No longer met/);
  await page.fill(".goal input", "900");
  expect(await page.innerText(".outcome")).toMatch(/No value from .* gives that result/);
  await page.selectOption("#panel .target", "hopper.holds-one-bag");
  await page.click("[data-adopt]");
  expect(await page.inputValue('[name="forage.loose-density"]')).toBe("121.2");
  expect(await page.getAttribute('[id="hopper.holds-one-bag"]', "data-state")).toBe("pass");
});

test("a pinned design shows its differences, and outlasts a reload", async () => {
  const page = await open(hopper);
  await useTool(page, "what-if");
  await page.click("[data-tab=pin]");
  await page.click("#panel .pin");
  await page.fill('[name="forage.loose-density"]', "100");
  await expect.poll(() => page.innerText(".differences")).toMatch(/130.9[^]*100[^]*✓[^]*✗/);
  await page.reload();
  await expect.poll(() => page.innerText('[id="hopper.required-volume"] .pinned')).toMatch(/Pinned: 0.3056.*\+31 %/);
  await useTool(page, "what-if");
  await page.click("[data-tab=pin]");
  await page.click("#panel .return");
  expect(await page.inputValue('[name="forage.loose-density"]')).toBe("130.9");
});

test("the scratch pad follows the inputs, refuses bad cells, stops a runaway and outlasts a reload", async () => {
  const page = await open(hopper);
  const results = () => page.$$eval(".worked", (all) => all.map((each) => each.dataset.result || each.textContent));
  await useTool(page, "scratch");
  await page.keyboard.type("200 N m * 540 rpm to kW\n2 * {top-side\n\nb * h\n");
  await expect.poll(results).toEqual(["11.31 kW", "1.7 m", expect.stringContaining('"b" is not defined'), ""]);
  expect(await page.locator(".worked .katex").count()).toBe(2);

  await page.keyboard.type("f(n) = n < 1 ? 1 : f(n - 1) + f(n - 1)\n");
  await page.keyboard.insertText("f(60)");
  await page.fill('[name="hopper.top-side"]', "1");
  expect(await page.innerText('[id="hopper.volume"] .result')).not.toContain("0.3302");
  const settled = ["11.31 kW", "2 m", expect.anything(), expect.anything(), expect.stringContaining("was stopped"), ""];
  await expect.poll(results, { timeout: 30_000 }).toEqual(settled);

  await page.reload();
  await ready(page);
  await useTool(page, "scratch");
  await expect.poll(results, { timeout: 30_000 }).toEqual(settled);
});
