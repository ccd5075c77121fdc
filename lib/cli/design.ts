import { existsSync } from "node:fs";
import { basename } from "node:path";
import { cropNamed, findCrop } from "../crops/catalogue.js";
import type { Crop } from "../crops/crop.js";
import { decodeText } from "../files/text.js";
import { withCrop, type Fork } from "../fork/apply-crop.js";
import { readDesignFile } from "../fork/design-file.js";
import { refuseCrossedRange, withEntry } from "../fork/entry.js";
import { partsOf } from "../fork/parts.js";
import type { Design, Labels, Sheet } from "../sheet/index.js";
import type { Settable } from "../sheet/nodes.js";
import { readSetting, settable, type Setting } from "../sheet/settings.js";
import { refuse, unitSystems, type UnitSystem } from "../units/index.js";
import { givenTwice, oneOf, type Given } from "./command.js";
import { bytesAt, inFile, naming } from "./files.js";
import { remark } from "./output.js";

export const unitsFlag = {
  units: {
    takes: "SYSTEM",
    help: [
      "Las unidades que se muestran: thesis (por omisión), si o us.",
      "The units to show: thesis (the default), si or us.",
    ],
  },
} as const;

/** The flags of every command that works on a design. */
export const designFlags = {
  set: {
    takes: "ID=VALUE",
    multiple: true,
    help: [
      'Cambia un dato, en cualquier unidad que corresponda: --set "compression.hand-force=80 kgf".',
      'Change an input, in any fitting unit: --set "compression.hand-force=80 kgf".',
    ],
  },
  crop: {
    takes: "NAME|FILE",
    help: [
      "Trabaja con otro cultivo: uno de apero crops, o un archivo suyo.",
      "Work with another crop: one that apero crops lists, or a file of your own.",
    ],
  },
  design: {
    takes: "FILE",
    help: [
      "Parte de un diseño guardado en la página de adaptar una máquina.",
      "Start from a design saved on a machine's fork page.",
    ],
  },
  ...unitsFlag,
} as const;

export const resizeFlags = {
  resize: {
    help: [
      "Elige de nuevo las piezas que fallan, y enumera cada cambio.",
      "Choose again the parts that fail, and list each change.",
    ],
  },
  lock: {
    takes: "ID",
    multiple: true,
    help: ["Una pieza que no se debe redimensionar.", "A part that resizing must leave alone."],
  },
} as const;

/** The parts that the design locks, and those of --lock. */
export function lockedOf(sheet: Sheet, { locked = [] }: Labels, { lock = [] }: Given<typeof resizeFlags>): string[] {
  const fixed = lock.map((id) => sheet.node(id)).find((node) => !partsOf(sheet).some((part) => part.node === node));
  if (fixed)
    return refuse(
      `Redimensionar nunca cambia ${fixed.id}, así que no hace falta bloquearlo.`,
      `Resizing never changes ${fixed.id}, so it needs no lock.`,
    );
  return [...new Set([...locked, ...lock])];
}

export function unitsOf({ units }: Given<typeof unitsFlag>): UnitSystem {
  return oneOf("units", units, unitSystems);
}

/** A crop of the catalogue, by any of its names, or else the crop in a file. */
export async function cropAt(name: string): Promise<Crop> {
  const isFile = !findCrop(name) && (/[/\\]|\.\w+$/.test(name) || existsSync(name));
  if (!isFile) return cropNamed(name);
  const bytes = bytesAt(name);
  const { readCropFile } = await import("../crops/file/index.js");
  try {
    const { crop, remarks } = await readCropFile(bytes, basename(name));
    for (const each of remarks) remark(name, each);
    return crop;
  } catch (error) {
    throw naming(name, error);
  }
}

function withSettings(sheet: Sheet, start: Design, given: Given<typeof designFlags>): Design {
  const typedFor = new Map<Settable, Setting["value"]>();
  for (const setting of given.set ?? []) {
    const [, id, typed = ""] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (id === undefined) refuse(`--set admite ID=VALOR, no «${setting}».`, `--set takes ID=VALUE, not "${setting}".`);
    const node = settable(sheet.node(id.trim()));
    const { value, remarks } = inFile(node.id, () => readSetting(sheet, node, typed, unitsOf(given)));
    for (const each of remarks) remark(node.id, each);
    if (typedFor.has(node)) remark(node.id, givenTwice);
    typedFor.set(node, value);
  }
  // Switches come last, so that one which is set outright stands over one that an input turns.
  const design = [...typedFor]
    .sort(([a], [b]) => Number(a.kind === "choice") - Number(b.kind === "choice"))
    .reduce((next, [node, value]) => withEntry(sheet, next, node, value), start);
  if (typedFor.size > 0)
    refuseCrossedRange(
      sheet,
      sheet.defaults.with(design),
      [...typedFor.keys()].map(({ id }) => id),
    );
  return design;
}

/** The saved design, then the crop, then each --set on top. */
export async function forkOf(sheet: Sheet, given: Given<typeof designFlags>): Promise<Fork> {
  const file = given.design;
  const saved =
    file === undefined
      ? { design: sheet.opening.results.design, labels: sheet.opening.labels }
      : inFile(file, () => readDesignFile(sheet, decodeText(bytesAt(file)), (words) => remark(file, words)));
  const { design, labels } = given.crop === undefined ? saved : withCrop(sheet, await cropAt(given.crop), saved);
  return { design: withSettings(sheet, design, given), labels };
}
