import type { Drag, Moves, Point } from "../../../lib/diagrams/kit/shape.js";
import { sliderOf } from "../../../lib/document/live/controls.js";
import type { View } from "../../../lib/document/live/view.js";
import type { Design } from "../../../lib/sheet/index.js";
import { isSettable } from "../../../lib/sheet/nodes.js";
import { withSetting } from "../../../lib/sheet/settings.js";
import { formatQuantity, tidyNumber, toUnit } from "../../../lib/units/index.js";
import { all, type Page } from "./page.js";
import { dragOf, tapOf } from "./patch.js";
import { language } from "./preferences.js";

const arrows: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** How far an arrow key moves a handle: the first of these that changes an input, which may go in coarse steps. */
const nudges = [3, 6, 12, 24, 48, 96];

function designAfter(view: View, moves: Moves): Design {
  let { design } = view.results;
  for (const [ref, value, exact] of moves) {
    if (!isSettable(ref) || !Number.isFinite(value)) continue;
    const { valueAt, positionOf } = sliderOf(view, ref);
    const within = Math.min(ref.range.max, Math.max(ref.range.min, value));
    design = withSetting(design, ref, exact ? within : valueAt(positionOf(value)));
  }
  return design;
}

function centreOf(handle: Element): Point {
  const coordinate = (name: string): number => Number(handle.firstElementChild?.getAttribute(name));
  return [coordinate("cx"), coordinate("cy")];
}

function nudge(page: Page, handle: Element, [dx, dy]: Point): void {
  const [x, y] = centreOf(handle);
  const at = (reach: number): Design =>
    designAfter(page.view, dragOf(handle)?.([x + reach * dx, y + reach * dy]) ?? []);
  const unmoved = JSON.stringify([...at(0)]);
  const moved = nudges.map(at).find((design) => JSON.stringify([...design]) !== unmoved);
  if (moved) page.change(moved, "handle");
}

/** A diagram's handles follow a pointer or the arrow keys, and its tappable spots a click or Enter. */
export function mountHandles(page: Page, svg: SVGSVGElement): void {
  const move = (moves: Moves = []): void => page.change(designAfter(page.view, moves), "handle");
  // The scale of a drawing may change under the pointer, so a drag keeps the one that it began with.
  let held: Drag | undefined;
  const handleAt = ({ target }: Event): Element | null => (target as Element).closest(".handle");
  svg.addEventListener("pointerdown", (event) => {
    const handle = handleAt(event);
    held = handle && !event.button ? dragOf(handle) : undefined;
    if (!held) return;
    svg.setPointerCapture(event.pointerId);
    event.preventDefault();
  });
  svg.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!held || !svg.hasPointerCapture(pointerId)) return;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
    move(held([x, y]));
  });
  // Away from a handle, a finger still scrolls the page. Browsers ignore `touch-action` inside a drawing.
  svg.addEventListener("touchstart", (event) => handleAt(event) && event.preventDefault(), { passive: false });
  svg.addEventListener("click", ({ target }) => {
    const spot = (target as Element).closest(".tappable");
    if (spot) move(tapOf(spot));
  });
  svg.addEventListener("keydown", (event) => {
    const [target, arrow] = [event.target as Element, arrows[event.key]];
    if (arrow && target.matches(".handle")) nudge(page, target, arrow);
    else if (["Enter", " "].includes(event.key) && target.matches(".tappable")) move(tapOf(target));
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
}

const controlAttributes = ["tabindex", "role", "aria-label", "aria-valuenow", "aria-valuetext"];

function attributesOf({ sheet, results, units }: View, control: Element): Record<string, string> {
  const refs = (tapOf(control) ?? dragOf(control)?.(centreOf(control)) ?? []).map(([ref]) => ref);
  const [first] = refs;
  if (!first) return {};
  const name = refs.map(({ label }) => label[language()]).join(", ");
  if (control.matches(".tappable"))
    return { tabindex: "0", role: "button", "aria-label": `${name}: ${control.textContent}` };
  return {
    tabindex: "0",
    "aria-label": name,
    role: "slider",
    "aria-valuenow": String(tidyNumber(toUnit(results.find(first) ?? 0, sheet.unitOf(first, units)), 6)),
    "aria-valuetext": refs.map((ref) => formatQuantity(results.find(ref) ?? NaN, sheet.unitOf(ref, units))).join(", "),
  };
}

/** Puts a diagram's controls in the keyboard's way, each named for the inputs that it sets. */
export function nameHandles(view: View, svg: SVGSVGElement): void {
  // An element that was a handle in the last drawing may be something else in this one.
  for (const control of all<Element>(".handle, .tappable, [tabindex]", svg)) {
    const wanted = attributesOf(view, control);
    for (const name of controlAttributes) {
      const value = wanted[name];
      if (value === undefined) control.removeAttribute(name);
      else if (value !== control.getAttribute(name)) control.setAttribute(name, value);
    }
  }
  const role = svg.querySelector("[tabindex]") ? "group" : "img";
  if (svg.getAttribute("role") !== role) svg.setAttribute("role", role);
}
