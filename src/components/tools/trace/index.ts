import { say } from "../../../../lib/document/html/markup.js";
import type { Node } from "../../../../lib/sheet/index.js";
import { text } from "../../../../lib/units/index.js";
import { all, filler, one } from "../../client/page.js";
import { openPanel } from "../../client/panel.js";
import { language } from "../../client/preferences.js";
import type { Call } from "../../tools.js";
import { nodeOptions } from "../picker.js";
import { graphHtml } from "./graph.js";
import { tornadoHtml } from "./tornado.js";

/** The tornado evaluates the machine twice for each input, so it waits for a slider to rest. */
const restTime = 120;

export function start({ page, node }: Call): void {
  const { sheet } = page.view;
  const numbers = sheet.chapters.flatMap(({ nodes }) => nodes).filter(({ kind }) => kind !== "model");
  const onPage = sheet.find(all("main .check[data-follows], main .step[data-follows]").at(-1)?.dataset.follows ?? "");
  const fromModel = (model: Node | undefined): Node | undefined =>
    model?.kind === "model"
      ? numbers.find((each) => "working" in each && each.working.operands.includes(model))
      : model;
  let here = fromModel(node) ?? fromModel(onPage) ?? sheet.checks[0] ?? (numbers.at(-1) as Node);
  const walked: Node[] = [];

  const { body, signal } = openPanel(text("Rastrear una cifra", "Trace a number"));
  body.innerHTML =
    `<div class="controls"><label class="control"><span>${say("Cifra", "Number")}</span><select></select></label>` +
    `<button type="button" class="button back">${say("← Atrás", "← Back")}</button></div><div class="trace"></div><div class="swings"></div>`;
  const [picker, back] = [one<HTMLSelectElement>("select", body), one<HTMLButtonElement>(".back", body)];
  const [setOptions, setGraph, setTornado] = [
    filler(picker),
    filler(one(".trace", body)),
    filler(one(".swings", body)),
  ];
  let timer: number | undefined;

  function showTornado(): void {
    setTornado(here.kind === "step" || here.kind === "check" ? tornadoHtml(page.view, here) : "");
  }

  function show(): void {
    setOptions(nodeOptions(numbers, language()));
    picker.value = here.id;
    back.disabled = walked.length === 0;
    setGraph(graphHtml(page.view, here));
    clearTimeout(timer);
    timer = window.setTimeout(showTornado, restTime);
  }

  function walk(to: Node | undefined, isForward: boolean): void {
    if (!to) return;
    if (isForward) walked.push(here);
    here = to;
    setTornado("");
    show();
    if (document.activeElement !== picker) one(".centre", body).focus();
  }

  picker.addEventListener("change", () => walk(sheet.find(picker.value), true));
  back.addEventListener("click", () => walk(walked.pop(), false));
  body.addEventListener("click", ({ target }) =>
    walk(sheet.find((target as Element).closest<HTMLElement>("[data-walk]")?.dataset.walk ?? ""), true),
  );
  page.watch(show, signal);
}
