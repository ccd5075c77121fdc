import { inBoth, Refusal, text, type Text } from "../units/index.js";
import { excerpt } from "../units/text.js";
import type { Labels } from "./labels.js";
import type { Settable } from "./nodes.js";
import type { Design } from "./results.js";
import { readSetting, settable, withSetting, writeSetting } from "./settings.js";
import type { Sheet } from "./sheet.js";

const linkVersion = 1;

/** Names the step that a link points to. */
export const placeKey = "at";

const textLabels = ["name", "crop", "ownCrop"] as const;
const listLabels = ["given", "locked"] as const;
const otherKeys = new Set<string>(["v", placeKey, ...textLabels, ...listLabels]);

export interface OpenedLink {
  readonly design: Design;
  readonly labels: Labels;
  /** What the link held that could not be applied. */
  readonly skipped: readonly Text[];
}

/** A design as an address's fragment: "v=1&hopper.top-side=0.9+m". */
export function writeLink(sheet: Sheet, design: Design, labels: Labels = {}): string {
  const said = [...textLabels, ...listLabels]
    .map((key) => [key, String(labels[key] ?? "")])
    .filter(([, words]) => words);
  const entries = [...design].map(([id, value]) => [id, writeSetting(settable(sheet.node(id)), value)]);
  return new URLSearchParams([["v", String(linkVersion)], ...said, ...entries]).toString();
}

/** Applies to the link `onto` the changes that lead from `base` to `link`. */
export function rebaseLink(link: string, base: string, onto: string): string {
  const [mine, before, result] = [new URLSearchParams(link), new URLSearchParams(base), new URLSearchParams(onto)];
  for (const key of before.keys()) if (!mine.has(key)) result.delete(key);
  for (const [key, value] of mine) if (value !== before.get(key)) result.set(key, value);
  return result.toString();
}

/** Whether a fragment carries a design, rather than naming a place on the page. */
export function carriesDesign(fragment: string): boolean {
  return fragment.includes("=");
}

/** The id of the element that a fragment points to, with or without a design. */
export function placeIn(fragment: string): string {
  return carriesDesign(fragment) ? (new URLSearchParams(fragment).get(placeKey) ?? "") : fragment;
}

function labelsIn(fields: URLSearchParams): Labels {
  const present = (key: string): boolean => Boolean(fields.get(key));
  return Object.fromEntries([
    ...textLabels.filter(present).map((key) => [key, fields.get(key)]),
    ...listLabels.filter(present).map((key) => [key, fields.get(key)?.split(",")]),
  ]) as Labels;
}

/** Naming a fault means a search for the nearest id, so a link of nothing but faults is given up on. */
const mostSkipped = 20;

/** The labels, less any lock on something that the sheet lacks. */
function checkedLabels(sheet: Sheet, labels: Labels, skip: (id: string, read: () => void) => void): Labels {
  if (!labels.locked) return labels;
  const locked: string[] = [];
  for (const id of labels.locked) skip(id, () => locked.push(sheet.node(id.trim()).id));
  return { ...labels, locked };
}

/** Applies all that it can of some settings and labels, and says what it could not. */
export function readFields(
  sheet: Sheet,
  settings: Iterable<[id: string, typed: string]>,
  said: URLSearchParams,
  remark: (words: Text) => void,
): OpenedLink {
  const skipped: Text[] = [];
  const values = new Map<Settable, number | string>();
  let unnamed = 0;

  function unlessRefused(id: string, read: () => void): void {
    if (skipped.length >= mostSkipped && !sheet.find(id)) return void unnamed++;
    try {
      read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const lead = text(`No se aplicó ${excerpt(id)}.`, `${excerpt(id)} was not applied.`);
      if (skipped.length >= mostSkipped) unnamed++;
      else skipped.push(inBoth((language) => `${lead[language]} ${error.reason[language]}`));
    }
  }

  for (const [id, typed] of settings)
    unlessRefused(id, () => {
      const node = settable(sheet.node(id));
      const { value, remarks } = readSetting(sheet, node, typed);
      values.set(node, value);
      // What Apero itself wrote needs no guess, though "1.125 in" would from a reader.
      if ([typed, `${typed} ${"unit" in node ? node.unit : ""}`].includes(writeSetting(node, value))) return;
      for (const each of remarks) remark(inBoth((language) => `${id}: ${each[language]}`));
    });
  const labels = checkedLabels(sheet, labelsIn(said), unlessRefused);
  if (unnamed > 0) skipped.push(text(`Tampoco otros ${unnamed}.`, `Nor were ${unnamed} more.`));
  const design = [...values].reduce<Design>((next, [node, value]) => withSetting(next, node, value), new Map());
  return { design, labels, skipped };
}

/** Applies all that it can of a fragment, and says what it could not. `remark` hears of each guess. */
export function readLink(sheet: Sheet, fragment: string, remark: (words: Text) => void = () => undefined): OpenedLink {
  const fields = new URLSearchParams(fragment);
  const opened = readFields(
    sheet,
    [...fields].filter(([id]) => !otherKeys.has(id)),
    fields,
    remark,
  );
  const version = excerpt(fields.get("v") ?? String(linkVersion));
  if (version === String(linkVersion)) return opened;
  const newer = text(
    `El enlace usa el formato ${version} y este sitio conoce el ${linkVersion}; se aplicó lo que se pudo leer.`,
    `The link is in format ${version} and this site knows format ${linkVersion}; what could be read was applied.`,
  );
  return { ...opened, skipped: [newer, ...opened.skipped] };
}
