import { slatPull } from "../../elements/slat-conveyor.js";
import * as slats from "../../methods/slat-conveyor.js";
import {
  arrow,
  bars,
  circle,
  diagram,
  dimension,
  ground,
  handle,
  label,
  line,
  midpoint,
  polar,
  polygon,
  polyline,
  toScale,
  type Point,
} from "../kit/index.js";
import { loopRound, placesAlong } from "../parts/route.js";

const quarterTurn = Math.PI / 2;
/** The method does not size the wheels, so they are drawn at one size. */
const wheel = 16;

export const slatSide = diagram({ height: 320, period: 1 }, ({ get, show, phase }) => {
  const [run, rise] = [get(slats.run), get(slats.rise)];
  const at = toScale([0, Math.max(run, 1.7)], [0, Math.max(rise, 0.8)], { left: 56, top: 56, right: 368, bottom: 222 });
  const [tail, head, slope] = [at(0, 0), at(run, rise), Math.atan2(rise, run)];
  const depth = Math.min(26, Math.max(4, at.size(get(slats.depth))));
  const beside = (share: number, height: number): Point =>
    polar(midpoint(tail, head, share), height, slope + quarterTurn);
  // The lower strand does the work, so the loop turns anticlockwise.
  const loop = loopRound(tail, head, wheel).reverse();
  const floor = -wheel - depth;
  return [
    polygon([beside(0, -wheel), beside(1, -wheel), beside(1, floor), beside(0, floor)], "solid green"),
    ground(beside(0, floor), beside(1, floor)),
    circle(tail, wheel, "solid muted"),
    circle(head, wheel, "solid orange"),
    polyline(loop, "bold blue"),
    placesAlong(loop, 44, phase).map((slat) =>
      line(slat.at, polar(slat.at, 0.85 * depth, slat.heading - quarterTurn), "bold"),
    ),
    arrow(beside(0.35, -4), beside(0.7, -4), "purple"),
    label(beside(0.5, 26 + depth + 4), `$F$ = ${show(slats.pull)},  $v$ = ${show(slats.speed)}`, {
      tone: "purple",
      angle: slope,
    }),
    dimension(tail, at(run, 0), floor - 20, `$S$ = ${show(slats.run)}`),
    rise > 0 && [
      line(head, at(run, 0), "thin muted"),
      dimension(at(run, 0), head, floor - 10, `$H$ = ${show(slats.rise)}`),
    ],
    handle(
      head,
      (to) => {
        const [S, H] = at.invert(to);
        return [
          [slats.run, S],
          [slats.rise, H],
        ];
      },
      "orange",
    ),
  ];
});

export const pullGrowth = diagram({ height: 180 }, ({ get, show, say }) => {
  const [pull, load, rise] = [get(slats.pull), get(slats.load), get(slats.rise)];
  const level = slatPull({ S: get(slats.run), mu: get(slats.friction), wc: get(slats.chainWeight), w: load, H: 0 });
  const rows = [
    [say("Si fuera horizontal", "If it were level"), level, "solid muted"],
    [say("Solo elevar la carga", "Lifting the load alone"), load * rise, "solid green"],
    [say("Tracción teórica", "Theoretical pull"), pull, "solid purple"],
    [
      say("Tracción de trabajo, con los factores", "Working pull, with the factors"),
      get(slats.workingPull),
      "solid orange",
    ],
  ] as const;
  return bars(
    { left: 14, top: 6, right: 426, bottom: 176 },
    rows.map(([name, force, style]) => ({ name, words: show(force, "kgf"), parts: [[force, style]] })),
  );
});
