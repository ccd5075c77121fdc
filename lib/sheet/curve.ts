import type { Dimension, DimensionOf, Quantity, Text, Unit } from "../units/index.js";
import { fromUnit, text } from "../units/index.js";
import { refuseWith, type Notes, type Show } from "./notes.js";

export interface CurveOptions<X extends Unit, Y extends Unit> {
  readonly name: Text;
  readonly x: X;
  readonly y: Y;
  /** The table's rows, in the units `x` and `y`, with x increasing. */
  readonly points: readonly (readonly [x: number, y: number])[];
  /** Between rows: interpolate (the default), or take the row below or above. */
  readonly between?: "linear" | "below" | "above";
  /** Beyond the table: hold the end row with a caution (the default), or refuse. */
  readonly beyond?: "caution" | "refuse";
  readonly method?: string;
}

/** A table of one argument. With no `notes` to take a caution, an argument outside the table is refused. */
export interface Curve<X extends Dimension = Dimension, Y extends Dimension = Dimension> {
  (x: Quantity<X>, notes?: Notes): Quantity<Y>;
  /** The rows, in SI. */
  readonly points: readonly Point[];
  readonly method: string | undefined;
}

type Point = readonly [x: number, y: number];

export function curve<X extends Unit, Y extends Unit>(
  options: CurveOptions<X, Y>,
): Curve<DimensionOf<X>, DimensionOf<Y>> {
  const { name, x: xUnit, y: yUnit, between = "linear", beyond = "caution", method } = options;
  const points = options.points.map(([x, y]): Point => [fromUnit(x, xUnit), fromUnit(y, yUnit)]);
  const [first, last] = [points[0], points.at(-1)];
  const ordered = points.every(([x, y], index) => Number.isFinite(x + y) && x > (points[index - 1]?.[0] ?? -Infinity));
  if (!first || !last || !ordered) throw new Error(`${name.en}: the rows must be numbers, with x increasing.`);
  const slack = 1e-9 * (last[0] - first[0]);
  const row = ([x, y]: Point, show: Show): string => `${show(x, xUnit)} → ${show(y, yUnit)}`;

  const outside = (x: number, show: Show): Text => {
    const [at, from, to] = [x, first[0], last[0]].map((value) => show(value, xUnit));
    return text(
      `${name.es}: ${at} queda fuera de la tabla, que va de ${from} a ${to}.`,
      `${name.en}: ${at} is outside the table, which runs from ${from} to ${to}.`,
    );
  };

  const at = (x: number, notes?: Notes): number => {
    if (!(x >= first[0] - slack && x <= last[0] + slack)) {
      if (!notes || beyond === "refuse" || Number.isNaN(x)) refuseWith((show) => outside(x, show));
      notes.caution((show) => {
        const { es, en } = outside(x, show);
        return text(`${es} Se usa la fila del extremo.`, `${en} The end row is used.`);
      });
      return x < first[0] ? first[1] : last[1];
    }
    const index = points.findIndex((point) => point[0] >= x - slack);
    const above = points[index] ?? last;
    const below = Math.abs(above[0] - x) <= slack ? above : (points[index - 1] ?? first);
    if (between !== "linear" || below === above) {
      const taken = between === "below" ? below : above;
      notes?.remark((show) => text(`${name.es}: fila ${row(taken, show)}.`, `${name.en}: row ${row(taken, show)}.`));
      return taken[1];
    }
    notes?.remark((show) =>
      text(
        `${name.es}: interpolado entre ${row(below, show)} y ${row(above, show)}.`,
        `${name.en}: interpolated between ${row(below, show)} and ${row(above, show)}.`,
      ),
    );
    return below[1] + ((above[1] - below[1]) * (x - below[0])) / (above[0] - below[0]);
  };

  return Object.assign(at, { points, method });
}
