import { both } from "../../../../lib/document/html/markup.js";
import { formatUnit, Refusal, tidyNumber, toUnit, type Text, type Unit } from "../../../../lib/units/index.js";
import { one } from "../../client/page.js";
import { language } from "../../client/preferences.js";

export function entryHtml(name: string, label: string): string {
  return (
    `<label class="control ${name}"><span>${label} <span class="unit"></span></span>` +
    `<input type="text" autocomplete="off" spellcheck="false" aria-describedby="${name}-message"></label>`
  );
}

/** A field of the panel that takes a quantity in any unit that fits. */
export class Entry {
  readonly field: HTMLInputElement;
  private readonly label: HTMLElement;

  constructor(label: HTMLElement) {
    this.label = label;
    this.field = one<HTMLInputElement>("input", label);
  }

  showUnit(unit: Unit): void {
    one(".unit", this.label).textContent = unit && `(${formatUnit(unit, language())})`;
  }

  set(value: number | undefined, unit: Unit, digits = 4): void {
    this.field.value = value === undefined ? "" : String(tidyNumber(toUnit(value, unit), digits));
  }

  /** The value typed, unless it is refused, and HTML that says how it was read or why it was not. */
  read(reader: (typed: string) => { value: number | string; remarks: readonly Text[] }): [number | undefined, string] {
    try {
      const { value, remarks } = reader(this.field.value);
      this.field.removeAttribute("aria-invalid");
      return [Number(value), remarks.map((remark) => `<span class="note remark">${both(remark)}</span>`).join("")];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.field.setAttribute("aria-invalid", "true");
      return [undefined, `<span class="note problem">${both(error.reason)}</span>`];
    }
  }
}
