import { rollups, scaleLinear, sum } from "d3";
import type { Bill } from "../../elements/cost-steps.js";
import type { Ref } from "../../sheet/index.js";
import { formatUnit } from "../../units/index.js";
import type { Diagram, Scene, Shapes, Table, Tone } from "../kit/index.js";
import { bars, diagram, handle, label, line, rectangle, table } from "../kit/index.js";

// The exhibits of a cost estimate. Each function gives one ready to export.

type Cost = Ref<"money">;
const pitch = 40;

export interface Breakdown {
  /** Costs that add up to the total, in its currency: first the direct, then the allowances. */
  readonly direct: readonly Cost[];
  readonly indirect?: readonly Cost[];
  readonly total: Cost;
  /** Prices to compare the total with. */
  readonly against?: readonly Cost[];
}

function shareOf({ show }: Scene, amount: number, whole: number): string {
  return whole > 0 ? ` · ${show(Math.round((100 * amount) / whole) / 100, "%")}` : "";
}

/** A cascade: each cost starts where the one above it ends. Those that are inputs can be dragged. */
export function costFigure({ direct, indirect = [], total, against = [] }: Breakdown): Diagram {
  const parts = [...direct, ...indirect];
  const rows = [...parts, total, ...against];
  return diagram({ height: rows.length * pitch + 8 }, (scene) => {
    const { get, show, language, sheet } = scene;
    const reach = Math.max(...[total, ...against].flatMap((ref) => [get(ref), 1.1 * sheet.defaults.get(ref)]));
    const x = scaleLinear([0, reach || 1], [8, 420]);
    const toneOf = (ref: Cost): Tone =>
      direct.includes(ref) ? "blue" : indirect.includes(ref) ? "orange" : ref === total ? "green" : "muted";
    return rows.map((ref, index): Shapes => {
      const isPart = index < parts.length;
      const start = isPart ? sum(parts.slice(0, index), get) : 0;
      const [y, from, to, tone] = [index * pitch + 21, x(start), x(start + get(ref)), toneOf(ref)];
      const size = ref === total ? ({ size: "strong" } as const) : {};
      return [
        line([8, y + 7], [420, y + 7], "grid"),
        rectangle([from, y], [to, y + 14], `solid ${tone}`),
        index > parts.length && line([x(get(total)), y - 2], [x(get(total)), y + 16], "bold green"),
        label([8, y - 10], ref.label[language], { anchor: "start", ...size }),
        label([432, y - 10], show(ref) + (isPart ? shareOf(scene, get(ref), get(total)) : ""), {
          anchor: "end",
          tone,
          ...size,
        }),
        ref.kind === "input" && handle([to, y + 7], ([place]) => [[ref, x.invert(place) - start]], tone),
      ];
    });
  });
}

/** Where a bill's money goes: its groups, or its lines if it has none, largest first. The smallest share one bar. */
export function billFigure({ lines, total }: Bill, count = 5): Diagram {
  const height = count * pitch + 4;
  return diagram({ height }, (scene) => {
    const { get, show, say, language } = scene;
    const all = rollups(
      get(lines),
      (members) => sum(members, ({ amount }) => amount),
      ({ group, label: name }) => (group ?? name)[language],
    ).sort((a, b) => b[1] - a[1]);
    const rest: [string, number] = [say("El resto", "The rest"), sum(all.slice(count - 1), ([, amount]) => amount)];
    return bars(
      { left: 8, top: 2, right: 436, bottom: height },
      (all.length > count ? [...all.slice(0, count - 1), rest] : all).map(([name, amount]) => ({
        name,
        words: show(amount, total.unit) + shareOf(scene, amount, get(total)),
        parts: [[amount, "solid blue"]],
      })),
    );
  });
}

/** A bill line by line, to the cent, with its total. Columns that no line fills are left out. */
export function billTable({ lines, total }: Bill): Table {
  const cents = (amount: number): string => amount.toFixed(2);
  return table(({ get, show, say, language }) => {
    const currency = formatUnit(total.unit, language);
    const head = [
      say("Partida", "Item"),
      say("Cantidad", "Quantity"),
      say("Precio", "Price"),
      say("Descuento", "Discount"),
      `${say("Importe", "Amount")} (${currency})`,
    ];
    const rows = [
      ...get(lines).map(({ label: name, priced: { quantity, unitPrice, discount } = {}, amount }) => [
        name[language],
        quantity === undefined ? "" : show(quantity, ""),
        unitPrice === undefined ? "" : cents(unitPrice),
        discount ? show(discount, "%") : "",
        cents(amount),
      ]),
      ["Total", "", "", "", cents(get(total))],
    ];
    const filled = (_: string, column: number): boolean => rows.some((row) => row[column] !== "");
    return { head: head.filter(filled), rows: rows.map((row) => row.filter(filled)), marked: rows.length - 1 };
  });
}
