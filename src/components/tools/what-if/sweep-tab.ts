import { pointer } from "d3";
import { both, linkTo, say } from "../../../../lib/document/html/markup.js";
import { amount } from "../../../../lib/document/live/numbers.js";
import type { View } from "../../../../lib/document/live/view.js";
import type { Choice } from "../../../../lib/sheet/index.js";
import { showIn, word } from "../../../../lib/sheet/notes.js";
import { readSetting, withSetting } from "../../../../lib/sheet/settings.js";
import { Refusal } from "../../../../lib/units/index.js";
import { isVariable, type Span, type Target, type Variable } from "../../../../lib/what-if/span.js";
import {
  checksReached,
  failuresIn,
  spansWhere,
  sweep,
  sweepOptions,
  valueToAdopt,
} from "../../../../lib/what-if/sweep.js";
import { filler, one, type Page } from "../../client/page.js";
import { patch } from "../../client/patch.js";
import { language } from "../../client/preferences.js";
import { chartOf, chartSize, type Chart, type Swept } from "./chart.js";
import { Entry, entryHtml } from "./entry.js";
import { pinnedResults } from "./pinned.js";
import { written, type Study, type Tab } from "./study.js";

function spansHtml(view: View, input: Variable, spans: readonly Span[]): string {
  const stretch = ([from, to]: Span): string => {
    const [start, end] = [amount(view, input, from), amount(view, input, to)];
    return start === end ? start : `${say("de", "from")} ${start} ${say("a", "to")} ${end}`;
  };
  return spans.slice(0, 3).map(stretch).join("; ") + (spans.length > 3 ? "; …" : "");
}

/** The chart's key, which also says in words all that the shading shows. */
function keyHtml(view: View, { input, target, samples, pinned, failures, gaps }: Swept): string {
  const group = (kind: string, title: string, items: readonly string[]): string =>
    items.length > 0
      ? `<h3 class="swatch ${kind}">${title}</h3><ul>${items.map((item) => `<li>${item}</li>`).join("")}</ul>`
      : "";
  const changing = failures.filter(({ throughout }) => !throughout);
  const refusal = samples.map(({ results }) => results.problem(target)).find(Boolean);
  const noneFails =
    checksReached(view.sheet, input).length > 0
      ? say(
          "Ninguna comprobación que dependa de este dato falla en el intervalo.",
          "No check that depends on this input fails in the range.",
        )
      : say("Ninguna comprobación depende de este dato.", "No check depends on this input.");
  return (
    `<p class="caption">● ${say("Diseño actual", "Present design")}: ${amount(view, input, view.results.find(input))} → ${written(view, target, view.results.find(target))}. ` +
    (pinned.length > 0 ? `${say("A trazos, el diseño fijado.", "The pinned design is dashed.")} ` : "") +
    `${say("Pulse en el gráfico para adoptar un valor.", "Click the chart to adopt a value.")}</p>` +
    group(
      "failing",
      say("No cumple en parte del intervalo", "Not met in part of the range"),
      changing.map(({ check, spans }) => `${linkTo(view, check)}: ${spansHtml(view, input, spans)}`),
    ) +
    group(
      "throughout",
      say("No cumple con ningún valor probado", "Not met at any value tried"),
      failures.filter(({ throughout }) => throughout).map(({ check }) => linkTo(view, check)),
    ) +
    group(
      "gap",
      say("Sin resultado", "No result"),
      refusal ? [`${spansHtml(view, input, gaps)}. ${both(word(refusal.wording, showIn(view.units)))}`] : [],
    ) +
    (failures.length === 0 ? `<p>${noneFails}</p>` : "")
  );
}

