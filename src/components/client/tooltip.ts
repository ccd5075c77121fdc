import type { Ref } from "../../../lib/sheet/index.js";
import { both, say } from "../html.js";
import { amount } from "../live/numbers.js";
import type { Page } from "./page.js";

const margin = 8;

function origin(ref: Ref): string {
  if (ref.kind === "input") return say("Dato de", "Input of");
  return ref.nature === "derived" ? say("Calculado en", "Worked out in") : say("Tomado de", "Taken from");
}

/** Pointing at a symbol shows its name, value and origin. A step's details say the same to a keyboard. */
export function mountTooltip(page: Page): void {
  const tip = Object.assign(document.createElement("div"), { className: "tooltip", hidden: true });
  tip.setAttribute("role", "tooltip");
  document.body.append(tip);
  document.addEventListener("pointerover", ({ target }) => {
    const symbol = (target as Element).closest<HTMLElement>("[data-q]");
    tip.hidden = !symbol;
    if (!symbol) return;
    const ref = page.view.sheet.quantity(symbol.dataset.q ?? "");
    const value = amount(page.view, ref, page.view.results.find(ref));
    tip.innerHTML = `<strong>${both(ref.label)}</strong> ${value}<br><small>${origin(ref)}: ${both(ref.chapter.title)}</small>`;
    const { left, width, top } = symbol.getBoundingClientRect();
    const furthest = document.documentElement.clientWidth - tip.offsetWidth - margin;
    tip.style.left = `${Math.max(margin, Math.min(furthest, left + (width - tip.offsetWidth) / 2))}px`;
    tip.style.top = `${top - tip.offsetHeight - margin}px`;
  });
  for (const type of ["scroll", "keydown"])
    document.addEventListener(type, () => (tip.hidden = true), { passive: true });
}
