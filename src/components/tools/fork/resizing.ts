import { both, linkTo, say } from "../../../../lib/document/html/markup.js";
import type { View } from "../../../../lib/document/live/view.js";
import { partsOf } from "../../../../lib/fork/parts.js";
import { resize, sizeOf, type Resized } from "../../../../lib/fork/resize.js";
import { changeReason, sizeText, unmetReason } from "../../../../lib/fork/wording.js";
import { writeLink } from "../../../../lib/sheet/index.js";
import { all, enableControls, filler, one, type Page } from "../../client/page.js";

/** Every part that is no longer the thesis's, with its reason where the last resizing chose it. */
function changesHtml(view: View, last: Resized | undefined): string {
  const { sheet, results, units } = view;
  const changed = partsOf(sheet)
    .map(({ node }) => node)
    .filter(({ id }) => results.design.has(id));
  const chosen = last?.changes.map(({ part }) => part) ?? [];
  const items = [...new Set([...chosen, ...changed])].map((part) => {
    const change = last?.changes.find((each) => each.part === part);
    const [from, to] = [change?.from ?? sizeOf(sheet.defaults, part), sizeOf(results, part)].map((size) =>
      both(sizeText(sheet, part, size, units)),
    );
    const reason = change ? `<span class="note remark">${both(changeReason(change, results))}</span>` : "";
    return `<li>${linkTo(view, part)} <small>${both(part.chapter.title)}</small><span class="sizes">${from} → <strong>${to}</strong></span>${reason}</li>`;
  });
  return items.length > 0
    ? `<h3>${say("Piezas cambiadas", "Parts changed")}</h3><ul class="changes">${items.join("")}</ul>`
    : "";
}

function unmetHtml(view: View, last: Resized | undefined): string {
  const { sheet, results, units } = view;
  const items = (last?.unmet ?? []).map(
    (unmet) =>
      `<li>${linkTo(view, unmet.check)} <small>${both(unmet.check.chapter.title)}</small><span class="note problem">${both(unmetReason(sheet, results, unmet, units))}</span></li>`,
  );
  return items.length > 0
    ? `<h3>${say("Lo que no se pudo cumplir", "What could not be met")}</h3><ul class="changes">${items.join("")}</ul>`
    : "";
}

function outcomeHtml({ changes: { length: changed }, unmet: { length: unmet } }: Resized): string {
  const left =
    unmet === 0
      ? say("Se cumplen todas las comprobaciones.", "Every check is met.")
      : say(`Comprobaciones sin cumplir: ${unmet}.`, `Checks not met: ${unmet}.`);
  return `${say(`Piezas cambiadas: ${changed}.`, `Parts changed: ${changed}.`)} ${left}`;
}

export function mountResizing(page: Page, element: HTMLElement): void {
  const { sheet } = page.view;
  const boxes = all<HTMLInputElement>("[type=checkbox]", element);
  const [setOutcome, setList, setCount] = [
    filler(one(".outcome", element)),
    filler(one(".resized", element)),
    filler(one(".lock-count", element)),
  ];
  enableControls(element);
  let last: Resized | undefined;

  function show(view: View): void {
    // Its reasons hold only for the design that it gave.
    const current =
      last && writeLink(sheet, last.results.design) === writeLink(sheet, view.results.design) ? last : undefined;
    const locked = page.labels.locked ?? [];
    for (const box of boxes) box.checked = locked.includes(box.value);
    setCount(locked.length > 0 ? `(${locked.length})` : "");
    setOutcome(current ? outcomeHtml(current) : "");
    setList(unmetHtml(view, current) + changesHtml(view, current));
  }

  one("#resize", element).addEventListener("click", () => {
    last = resize(sheet, page.view.results.design, page.labels.locked);
    page.change(last.results.design);
    show(page.view);
  });
  element.addEventListener("change", () => {
    const locked = boxes.filter(({ checked }) => checked).map(({ value }) => value);
    page.change(page.view.results.design, "", { ...page.labels, locked });
  });
  page.watch(show);
}
