import * as bearings from "../../../elements/rolling-bearing.js";
import rollingBearings from "../../../methods/rolling-bearing.js";
import { excerptOf } from "../../../sheet/excerpt.js";
import type { Check, Label, Name, Ref, Step, Topic } from "../../../sheet/index.js";
import { inputOrLink, type Given } from "./given.js";

type Row =
  | "required-revolutions"
  | "load-ratio"
  | "limit-ratio"
  | "axial-factor"
  | "x"
  | "y"
  | "equivalent-load"
  | "rating"
  | "exponent"
  | "life"
  | "lasts";

export interface BearingOptions {
  /** Starts every id: "bearing-a" gives "bearing-a-rating", "bearing-a-life" and the check "bearing-a-lasts". */
  readonly id: string;
  /** Whole ids, for the rows that are named otherwise. */
  readonly ids?: Readonly<Partial<Record<Row, string>>>;
  /** Where it sits, such as ["apoyo A", "support A"]. */
  readonly place: Label;
  readonly designation: string;
  readonly kind: keyof typeof bearings.lifeExponents;
  /** The dynamic rating in newtons, or that of its twin. */
  readonly rating: Given<"force">;
  readonly radial: Ref<"force">;
  /** The axial load on a tapered roller bearing, with the catalogue's limit e and factor Y. */
  readonly thrust?: { readonly load: Ref<"force">; readonly e: number; readonly Y: number };
  readonly speed: Ref<"angularSpeed">;
  readonly hours: Ref<"time">;
}

export interface Bearing extends Pick<BearingOptions, "place" | "designation" | "radial" | "speed"> {
  readonly axial: Ref<"force"> | undefined;
  readonly load: Step<"force">;
  readonly rating: Ref<"force">;
  /** In revolutions, as is `life`. */
  readonly required: Step<"number">;
  readonly life: Step<"number">;
  readonly lasts: Check;
}

/** X of a single-row tapered roller bearing, once the thrust counts. */
const taperedRadialFactor = 0.4;

const idOf = ({ id, ids }: BearingOptions, row: Row): string => ids?.[row] ?? `${id}-${row}`;

function naming(options: BearingOptions): (row: Row, ...name: Name) => [id: string, name: Name] {
  return (row, symbol, es, en) => [
    idOf(options, row),
    [symbol, `${es} (${options.place[0]})`, `${en} (${options.place[1]})`],
  ];
}

function addEquivalentLoad(chapter: Topic, options: BearingOptions): Step<"force"> {
  const { input, solve, restate } = chapter;
  const { radial: Fr, thrust } = options;
  const row = naming(options);
  const [loadId, loadName] = row("equivalent-load", "P", "Carga equivalente", "Equivalent load");
  if (!thrust) return restate(loadId, Fr, "N", loadName);

  const Fa = thrust.load;
  const bearing = excerptOf(rollingBearings, chapter, { of: options.place }).give({
    "radial-load": Fr,
    "axial-load": Fa,
  });
  const ratio = bearing.step("load-ratio", "", { as: idOf(options, "load-ratio") });
  const e = input(...row("limit-ratio", "e", "Límite del catálogo", "Catalogue limit"), `${thrust.e}`, [0.2, 0.9]);
  const listedY = input(
    ...row("axial-factor", "Y_c", "Factor axial del catálogo", "Catalogue axial factor"),
    `${thrust.Y}`,
    [0.6, 2.5],
  );
  const X = solve(
    ...row("x", "X", "Factor radial aplicado", "Radial factor applied"),
    "",
    { ratio, e },
    (values) => bearings.loadFactors({ ...values, above: { X: taperedRadialFactor, Y: 0 } }).X,
    { equation: String.raw`#= = \begin{cases} 1 & #ratio \le #e \\ ${taperedRadialFactor} & #ratio > #e \end{cases}` },
  );
  const Y = solve(
    ...row("y", "Y", "Factor axial aplicado", "Axial factor applied"),
    "",
    { ratio, e, listedY },
    (values) => bearings.loadFactors({ ...values, above: { X: taperedRadialFactor, Y: values.listedY } }).Y,
    { equation: String.raw`#= = \begin{cases} 0 & #ratio \le #e \\ #listedY & #ratio > #e \end{cases}` },
  );
  return bearing.give({ x: X, y: Y }).step("equivalent-load", "N", { as: loadId });
}

/**
 * Adds a bearing's L10 life. A page shows the input `-rating` (unless linked), the steps `-required-revolutions` and
 * `-life`, and the check `-lasts`; under thrust also the inputs `-limit-ratio` and `-axial-factor` and the steps
 * `-load-ratio`, `-x`, `-y` and `-equivalent-load`.
 */
export function addBearing(chapter: Topic, options: BearingOptions): Bearing {
  const { place, designation, radial, speed, hours } = options;
  const row = naming(options);
  const bearing = excerptOf(rollingBearings, chapter, { of: place }).give({ speed, "life-wanted": hours });
  const required = bearing.step("turns-wanted", "", { as: idOf(options, "required-revolutions"), symbol: "L_{\\min}" });
  const load = addEquivalentLoad(chapter, options);
  const rating = inputOrLink(
    chapter,
    ...row("rating", "C", `Capacidad dinámica del ${designation}`, `Dynamic rating of the ${designation}`),
    options.rating,
    "N",
    [4000, 150_000],
  );
  const p = chapter.constant(
    ...row("exponent", "p", "Exponente de vida", "Life exponent"),
    `${bearings.lifeExponents[options.kind]}`,
  );
  const life = chapter.step(
    ...row("life", "L_{10}", "Vida nominal en revoluciones", "Rating life in revolutions"),
    "",
    bearings.ratingLife,
    { C: rating, P: load, p },
  );
  const [lastsId, [, ...label]] = row("lasts", "", "El rodamiento dura lo exigido", "The bearing lasts as required");
  const lasts = chapter.check(lastsId, label, required, life);
  return { place, designation, radial, axial: options.thrust?.load, speed, load, rating, required, life, lasts };
}
