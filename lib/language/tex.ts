import { formatNumber, joinUnit } from "../units/write.js";
import { operations } from "./functions.js";
import { amountBox, nameBox, type Box, type Position } from "./symbols.js";
import { isLeaf, binding as operators, type Expression, type Leaf } from "./tree.js";

export interface TexOptions {
  /** How a name, an id or an amount is set. Where this gives nothing, it is set as written. */
  readonly leaf?: (leaf: Leaf, position: Position) => Box | undefined;
  /** Numbers need a dot between them, and symbols only a space. */
  readonly substituted?: boolean;
  /** The widest piece that may not break. Wider fractions, roots and brackets are written in line. */
  readonly widest?: number;
}

const binding = { relation: 0, sum: 1, product: 2, power: 3, atom: 4 } as const;

interface Piece extends Box {
  readonly binds: number;
  readonly tall: boolean;
}

const raw = String.raw;
const operatorNames: Readonly<Record<string, string>> = {
  asin: raw`\arcsin`,
  acos: raw`\arccos`,
  atan: raw`\arctan`,
  log: raw`\ln`,
  log10: raw`\log_{10}`,
};
const builtIn = /^(sin|cos|tan|sinh|cosh|tanh|exp|min|max)$/;
const relations: Readonly<Record<string, string>> = {
  ...{ "<": "<", ">": ">", "<=": raw`\le`, ">=": raw`\ge`, "==": "=", "!=": raw`\ne` },
  ...{ and: raw`\wedge`, or: raw`\vee`, range: ":" },
};

function asWritten(leaf: Leaf, position: Position): Box {
  if (leaf.type !== "amount") return nameBox(leaf.type === "operand" ? leaf.name : "x");
  const written = joinUnit(formatNumber(leaf.value ?? 1, 10, 0), leaf.unit);
  return amountBox(leaf.value === undefined ? written.slice(1).trim() : written, position);
}
const fences: Readonly<Record<string, readonly [string, string]>> = {
  list: ["[", "]"],
  abs: [raw`\lvert `, raw`\rvert `],
  ceil: [raw`\lceil `, raw`\rceil `],
  floor: [raw`\lfloor `, raw`\rfloor `],
};

function atom(tex: string, width: number, tall = false): Piece {
  return { tex, width, tall, binds: binding.atom };
}

function numberPiece(value: number): Piece {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e5)) return atom(String(value), String(value).length / 2);
  const [mantissa = "", exponent] = value.toExponential().split("e");
  const power = `10^{${Number(exponent)}}`;
  if (mantissa === "1") return { ...atom(power, 1.8), binds: binding.power };
  return { ...atom(raw`{${mantissa}\times ${power}}`, mantissa.length / 2 + 3), binds: binding.product };
}

function startsWithDigit(expression: Expression): boolean {
  if (expression.type !== "call") return expression.type === "number" || expression.type === "amount";
  return ["*", "/", "^"].includes(expression.name) && startsWithDigit(expression.args[0] as Expression);
}

function startsWithMinus(expression: Expression): boolean {
  if (expression.type !== "call") return false;
  return expression.name === "negate" || (expression.name === "*" && startsWithMinus(expression.args[0] as Expression));
}

