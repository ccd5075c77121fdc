import { range } from "d3";
import * as belt from "../../machines/lupin-thresher/belt.js";
import { driven, driver } from "../../machines/lupin-thresher/motor-choice.js";
import { arcPoints, arrow, bars, circle, diagram, label, polar, polyline, shifted, type Point } from "../kit/index.js";
import { levelBeltDrive } from "../parts/belt-drive.js";

export const beltLayout = diagram({ height: 260, period: 1 }, ({ get, show, say, phase, tone }) => [
  levelBeltDrive(
    { left: 14, top: 44, right: 426, bottom: 176 },
    {
      driver: get(driver),
      driven: get(driven),
      centres: get(belt.centres),
      phase,
      words: {
        driver: `Motor: ${show(driver)}`,
        driven: `${say("Cilindro", "Drum")}: ${show(driven)}`,
        tight: `$F_1$ = ${show(belt.tight)}`,
        slack: `$F_2$ = ${show(belt.slack)}`,
        centres: `$C$ = ${show(belt.centres)}`,
      },
      onCentres: (centres) => [[belt.centres, centres]],
      onDriven: (diameter) => [[driven, diameter]],
    },
  ),
  label([220, 244], `${show(belt.countBuilt)} × ${get(belt.stock).name}`, { tone: tone(belt.carries), size: "strong" }),
]);

export const beltDuty = diagram({ height: 140 }, ({ get, show, say, tone }) =>
  bars({ left: 8, top: 4, right: 436, bottom: 138 }, [
    {
      name: say("Potencia de diseño", "Design power"),
      words: show(belt.designPower),
      parts: [[get(belt.designPower), "solid pink"]],
    },
    {
      name: say("Lo que admiten las correas, un tramo cada una", "What the belts can carry, a segment each"),
      words: show(belt.capacity),
      parts: range(get(belt.countBuilt)).map(() => [get(belt.corrected), `solid ${tone(belt.carries)}`]),
    },
    {
      name: say("Lo que pide la trilla sola", "What threshing alone asks for"),
      words: show(belt.threshingDuty),
      parts: [[get(belt.threshingDuty), "solid green"]],
    },
  ]),
);

export const pullOnPulley = diagram({ height: 230 }, ({ get, show }) => {
  const [centre, radius]: [Point, number] = [[100, 115], 56];
  const half = get(belt.wrap) / 2;
  const scale = 230 / Math.max(900, get(belt.shaftPull), get(belt.tight));
  return [
    circle(centre, radius, "solid blue"),
    polyline(arcPoints(centre, radius, Math.PI - half, Math.PI + half), "bold orange"),
    (
      [
        [1, belt.slack, "$F_2$"],
        [-1, belt.tight, "$F_1$"],
      ] as const
    ).map(([side, tension, symbol]) => {
      const from = polar(centre, radius, Math.PI - side * half);
      const to = polar(from, scale * get(tension), side * (Math.PI / 2 - half));
      return [
        arrow(from, to, "orange"),
        label(shifted(to, 8, 0), `${symbol} = ${show(tension)}`, { anchor: "start", tone: "orange" }),
      ];
    }),
    arrow(centre, shifted(centre, scale * get(belt.shaftPull), 0), "pink"),
    label(shifted(centre, radius + 14, -14), `$F_b$ = ${show(belt.shaftPull)}`, {
      anchor: "start",
      tone: "pink",
      size: "strong",
    }),
    label(shifted(centre, 0, 20), `$θ$ = ${show(belt.wrap)}`, { tone: "blue" }),
  ];
});
