import { lowered } from "../../units/text.js";

import { printable, type Equation, type Phrase } from "../model.js";
import { commands } from "../symbols.js";

const raw = String.raw;

const written: Readonly<Record<string, string>> = {
  ...Object.fromEntries([..."#$%&_{}"].map((special) => [special, `\\${special}`])),
  "\\": raw`\textbackslash{}`,
  "^": raw`\textasciicircum{}`,
  "~": raw`\textasciitilde{}`,
  "`": raw`\textasciigrave{}`,
  '"': raw`\textquotedbl{}`,
  "<": raw`\textless{}`,
  ">": raw`\textgreater{}`,
  "|": raw`\textbar{}`,
  // At the start of a table's row these would be read as part of the \\ before it.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
  "\t": " ",
  "\n": raw`\leavevmode\newline{}`,
  "\u00a0": "~",
  "\u202f": raw`\,`,
  "\u2009": raw`\,`,
  "−": raw`\textminus{}`,
  "′": raw`\ensuremath{'}`,
  "″": raw`\ensuremath{''}`,
  "⁄": "/",
  "·": raw`\ensuremath{\cdot}`,
};

/** What LaTeX's own UTF-8 support sets in the T1 and TS1 encodings. */
const known = /[ -~¡-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț–—‘’‚“”„†‡•…‰‹›€™]/;
const accents: Readonly<Record<string, string>> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0307": ".",
};

function characterTex(character: string): string {
  const command = commands.get(character);
  if (command) return `\\ensuremath{${command}}`;
  if (Object.hasOwn(written, character) || known.test(character)) return written[character] ?? character;
  const simpler = character.normalize("NFKD");
  const [, letter, accent = ""] = /^([A-Za-z])(\p{M})$/u.exec(simpler) ?? [];
  if (letter && accents[accent]) return `\\${accents[accent]}{${letter}}`;
  if (simpler !== character && !/\p{M}/u.test(simpler)) return latexText(simpler);
  // Stock pdfLaTeX has no glyph for it, and would stop.
  return `{[}U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}{]}\\allowbreak{}`;
}

/** Any text at all, so that pdfLaTeX prints it and obeys none of it. */
export function latexText(text: string): string {
  return printable(text)
    .normalize("NFC")
    .replace(
      /[⁻⁰¹²³⁴⁵⁶⁷⁸⁹][⁰¹²³⁴⁵⁶⁷⁸⁹˙]*|[₀-₉]+|[A-Za-z]\p{M}|[A-Za-z0-9]{24}|([-,'])(?=\1)|[^A-Za-z0-9 .]/gu,
      (found, doubled?: string) => {
        if (doubled) return `${found}{}`;
        if (/^[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]/.test(found)) return `\\textsuperscript{${latexText(lowered(found).replace("-", "−"))}}`;
        if (/^[₀-₉]/.test(found)) return `\\textsubscript{${found.normalize("NFKC")}}`;
        // A pasted address or code may break rather than run off the page.
        return found.length === 24 ? `${found}\\allowbreak{}` : characterTex(found);
      },
    );
}

/** The project's own TeX, with the characters that only KaTeX takes in mathematics moved into text. */
export function latexMaths(tex: string): string {
  return tex.replace(/[^ -~\n]/gu, (character) => `\\text{${characterTex(character)}}`);
}

export function latexPhrase(phrase: Phrase): string {
  return phrase
    .map((run) => {
      if ("tex" in run) return `$${latexMaths(run.tex)}$`;
      const words = run.italic ? `\\emph{${latexText(run.text)}}` : latexText(run.text);
      return run.bold ? `\\textbf{${words}}` : words;
    })
    .join("");
}

/** An equation's lines as one piece of mathematics, which KaTeX and MathJax also read. */
export function alignedTex(equation: Equation): string {
  if (equation.length === 1) return equation.join("");
  return `\\begin{aligned}\n& ${equation.join(" \\\\\n& \\qquad {} ")}\n\\end{aligned}`;
}
