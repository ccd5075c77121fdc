import { range } from "d3";
import type { Plugin } from "esbuild";
import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import subsetFont from "subset-font";

// Whole fonts would be nearly half of a page's first load. Each face that every page needs is cut down to
// the usual characters, and the browser fetches the whole of it only for a character outside them.

const span = (from: number, to: number): string => String.fromCodePoint(...range(from, to + 1));
const ascii = span(0x20, 0x7e);
const greek = span(0x391, 0x3c9) + "ϕϵ";
/** Signs that a face either has or leaves to the next one. Neither case is worth fetching the whole face for. */
const signs = "\u00a0\u200b\u202f°±²³⁰¹⁴⁵⁶⁷⁸⁹⁻·×µ–—−…′→≤≥≈⋅∣∗∑√∞⌀⌈⌉✓✗↺•↑↓↕⊙⊗₀₁₂ᵇ⚠";
const prose = `${ascii}${signs}${greek}¡¿«»‹›§ºª½¼ÁÉÍÓÚÑÜáéíóúñü‘’“”`;
const maths = `${ascii}${signs}${greek}íñ˙ˉ⇒∘`;
const brackets = " \u00a0\u200b()[]∑√⌈⌉⌊⌋";

const usualCharacters: Readonly<Record<string, string>> = {
  "source-serif-4-latin-400-normal": prose,
  "source-serif-4-latin-400-italic": prose,
  "source-serif-4-latin-600-normal": prose,
  "source-sans-3-latin-400-normal": prose,
  "source-sans-3-latin-600-normal": prose,
  "KaTeX_Main-Regular": maths,
  // It sets only results, and the sign of a check that fails.
  "KaTeX_Main-Bold": `${ascii.replace(/[^\w %(-9<-?]|[_*]/g, "")}\u00a0\u200b\u202f°²³·×µ—−≤≥íñ`,
  "KaTeX_Math-Italic": maths,
  ...Object.fromEntries([1, 2, 3, 4].map((size) => [`KaTeX_Size${size}-Regular`, brackets])),
};
const mark = "-usual";

/** The faces to ask for before the style sheet does, so that the first paint has them and nothing moves later. */
export function preloadsFor(html: string, folder: string): string {
  return Object.keys(usualCharacters)
    .filter((face) => !/-italic|Size/.test(face) && (!face.startsWith("KaTeX") || html.includes('class="equation"')))
    .map((face) => `<link rel="preload" as="font" href="${folder}/${face}${mark}.woff2" crossorigin>\n`)
    .join("");
}

/** The `unicode-range` of some characters, and that of all the others. */
function rangesOf(characters: string): [inside: string, outside: string] {
  const held = new Set([...characters].map((each) => each.codePointAt(0) as number));
  const edges = [...held].flatMap((code) => [code, code + 1]).filter((code) => held.has(code) !== held.has(code - 1));
  const cuts = [0x20, ...[...new Set(edges)].sort((a, b) => a - b).slice(1), 0x10000];
  const runs = cuts.slice(1).map((end, index) => `U+${cuts[index]?.toString(16)}-${(end - 1).toString(16)}`);
  const everyOther = (first: number): string => runs.filter((_, index) => index % 2 === first).join(",");
  return [everyOther(0), everyOther(1)];
}

function splitFace(rule: string): string {
  // Every browser in use reads WOFF2, so the older copies stay behind.
  const [, path = ""] = /url\(([^)]+)\.woff2\)/.exec(rule) ?? [];
  const withSource = (file: string, only = ""): string =>
    rule.replace(/src:[^;]+;/, `src: url(${file}.woff2);${only && `unicode-range: ${only};`}`);
  const characters = usualCharacters[basename(path)];
  if (characters === undefined) return withSource(path);
  const [usual, others] = rangesOf(characters);
  return withSource(path, others) + withSource(path + mark, usual);
}

const subsets = new Map<string, Promise<Buffer>>();

async function cutDown(file: string): Promise<Buffer> {
  // Kerning is a quarter of the italic, which sets little but the titles of sources.
  const keepFeatures = file.includes("-italic") ? [] : ["kern", "liga", "tnum"];
  // Not a literal in the call: the published types lack the last two options.
  const options = { targetFormat: "woff2" as const, noHinting: true, keepFeatures };
  const whole = file.replace(`${mark}.woff2`, ".woff2");
  return subsetFont(await readFile(whole), usualCharacters[basename(whole, ".woff2")] ?? "", options);
}

export const fonts: Plugin = {
  name: "fonts",
  setup(plugin) {
    plugin.onLoad({ filter: /(katex|@fontsource)[/\\].*\.css$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(/@font-face\s*\{[^}]*\}/g, splitFace),
      loader: "css",
    }));
    plugin.onResolve({ filter: /-usual\.woff2$/ }, async ({ path, resolveDir, kind }) => {
      const whole = await plugin.resolve(path.replace(mark, ""), { resolveDir, kind });
      return { path: whole.path.replace(/\.woff2$/, `${mark}.woff2`), errors: whole.errors };
    });
    plugin.onLoad({ filter: /-usual\.woff2$/ }, async ({ path }) => {
      if (!subsets.has(path)) subsets.set(path, cutDown(path));
      return { contents: await subsets.get(path), loader: "file" };
    });
  },
};
