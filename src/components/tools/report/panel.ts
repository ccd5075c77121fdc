import { both, pageOf, say, swapped } from "../../../../lib/document/html/markup.js";
import { formats, papers, reportOf, type FormatName, type Subject } from "../../../../lib/report/index.js";
import { text, type Text } from "../../../../lib/units/index.js";
import { saveFile } from "../../client/files.js";
import { all, one, type Page } from "../../client/page.js";
import { openPanel } from "../../client/panel.js";
import { language } from "../../client/preferences.js";
import { recall, remember } from "../../client/storage.js";
import { rasterise, requestOf } from "./request.js";
import { fileStem, subjectOf } from "./subject.js";

type Output = FormatName | "print";

const outputs: Readonly<Record<Output, readonly [name: Text, about: Text]>> = {
  print: [
    text("Imprimir o PDF", "Print or PDF"),
    text("Para un PDF, elija «Guardar como PDF» al imprimir.", 'For a PDF, choose "Save as PDF" as the printer.'),
  ],
  docx: [
    text("Word", "Word"),
    text("Con ecuaciones editables y los diagramas.", "With editable equations and the diagrams."),
  ],
  xlsx: [
    text("Excel", "Excel"),
    text(
      "Con fórmulas vivas: cambie un dato y se recalcula.",
      "With live formulas: change an input and it recalculates.",
    ),
  ],
  tex: [
    text("LaTeX", "LaTeX"),
    text("Un solo archivo para pdflatex, con los diagramas.", "One file for pdflatex, diagrams and all."),
  ],
  md: [
    text("Markdown", "Markdown"),
    text("Un solo archivo, con ecuaciones en TeX.", "One file, with its equations in TeX."),
  ],
  csv: [text("CSV", "CSV"), text("Una fila por cada valor y comprobación.", "A row for each value and check.")],
};

function usualPaper(): string {
  const usesLetter = /-(US|CA|MX|CL|CO|CR|DO|GT|PA|PH|PR|SV|VE)$/.test(navigator.language);
  return recall("localStorage", "paper") ?? (usesLetter ? "letter" : "a4");
}

function panelHtml({ sheet }: Subject): string {
  const option = (value: string, words: Text, chosen: boolean): string =>
    swapped("option", words, ` value="${value}"${chosen ? " selected" : ""}`, language());
  const here = location.pathname.replace(/\.html$/, "");
  const scopes = [
    option("", text("Toda la máquina", "The whole machine"), false),
    ...sheet.chapters.map((each) => option(each.id, each.title, here.endsWith(`/${pageOf(sheet, each)}`))),
  ];
  const sizes = [
    option("a4", text("A4", "A4"), false),
    option("letter", text("Carta", "Letter"), usualPaper() === "letter"),
  ];
  const buttons = Object.entries(outputs).map(
    ([output, [name, about]]) =>
      `<button type="button" class="button${output === "print" ? " primary" : ""}" data-output="${output}" aria-describedby="about-${output}">${both(name)}</button>` +
      `<span id="about-${output}">${both(about)}</span>`,
  );
  return (
    `<p>${say("El informe lleva sus datos, cultivo, idioma y unidades, las erratas y las marcas del revisor.", "The report has your inputs, crop, language and units, the errata and the reviewer's marks.")}</p>` +
    `<div class="controls"><label class="control"${sheet.isMethod ? " hidden" : ""}><span>${say("Alcance", "Scope")}</span><select data-scope>${scopes.join("")}</select></label>` +
    `<label class="control"><span>${say("Papel", "Paper")}</span><select data-paper>${sizes.join("")}</select></label></div>` +
    `<label class="report-prose"><input type="checkbox" checked> ${say("Con las explicaciones entre los pasos", "With the explanations between the steps")}</label>` +
    `<div class="report-outputs">${buttons.join("")}</div><p role="status"></p>`
  );
}

export function openReports(page: Page): void {
  const { body } = openPanel(text("Informe", "Report"));
  body.innerHTML = panelHtml(subjectOf(page));
  const [scope, size] = [one<HTMLSelectElement>("[data-scope]", body), one<HTMLSelectElement>("[data-paper]", body)];
  const status = one("[role=status]", body);
  size.addEventListener("change", () => remember("localStorage", "paper", size.value));

  async function make(output: Output): Promise<string> {
    const subject = { ...subjectOf(page), chapter: page.view.sheet.chapters.find(({ id }) => id === scope.value) };
    const options = {
      paper: papers.find((each) => each === size.value),
      brief: !one<HTMLInputElement>("[type=checkbox]", body).checked,
    };
    const report = reportOf({ ...(await requestOf(page, subject)), ...options });
    const stem = fileStem(subject.sheet, subject.chapter?.id);
    if (output === "print") return (await import("./printing.js")).printReport(report, stem).then(() => "");
    saveFile(`${stem}.${output}`, await formats[output].write(report, rasterise), formats[output].type);
    return say(`Listo: ${stem}.${output}`, `Ready: ${stem}.${output}`);
  }

  async function run(output: Output): Promise<void> {
    if (body.hasAttribute("aria-busy")) return;
    status.innerHTML = say("Preparando el informe…", "Preparing the report…");
    body.setAttribute("aria-busy", "true");
    try {
      status.innerHTML = await make(output);
    } catch (error) {
      status.innerHTML = `<span class="note problem">${say("No se pudo hacer el informe. Revise la conexión y recargue la página.", "The report could not be made. Check the connection and reload the page.")}</span>`;
      console.error(error);
    } finally {
      body.removeAttribute("aria-busy");
    }
  }

  for (const button of all("[data-output]", body))
    button.addEventListener("click", () => void run(button.dataset.output as Output));
}
