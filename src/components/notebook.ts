import type { Exhibits } from "../../lib/document/live/catalogue.js";
import { defaultView } from "../../lib/document/live/view.js";
import type { Node, Results, Sheet } from "../../lib/sheet/index.js";
import { carriesDesign, placeIn, placeKey } from "../../lib/sheet/link.js";
import { mountCropSelects } from "./client/crop-select.js";
import { mountDesignTools } from "./client/design-tools.js";
import { mountPage } from "./client/mount.js";
import { siteRoot, type Page } from "./client/page.js";
import { language, onPreferences, units } from "./client/preferences.js";
import { Store } from "./client/store.js";
import { mountTools } from "./client/tool-menus.js";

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
  const page = mountPage(document.body, defaultView(sheet, siteRoot()), {
    exhibits,
    sources,
    change: store.set.bind(store),
    address: (node?: Node) =>
      new URL(
        `?lang=${language()}&units=${units()}#${store.link}${node ? `&${placeKey}=${node.id}` : ""}`,
        location.href,
      ).href,
  });
  const siteParts = [mountDesignTools(page, store), mountCropSelects(page)];

  function update(): void {
    root.toggleAttribute("data-changed", store.design.size > 0);
    page.show(store.design, store.labels);
    for (const refresh of siteParts) refresh(page.view);
    wake();
  }

  function followAddress(reopens: boolean): void {
    // Opening the design rewrites the address.
    const fragment = location.hash.slice(1);
    if (reopens) store.open();
    else store.writeAddress(fragment);
    revealTarget(fragment);
  }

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
