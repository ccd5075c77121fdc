import { audit, type Sheet } from "../sheet/index.js";
import { verdicts, type Verdict } from "../sheet/printed.js";
import {
  formatNumber,
  formatUnit,
  tidyNumber,
  toUnit,
  type Language,
  type Unit,
  type UnitSystem,
} from "../units/index.js";
import { language, say } from "./output.js";
import { table } from "./table.js";

const spanishVerdicts: Readonly<Record<Verdict, string>> = {
  agrees: "coincide",
  slip: "cálculo",
  method: "método",
  misprint: "imprenta",
  unclear: "sin aclarar",
};

interface RowReport {
  readonly id: string;
  readonly printed: number | null;
  readonly replayed: number | null;
  readonly live: number | null;
  readonly unit: Unit;
  readonly status: Verdict;
  readonly note: string;
  readonly departs: string;
  readonly inherits: readonly string[];
  readonly section: string;
}

export function auditReport(sheet: Sheet, units: UnitSystem, spoken: Language = "en"): { rows: RowReport[] } {
  const rows = audit(sheet).map(({ ref, printed, replayed, live, status, inherits }): RowReport => {
    const unit = sheet.unitOf(ref, units);
    const shown = (value: number | undefined): number | null =>
      value === undefined ? null : tidyNumber(toUnit(value, unit));
    return {
      id: ref.id,
      printed: shown(printed.value),
      replayed: shown(replayed),
      live: shown(live),
      unit,
      status,
      note: printed.note?.[spoken] ?? "",
      departs: printed.departs?.[spoken] ?? "",
      inherits: inherits.map(({ id }) => id),
      section: printed.section ?? "",
    };
  });
  return { rows };
}

export function auditTable(sheet: Sheet, units: UnitSystem): string {
  const { rows } = auditReport(sheet, units, language());
  const named = (verdict: Verdict): string => say(spanishVerdicts[verdict], verdict);
  const lines = rows.map(({ id, printed, replayed, live, unit, status, inherits }) => [
    id,
    ...[printed, replayed, live].map((value) => formatNumber(value ?? NaN, 5)),
    formatUnit(unit),
    inherits.length > 0
      ? `${named(status)}; ${say("hereda de", "inherits from")} ${inherits.join(", ")}`
      : named(status),
  ]);
  const notes = rows
    .filter(({ note, departs }) => note || departs)
    .map(({ id, status, note, departs }) =>
      [`\n${id} (${named(status)})`, note, departs && `${say("Se aparta", "Departs")}: ${departs}`]
        .filter(Boolean)
        .join("\n  "),
    );
  const counts = verdicts.map(
    (verdict) => `${rows.filter(({ status }) => status === verdict).length} ${named(verdict)}`,
  );
  return [
    `${sheet.title[language()]}\n`,
    table(
      [say("id impreso repetido vivo unidad estado", "id printed replayed live unit status").split(" "), ...lines],
      [1, 2, 3],
    ),
    ...notes,
    `\n${rows.length} ${say("filas", "rows")}: ${counts.join(", ")}.`,
    say(
      "Los veredictos están etiquetados por un modelo de lenguaje. Se refieren al texto, no a la máquina construida.",
      "Verdicts are model-labelled. They concern the text, not the machine that was built.",
    ),
  ].join("\n");
}
