import { describe, expect, test } from "vitest";
import { layoutFaults, ready } from "./inspect.js";
import { useBrowser } from "./session.js";

const open = useBrowser();
const hopper = "silage-press/hopper.html?lang=en";
const field = (page, id) => page.locator(`[name="${id}"]`).first();
const result = async (page, id) =>
  (await page.locator(`[id="${id}"] .result`).first().textContent()).replace(/[=\s]+/g, " ").trim();

async function follow(page, path) {
  await Promise.all([page.waitForURL(`**/${path}.html*`), page.click(`#sidebar a[href$="/${path}.html"]`)]);
  await ready(page);
}

describe("an input", () => {
  test("changes an equation, a diagram and a later chapter", async () => {
    const page = await open("silage-press/bearings.html?lang=en");
    const rating = await result(page, "bearings.required-rating");
    await follow(page, "silage-press/compression");
    const drawing = await page.innerHTML("figure > svg");
    await field(page, "compression.hand-force").fill("80");
    expect(await result(page, "compression.force-kgf")).toBe("461.3 kgf");
    expect(await page.textContent('[id="compression.force-kgf"] .right')).toMatch(/80.kgf/);
    expect(await page.innerHTML("figure > svg")).not.toBe(drawing);
    await follow(page, "silage-press/bearings");
    expect(parseFloat(await result(page, "bearings.required-rating"))).toBeGreaterThan(1.1 * parseFloat(rating));
    expect(await page.locator("#sidebar [aria-current] .mark.fail").count()).toBe(1);
  });

  test("can be typed key by key, with focus and scroll kept", async () => {
    const page = await open(hopper);
    const input = field(page, "hopper.slope-margin");
    await input.scrollIntoViewIfNeeded();
    await input.selectText();
    const top = (await input.boundingBox()).y;
    await input.pressSequentially("12.5");
    expect(await input.inputValue()).toBe("12.5");
    expect(await result(page, "hopper.wall-slope")).toBe("47.5°");
    expect(await page.evaluate("document.activeElement.name")).toBe("hopper.slope-margin");
    expect(Math.abs((await input.boundingBox()).y - top)).toBeLessThan(3);
  });

  test("leaves a page just as its link opens it, however many edits came before", async () => {
    const page = await open("silage-press/main-shaft.html?lang=en");
    for (const share of [0, 1, 0.3]) {
      for (const slider of await page.locator(".field [type=range]").all())
        await slider.evaluate((range, part) => {
          range.value = Number(range.min) + part * (range.max - range.min);
          range.dispatchEvent(new Event("input"));
        }, share);
      await page.selectOption("#units", share === 1 ? "thesis" : "us");
    }
    const link = await page.evaluate("sessionStorage.getItem('apero:silage-press')");
    const fresh = await open(`silage-press/main-shaft.html?lang=en&units=us#${link}`);
    const live = (each) => each.$$eval("[data-live]", (regions) => regions.map(({ innerHTML }) => innerHTML));
    expect(await page.innerText("#change-count")).not.toBe("");
    expect(await live(page)).toEqual(await live(fresh));
  });

  test("that sets a result directly hides the formula that no longer gives it", async () => {
    const page = await open("silage-press/forage.html?lang=en");
    const equation = page.locator('.step[data-follows="forage.loose-density"] > .equation .right');
    expect(await equation.innerText()).toMatch(/0\.5.kg/);
    await field(page, "forage.loose-density").fill("200");
    expect(await equation.innerText()).toMatch(/^\s*=\s*200.kg\/m3$/);
  });

  test("follows its slider and a handle on the diagram", async () => {
    const page = await open(hopper);
    await page.locator('[id="hopper.top-side"] [type=range]').fill("1");
    expect(await field(page, "hopper.top-side").inputValue()).toBe("1");
    await page.locator(".handle").first().hover();
    const { x, y } = await page.locator(".handle").first().boundingBox();
    await page.mouse.down();
    await page.mouse.move(x - 30, y + 20, { steps: 3 });
    await page.mouse.up();
    expect(Number(await field(page, "hopper.top-side").inputValue())).toBeLessThan(0.9);
  });

  test("follows a finger on a handle, which does not scroll the page", async () => {
    const page = await open(hopper, { hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });
    await page.locator(".handle").first().scrollIntoViewIfNeeded();
    const { x, y, width, height } = await page.locator(".handle").first().boundingBox();
    const [scrolled, screen] = [await page.evaluate(() => scrollY), await page.context().newCDPSession(page)];
    for (const [step, type] of ["touchStart", "touchMove", "touchMove", "touchMove"].entries()) {
      const touchPoints = [{ x: x + width / 2 - 10 * step, y: y + height / 2 - 12 * step }];
      await screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(async () => Number(await field(page, "hopper.top-side").inputValue())).toBeLessThan(0.8);
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  });

  test.each(["", "abc", "NaN", "1e999", "-5", "3 kg", "<img src=x onerror=alert(1)>"])(
    "%j gets a message, and the last good design stays",
    async (typed) => {
      const page = await open(hopper);
      await field(page, "hopper.top-side").fill("1");
      const volume = await result(page, "hopper.volume");
      await field(page, "hopper.top-side").fill(typed);
      await page.keyboard.press("Tab");
      expect(await page.innerText('[id="hopper.top-side"] .message')).toMatch(/^Side of the mouth: /);
      expect(await field(page, "hopper.top-side").inputValue()).toBe(typed);
      expect(await page.isVisible("#last-good")).toBe(true);
      expect(await result(page, "hopper.volume")).toBe(volume);
      expect(await page.locator("main img").count()).toBe(0);
      await page.click('[id="hopper.top-side"] .reset');
      expect([await field(page, "hopper.top-side").inputValue(), await page.isVisible("#last-good")]).toEqual([
        "0.85",
        false,
      ]);
    },
  );

  test("shows how its unit was read", async () => {
    const page = await open("silage-press/compression.html?lang=en&units=si");
    await field(page, "compression.hand-force").fill("80 kg");
    expect(await page.innerText('[id="compression.hand-force"] .message')).toMatch(/784.5.N.*kgf/);
  });

  test("is spoken with its name and unit", async () => {
    const page = await open(hopper);
    expect(await page.getByRole("textbox", { name: "Side of the mouth m", exact: true }).count()).toBe(1);
  });
});

test("an impossible design says why, and nothing after it passes", async () => {
  const page = await open(`${hopper}#v=1&hopper.top-side=0.5&hopper.outlet-side=0.55`);
  expect(await page.innerText('[id="hopper.taper-height"]')).toContain("mouth must be larger");
  expect(await page.innerText('[id="hopper.holds-one-bag"]')).toMatch(/Waiting[^]*Waits for Height of the taper/);
  expect(await page.innerText("figure")).toContain("Waits for");
  expect(await page.innerText("main")).not.toMatch(/NaN|Infinity/);
});

describe("a design", () => {
  test("survives a reload and the back button, and travels in a link", async () => {
    const page = await open(hopper);
    await field(page, "hopper.top-side").fill("90 cm");
    await page.reload();
    await ready(page);
    expect(await field(page, "hopper.top-side").inputValue()).toBe("0.9");
    await follow(page, "silage-press/forage");
    await field(page, "forage.loose-density").fill("100");
    await page.goBack();
    await expect.poll(() => page.url()).toMatch(/hopper.html.*#v=1&hopper.top-side=0.9\+m&forage.loose-density=100/);
    expect(await result(await open(page.url()), "hopper.required-volume")).toBe("0.4 m3");
  });

  test("is reset singly or together, with undo and redo", async () => {
    const page = await open(hopper);
    const values = () =>
      Promise.all(["hopper.top-side", "hopper.collar-height"].map((id) => field(page, id).inputValue()));
    await field(page, "hopper.top-side").fill("1");
    await field(page, "hopper.collar-height").fill("0.5");
    expect(await page.locator('.field[data-state="changed"]').count()).toBe(2);
    for (const [button, expected] of [
      ['[id="hopper.top-side"] .reset', ["0.85", "0.5"]],
      ["#undo", ["1", "0.5"]],
      ["#reset-all", ["0.85", "0.3"]],
      ["#undo", ["1", "0.5"]],
      ["#redo", ["0.85", "0.3"]],
    ]) {
      await page.click(button);
      expect(await values(), button).toEqual(expected);
    }
  });

  test("from a link is applied as far as it can be read, and Back leaves it", async () => {
    const page = await open(hopper);
    await field(page, "hopper.top-side").fill("1");
    await page.goto(`${hopper}#v=2&hopper.collar-height=0.4&hopper.<b>gone=1&hopper.thickness=thick`);
    await expect.poll(() => field(page, "hopper.collar-height").inputValue()).toBe("0.4");
    expect(await page.innerText("#notices")).toMatch(
      /format 2[^]*hopper.<b>gone was not applied[^]*hopper.thickness was not applied/,
    );
    await page.goBack();
    await expect.poll(() => field(page, "hopper.top-side").inputValue()).toBe("1");
  });

  test("takes a suggestion, and greys the sample that it bypasses", async () => {
    const page = await open("silage-press/forage.html");
    await page.click("[data-try]");
    expect(await page.getAttribute('[id="forage.sample-volume"]', "data-state")).toBe("idle");
  });
});

describe("the site", () => {
  test("can be read with scripts off", async () => {
    const page = await open("silage-press/hopper.html", { javaScriptEnabled: false });
    expect(await result(page, "hopper.volume")).toBe("0.3302 m3");
    expect(await page.locator("figure svg path").count()).toBeGreaterThan(10);
    expect(await page.innerText("h1")).toMatch(/^¿Qué tolva/);
  });

  test("keeps language, units and theme from page to page", async () => {
    const page = await open("silage-press/screw.html");
    await page.click("[data-language=en]");
    await page.selectOption("#units", "us");
    await page.click("#theme");
    await follow(page, "silage-press/hopper");
    expect(await result(page, "hopper.volume")).toBe("11.66 ft3");
    expect([await page.title(), await page.getAttribute("html", "data-theme")]).toEqual([
      "Hopper · Silage press · Apero",
      "dark",
    ]);
    expect(await page.textContent("figure svg")).toContain("One bag");
  });

  test("finds a topic without its accents", async () => {
    const page = await open("index.html");
    await page.keyboard.press("/");
    await page.fill("#search input", "helice");
    await page.waitForSelector("#search a");
    await page.keyboard.press("Enter");
    await page.waitForURL("**/silage-press/flight.html*");
    expect(await page.innerText("h1")).toContain("hélice");
  });

  test("names a symbol that is pointed at", async () => {
    const page = await open(hopper);
    await page
      .locator('[id="hopper.required-volume"] .right [data-q="forage.loose-density"]')
      .first()
      .scrollIntoViewIfNeeded();
    await expect
      .poll(async () => {
        await page.mouse.move(0, 0);
        await page
          .locator('[id="hopper.required-volume"] .right [data-q="forage.loose-density"]')
          .first()
          .hover({ force: true });
        return page.innerText(".tooltip");
      })
      .toMatch(/Loose density of the grass 130.9.*\n.*The forage/);
  });

  test("runs a mechanism until it is paused", async () => {
    const page = await open("silage-press/index.html", { reducedMotion: "no-preference" });
    const drawing = () => page.innerHTML("figure > svg");
    await expect.poll(drawing).not.toBe(await drawing());
    await page.click(".play");
    const paused = await drawing();
    await page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
    expect(await drawing()).toBe(paused);
  });

  test("prints its longest equations within an A4 page", async () => {
    const page = await open("silage-press/main-shaft.html", { viewport: { width: 718, height: 1000 } });
    await page.emulateMedia({ media: "print" });
    expect(await layoutFaults(page)).toEqual([]);
  });
});
