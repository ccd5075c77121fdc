import type { Node, Sheet } from "../../lib/sheet/index.js";
import type { Page } from "./client/page.js";
import { recall, viewAsked } from "./client/storage.js";

// A tool is a folder in "tools/", fetched only when it is asked for, so that pages get no heavier.

/** Why a tool is started. */
export interface Call {
  readonly page: Page;
  /** The `action` of the entry that was chosen; "resume" when the page opens with the tool in use; or "embedded". */
  readonly action: string;
  /** The step or figure whose menu was used, or the element of a `::tool` directive. */
  readonly element?: HTMLElement;
  readonly node?: Node;
}

/** What "tools/<name>/index.ts" exports. */
export interface Tool {
  start(call: Call): void | Promise<void>;
}

/** The tools that start as the page opens, from the address or from what the reader has stored. */
export const resumes: Readonly<Record<string, (sheet: Sheet) => boolean>> = {
  review: ({ id }) => recall("localStorage", `review:${id}`) !== undefined,
  "what-if": ({ id }) => recall("sessionStorage", `pin:${id}`) !== undefined,
  lecture: () => viewAsked() === "lecture",
  embed: () => viewAsked() === "embed",
};
