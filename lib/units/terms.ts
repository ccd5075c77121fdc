import { unitNamed } from "./names.js";
import { excerpt, lowered, raisedRun, refuse, text, type Text } from "./text.js";

/** A named unit and its power, as one factor of a compound unit. */
export interface UnitTerm {
  readonly name: string;
  readonly power: number;
}

const longestUnit = 200;
/** A head of water or mercury, which people write in two words. */
export const headOfLiquid = /(mm|cm|m|in|pulg) ?(?:de )?(H[2₂]O|Hg|c\.? ?a\.?|w\.?c\.?)(?![\p{L}\d])/giu;
const token =
  /^(?:([a-z]+H2O|[^\s\d^*·⋅()/.-]+)|(\)))(?: ?\^ ?\( ?(-?[\d.]+)(?: ?\/ ?(\d+))? ?\)|(?: ?\^ ?)?(-?\d+(?:\.\d+)?))?/;

function nameOf(written: string, remark: (words: Text) => void): string {
  if (/^(qq|quintal(es|s)?)$/i.test(written))
    refuse(
      "el quintal cambia según el país (100 lb, 46 kg o 100 kg); escriba la masa en kg o lb",
      "the quintal differs by country (100 lb, 46 kg or 100 kg); give the mass in kg or lb",
    );
  const name =
    unitNamed(written) ??
    refuse(`«${excerpt(written)}» no es una unidad conocida`, `"${excerpt(written)}" is not a known unit`);
  if (/^(tons?|tn)$/i.test(written))
    remark(text("Leído en toneladas métricas (1000 kg).", "Read in metric tonnes (1000 kg)."));
  if (name === "MPa" && /^mp/.test(written))
    remark(
      text(`«${written}» leído como MPa; el milipascal es mPa.`, `"${written}" read as MPa; the millipascal is mPa.`),
    );
  if (name === "Mm")
    remark(text("Mm son mil kilómetros; el milímetro es mm.", "Mm is a thousand kilometres; the millimetre is mm."));
  return name;
}

/** Splits "kg/(m^2 h)" into its factors. Within one pair of brackets, everything after a slash divides. */
export function unitTerms(unit: string, remark: (words: Text) => void = () => undefined): UnitTerm[] {
  const malformed = (): never =>
    refuse(`«${excerpt(unit)}» no es una unidad conocida`, `"${excerpt(unit)}" is not a known unit`);
  if (unit.length > longestUnit) malformed();
  let rest = unit
    .replace(raisedRun, (raised) => `^${lowered(raised)}`)
    .replace(
      headOfLiquid,
      (_, length: string, liquid: string) =>
        length.toLowerCase().replace("pulg", "in") + (/^hg/i.test(liquid) ? "Hg" : "H2O"),
    )
    .replace(/\b(kilo(?:gramo)?s?|kg|libras?|lb)[ -](?:fuerza|f)\b/gi, (_, mass: string) =>
      /^k/i.test(mass) ? "kgf" : "lbf",
    )
    .replace(/ (?:por|per) /gi, "/")
    .replaceAll("**", "^");
  const groups = [{ terms: [] as UnitTerm[], sign: 1 }];
  while ((rest = rest.replace(/^(?:[\s*·⋅.-]|1(?= ?\/))+/, "")) !== "") {
    const [matched = rest.charAt(0), written, closes, over, under = 1, plain] = token.exec(rest) ?? [];
    const inner =
      closes && groups.length > 1 ? groups.pop()?.terms : written && [{ name: nameOf(written, remark), power: 1 }];
    const group = groups.at(-1) as (typeof groups)[number];
    const exponent = (group.sign * Number(over ?? plain ?? 1)) / Number(under);
    if (inner && Math.abs(exponent) < 100)
      group.terms.push(...inner.map(({ name, power }) => ({ name, power: power * exponent })));
    else if (matched === "(") groups.push({ terms: [], sign: 1 });
    else if (matched === "/") group.sign = -1;
    else malformed();
    rest = rest.slice(matched.length);
  }
  return groups.length === 1 ? (groups[0]?.terms ?? []) : malformed();
}

/** Terms as the unit table writes them: "kg/(m^2 s)". */
export function unitText(terms: readonly UnitTerm[]): string {
  const side = (sign: number): string[] =>
    terms
      .filter(({ power }) => sign * power > 0)
      .map(({ name, power }) => (sign * power === 1 ? name : `${name}^${Number((sign * power).toFixed(12))}`));
  const [over, under] = [side(1).join(" "), side(-1)];
  return under.length === 0 ? over : `${over || "1"}/${under.length > 1 ? `(${under.join(" ")})` : under.join("")}`;
}
