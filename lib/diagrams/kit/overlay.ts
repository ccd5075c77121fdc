import { diagram, sceneOf, type Diagram } from "./diagram.js";
import { element, flatten, type Shape } from "./shape.js";

const detail = /\b(thin|grid|centre|dashed|wash|fill)\b/;

/** Main outlines alone: words, handles and fine detail belong to the design on top. */
function outlines(shapes: readonly Shape[]): Shape[] {
  return shapes.flatMap(({ tag, attributes, children, drag }) =>
    tag === "text" || drag || detail.test(attributes.class ?? "") || typeof children === "string"
      ? []
      : { tag, attributes, children: outlines(children) },
  );
}

/** A machine as it now stands, with the thesis's own traced over it. */
export function overOriginal({ height, draw }: Diagram): Diagram {
  return diagram({ height }, (scene) => {
    const { sheet, results, language } = scene;
    if (results.design.size === 0) return draw(scene);
    const now = flatten(draw(scene));
    const drawn = new Set(outlines(now).map((shape) => JSON.stringify(shape)));
    const before = outlines(flatten(draw(sceneOf({ sheet, results: sheet.defaults, units: "thesis" }, language))));
    return [
      now,
      element(
        "g",
        { class: "ghost" },
        before.filter((shape) => !drawn.has(JSON.stringify(shape))),
      ),
    ];
  });
}
