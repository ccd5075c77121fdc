import type { Diagram } from "../../../lib/diagrams/kit/diagram.js";
import { say } from "../../../lib/document/html/markup.js";
import { exhibitOf } from "../../../lib/document/live/catalogue.js";
import { draw, tableHtml, type Drawing } from "../../../lib/document/live/exhibits.js";
import { mountHandles, nameHandles } from "./handles.js";
import { mountMotion } from "./motion.js";
import { all, filler, one, type Page, type Refresh } from "./page.js";
import { patch } from "./patch.js";
import { language } from "./preferences.js";
import { rewrite } from "./rewrite.js";

function mountDiagram(page: Page, figure: HTMLElement, diagram: Diagram): Refresh {
  const svg = one<SVGSVGElement>("svg", figure);
  const setProblem = filler(one(".figure-problem", figure), "");
  let phase = 0;

  function drawing(): Drawing {
    try {
      return draw(diagram, page.view, language(), phase);
    } catch (error) {
      // One faulty drawing must not leave the rest of the page showing old numbers.
      console.error(error);
      return {
        shapes: [],
        problem: say(
          "La figura no se puede dibujar con estos valores.",
          "The figure cannot be drawn for these values.",
        ),
      };
    }
  }

  function redraw(): void {
    const { shapes, problem } = drawing();
    patch(svg, shapes);
    setProblem(problem);
  }

  mountHandles(page, svg);
  if (diagram.period) {
    mountMotion(figure, diagram.period, page.signal, (reached) => {
      phase = reached;
      redraw();
    });
  }
  return (view) => {
    redraw();
    nameHandles(view, svg);
  };
}

export function mountExhibits(within: Element, page: Page): Refresh[] {
  return all("[data-exhibit]", within).map((element) => {
    const exhibit = exhibitOf(page.view.sheet, page.exhibits, element.dataset.exhibit ?? "");
    if (!exhibit) throw new Error(`There is no exhibit ${element.dataset.exhibit}.`);
    if (exhibit.kind === "diagram") return mountDiagram(page, element, exhibit);
    const setRows = filler(element, undefined, rewrite);
    return (view) => setRows(tableHtml(exhibit, view, language()));
  });
}
