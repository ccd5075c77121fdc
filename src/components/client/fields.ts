import { both, say } from "../../../lib/document/html/markup.js";
import { fieldText, sliderOf, type Adjustable } from "../../../lib/document/live/controls.js";
import { amount } from "../../../lib/document/live/numbers.js";
import { refuseCrossedRange, withEntry } from "../../../lib/fork/entry.js";
import type { Choice, Design } from "../../../lib/sheet/index.js";
import type { Settable } from "../../../lib/sheet/nodes.js";
import { showIn, word } from "../../../lib/sheet/notes.js";
import { readSetting, settable, withSetting } from "../../../lib/sheet/settings.js";
import { formatQuantity, Refusal } from "../../../lib/units/index.js";
import { entrySource } from "./history.js";
import { all, enableControls, filler, one, type Page, type Refresh } from "./page.js";
import { language } from "./preferences.js";

function mountChoice(page: Page, field: HTMLElement, choice: Choice): Refresh {
  const select = one<HTMLSelectElement>("select", field);
  select.addEventListener("change", () => page.change(withSetting(page.view.results.design, choice, select.value)));
  return ({ results }) => {
    choice.options.forEach(({ label }, index) => {
      const option = select.options[index];
      if (option && option.text !== label[language()]) option.text = label[language()];
    });
    if (select.value !== results.get(choice).key) select.value = results.get(choice).key;
  };
}

/** Says in the toolbar that its numbers are not those of what is typed. */
function flagBadFields(): void {
  const flag = document.getElementById("last-good");
  if (flag) flag.hidden = document.querySelector('.field [aria-invalid="true"]') === null;
}

/** A field may set other inputs too, where they take the same property of the crop. */
function entered(
  { view: { sheet, results } }: Page,
  field: HTMLElement,
  node: Settable,
  value?: number | string,
): Design {
  const others = field.dataset.also?.split(" ").map((id) => settable(sheet.node(id))) ?? [];
  const within = (other: Settable): number | string | undefined =>
    typeof value === "number" && "range" in other ? Math.min(other.range.max, Math.max(other.range.min, value)) : value;
  return [node, ...others].reduce((design, each) => withEntry(sheet, design, each, within(each)), results.design);
}

let entries = 0;

function mountNumber(page: Page, field: HTMLElement, ref: Adjustable): Refresh {
  const [input, range] = [one<HTMLInputElement>("[type=text]", field), one<HTMLInputElement>("[type=range]", field)];
  const setMessage = filler(one(".message", field), "");
  const isRefused = (): boolean => field.hasAttribute("data-refused");
  /** What is being typed, with the design from before its first key. "500" on the way to "5000" is no choice. */
  let entry: { readonly source: string; readonly before: Design; last: Design } | undefined;
  let typing = false;
  let shown = "";

  function report(html: string, refused = false): void {
    setMessage(html);
    if (refused === isRefused()) return;
    field.toggleAttribute("data-refused", refused);
    input.setAttribute("aria-invalid", String(refused));
    flagBadFields();
  }

  function restore(): void {
    input.value = fieldText(page.view, ref);
    report("");
  }

  /** The design with a value here, or a refusal. */
  function designWith(value: number | string): Design {
    const { sheet, results } = page.view;
    const design = entered(page, field, ref, value);
    if (sheet.fork?.takes[ref.id]?.end || sheet.fork?.variants)
      refuseCrossedRange(sheet, results.with(design), [ref.id]);
    return design;
  }

  function reasonOf(error: unknown): string {
    if (!(error instanceof Refusal)) throw error;
    return both(word(error.wording, showIn(page.view.units)));
  }

  function show(design: Design): void {
    typing = true;
    try {
      page.change(design, entry?.source);
    } finally {
      typing = false;
    }
    if (entry) entry.last = page.view.results.design;
  }

  input.addEventListener("beforeinput", () => {
    const replacesAll = input.selectionStart === 0 && input.selectionEnd === input.value.length;
    if (replacesAll && !isRefused()) entry = undefined;
  });
  input.addEventListener("input", () => {
    const { sheet, results, units } = page.view;
    if (entry?.last !== results.design)
      entry = { source: entrySource + entries++, before: results.design, last: results.design };
    try {
      const { value, remarks } = readSetting(sheet, ref, input.value, units);
      const design = designWith(value);
      const reading = /[^\d.\s-]/.test(input.value) ? [`= ${amount(page.view, ref, Number(value))}.`] : [];
      report([...reading, ...remarks.map(both)].join(" "));
      show(design);
    } catch (error) {
      const reason = reasonOf(error);
      show(entry.before);
      report(
        `${reason} ${say("Sigue a la vista el último diseño válido.", "The last good design is still shown.")}`,
        true,
      );
    }
  });
  input.addEventListener("change", () => {
    entry = undefined;
    if (!isRefused()) input.value = fieldText(page.view, ref);
  });
  input.addEventListener("keydown", ({ key }) => key === "Escape" && restore());
  range.addEventListener("input", () => {
    const { valueAt, positionOf } = sliderOf(page.view, ref);
    try {
      page.change(designWith(valueAt(range.valueAsNumber)), ref.id);
    } catch (error) {
      report(reasonOf(error));
      range.value = String(positionOf(page.view.results.get(ref)));
    }
  });
  field.addEventListener("apero:restore", restore);

  return (view) => {
    const value = view.results.find(ref);
    const state = `${value} ${view.units}`;
    if (state === shown) return;
    shown = state;
    if (!typing) restore();
    const { min, max, step, positionOf } = sliderOf(view, ref);
    if (range.max !== String(max) || range.min !== String(min)) Object.assign(range, { min, max, step });
    if (value === undefined) return;
    range.value = String(positionOf(value));
    range.setAttribute("aria-valuetext", formatQuantity(value, view.sheet.unitOf(ref, view.units)));
  };
}

/** Drops whatever was typed and refused. */
export function restoreFields(within: ParentNode = document): void {
  for (const input of all('[aria-invalid="true"]', within))
    input.dispatchEvent(new Event("apero:restore", { bubbles: true }));
}

export function mountFields(within: Element, page: Page): Refresh[] {
  return all(".field", within).map((field) => {
    const node = settable(page.view.sheet.node(field.dataset.follows ?? ""));
    enableControls(field);
    one(".reset", field).addEventListener("click", () => {
      page.change(entered(page, field, node));
      restoreFields(field);
      // The button has just vanished, and focus must not go with it.
      one("[type=range], select", field).focus();
    });
    return node.kind === "choice" ? mountChoice(page, field, node) : mountNumber(page, field, node);
  });
}
