import { both, say } from "../../../lib/document/html/markup.js";
import { amount } from "../../../lib/document/live/numbers.js";
import type { Ref } from "../../../lib/sheet/index.js";
import type { Page } from "./page.js";

const margin = 8;

function origin(ref: Ref): string {
  if (ref.kind === "input") return say("Dato de", "Input of");
  return ref.nature === "derived" ? say("Calculado en", "Worked out in") : say("Tomado de", "Taken from");
}

/** Pointing at a symbol shows its name, value and origin. A step's details say the same to a keyboard. */
export function mountTooltip(within: Element, page: Page): void {
  const { signal } = page;
  const tip = Object.assign(document.createElement("div"), { className: "tooltip", hidden: true });
  tip.setAttribute("role", "tooltip");
  document.body.append(tip);
  signal.addEventListener("abort", () => tip.remove());
  function point({ target }: Event): void {
    const symbol = (target as Element).closest<HTMLElement>("[data-q]");
    tip.hidden = !within.contains(symbol);
    if (!symbol || tip.hidden) return;
    const ref = page.view.sheet.quantity(symbol.dataset.q ?? "");
    const value = amount(page.view, ref, page.view.results.find(ref));
    tip.innerHTML = `<strong>${both(ref.label)}</strong> ${value}<br><small>${origin(ref)}: ${both(ref.chapter.title)}</small>`;
    const { left, width, top } = symbol.getBoundingClientRect();
    const furthest = document.documentElement.clientWidth - tip.offsetWidth - margin;
    tip.style.left = `${Math.max(margin, Math.min(furthest, left + (width - tip.offsetWidth) / 2))}px`;
    tip.style.top = `${top - tip.offsetHeight - margin}px`;
  }
  document.addEventListener("pointerover", point, { signal });
  for (const type of ["scroll", "keydown"])
    document.addEventListener(type, () => (tip.hidden = true), { passive: true, signal });
}
