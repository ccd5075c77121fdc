import { say } from "../../../../lib/document/html/markup.js";
import { settable } from "../../../../lib/sheet/settings.js";
import { text } from "../../../../lib/units/index.js";
import { all, filler, one } from "../../client/page.js";
import { openPanel } from "../../client/panel.js";
import { language } from "../../client/preferences.js";
import type { Call } from "../../tools.js";
import { nodeOptions } from "../picker.js";
import { mountPin } from "./pin-tab.js";
import { pinChanged, showPinOnPage } from "./pinned.js";
import { mountSeek } from "./seek-tab.js";
import { firstStudy, inputsOf, isTarget, likelyInput, type Tab } from "./study.js";
import { mountSweep } from "./sweep-tab.js";

const tabNames = {
  sweep: say("Barrido", "Sweep"),
  seek: say("Buscar objetivo", "Goal seek"),
  pin: say("Comparar", "Compare"),
};

/** A study works the machine out hundreds of times, so it waits for a slider to rest. */
const restTime = 60;

export function start({ page, node, action }: Call): void {
  showPinOnPage(page);
  const study = firstStudy(page, node);
  if (action === "resume" || !study) return;
  const { sheet } = page.view;
  const asRead = sheet.chapters.flatMap(({ nodes }) => nodes);
  const targets = asRead.filter(isTarget);
  const { body, signal } = openPanel(text("¿Y si…?", "What if…?"));
  const names = Object.entries(tabNames);
  body.innerHTML =
    `<p class="actions">${names.map(([key, name]) => `<button type="button" class="button" data-tab="${key}">${name}</button>`).join("")}</p>` +
    `<div class="controls pair"><label class="control"><span>${say("Resultado o comprobación", "Result or check")}</span><select class="target"></select></label>` +
    `<label class="control"><span>${say("Dato que varía", "Input to vary")}</span><select class="input"></select></label></div>` +
    names.map(([key]) => `<div class="what-if-${key}"></div>`).join("");
  const targetSelect = one<HTMLSelectElement>(".target", body);
  const inputSelect = one<HTMLSelectElement>(".input", body);
  const [setTargets, setInputs] = [filler(targetSelect), filler(inputSelect)];
  const tabs: Readonly<Record<string, Tab>> = {
    sweep: mountSweep(page, one(".what-if-sweep", body), study),
    seek: mountSeek(page, one(".what-if-seek", body), study),
    pin: mountPin(page, one(".what-if-pin", body)),
  };
  let chosen = action in tabs ? action : "sweep";
  let timer: number | undefined;

  const show = (): void => {
    const inputs = new Set<unknown>(inputsOf(study.target));
    setTargets(nodeOptions(targets, language()));
    setInputs(
      nodeOptions(
        asRead.filter((each) => inputs.has(each)),
        language(),
      ),
    );
    targetSelect.value = study.target.id;
    inputSelect.value = study.input.id;
    one(".pair", body).hidden = chosen === "pin";
    for (const button of all("[data-tab]", body)) {
      button.setAttribute("aria-pressed", String(button.dataset.tab === chosen));
      one(`.what-if-${button.dataset.tab}`, body).hidden = button.dataset.tab !== chosen;
    }
    tabs[chosen]?.();
  };

  for (const button of all("[data-tab]", body))
    button.addEventListener("click", () => {
      chosen = button.dataset.tab ?? chosen;
      show();
    });
  targetSelect.addEventListener("change", () => {
    study.target = targets.find(({ id }) => id === targetSelect.value) ?? study.target;
    if (!inputsOf(study.target).includes(study.input)) study.input = likelyInput(page, study.target);
    show();
  });
  inputSelect.addEventListener("change", () => {
    study.input = settable(sheet.node(inputSelect.value));
    show();
  });
  addEventListener(pinChanged, show, { signal });
  page.watch(() => {
    clearTimeout(timer);
    timer = window.setTimeout(show, restTime);
  }, signal);
  clearTimeout(timer);
  show();
}
