import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { main } from "../../lib/cli/main.js";
import { exerciseSets, moodleXml, pose, quizOf } from "../../lib/exercises/index.js";
import { answerOf, statementOf } from "../../lib/exercises/wording.js";
import { named } from "./named.js";
import { liteAdaptor } from "mathjax-full/js/adaptors/liteAdaptor.js";
import { RegisterHTMLHandler } from "mathjax-full/js/handlers/html.js";
import { TeX } from "mathjax-full/js/input/tex.js";
import "mathjax-full/js/input/tex/ams/AmsConfiguration.js";
import { mathjax } from "mathjax-full/js/mathjax.js";

async function quiz(line) {
  const printed = { log: "", error: "" };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(console, name).mockImplementation((words) => (printed[name] += words)),
  );
  const status = await main(["quiz", ...line.split(" ")]);
  for (const spy of spies) spy.mockRestore();
  return { status, ...printed };
}

test("a seed that was handed out keeps its numbers", () => {
  expect(statementOf(pose(named("mowing-time"), 1), "en")).toMatch(/2\.3.m wide and travels at 4\.5.km\/h.*80.%/);
});

test.each(["html", "moodle"])("the same seed writes the same %s, and another seed another", async (format) => {
  const run = async (seed) => (await quiz(`methods --seed ${seed} --count 5 --format ${format}`)).log;
  expect(await run(3)).toBe(await run(3));
  expect(await run(3)).not.toBe(await run(4));
});

test("a count beyond the set brings exercises round again with other numbers", () => {
  const { problems } = quizOf(exerciseSets.get("silage-press"), 5, "en", 20);
  expect(new Set(problems.map((problem) => statementOf(problem, "en"))).size).toBe(20);
});

test("a worksheet has its key only when wanted, and needs no other file", async () => {
  const answer = answerOf(pose(named("chain-pull"), 9), "en");
  const { log } = await quiz("silage-press --seed 9 --lang en");
  const [sheet, key] = log.split("Teacher's key");
  expect([sheet.includes(answer), key.includes(answer)]).toEqual([false, true]);
  expect(log).not.toMatch(/<script|<link|src=/);
  expect((await quiz("silage-press --seed 9 --lang en --no-key")).log).not.toContain(answer);
});

/**
 * Marks a response by the rule in Moodle's question/type/numerical (question.php and questiontype.php): the first answer
 * that the converted or else the bare number matches, less the penalty unless it was the converted one.
 */
function gradeInMoodle(xml, response) {
  const [, number, unit] = /^([-+]?[\d.]+(?:e[-+]?\d+)?)(.*)/.exec(response.replaceAll(" ", ""));
  const multiplier = [...xml.matchAll(/<multiplier>(.*?)<\/multiplier><unit_name>(.*?)</g)].find(
    ([, , name]) => name === unit,
  )?.[1];
  const penalty = xml.includes("<unitgradingtype>1") ? Number(/<unitpenalty>(.*?)</.exec(xml)[1]) : 0;
  for (const [, fraction, right, within, feedback] of xml.matchAll(
    /<answer fraction="(\d+)"><text>(.*?)<\/text><tolerance>(.*?)<.*?CDATA\[(.*?)]]/g,
  )) {
    const matches = (value) => Math.abs(value - right) <= Number(within);
    if (multiplier && matches(number / multiplier)) return [Number(fraction), feedback];
    if (matches(Number(number))) return [fraction * (1 - penalty), feedback];
  }
  return [0, ""];
}

test("Moodle marks an answer in another unit, gives nothing for a wrong unit, and hints at a mistake", async () => {
  const { log } = await quiz("methods/bolt-preload --seed 2 --format moodle --lang en");
  const { answer } = pose(named("tightening-torque"), 2);
  expect(log.match(/<question type="\w+"/g)).toEqual(['<question type="category"', '<question type="numerical"']);
  expect(log).toContain("Use a decimal point, and type the unit");
  expect(gradeInMoodle(log, `${answer} N m`)).toEqual([100, "Right."]);
  expect(gradeInMoodle(log, `${answer / 1.3558} lbf ft`)).toEqual([100, "Right."]);
  expect(gradeInMoodle(log, `${answer} N mm`)[0]).toBe(0);
  expect(gradeInMoodle(log, `${answer / 2} N·m`)).toEqual([0, expect.stringMatching(/radius/)]);
});

test("MathJax knows every command of every question for Moodle", async () => {
  const input = new TeX({ packages: ["base", "ams"] });
  RegisterHTMLHandler(liteAdaptor());
  const document = mathjax.document("", { InputJax: input });
  const faults = [];
  input.formatError = (error) => (faults.push(error.message), input.mmlFactory.create("merror"));
  const xml = [...exerciseSets.values()].map((set) => moodleXml(quizOf(set, 1, "es"))).join();
  const pieces = [...xml.matchAll(/\\\((.*?)\\\)/g)].map(([, tex]) =>
    tex.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
  );
  for (const tex of pieces) document.convert(tex, { end: 20 });
  expect([pieces.length > 300, faults]).toEqual([true, []]);
});

test("--out writes a file", async () => {
  const folder = mkdtempSync(join(tmpdir(), "apero-quiz-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "quiz.xml");
  expect(await main(["quiz", "axial-thresher", "--count", "3", "--format", "moodle", "--out", file])).toBe(0);
  expect(readFileSync(file, "utf8").match(/type="numerical"/g)).toHaveLength(3);
});

test.each([
  ["tractor", /no exercises for "tractor". Use silage-press/],
  ["methods --seed 1.5", /--seed takes a number/],
  ["methods --count 0", /--count takes a number from 1/],
  ["methods --format pdf", /--format takes html, moodle/],
  ["methods --lang fr", /--lang takes es, en/],
  ["methods --format moodle --no-key", /Moodle needs the answers/],
  ["methods --out no/such/folder/quiz.html", /cannot be written/],
])("quiz %s is refused", async (line, cause) => {
  expect(await quiz(line)).toEqual({ status: 2, log: "", error: expect.stringMatching(cause) });
});
