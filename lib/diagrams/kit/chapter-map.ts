import { chaptersFed } from "../../sheet/graph.js";
import type { Sheet } from "../../sheet/index.js";
import { diagram, type Diagram } from "./diagram.js";
import { label } from "./label.js";
import { circle, element, path } from "./shape.js";

const rowHeight = 24;
const spine = 150;

/** How a machine's chapters feed each other: an arc for each use, and each chapter's worst verdict. */
export function chapterMap(sheet: Sheet): Diagram {
  const { chapters } = sheet;
  const heightOf = (index: number): number => 16 + index * rowHeight;
  const arcs = chapters.flatMap((from, start) =>
    chaptersFed(sheet, from).map((to) => {
      const end = chapters.indexOf(to);
      const reach = 12 + ((spine - 18) * Math.abs(end - start)) / chapters.length;
      const [top, bottom] = [heightOf(Math.min(start, end)), heightOf(Math.max(start, end))];
      const d = `M${spine},${top}A${reach.toFixed(1)},${(bottom - top) / 2} 0 0 0 ${spine},${bottom}`;
      return path(d, `${end > start ? "thin" : "dashed"} ${from.colour ?? "muted"}`);
    }),
  );
  return diagram({ height: heightOf(chapters.length) - 8 }, ({ language, tone }) => [
    arcs,
    chapters.map((chapter, index) => {
      const tones = sheet.checks.filter((check) => check.chapter === chapter).map(tone);
      const sign = tones.includes("fail") ? " ✗" : tones.length > 0 && !tones.includes("muted") ? " ✓" : "";
      return element("g", {}, [
        circle([spine, heightOf(index)], 5, `fill ${chapter.colour ?? "muted"}`),
        label([spine + 13, heightOf(index)], chapter.title[language] + sign, {
          anchor: "start",
          tone: sign === " ✗" ? "fail" : "ink",
        }),
      ]);
    }),
  ]);
}
