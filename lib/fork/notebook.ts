import { copyNode } from "../sheet/copy.js";
import type { Chapter, Node } from "../sheet/nodes.js";
import { Sheet, type Opening } from "../sheet/sheet.js";
import type { Label } from "../sheet/topic.js";
import { inBoth, Refusal, refuse } from "../units/index.js";
import { readDesignFile } from "./design-file.js";

export interface ForkOptions {
  /** The fork's folder. */
  readonly id: string;
  readonly title: Label;
  /** One sentence, for the list of forks. */
  readonly summary: Label;
  /** The content of "design.json": the values that differ from the machine's. */
  readonly design: object;
  /** The author's own inputs, steps and checks. They are shown on the fork's first page. */
  readonly chapter: Chapter;
}

class ForkSheet extends Sheet {
  override readonly origin: Sheet;
  override readonly ownChapter: Chapter;
  override readonly opening: Opening;
  /** What the thesis printed is of its own design, so it stays with the machine. */
  override readonly printed: Sheet["printed"] = new Map();

  constructor(machine: Sheet, { id, title, summary, design: saved, chapter }: ForkOptions) {
    const { citation, chapters, fork } = machine;
    super({ id, title, summary, citation: [citation.es, citation.en], chapters: [...chapters, chapter], fork });
    this.origin = machine;
    this.ownChapter = chapter;
    try {
      const { design, labels } = readDesignFile(this, JSON.stringify(saved));
      this.opening = { labels, results: this.defaults.with(design) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(inBoth((language) => `forks/${id}/design.json: ${error.reason[language]}`));
    }
  }
}

/** Nothing that an author adds is the thesis's. The author's own nodes stay as they are, and still find their values. */
function asOurs(written: Chapter): Chapter {
  const chapter = { ...written, nodes: [] as Node[] };
  const copies = new Map<Node, Node>();
  function copyOf(node: Node): Node {
    if (node.chapter !== written) return node;
    const copy = copies.get(node) ?? copyNode(node, copyOf, { chapter, ours: true, standsFor: node });
    copies.set(node, copy);
    return copy;
  }
  chapter.nodes = written.nodes.map(copyOf);
  return chapter;
}

/** A machine that opens at other values and has one more chapter. Its `defaults` are still the thesis's. */
export function forkSheet(machine: Sheet, options: ForkOptions): Sheet {
  const { id } = options.chapter;
  if (machine.chapters.some((chapter) => chapter.id === id))
    refuse(`La máquina ya tiene un capítulo «${id}».`, `The machine has a chapter "${id}" already.`);
  return new ForkSheet(machine, { ...options, chapter: asOurs(options.chapter) });
}
