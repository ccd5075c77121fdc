import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { decodeText } from "../files/text.js";
import { refuse } from "../units/text.js";
import { projectRoot, scratch, shortPath, workspace } from "./workspace.js";

export { projectRoot };
export const siteRoot = join(projectRoot, "src");
/** The root that Framework works in. It writes there and cannot reach outside, so the library is bundled into it. */
export const stageRoot = join(scratch, "site");
export const bundleRoot = join(stageRoot, "bundle");
export const rendererFile = join(scratch, "renderer.cjs");
/** The user's own forks, and the examples. In the checkout they are one folder. */
export const forkRoots = [...new Set([workspace, projectRoot])].map((root) => join(root, "forks"));

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function machineFile(id: string): string {
  return join(projectRoot, "lib", "machines", id, "index.ts");
}

export function machineIds(): string[] {
  return namesIn(join(projectRoot, "lib", "machines")).filter((name) => existsSync(machineFile(name)));
}

/** Every machine and handbook method, found by its folder or file. Forks are not among them. */
export function sheetIds(): string[] {
  const methods = namesIn(join(projectRoot, "lib", "methods")).filter((name) => name.endsWith(".ts"));
  return [...machineIds(), ...methods.map((name) => `methods/${name.slice(0, -".ts".length)}`)];
}

/** Whether a part of the site already has this address. */
export function isSiteName(id: string): boolean {
  return ["bundle", "site", "style"].includes(id) || [id, `${id}.md`].some((name) => existsSync(join(siteRoot, name)));
}

export function forkFolder(id: string): string | undefined {
  if (!/^[a-z\d][a-z\d-]*$/.test(id) || isSiteName(id)) return undefined;
  return forkRoots.map((root) => join(root, id)).find((folder) => existsSync(join(folder, "model.ts")));
}

export function forkIds(): string[] {
  return [...new Set(forkRoots.flatMap(namesIn))].filter(forkFolder).sort();
}

/** Refuses a fork that the site would otherwise leave out in silence. */
export function refuseStrayForks(): void {
  const isStray = (root: string, name: string): boolean =>
    existsSync(join(root, name, "model.ts")) && !forkFolder(name);
  const [stray] = forkRoots.flatMap((root) => namesIn(root).filter((name) => isStray(root, name)));
  if (stray === undefined) return;
  refuse(
    `Cambie el nombre de forks/${stray}: use minúsculas, cifras y guiones, y uno que el sitio no tenga ya.`,
    `Rename forks/${stray}: use lower-case letters, digits and hyphens, and a name that the site does not have already.`,
  );
}

/** The machine that a fork's design names. */
function originOf(folder: string): string {
  const file = join(folder, "design.json");
  const [, machine = ""] = /"machine"\s*:\s*"([^"]*)"/.exec(existsSync(file) ? readFileSync(file, "utf8") : "") ?? [];
  if (machineIds().includes(machine)) return machine;
  return refuse(
    `${shortPath(file)} falta, o no nombra una máquina.`,
    `${shortPath(file)} is missing, or names no machine.`,
  );
}

/** The methods that have outside cases: "data/cases/<name>.json", solved by "lib/cases/<name>.ts". */
export function caseFiles(): string[] {
  return namesIn(join(projectRoot, "data", "cases")).map((name) =>
    join(projectRoot, "lib", "cases", name.replace(/\.json$/, ".ts")),
  );
}

export function sheetFile(id: string): string {
  if (id.startsWith("methods/")) return join(projectRoot, "lib", `${id}.ts`);
  const fork = forkFolder(id);
  return fork ? join(fork, "model.ts") : machineFile(id);
}

/** The modules that hold a sheet's diagrams and tables: one file, or a folder of them. A fork adds to its machine's. */
export function diagramFiles(id: string): string[] {
  const fork = forkFolder(id);
  const base = fork ? join(fork, "diagrams") : join(projectRoot, "lib", "diagrams", id);
  const inFolder = namesIn(base).filter((name) => name.endsWith(".ts"));
  const own = [`${base}.ts`, ...inFolder.map((name) => join(base, name))].filter((file) => existsSync(file));
  return fork ? [...diagramFiles(originOf(fork)), ...own] : own;
}

/** The folder of the pages that every machine has, and the word in them that stands for its id. */
const anyMachine = "[machine]";
/** The one that a fork has too. The others, such as the audit, are about the thesis. */
const comparisonPage = "fork";

