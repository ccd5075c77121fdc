import type { Rasterise } from "../../../../lib/report/drawing.js";
import { exhibitsFor, pagesFor } from "../../../../lib/report/exhibits.js";
import { svgOf } from "../../../../lib/report/formats/svg.js";
import type { Request, Subject } from "../../../../lib/report/model.js";
import { one, type Page } from "../../client/page.js";
import { marksOf } from "../review/kept.js";

export async function requestOf(page: Page, subject: Subject): Promise<Request> {
  const { pages, errata } = await page.sources();
  // The page's script came with them blank.
  return {
    ...subject,
    errata,
    marks: marksOf(subject.sheet),
    pages: pagesFor(subject, pages),
    exhibit: exhibitsFor(subject, page.exhibits),
    version: one("#site-version").textContent ?? "",
    date: new Date(),
  };
}

export const rasterise: Rasterise = async (drawing, scale) => {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svgOf(drawing))}` });
  await image.decode();
  const canvas = document.createElement("canvas");
  Object.assign(canvas, { width: Math.round(drawing.width * scale), height: Math.round(drawing.height * scale) });
  canvas.getContext("2d", { willReadFrequently: true })?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("The browser could not draw a figure.");
  return new Uint8Array(await png.arrayBuffer());
};