function optionsHtml(view: View, choice: Choice, target: Target): string {
  const checks = checksReached(view.sheet, choice);
  const rows = sweepOptions(view.results, choice).map(({ option, results }) => {
    const unmet = checks.filter((check) => results.verdict(check) !== "pass").length;
    return (
      `<tr class="${unmet > 0 ? "unmet" : ""}${option === view.results.get(choice) ? " marked" : ""}"><td>${both(option.label)}</td>` +
      `<td class="number">${written(view, target, results.find(target))}</td><td class="number">${unmet > 0 ? `✗ ${unmet}` : "✓ 0"}</td></tr>`
    );
  });
  return (
    `<table><thead><tr><th>${say("Opción", "Option")}</th><th class="number">${target.kind === "check" ? say("Utilización", "Utilisation") : both(target.label)}</th>` +
    `<th class="number">${say("Sin cumplir", "Checks not met")}</th></tr></thead><tbody>${rows.join("")}</tbody></table>`
  );
}

export function mountSweep(page: Page, place: HTMLElement, study: Study): Tab {
  place.innerHTML =
    `<div class="controls">${entryHtml("from", say("Desde", "From"))}${entryHtml("to", say("Hasta", "To"))}</div>` +
    '<div role="status"><div id="from-message"></div><div id="to-message"></div></div>' +
    `<svg class="diagram" viewBox="0 0 ${chartSize.width} ${chartSize.height}" role="img" aria-labelledby="sweep-key"></svg><div id="sweep-key"></div>`;
  const svg = one<SVGSVGElement>("svg", place);
  const setKey = filler(one("#sweep-key", place));
  const ends = ["from", "to"].map((name) => ({
    entry: new Entry(one(`.${name}`, place)),
    setMessage: filler(one(`#${name}-message`, place)),
  }));
  let limitsOf = "";
  let chart: Chart | undefined;

  function spanTyped(input: Variable): Span | undefined {
    const { sheet, units } = page.view;
    const unit = sheet.unitOf(input, units);
    const isNew = limitsOf !== `${input.id} ${unit}`;
    limitsOf = `${input.id} ${unit}`;
    const [from, to] = ends.map(({ entry, setMessage }, index) => {
      entry.showUnit(unit);
      if (isNew) entry.set(index === 0 ? input.range.min : input.range.max, unit, 5);
      const [value, message] = entry.read((typed) => readSetting(sheet, input, typed, units));
      setMessage(message);
      return value;
    });
    return from === undefined || to === undefined ? undefined : [from, to];
  }

  function sweptHtml(input: Variable): string {
    const { view } = page;
    const { target } = study;
    const span = spanTyped(input);
    if (!span) return "";
    const samples = sweep(view.results, input, span);
    const pin = pinnedResults(view.sheet);
    const pinned = pin ? sweep(pin, input, span) : [];
    const gaps = spansWhere(input, samples, (results) => results.find(target) === undefined);
    const swept = { input, target, span, samples, pinned, gaps, failures: failuresIn(view.sheet, input, samples) };
    if (samples.some(({ results }) => results.find(target) !== undefined)) chart = chartOf(view, language(), swept);
    return keyHtml(view, swept);
  }

  function show(): void {
    const { input, target } = study;
    chart = undefined;
    for (const part of [".controls", "[role=status]"]) one(part, place).hidden = input.kind === "choice";
    try {
      setKey(input.kind === "choice" ? optionsHtml(page.view, input, target) : sweptHtml(input));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setKey(`<span class="note problem" role="alert">${both(error.reason)}</span>`);
    }
    const shapes = (chart as Chart | undefined)?.shapes ?? [];
    svg.toggleAttribute("hidden", shapes.length === 0);
    patch(svg, shapes);
  }

  place.addEventListener("input", show);
  svg.addEventListener("click", (event) => {
    const { input } = study;
    const clicked = chart?.valueAt(pointer(event, svg));
    if (!chart || clicked === undefined || !isVariable(input)) return;
    const { sheet, results, units } = page.view;
    const value = valueToAdopt(sheet, results, input, chart.span, clicked, sheet.unitOf(input, units));
    page.change(withSetting(results.design, input, value));
  });
  return show;
}
