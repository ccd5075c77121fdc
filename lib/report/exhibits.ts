import { diagramWidth, sceneOf } from "../diagrams/kit/diagram.js";
import { flatten } from "../diagrams/kit/shape.js";
import { pageOf } from "../document/html/markup.js";
import { exhibitOf, type Exhibits } from "../document/live/catalogue.js";
import { parseDocument } from "../document/parse.js";
import { drawingOf } from "./drawing.js";
import type { Request, Subject } from "./model.js";

/** Draws a sheet's diagrams and fills its tables for a report, in the browser and on the command line. */
export function exhibitsFor(subject: Subject, exhibits: Exhibits, phase = 0): Request["exhibit"] {
  return (name) => {
    const [exhibit, scene] = [exhibitOf(subject.sheet, exhibits, name), sceneOf(subject, subject.language, phase)];
    if (!exhibit) throw new Error(`No diagram or table "${name}" is exported for ${subject.sheet.id}.`);
    if (exhibit.kind === "table") return exhibit.fill(scene);
    return drawingOf(flatten(exhibit.draw(scene)), diagramWidth, exhibit.height);
  };
}

/** The pages, from their Markdown by path. A fork's first page is a chapter, and no overview. */
export function pagesFor({ sheet }: Subject, sources: Readonly<Record<string, string>>): Request["pages"] {
  const chapters = sheet.isMethod || sheet.ownChapter ? sheet.chapters : [undefined, ...sheet.chapters];
  return new Map(
    chapters.flatMap((chapter) => {
      const source = sources[pageOf(sheet, chapter)];
      return source ? [[chapter?.id ?? "index", parseDocument(source, { sheet, chapter })] as const] : [];
    }),
  );
}
