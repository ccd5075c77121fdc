import { comparisonHtml } from "../../../../lib/document/live/comparison.js";
import { all, filler, type Page } from "../../client/page.js";

export function mountComparison(page: Page, element: HTMLElement): void {
  const setComparison = filler(element);
  const folds = (): HTMLDetailsElement[] => all<HTMLDetailsElement>("details", element);
  page.watch((view) => {
    const opened = folds()
      .filter(({ open }) => open)
      .map(({ dataset }) => dataset.name);
    setComparison(comparisonHtml(view));
    for (const fold of folds()) fold.open = opened.includes(fold.dataset.name);
  });
}
