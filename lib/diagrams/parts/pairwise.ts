import type { Cell, PairwiseWeights } from "../../elements/pairwise-steps.js";
import type { Diagram, Moves, Shapes } from "../kit/index.js";
import { diagram, label, labelWidth, line, rectangle, tappable } from "../kit/index.js";
import { criterionTone } from "./decision.js";

// The exhibits of a pairwise comparison of criteria. The choice that follows uses those of "./decision.js".

const [rowHeight, gridTop, gridRight] = [32, 26, 352];

/** A tap takes a cell from losing to level, to winning, and round again. */
function following(value: number): number {
  return value < 0.5 ? 0.5 : value < 1 ? 1 : 0;
}

function tapOn({ cells }: PairwiseWeights, row: number, column: number, value: number): Moves {
  const at = (a: number, b: number): Cell["input"] | undefined =>
    cells.find((cell) => cell.row === a && cell.column === b)?.input;
  const [own, mirror] = [at(row, column), at(column, row)];
  if (own) return [[own, following(value)]];
  return mirror ? [[mirror, 1 - following(value)]] : [];
}

/** The table of criteria against each other, whose cells change when tapped, with each row's points and weight. */
export function pairwiseFigure(weights: PairwiseWeights): Diagram {
  const { criteria, comparison } = weights;
  const bottom = gridTop + criteria.length * rowHeight;
  return diagram({ height: bottom + 44 }, ({ get, show, say, language }) => {
    const { table: values, mismatches } = get(comparison);
    const names = criteria.map(({ label: name }, index) => `${index + 1}. ${name[language]}`);
    const left = Math.min(200, 12 + 0.86 * Math.max(...names.map(labelWidth)));
    const width = (gridRight - left) / criteria.length;

    function cell(row: number, column: number): Shapes {
      const [x, y] = [left + column * width, gridTop + row * rowHeight];
      if (row === column) return line([x + 6, y + 6], [x + width - 6, y + rowHeight - 6], "thin muted");
      const value = values[row]?.[column] as number;
      const clashes = mismatches.some((pair) => pair.includes(row) && pair.includes(column));
      const [right, foot] = [x + width - 1, y + rowHeight - 1];
      return tappable(
        [
          rectangle([x + 1, y + 1], [right, foot], clashes ? "blank fail" : "blank muted"),
          rectangle([x + 1, foot - value * (rowHeight - 2)], [right, foot], `wash ${criterionTone(row)}`),
          label([x + width / 2, y + rowHeight / 2], value === 0.5 ? "½" : show(value, ""), {
            size: "small",
            tone: clashes ? "fail" : "ink",
          }),
        ],
        tapOn(weights, row, column, value),
      );
    }

    const note = { anchor: "start", size: "small", tone: "muted" } as const;
    return [
      label([372, 13], "$p$"),
      label([436, 13], say("Peso", "Weight"), { anchor: "end" }),
      criteria.map(({ points, weight }, row) => {
        const [y, tone] = [gridTop + (row + 0.5) * rowHeight, criterionTone(row)];
        return [
          label([left + (row + 0.5) * width, 13], `${row + 1}`, { tone }),
          label([4, y], names[row] ?? "", { anchor: "start", size: "small" }),
          criteria.map((_, column) => cell(row, column)),
          label([372, y], show(points)),
          label([436, y], show(Math.round(1000 * get(weight)) / 1000, ""), { anchor: "end", tone, size: "strong" }),
        ];
      }),
      label(
        [4, bottom + 15],
        say(
          "1: la fila importa más que la columna; ½: igual; 0: menos.",
          "1: the row matters more than the column; ½: as much; 0: less.",
        ),
        note,
      ),
      mismatches.length > 0 &&
        label(
          [4, bottom + 32],
          say("En rojo, las parejas que no suman 1.", "In red, the pairs that do not add up to 1."),
          {
            ...note,
            tone: "fail",
          },
        ),
    ];
  });
}
