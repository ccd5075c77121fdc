import { join } from "node:path";
import { currentRenderer } from "./bundle.js";
import { frameworkModule } from "./framework.js";
import { pageFile, projectRoot, stageRoot } from "./paths.js";
import { shortPath } from "./workspace.js";

// Framework parses a page twice with jsdom to find the files that it names, which takes longer than
// typesetting it. So it is given only a page's head and cells, unless the text does name a file.

export const configFile = join(projectRoot, "observablehq.config.ts");

export interface Config {
  readonly loaders: object;
}

export function readConfig(): Promise<Config> {
  return frameworkModule<{ readConfig(file: string, root: string): Promise<Config> }>("config").then((module) =>
    module.readConfig(configFile, stageRoot),
  );
}

export interface ParsedPage {
  /** For Framework to render. */
  readonly page: object;
  /** Makes what Framework renders into the whole page. */
  complete(html: string): string;
}

/** Framework would encode a design's fragment a second time, so it sees such a link under this name. */
const finishedLink = "data-finished-href";

/** What runs a page's cells, which Framework loads even where there are none. */
const cellRunner = /^(<link rel="modulepreload" href=|import )"[./]+_observablehq\/.*\n/gm;

export async function parsePage(config: Config, path: string): Promise<ParsedPage> {
  const { parseMarkdown } = await frameworkModule<{
    parseMarkdown(source: string, options: object): { body: string; code: unknown[] };
  }>("markdown");
  const page = parseMarkdown("", { ...config, path: `/${path}` });
  // Framework shows a cell's syntax error in a page that it calls built.
  const [, fault] = /observablehq--error">([^<]*)/.exec(page.body) ?? [];
  if (fault !== undefined) throw new Error(`${shortPath(pageFile(path))}: ${fault}`);
  const isPlain = !currentRenderer().needsFramework(path);
  const header = `\n<header id="observablehq-header">\n${currentRenderer().header(path)}\n</header>`;
  return {
    page: { ...page, body: isPlain ? "" : page.body.replace(/ href=(?="[^"]*#v=)/g, ` ${finishedLink}=`) },
    // It also writes no language, and forbids zooming.
    complete: (html) =>
      (isPlain && page.code.length === 0 ? html.replace(cellRunner, "") : html)
        .replace("<html>", '<html lang="es">')
        .replace(", maximum-scale=1", "")
        .replace(/(<div id="observablehq-center">)(\s*<main [^>]*>\n)/, (_, centre: string, main: string) =>
          [centre, header, main, isPlain ? page.body : ""].join(""),
        )
        .replaceAll(` ${finishedLink}="`, ' href="'),
  };
}
