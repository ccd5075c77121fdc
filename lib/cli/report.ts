import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Rasterise } from "../report/drawing.js";
import { exhibitsFor, pagesFor } from "../report/exhibits.js";
import { svgOf } from "../report/formats/svg.js";
import { reportOf, type Report, type Request, type Subject } from "../report/index.js";
import { loadExhibits } from "../site/load.js";
import { sourcesOf } from "../site/paths.js";
import { siteVersion } from "../site/version.js";

/** A report, with its pages and diagrams read from the project's files. */
export async function loadReport(subject: Subject & Pick<Request, "paper" | "brief">): Promise<Report> {
  const { sheet } = subject;
  const exhibit = exhibitsFor(subject, await loadExhibits(sheet));
  const pages = pagesFor(subject, sourcesOf(sheet.id));
  return reportOf({ ...subject, pages, exhibit, version: `Apero ${siteVersion()}`, date: new Date() });
}

function packaged(file: string): Uint8Array {
  return readFileSync(createRequire(import.meta.url).resolve(file));
}

async function loadRasteriser(): Promise<Rasterise> {
  const { initWasm, Resvg } = await import("@resvg/resvg-wasm");
  await initWasm(packaged("@resvg/resvg-wasm/index_bg.wasm"));
  const face = (name: string): Uint8Array => packaged(`@fontsource/source-sans-3/files/source-sans-3-${name}.woff2`);
  const latin = ["latin-400-normal", "latin-400-italic", "latin-600-normal"].map(face);
  const others = [
    ...["greek-400-normal", "greek-400-italic", "greek-600-normal", "latin-ext-400-italic"].map(face),
    // For the signs that the text's typeface lacks.
    ...["Main", "AMS"].map((name) => packaged(`katex/dist/fonts/KaTeX_${name}-Regular.ttf`)),
  ];
  return (drawing, scale) => {
    const svg = svgOf(drawing, { siteFont: true });
    // Each font is unpacked again for each drawing.
    const fontBuffers = /[^\n -ÿ]/.test(svg) ? [...latin, ...others] : latin;
    const renderer = new Resvg(svg, { font: { fontBuffers }, fitTo: { mode: "zoom", value: scale } });
    const image = renderer.render();
    const png = image.asPng();
    image.free();
    renderer.free();
    return Promise.resolve(png);
  };
}

let rasteriser: Promise<Rasterise> | undefined;

export const rasterise: Rasterise = async (drawing, scale) => (await (rasteriser ??= loadRasteriser()))(drawing, scale);
