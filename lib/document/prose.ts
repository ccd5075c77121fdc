import MarkdownIt from "markdown-it";
import type { Node } from "../sheet/nodes.js";
import type { Prose } from "./tree.js";

const markdown = new MarkdownIt({ html: true });
type Token = ReturnType<typeof markdown.parse>[number];

const ours = /`[^`]+`|\$([^$]+)\$|\{\{([\w.-]+)\}\}|(\$\{(?:[^{}]|\{[^{}]*\})*\})/g;
/** Stands round the number of a piece that waits outside while Markdown runs, which would misread its _ and |. */
const hold = "\uE000";

function element(tag: string, children: readonly Prose[], attributes: Record<string, string> = {}): Prose {
  const part = tag === "a" && attributes.href?.startsWith("part:") ? attributes.href.slice("part:".length) : undefined;
  return part ? { kind: "part", part, children } : { kind: "element", tag, attributes, children };
}

const code = (text: string): Prose => element("code", [{ kind: "text", text }]);

function treeOf(tokens: readonly Token[], held: readonly Prose[]): Prose[] {
  const released = (content: string, around: (piece: string) => Prose): Prose[] =>
    content
      .split(hold)
      .flatMap((piece, place) => (place % 2 === 1 ? (held[Number(piece)] ?? []) : piece ? around(piece) : []));

  function leavesOf({ type, tag, content, children }: Token, attributes: Record<string, string>): Prose[] {
    if (type === "inline") return treeOf(children ?? [], held);
    if (type === "text") return released(content, (text) => ({ kind: "text", text }));
    if (type.startsWith("html_")) return released(content, (source) => ({ kind: "raw", source }));
    if (type === "softbreak") return [{ kind: "text", text: "\n" }];
    if (type === "code_inline") return [code(content)];
    if (tag === "code") return [element("pre", [code(content)])];
    return [element(tag, [], tag === "img" ? { ...attributes, alt: content } : attributes)];
  }

  const root: Prose[] = [];
  const open = [root];
  for (const token of tokens.filter(({ hidden }) => !hidden)) {
    const attributes = Object.fromEntries((token.attrs ?? []).map(([name, value]) => [name, String(value)]));
    const [siblings = root, children] = [open.at(-1), [] as Prose[]];
    if (token.nesting < 0) open.pop();
    else if (token.nesting === 0) siblings.push(...leavesOf(token, attributes));
    else {
      siblings.push(element(token.tag, children, attributes));
      open.push(children);
    }
  }
  return root;
}

/** Markdown with `$maths$`, `{{live-values}}` and `[parts](part:chapter)`. A phrase has no paragraphs. */
export function parseProse(source: string, as: "paragraphs" | "phrase", nodeNamed?: (id: string) => Node): Prose[] {
  const held: Prose[] = [];
  const prepared = source.replaceAll(hold, "").replace(ours, (whole, tex?: string, id?: string, cell?: string) => {
    if (tex) held.push({ kind: "maths", tex });
    else if (cell) held.push({ kind: "cell", source: cell });
    else if (id && nodeNamed) held.push({ kind: "value", node: nodeNamed(id) });
    else return whole;
    return `${hold}${held.length - 1}${hold}`;
  });
  return treeOf(as === "phrase" ? markdown.parseInline(prepared, {}) : markdown.parse(prepared, {}), held);
}
