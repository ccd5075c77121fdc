import * as v from "valibot";
import { readDocument } from "../files/document.js";
import { readFields } from "../sheet/link.js";
import type { Sheet } from "../sheet/sheet.js";
import { excerpt, inBoth, Refusal, text, type Text } from "../units/text.js";
import type { Fork } from "./apply-crop.js";
import { designHeader } from "./design-writer.js";

export { writeDesignFile } from "./design-writer.js";

const written = v.union([v.string(), v.number()]);
const list = v.nullish(v.union([v.string(), v.array(v.string())]));
const schema = v.looseObject({
  name: v.nullish(written),
  crop: v.nullish(v.string()),
  ownCrop: v.nullish(written),
  given: list,
  locked: list,
  settings: v.pipe(
    v.unknown(),
    v.transform((value) => (Array.isArray(value) ? null : value)),
    v.record(v.string(), v.nullable(written)),
  ),
});
const designFormat = { ...designHeader, name: text("un diseño", "design"), schema };
const knownFields = ["format", "version", "machine", ...Object.keys(schema.entries)];
const mostFaults = 5;

/** The whole fork, or a refusal that names each setting at fault. `remark` hears of each guess. */
export function readDesignFile(sheet: Sheet, content: string, remark: (words: Text) => void = () => undefined): Fork {
  const fields = readDocument(content, designFormat, (sheet.origin ?? sheet).id);
  const { settings, name, crop, ownCrop, given, locked } = fields;
  const pairs = (record: object): [string, string][] =>
    Object.entries(record).flatMap(([key, value]) =>
      value === undefined || value === null ? [] : [[key, String(value)]],
    );
  const { design, labels, skipped } = readFields(
    sheet,
    pairs(settings),
    new URLSearchParams(pairs({ name, crop, ownCrop, given, locked })),
    remark,
  );
  if (skipped.length > 0)
    throw new Refusal(
      inBoth((language) =>
        skipped
          .slice(0, mostFaults)
          .map((each) => each[language])
          .join(" "),
      ),
    );
  for (const key of Object.keys(fields)
    .filter((each) => !knownFields.includes(each))
    .slice(0, mostFaults))
    remark(
      text(
        `«${excerpt(key)}» no es un campo de un diseño, y se omitió.`,
        `"${excerpt(key)}" is no field of a design, and was skipped.`,
      ),
    );
  return { design, labels };
}
