import { isRef, type Node } from "../../sheet/nodes.js";
import type { Sheet } from "../../sheet/sheet.js";
import { live } from "../live/regions.js";
import type { Document, Part } from "../tree.js";
import { anchor, viewOf, type Context } from "./context.js";
import { say } from "./markup.js";
import { partHtml } from "./parts.js";
import { phraseHtml } from "./prose.js";
import { valueHtml } from "./steps.js";

/** A run of text with the figures that stay beside it. The `lead` comes before them on a phone. */
interface Scene {
  readonly lead: string[];
  readonly figures: string[];
  readonly body: string[];
}

function scenesHtml(context: Context, parts: readonly Part[]): string {
  const scenes: Scene[] = [];
  const begin = (): Scene => (scenes[scenes.length] = { lead: [], figures: [], body: [] });
  let scene = begin();
  let isFullWidth = false;
  let keys = 0;
  parts.forEach((part, index) => {
    if (part.kind === "full-width") {
      [scene, isFullWidth] = [begin(), true];
      return;
    }
    const isFigure = part.kind === "figure";
    const opens = isFigure || (part.kind === "heading" && parts[index + 1]?.kind === "figure");
    if (opens && (isFullWidth || scene.body.length > 0)) [scene, isFullWidth] = [begin(), false];
    const place = isFigure ? scene.figures : scene.figures.length > 0 ? scene.body : scene.lead;
    place.push(partHtml(context, part, () => `part-${keys++}`));
  });
  return scenes
    .map(({ lead, figures, body }) =>
      figures.length === 0
        ? `<div class="plain">${lead.join("\n")}</div>`
        : `<div class="scene"><div class="lead">${lead.join("\n")}</div><div class="figures">${figures.join("\n")}</div><div class="body">${body.join("\n")}</div></div>`,
    )
    .join("\n");
}

function needsPlace(sheet: Sheet, node: Node): boolean {
  if (node.kind === "model") return false;
  if (node.kind !== "step" || node.nature === "derived" || node.nature === "reported") return true;
  const printed = sheet.printed.get(node);
  return Boolean(printed?.note ?? printed?.departs);
}

/** Table lines and restated figures, folded away, so that every id of a chapter has its place. */
export function remainderHtml(context: Context): string {
  const left = context.chapter?.nodes.filter((node) => !context.anchored.has(node)) ?? [];
  const models = left
    .filter((node) => !isRef(node))
    .map((node) => `<div${anchor(context, node)}>${live(viewOf(context), `cautions:${node.id}`, "notes")}</div>`);
  const values = left.filter(isRef).map((ref) => valueHtml(context, ref));
  const summary = say(
    "Lecturas de tabla y cifras repetidas de esta página",
    "This page's table readings and restated figures",
  );
  const fold = `<details class="fold remainder"><summary>${summary}</summary><div class="values">${values.join("")}</div></details>`;
  return `<div class="plain">${models.join("")}${values.length > 0 ? fold : ""}</div>`;
}

/** A page, typeset at its default inputs. It fails if the page leaves out part of its chapter. */
export function documentHtml(context: Context, { title, parts }: Document): string {
  const { view, chapter, anchored } = context;
  const html = `<h1>${phraseHtml(context, title)}</h1>${scenesHtml(context, parts)}`;
  const unplaced = chapter?.nodes.filter((node) => view && needsPlace(view.sheet, node) && !anchored.has(node)) ?? [];
  if (unplaced.length > 0) throw new Error(`The page does not show ${unplaced.map(({ id }) => id).join(", ")}.`);
  return html;
}
