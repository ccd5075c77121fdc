import { readReview, writeReview, type Mark } from "../../../../lib/review/marks.js";
import type { Sheet } from "../../../../lib/sheet/index.js";
import { Refusal, text } from "../../../../lib/units/index.js";
import { warn } from "../../client/notices.js";
import { recall, remember } from "../../client/storage.js";

export const marksChanged = "apero:marks";

const notKept = text(
  "El navegador no deja guardar las marcas. Guárdelas en un archivo antes de salir de esta página.",
  "The browser will not keep the marks. Save them to a file before you leave this page.",
);
const damaged = text(
  "Las marcas guardadas en el navegador están dañadas y no se pudieron leer. Abra su último archivo de revisión.",
  "The marks kept in the browser are damaged and could not be read. Open your last review file.",
);

/** Set while the browser refuses to store them. */
let unkept: readonly Mark[] | undefined;

/** The reviewer's marks. They are read afresh each time, so that two tabs do not undo each other. */
export function marksOf(sheet: Sheet): readonly Mark[] {
  const key = `review:${sheet.id}`;
  const stored = recall("localStorage", key);
  if (unkept || stored === undefined) return unkept ?? [];
  try {
    return readReview(sheet, stored);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // Set aside whole: a newer version of the site may have written it.
    if (remember("localStorage", `${key}:unread`, stored)) remember("localStorage", key, undefined);
    warn("damaged marks", damaged);
    return [];
  }
}

export function changeMarks(sheet: Sheet, change: (marks: readonly Mark[]) => readonly Mark[]): void {
  const marks = change(marksOf(sheet));
  const isKept = remember(
    "localStorage",
    `review:${sheet.id}`,
    marks.length > 0 ? writeReview(sheet, marks) : undefined,
  );
  if (isKept || !unkept) warn("marks", isKept ? undefined : notKept);
  unkept = isKept ? undefined : marks;
  dispatchEvent(new Event(marksChanged));
}
