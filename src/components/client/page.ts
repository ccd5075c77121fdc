import type { Exhibits } from "../../../lib/document/live/catalogue.js";
import type { View } from "../../../lib/document/live/view.js";
import type { Design, Labels, Node } from "../../../lib/sheet/index.js";
import type { Erratum } from "../../../lib/sheet/printed.js";

/** What the parts of a mounted page share. */
export interface Page {
  readonly view: View;
  /** The design's name, crop and locks. */
  readonly labels: Labels;
  /** `source` names the control that made the change. The labels stay unless others are given. */
  change(design: Design, source?: string, labels?: Labels): void;
  readonly exhibits: Exhibits;
  /** Fetches the Markdown of the sheet's pages, by path, and the wording of its errata, by id. */
  readonly sources: () => Promise<{ pages: Record<string, string>; errata: Record<string, Erratum> }>;
  /** Calls `refresh` now, and after every change of design, units or language until `signal` aborts. */
  watch(refresh: Refresh, signal?: AbortSignal): void;
  /** Aborts when the page is unmounted. */
  readonly signal: AbortSignal;
  /** A link that opens this page with the present design, at a step if one is given. */
  address(node?: Node): string;
}

/** Brings one part of the page up to date. */
export type Refresh = (view: View) => void;

export function all<E extends Element = HTMLElement>(selector: string, within: ParentNode = document): E[] {
  return [...within.querySelectorAll<E>(selector)];
}

export function one<E extends Element = HTMLElement>(selector: string, within: ParentNode = document): E {
  const found = within.querySelector<E>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

/** The build writes controls disabled, as they do nothing until a script takes them up. */
export function enableControls(within: ParentNode): void {
  for (const control of all("[disabled]", within)) control.removeAttribute("disabled");
}

type Write = (element: Element, html: string, shown?: string) => void;

const replace: Write = (element, html) => void (element.innerHTML = html);

/** Sets an element's content, and leaves the page alone when that is what it already holds. */
export function filler(element: Element, initial?: string, write = replace): (html: string) => void {
  let shown = initial;
  return (html) => {
    if (html !== shown) write(element, html, shown);
    shown = html;
  };
}

export function siteRoot(): string {
  return document.getElementById("search")?.dataset.root ?? "./";
}
