import { sayIn, type Block, type Equation, type Note, type Phrase, type Report, type Table } from "../model.js";
import { alignedTex } from "./latex-text.js";
import { svgOf } from "./svg.js";

/** Text that Markdown, its tables and its mathematics all leave alone, on one line. */
function escaped(text: string): string {
  return text
    .replace(/[\\`*_[\]<>|$~&#{}^@]|:(?=\/\/)/g, "\\$&")
    .replaceAll("www.", "www\\.")
    .replace(/^(\s*)([-+=])/, "$1\\$2")
    .replace(/\s*\n\s*/g, " ");
}

function phraseMarkdown(phrase: Phrase): string {
  return phrase
    .map((run) => {
      if ("tex" in run) return `$${run.tex.trim().replace(/\s+/g, " ").replaceAll("|", "\\vert ")}$`;
      const stars = (run.bold ? "**" : "") + (run.italic ? "*" : "");
      return escaped(run.text).replace(/\S(.*\S)?/, (words) => stars + words + stars);
    })
    .join("");
}

function equationMarkdown(equation: Equation): string {
  return `$$\n${alignedTex(equation)}\n$$`;
}

function noteMarkdown({ words, equation }: Note, lead: Phrase = []): string[] {
  // A comment that starts as a list's item must not become one.
  const line = phraseMarkdown([...lead, ...words])
    .trim()
    .replace(/^(\d+)([.)])/, "$1\\$2");
  return [`> ${line}`, ...(equation ? [equationMarkdown(equation)] : [])];
}

function tableMarkdown({ caption = [], columns, rows }: Table): string[] {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const lines = [
    line(columns.map(({ title }) => escaped(title))),
    line(columns.map(({ numeric }) => (numeric ? "--:" : "---"))),
    ...rows.map(({ cells }) => line(cells.map(phraseMarkdown))),
  ];
  // A cell cannot span the table, so a row's notes follow it under the row's name.
  const notes = rows.flatMap(({ cells: [name = []], notes = [] }) =>
    notes.flatMap((note) => noteMarkdown(note, [...name, { text: ": " }])),
  );
  return [phraseMarkdown(caption), lines.join("\n"), ...notes];
}

function base64(text: string): string {
  return btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""));
}

/** One file. Its diagrams are held at the end, so that the text stays readable. */
export function markdownOf({ title, summary, facts, sections, subject }: Report): string {
  const [say, images] = [sayIn(subject), [] as string[]];

  function blockMarkdown(block: Block): string[] {
    switch (block.kind) {
      case "heading":
        return [`${block.minor ? "####" : "###"} ${phraseMarkdown(block.words)}`];
      case "paragraph":
        return [phraseMarkdown(block.words)];
      case "equation":
        return [equationMarkdown(block.equation)];
      case "worked":
        return [
          `**${escaped(block.name)}**${block.aside && ` (${escaped(block.aside)})`}`,
          ...block.equations.map(equationMarkdown),
          ...block.notes.flatMap((note) => noteMarkdown(note)),
        ];
      case "table":
        return tableMarkdown(block);
      case "figure": {
        const number = images.length + 1;
        images.push(`[figure-${number}]: data:image/svg+xml;base64,${base64(svgOf(block.drawing))}`);
        return [`![${say("Figura", "Figure")} ${number}][figure-${number}]`, phraseMarkdown(block.caption)];
      }
    }
  }

  const anchor = (heading: string): string =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-");
  const parts = [
    `# ${escaped(title)}`,
    escaped(summary),
    facts.map(([name, value]) => `- **${name}:** ${escaped(value)}`).join("\n"),
    `## ${say("Índice", "Contents")}`,
    sections.map((section) => `- [${escaped(section.title)}](#${anchor(section.title)})`).join("\n"),
    ...sections.flatMap((section) => [`## ${escaped(section.title)}`, ...section.blocks.flatMap(blockMarkdown)]),
  ];
  return `${[...parts, ...images].filter(Boolean).join("\n\n")}\n`;
}
