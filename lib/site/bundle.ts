import { build, type Plugin } from "esbuild";
import { rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Sheet } from "../sheet/index.js";
import { ownCopies, wholeRuntime } from "./chunks.js";
import { blankErrata, errataOf } from "./errata-text.js";
import { fonts } from "./fonts.js";
import { loadFork } from "./fork-model.js";
import { libraryImports } from "./imports.js";
import {
  bundleRoot,
  caseFiles,
  diagramFiles,
  forkIds,
  projectRoot,
  refuseStrayForks,
  rendererFile,
  sheetFile,
  sheetIds,
  siteRoot,
  sourcesOf,
} from "./paths.js";
import type { Renderer } from "./render/index.js";
import { stageFiles } from "./stage.js";

/** The oldest browsers of the last four years. */
const browsers = ["chrome109", "edge109", "firefox109", "safari16.3"];

const quoted = JSON.stringify;

function entryIds(): string[] {
  return [...sheetIds(), ...forkIds()];
}

/** The pages' Markdown and the errata are a module of their own, which only a report fetches. */
function notebookEntry(id: string): string {
  return [
    `import { notebook as mount } from ${quoted(join(siteRoot, "components", "notebook.ts"))};`,
    `const sources = async () => (await import("apero:sources/${id}")).default;`,
    "export const notebook = (sheet, exhibits) => mount(sheet, exhibits, sources);",
  ].join("\n");
}

/** What a notebook imports as "bundle/<id>.js". */
function sheetEntry(id: string, withNotebook: boolean): string {
  const files = diagramFiles(id);
  return [
    withNotebook ? notebookEntry(id) : "",
    `export { default as sheet } from ${quoted(sheetFile(id))};`,
    ...files.map((file, index) => `import * as part${index} from ${quoted(file)};`),
    `export const exhibits = { ${files.map((_, index) => `...part${index}`).join(", ")} };`,
  ].join("\n");
}

function rendererEntry(): string {
  const ids = entryIds();
  return [
    `import { rendererOf } from ${quoted(join(projectRoot, "lib", "site", "render", "index.ts"))};`,
    ...ids.map((id, index) => `import * as entry${index} from "apero:model/${id}";`),
    ...caseFiles().map((file, index) => `import cases${index} from ${quoted(file)};`),
    `const cases = [${caseFiles()
      .map((_, index) => `...cases${index}`)
      .join(", ")}];`,
    `export const forks = [${forkIds()
      .map((id) => `[${quoted(id)}, entry${ids.indexOf(id)}.sheet]`)
      .join(", ")}];`,
    `export const renderer = rendererOf([${ids.map((_, index) => `entry${index}`).join(", ")}], cases);`,
  ].join("\n");
}

/** Entry points are written from the folders that exist, so a new machine needs no list edited. */
const entries: Plugin = {
  name: "entries",
  setup(plugin) {
    plugin.onResolve({ filter: /^apero:/ }, ({ path }) => ({ path: path.slice("apero:".length), namespace: "apero" }));
    plugin.onLoad({ filter: /./, namespace: "apero" }, ({ path }) => {
      const [, kind, id = ""] = /^(\w+)\/?(.*)/.exec(path) ?? [];
      if (kind === "sources")
        return { contents: `export default ${quoted({ pages: sourcesOf(id), errata: errataOf(id) })};` };
      return {
        contents: kind === "renderer" ? rendererEntry() : sheetEntry(id, kind === "page"),
        resolveDir: projectRoot,
      };
    });
  },
};

/** The build has checked every dimension, so a page's script need not carry the checker. */
const withoutChecks: Plugin = {
  name: "without-checks",
  setup(plugin) {
    plugin.onLoad({ filter: /sheet[/\\]dimension-check\.ts$/ }, () => ({
      contents: "export const checkDimensions = () => {}, checkCurrencies = () => {}, checkAlike = () => {};",
    }));
  },
};

const require = createRequire(import.meta.url);
let loadedAt = 0;

interface Bundled {
  readonly renderer: Renderer;
  readonly forks: readonly [id: string, sheet: Sheet][];
}

/** It is loaded again when it changes, which is how `lib/` reloads live. */
function lastBundled(): Bundled {
  const { mtimeMs } = statSync(rendererFile);
  if (mtimeMs !== loadedAt) Reflect.deleteProperty(require.cache, require.resolve(rendererFile));
  loadedAt = mtimeMs;
  // A new `require` each time, as one keeps every module that it has loaded.
  return createRequire(import.meta.url)(rendererFile) as Bundled;
}

export function currentRenderer(): Renderer {
  return lastBundled().renderer;
}

export const searchFile = join(bundleRoot, "search.json");

export function writeSearchIndex(): void {
  writeFileSync(searchFile, currentRenderer().searchIndex());
}

/** Bundles the library twice: for the build to typeset with, then for pages to import. */
export async function bundle(): Promise<void> {
  refuseStrayForks();
  rmSync(bundleRoot, { recursive: true, force: true });
  stageFiles();
  const common = {
    bundle: true,
    absWorkingDir: projectRoot,
    logLevel: "silent",
    charset: "utf8",
    tsconfigRaw: {},
  } as const;
  const plugins = [entries, libraryImports({ external: false })];
  const forBuild = build({
    ...common,
    entryPoints: ["apero:renderer"],
    outfile: rendererFile,
    platform: "node",
    plugins,
    define: { "import.meta.url": quoted(new URL("paths.js", import.meta.url).href) },
  });
  const forPages = build({
    ...common,
    entryPoints: [
      { in: "src/components/site.ts", out: "site" },
      { in: "src/components/styles/index.css", out: "style" },
      ...entryIds().map((id) => ({ in: `apero:page/${id}`, out: id })),
    ],
    outdir: bundleRoot,
    format: "esm",
    splitting: true,
    minify: true,
    target: browsers,
    chunkNames: "shared/[hash]",
    assetNames: "fonts/[name]",
    plugins: [ownCopies, wholeRuntime, ...plugins, blankErrata, fonts, withoutChecks],
    loader: { ".woff2": "file" },
  });
  // Both end before a fault is told, or one could go on writing into the next bundle.
  await Promise.allSettled([forBuild, forPages]);
  try {
    await Promise.all([forBuild, forPages]);
    lastBundled();
  } catch (error) {
    // A fork that fails alone can be told with its file.
    for (const id of forkIds()) await loadFork(id);
    throw error;
  }
  for (const [id, sheet] of lastBundled().forks) await loadFork(id, sheet);
}
