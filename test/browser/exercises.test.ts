import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exerciseSets, moodleXml, pose, quizOf } from "../../lib/exercises/index.js";
import { statementOf } from "../../lib/exercises/wording.js";
import { named } from "../exercises/named.js";
import { layoutFaults, ready } from "./inspect.js";
import { useBrowser } from "./session.js";

const open = useBrowser();
const press = "silage-press/exercises.html?lang=en";
const loaded = (page) => page.waitForSelector(".exercises[data-ready]");

async function openExercises(address, options) {
  const page = await open(address, options);
  await loaded(page);
  return page;
}

async function answer(page, id, typed) {
  await page.fill(`#${id} [name=answer]`, typed);
  await page.keyboard.press("Enter");
  return page.innerText(`#${id} .mark`);
}

test("an exercise is answered unreadably, wrongly and rightly, and the answer survives a reload", async () => {
  const page = await openExercises(`${press}&seed=42#chain-pull`);
  const problem = pose(named("chain-pull"), 42);
  expect(await page.innerText("#chain-pull .question")).toContain(statementOf(problem, "en"));
  expect(await answer(page, "chain-pull", "<b>12")).toContain('"<b>12" is not a number');
  expect(await page.isVisible("#chain-pull .solution")).toBe(false);
  expect(await answer(page, "chain-pull", String((problem.answer * 2 * Math.PI) / 60))).toMatch(/Not yet.*2π/);
  await page.click("#chain-pull .solution summary");
  expect(await page.innerText("#chain-pull .solution")).toMatch(/speed of the chain.*Answer: /s);
  expect(await answer(page, "chain-pull", `${(problem.answer / 9.80665).toFixed(1)} kgf`)).toContain("Right.");
  await page.reload();
  await loaded(page);
  await page.click("[data-language=es]");
  expect(await page.innerText("#chain-pull .mark")).toContain("Correcto.");
  expect(await page.innerText(".score")).toMatch(/^1 de /);
});

test("a reader keeps their own seed, a bad one is refused, and their design is left alone", async () => {
  const page = await open("silage-press/hopper.html?lang=en");
  await page.fill('[name="hopper.top-side"]', "0.95 m");
  await page.keyboard.press("Enter");
  await page.click('#sidebar a[href$="silage-press/exercises.html"]');
  await loaded(page);
  await page.getByRole("button", { name: "New numbers" }).click();
  const seed = await page.inputValue("[name=seed]");
  const hopper = statementOf(pose(named("hopper-volume"), Number(seed)), "en");
  await page.fill("[name=seed]", "twelve");
  await page.keyboard.press("Enter");
  expect(await page.innerText("#seed-problem")).toContain("is not a seed");
  expect(await page.innerText("#hopper-volume .question")).toContain(hopper);
  await page.goto(press);
  await loaded(page);
  expect(page.url()).toContain(`seed=${seed}`);
  await page.click("#hopper-volume .aside a");
  await page.waitForSelector("[data-mounted]");
  expect(await page.inputValue('[name="hopper.top-side"]')).toMatch(/^0\.95/);
});

test("the teacher prints a key, and saves well-formed XML that is the command's own", async () => {
  const page = await openExercises(`${press}&seed=7`);
  await page.click(".handout summary");
  await page.fill("[name=count]", "5");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("[data-do=moodle]")]);
  const xml = readFileSync(await download.path(), "utf8");
  expect(xml).toBe(moodleXml(quizOf(exerciseSets.get("silage-press"), 7, "en", 5)));
  const count = (source) =>
    new DOMParser().parseFromString(source, "text/xml").querySelectorAll("quiz > [type=numerical], parsererror").length;
  expect(await page.evaluate(count, xml)).toBe(5);
  await page.click("[data-do=key]");
  await expect.poll(() => page.frameLocator("iframe.printed").locator(".key article").count()).toBe(5);
});

test.each([...exerciseSets.keys()])("every solution of %s fits a phone", async (set) => {
  const page = await openExercises(`${set}/exercises.html?seed=3`, { viewport: { width: 360, height: 740 } });
  for (const { id } of exerciseSets.get(set)) await answer(page, id, "1");
  expect(await page.locator(".solution:visible").count()).toBe(exerciseSets.get(set).length);
  expect(await layoutFaults(page)).toEqual([]);
});

test("a lesson's demonstration sets its inputs, and the glossary is linked and searched", async () => {
  const page = await open("teach/index.html?lang=en");
  await page.getByRole("link", { name: "With the change" }).first().click();
  await page.waitForSelector("[data-mounted]");
  expect(await page.locator('[name="capacity.flock-size"]').first().inputValue()).toBe("160");
  await page.goto("silage-press/hopper.html");
  await page.locator(".study").getByRole("link", { name: "hopper", exact: true }).click();
  await page.waitForURL("**/glossary.html#hopper");
  await ready(page);
  await page.click("#open-search");
  await page.fill("#search input", "chumacera");
  await page.locator("#search a", { hasText: "Glossary" }).first().click();
  expect(await page.innerText(":target")).toMatch(/pillow block.*chumacera/);
});
