import { bendingStress } from "../../elements/combined-stress.js";
import * as section from "../../methods/section.js";
import type { Point } from "../kit/index.js";
import {
  circle,
  diagram,
  dimension,
  handle,
  label,
  line,
  polar,
  polygon,
  shifted,
  table,
  toScale,
} from "../kit/index.js";

export const sectionShape = diagram({ height: 350 }, ({ get, show, say }) => {
  const { parts, x, y, Ix, Ixy, cx, principalAngle } = get(section.solved);
  const isRound = ["round", "tube"].includes(get(section.shape).key);
  const h = get(section.height);
  const b = isRound ? h : get(section.width);
  // The scale halves in steps, so that a section that grows is seen to grow.
  const reach = 0.39 * 2 ** Math.ceil(Math.log2(Math.max(h, 1.35 * b) / 0.39));
  const at = toScale([0, reach / 1.35], [0, reach], { left: 62, top: 40, right: 262, bottom: 310 });
  const [centre, zero] = [at(x, y), 366];
  const edge = (level: number): Point => [zero + (52 * (y - level)) / cx, at(0, level)[1]];
  const stressAt = (level: number): string =>
    show(bendingStress({ M: get(section.moment), c: y - level, I: Ix }), "ksi");
  return [
    parts.map(({ outline, area }) =>
      polygon(
        outline.map(([a, c]) => at(a, c)),
        area > 0 ? "solid blue" : "blank blue",
      ),
    ),
    parts.length > 1 &&
      parts.map(
        (part, index) =>
          part.area > 0 &&
          !isRound &&
          get(section.shape).key !== "box" &&
          label(shifted(at(part.x, part.y), 0, 0), `${index + 1}`, { size: "small", tone: "muted" }),
      ),
    line([56, centre[1]], [426, centre[1]], "centre"),
    Ixy !== 0 &&
      line(
        polar(centre, -60, principalAngle + Math.PI / 2),
        polar(centre, 60, principalAngle + Math.PI / 2),
        "dashed pink",
      ),
    circle(centre, 3.5, "fill pink"),
    dimension(at(0, 0), at(0, h), 26, `$h$ = ${show(section.height)}`),
    !isRound && dimension(at(0, 0), at(b, 0), -16, `$b$ = ${show(section.width)}`),
    dimension(at(b, 0), at(b, y), -14, `$ȳ$ = ${show(section.centroid)}`, "pink"),
    polygon([[zero, centre[1]], [zero, edge(h)[1]], edge(h)], "solid purple"),
    polygon([[zero, centre[1]], [zero, edge(0)[1]], edge(0)], "solid orange"),
    label([zero, edge(h)[1] - 26], say("compresión", "compression"), { tone: "purple", size: "small" }),
    label([zero, edge(h)[1] - 11], stressAt(h), { tone: "purple" }),
    label([zero, edge(0)[1] + 12], stressAt(0), { tone: "orange" }),
    label([zero, edge(0)[1] + 27], say("tracción", "tension"), { tone: "orange", size: "small" }),
    handle(
      at(b, h),
      (point) => {
        const [across, up] = at.invert(point);
        return isRound
          ? [[section.height, up]]
          : [
              [section.height, up],
              [section.width, across],
            ];
      },
      "blue",
    ),
  ];
});

export const sectionParts = table(({ get, show, say }) => {
  const { parts, y } = get(section.solved);
  return {
    head: [say("Parte", "Part"), "A", "e", say("I propio", "Own I"), "A·e²"],
    rows: parts.map((part, index) => {
      const offset = Math.abs(part.y - y) < 1e-12 ? 0 : part.y - y;
      return [
        part.area > 0 ? `${index + 1}` : say("Hueco", "Hole"),
        show(part.area, "in^2"),
        show(offset, "in"),
        show(part.Ix, "in^4"),
        show(part.area * offset ** 2, "in^4"),
      ];
    }),
  };
});
