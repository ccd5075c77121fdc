import { warningsOf } from "../language/warnings.js";
import type { Text, Unit } from "../units/index.js";
import { onOperands } from "./balance.js";
import type { Node, Working } from "./nodes.js";
import type { Sheet } from "./sheet.js";

/** The doubts about a step's formula: a conversion made twice, or radians that may be meant as turns. */
function warningsAbout(working: Working, unit: Unit): Text[] {
  const { formula } = working;
  return formula
    ? warningsOf(
        formula.expression,
        onOperands(working, unit),
        formula.fit[formula.result] === undefined ? unit : undefined,
      ).map(({ words }) => words)
    : [];
}

const known = new WeakMap<Sheet, Map<Node, Text[]>>();

/** The steps whose formulas balance, and yet are likely slips. They do not depend on the design. */
export function warningsIn(sheet: Sheet): ReadonlyMap<Node, readonly Text[]> {
  const steps = known.has(sheet) ? [] : sheet.quantities.filter((ref) => ref.kind === "step");
  const found = steps.map((step) => [step, warningsAbout(step.working, step.unit)] as const);
  const warnings = known.get(sheet) ?? new Map<Node, Text[]>(found.filter(([, words]) => words.length > 0));
  known.set(sheet, warnings);
  return warnings;
}
