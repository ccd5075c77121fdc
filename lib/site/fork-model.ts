import { build } from "esbuild";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import type { Sheet } from "../sheet/index.js";
import { Refusal, text } from "../units/index.js";
import { libraryImports } from "./imports.js";
import { diagramFiles, sheetFile } from "./paths.js";
import { isWithin, shortPath, workspace } from "./workspace.js";

function checked(id: string, sheet: Sheet | undefined): Sheet {
  if (!sheet?.ownChapter) throw new Error("It must end with export default forkSheet(machine, { … }).");
  if (sheet.id !== id) throw new Error(`Its id is "${sheet.id}", and must be its folder's name, "${id}".`);
  return sheet;
}

const ownExhibits = new WeakMap<Sheet, object>();

/** A fork's own diagrams read the nodes of its model, so the two are run together. */
async function run(id: string): Promise<Sheet | undefined> {
  const diagrams = diagramFiles(id).filter((file) => isWithin(dirname(sheetFile(id)), file));
  const contents = [
    `export { default } from ${JSON.stringify(sheetFile(id))};`,
    ...diagrams.map((file) => `export * from ${JSON.stringify(file)};`),
  ].join("\n");
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: workspace },
    absWorkingDir: workspace,
    bundle: true,
    format: "cjs",
    write: false,
    metafile: true,
    logLevel: "silent",
    tsconfigRaw: {},
    plugins: [libraryImports({ external: true })],
  });
  const modules = new Map<string, object>();
  for (const { path } of Object.values(metafile.outputs).flatMap(({ imports }) => imports)) {
    const imported = (await import(pathToFileURL(path).href)) as { default?: object };
    // A machine has only its default export, which esbuild takes to be the whole of a required module.
    modules.set(path, imported.default ?? imported);
  }
  const module: { exports: { default?: Sheet } } = { exports: {} };
  compileFunction(outputFiles[0]?.text ?? "", ["require", "module"])((path: string) => modules.get(path), module);
  const { default: sheet, ...exhibits } = module.exports;
  if (sheet?.origin) ownExhibits.set(sheet, exhibits);
  return sheet;
}

/** What the diagram files of a loaded fork export. */
export function exhibitsOfFork(sheet: Sheet): object {
  return ownExhibits.get(sheet) ?? {};
}

/**
 * Runs a fork's model on this very library, unless it is `bundled` already, and checks it. A fault in it is
 * the user's bad input.
 */
export async function loadFork(id: string, bundled?: Sheet): Promise<Sheet> {
  const file = sheetFile(id);
  try {
    return checked(id, bundled ?? (await run(id)));
  } catch (error) {
    const cause = (error as Error).message.replace(/^Build failed.*\n/, "");
    const message = cause.includes(`forks/${id}/`) ? cause : `${shortPath(file)}: ${cause}`;
    throw new Refusal(text(error instanceof Refusal ? message.replace(cause, error.reason.es) : message, message));
  }
}
