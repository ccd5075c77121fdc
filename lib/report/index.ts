import type { Rasterise } from "./drawing.js";
import type { Report } from "./model.js";

export { drawingOf, type Drawing } from "./drawing.js";
export { papers, type Paper, type Report, type Request, type Subject } from "./model.js";
export { reportOf } from "./report.js";

interface Format {
  readonly type: string;
  /** Each format's library is loaded here, when it is first asked for. */
  readonly write: (report: Report, rasterise: Rasterise) => Promise<string | Uint8Array<ArrayBuffer>>;
}

const office = "application/vnd.openxmlformats-officedocument";

/** By the extension of the file. */
export const formats = {
  docx: {
    type: `${office}.wordprocessingml.document`,
    write: async (report, rasterise) => (await import("./formats/docx.js")).docxOf(report, rasterise),
  },
  xlsx: {
    type: `${office}.spreadsheetml.sheet`,
    write: async (report) => (await import("./formats/xlsx.js")).xlsxOf(report),
  },
  tex: { type: "application/x-tex", write: async (report) => (await import("./formats/latex.js")).latexOf(report) },
  md: { type: "text/markdown", write: async (report) => (await import("./formats/markdown.js")).markdownOf(report) },
  csv: { type: "text/csv", write: async (report) => (await import("./formats/csv.js")).csvOf(report) },
} as const satisfies Record<string, Format>;

export type FormatName = keyof typeof formats;
