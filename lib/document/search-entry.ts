import type { Text } from "../units/index.js";

/** A page, or a quantity on one. */
export interface SearchEntry {
  /** From the site's root. */
  readonly href: string;
  readonly title: Text;
  readonly place: Text;
  readonly body?: Text;
}
