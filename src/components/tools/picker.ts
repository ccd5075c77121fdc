import { escape } from "../../../lib/document/html/markup.js";
import type { Node } from "../../../lib/sheet/index.js";
import type { Language } from "../../../lib/units/index.js";

/** The options of a select that offers some nodes, under their chapters. */
export function nodeOptions(nodes: readonly Node[], language: Language, chosen?: Node): string {
  const option = (node: Node): string =>
    `<option value="${escape(node.id)}"${node === chosen ? " selected" : ""}>${escape(node.label[language])}</option>`;
  return [...new Set(nodes.map(({ chapter }) => chapter))]
    .map((chapter) => {
      const own = nodes.filter((node) => node.chapter === chapter);
      return `<optgroup label="${escape(chapter.title[language])}">${own.map(option).join("")}</optgroup>`;
    })
    .join("");
}
