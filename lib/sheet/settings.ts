import type { Text, Unit, UnitSystem } from "../units/index.js";
import { formatQuantity, inBoth, readQuantity, Refusal, refuse, tidyNumber, toUnit } from "../units/index.js";
import { excerpt } from "../units/text.js";
import { ancestorsOf, isSettable, type Choice, type Node, type Range, type Settable } from "./nodes.js";
import type { Design } from "./results.js";
import type { Sheet } from "./sheet.js";

/** A value that was accepted, with a remark for each guess made in reading it. */
export interface Setting {
  readonly value: number | string;
  readonly remarks: readonly Text[];
}

const mostInputsNamed = 12;

/** Refuses a result, and names the inputs behind it. */
export function settable(node: Node): Settable {
  if (isSettable(node)) return node;
  const behind = ancestorsOf(node)
    .filter(isSettable)
    .reverse()
    .map(({ id }) => id);
  if (behind.length === 0)
    refuse(`${node.id} es un valor fijo y no se puede cambiar.`, `${node.id} is a fixed value and cannot be set.`);
  const list = behind.slice(0, mostInputsNamed).join(", ") + (behind.length > mostInputsNamed ? ", …" : "");
  return refuse(
    `${node.id} es un resultado y no se puede fijar. Cambie los datos de los que sale: ${list}.`,
    `${node.id} is a result and cannot be set. Change the inputs behind it: ${list}.`,
  );
}

function readOption({ options }: Choice, typed: string): Setting {
  const wanted = typed.trim().toLowerCase();
  const found = options.find(({ key, label }) =>
    [key, label.es, label.en].some((name) => name.toLowerCase() === wanted),
  );
  const keys = options.map(({ key }) => key).join(", ");
  if (found) return { value: found.key, remarks: [] };
  return refuse(
    `«${excerpt(typed)}» no es una opción; elija entre ${keys}`,
    `"${excerpt(typed)}" is not an option; choose from ${keys}`,
  );
}

function withinRange(value: number, { min, max, integer }: Range, unit: Unit): number {
  // A limit is quoted to four figures, and typing it back must be accepted.
  const slack = (limit: number): number => (integer ? 0 : 5e-4 * Math.abs(limit));
  if (value < min - slack(min) || value > max + slack(max)) {
    const [typed, from, to] = [value, min, max].map((each) => formatQuantity(each, unit, { digits: 4 }));
    refuse(
      `${typed} está fuera de rango; escriba un valor entre ${from} y ${to}`,
      `${typed} is out of range; give a value from ${from} to ${to}`,
    );
  }
  const count = tidyNumber(toUnit(value, unit));
  if (integer && !Number.isInteger(count)) {
    const [below, above] = [Math.floor(count), Math.ceil(count)];
    refuse(
      `debe ser un número entero; escriba ${below} o ${above}`,
      `it must be a whole number; give ${below} or ${above}`,
    );
  }
  return Math.min(max, Math.max(min, value));
}

/** Reads what someone typed for a node. A bare number is in the unit that `system` shows. */
export function readSetting(sheet: Sheet, node: Settable, typed: string, system: UnitSystem = "thesis"): Setting {
  let guesses: readonly Text[] = [];
  try {
    if (node.kind === "choice") return readOption(node, typed);
    const unit = sheet.unitOf(node, system);
    const { value, remarks } = readQuantity(typed, unit);
    guesses = remarks;
    return { value: withinRange(value, node.range, unit), remarks };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // A guess may be why the value is out of range: "160,000 psi" is read as 160.
    const sentences = [inBoth((language) => `${node.label[language]}: ${error.reason[language]}.`), ...guesses];
    throw new Refusal(inBoth((language) => sentences.map((each) => each[language]).join(" ")));
  }
}

/** The design with one more setting. An input put back to where it starts is no longer a change. */
export function withSetting(design: Design, node: Settable, value: number | string | undefined): Design {
  const next = new Map(design);
  const unchanged =
    node.kind === "choice"
      ? value === node.initial.key
      : node.kind === "input" && tidyNumber(Number(value), 10) === tidyNumber(node.initial, 10);
  if (value === undefined || unchanged) next.delete(node.id);
  else next.set(node.id, value);
  return next;
}

/** A design from typed values: `readDesign(press, { "compression.hand-force": "80 kgf" })`. */
export function readDesign(
  sheet: Sheet,
  typed: Readonly<Record<string, string>>,
  system: UnitSystem = "thesis",
): Design {
  return Object.entries(typed).reduce<Design>((design, [id, value]) => {
    const node = settable(sheet.node(id));
    return withSetting(design, node, readSetting(sheet, node, value, system).value);
  }, new Map());
}

/** A setting as text that `readSetting` reads back: always a decimal point, always with its unit. */
export function writeSetting(node: Settable, value: number | string): string {
  if (node.kind === "choice" || typeof value === "string") return String(value);
  return `${tidyNumber(toUnit(value, node.unit))} ${node.unit}`.trim();
}

/** Whether a setting differs from the one that the sheet opens with. */
export function isChanged({ opening }: Sheet, design: Design, id: string): boolean {
  const [now, before] = [design.get(id), opening.results.design.get(id)];
  return typeof now === "number" && typeof before === "number"
    ? tidyNumber(now, 10) !== tidyNumber(before, 10)
    : now !== before;
}
