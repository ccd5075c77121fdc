import { group } from "d3";
import { isOverridden, regionOf, soleSourceOf, stateOf } from "../../../lib/document/live/regions.js";
import { defaultView, type View } from "../../../lib/document/live/view.js";
import { all, filler, type Refresh } from "./page.js";
import { rewrite } from "./rewrite.js";

/** Keeps every live number and every state in step with the design. */
export function mountRegions(within: Element, view: View): Refresh {
  const asBuilt = defaultView(view.sheet, view.root);
  const regions = [...group(all("[data-live]", within), ({ dataset }) => dataset.live ?? "")].map(([key, elements]) => {
    const fill = regionOf(view, key);
    const initial = fill(asBuilt);
    return {
      fill,
      source: soleSourceOf(view, key),
      isConstant: key.startsWith("constant:"),
      setters: elements.map((element) => filler(element, initial, rewrite)),
    };
  });
  const followers = all("[data-follows]", within).map((element) => ({
    element,
    node: view.sheet.node(element.dataset.follows ?? ""),
  }));
  let shown = asBuilt;
  return (current) => {
    const before = shown;
    shown = current;
    for (const { fill, source, isConstant, setters } of regions) {
      const isUnmoved = isConstant || (source && current.results.find(source) === before.results.find(source));
      if (isUnmoved && current.units === before.units) continue;
      const html = fill(current);
      for (const set of setters) set(html);
    }
    for (const { element, node } of followers) {
      const state = stateOf(current, node);
      if (element.getAttribute("data-state") !== state) element.setAttribute("data-state", state);
      element.toggleAttribute("data-overridden", isOverridden(current, node));
    }
  };
}
