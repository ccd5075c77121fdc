import { valuesOf } from "../../../../lib/crops/crop.js";
import { properties } from "../../../../lib/crops/properties.js";
import { propertiesTaken } from "../../../../lib/fork/apply-crop.js";
import { inBoth, Refusal, text, type Text } from "../../../../lib/units/index.js";
import { notFetched, onFileChosen, saveFile } from "../../client/files.js";
import { tell } from "../../client/notices.js";
import { enableControls, one, type Page } from "../../client/page.js";
import { language } from "../../client/preferences.js";
import { useCrop } from "../crop/index.js";

const mostRemarks = 5;

/** The readers are fetched only when a file is opened or saved. */

async function openCrop(page: Page, bytes: Uint8Array, fileName: string): Promise<Text> {
  const { readCropFile } = await import("../../../../lib/crops/file/index.js").catch(notFetched);
  const { crop, remarks } = await readCropFile(bytes, fileName);
  try {
    useCrop(page, crop);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // A guess may be why a value does not fit.
    const sentences = [error.reason, ...remarks.slice(0, mostRemarks)];
    throw new Refusal(inBoth((each) => sentences.map((sentence) => sentence[each]).join(" ")));
  }
  const taken = propertiesTaken(page.view.sheet);
  const given = valuesOf(crop).map(([property]) => property);
  const unused = given.filter((property) => !taken.includes(property));
  const known = given.length - unused.length;
  const lead = text(
    `«${crop.name.es}» da ${known} de las ${taken.length} propiedades que usa esta máquina.`,
    `"${crop.name.en}" gives ${known} of the ${taken.length} properties that this machine takes.`,
  );
  const list = inBoth((each) => unused.map((property) => properties[property].name[each].toLowerCase()).join("; "));
  const leftOut = unused.length > 0 ? [text(`No usa: ${list.es}.`, `It does not take: ${list.en}.`)] : [];
  const more = remarks.length > mostRemarks ? [inBoth(() => `(+${remarks.length - mostRemarks})`)] : [];
  const sentences = [lead, ...leftOut, ...remarks.slice(0, mostRemarks), ...more];
  return inBoth((each) => sentences.map((sentence) => sentence[each]).join(" "));
}

async function saveTemplate({ view: { sheet, results }, labels }: Page): Promise<void> {
  try {
    const { cropTemplate } = await import("../../../../lib/fork/crop-template.js").catch(notFetched);
    const csv = cropTemplate(sheet, { design: results.design, labels }, language());
    // The mark tells a spreadsheet that this is UTF-8.
    saveFile(`${sheet.id}-${labels.crop ?? "crop"}.csv`, `\ufeff${csv}`, "text/csv");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    tell([error.reason]);
  }
}

/** Opens a reader's crop file, and hands out a template for one. */
export function mountCropFile(page: Page, element: HTMLElement): void {
  enableControls(one(".crop-file", element));
  onFileChosen(one(".open-crop", element), one(".file-message", element), ".csv,.tsv,.txt,.xlsx,.json", (bytes, name) =>
    openCrop(page, bytes, name),
  );
  one(".template", element).addEventListener("click", () => void saveTemplate(page));
}
