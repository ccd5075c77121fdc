import { sceneOf, type Diagram, type Table } from "../../diagrams/kit/diagram.js";
import { element, flatten, type Shape } from "../../diagrams/kit/shape.js";
import { showIn, word } from "../../sheet/notes.js";
import { Unavailable } from "../../sheet/results.js";
import { Refusal, type Language } from "../../units/index.js";
import { both, escape, typed } from "../html/markup.js";
import { waitingFor } from "./regions.js";
import type { View } from "./view.js";

/** Why an exhibit has nothing to show. Anything but a refusal is a fault, and is thrown on. */
function excuse(view: View, error: unknown): string {
  if (error instanceof Unavailable) return waitingFor(view, error.problem);
  if (error instanceof Refusal) return both(word(error.wording, showIn(view.units)));
  throw error;
}

export interface Drawing {
  readonly shapes: readonly Shape[];
  /** HTML that says why there are no shapes. */
  readonly problem: string;
}

function wordsOf({ children }: Shape): string {
  return typeof children === "string" ? children : children.map(wordsOf).join("");
}

/** A drawing's labels, bar the ticks of its axes. They carry its values, so the description follows the inputs. */
function labelsIn(shapes: readonly Shape[]): string[] {
  return shapes.flatMap((shape) => {
    if (shape.tag !== "text") return typeof shape.children === "string" ? [] : labelsIn(shape.children);
    const words = wordsOf(shape);
    return /[\p{L}%°]/u.test(words) ? words : [];
  });
}

export function draw(diagram: Diagram, view: View, language: Language, phase = 0): Drawing {
  try {
    const shapes = flatten(diagram.draw(sceneOf(view, language, phase)));
    const description = element("desc", {}, [...new Set(labelsIn(shapes))].join("; "));
    return { shapes: shapes.length > 0 ? [description, ...shapes] : [], problem: "" };
  } catch (error) {
    return { shapes: [], problem: excuse(view, error) };
  }
}

export function svgText({ tag, attributes, children }: Shape): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escape(value)}"`);
  return `<${tag}${written.join("")}>${typeof children === "string" ? escape(children) : children.map(svgText).join("")}</${tag}>`;
}

const startsAsNumber = /^[−+<>≤≥≈]? ?[\d—]/;

export function tableHtml(table: Table, view: View, language: Language): string {
  try {
    const { head, rows, marked } = table.fill(sceneOf(view, language));
    const numeric = head.map(
      (_, column) => column > 0 && rows.every((row) => !row[column] || startsAsNumber.test(row[column])),
    );
    const cells = (row: readonly string[], tag: string): string =>
      row.map((cell, column) => `<${tag}${numeric[column] ? ' class="number"' : ""}>${typed(cell)}</${tag}>`).join("");
    const body = rows.map((row, index) => `<tr${index === marked ? ' class="marked"' : ""}>${cells(row, "td")}</tr>`);
    return `<table><thead><tr>${cells(head, "th")}</tr></thead><tbody>${body.join("")}</tbody></table>`;
  } catch (error) {
    return `<span class="note remark">${excuse(view, error)}</span>`;
  }
}
