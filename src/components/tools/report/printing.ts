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

/** Room for the margin above a page's first piece, and for a printer's own rounding. */
const slack = 28;
const staysWithNext = (piece: Element | undefined): boolean =>
  Boolean(
    piece?.matches('h2, h3, h4, .report-legend, [role="row"]:first-child') ||
    piece?.nextElementSibling?.matches(".report-step + .report-note"),
  );

/** No browser tells on which page a heading will fall, and each breaks in its own way. So every break is ours. */
function paginate(article: HTMLElement, height: number): void {
  const pieces = all(':scope > :not(style, [role="table"]), [role="table"] > *', article);
  const boxes = pieces.map((piece) => piece.getBoundingClientRect());
  const pageOf = new Map<Element, number>();
  let [page, first] = [1, 0];
  const extent = (last: number): number => (boxes[last]?.bottom ?? 0) - (boxes[first]?.top ?? 0);
  pieces.forEach((piece, place) => {
    const followsFront = pieces[place - 1]?.matches("[data-own-page]");
    if (place > first && (followsFront || extent(place) > height - slack)) {
      let start = place;
      while (start > first + 1 && staysWithNext(pieces[start - 1])) start--;
      // A piece taller than a page, such as a long comment, runs on by itself.
      page += Math.ceil(extent(start - 1) / height);
      first = start;
      pieces[start]?.style.setProperty("break-before", "page");
      for (const moved of pieces.slice(start, place)) pageOf.set(moved, page);
    }
    pageOf.set(piece, page);
  });
  article.dataset.pages = String(page + Math.ceil(extent(pieces.length - 1) / height) - 1);
  const headings = all("h2", article);
  all("nav output", article).forEach(
    (output, place) => (output.textContent = String(pageOf.get(headings[place] as Element))),
  );
}

/** Prints the report in place of the page. */
export async function printReport(report: Report, fileName: string): Promise<void> {
  const { size, width, height } = sheets[report.paper];
  document.getElementById("report")?.remove();
  const article = Object.assign(document.createElement("article"), { id: "report", innerHTML: htmlOf(report) });
  const rules = `@page { size: ${size}; @bottom-left { content: ${cssString(report.title)} } }`;
  article.append(Object.assign(document.createElement("style"), { textContent: rules }));
  article.style.cssText = `--width: ${width}px`;
  one("body").append(article);
  one("body").classList.add("with-report");
  // Laying it out asks for the fonts.
  article.getBoundingClientRect();
  await document.fonts.ready;
  shrinkWideEquations(article);
  paginate(article, height);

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
