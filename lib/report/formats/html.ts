import { typesetWith } from "../../language/typeset.js";
import { lowered, raisedRun } from "../../units/text.js";

import { phraseText } from "../entries.js";
import { sayIn, type Block, type Equation, type Note, type Phrase, type Report, type Table } from "../model.js";
import { escapeXml, svgOf } from "./svg.js";

function typeset(tex: string): string {
  return typesetWith(tex, { output: "html" });
}

function textHtml(text: string): string {
  return escapeXml(text)
    .replace(raisedRun, (raised) => `<sup>${lowered(raised).replace("-", "−")}</sup>`)
    .replaceAll("\n", "<br>");
}

function phraseHtml(phrase: Phrase): string {
  return phrase
    .map((run) => {
      if ("tex" in run) return typeset(run.tex);
      const words = run.italic ? `<em>${textHtml(run.text)}</em>` : textHtml(run.text);
      return run.bold ? `<strong>${words}</strong>` : words;
    })
    .join("");
}

function equationHtml(equation: Equation): string {
  const lines = equation.map(
    (line, place) => `<div>${typeset(`\\displaystyle ${place > 0 ? "{}" : ""}${line}`)}</div>`,
  );
  return `<div class="report-equation">${lines.join("")}</div>`;
}

function noteHtml({ level, words, equation }: Note): string {
  return `<div class="report-note" data-level="${level}">${phraseHtml(words)}${equation ? equationHtml(equation) : ""}</div>`;
}

// Rows are grids: a real table repeats its head on each page, which would upset the count of pages.
function tableHtml({ caption = [], columns, rows }: Table): string {
  const row = (cells: readonly string[], role: string): string =>
    `<div role="row">${cells.map((cell, place) => `<div role="${role}"${columns[place]?.numeric ? " data-numeric" : ""}>${cell}</div>`).join("")}</div>`;
  const body = rows.map(({ cells, notes = [] }) => row(cells.map(phraseHtml), "cell") + notes.map(noteHtml).join(""));
  const widths = columns.map(({ share }) => `${(100 * share).toFixed(2)}%`).join(" ");
  return (
    (caption.length > 0 ? `<p class="report-legend">${phraseHtml(caption)}</p>` : "") +
    `<div role="table" style="--columns:${widths}">${row(
      columns.map(({ title }) => textHtml(title)),
      "columnheader",
    )}${body.join("")}</div>`
  );
}

function blockHtml(block: Block, key: string): string {
  switch (block.kind) {
    case "heading":
      return block.minor ? `<h4>${phraseHtml(block.words)}</h4>` : `<h3>${phraseHtml(block.words)}</h3>`;
    case "paragraph":
      return `<p>${phraseHtml(block.words)}</p>`;
    case "equation":
      return equationHtml(block.equation);
    case "worked": {
      const { name, aside, verdict = "", equations, notes } = block;
      const head = `<div class="report-name"><span>${textHtml(name)}</span><span>${textHtml(aside)}</span></div>`;
      return `<div class="report-step" data-verdict="${verdict}">${head}${equations.map(equationHtml).join("")}</div>${notes.map(noteHtml).join("")}`;
    }
    case "table":
      return tableHtml(block);
    case "figure": {
      const svg = svgOf(block.drawing, { key, siteFont: true, title: phraseText(block.caption) });
      return `<figure>${svg}<figcaption>${phraseHtml(block.caption)}</figcaption></figure>`;
    }
  }
}

/** The report for the site's print style sheet. Each entry of its contents has an empty `output` for a page number. */
export function htmlOf({ title, summary, facts, sections, subject }: Report): string {
  const say = sayIn(subject);
  const contents = sections.map(
    (section, place) => `<a href="#report-${place}"><span>${textHtml(section.title)}</span><output></output></a>`,
  );
  const body = sections.map(
    (section, place) =>
      `<h2 id="report-${place}">${textHtml(section.title)}</h2>` +
      section.blocks.map((block, index) => blockHtml(block, `report-${place}-${index}-`)).join(""),
  );
  return (
    `<div class="report-front"${sections.length > 6 ? " data-own-page" : ""}><p class="report-legend">${say("Memoria de cálculo", "Calculation report")}</p>` +
    `<h1>${textHtml(title)}</h1><p>${textHtml(summary)}</p>` +
    `<dl>${facts.map(([name, value]) => `<dt>${textHtml(name)}</dt><dd>${textHtml(value)}</dd>`).join("")}</dl>` +
    `<h3>${say("Índice", "Contents")}</h3><nav>${contents.join("")}</nav></div>${body.join("")}`
  );
}
