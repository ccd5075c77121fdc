import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { crops, propertyIds } from "../../lib/crops/index.js";
import { allExercises } from "../../lib/exercises/index.js";
import { isSettable } from "../../lib/sheet/nodes.js";
import { loadSheet } from "../../lib/site/load.js";
import { pagePaths, projectRoot, sheetIds } from "../../lib/site/paths.js";

// What programs, links and files may rely on, as lists of facts. "surface.json" holds those of release 0.1.0.

/** Each import of the package, with the source behind it. */
function entryPoints() {
  const { exports } = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));
  const sources = ["lib", "src"].flatMap((top) =>
    readdirSync(join(projectRoot, top), { recursive: true }).map((file) => `${top}/${file.replaceAll("\\", "/")}`),
  );
  return Object.entries(exports).flatMap(([name, { default: built }]) => {
    const pattern = built?.replace(/^\.\/build\/package\/(.*)\.js$/, "^$1[.]ts$$").replace("*", "(.+)");
    return (pattern ? sources : []).flatMap((source) => {
      const found = new RegExp(pattern).exec(source);
      return found ? [[name.replace(".", "apero").replace("*", found[1]), join(projectRoot, source)]] : [];
    });
  });
}

function describe(name, value) {
  const signature = value?.definition?.signature;
  if (value === undefined) return `type ${name}`;
  if (!signature) return `${typeof value} ${name}`;
  const names = Object.entries(signature).map((entry) => entry.join(": "));
  return `formula ${name}(${names.sort().join(", ")})`;
}

async function exportsOf() {
  const entries = entryPoints();
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const lists = entries.map(async ([name, file]) => {
    const values = await import(file);
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    return [name, symbols.map((symbol) => describe(symbol.name, values[symbol.name])).sort()];
  });
  return Promise.all(lists);
}

function factsOf(node) {
  if (node.kind === "choice") return node.options.map(({ key }) => `${node.id} = ${key}`);
  if (node.kind === "check" || node.kind === "model") return `${node.id}: ${node.kind}`;
  return [`${node.id} [${node.unit}]`, ...(isSettable(node) ? [`${node.id} can be set`] : [])];
}

async function commands() {
  const names = readdirSync(join(projectRoot, "lib/cli/commands")).map((file) => file.replace(".ts", ""));
  const lists = names.map(async (name) => {
    const { flags } = (await import(`../../lib/cli/commands/${name}.ts`)).default;
    return [name, ...Object.keys(flags).map((flag) => `${name} --${flag}`)];
  });
  return (await Promise.all(lists)).flat();
}

export async function surface() {
  const sheets = await Promise.all(sheetIds().map(loadSheet));
  return Object.fromEntries([
    ...(await exportsOf()),
    ...sheets.map(({ id, nodes }) => [`ids of ${id}`, nodes.flatMap(factsOf).sort()]),
    ["routes", pagePaths()],
    ["commands", await commands()],
    ["crops", crops.map(({ id }) => id)],
    ["crop properties", propertyIds],
    ["exercises", allExercises.map(({ id }) => id)],
  ]);
}
