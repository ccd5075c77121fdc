import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ready } from "./inspect.js";
import { useBrowser } from "./session.js";

const open = useBrowser();
const hopper = "silage-press/hopper.html?lang=en";
const volume = '[id="hopper.volume"]';

async function useStepTool(page, step, name) {
  if (!(await page.locator(`${step} .behind[open]`).count())) await page.click(`${step} .behind summary`);
  await page.locator(`${step} .actions`).getByRole("button", { name, exact: true }).click();
}

const upload = (page, content) =>
  page.setInputFiles("#panel [type=file]", {
    name: "review.json",
    mimeType: "application/json",
    buffer: Buffer.from(content),
  });

test("the audit is filtered, searched and sorted, and leads to an erratum and its step", async () => {
  const page = await open("review/index.html?lang=en");
  await page.click('main a[href$="silage-press/audit.html"]');
  await ready(page);
  const rows = page.locator(".audit tbody tr:visible");
  await page.selectOption("[data-filter=verdict]", "standing=own");
  await page.fill(".audit [type=search]", "diametro b");
  expect(await rows.evaluateAll((all) => all.map((row) => row.dataset.id))).toContain("main-shaft.diameter-b-first");
  expect(await rows.count()).toBe(Number(await page.innerText(".audit .shown")));
  await page.fill(".audit [type=search]", "");
  await page.getByRole("button", { name: "Difference" }).click();
  const sizes = await rows.evaluateAll((all) => all.map((row) => Number(row.cells[4].dataset.key)));
  expect(sizes).toEqual([...sizes].sort((a, b) => b - a));
  await page.click('.finding a[href^="#erratum-spring"]');
  await expect.poll(() => page.locator(".consequence[open] .check[data-state=pass]").count()).toBe(1);
  await page.locator(".consequence[open]").getByText("See the step").click();
  await page.waitForURL("**/spring.html#spring.*");
});

test("a trace walks across chapters, and ranks the inputs", async () => {
  const page = await open(hopper);
  await useStepTool(page, '[id="hopper.required-volume"]', "Trace");
  await expect.poll(() => page.innerText(".tornado")).toMatch(/Loose density[^]*\+11 %[^]*−9.1 %/);
  await page.click('.sources [data-walk="forage.loose-density"]');
  expect(await page.innerText(".trace .centre")).toMatch(/Loose density[^]*The forage[^]*130.9/);
  expect(await page.innerText(".trace .users")).toContain("Screw");
  await page.fill('[name="forage.loose-density"]', "100");
  expect(await page.innerText(".trace .centre")).toContain("100");
  await page.click("#panel .back");
  expect(await page.innerText(".trace .centre")).toContain("0.4");
});

test("a mark stays text, survives a reload, is flagged when its step moves, and travels in a file", async () => {
  const page = await open(hopper);
  await useStepTool(page, volume, "Mark");
  await page.fill("#panel textarea", "<img src=x> why?");
  await page.click("[data-mark=checked]");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#panel .save")]);
  await page.reload();
  expect(await page.innerText(`${volume} .badge`)).toBe("✓ Checked <img src=x> why?");
  await page.fill('[name="hopper.top-side"]', "1");
  expect(await page.innerText(`${volume} .badge`)).toMatch(/has changed; when marked it was 0.3302/);

  const other = await open(hopper);
  await useStepTool(other, volume, "Mark");
  await upload(other, readFileSync(await download.path()));
  expect(await other.innerText(`${volume} .badge`)).toContain("why?");
  await upload(other, '{"format": "apero-review"');
  await expect.poll(() => other.innerText(".file-message")).toMatch(/cut short.*Nothing has changed/);
  expect(await other.locator(".mark-list li").count()).toBe(1);
});

test("two tabs keep each other's marks", async () => {
  const first = await open(hopper);
  const second = await first.context().newPage();
  await second.goto(hopper);
  await ready(second);
  for (const [page, step] of [
    [first, volume],
    [second, '[id="hopper.required-volume"]'],
  ]) {
    await useStepTool(page, step, "Mark");
    await page.click("[data-mark=checked]");
  }
  await expect.poll(() => first.locator(".badge").count()).toBe(2);
});

test("a link opens one step with the present inputs, and the footer names the version", async () => {
  const page = await open(`${hopper}#v=1&hopper.top-side=1`, { permissions: ["clipboard-read", "clipboard-write"] });
  await useStepTool(page, volume, "Copy link");
  await page.waitForSelector("#notices li");
  const other = await open(await page.evaluate("navigator.clipboard.readText()"));
  expect(await other.inputValue('[name="hopper.top-side"]')).toBe("1");
  expect((await other.locator(volume).boundingBox()).y).toBeLessThan(200);
  expect(await other.innerText("#site-version")).toMatch(/^Apero \d+\.\d+\.\d+/);
});

test("a file's check does not undo a query, and old wording does not come back", async () => {
  const page = await open(hopper);
  await useStepTool(page, volume, "Mark");
  await page.locator("#panel textarea").pressSequentially("Measured?");
  const marks = [{ id: "hopper.volume", state: "checked", comment: "Fine", name: "Ana" }];
  const file = JSON.stringify({ format: "apero-review", version: 1, machine: "silage-press", marks });
  await upload(page, file);
  await expect.poll(() => page.innerText(`${volume} .badge`)).toMatch(/Queried Measured\?\sAna: Fine\s+Conflict.*Ana/);
  await page.fill("#panel textarea", "Settled");
  await upload(page, file);
  await expect.poll(() => page.innerText(".file-message")).toContain("Marks read");
  expect(await page.inputValue("#panel textarea")).toBe("Settled");
});
