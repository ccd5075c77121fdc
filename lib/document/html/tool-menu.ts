import { text, type Text } from "../../units/index.js";
import { both } from "./markup.js";

interface ToolEntry {
  readonly tool: string;
  readonly action: string;
  readonly title: Text;
  /** The toolbar's menu, or that of each step or figure. */
  readonly menu: "page" | "step" | "figure";
}

const toolEntries: readonly ToolEntry[] = [
  { tool: "trace", action: "open", menu: "page", title: text("Rastrear una cifra", "Trace a number") },
  { tool: "trace", action: "open", menu: "step", title: text("Rastrear", "Trace") },
  { tool: "review", action: "open", menu: "page", title: text("Marcas del revisor", "Reviewer's marks") },
  { tool: "review", action: "mark", menu: "step", title: text("Marcar", "Mark") },
  {
    tool: "report",
    action: "open",
    menu: "page",
    title: text("Informe: PDF, Word, Excel…", "Report: PDF, Word, Excel…"),
  },
  { tool: "report", action: "latex", menu: "step", title: text("Copiar como LaTeX", "Copy as LaTeX") },
  { tool: "report", action: "svg", menu: "figure", title: text("Guardar como SVG", "Save as SVG") },
  {
    tool: "what-if",
    action: "sweep",
    menu: "page",
    title: text("¿Y si…? Barrer, buscar, comparar", "What if…? Sweep, seek, compare"),
  },
  { tool: "what-if", action: "sweep", menu: "step", title: text("¿Y si…?", "What if…?") },
  { tool: "lecture", action: "open", menu: "page", title: text("Vista de clase", "Lecture view") },
  { tool: "qr", action: "open", menu: "page", title: text("Código QR de este diseño", "QR code of this design") },
  { tool: "embed", action: "open", menu: "page", title: text("Insertar en otro sitio", "Embed in another site") },
  { tool: "embed", action: "open", menu: "step", title: text("Insertar", "Embed") },
  { tool: "embed", action: "open", menu: "figure", title: text("Insertar", "Embed") },
  { tool: "scratch", action: "open", menu: "page", title: text("Borrador de cálculo", "Scratch pad") },
  { tool: "scratch", action: "open", menu: "step", title: text("Al borrador", "To the scratch pad") },
  { tool: "link", action: "step", menu: "step", title: text("Copiar enlace", "Copy link") },
];

export function toolButtons(menu: ToolEntry["menu"]): string {
  return toolEntries
    .filter((entry) => entry.menu === menu)
    .map(
      ({ tool, action, title }) =>
        `<button type="button" data-tool="${tool}" data-action="${action}">${both(title)}</button>`,
    )
    .join("");
}
