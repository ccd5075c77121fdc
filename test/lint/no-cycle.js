import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

// The published rules for cycles pass over imports of types, which tangle a design just as much.

const imports = new Map();

function fileNamed(from, specifier) {
  const file = resolve(dirname(from), specifier).replace(/\.js$/, ".ts");
  return specifier.startsWith(".") && file.endsWith(".ts") && existsSync(file) ? [file] : [];
}

function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
    imports.set(
      file,
      importedFiles.flatMap(({ fileName }) => fileNamed(file, fileName)),
    );
  }
  return imports.get(file);
}

function wayBack(start, target) {
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways)
    for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, [...way, next]);
  return ways.get(target);
}

/** An ESLint rule: no file imports, however indirectly, one that imports it. */
export const noCycle = {
  create: (context) => ({
    "ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration, ImportExpression"(node) {
      const [imported] = fileNamed(context.filename, node.source.value ?? "");
      const way = imported && wayBack(imported, context.filename);
      if (way)
        context.report({ node, message: `A cycle: ${way.map((file) => relative(context.cwd, file)).join(" > ")}` });
    },
  }),
};
