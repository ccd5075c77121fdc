import { kindNames, type Crop, type CropValue } from "../crops/crop.js";
import { isPropertyId, properties, type PropertyId } from "../crops/properties.js";
import type { CropLink, ForkRules, Typed } from "../sheet/fork-rules.js";
import type { Labels } from "../sheet/labels.js";
import type { Ref, Settable } from "../sheet/nodes.js";
import type { Design, Results } from "../sheet/results.js";
import { readSetting, settable, withSetting, writeSetting } from "../sheet/settings.js";
import type { Sheet } from "../sheet/sheet.js";
import { inBoth, Refusal, refuse } from "../units/index.js";
import { excerpt } from "../units/text.js";
import { variantsOf } from "./entry.js";

/** A design with what its reader says of it. */
export interface Fork {
  readonly design: Design;
  readonly labels: Labels;
}

export const original: Fork = { design: new Map(), labels: {} };

export function rulesOf(sheet: Sheet): ForkRules {
  return sheet.fork ?? refuse(`${sheet.id} no depende de un cultivo.`, `${sheet.id} takes no crop.`);
}

/** An input of a machine, and the crop property that sets it. */
export interface Intake extends CropLink {
  readonly property: PropertyId;
  readonly input: Ref & Settable;
  /** Whether the machine takes both ends of this property. */
  readonly isLimit: boolean;
}

/** Given a design, each intake has the input that it uses, which for a thesis's own crop may be that crop's. */
export function intakesOf(sheet: Sheet, design?: Design): Intake[] {
  const { takes } = rulesOf(sheet);
  return Object.entries(takes).map(([id, link]) => {
    const [input, { property }] = [
      settable(sheet.node(design ? (variantsOf(sheet, id, design)[0] as string) : id)),
      link,
    ];
    if (!isPropertyId(property) || input.kind === "choice") throw new Error(`${id} cannot take "${property}".`);
    const isLimit = Object.values(takes).some((other) => other.property === property && other.end !== link.end);
    return { ...link, property, input, isLimit };
  });
}

/** The properties that a machine takes, each once. */
export function propertiesTaken(sheet: Sheet): PropertyId[] {
  return [...new Set(intakesOf(sheet).map(({ property }) => property))];
}

export function suits(sheet: Sheet, { kind }: Crop): boolean {
  return kind === undefined || rulesOf(sheet).kinds.includes(kind);
}

function refuseUnsuited(sheet: Sheet, crop: Crop): void {
  if (suits(sheet, crop) || !crop.kind) return;
  const [name, kind] = [inBoth((language) => excerpt(crop.name[language])), kindNames[crop.kind]];
  const taken = inBoth((language) =>
    new Intl.ListFormat(language).format(rulesOf(sheet).kinds.map((each) => kindNames[each][language].toLowerCase())),
  );
  refuse(
    `«${name.es}» es del grupo de ${kind.es.toLowerCase()}, y esta máquina (${sheet.title.es.toLowerCase()}) solo trabaja con ${taken.es}.`,
    `"${name.en}" is one of the ${kind.en.toLowerCase()}, and the ${sheet.title.en.toLowerCase()} works only with ${taken.en}.`,
  );
}

/** Our margin round a single figure that has to serve as two limits, between which nothing else would pass. */
const margins = { low: 0.9, high: 1.1 };

export function valueTaken({ end, isLimit }: Intake, { low, high }: CropValue): number {
  if (end === undefined) return (low + high) / 2;
  return isLimit && low === high ? margins[end] * low : { low, high }[end];
}

function withTyped(sheet: Sheet, design: Design, typed: Typed = {}): Design {
  return Object.entries(typed).reduce((next, [id, value]) => {
    const node = settable(sheet.node(id));
    return withSetting(next, node, readSetting(sheet, node, value).value);
  }, design);
}

/** The fork with the thesis's crop again. The reader's other changes stay. */
export function withoutCrop(sheet: Sheet, { design, labels: { name = "", locked = [] } }: Fork): Fork {
  const { takes, ownCrops, otherCrops = {} } = rulesOf(sheet);
  const switches = [otherCrops, ...Object.values(ownCrops), ...Object.values(takes).map(({ also = {} }) => also)];
  const inUse = intakesOf(sheet, design).map(({ input }) => input.id);
  const ids = new Set([...inUse, ...[takes, ...switches].flatMap(Object.keys)]);
  return { design: new Map([...design].filter(([id]) => !ids.has(id))), labels: { name, locked } };
}

function isAsIn(results: Results, intake: Intake, { values }: Crop): boolean {
  const value = values[intake.property];
  return value !== undefined && Math.abs(valueTaken(intake, value) / (results.find(intake.input) ?? NaN) - 1) < 1e-5;
}

/** Sets the machine's inputs from a crop. A property that the crop lacks keeps the thesis's value. */
export function withCrop(sheet: Sheet, crop: Crop, fork: Fork = original): Fork {
  refuseUnsuited(sheet, crop);
  const { ownCrops, otherCrops } = rulesOf(sheet);
  const cleared = withoutCrop(sheet, fork);
  const base = crop.id ?? crop.basedOn;
  const given = propertiesTaken(sheet).filter((id) => crop.values[id]);
  const labels: Labels = {
    ...cleared.labels,
    ...(base !== undefined && { crop: base }),
    ...(crop.id === undefined && { ownCrop: crop.name.en, given }),
  };
  const own = base === undefined ? undefined : ownCrops[base];
  if (own && crop.id !== undefined) return { design: withTyped(sheet, cleared.design, own), labels };
  let design = withTyped(sheet, cleared.design, own ?? otherCrops);
  const start = sheet.defaults.with(own ? design : new Map());
  const changed = intakesOf(sheet, start.design).map((intake) => !isAsIn(start, intake, crop));
  // A template that nobody has edited holds the thesis's crop under another name.
  if (!changed.includes(true)) return { design: own ? design : cleared.design, labels };
  for (const intake of intakesOf(sheet, design).filter((_, place) => !own || changed[place])) {
    const { input, property, also } = intake;
    const value = crop.values[property];
    if (!value) continue;
    try {
      design = withTyped(sheet, design, { ...also, [input.id]: writeSetting(input, valueTaken(intake, value)) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const lead = properties[property].name;
      const place = inBoth((language) => (value.place ? `${value.place[language]}: ` : ""));
      refuse(
        `${place.es}La máquina no admite este valor de «${lead.es}». ${error.reason.es}`,
        `${place.en}The machine cannot take this value of "${lead.en}". ${error.reason.en}`,
      );
    }
  }
  return { design, labels };
}
