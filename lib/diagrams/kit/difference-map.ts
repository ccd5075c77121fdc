import { scaleSymlog } from "d3";
import { differenceOf, standingOf, standings, type Standing } from "../../review/standing.js";
import { audit } from "../../sheet/audit.js";
import type { Sheet } from "../../sheet/index.js";
import { diagram, diagramWidth, type Diagram } from "./diagram.js";
import { label } from "./label.js";
import { circle, line, rectangle, shifted, type Point, type Shape } from "./shape.js";

const rowHeight = 21;
const top = 34;
const [left, right] = [196, diagramWidth - 20];

function dot(standing: Standing, at: Point): Shape {
  if (standing === "own") return rectangle(shifted(at, -3, -3), shifted(at, 3, 3), "fill fail");
  return standing === "inherits" ? circle(at, 3, "line orange") : circle(at, 1.8, "fill muted");
}

/** Every printed number by chapter, and by how far the live value lies from it. */
export function differenceMap(sheet: Sheet): Diagram {
  const order = (standing: Standing): number => standings.indexOf(standing);
  const rows = audit(sheet).sort((a, b) => order(standingOf(a)) - order(standingOf(b)));
  const chapters = sheet.chapters.filter((chapter) => rows.some(({ ref }) => ref.chapter === chapter));
  const bottom = top + chapters.length * rowHeight;
  const x = scaleSymlog([-1, 1], [left, right]).constant(0.02).clamp(true);
  const small = { size: "small", tone: "muted" } as const;
  return diagram({ height: bottom + 42 }, ({ language, say }) => [
    (
      [
        ["agrees", 8, say("coincide", "agrees")],
        ["inherits", 110, say("hereda la diferencia", "inherits the difference")],
        ["own", 290, say("errata propia", "an erratum of its own")],
      ] as const
    ).map(([standing, start, words]) => [
      dot(standing, [start, 12]),
      label([start + 9, 12], words, { anchor: "start", size: "small" }),
    ]),
    ["≤ −100", "−10", "0", "+10", "≥ +100"].map((words, index) => {
      const place = x([-1, -0.1, 0, 0.1, 1][index] ?? 0);
      return [line([place, top], [place, bottom], "grid"), label([place, bottom + 11], words, small)];
    }),
    label([(left + right) / 2, bottom + 30], say("Vivo frente a impreso (%)", "Live against printed (%)")),
    chapters.map((chapter, index) => {
      const y = top + (index + 0.5) * rowHeight;
      return [
        label([left - 10, y], chapter.title[language], { anchor: "end", size: "small" }),
        line([left, y], [right, y], "grid"),
        rows
          .filter(({ ref }) => ref.chapter === chapter)
          // Staggered, so that equal differences do not hide each other.
          .map((row, place) => dot(standingOf(row), [x(differenceOf(row) ?? 1), y + 2.2 * (((2 * place) % 5) - 2)])),
      ];
    }),
  ]);
}
