import { lowered, raisedRun } from "../units/text.js";

// Names and amounts as TeX. No text of a reader's reaches TeX but through these, and they hold only letters and digits.

const raw = String.raw;

/**
 * Where a substituted value stands: `free` needs no brackets, `signed` needs them when negative,
 * and `tight` (the base of a power, a divisor in line) also when it has a unit or a power of ten.
 */
export type Position = "free" | "signed" | "tight";

/** TeX with an estimate of its width, in ems. */
export interface Box {
  readonly tex: string;
  readonly width: number;
}

const greek =
  /^((var)?(epsilon|theta|phi|rho|sigma)|alpha|beta|gamma|delta|zeta|eta|iota|kappa|lambda|mu|nu|xi|pi|tau|upsilon|chi|psi|omega|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega)$/;

/** `sigma_theta` is σ with a subscript θ, and `d1` is d with a 1. */
export function nameBox(name: string): Box {
  const [, base = "", script = ""] = /^([^_\d]*)_?(.*)$/.exec(name) ?? [];
  const letters = (word: string, font: string): string =>
    greek.test(word) ? `\\${word} ` : font ? `\\${font}{${word}}` : word;
  const head = letters(base, base.length > 1 ? "mathit" : "");
  const tail = script.split("_").map((word) => letters(word, "mathrm"));
  const length = [base, ...script.split("_")].reduce((sum, word) => sum + (greek.test(word) ? 1 : word.length), 0);
  return { tex: script ? `{${head}}_{${tail.join(",")}}` : head, width: 0.55 * length + 0.1 };
}

export function needsBrackets(written: string, position: Position): boolean {
  return position === "tight"
    ? !/^([\d.\u202f]+|\p{L}+)$/u.test(written)
    : position === "signed" && written.startsWith("−");
}

const signs: Readonly<Record<string, string>> = {
  "·": raw`{\cdot}`,
  "°": raw`{{}^{\circ}}`,
  "%": raw`\%`,
  µ: raw`\mu `,
  Ω: raw`\Omega `,
  "₂": "_{2}",
};

/** A written amount, such as "−1.2×10⁻³ kg/m³", as TeX. */
export function amountTex(written: string): string {
  if (written === "—") return raw`\text{?}`;
  const [, number = "", unit = ""] = /^(−?\d[\d.\u202f]*(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)?\s?(.*)$/s.exec(written) ?? [];
  const raised = (part: string): string => part.replace(raisedRun, (run) => `^{${lowered(run)}}`);
  const digits = raised(number)
    .replace("−", "-")
    .replace("×", raw`{\times}`)
    .replace("\u202f", raw`\,`);
  if (unit === "" || unit === "°") return digits + (unit && (digits.endsWith("}") ? "{}" : "") + raw`^{\circ}`);
  const upright = raised(unit)
    .replace(/√(\w+)/, raw`\sqrt{$1}`)
    .replace(/días?|años?/, raw`\text{$&}`)
    .replace(/[·°%µΩ₂]/g, (sign) => signs[sign] ?? sign);
  return raw`${digits}${digits && raw`\,`}\mathrm{${upright}}`;
}

export function amountBox(written: string, position: Position = "free"): Box {
  const isFenced = needsBrackets(written, position);
  return {
    tex: isFenced ? `{(${amountTex(written)})}` : `{${amountTex(written)}}`,
    width: 0.53 * written.length + (isFenced ? 0.8 : 0),
  };
}
