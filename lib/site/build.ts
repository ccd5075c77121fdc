import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Text } from "../units/text.js";
import { text } from "../units/text.js";
import { bundle, writeSearchIndex } from "./bundle.js";
import { preloadsFor } from "./fonts.js";
import { frameworkModule } from "./framework.js";
import { brokenLinks } from "./links.js";
import { writeOfflineWorker } from "./offline.js";
import { listFiles } from "./output.js";
import { parsePage, readConfig, type ParsedPage } from "./pages.js";
import { bundleRoot, pagePaths, stageRoot } from "./paths.js";
import { rootFrom } from "./render/site-page.js";
import { prepareStage } from "./stage.js";
import { workspace } from "./workspace.js";

interface BuildEffects {
  writeFile(path: string, content: string | Uint8Array): Promise<void>;
}

interface BuildModule {
  build(options: { config: object }, effects: BuildEffects): Promise<void>;
  FileBuildEffects: new (output: string, cache: string, options: object) => BuildEffects;
}

export type Progress = (task: Text, done?: number, total?: number) => void;

export interface BuildOptions {
  /** It is emptied first. The command builds in a folder of its own, and then calls `replaceSite`. */
  readonly output?: string;
  /** Builds only the pages whose paths start with one of these. */
  readonly only?: readonly string[];
  readonly progress?: Progress;
}

const fontFolder = "_file/bundle/fonts";

/** Framework would give each font a new name, which the style sheet does not know. */
function withPreloads(html: string, path: string): string {
  const preloads = preloadsFor(html, rootFrom(path.slice(1)) + fontFolder);
  return html.replace('<link rel="modulepreload"', (next) => preloads + next);
}

async function writePages(pages: readonly string[], output: string, progress: Progress): Promise<void> {
  const [config, { build, FileBuildEffects }] = await Promise.all([
    readConfig(),
    frameworkModule<BuildModule>("build"),
  ]);
  const parsed = new Map<string, ParsedPage>();
  const loaders = Object.assign(Object.create(config.loaders) as object, {
    async loadPage(path: string): Promise<object> {
      const page = await parsePage(config, path.slice(1));
      parsed.set(`${path}.html`, page);
      progress(text("Componiendo las páginas", "Typesetting pages"), parsed.size, pages.length);
      return page.page;
    },
  });
  let written = 0;
  class Effects extends FileBuildEffects {
    override writeFile(path: string, content: string | Uint8Array): Promise<void> {
      const page = parsed.get(path);
      if (page) progress(text("Escribiendo las páginas", "Writing pages"), ++written, pages.length);
      return super.writeFile(path, page ? withPreloads(page.complete(String(content)), path) : content);
    }
  }
  const silent = (): void => undefined;
  const quiet = { logger: { log: silent, warn: silent, error: console.error }, output: { write: silent } };
  await build(
    { config: { ...config, loaders, output, paths: () => pages.map((path) => `/${path}`) } },
    new Effects(output, join(stageRoot, ".observablehq", "cache"), quiet),
  );
}

/** Writes the site, and gives the paths of its pages. */
export async function buildSite(options: BuildOptions = {}): Promise<string[]> {
  const { output = join(workspace, "dist"), only = [""], progress = () => undefined } = options;
  const pages = pagePaths().filter((path) => only.some((start) => path.startsWith(start)));
  if (pages.length === 0) throw new Error(`No page's path starts with ${only.join(" or ")}.`);
  progress(text("Empaquetando la biblioteca", "Bundling the library"));
  prepareStage();
  await bundle();
  writeSearchIndex();
  rmSync(output, { recursive: true, force: true });
  await writePages(pages, output, progress);
  // Framework copies a linked style sheet, but not the fonts that it names.
  cpSync(join(bundleRoot, "fonts"), join(output, fontFolder), { recursive: true });
  // Part of a site links to the rest.
  const broken = only.includes("") ? brokenLinks(output, pages) : [];
  if (broken.length > 0) throw new Error(`These links lead nowhere:\n${broken.join("\n")}`);
  await writeOfflineWorker(output);
  listFiles(output);
  return pages;
}
