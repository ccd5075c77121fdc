import { bypassed, isStale } from "../sheet/graph.js";
import type { Node, Results, Sheet } from "../sheet/index.js";
import { isRef, operandsOf } from "../sheet/nodes.js";
import { showIn, word, type Wording } from "../sheet/notes.js";
import { utilisationText } from "../sheet/utilisation.js";
import { warningsIn } from "../sheet/warnings.js";
import { formatNumber, formatUnit, text, tidyNumber, toUnit, type Language, type UnitSystem } from "../units/index.js";
import { language, say } from "./output.js";
import { table } from "./table.js";

/** What stands beside a value: why it is missing, or why to doubt it. */
interface Caveats {
  readonly problem?: string;
  readonly cautions?: readonly string[];
  readonly stale?: true;
  readonly unused?: true;
}

interface ValueReport extends Caveats {
  readonly value: number | null;
  readonly unit: string;
  readonly role: "input" | "result";
  /** For a switch: the chosen key. Its `value` is that option's place in the list, from 0. */
  readonly option?: string;
}

interface CheckReport extends Caveats {
  readonly id: string;
  readonly pass: boolean;
  readonly utilisation: number | null;
}

export interface CalcReport {
  readonly values: Readonly<Record<string, ValueReport>>;
  readonly checks: readonly CheckReport[];
  readonly warnings: readonly { readonly id: string; readonly message: string }[];
}

export function calcReport(sheet: Sheet, results: Results, units: UnitSystem, spoken: Language = "en"): CalcReport {
  const worded = (wording: Wording): string => word(wording, showIn(units, spoken))[spoken];
  const idle = bypassed(sheet, results);

  function caveats(node: Node): Caveats {
    const problem = results.problem(node);
    const cautions = results.notes
      .filter(
        (note) =>
          note.level === "caution" &&
          (note.node === node || (note.node.kind === "model" && operandsOf(node).includes(note.node))),
      )
      .map(({ wording }) => worded(wording));
    return {
      ...(problem && {
        problem:
          (problem.cause === node ? "" : `${text("Espera a", "Waits for")[spoken]} ${problem.cause.id}: `) +
          worded(problem.wording),
      }),
      ...(cautions.length > 0 && { cautions }),
      ...(isStale(sheet, results, node) && { stale: true }),
      ...(idle.has(node) && { unused: true }),
    };
  }

  const values: Record<string, ValueReport> = {};
  for (const node of sheet.chapters.flatMap((chapter) => chapter.nodes)) {
    if (node.kind === "choice") {
      const chosen = results.get(node);
      values[node.id] = { value: node.options.indexOf(chosen), unit: "", role: "input", option: chosen.key };
    } else if (isRef(node)) {
      const [value, unit] = [results.find(node), sheet.unitOf(node, units)];
      const role = node.kind === "input" || results.design.has(node.id) ? "input" : "result";
      values[node.id] = {
        value: value === undefined ? null : tidyNumber(toUnit(value, unit)),
        unit,
        role,
        ...caveats(node),
      };
    }
  }
  const checks = sheet.checks.map((check) => {
    const utilisation = results.find(check);
    const pass = results.verdict(check) === "pass";
    return {
      id: check.id,
      pass,
      utilisation: utilisation === undefined ? null : tidyNumber(utilisation),
      ...caveats(check),
    };
  });
  const warnings = [...warningsIn(sheet)].flatMap(([{ id }, all]) =>
    all.map((words) => ({ id, message: words[spoken] })),
  );
  return { values, checks, warnings };
}

function caveatRows({ problem, cautions = [], stale, unused }: Caveats): string[][] {
  const remarks = [
    problem,
    ...cautions,
    stale && say("Según la fuente, para los datos originales.", "As reported for the original inputs."),
    unused && say("No se usa: fijado a mano.", "Not used: overridden."),
  ];
  return remarks.flatMap((remark) => (remark ? [[`      ! ${remark}`]] : []));
}

export function calcTable(sheet: Sheet, results: Results, units: UnitSystem): string {
  const { values, checks, warnings } = calcReport(sheet, results, units, language());
  const valueRows = sheet.chapters.flatMap((chapter) => [
    [`\n${chapter.title[language()]}`],
    ...chapter.nodes.flatMap((node) => {
      const entry = values[node.id];
      if (!entry) return [];
      const mark = results.design.has(node.id) ? "*" : entry.role === "input" ? ">" : " ";
      const unit = isRef(node) ? formatUnit(sheet.unitOf(node, units), language()) : "";
      return [
        [`${mark} ${node.id}`, entry.option ?? formatNumber(entry.value ?? NaN), unit, node.label[language()]],
        ...caveatRows(entry),
      ];
    }),
  ]);
  const checkRows = checks.flatMap((check) => {
    const verdict =
      check.utilisation === null
        ? say("en espera", "waiting")
        : check.pass
          ? say("cumple", "met")
          : say("NO CUMPLE", "NOT MET");
    return [
      [
        `  ${check.id}`,
        utilisationText(check.utilisation ?? undefined, 3),
        verdict,
        sheet.node(check.id).label[language()],
      ],
      ...caveatRows(check),
    ];
  });
  const met = checks.filter(({ pass }) => pass).length;
  const refusals = sheet.nodes.flatMap((node) => {
    const problem = results.problem(node);
    return problem?.cause === node
      ? `${node.id} ${say("no tiene valor.", "has no value.")} ${word(problem.wording, showIn(units))[language()]}`
      : [];
  });
  return [
    `${sheet.title[language()]}   ${say("(> dato, * cambiado)", "(> input, * changed)")}`,
    table(valueRows, [1]),
    say("\nComprobaciones (utilización: demanda entre capacidad)", "\nChecks (utilisation: demand over capacity)"),
    table(checkRows, [1]),
    say(`\nSe cumplen ${met} de ${checks.length} comprobaciones.`, `\n${met} of ${checks.length} checks are met.`),
    ...refusals,
    ...warnings.map(({ id, message }) => `${say("Aviso", "Warning")}, ${id}: ${message}`),
  ].join("\n");
}
