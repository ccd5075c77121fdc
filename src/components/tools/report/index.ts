import { exhibitsFor } from "../../../../lib/report/exhibits.js";
import { stepLatex } from "../../../../lib/report/formats/latex.js";
import { svgOf } from "../../../../lib/report/formats/svg.js";
import { worked } from "../../../../lib/report/steps.js";
import { Refusal, text } from "../../../../lib/units/index.js";
import { saveFile } from "../../client/files.js";
import { copy, tell } from "../../client/notices.js";
import { one } from "../../client/page.js";
import type { Call } from "../../tools.js";
import { fileStem, subjectOf } from "./subject.js";

/** A mechanism is saved where its slider stands. */
function saveFigure({ page }: Call, figure: HTMLElement): void {
  const [subject, name = ""] = [subjectOf(page), figure.dataset.exhibit];
  const phase = figure.querySelector<HTMLInputElement>(".scrubber")?.valueAsNumber;
  try {
    const drawing = exhibitsFor(subject, page.exhibits, phase)(name);
    const title = one("figcaption", figure).innerText;
    if ("items" in drawing)
      saveFile(`${fileStem(subject.sheet, name)}.svg`, svgOf(drawing, { title }), "image/svg+xml");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    tell([
      text("La figura no se puede dibujar con estos datos.", "The figure cannot be drawn for these inputs."),
      error.reason,
    ]);
  }
}

export async function start(call: Call): Promise<void> {
  const { page, action, node, element } = call;
  if (action === "svg" && element) saveFigure(call, element);
  else if (action === "latex" && node && "working" in node)
    await copy(
      stepLatex(worked(subjectOf(page), node)),
      text("Paso copiado como LaTeX.", "The step is copied as LaTeX."),
    );
  else (await import("./panel.js")).openReports(page);
}
