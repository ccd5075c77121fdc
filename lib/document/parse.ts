import { text, type Text } from "../units/index.js";
import { directiveIn, pair, wordsOf, type Scope } from "./directives.js";
import { statesFixedResult } from "./fixed-result.js";
import type { Document, Part } from "./tree.js";

const startsPart = /^(::|#{1,4} |```|\$\$)/;

/** A page's Markdown as a tree, with every id found in its sheet. */
export function parseDocument(source: string, scope: Scope = {}): Document {
  const lines = source.replaceAll("\r", "").split("\n");

  function takeUntil(stops: (line: string) => boolean): string {
    const end = lines.findIndex(stops);
    return lines.splice(0, end < 0 ? lines.length : end).join("\n");
  }

  function paragraphs(): Text {
    const es = takeUntil((line) => startsPart.test(line)).trim();
    if (lines.shift()?.trim() !== "::en") throw new Error(`"${es.slice(0, 40)}…" needs its ::en block right after it.`);
    const en = takeUntil((line) => startsPart.test(line)).trim();
    if (!es || !en) throw new Error(`A language is empty beside "${(es || en).slice(0, 40)}…".`);
    return text(es, en);
  }

  function partAt(line: string): Part {
    const [, hashes, title = ""] = /^(#{1,4}) (.*)/.exec(line) ?? [];
    const [, name, rest = ""] = /^::([\w-]+) *(.*)/.exec(line.trimEnd()) ?? [];
    if (hashes) return { kind: "heading", level: hashes.length, title: wordsOf(scope, pair(title)) };
    if (name === "es") {
      const written = paragraphs();
      return { kind: "prose", words: wordsOf(scope, written, "paragraphs"), isFixed: statesFixedResult(written) };
    }
    if (name === "fold") return { kind: name, title: wordsOf(scope, pair(rest)), parts: partsUntil("::end") };
    if (name) return directiveIn(scope, name, rest);
    if (line.startsWith("```"))
      return { kind: "fence", source: [line, takeUntil((next) => next.startsWith("```")), lines.shift()].join("\n") };
    if (!line.startsWith("$$"))
      throw new Error(`"${line.slice(0, 40)}…" is in neither language; put it under ::es and ::en.`);
    const closed = /.\$\$\s*$/.test(line.slice(1));
    const whole = closed ? line : [line, takeUntil((next) => next.includes("$$")), lines.shift()].join("\n");
    return { kind: "maths", tex: whole.replaceAll("$$", "").trim() };
  }

  function partsUntil(closing: "::end" | undefined): Part[] {
    const parts: Part[] = [];
    for (let line = lines.shift(); line?.trim() !== closing; line = lines.shift()) {
      if (line === undefined || line.trim() === "::end") throw new Error("Each ::fold needs its ::end.");
      if (line.trim() !== "") parts.push(partAt(line));
    }
    return parts;
  }

  const [first, ...parts] = partsUntil(undefined);
  if (first?.kind !== "heading" || first.level !== 1) throw new Error("A page starts with its # title.");
  return { title: first.title, parts };
}
