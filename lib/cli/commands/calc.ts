import { resize } from "../../fork/resize.js";
import { loadSheet } from "../../site/load.js";
import { calcReport, calcTable } from "../calc.js";
import { command, jsonFlag } from "../command.js";
import { designFlags, forkOf, lockedOf, resizeFlags, unitsOf } from "../design.js";
import { cropReport, cropTable, resizeReport, resizeTable } from "../fork-report.js";
import { language, print, printJson } from "../output.js";

export default command({
  summary: [
    "Todos los valores y comprobaciones de una máquina, una adaptación o un método.",
    "Every value and check of a machine, a fork or a handbook method.",
  ],
  takesSheet: true,
  flags: {
    ...designFlags,
    ...resizeFlags,
    strict: { help: ["Termina con 1 si una comprobación no se cumple.", "Exit with 1 when a check is not met."] },
    ...jsonFlag,
  },
  async run(given, id) {
    const [units, sheet] = [unitsOf(given), await loadSheet(id)];
    const { design, labels } = await forkOf(sheet, given);
    const locked = lockedOf(sheet, labels, given);
    const resized = given.resize ? resize(sheet, design, locked) : undefined;
    const results = resized?.results ?? sheet.evaluate(design);
    const crop = cropReport(sheet, results, labels, given.json ? "en" : language());
    if (given.json)
      printJson({ ...calcReport(sheet, results, units), crop, resize: resized && resizeReport(sheet, resized, units) });
    else {
      const parts = [
        calcTable(sheet, results, units),
        crop && cropTable(crop),
        resized && resizeTable(sheet, resized, units),
      ];
      print(parts.filter(Boolean).join("\n"));
    }
    return given.strict && sheet.checks.some((check) => results.verdict(check) !== "pass") ? 1 : 0;
  },
});
