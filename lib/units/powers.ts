/**
 * A dimension, as the exponent of each base: kg, m, s, K, A, mol, and each currency. Two more are counts, which drop
 * out of a formula: rad, so that 9 rad/s is never taken for 9 Hz, and beat, which marks what was written in hertz.
 */
export type Powers = Readonly<Record<string, number>>;

export const noPowers: Powers = {};

/** Those of a · bⁿ. */
export function times(a: Powers, b: Powers, exponent = 1): Powers {
  if (b === noPowers) return a;
  const product: Record<string, number> = {};
  for (const base of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const exact = (a[base] ?? 0) + exponent * (b[base] ?? 0);
    const power = Math.abs(exact - Math.round(exact)) < 1e-9 ? Math.round(exact) : exact;
    if (power !== 0) product[base] = power;
  }
  return Object.keys(product).length > 0 ? product : noPowers;
}

export function without(powers: Powers, ...bases: string[]): Powers {
  const kept = Object.entries(powers).filter(([base]) => !bases.includes(base));
  return kept.length > 0 ? Object.fromEntries(kept) : noPowers;
}

export function same(a: Powers, b: Powers): boolean {
  return a === b || Object.keys(without(times(a, b, -1), "beat")).length === 0;
}

/** The same but for radians, which drop out of a torque times a speed. */
export function alike(a: Powers, b: Powers): boolean {
  return a === b || same(without(a, "rad"), without(b, "rad"));
}

export const isCurrency = (base: string): boolean => /^[A-Z]{3}$/.test(base);

/** With every currency counted as dollars: what kind of quantity it is, whoever's money. */
export function inAnyCurrency(powers: Powers): Powers {
  return Object.entries(powers).reduce(
    (all, [base, power]) => times(all, { [isCurrency(base) ? "USD" : base]: power }),
    noPowers,
  );
}
