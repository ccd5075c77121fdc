import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { greatest, median, quantile, sum } from "d3";
import { readDesign } from "../../lib/sheet/index.js";
import { toUnit } from "../../lib/units/index.js";
import { pageOf } from "../../lib/document/html/markup.js";
import { ready } from "../browser/inspect.js";
import { baselineScript } from "./bundled.js";
import { equationsOf } from "./equations.js";
import { figures, pairedMedians } from "./timing.js";

const stepsOf = (chapter) => chapter.nodes.filter((node) => node.nature === "derived" && node.working.formula);

const heaviestChapter = (sheet) =>
  greatest(sheet.chapters, (each) => sum(stepsOf(each), (step) => 2 + step.working.operands.length));

export const heaviestPage = (sheet) => pageOf(sheet, heaviestChapter(sheet));

/** Two designs, a little apart, for the page's field that moves most of its equations. */
function busiestChange(sheet, steps, fields) {
  const changes = fields
    .map((id) => sheet.node(id))
    .filter((node) => node.kind === "input" && !node.range.integer)
    .map((input) => {
      const typed = [0.01, 0.02].map((share) =>
        String(toUnit(input.initial + share * (input.range.max - input.initial), input.unit).toPrecision(4)),
      );
      const results = typed.map((value) => sheet.evaluate(readDesign(sheet, { [input.id]: value })));
      return {
        id: input.id,
        typed,
        results,
        moved: steps.filter((step) => results[0].find(step) !== results[1].find(step)).length,
      };
    });
  return greatest(changes, ({ moved }) => moved);
}

// Script and layout, from the input event to a forced reflow. With `lines`, it is the baseline.
const timeInputs = `async ({ id, typed, lines }) => {
  const field = document.getElementsByName(id)[0], times = [];
  const places = lines?.[0].map(([place]) => document.querySelector(place));
  field.scrollIntoView({ block: "center" });
  for (let turn = 0; turn < 24; turn++) {
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const start = performance.now();
    field.value = typed[turn % 2];
    field.dispatchEvent(new Event("input"));
    if (lines) recalculateOnUnits();
    for (const [index, [, tex]] of lines?.[turn % 2].entries() ?? []) katex.render(tex, places[index], { strict: false });
    document.body.offsetHeight;
    times.push(performance.now() - start);
  }
  return times.slice(4);
}`;

const layoutShift = `new Promise((done) => {
  let shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({ type: "layout-shift", buffered: true });
  setTimeout(() => done(shift), 300);
})`;

const edit = `async ({ id, typed, count }) => {
  const field = document.getElementsByName(id)[0], [low, high] = typed.map(Number);
  for (let turn = 0; turn < count; turn++) {
    field.value = (low + (high - low) * Math.random()).toPrecision(6);
    field.dispatchEvent(new Event("input"));
    if (turn % 100 === 0) await new Promise((done) => setTimeout(done));
  }
}`;

/** The script's heap and the page's nodes, after a warm-up and again after 10,000 edits. */
async function memoryGrowth(page, id, typed) {
  const session = await page.context().newCDPSession(page);
  const readings = [];
  for (const count of [1000, 10_000]) {
    await page.evaluate(`(${edit})(${JSON.stringify({ id, typed, count })})`);
    await session.send("HeapProfiler.collectGarbage");
    const [{ usedSize }, { nodes }] = await Promise.all([
      session.send("Runtime.getHeapUsage"),
      session.send("Memory.getDOMCounters"),
    ]);
    readings.push(`${figures(usedSize / 1e6)} MB and ${nodes} nodes`);
  }
  return `  memory: ${readings[0]}; after 10,000 more edits ${readings[1]}`;
}

export async function inputToPaint(browser, base, sheet, withMemory) {
  const chapter = heaviestChapter(sheet);
  const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, reducedMotion: "reduce" });
  const [ours, baseline] = [await context.newPage(), await context.newPage()];
  const responses = [];
  ours.on("response", (response) => responses.push(response.body()));
  for (const page of [baseline, ours]) {
    await page.bringToFront();
    await page.goto(`${base}${pageOf(sheet, chapter)}.html`);
    await ready(page);
  }
  await baseline.addScriptTag({ path: createRequire(import.meta.url).resolve("katex/dist/katex.min.js") });
  await baseline.addScriptTag({ content: baselineScript(sheet) });
  ours.removeAllListeners("response");
  const load = sum(await Promise.all(responses), (body) => gzipSync(body).length);

  const shift = await ours.evaluate(layoutShift);

  const shown = await ours.evaluate("[...document.querySelectorAll('.step[id]')].map(({ id }) => id)");
  const steps = stepsOf(chapter).filter(({ id }) => shown.includes(id));
  const { id, typed, results, moved } = busiestChange(
    sheet,
    steps,
    await ours.evaluate("[...document.querySelectorAll('.field [type=text]')].map(({ name }) => name)"),
  );
  const lines = await baseline.evaluate(
    (designs) => designs.map((each) => each.filter(([place]) => document.querySelector(place))),
    results.map((each) => chapter.nodes.flatMap((node) => equationsOf(node, each))),
  );
  const timeOn = async (page, edits) => {
    await page.bringToFront();
    return page.evaluate(`(${timeInputs})(${JSON.stringify(edits)})`);
  };
  const rounds = [];
  while (rounds.length < 12)
    rounds.push([await timeOn(ours, { id, typed }), await timeOn(baseline, { id, typed, lines })]);
  await baseline.close();
  const memory = withMemory ? [await memoryGrowth(ours, id, typed)] : [];
  await context.close();
  const [fast, slow] = pairedMedians(rounds.map((round) => round.map((times) => median(times))));
  return [
    `${pageOf(sheet, chapter)}: ${id} moves ${moved} of ${steps.length} formulas in ${figures(fast)} ms; baseline, ${lines[0].length} equations, ${figures(slow)} ms; ${figures(slow / fast)} times faster`,
    `  95th percentile ${figures(
      quantile(
        rounds.flatMap(([times]) => times),
        0.95,
      ),
    )} ms; first load ${Math.round(load / 1000)} kB compressed; layout shift ${shift.toFixed(4)}`,
    ...memory,
  ];
}
