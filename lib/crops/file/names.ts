import { closest, distance } from "fastest-levenshtein";
import { cropKinds, type CropKind } from "../../sheet/fork-rules.js";
import { excerpt, refuse, searchable } from "../../units/text.js";
import { kindNames } from "../crop.js";
import { properties, propertyIds, type PropertyId } from "../properties.js";
import type { Column } from "./entry.js";
import { unitIn } from "./stray-units.js";

/** What a row of a crop file may state. */
export type Subject = PropertyId | "name" | "kind" | "basedOn" | "version";

const fillers = new Set(["de", "del", "la", "el", "of", "the"]);

/** Case, accents, punctuation and articles do not tell names apart. */
function spelling(name: string): string {
  const words = searchable(name.slice(0, 200)).split(/[^a-z0-9]+/);
  return words.filter((word) => !fillers.has(word)).join("");
}

function byName<K extends string>(lists: readonly (readonly [K, readonly string[]])[]): Map<string, K> {
  return new Map(lists.flatMap(([key, names]) => [key, ...names].map((name) => [spelling(name), key] as const)));
}

const otherNames: Partial<Record<PropertyId, readonly string[]>> = {
  "seed-length": ["longitud de la semilla", "largo del grano", "longitud del grano", "grain length"],
  "seed-width": ["ancho del grano", "grain width"],
  "seed-thickness": ["grosor de la semilla", "espesor del grano", "grain thickness"],
  "thousand-seed-mass": ["peso de mil semillas", "peso de 1000 semillas", "thousand-seed weight", "1000 seed weight"],
  "bulk-density": ["densidad a granel"],
  "loose-density": ["densidad suelta", "densidad del forraje suelto"],
  "packed-density": ["densidad compactada"],
  moisture: ["humedad", "contenido de humedad", "moisture content"],
  "steel-friction": ["coeficiente de fricción", "friction coefficient", "wall friction"],
  yield: ["rendimiento", "rinde"],
  "tip-speed": ["velocidad periférica", "peripheral speed"],
  "concave-clearance": ["separación del cóncavo", "holgura del cóncavo", "concave gap"],
  "pod-cutting-force": ["fuerza de corte", "cutting force"],
  "stem-shear-strength": ["resistencia al corte", "shear strength"],
  "application-rate": ["dosis"],
  "tine-drag": ["arrastre de un dedo"],
};

const subjects = byName<Subject>([
  ...propertyIds.map((id) => [id, [...Object.values(properties[id].name), ...(otherNames[id] ?? [])]] as const),
  ["name", ["nombre", "crop", "cultivo", "crop name", "nombre del cultivo"]],
  ["kind", ["tipo", "grupo", "type", "group"]],
  ["basedOn", ["basado en"]],
  ["version", []],
]);

const columns = byName<Column>([
  ["property", ["propiedad", "parameter", "parámetro", "magnitud", "variable", "id"]],
  ["value", ["valor", "range", "rango"]],
  ["low", ["min", "minimum", "mínimo", "from", "desde", "value low", "valor mínimo"]],
  ["high", ["max", "maximum", "máximo", "to", "hasta", "value high", "valor máximo"]],
  ["unit", ["units", "unidad", "unidades", "ud", "uds", "und", "unid", "uom", "u m"]],
  ["crop", ["cultivo"]],
  ["condition", ["condición"]],
  ["source", ["fuente"]],
]);

const kindWords: Readonly<Record<CropKind, readonly string[]>> = {
  grain: ["grano", "cereal"],
  pulse: ["legumbre", "leguminosa", "legume"],
  forage: ["forraje", "pasto"],
  manure: ["abono", "estiércol"],
};
const kinds = byName(cropKinds.map((kind) => [kind, [...Object.values(kindNames[kind]), ...kindWords[kind]]] as const));

/** A name may end in its unit: "Seed length (mm)". */
export function subjectOf(label: string): { readonly subject: Subject; readonly unit: string } | undefined {
  const [, name = "", unit = ""] = /^(.*)[([]([^([]*)[)\]]:?$/.exec(label.slice(0, 200)) ?? [];
  const [whole, before] = [subjects.get(spelling(label)), subjects.get(spelling(name))];
  // In "Moisture (wet basis)" the brackets are part of the name.
  if (before && !(whole && /[a-z]/i.test(unit))) return { subject: before, unit: unit.trim() };
  return whole && { subject: whole, unit: "" };
}

/** Refuses a name that is likely meant for a property: a misspelling of one, or a part of its name. */
export function refuseNearMiss(label: string): void {
  const typed = spelling(unitIn(label)?.before ?? label);
  const names = [...subjects.keys()];
  const nearest = closest(typed, names);
  const isPart = (name: string): boolean =>
    Math.min(name.length, typed.length) >= 5 &&
    propertyIds.includes(subjects.get(name) as PropertyId) &&
    (name.includes(typed) || typed.includes(name));
  const meant = distance(typed, nearest) <= Math.max(1, nearest.length / 4) ? nearest : names.find(isPart);
  if (meant !== undefined)
    refuse(
      `«${excerpt(label)}» no es una propiedad conocida. ¿Quiso decir ${subjects.get(meant)}?`,
      `"${excerpt(label)}" is not a known property. Did you mean ${subjects.get(meant)}?`,
    );
}

/** The column that a heading names, and the unit that it may end in. */
export function headingOf(heading: string): { readonly column: Column | undefined; readonly unit?: string } {
  const column = columns.get(spelling(heading));
  const { before = "", unit } = (!column || /%/.test(heading) ? unitIn(heading) : undefined) ?? {};
  const measured = columns.get(spelling(before));
  if (measured === "value" || measured === "low" || measured === "high") return { column: measured, unit };
  return { column: column ?? (/^(unidad(es)?|units?)\b|\bunits?$/i.test(heading.trim()) ? "unit" : undefined) };
}

export function columnOf(heading: string): Column | undefined {
  return headingOf(heading).column;
}

export function kindNamed(name: string): CropKind {
  return (
    kinds.get(spelling(name)) ??
    refuse(
      `«${excerpt(name)}» no es un tipo de cultivo; escriba grano, legumbre, forraje o abono.`,
      `"${excerpt(name)}" is not a kind of crop; give grain, pulse, forage or manure.`,
    )
  );
}
