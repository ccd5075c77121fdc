import { dimensionOf, kindOf, type Kind } from "../units/dimensions.js";
import { alike, noPowers, same, without } from "../units/powers.js";
import { scaleOf } from "../units/scale.js";
import { text, type Text } from "../units/text.js";
import { formatNumber, formatQuantity } from "../units/write.js";
import { isList, type Value } from "./evaluate.js";
import type { Measure } from "./measure.js";
import { constantOf, nodesOf, type Expression, type Remark } from "./tree.js";

// Slips that balance their dimensions, and so give a number. A right formula must get no warning.

type Values = ReadonlyMap<Expression, Value>;

interface Factor {
  readonly node: Expression;
  /** 1 above the line, and −1 below. */
  readonly side: number;
  readonly measure: Measure;
}

const isProduct = (node: Expression): boolean => node.type === "call" && ["*", "/", "negate"].includes(node.name);

function measureAt(values: Values, node: Expression): Measure {
  const value = values.get(node);
  return (isList(value) ? value[0] : typeof value === "object" ? value : undefined) ?? { size: NaN, powers: noPowers };
}

function factorsOf(node: Expression, values: Values, side = 1): Factor[] {
  if (node.type !== "call" || !isProduct(node)) return [{ node, side, measure: measureAt(values, node) }];
  return node.args.flatMap((arg, place) => factorsOf(arg, values, node.name === "/" && place > 0 ? -side : side));
}

/** Each product that is no factor of a larger one. */
function productsIn(root: Expression, values: Values): { node: Expression; factors: Factor[] }[] {
  const nodes = nodesOf(root).filter((node) => values.has(node));
  const inner = new Set(nodes.flatMap((node) => (node.type === "call" && isProduct(node) ? node.args : [])));
  return nodes
    .filter((node) => isProduct(node) && !inner.has(node))
    .map((node) => ({ node, factors: factorsOf(node, values) }));
}

const isRotation = ({ powers }: Measure): boolean => same(powers, { rad: 1, s: -1 });
const isOfKind =
  (...kinds: Kind[]) =>
  ({ powers }: Measure): boolean =>
    kinds.includes(kindOf(powers) as Kind);

/** The constants of formulas for bare numbers, by what they stand beside. */
const conversions: readonly (readonly [constants: readonly number[], beside: (measure: Measure) => boolean])[] = [
  [[60, 9549, 9550, 9.55, 5252, 5250, 63025, 63000, 716.2, 71620, 974], isRotation],
  [[9.8, 9.81, 9.807, 9.80665], isOfKind("force", "torque", "stress")],
  [[3.6, 3600], ({ powers }) => (powers.s !== undefined && powers.kg !== 1) || same(powers, { kg: 1, s: -1 })],
  [[735.5, 736, 745.7, 746, 25.4, 1000], ({ powers }) => !alike(powers, noPowers)],
];

function madeTwice(factors: readonly Factor[]): { factor: Factor; written: string } | undefined {
  const turns = factors.find(({ measure }) => isRotation(measure));
  const isSettled = factors.some(({ node }) => node.type === "amount" && (node.unit === "rev" || node.unit === "rad"));
  // In π d²/4 the π is a circle's.
  const hasArea = factors.some(
    ({ node, measure }) => node.type === "call" && node.name === "^" && (measure.powers.m ?? 0) >= 2,
  );
  for (const factor of factors) {
    const { node, side } = factor;
    if (node.type === "pi" && turns?.side === side && !isSettled && !hasArea) return { factor, written: "π" };
    const constant = constantOf(node);
    const [, beside] = conversions.find(([constants]) => constants.includes(constant)) ?? [];
    if (beside && factors.some(({ measure }) => beside(measure))) return { factor, written: String(constant) };
  }
  return undefined;
}

function twiceWarning(written: string, factors: readonly Factor[]): Text {
  const radians = factors.some(({ measure }) => isRotation(measure))
    ? text(
        "Una velocidad de giro ya cuenta en radianes por segundo. ",
        "A speed of rotation already counts in radians a second. ",
      )
    : text("Las magnitudes ya llevan sus unidades. ", "The quantities already have their units. ");
  return text(
    `${written} parece una conversión hecha dos veces. ${radians.es}Quite la constante o, si la fórmula es para números sin unidad, dé sus unidades con «with», como en: to m/s with D: m, n: rpm.`,
    `${written} looks like a conversion made twice. ${radians.en}Drop the constant or, if the formula is for bare numbers, give their units after "with", as in: to m/s with D: m, n: rpm.`,
  );
}

