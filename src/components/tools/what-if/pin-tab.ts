import { linkTo, say } from "../../../../lib/document/html/markup.js";
import type { View } from "../../../../lib/document/live/view.js";
import { readLink, writeLink, type Node, type Results } from "../../../../lib/sheet/index.js";
import { differences } from "../../../../lib/what-if/differences.js";
import { filler, one, type Page } from "../../client/page.js";
import { changeOf, pinnedLink, pinnedResults, setPin, valueIn } from "./pinned.js";
import type { Tab } from "./study.js";

const mostRows = 10;

const invitation = say(
  "Fije el diseño actual y cambie los datos. Cada cifra que se mueva mostrará su valor fijado, aquí y en la página, en todos los capítulos.",
  "Pin the present design, then change the inputs. Every number that moves will show its pinned value, here and on the page, in every chapter.",
);

function tableHtml(view: View, pinned: Results, title: string, nodes: readonly Node[], showsAll: boolean): string {
  if (nodes.length === 0) return "";
  const shown = showsAll ? nodes : nodes.slice(0, mostRows);
  const rows = shown.map(
    (node) =>
      `<tr><td>${linkTo(view, node)}</td><td class="number">${valueIn(view, pinned, node)}</td>` +
      `<td class="number">${valueIn(view, view.results, node)}<small>${changeOf(view, pinned, node)}</small></td></tr>`,
  );
  const count = shown.length < nodes.length ? `${shown.length} ${say("de", "of")} ${nodes.length}` : nodes.length;
  return (
    `<table><thead><tr><th>${title} (${count})</th><th class="number">${say("Fijado", "Pinned")}</th>` +
    `<th class="number">${say("Ahora", "Now")}</th></tr></thead><tbody>${rows.join("")}</tbody></table>`
  );
}

function differencesHtml(view: View, pinned: Results, showsAll: boolean): string {
  const { inputs, checks, results } = differences(view.sheet, pinned, view.results);
  return (
    tableHtml(view, pinned, say("Datos", "Inputs"), inputs, showsAll) +
      tableHtml(view, pinned, say("Comprobaciones", "Checks"), checks, showsAll) +
      tableHtml(view, pinned, say("Resultados", "Results"), results, showsAll) ||
    `<p>${say("El diseño actual es el fijado. Cambie un dato para ver las diferencias.", "The present design is the pinned one. Change an input to see the differences.")}</p>`
  );
}

export function mountPin(page: Page, place: HTMLElement): Tab {
  const { sheet } = page.view;
  place.innerHTML =
    `<p class="actions"><button type="button" class="button primary pin">${say("Fijar este diseño", "Pin this design")}</button>` +
    `<button type="button" class="button return">${say("Volver al fijado", "Back to the pinned")}</button>` +
    `<button type="button" class="button unpin">${say("Soltar", "Unpin")}</button></p><div class="differences"></div>` +
    `<label class="all"><input type="checkbox"> ${say("Mostrar todas las diferencias", "Show every difference")}</label>`;
  const setDifferences = filler(one(".differences", place));
  const showsAll = one<HTMLInputElement>(".all input", place);

  function show(): void {
    const pinned = pinnedResults(sheet);
    for (const part of [".return", ".unpin", ".all"]) one(part, place).hidden = !pinned;
    setDifferences(pinned ? differencesHtml(page.view, pinned, showsAll.checked) : `<p>${invitation}</p>`);
  }

  one(".pin", place).addEventListener("click", () =>
    setPin(sheet, writeLink(sheet, page.view.results.design, page.labels)),
  );
  one(".return", place).addEventListener("click", () => {
    const { design, labels } = readLink(sheet, pinnedLink(sheet) ?? "");
    page.change(design, "", labels);
  });
  one(".unpin", place).addEventListener("click", () => {
    one(".pin", place).focus();
    setPin(sheet, undefined);
  });
  showsAll.addEventListener("change", show);
  return show;
}
