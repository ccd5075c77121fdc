import { properties } from "../../../../lib/crops/properties.js";
import { both, escape, linkTo, say } from "../../../../lib/document/html/markup.js";
import { amount } from "../../../../lib/document/live/numbers.js";
import type { View } from "../../../../lib/document/live/view.js";
import { originNames, provenanceOf, stakeOf, supposedError, type Provenance } from "../../../../lib/fork/compare.js";
import { variantsOf } from "../../../../lib/fork/entry.js";
import { showIn } from "../../../../lib/sheet/notes.js";
import { all, filler, one, type Page } from "../../client/page.js";

function stakeHtml(view: View, { intakes }: Provenance): string {
  const { sheet, results } = view;
  const { flips, most } = stakeOf(sheet, results, intakes);
  const error = 100 * supposedError;
  const lead = say(`Un error del ${error} %`, `An error of ${error} %`);
  if (flips.length > 0) {
    const more = flips.length > 3 ? ` (+${flips.length - 3})` : "";
    const names = flips.slice(0, 3).map((check) => linkTo(view, check));
    return `<strong>${say("Importa mucho.", "It matters much.")}</strong> ${lead} ${say("cambiaría el veredicto de:", "would change the verdict of:")} ${names.join("; ")}${more}.`;
  }
  if (!most)
    return `<strong>${say("Importa poco.", "It matters little.")}</strong> ${lead} ${say("no mueve ninguna comprobación.", "moves no check.")}`;
  const share = (100 * most.share).toFixed(0);
  return `<strong>${say("Importa algo.", "It matters somewhat.")}</strong> ${lead} ${say(`no cambia ningún veredicto, pero mueve un ${share} %:`, `changes no verdict, but moves by ${share} %:`)} ${linkTo(view, most.check)}.`;
}

function provenanceHtml(view: View, provenance: Provenance): string {
  const { property, intakes, origin, value } = provenance;
  if (origin === "thesis") return "";
  const { unit, howToMeasure } = properties[property];
  const asThesis = [...new Set(intakes.map(({ input }) => amount(view, input, view.sheet.defaults.find(input))))].join(
    " – ",
  );
  const lines = [
    `${origin === "to-measure" ? say("Conserva el valor de la tesis:", "It keeps the thesis's value:") : say("En la tesis:", "In the thesis:")} ${asThesis}.`,
  ];
  if (value) {
    const range = [...new Set([value.low, value.high].map((end) => showIn(view.units)(end, unit)))].join(" – ");
    lines[0] += ` ${say("Este cultivo:", "This crop:")} ${escape(range)} (${both(value.condition)}).`;
    lines.push(`<small>${say("Fuente:", "Source:")} ${escape(value.source)}</small>`);
  }
  if (origin !== "published" && origin !== "own")
    lines.push(
      stakeHtml(view, provenance),
      `<strong>${say("Cómo medirlo.", "How to measure it.")}</strong> ${both(howToMeasure)}`,
    );
  return lines.map((line) => `<p>${line}</p>`).join("");
}

/** Says under each crop property where its value comes from and, where that is unsure, what is at stake. */
export function mountProperties(page: Page, element: HTMLElement): void {
  const setters = new Map(
    provenanceOf(page.view.sheet, page.view.results, page.labels).map(({ property }) => {
      const section = one(`[data-property="${property}"]`, element);
      return [
        property,
        { section, setOrigin: filler(one(".origin", section)), setWords: filler(one(".provenance", section)) },
      ];
    }),
  );
  const fields = all("[data-takes]", element).map((field) => ({ field, place: field.parentElement }));
  page.watch((view) => {
    // Only the inputs that the design uses stay on the page, so that none is typed in vain.
    for (const { field, place } of fields) {
      const [inUse] = variantsOf(view.sheet, field.dataset.takes ?? "", view.results.design);
      field.hidden = false;
      if (field.dataset.follows !== inUse) field.remove();
      else if (!field.isConnected) place?.append(field);
    }
    for (const provenance of provenanceOf(view.sheet, view.results, page.labels)) {
      const setter = setters.get(provenance.property);
      setter?.section.setAttribute("data-origin", provenance.origin);
      setter?.setOrigin(both(originNames[provenance.origin]));
      setter?.setWords(provenanceHtml(view, provenance));
    }
  });
}
