// Every operator and function, on SI numbers. The language can reach these and nothing else.

/**
 * What it does to dimensions. `same`: all alike, and so is the result. `compares`: all alike, giving a truth. `pure`:
 * takes and gives pure numbers. `inverse`: gives an angle. `own`: the evaluator knows.
 */
type Rule = "same" | "compares" | "pure" | "inverse" | "own";

export interface Operation {
  readonly apply: (a: number, b: number) => number;
  readonly rule: Rule;
  /** The least and most arguments. One of any number takes lists whole, and folds them two at a time. */
  readonly takes: readonly [number, number];
}

// Whole numbers reached through unit conversions come out a few bits off.
const slack = 1e-9;
const { abs, sign } = Math;

/** Sums whose terms cancel give 0, not what rounding leaves. */
export function add(a: number, b: number): number {
  const sum = a + b;
  return abs(sum) < 1e-14 * abs(a) ? 0 : sum;
}

/** π is not exact, so the cosine of 90° is only nearly 0. */
export const snapped = (ratio: number, angle: number): number => (abs(ratio) < 4e-16 * abs(angle) ? 0 : ratio);
const isEqual = (a: number, b: number): boolean => abs(a - b) <= 1e-12 * abs(b);

/** Halves go away from zero, as in a spreadsheet. */
function round(x: number, decimals: number): number {
  const scale = 10 ** Math.trunc(decimals);
  return (sign(x) * Math.round(abs(x) * scale + slack)) / scale;
}

function factorial(n: number): number {
  if (!Number.isInteger(n) || n < 0 || n > 170) return NaN;
  return n < 2 ? 1 : n * factorial(n - 1);
}

const group = (
  rule: Rule,
  least: number,
  most: number,
  each: Record<string, Operation["apply"]>,
): [string, Operation][] => Object.entries(each).map(([name, apply]) => [name, { apply, rule, takes: [least, most] }]);
const { sqrt, cbrt, asin, acos, atan, atan2, exp, log, log10, sinh, cosh, tanh, min, max, hypot } = Math;

export const operations: ReadonlyMap<string, Operation> = new Map([
  ...group("own", 2, 2, { "*": (a, b) => a * b, "/": (a, b) => a / b, "^": (a, b) => a ** b, atan2 }),
  ...group("own", 1, 1, { sqrt, cbrt }),
  ...group("own", 2, 2, { and: (a, b) => a && b, or: (a, b) => a || b }),
  ...group("same", 2, 2, { "+": add, "-": (a, b) => add(a, -b) }),
  ...group("same", 1, 1, { negate: (x) => -x, abs }),
  ...group("same", 1, Infinity, { min, max, sum: add, hypot, mean: add, std: add }),
  ...group("compares", 2, 2, {
    "<": (a, b) => +(a < b && !isEqual(a, b)),
    ">": (a, b) => +(a > b && !isEqual(a, b)),
    "<=": (a, b) => +(a <= b + slack * abs(b)),
    ">=": (a, b) => +(a >= b - slack * abs(b)),
    "==": (a, b) => +isEqual(a, b),
    "!=": (a, b) => +!isEqual(a, b),
  }),
  ...group("inverse", 1, 1, { asin, acos, atan }),
  ...group("pure", 1, 2, { round }),
  ...group("pure", 1, 1, {
    ...{ exp, log, log10, sinh, cosh, tanh, factorial },
    sin: (x) => snapped(Math.sin(x), x),
    cos: (x) => snapped(Math.cos(x), x),
    tan: (x) => snapped(Math.sin(x), x) / snapped(Math.cos(x), x),
    ceil: (x) => Math.ceil(x - slack),
    floor: (x) => Math.floor(x + slack),
  }),
]);

export const functionNames = [...operations.keys()].filter(
  (name) => /^\w/.test(name) && !["and", "or", "negate"].includes(name),
);

export const otherNames: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ln: "log",
    sen: "sin",
    asen: "asin",
    raiz: "sqrt",
    raíz: "sqrt",
    suma: "sum",
    media: "mean",
    redondear: "round",
    π: "pi",
  }),
);
