import { loadSheet } from "../../site/load.js";
import { refuse } from "../../units/text.js";
import { auditReport, auditTable } from "../audit.js";
import { command, jsonFlag } from "../command.js";
import { unitsFlag, unitsOf } from "../design.js";
import { print, printJson } from "../output.js";

export default command({
  summary: [
    "Cada cifra impresa, frente a su repetición y al modelo vivo.",
    "Every printed number against its replay and the live model.",
  ],
  takesSheet: true,
  flags: { ...unitsFlag, ...jsonFlag },
  async run(given, id) {
    const [units, sheet] = [unitsOf(given), await loadSheet(id)];
    if (sheet.origin)
      return refuse(
        `${id} es una adaptación, y ninguna tesis imprimió sus cifras. Audite su máquina, ${sheet.origin.id}.`,
        `${id} is a fork, and no thesis printed its numbers. Audit its machine, ${sheet.origin.id}.`,
      );
    if (given.json) printJson(auditReport(sheet, units));
    else print(auditTable(sheet, units));
    return 0;
  },
});
