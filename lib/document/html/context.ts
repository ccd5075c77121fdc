import type { Chapter, Node } from "../../sheet/nodes.js";
import type { Exhibits } from "../live/catalogue.js";
import type { View } from "../live/view.js";

/** What a site that its author builds can add to a page. Without it, code and the author's HTML are shown as text. */
export interface Host {
  readonly fence: (source: string) => string;
  readonly cell: (source: string) => string;
  /** `key` is unique on the page, for the ids of labels. */
  readonly listing: (name: string, rest: string, key: string) => string;
  /** The statement that defines a node. */
  readonly codeOf: (node: Node) => { readonly file: string; readonly code: string } | undefined;
}

/** One page while it is rendered. */
export interface Context {
  /** The way to the site's root. */
  readonly root: string;
  /** Undefined on a page that imports no sheet. */
  readonly view: View | undefined;
  readonly exhibits: Exhibits;
  readonly chapter: Chapter | undefined;
  /** The nodes that already have their element, and so their id, on the page. */
  readonly anchored: Set<Node>;
  readonly host?: Host;
}

export function viewOf({ view }: Context): View {
  if (!view) throw new Error("This page imports no machine or method from the bundle.");
  return view;
}

/** The id attribute, for a node's first element on the page. */
export function anchor({ anchored }: Context, node: Node): string {
  if (anchored.has(node)) return "";
  anchored.add(node);
  return ` id="${node.id}"`;
}
