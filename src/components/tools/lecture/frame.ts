import { escape, say, spoken } from "../../../../lib/document/html/markup.js";
import type { Language } from "../../../../lib/units/index.js";
import { one } from "../../client/page.js";
import type { Slide } from "./slides.js";

function button(act: string, name: string, key: string, attributes = ""): string {
  return `<button type="button" class="button" data-act="${act}" aria-keyshortcuts="${key}"${attributes}>${name}</button>`;
}

function keyed(act: string, name: string, key: string, attributes = ""): string {
  return button(act, `${name} <kbd aria-hidden="true">${key}</kbd>`, key, attributes);
}

export const frameHtml =
  '<div class="lecture-text"><div class="lecture-page"><div class="lecture-heading"></div><div class="lecture-before"></div>' +
  '<div class="lecture-slide"></div><p class="lecture-cue"></p><div class="lecture-notes"></div></div></div>' +
  '<div class="lecture-figure"></div><div class="lecture-inputs fields"></div><div class="lecture-bar">' +
  button("back", `<span aria-hidden="true">←</span>${spoken(say("Atrás", "Back"))}`, "ArrowLeft PageUp") +
  button("forward", `<span aria-hidden="true">→</span>${spoken(say("Adelante", "Forward"))}`, "ArrowRight PageDown") +
  `<label class="control">${spoken(say("Ir a", "Go to"))}<select></select></label>` +
  keyed("figure", `${say("Figura", "Figure")} <span class="count"></span>`, "D") +
  keyed("inputs", say("Más datos", "More inputs"), "I", ' aria-pressed="false"') +
  keyed("notes", say("Texto", "Text"), "T", ' aria-pressed="false"') +
  keyed("qr", "QR", "Q") +
  keyed("screen", say("Pantalla completa", "Full screen"), "F") +
  button("leave", say("Salir", "Leave"), "Escape") +
  '</div><p class="spoken lecture-status" role="status"></p>';

export const cues = {
  title: say(
    "Con → se descubre cada paso: la fórmula, los números y el resultado. Con ← se vuelve, y con ↓ se salta al paso siguiente.",
    "Press → to uncover each step: the formula, the numbers, the result. ← goes back, and ↓ skips to the next step.",
  ),
  step: say("¿Cuánto dará?", "What will it come to?"),
  check: say("¿Cumple?", "Is it met?"),
};

/** An element's words in one language, without its tags or a second copy of its mathematics. */
export function wordsOf(element: Element | null | undefined, language: Language): string {
  const copy = element?.cloneNode(true) as Element | undefined;
  for (const other of copy?.querySelectorAll(`.tag, .katex-mathml, [lang]:not([lang=${language}])`) ?? [])
    other.remove();
  return copy?.textContent?.trim() ?? "";
}

export function nameOf({ blocks, heading }: Slide, language: Language): string {
  const [first] = blocks;
  const own =
    first &&
    (first.querySelector(".name, .caption") ??
      (first.matches(".try, .prose") ? first.querySelector(`[lang=${language}]`) : null));
  const name = wordsOf(own ?? heading ?? one("h1"), language);
  return name.length > 60 ? `${name.slice(0, 59)}…` : name;
}

export function slideOptions(slides: readonly Slide[], language: Language): string {
  return slides
    .map(
      (slide, index) =>
        `<option value="${index}">${index + 1}/${slides.length} · ${escape(nameOf(slide, language))}</option>`,
    )
    .join("");
}

/** Shrinks a slide until it fits. The step before it goes first, where both will not fit at full size. */
export function fit(stage: HTMLElement): void {
  const [room, sheet, before] = [
    one(".lecture-text", stage),
    one(".lecture-page", stage),
    one(".lecture-before", stage),
  ];
  const isWide = (part: Element): boolean => part.scrollWidth > part.clientWidth + 2;
  const overflows = (): boolean =>
    room.scrollHeight > room.clientHeight + 1 ||
    [room, ...sheet.querySelectorAll(".right, .solved, .maths, .rows")].some(isWide);
  sheet.style.zoom = "1";
  before.hidden = false;
  before.hidden = overflows();
  // Below this the back row cannot read it, and the slide scrolls instead.
  for (let percent = 95; percent >= 65 && overflows(); percent -= 5) sheet.style.zoom = String(percent / 100);
}
