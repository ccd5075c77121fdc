import { htmlOf } from "../../../../lib/report/formats/html.js";
import type { Paper, Report } from "../../../../lib/report/model.js";
import { all, one } from "../../client/page.js";

/** The paper, and the room for text on it, in CSS pixels. */
const sheets: Readonly<Record<Paper, { size: string; width: number; height: number }>> = {
  a4: { size: "A4", width: 650, height: 978 },
  letter: { size: "letter", width: 672, height: 912 },
};

function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\d ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;
}

function shrinkWideEquations(article: HTMLElement): void {
  const lines = all(".report-equation > div", article);
  const fits = lines.map((line) => line.clientWidth / line.scrollWidth);
  lines.forEach((line, place) => {
    const fit = fits[place] ?? 1;
    if (fit < 1) line.style.fontSize = `${Math.floor(98 * fit)}%`;
  });
}

/** Firefox breaks the page after the title block, but not the column, so that column is filled up. */
function fillFrontColumn(article: HTMLElement): void {
  const front = article.querySelector<HTMLElement>(".report-front[data-own-page]");
  const end = [...(front?.getClientRects() ?? [])].at(-1);
  if (!front || !end || CSS.supports("break-after", "column")) return;
  front.style.setProperty("--filling", `${article.getBoundingClientRect().bottom - end.bottom - 1}px`);
}

/** No browser tells on which page a heading will fall, but each breaks columns as it breaks pages. */
function numberContents(article: HTMLElement, width: number): void {
  const origin = article.getBoundingClientRect().left;
  const places = all("h2", article).map((heading) =>
    Math.round((heading.getBoundingClientRect().left - origin) / width),
  );
  all("nav output", article).forEach((output, place) => (output.textContent = String(1 + (places[place] ?? 0))));
}

/** Prints the report in place of the page. */
export async function printReport(report: Report, fileName: string): Promise<void> {
  const { size, width, height } = sheets[report.paper];
  document.getElementById("report")?.remove();
  const article = Object.assign(document.createElement("article"), { id: "report", innerHTML: htmlOf(report) });
  const rules = `@page { size: ${size}; @bottom-left { content: ${cssString(report.title)} } }`;
  article.append(Object.assign(document.createElement("style"), { textContent: rules }));
  article.style.cssText = `--width: ${width}px; --height: ${height}px`;
  one("body").append(article);
  one("body").classList.add("with-report");
  // Laying it out asks for the fonts.
  article.getBoundingClientRect();
  await document.fonts.ready;
  shrinkWideEquations(article);
  fillFrontColumn(article);
  numberContents(article, width);

  // The browser names the PDF after the title.
  const { title } = document;
  document.title = fileName;
  const restore = (): void => {
    article.remove();
    one("body").classList.remove("with-report");
    document.title = title;
  };
  addEventListener("afterprint", restore, { once: true });
  print();
}