function pagesIn(folder: string): string[] {
  return namesIn(folder).flatMap((name) => /^([^.].*)\.md$/.exec(name)?.[1] ?? []);
}

function pageFolders(): string[] {
  return namesIn(siteRoot).filter((name) => !name.includes(".") && name !== anyMachine);
}

/** The pages that a machine or fork has besides its chapters. */
export function machinePages(id: string): string[] {
  return pagesIn(join(siteRoot, anyMachine))
    .filter((name) => !forkFolder(id) || name === comparisonPage)
    .map((name) => `${id}/${name}`);
}

/** The first page of each part of the site that is neither a machine nor the handbook. */
export function sectionPages(): string[] {
  return pageFolders()
    .filter((folder) => folder !== "methods" && !existsSync(machineFile(folder)))
    .filter((folder) => existsSync(join(siteRoot, folder, "index.md")))
    .map((folder) => `${folder}/index`);
}

/** A fork has its machine's chapters, and pages of its own, which come first. */
function forkPages(id: string): string[] {
  const folder = forkFolder(id) ?? "";
  const own = pagesIn(folder).filter((name) => name !== "README");
  const names = [...own, ...pagesIn(join(siteRoot, originOf(folder)))];
  return [...names.map((name) => `${id}/${name}`), ...machinePages(id)];
}

/** Every notebook's path on the site, without an extension: "silage-press/hopper". */
export function pagePaths(): string[] {
  const written = pageFolders().flatMap((folder) => pagesIn(join(siteRoot, folder)).map((name) => `${folder}/${name}`));
  const shared = [...machineIds().flatMap(machinePages), ...forkIds().flatMap(forkPages)];
  return [...new Set([...pagesIn(siteRoot), ...written, ...shared])].sort();
}

/** The Markdown file that a page is made from. */
export function pageFile(path: string): string {
  const [id = "", name = ""] = path.split("/");
  const fork = name === "" ? undefined : forkFolder(id);
  const files = fork
    ? [join(fork, `${name}.md`), join(siteRoot, originOf(fork), `${name}.md`)]
    : [join(siteRoot, `${path}.md`)];
  return files.find((file) => existsSync(file)) ?? join(siteRoot, anyMachine, `${name}.md`);
}

/** Whether a page of a fork has its machine's text, and none of its own. */
export function isInherited(path: string): boolean {
  const fork = forkFolder(dirname(path));
  return fork !== undefined && dirname(pageFile(path)) === join(siteRoot, originOf(fork));
}

/** A notebook's Markdown. */
export function sourceAt(path: string): string {
  const id = dirname(path);
  const source = decodeText(readFileSync(pageFile(path)));
  const fork = forkFolder(id);
  if (!fork) return source.replaceAll(anyMachine, id);
  // So a chapter that is copied into a fork works as it is.
  const [origin, pages] = [originOf(fork), forkPages(id)];
  return source
    .replaceAll(anyMachine, id)
    .replaceAll(`/bundle/${origin}.js`, `/bundle/${id}.js`)
    .replace(/\]\(\.\/([\w-]+)(?=\.html|[#)])/g, (link, name: string) =>
      pages.includes(`${id}/${name}`) ? link : `](../${origin}/${name}`,
    );
}

/** The Markdown of a machine's, a fork's or a method's own pages, by path. */
export function sourcesOf(id: string): Record<string, string> {
  const paths = id.startsWith("methods/") ? [id] : pagePaths().filter((path) => dirname(path) === id);
  return Object.fromEntries(paths.filter((path) => existsSync(pageFile(path))).map((path) => [path, sourceAt(path)]));
}

/** The files that define a chapter: "topic.ts" and any "topic-part.ts", or a method's own file. */
export function modelFiles(id: string, chapter: string): string[] {
  if (id.startsWith("methods/")) return [sheetFile(id)];
  const fork = forkFolder(id);
  const folder = dirname(sheetFile(fork ? originOf(fork) : id));
  const names = namesIn(folder).filter((name) => name.startsWith(`${chapter}-`));
  const files = [`${chapter}.ts`, ...names].map((name) => join(folder, name)).filter((file) => existsSync(file));
  return fork && files.length === 0 ? [sheetFile(id)] : files;
}
