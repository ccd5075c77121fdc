import { crops } from "../../crops/catalogue.js";
import { kindNames, type Crop } from "../../crops/crop.js";
import { both, escape, say, spoken } from "../../document/html/markup.js";
import { rulesOf, withCrop } from "../../fork/apply-crop.js";
import { provenanceOf } from "../../fork/compare.js";
import { cropKinds } from "../../sheet/fork-rules.js";
import { writeLink } from "../../sheet/link.js";
import type { Sheet } from "../../sheet/sheet.js";
import { machinesOf } from "./listings.js";
import { rootFrom, type SitePage } from "./site-page.js";

function forkCell(root: string, sheet: Sheet, crop: Crop): string {
  const { design, labels } = withCrop(sheet, crop);
  const provenance = provenanceOf(sheet, sheet.defaults.with(design), labels);
  const lacking = provenance.filter(({ origin }) => origin === "to-measure").length;
  const isOwn = Object.hasOwn(rulesOf(sheet).ownCrops, crop.id ?? "");
  const known = `${provenance.length - lacking} / ${provenance.length}`;
  const href = escape(`${root}${sheet.id}/fork.html#${writeLink(sheet, design, labels)}`);
  const link = `<a href="${href}">${say("Adaptar", "Fork")}${spoken(` ${both(sheet.title)}: ${both(crop.name)}`)}</a>`;
  return `<td>${link} <small>${isOwn ? say("(original)", "(original)") : known}</small></td>`;
}

/** Every crop by kind, with a link that forks each machine that suits it. */
export function cropListHtml({ library, path }: SitePage): string {
  const tables = cropKinds.map((kind) => {
    const machines = machinesOf(library).filter((sheet) => sheet.fork?.kinds.includes(kind));
    const rowHtml = (crop: Crop): string =>
      `<tr id="${crop.id}"><th scope="row">${both(crop.name)} <small>${escape(crop.synonyms.join(", "))}</small></th>` +
      `${machines.map((sheet) => forkCell(rootFrom(path), sheet, crop)).join("")}</tr>`;
    const head = [kindNames[kind], ...machines.map(({ title }) => title)].map((name) => `<th>${both(name)}</th>`);
    const rows = crops.filter((crop) => crop.kind === kind).map(rowHtml);
    return `<table><thead><tr>${head.join("")}</tr></thead><tbody>${rows.join("")}</tbody></table>`;
  });
  return `<div class="crop-list">${tables.join("")}</div>`;
}
