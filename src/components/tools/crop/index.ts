import { cropNamed } from "../../../../lib/crops/catalogue.js";
import type { Crop } from "../../../../lib/crops/crop.js";
import { withCrop, withoutCrop } from "../../../../lib/fork/apply-crop.js";
import { Refusal, text } from "../../../../lib/units/index.js";
import { tell } from "../../client/notices.js";
import type { Page } from "../../client/page.js";
import { language } from "../../client/preferences.js";
import type { Call } from "../../tools.js";

/** Puts a crop into the design, or the thesis's own for none. A refusal leaves the design as it was. */
export function useCrop(page: Page, crop: Crop | undefined): void {
  const { sheet, results } = page.view;
  const fork = { design: results.design, labels: page.labels };
  const { design, labels } = crop ? withCrop(sheet, crop, fork) : withoutCrop(sheet, fork);
  page.change(design, "", labels);
}

/** The reader's own crop starts from the values on the page, so that a near one can be edited. They keep their origin. */
function startOwnCrop(page: Page): void {
  const { sheet, results } = page.view;
  const name = text("Mi cultivo", "My crop")[language()];
  const { crop } = page.labels;
  const start =
    crop === undefined
      ? withCrop(sheet, { id: undefined, name: text(name, name), synonyms: [], kind: undefined, values: {} }).design
      : [];
  page.change(new Map([...results.design, ...start]), "", { ...page.labels, ownCrop: name });
  if (!document.querySelector(".crop-properties")) location.assign("./fork.html");
}

/** `action` is the value of the crop selector. */
export function start({ page, action }: Call): void {
  try {
    if (action === "*") startOwnCrop(page);
    else useCrop(page, action === "" ? undefined : cropNamed(action));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    tell([error.reason]);
  }
}
