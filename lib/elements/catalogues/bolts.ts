import inchGrades from "../../../data/catalogues/bolt-grades-inch.json" with { type: "json" };
import metricGrades from "../../../data/catalogues/bolt-grades-metric.json" with { type: "json" };
import inchThreads from "../../../data/catalogues/threads-inch.json" with { type: "json" };
import metricThreads from "../../../data/catalogues/threads-metric.json" with { type: "json" };
import type { Notes } from "../../sheet/notes.js";
import { refuseWith } from "../../sheet/notes.js";
import { fromUnit, refuse, text, type Quantity } from "../../units/index.js";
import { excerpt } from "../../units/text.js";
import { catalogue, smallestPassing, type Selection } from "../catalogue.js";

export type ThreadSeries = "ISO" | "UNC" | "UNF";

export interface Thread {
  /** "M10", or a size and its threads to the inch: "5/8-11". */
  readonly name: string;
  readonly series: ThreadSeries;
  readonly diameter: Quantity<"length">;
  readonly pitch: Quantity<"length">;
  readonly minorDiameter: Quantity<"length">;
  readonly stressArea: Quantity<"area">;
  readonly source: string;
}

/** ISO coarse, UNC and UNF, each from small to large. */
export const threads: readonly Thread[] = [
  ...catalogue("threads-metric", metricThreads, {
    name: "text",
    diameter: "mm",
    pitch: "mm",
    minorDiameter: "mm",
    stressArea: "mm^2",
  }).map((row): Thread => ({ ...row, series: "ISO" })),
  ...catalogue("threads-inch", inchThreads, {
    name: "text",
    series: "text",
    diameter: "in",
    threadsPerInch: "",
    minorDiameter: "in",
    stressArea: "in^2",
  }).map(({ threadsPerInch, ...row }): Thread => ({
    ...row,
    series: row.series === "UNF" ? "UNF" : "UNC",
    pitch: fromUnit(1 / threadsPerInch, "in"),
  })),
];

/** A grade's least strengths over a range of diameters. `endurance` is for rolled threads, notch included. */
export const boltGrades = [
  ...catalogue("bolt-grades-metric", metricGrades, {
    grade: "text",
    from: "mm",
    upTo: "mm",
    proof: "MPa",
    yield: "MPa",
    tensile: "MPa",
    endurance: "MPa?",
  }),
  ...catalogue("bolt-grades-inch", inchGrades, {
    grade: "text",
    from: "in",
    upTo: "in",
    proof: "ksi",
    yield: "ksi",
    tensile: "ksi",
    endurance: "ksi?",
  }),
];
export type BoltGrade = (typeof boltGrades)[number];
export const gradeNames: readonly string[] = [...new Set(boltGrades.map(({ grade }) => grade))];

export function threadNamed(name: string): Thread {
  return (
    threads.find((thread) => thread.name === name) ??
    refuse(
      `No hay rosca «${excerpt(name)}» en el catálogo; se escriben como M10 o 5/8-11.`,
      `The catalogue has no thread "${excerpt(name)}"; they are written as M10 or 5/8-11.`,
    )
  );
}

function rowsOf(grade: string): BoltGrade[] {
  const [rows, known] = [boltGrades.filter((row) => row.grade === grade), gradeNames.join(", ")];
  if (rows.length > 0) return rows;
  return refuse(
    `No hay grado «${excerpt(grade)}»; elija entre ${known}.`,
    `There is no grade "${excerpt(grade)}"; choose from ${known}.`,
  );
}

function rowFor(grade: string, diameter: number): BoltGrade | undefined {
  return rowsOf(grade).find(({ from, upTo }) => diameter >= from * (1 - 1e-9) && diameter <= upTo * (1 + 1e-9));
}

/** A grade's strengths at a diameter; where two rows meet, the weaker. Refuses a size that is not tabulated. */
export function boltGrade(grade: string, diameter: Quantity<"length">): BoltGrade {
  const row = rowFor(grade, diameter);
  if (row) return row;
  return refuseWith((showIn) => {
    const show = (length: number): string => showIn(length, grade.startsWith("ISO") ? "mm" : "in");
    const ranges = rowsOf(grade)
      .map(({ from, upTo }) => `${show(from)} – ${show(upTo)}`)
      .join(", ");
    return text(
      `${grade} no está tabulado para ${show(diameter)}, solo para ${ranges}; cambie el grado o la rosca.`,
      `${grade} is not tabulated for ${show(diameter)}, only for ${ranges}; change the grade or the thread.`,
    );
  });
}

export interface Bolt {
  readonly thread: Thread;
  readonly grade: BoltGrade;
}

export interface BoltDuty {
  readonly series: ThreadSeries;
  readonly grade: string;
  readonly designFactor: number;
  /** The safety factor that a bolt would have: the least of those that matter to the joint. */
  readonly factorOf: (bolt: Bolt) => number;
}

/** The smallest bolt of a series and grade that reaches the design factor. */
export function selectBolt({ series, grade, designFactor, factorOf }: BoltDuty, notes?: Notes): Selection<Bolt> {
  if (!(designFactor > 0))
    refuse("El factor de diseño debe ser mayor que cero.", "The design factor must be greater than zero.");
  const bolts = threads.flatMap((thread) => {
    const row = thread.series === series && rowFor(grade, thread.diameter);
    return row ? [{ thread, grade: row }] : [];
  });
  return smallestPassing(
    bolts,
    {
      nameOf: ({ thread }) => thread.name,
      faultOf(bolt) {
        const factor = factorOf(bolt);
        if (factor >= designFactor) return undefined;
        return (show) => {
          const [has, wanted] = [show(factor, ""), show(designFactor, "")];
          return text(
            `da un factor de ${has} y se pide ${wanted}`,
            `it gives a factor of ${has} where ${wanted} is wanted`,
          );
        };
      },
    },
    notes,
  );
}
