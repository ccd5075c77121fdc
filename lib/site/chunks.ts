import type { Plugin } from "esbuild";
import { readFile } from "node:fs/promises";
import { isAbsolute, join, relative } from "node:path";
import { projectRoot } from "./workspace.js";

// esbuild makes a file for each set of scripts that share code. Left alone, that cuts a page's script into a hundred
// files, which compress badly and weigh a quarter more.

/** All but what only sheets are written with. The tools share it with every page, so it must be loaded once. */
const shared =
  /^(src|lib\/(?!elements|methods|machines|sheet\/(index|topic|block|excerpt|placing|curve)|diagrams\/(?!kit\/(diagram|shape|label))))/;
const resolving = Symbol();

/** Gives each sheet's script its own copy of the formulas, catalogues and diagrams that it uses. */
export const ownCopies: Plugin = {
  name: "own-copies",
  setup(plugin) {
    plugin.onResolve({ filter: /./ }, async ({ path, importer, namespace, resolveDir, kind, pluginData }) => {
      const root = namespace === "apero" ? importer : /exercises.sets.[\w-]+(?=\.ts$)/.exec(importer)?.[0];
      const suffix = root ? `?${root}` : (pluginData as string | typeof resolving | undefined);
      if (
        typeof suffix !== "string" ||
        pluginData === resolving ||
        (!/^(\.|apero(\/|$))/.test(path) && !isAbsolute(path))
      )
        return undefined;
      const found = await plugin.resolve(path, { resolveDir, kind, pluginData: resolving });
      if (found.errors.length > 0 || shared.test(relative(projectRoot, found.path).replaceAll("\\", "/")))
        return undefined;
      return { path: found.path, suffix };
    });
    // An import learns whose copy it is part of only from how its file was loaded.
    plugin.onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) =>
      suffix ? { contents: await readFile(path, "utf8"), loader: "ts", pluginData: suffix } : undefined,
    );
  },
};

const runtime = JSON.stringify(join(projectRoot, "src", "components", "notebook.ts"));

/** Has each tool import all that its page has loaded already, so that none of it is set apart for that tool. */
export const wholeRuntime: Plugin = {
  name: "whole-runtime",
  setup(plugin) {
    const filter = /(src.components.tools|lib.report.formats|lib.crops.file)[/\\].*\.ts$|design-file\.ts$/;
    plugin.onLoad({ filter }, async ({ path }) => ({
      contents: `${await readFile(path, "utf8")}\nimport ${runtime};`,
      loader: "ts",
    }));
  },
};
