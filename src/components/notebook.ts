import type { Node, Results, Sheet } from "../../lib/sheet/index.js";
import { carriesDesign, placeIn, placeKey } from "../../lib/sheet/link.js";
import { mountCropSelects } from "./client/crop-select.js";
import { mountDesignTools } from "./client/design-tools.js";
import { mountFields } from "./client/fields.js";
import { mountExhibits } from "./client/figures.js";
import type { Page, Refresh } from "./client/page.js";
import { language, onPreferences, units } from "./client/preferences.js";
import { mountRegions } from "./client/regions.js";
import { Store } from "./client/store.js";
import { mountTools } from "./client/tool-menus.js";
import { mountTooltip } from "./client/tooltip.js";
import type { Exhibits } from "./live/catalogue.js";
import { defaultView } from "./view.js";

/** Opens the folds round the step that the address names. */
function revealTarget(fragment: string): void {
  const target = document.getElementById(placeIn(fragment));
  document.querySelector(".linked")?.classList.remove("linked");
  if (!target) return;
  for (let fold = target.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
    fold.open = true;
  target.classList.add("linked");
  target.scrollIntoView();
}

/**
 * Brings a typeset page to life. It yields the results after every change, so a notebook's own
 * cells can use them: `design.get(sheet.node("hopper.volume"))`.
 */
export function notebook(sheet: Sheet, exhibits: Exhibits, sources: Page["sources"]): AsyncGenerator<Results> {
  const root = document.documentElement;
  let wake = (): void => undefined;
  const store = new Store(sheet, update);
  const page = {
    view: defaultView(sheet),
    exhibits,
    sources,
    labels: store.labels,
    change: store.set.bind(store),
    watch(refresh: Refresh, signal?: AbortSignal): void {
      parts.add(refresh);
      signal?.addEventListener("abort", () => parts.delete(refresh));
      refresh(page.view);
    },
    address: (node?: Node) =>
      new URL(
        `?lang=${language()}&units=${units()}#${store.link}${node ? `&${placeKey}=${node.id}` : ""}`,
        location.href,
      ).href,
  };
  const parts: Set<Refresh> = new Set([
    mountRegions(page.view),
    ...mountFields(page),
    ...mountExhibits(page),
    mountDesignTools(page, store),
    mountCropSelects(page),
  ]);

  function update(): void {
    page.labels = store.labels;
    page.view = { sheet, results: page.view.results.with(store.design), units: units() };
    root.toggleAttribute("data-changed", store.design.size > 0);
    for (const refresh of parts) refresh(page.view);
    wake();
  }

  function followAddress(reopens: boolean): void {
    // Opening the design rewrites the address.
    const fragment = location.hash.slice(1);
    if (reopens) store.open();
    else store.writeAddress(fragment);
    revealTarget(fragment);
  }

  mountTooltip(page);
  onPreferences(update);
  addEventListener("hashchange", () => followAddress(carriesDesign(location.hash) || history.state !== null));
  addEventListener("pageshow", ({ persisted }) => persisted && store.open());
  followAddress(true);
  mountTools(page);
  root.dataset.mounted = sheet.id;

  return (async function* () {
    for (;;) {
      const changed = new Promise<void>((resolve) => (wake = resolve));
      yield page.view.results;
      await changed;
    }
  })();
}
