import type { Check, Ref, Results, Sheet } from "../../sheet/index.js";
import { displayUnit, formatQuantity, type Language, type Unit, type UnitSystem } from "../../units/index.js";
import type { Shapes } from "./shape.js";

/** Every diagram is this wide, so that its text is as legible on a phone as beside the prose. */
export const diagramWidth = 440;

/** What a diagram may ask about the design and its reader. */
export interface Scene {
  readonly sheet: Sheet;
  readonly results: Results;
  readonly language: Language;
  /** How far a moving diagram is through its cycle, from 0 to 1. */
  readonly phase: number;
  /** A value in SI. Where it is missing, the figure says what it waits for. */
  readonly get: Results["get"];
  /** A quantity with its unit, or an SI value in the reader's equivalent of `unit`. */
  readonly show: { (ref: Ref): string; (value: number, unit: Unit): string };
  /** The reader's equivalent of a unit, for values about as large as `typical`. */
  readonly unit: (unit: Unit, typical: number) => Unit;
  readonly say: (es: string, en: string) => string;
  /** The colour of a check's verdict. */
  readonly tone: (check: Check) => "pass" | "fail" | "muted";
}

export interface Diagram {
  readonly kind: "diagram";
  readonly height: number;
  /** For a mechanism that moves: the seconds that one cycle takes on screen. */
  readonly period?: number;
  readonly draw: (scene: Scene) => Shapes;
}

export function diagram(size: Pick<Diagram, "height" | "period">, draw: Diagram["draw"]): Diagram {
  return { kind: "diagram", ...size, draw };
}

export interface Rows {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The index of the row to stress, such as the part that is chosen. */
  readonly marked?: number;
}

/** A table that follows the design, as a diagram does. Its cells are plain text. */
export interface Table {
  readonly kind: "table";
  readonly fill: (scene: Scene) => Rows;
}

export function table(fill: Table["fill"]): Table {
  return { kind: "table", fill };
}

export function sceneOf(
  view: { sheet: Sheet; results: Results; units: UnitSystem },
  language: Language,
  phase = 0,
): Scene {
  const { sheet, results, units } = view;
  const inUs = sheet.isMethod ? sheet.chapters[0]?.inUs : undefined;
  const unit: Scene["unit"] = (given, typical) => displayUnit(given, units, typical, inUs);
  return {
    sheet,
    results,
    language,
    phase,
    unit,
    get: (node) => results.get(node),
    show: (what: Ref | number, given: Unit = "") =>
      typeof what === "number"
        ? formatQuantity(what, unit(given, what), { language })
        : formatQuantity(results.get(what), sheet.unitOf(what, units), { language }),
    say: (es, en) => (language === "es" ? es : en),
    tone: (check) => {
      const verdict = results.verdict(check);
      return verdict === "waiting" ? "muted" : verdict;
    },
  };
}