/** The TeX of an expression, with only the brackets that it needs. */
export function toTex(root: Expression, { leaf, substituted = false, widest = Infinity }: TexOptions = {}): Box {
  // A node may be set several ways before one is chosen, which would otherwise double with each level.
  const known = new Map<Expression, Record<string, Piece>>();

  function piece(expression: Expression, position: Position, raised: boolean): Piece {
    const ways = known.get(expression) ?? {};
    known.set(expression, ways);
    return (ways[`${expression.type === "call" ? "" : position}${raised}`] ??= pieceAnew(expression, position, raised));
  }

  function fenced(inner: Piece, [open, close]: readonly [string, string] = ["(", ")"]): Piece {
    const width = inner.width + (inner.tall ? 1.5 : 0.8);
    // A line cannot break between \left and \right.
    const size = inner.tall ? raw`\bigg` : raw`\big`;
    if (width > widest) return atom(`${size}l${open}${inner.tex}${size}r${close}`, width, inner.tall);
    return atom(
      inner.tall ? raw`\left${open}${inner.tex}\right${close}` : `{${open}${inner.tex}${close}}`,
      width,
      inner.tall,
    );
  }

  function bound(expression: Expression, least: number, position: Position, raised: boolean): Piece {
    const inner = piece(expression, position, raised);
    return inner.binds < least ? fenced(piece(expression, "free", raised)) : inner;
  }

  function joined(left: Piece, sign: string, right: Piece, gap: number, binds: number): Piece {
    return {
      tex: `${left.tex}${sign}${right.tex}`,
      width: left.width + gap + right.width,
      tall: left.tall || right.tall,
      binds,
    };
  }

  function quotient(a: Expression, b: Expression, raised: boolean): Piece {
    const [over, under] = [piece(a, "free", raised), piece(b, "free", raised)];
    const width = Math.max(over.width, under.width) + 0.3;
    if (!raised && width <= widest)
      return { tex: raw`\dfrac{${over.tex}}{${under.tex}}`, width, tall: true, binds: binding.power };
    const slash = raised ? "/" : raw`\mathbin{/}`;
    const line = joined(
      bound(a, binding.product, "signed", raised),
      slash,
      bound(b, binding.power, "tight", raised),
      1,
      binding.product,
    );
    // As a factor it takes brackets, or a / b · c could be read either way.
    return { ...line, binds: binding.sum + 0.5 };
  }

  function power(base: Expression, exponent: Box, raised: boolean): Piece {
    if (base.type === "call" && ["sin", "cos", "tan"].includes(base.name) && /^\d$/.test(exponent.tex)) {
      const ratio = call(base.name, base.args, raised);
      return { ...ratio, tex: ratio.tex.replace(" ", `^${exponent.tex} `), width: ratio.width + 0.4 };
    }
    const inner = bound(base, binding.atom, "tight", raised);
    const tex = isLeaf(base) ? `{${inner.tex}}` : inner.tex;
    return {
      tex: `${tex}^{${exponent.tex}}`,
      width: inner.width + 0.75 * exponent.width,
      tall: inner.tall,
      binds: binding.power,
    };
  }

  function radical(radicand: Expression, degree: 2 | 3, raised: boolean): Piece {
    const inner = piece(radicand, "free", raised);
    if (inner.width + 1.3 > widest) return power(radicand, atom(`1/${degree}`, 1.5), raised);
    return {
      ...atom(raw`\sqrt${degree === 3 ? "[3]" : ""}{${inner.tex}}`, inner.width + 1.3, inner.tall),
      binds: binding.power,
    };
  }

  function call(name: string, args: readonly Expression[], raised: boolean): Piece {
    const list = args
      .map((arg) => piece(arg, "free", raised))
      .reduce((left, right) => joined(left, raw`,\allowbreak\ `, right, 0.7, binding.atom));
    if (Object.hasOwn(fences, name)) return fenced(list, fences[name]);
    const written = builtIn.test(name)
      ? `\\${name}`
      : operations.has(name)
        ? (operatorNames[name] ?? raw`\operatorname{${name}}`)
        : undefined;
    const head = atom(written ?? raw`${nameBox(name).tex}\,`, name.length / 2 + 0.7);
    return joined(head, raw` \!`, fenced(list), 0.1, binding.atom);
  }

  function cases([holds, then, otherwise]: readonly Piece[]): Piece {
    const rows = raw`${then?.tex} & ${holds?.tex} \\ ${otherwise?.tex} & \ldots`;
    const width = Math.max(then?.width ?? 0, otherwise?.width ?? 0) + (holds?.width ?? 0) + 2;
    return { tex: raw`\begin{cases} ${rows} \end{cases}`, width, tall: true, binds: binding.sum };
  }

  function pieceAnew(expression: Expression, position: Position, raised: boolean): Piece {
    if (expression.type === "number") return numberPiece(expression.value);
    if (expression.type === "pi") return atom(raw`\pi `, 0.6);
    if (isLeaf(expression))
      return { ...(leaf?.(expression, position) ?? asWritten(expression, position)), binds: binding.atom, tall: false };
    const [a, b] = expression.args as [Expression, Expression];
    const relation = Object.hasOwn(relations, expression.name) ? relations[expression.name] : undefined;
    const isLooser = (side: Expression): boolean =>
      side.type === "call" && (operators[side.name] ?? Infinity) <= (operators[expression.name] ?? 0);
    if (relation)
      return expression.args
        .map((side) => (isLooser(side) ? fenced(piece(side, "free", raised)) : piece(side, "free", raised)))
        .reduce((left, right) => joined(left, ` ${relation} `, right, 1.3, binding.relation));
    switch (expression.name) {
      case "+":
      case "-":
        return joined(
          bound(a, binding.sum, "free", raised),
          ` ${expression.name} `,
          bound(b, binding.sum + 0.5, "signed", raised),
          1.3,
          binding.sum,
        );
      case "negate":
        return joined(atom("", 0), "-", bound(a, binding.product, "signed", raised), 0.8, binding.sum);
      case "*": {
        const dotted = substituted || startsWithDigit(b);
        const leadsWithMinus = startsWithMinus(a);
        const left = bound(a, leadsWithMinus ? binding.sum : binding.product, "signed", raised);
        const product = joined(
          left,
          dotted ? raw` \cdot ` : raw`\,\allowbreak `,
          bound(b, binding.product, "signed", raised),
          dotted ? 0.8 : 0.2,
          binding.product,
        );
        return leadsWithMinus ? { ...product, binds: binding.sum } : product;
      }
      case "if":
        return cases(expression.args.map((arg) => piece(arg, "free", raised)));
      case "factorial":
        return joined(bound(a, binding.atom, "tight", raised), "!", atom("", 0), 0.3, binding.power);
      case "/":
        return quotient(a, b, raised);
      case "^":
        return power(a, piece(b, "free", true), raised);
      case "sqrt":
        return radical(a, 2, raised);
      case "cbrt":
        return radical(a, 3, raised);
      default:
        return call(expression.name, expression.args, raised);
    }
  }

  const { tex, width } = piece(root, "free", false);
  return { tex, width };
}
