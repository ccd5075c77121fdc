import { both, say, spoken } from "../../../lib/document/html/markup.js";
import type { Text } from "../../../lib/units/index.js";
import { all, one } from "./page.js";

export interface Panel {
  readonly body: HTMLElement;
  /** Aborted when the panel closes or another tool takes it. Pass it to listeners and to `page.watch`. */
  readonly signal: AbortSignal;
}

let current: { panel: HTMLElement; life: AbortController } | undefined;

/** The page reflows round the panel, and the reader must not lose the place. */
function keepingPlace(anchor: Element | undefined, reflow: () => void): void {
  const before = anchor?.getBoundingClientRect().top ?? 0;
  reflow();
  scrollBy(0, (anchor?.getBoundingClientRect().top ?? 0) - before);
}

function firstInView(): Element | undefined {
  const blocks = scrollY > 0 ? all("main :is(h2, .step, .check, .fields)") : [];
  return blocks.find((block) => block.getBoundingClientRect().top > 0);
}

export function closePanel(): void {
  current?.life.abort();
  current?.panel.remove();
  current = undefined;
  document.body.classList.remove("with-panel");
}

/** The one side panel, beside the page on a desktop and under it on a phone. The page stays usable. */
export function openPanel(title: Text): Panel {
  const focused = document.activeElement;
  const opener = focused instanceof HTMLElement && focused.closest("main") ? focused : one("#open-tools");
  const panel = Object.assign(document.createElement("aside"), { id: "panel", tabIndex: -1 });
  panel.setAttribute("aria-labelledby", "panel-title");
  panel.innerHTML =
    `<div class="panel-head"><h2 id="panel-title">${both(title)}</h2>` +
    `<button type="button" class="icon close"><span aria-hidden="true">✕</span>${spoken(say("Cerrar", "Close"))}</button></div>` +
    '<div class="panel-body"></div>';
  const close = (): void => {
    keepingPlace(firstInView(), closePanel);
    opener.focus({ preventScroll: true });
  };
  one(".close", panel).addEventListener("click", close);
  panel.addEventListener("keydown", ({ key, defaultPrevented }) => key === "Escape" && !defaultPrevented && close());
  keepingPlace(opener.closest(".step, figure") ?? firstInView(), () => {
    closePanel();
    document.body.append(panel);
    document.body.classList.add("with-panel");
  });
  panel.focus();
  current = { panel, life: new AbortController() };
  return { body: one(".panel-body", panel), signal: current.life.signal };
}
