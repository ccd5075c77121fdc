import { recall, remember } from "./storage.js";

/** A design that came in a link. It lasts while the tab stays on the pages of its sheet, and is never saved unasked. */
export interface Visit {
  /** The link as it arrived, which tells one visit from another. */
  readonly origin: string;
  readonly link: string;
  readonly past: readonly string[];
}

export function recallVisit(sheetId: string): Visit | undefined {
  const [sheet, origin, link, ...past] = recall("sessionStorage", "visit")?.split("\n") ?? [];
  return sheet === sheetId && origin !== undefined && link !== undefined ? { origin, link, past } : undefined;
}

export function rememberVisit(sheetId: string, visit: Visit | undefined): void {
  remember("sessionStorage", "visit", visit && [sheetId, visit.origin, visit.link, ...visit.past].join("\n"));
}
