import type { View } from "../../../lib/document/live/view.js";
import type { Design, Labels } from "../../../lib/sheet/index.js";
import { mountFields } from "./fields.js";
import { mountExhibits } from "./figures.js";
import type { Page, Refresh } from "./page.js";
import { units } from "./preferences.js";
import { mountRegions } from "./regions.js";
import { mountTooltip } from "./tooltip.js";

export interface Mounted extends Page {
  /** Brings everything up to date with a design, and with the reader's units and language. */
  show(design?: Design, labels?: Labels): void;
  /** Stops every clock and listener. The elements stay as they are. */
  unmount(): void;
}

/** What the owner of a page gives it. Without `change`, a change is shown and not stored. */
export type Owner = Pick<Page, "exhibits"> & Partial<Pick<Page, "change" | "sources" | "address">>;

/** Brings to life the HTML in an element, which was typeset for `view`. */
export function mountPage(element: Element, view: View, owner: Owner): Mounted {
  const life = new AbortController();
  const parts = new Set<Refresh>();
  const page = {
    view,
    labels: {} as Labels,
    signal: life.signal,
    change: (design: Design, _?: string, labels?: Labels): void => page.show(design, labels),
    sources: () => Promise.resolve({ pages: {}, errata: {} }),
    address: () => location.href,
    ...owner,
    watch(refresh: Refresh, signal?: AbortSignal): void {
      parts.add(refresh);
      signal?.addEventListener("abort", () => parts.delete(refresh));
      refresh(page.view);
    },
    show(design?: Design, labels?: Labels): void {
      const { results } = page.view;
      page.labels = labels ?? page.labels;
      page.view = { ...view, results: results.with(design ?? results.design), units: units() };
      for (const refresh of parts) refresh(page.view);
    },
    unmount(): void {
      parts.clear();
      life.abort();
    },
  };
  for (const refresh of [mountRegions(element, view), ...mountFields(element, page), ...mountExhibits(element, page)])
    parts.add(refresh);
  mountTooltip(element, page);
  return page;
}
