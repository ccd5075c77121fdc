import { isRef, type Chapter, type Node } from "../sheet/nodes.js";
import { readDesign, settable } from "../sheet/settings.js";
import type { Sheet } from "../sheet/sheet.js";
import { text, type Text } from "../units/index.js";
import { withoutGestures } from "./gestures.js";
import { parseProse } from "./prose.js";
import type { Exhibit, Part, Suggestion, Words } from "./tree.js";

/** Where a page's ids are looked up. One without a dot belongs to the chapter. */
export interface Scope {
  readonly sheet?: Sheet;
  readonly chapter?: Chapter;
}

function sheetOf({ sheet }: Scope): Sheet {
  if (!sheet) throw new Error("This page imports no machine or method from the bundle.");
  return sheet;
}

export function nodeIn(scope: Scope, id: string): Node {
  return sheetOf(scope).node(id.includes(".") || !scope.chapter ? id : `${scope.chapter.id}.${id}`);
}

/** "español // English". */
export function pair(written: string): Text {
  const [es, en, extra] = written.split(" // ").map((half) => half.trim());
  if (!es || !en || extra !== undefined) throw new Error(`"${written}" must read "español // English".`);
  return text(es, en);
}

export function wordsOf(scope: Scope, { es, en }: Text, as: "paragraphs" | "phrase" = "phrase"): Words {
  const read = (source: string): Words["es"] => parseProse(source, as, (id) => nodeIn(scope, id));
  return { es: read(es), en: read(en) };
}

/** "id=value; id=value | question // question". */
export function suggestionIn(scope: Scope, written: string): Suggestion {
  const [typed = "", ...question] = written.split(" | ");
  const settings = Object.fromEntries(
    typed.split(";").map((setting) => {
      const [id = "", value = ""] = setting.split("=");
      return [nodeIn(scope, id.trim()).id, value.trim()];
    }),
  );
  readDesign(sheetOf(scope), settings);
  return { settings, question: wordsOf(scope, pair(question.join(" | "))) };
}

/** "name caption // caption". A table may go without a caption. */
function exhibitIn(scope: Scope, kind: Exhibit["kind"], rest: string): Exhibit {
  const [, name = "", written = ""] = /^(\S*) *(.*)/.exec(rest) ?? [];
  if (kind === "table" && !written) return { kind, name, caption: undefined, onPaper: undefined };
  const { es, en } = pair(written);
  const onPaper = wordsOf(scope, text(withoutGestures(es), withoutGestures(en)));
  return { kind, name, caption: wordsOf(scope, { es, en }), onPaper };
}

/** What a `::name rest` line asks for. */
export function directiveIn(scope: Scope, name: string, rest: string): Part {
  const named = (): Node[] => (rest.match(/\S+/g) ?? []).map((id) => nodeIn(scope, id));
  const only = <N extends Node>(wanted: string, fits: (node: Node) => node is N): N[] =>
    named().map((node) => {
      if (!fits(node)) throw new Error(`${node.id} is no ${wanted}, but a ${node.kind}.`);
      return node;
    });
  switch (name) {
    case "inputs":
      return { kind: name, nodes: named().map(settable) };
    case "steps":
      return { kind: name, nodes: only("step", (node) => node.kind === "step" || node.kind === "model") };
    case "checks":
      return { kind: name, nodes: only("check", (node) => node.kind === "check") };
    case "values":
    case "headline":
      return { kind: name, nodes: only("quantity", isRef) };
    case "figure":
    case "table":
      return exhibitIn(scope, name, rest);
    case "try":
      return { kind: name, ...suggestionIn(scope, rest) };
    case "full-width":
      return { kind: name };
    default:
      return { kind: "listing", name, rest };
  }
}
