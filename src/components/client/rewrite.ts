/** Opening tags and runs of text: one for each node, in the order of the document. */
const piecesOf = (html: string): string[] =>
  (html.match(/<[^>]*>|[^<]+/g) ?? []).filter((piece) => !piece.startsWith("</"));
/** HTML without its text and the values of its attributes. */
const skeletonOf = (html: string): string => html.replace(/="[^"]*"/g, "").replace(/(^|>)[^<]+/g, "$1t");

function nodesIn(element: Element): Node[] {
  const [walker, nodes] = [document.createTreeWalker(element), [] as Node[]];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

/** Changes only text and attributes, and says whether that was enough. */
function amend(element: Element, html: string, shown: string): boolean {
  if (skeletonOf(html) !== skeletonOf(shown)) return false;
  const [nodes, before, wanted] = [nodesIn(element), piecesOf(shown), piecesOf(html)];
  // The parser may have added an element, and only it can read an entity.
  if (nodes.length !== wanted.length) return false;
  return wanted.every((piece, index) => {
    if (piece === before[index]) return true;
    if (piece.includes("&")) return false;
    const node = nodes[index];
    if (node instanceof Text) node.data = piece;
    else
      for (const [, name = "", value = ""] of piece.matchAll(/ ([\w-]+)="([^"]*)"/g))
        (node as Element).setAttribute(name, value);
    return true;
  });
}

/** Sets the content of an element that holds no controls. Keeping its nodes spares parsing and styling them. */
export function rewrite(element: Element, html: string, shown?: string): void {
  const { firstChild } = element;
  if (firstChild instanceof Text && !firstChild.nextSibling && /^[^<&]+$/.test(html)) firstChild.data = html;
  else if (shown === undefined || !amend(element, html, shown)) element.innerHTML = html;
}
