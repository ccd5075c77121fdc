import { closest, distance } from "fastest-levenshtein";
import { pathToFileURL } from "node:url";
import type { Sheet } from "../sheet/index.js";
import { excerpt, inBoth, refuse, searchable, text } from "../units/text.js";
import { diagramFiles, forkFolder, forkIds, machineIds, sheetFile, sheetIds } from "./paths.js";

async function sheetAt(id: string): Promise<Sheet> {
  return ((await import(pathToFileURL(sheetFile(id)).href)) as { default: Sheet }).default;
}

const wordsIn = (name: string): string[] => searchable(name).match(/[a-z\d]+/g) ?? [];

/** The id of the machine or method that some words of a Spanish title name. Several are refused. */
export async function sheetIdNamed(name: string): Promise<string | undefined> {
  if (sheetIds().includes(name)) return name;
  const typed = wordsIn(name.replace(/^(methods|m[eé]todos)\//i, ""));
  const [machines, methods] = [machineIds(), sheetIds().filter((id) => id.startsWith("methods/"))];
  for (const ids of typed.some(({ length }) => length > 3) ? [name.includes("/") ? [] : machines, methods] : []) {
    const sheets = await Promise.all(ids.map(sheetAt));
    const whole = sheets.filter(({ title }) => String(wordsIn(title.es)) === String(typed));
    const found =
      whole.length > 0 ? whole : sheets.filter(({ title }) => typed.every((word) => wordsIn(title.es).includes(word)));
    const list = inBoth((language) => found.map(({ id, title }) => `${id} (${title[language]})`).join(", "));
    if (found.length > 1)
      refuse(
        `«${excerpt(name)}» nombra a varios: ${list.es}. Elija uno.`,
        `"${excerpt(name)}" names several: ${list.en}. Choose one.`,
      );
    if (found[0]) return found[0].id;
  }
  return undefined;
}

/** Loads one machine, method or fork, by its id or its Spanish name. */
export async function loadSheet(name: string): Promise<Sheet> {
  if (forkFolder(name)) return (await import("./fork-model.js")).loadFork(name);
  const id = await sheetIdNamed(name);
  if (id !== undefined) return sheetAt(id);
  const [ids, typed] = [[...sheetIds(), ...forkIds()], excerpt(name)];
  const nearest = ids.find((known) => known.includes(typed)) ?? closest(typed, ids);
  const isNear = nearest.includes(typed) || distance(typed, nearest) <= nearest.length / 2;
  const hint = isNear
    ? text(`¿Quiso decir ${nearest}?`, `Did you mean ${nearest}?`)
    : text(`Las máquinas son ${machineIds().join(", ")}.`, `The machines are ${machineIds().join(", ")}.`);
  return refuse(`No existe «${typed}». ${hint.es}`, `There is no machine or method "${typed}". ${hint.en}`);
}

/** All that a sheet's diagram files export. */
export async function loadExhibits(sheet: Sheet): Promise<Record<string, unknown>> {
  const files = diagramFiles((sheet.origin ?? sheet).id);
  const modules = await Promise.all(files.map((file) => import(pathToFileURL(file).href) as Promise<object>));
  if (sheet.origin) modules.push((await import("./fork-model.js")).exhibitsOfFork(sheet));
  return Object.fromEntries(modules.flatMap((module) => Object.entries(module)));
}
