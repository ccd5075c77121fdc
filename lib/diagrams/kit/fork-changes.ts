import type { Node, Ref, Results } from "../../sheet/index.js";
import { table } from "./diagram.js";

/** Every value that the design sets, beside the machine's own, in reading order. */
export const forkChanges = table(({ sheet, results, language, say, show }) => {
  function valueIn(from: Results, node: Node): string {
    if (node.kind === "choice") return from.get(node).label[language];
    const value = from.find(node as Ref);
    return value === undefined ? "—" : show(value, (node as Ref).unit);
  }
  const changed = (sheet.origin ?? sheet).chapters
    .flatMap(({ nodes }) => nodes)
    .filter(({ id }) => results.design.has(id));
  return {
    head: [say("Dato", "Input"), say("Original", "Original"), say("Adaptada", "Fork")],
    rows: changed.map((node) => [
      // A chapter may be named after the thesis's crop.
      sheet.fork?.takes[node.id] ? node.label[language] : `${node.chapter.title[language]}: ${node.label[language]}`,
      valueIn(sheet.defaults, node),
      valueIn(results, node),
    ]),
  };
});