const inTurns = text(
  "La velocidad de giro cuenta aquí en radianes. Si quiere vueltas, el resultado difiere en 2π: escriba n / rev. Si quiere radianes, escriba n / rad.",
  "The speed of rotation counts in radians here. If you mean turns, the result is off by 2π: write n / rev. If you mean radians, write n / rad.",
);
const inCycles = text(
  "Una frecuencia cuenta ciclos, y un par se multiplica por radianes. Si son vueltas, falta un factor 2π: multiplique por rev.",
  "A frequency counts cycles, and a torque is multiplied by radians. If they are turns, a factor 2π is missing: multiply by rev.",
);

/** Whether a result with a radian left over is one that people count by the turn: a life, a length or an energy per cut. */
function mayMeanTurns({ powers }: Measure, unit: string | undefined): boolean {
  const left = (powers.rad ?? 0) - (unit === undefined ? 0 : (scaleOf(unit).powers.rad ?? 0));
  const kind = kindOf(without(powers, "rad"));
  if (left === -1)
    return kind === "torque"
      ? unit !== undefined && dimensionOf(unit) === "energy"
      : ["time", "length", "area", "volume", "mass"].includes(kind ?? "");
  return (
    left === 1 &&
    (kind === "volumeFlow" ||
      kind === "massFlow" ||
      (unit !== undefined && (kind === "number" || kind === "frequency")))
  );
}

function productWarning(factors: readonly Factor[], result: Measure): Text | undefined {
  const twice = madeTwice(factors);
  if (twice) return twiceWarning(twice.written, factors);
  const hasTorque = factors.some(({ measure }) => isOfKind("torque")(measure) && !measure.isEnergy);
  if (result.powers.beat === 1 && !result.powers.rad && isOfKind("power")(result) && hasTorque) return inCycles;
  const reading = factors.find(({ measure }) => measure.readings === 1)?.measure;
  if (!reading || result.readings !== undefined) return undefined;
  const [written, kelvins] = [formatQuantity(reading.size, "degC"), `${formatNumber(reading.size, 5)} K`];
  return text(
    `${written} cuenta aquí como ${kelvins}. Si es una diferencia de temperatura, escríbala en K.`,
    `${written} counts as ${kelvins} here. If it is a difference of temperature, write the difference in K.`,
  );
}

/** The doubts about an expression, from the value of each of its nodes and the unit that its result is wanted in. */
export function warningsOf(root: Expression, values: Values, unit?: string): Remark[] {
  const at = ({ from, to }: Expression, words: Text | undefined | false): Remark[] =>
    words ? [{ from, to, words }] : [];
  const products = productsIn(root, values);
  const found = products.flatMap(({ node, factors }) => at(node, productWarning(factors, measureAt(values, node))));
  const result = measureAt(values, root);
  const factors = products.flatMap((product) => product.factors);
  // In 2π / n the turn is already spelt out.
  const isOpen =
    found.length === 0 &&
    factors.some(({ measure }) => isRotation(measure)) &&
    !products.some((product) => spellsTurn(product.factors));
  const bareAngle = nodesOf(root).find(
    (node) =>
      node.type === "call" && /^(sin|cos|tan)$/.test(node.name) && constantOf(node.args[0] as Expression) > 2 * Math.PI,
  );
  return [
    ...found,
    ...at(root, isOpen && mayMeanTurns(result, unit) && inTurns),
    ...at(
      bareAngle ?? root,
      bareAngle &&
        text(
          "Un ángulo sin unidad está en radianes; para grados escriba 30°.",
          "An angle with no unit is in radians; for degrees write 30°.",
        ),
    ),
    ...at(
      root,
      ![undefined, 0, 1].includes(result.readings) &&
        !Number.isNaN(result.readings) &&
        text(
          "°C y °F se leen como temperaturas absolutas; escriba una diferencia en K.",
          "°C and °F are read as absolute temperatures; write a difference in K.",
        ),
    ),
  ];
}

function spellsTurn(factors: readonly Factor[]): boolean {
  const turns = factors.find(({ measure }) => isRotation(measure));
  return turns !== undefined && factors.some(({ node, side }) => node.type === "pi" && side !== turns.side);
}
