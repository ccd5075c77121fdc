import { exhibitOf } from "../../../lib/document/live/catalogue.js";
import { draw, tableHtml } from "../../../lib/document/live/exhibits.js";
import type { Node, Results } from "../../../lib/sheet/index.js";
import { nearestSources } from "../../../lib/what-if/nearness.js";
import { all, type Page } from "../client/page.js";

// The lecture view and the embedded view show the page's own elements, moved, so they stay live.

/** Lends elements of the page to another place, and puts them back. */
export class Loan {
  private readonly places = new Map<Element, Comment>();

  /** Makes `elements` the children of `into`. Those already in their place are left alone, and keep focus. */
  show(into: Element, elements: readonly Element[]): void {
    for (const child of [...into.children]) if (!elements.includes(child)) this.giveBack(child);
    elements.forEach((element, index) => {
      if (!this.places.has(element)) {
        const place = document.createComment("");
        element.replaceWith(place);
        this.places.set(element, place);
      }
      if (into.children[index] !== element) into.insertBefore(element, into.children[index] ?? null);
    });
  }

  giveBack(element: Element): void {
    this.places.get(element)?.replaceWith(element);
    this.places.delete(element);
  }

  end(): void {
    for (const element of this.places.keys()) this.giveBack(element);
  }
}

/** The nodes that a diagram or a table asks for. */
function nodesRead(page: Page, name: string): Node[] {
  const { view } = page;
  const read: Node[] = [];
  const results = Object.create(view.results) as Results;
  results.find = (node) => {
    read.push(node);
    return view.results.find(node);
  };
  const exhibit = exhibitOf(view.sheet, page.exhibits, name);
  if (exhibit?.kind === "diagram") draw(exhibit, { ...view, results }, "es");
  else if (exhibit) tableHtml(exhibit, { ...view, results }, "es");
  return read;
}

/** The nodes that a block of the page shows. */
export function nodesShown(page: Page, block: HTMLElement): Node[] {
  return [block, ...all("[data-follows], [data-exhibit], [data-try]", block)].flatMap(({ dataset }) => {
    if (dataset.exhibit) return nodesRead(page, dataset.exhibit);
    const ids = dataset.try ? [...new URLSearchParams(dataset.try).keys()] : [dataset.follows ?? ""];
    return ids.flatMap((id) => page.view.sheet.find(id) ?? []);
  });
}

/** Those of the page's fields that move some nodes, the most direct first. */
export function fieldsBehind(nodes: readonly Node[], fields: readonly HTMLElement[]): HTMLElement[] {
  return nearestSources(nodes).flatMap(({ id }) => fields.find(({ dataset }) => dataset.follows === id) ?? []);
}
