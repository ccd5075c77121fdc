// npm run shots -- [--set ID=VALUE]... [--units us] [--dark] PATH...
// Builds the pages whose paths start with a PATH, writes their screenshots and prints their layout faults.
import { mkdirSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { buildSite } from "../../lib/site/build.js";
import { projectRoot } from "../../lib/site/paths.js";
import { launch } from "./chromium.js";
import { layoutFaults, ready, watchFaults } from "./inspect.js";
import { serveFolder } from "./server.js";

const options = {
  set: { type: "string", multiple: true },
  units: { type: "string" },
  dark: { type: "boolean" },
  narrow: { type: "boolean" },
};
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [site, folder] = ["site", "shots"].map((name) => join(projectRoot, "build", name));
/** A taller picture is shrunk past reading by most viewers. */
const sliceHeight = 2000;

async function saveSlices(page, name, width) {
  const height = await page.evaluate("document.documentElement.scrollHeight");
  for (let y = 0, part = 1; y < height; y += sliceHeight, part++) {
    const clip = { x: 0, y, width, height: Math.min(sliceHeight, height - y) };
    await page.screenshot({ path: join(folder, `${name}-${part}.png`), fullPage: true, clip });
  }
}

/** Leaves nothing but the figures, side by side. */
async function saveFigures(page, name) {
  await page.evaluate(`{
    const sheet = document.createElement("div");
    sheet.id = "sheet";
    sheet.style = "display:grid;grid-template-columns:repeat(2,520px);gap:16px;padding:8px;width:max-content;align-items:start";
    for (const figure of document.querySelectorAll("figure")) sheet.append(Object.assign(figure, { style: "margin:0" }));
    const kept = [".patterns", ".banners"].map((selector) => document.querySelector(selector));
    document.body.replaceChildren(sheet, ...kept, document.createElement("main"));
  }`);
  if (await page.locator("figure").count())
    await page.locator("#sheet").screenshot({ path: join(folder, `${name}-figures.png`) });
}

const pages = await buildSite({ output: site, only: positionals.length > 0 ? positionals : [""] }).catch((error) => {
  console.error(error.message);
  process.exit(1);
});
mkdirSync(folder, { recursive: true });
const [server, browser] = await Promise.all([serveFolder(site), launch()]);
const context = await browser.newContext({ reducedMotion: "reduce", colorScheme: values.dark ? "dark" : "light" });
const fragment = new URLSearchParams([["v", "1"], ...(values.set ?? []).map((setting) => setting.split("="))]);

for (const path of pages) {
  const page = await context.newPage();
  const faults = watchFaults(page, server.base);
  const name = path.replace("/", "-");
  await page.goto(
    `${server.base}${path}.html?lang=es&units=${values.units ?? "thesis"}${values.set ? `#${fragment}` : ""}`,
  );
  await ready(page).catch(() => faults.push("the notebook did not start"));
  for (const [language, width] of [
    ["es", 360],
    ["en", 360],
    ["en", 1360],
    ["es", 1360],
  ]) {
    await page.setViewportSize({ width, height: 900 });
    await page.click(`[data-language=${language}]`);
    faults.push(...(await layoutFaults(page)).map((fault) => `${language}: ${fault}`));
    if (language === "en" && width > 360) await saveSlices(page, `${name}-wide`, width);
    if (language === "es" && width === 360 && values.narrow) await saveSlices(page, `${name}-narrow`, width);
  }
  await saveFigures(page, name);
  console.log([`${path}: ${faults.length === 0 ? "no faults" : ""}`, ...new Set(faults)].join("\n  "));
  await page.close();
}
console.log(
  `Screenshots are in ${relative(process.cwd(), folder)}: NAME-wide-N.png (English), NAME-figures.png (Spanish), and with --narrow NAME-narrow-N.png.`,
);
await browser.close();
server.close();
