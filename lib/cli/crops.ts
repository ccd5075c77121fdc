import { kindNames, qualityNames, valuesOf, type Crop } from "../crops/crop.js";
import { cropFileFormat, cropFileVersion } from "../crops/file/crop-of.js";
import { properties } from "../crops/properties.js";
import { cropKinds } from "../sheet/fork-rules.js";
import { formatNumber, formatUnit, tidyNumber, toUnit } from "../units/index.js";
import { language, say } from "./output.js";
import { table } from "./table.js";

/** A crop in the JSON form of a crop file. */
export function cropDocument(crop: Crop): object {
  const { id, name, synonyms, kind } = crop;
  const values = valuesOf(crop).map(([property, { low, high, quality, condition, source }]) => {
    const { unit } = properties[property];
    const range = [low, high].map((end) => tidyNumber(toUnit(end, unit)));
    return [property, { range, unit, quality, condition, source }] as const;
  });
  return {
    format: cropFileFormat,
    version: cropFileVersion,
    id,
    name,
    synonyms,
    kind,
    values: Object.fromEntries(values),
  };
}

export function catalogueTable(crops: readonly Crop[]): string {
  const row = (crop: Crop): string[] => [
    `  ${crop.id}`,
    crop.name[language()],
    String(valuesOf(crop).length),
    [say(crop.name.en, crop.name.es), ...crop.synonyms].join(", "),
  ];
  const groups = cropKinds.flatMap((kind) => [
    [kindNames[kind][language()]],
    ...crops.filter((crop) => crop.kind === kind).map(row),
  ]);
  return table(
    [["  id", say("nombre", "name"), say("valores", "values"), say("también se llama", "also known as")], ...groups],
    [2],
  );
}

export function valuesTable(crop: Crop): string {
  const rows = valuesOf(crop).flatMap(([property, { low, high, quality, condition, source }]) => {
    const { unit } = properties[property];
    const range = [...new Set([low, high].map((end) => formatNumber(toUnit(end, unit))))].join(say(" a ", " to "));
    const notes = [condition[language()], source].filter(Boolean).map((note) => [`      ${note}`]);
    return [
      [
        `  ${say(properties[property].name.es, property)}`,
        range,
        formatUnit(unit),
        say(qualityNames[quality].es, quality),
      ],
      ...notes,
    ];
  });
  return table([[crop.name[language()]], ...rows], [1]);
}
