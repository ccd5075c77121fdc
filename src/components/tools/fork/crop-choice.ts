import { glanceHtml } from "../../../../lib/document/live/comparison.js";
import { filler, one, type Page } from "../../client/page.js";
import { mountCropFile } from "./crop-file.js";

/** The name of the reader's own crop, and the fork at a glance. */
export function mountCropChoice(page: Page, element: HTMLElement): void {
  const [control, name] = [one(".own-name", element), one<HTMLInputElement>(".own-name input", element)];
  mountCropFile(page, element);
  const setSummary = filler(one(".glance", element));
  let before = "";
  name.addEventListener("focus", () => (before = name.value));
  // A name that is deleted key by key must not end as its first letter.
  name.addEventListener("input", () =>
    page.change(page.view.results.design, "crop-name", {
      ...page.labels,
      ownCrop: name.value.trim() ? name.value : before,
    }),
  );
  page.watch(() => {
    control.hidden = page.labels.ownCrop === undefined;
    if (document.activeElement !== name) name.value = page.labels.ownCrop ?? "";
    setSummary(glanceHtml(page.view, page.labels));
  });
}
