import type { Case } from "../../cases/case.js";
import type { Context } from "../../document/html/context.js";
import type { Exhibits } from "../../document/live/catalogue.js";
import type { Sheet } from "../../sheet/sheet.js";

/** Every machine and method, with its diagrams. */
export type Library = readonly { readonly sheet: Sheet; readonly exhibits: Exhibits }[];

/** Framework's own Markdown, which turns code into cells. */
export interface Markdown {
  readonly block: (source: string) => string;
  readonly inline: (source: string) => string;
}

/** One page of the site while it is rendered. */
export interface SitePage extends Context {
  readonly library: Library;
  readonly cases: readonly Case[];
  /** From the site's root, without an extension. */
  readonly path: string;
}

/** The machine in whose folder a page is, whether or not the page imports it. */
export function ownerOf(library: Library, path: string): Sheet | undefined {
  return library.find(({ sheet }) => path.startsWith(`${sheet.id}/`))?.sheet;
}

/** The way from a page back to the site's root. */
export function rootFrom(path: string): string {
  return "../".repeat(path.split("/").length - 1) || "./";
}
