import { crops } from "../../crops/catalogue.js";
import { kindNames } from "../../crops/crop.js";
import { properties } from "../../crops/properties.js";
import { viewOf } from "../../document/html/context.js";
import { fieldHtml } from "../../document/html/fields.js";
import { both, say, swapped } from "../../document/html/markup.js";
import { glanceHtml } from "../../document/live/comparison.js";
import { intakesOf, propertiesTaken, rulesOf } from "../../fork/apply-crop.js";
import { variantsOf } from "../../fork/entry.js";
import { settable } from "../../sheet/settings.js";
import type { Sheet } from "../../sheet/sheet.js";
import { text } from "../../units/index.js";
import type { SitePage } from "./site-page.js";

/** The crops that suit a machine. Its value is a crop's id, "" for the thesis's, or "*" for the reader's own. */
function cropSelectHtml(sheet: Sheet): string {
  const { crop: opensWith, ownCrop } = sheet.opening.labels;
  const selected = (isChosen: boolean): string => (isChosen ? " selected" : "");
  const groups = rulesOf(sheet).kinds.map((kind) => {
    const options = crops
      .filter((crop) => crop.kind === kind)
      .map(({ id, name }) => swapped("option", name, ` value="${id}"${selected(id === opensWith)}`));
    const { es, en } = kindNames[kind];
    return `<optgroup label="${es}" data-label-es="${es}" data-label-en="${en}">${options.join("")}</optgroup>`;
  });
  return (
    '<select data-crop autocomplete="off" disabled>' +
    swapped("option", text("El de la tesis", "As in the thesis"), ' value=""') +
    `${groups.join("")}${swapped("option", text("Uno mío…", "One of my own…"), ` value="*"${selected(ownCrop !== undefined)}`)}</select>`
  );
}

export function cropBarHtml(sheet: Sheet): string {
  return (
    `<p class="crop-bar"><label>${say("Cultivo", "Crop")} ${cropSelectHtml(sheet)}</label>` +
    `<a href="./fork.html">${say("Adaptar", "Fork")}</a></p>`
  );
}

/** A field for each input that a crop sets, with room for where its value comes from. */
export function cropFieldsHtml(context: SitePage, _: string, key: string): string {
  const { sheet } = viewOf(context);
  const blocks = propertiesTaken(sheet).map((property) => {
    const intakes = intakesOf(sheet).filter((intake) => intake.property === property);
    const firsts = intakes.filter((intake) => intake === intakes.find(({ end }) => end === intake.end));
    let count = 0;
    const field = (id: string, attributes = ""): string =>
      fieldHtml(context, settable(sheet.node(id)), `${key}-${property}-${count++}`, attributes);
    const fields = firsts.flatMap(({ input, end, also = {} }) => {
      const others = intakes
        .filter((other) => other.end === end && other.input !== input)
        .map((other) => other.input.id);
      const alike = others.length > 0 ? ` data-also="${others.join(" ")}"` : "";
      const variants = variantsOf(sheet, input.id, sheet.opening.results.design);
      return [
        ...Object.keys(also).map((id) => field(id)),
        ...variants.map((id, place) => field(id, ` data-takes="${input.id}"${alike}${place > 0 ? " hidden" : ""}`)),
      ];
    });
    return (
      `<section class="crop-property" data-property="${property}"><h3>${both(properties[property].name)} <span class="origin"></span></h3>` +
      `<div class="fields">${fields.join("")}</div><div class="provenance"></div></section>`
    );
  });
  return `<div class="crop-properties" data-mount="fork" data-part="properties">${blocks.join("")}</div>`;
}

const cropFileHtml = `<div class="crop-file"><p class="actions">
<button type="button" class="button open-crop" disabled>${say("Abrir un archivo de cultivo", "Open a crop file")}</button>
<button type="button" class="button template" disabled>${say("Descargar la plantilla", "Download the template")}</button></p>
<p class="file-message" role="status"></p></div>`;

export function cropChoiceHtml(context: SitePage): string {
  const view = viewOf(context);
  return (
    `<div data-mount="fork" data-part="crop"><div class="controls"><label class="control"><span>${say("Cultivo", "Crop")}</span>${cropSelectHtml(view.sheet)}</label>` +
    `<label class="control own-name" hidden><span>${say("Nombre de su cultivo", "Name of your crop")}</span><input type="text" maxlength="80" autocomplete="off"></label></div>` +
    `${cropFileHtml}<ul class="headline glance" aria-live="polite">${glanceHtml(view, view.sheet.opening.labels)}</ul></div>`
  );
}
