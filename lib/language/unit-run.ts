import { kindOf } from "../units/dimensions.js";
import { isUsualUnit, unitNamed } from "../units/names.js";
import { scaleOf } from "../units/scale.js";
import { headOfLiquid } from "../units/terms.js";

// Where the unit after a number ends, and the arithmetic goes on.

const word = String.raw`${headOfLiquid.source}|[°º]?\p{L}[\p{L}\d_]*|[°º"”″%'′]`;
const power = String.raw`(?: ?\^ ?(?:-?\d+(?:\.\d+)?|\( ?-?\d+(?:\.\d+)?(?: ?\/ ?\d+)? ?\))|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹˙]+)?`;
const factor = new RegExp(`^(?<name>${word})${power}`, "u");

/** A single letter must be the unit's own: `2 d` and `3 n` are slips, and no days or newtons. */
export function isUnit(written: string): boolean {
  if (/^(qq|quintal)/i.test(written) || new RegExp(`^${headOfLiquid.source}$`, "u").test(written)) return true;
  const letters = written.replace(/\d+$/, "");
  const name = unitNamed(letters);
  return name !== undefined && (!/^[A-Za-z]$/.test(letters) || name === letters);
}

/** The unit at the start of some text, as it is written, and the names in it. */
export interface UnitRun {
  readonly written: string;
  readonly names: readonly string[];
}

type IsVariable = (name: string) => boolean;

function factorAt(source: string, isVariable: IsVariable): UnitRun | undefined {
  const found = factor.exec(source);
  const [written, name] = [found?.[0], found?.groups?.name];
  if (!written || !name) return undefined;
  const givesWay = isVariable(name) && !isUsualUnit(unitNamed(name.replace(/\d+$/, "")) ?? "");
  return source[written.length] !== "(" && isUnit(name) && !givesWay ? { written, names: [name] } : undefined;
}

function groupAt(source: string, isVariable: IsVariable): UnitRun | undefined {
  const [written, inner = ""] = /^\(([^()]+)\)(?!\^)/.exec(source) ?? [];
  const factors = inner.split(/[ ·*/]/).map((each) => [each, factorAt(each, isVariable)] as const);
  const isWhole = factors.length > 1 && factors.every(([each, found]) => found?.written === each);
  return written && isWhole ? { written, names: factors.flatMap(([, found]) => found?.names ?? []) } : undefined;
}

/**
 * Reads as long a unit as starts the text. Spaces, dots and a tight slash always carry it on. A `*`
 * or a spaced slash may as well be arithmetic, so they do only where the next name is no variable and
 * the whole makes a kind of quantity: `N*m` is a torque, but `kg * g` has an undefined g.
 */
export function unitAt(source: string, isVariable: IsVariable): UnitRun | undefined {
  const [lead = ""] = /^ *1\/(?=[\p{L}°º])|^ +\/(?=[\p{L}°º])|^\/(?=[°º])|^ */u.exec(source) ?? [];
  const first = factorAt(source.slice(lead.length), isVariable);
  if (!first) return undefined;
  let written = lead + first.written;
  const names = [...first.names];
  for (;;) {
    const [joint] = /^(?: *[/*·] *| +)/.exec(source.slice(written.length)) ?? [];
    if (!joint) break;
    const rest = source.slice(written.length + joint.length);
    const next = rest.startsWith("(") ? joint.includes("/") && groupAt(rest, isVariable) : factorAt(rest, isVariable);
    if (!next) break;
    const longer = written + joint + next.written;
    if (!/^( +|\/|·)$/.test(joint) || rest.startsWith("(")) {
      const multipliesDivisor = !joint.includes("/") && written.includes("/");
      const isLikely = joint === "/" || kindOf(scaleOf(longer.trim()).powers) !== undefined;
      if (next.names.some(isVariable) || !isLikely || multipliesDivisor) break;
    }
    written = longer;
    names.push(...next.names);
  }
  return { written, names };
}
