import { diagramWidth } from "../../diagrams/kit/diagram.js";
import { exhibitOf } from "../live/catalogue.js";
import { draw, svgText, tableHtml } from "../live/exhibits.js";
import type { Exhibit } from "../tree.js";
import { viewOf, type Context } from "./context.js";
import { say, spoken } from "./markup.js";
import { phraseHtml } from "./prose.js";

const motionControls =
  `<div class="motion"><button type="button" class="play" aria-pressed="false" disabled>${spoken(say("En marcha", "Running"))}</button>` +
  `<label>${spoken(say("Mover a mano", "Move by hand"))}<input class="scrubber" type="range" min="0" max="1" step="0.002" value="0" disabled></label></div>`;

/** The build draws in Spanish; the browser draws again for an English reader. */
export function figureHtml(context: Context, { name, caption }: Exhibit, key: string): string {
  const view = viewOf(context);
  const diagram = exhibitOf(view.sheet, context.exhibits, name);
  if (diagram?.kind !== "diagram") throw new Error(`No diagram "${name}" is exported for ${view.sheet.id}.`);
  const { shapes } = draw(diagram, view, "es");
  if (shapes.length === 0) throw new Error(`The diagram "${name}" is empty at the default inputs.`);
  return (
    `<figure data-exhibit="${name}"><svg class="diagram" viewBox="0 0 ${diagramWidth} ${diagram.height}" role="img" aria-labelledby="${key}">` +
    `${shapes.map(svgText).join("")}</svg><p class="figure-problem"></p>${diagram.period ? motionControls : ""}` +
    `<figcaption id="${key}">${caption ? phraseHtml(context, caption) : ""}</figcaption></figure>`
  );
}

export function liveTableHtml(context: Context, { name, caption }: Exhibit): string {
  const view = viewOf(context);
  const table = exhibitOf(view.sheet, context.exhibits, name);
  if (table?.kind !== "table") throw new Error(`No table "${name}" is exported for ${view.sheet.id}.`);
  const legend = caption ? `<p class="caption">${phraseHtml(context, caption)}</p>` : "";
  return `<div class="table">${legend}<div class="rows" tabindex="0" data-exhibit="${name}">${tableHtml(table, view, "es")}</div></div>`;
}
