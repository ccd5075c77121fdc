import type { Drag, Moves, Shape } from "../../../lib/diagrams/kit/shape.js";

const drawnAs = new WeakMap<Element, Shape>();

/** What dragging an element of a diagram does, if it is a handle. */
export function dragOf(element: Element): Drag | undefined {
  return drawnAs.get(element)?.drag;
}

export function tapOf(element: Element): Moves | undefined {
  return drawnAs.get(element)?.tap;
}

function update(element: Element, shape: Shape, before: Shape | undefined): void {
  for (const name in before?.attributes) if (!(name in shape.attributes)) element.removeAttribute(name);
  for (const name in shape.attributes) {
    const value = shape.attributes[name] as string;
    if (value !== before?.attributes[name]) element.setAttribute(name, value);
  }
  if (typeof shape.children !== "string") {
    if (typeof before?.children === "string") element.textContent = "";
    patch(element, shape.children);
  } else if (shape.children !== before?.children) {
    if (typeof before?.children === "string" && element.firstChild) element.firstChild.nodeValue = shape.children;
    else element.textContent = shape.children;
  }
  drawnAs.set(element, shape);
}

/** Makes an SVG element's children match some shapes, touching only what differs. */
export function patch(parent: Element, shapes: readonly Shape[]): void {
  let element = parent.firstElementChild;
  for (const shape of shapes) {
    const before = element ? drawnAs.get(element) : undefined;
    const fits = element !== null && before?.tag === shape.tag;
    const target = element && fits ? element : document.createElementNS("http://www.w3.org/2000/svg", shape.tag);
    if (before !== shape) update(target, shape, fits ? before : undefined);
    if (!element) parent.append(target);
    else if (!fits) element.replaceWith(target);
    element = target.nextElementSibling;
  }
  while (element) {
    const surplus: Element = element;
    element = element.nextElementSibling;
    surplus.remove();
  }
}
