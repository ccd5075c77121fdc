import { range } from "d3";
import * as belt from "../../methods/belt-conveyor.js";
import {
  angleMark,
  arcPoints,
  arrow,
  bars,
  circle,
  diagram,
  dimension,
  handle,
  label,
  line,
  midpoint,
  polar,
  polygon,
  polyline,
  toScale,
  turningArrow,
  type Point,
} from "../kit/index.js";
import { loopRound, placesAlong } from "../parts/route.js";

const quarterTurn = Math.PI / 2;

export const beltSide = diagram({ height: 290, period: 1.5 }, ({ get, show, phase }) => {
  const [slope, length, lift, drum] = [get(belt.slope), get(belt.length), get(belt.lift), get(belt.drum)];
  const run = length * Math.cos(slope);
  const at = toScale([-drum / 2, Math.max(run, 2.4) + drum / 2], [-drum / 2, Math.max(lift, 0.5) + drum / 2], {
    left: 24,
    top: 62,
    right: 385,
    bottom: 215,
  });
  const [tail, head, radius] = [at(0, 0), at(run, lift), at.size(drum / 2)];
  const above = (share: number, height: number): Point =>
    polar(midpoint(tail, head, share), radius + height, slope + quarterTurn);
  const loop = loopRound(tail, head, radius);
  return [
    polygon([above(0, 0), above(0.05, 14), above(0.97, 14), above(1, 0)], "solid brown"),
    placesAlong([above(0.05, 7), above(0.97, 7)], 30, phase).map((lump) => circle(lump.at, 2.2, "fill brown")),
    line(above(0.15, -4), above(0.85, -4), "bold muted"),
    circle(tail, radius, "solid muted"),
    circle(head, radius, "solid orange"),
    line(tail, head, "centre"),
    polyline(loop, "bold blue"),
    placesAlong(loop, 30, phase).map((mark) => circle(mark.at, 2.2, "fill blue")),
    arrow(above(0.38, 26), above(0.62, 26), "blue"),
    label(above(0.5, 42), `$v$ = ${show(belt.speed)}`, { tone: "blue", angle: slope }),
    dimension(tail, head, -radius - 18, `$L$ = ${show(belt.length)}`),
    lift > 0 && [
      line(tail, at(run, 0), "thin muted"),
      dimension(at(run, 0), head, -radius - 16, `$H$ = ${show(belt.lift)}`),
    ],
    label([220, 278], `$q$ = ${show(belt.flow)},  $δ$ = ${show(belt.slope)}`, { size: "strong" }),
    handle(
      head,
      (to) => {
        const [x, y] = at.invert(to);
        return [
          [belt.length, Math.hypot(x, Math.max(0, y))],
          [belt.lift, y],
        ];
      },
      "orange",
    ),
  ];
});

export const beltPower = diagram({ height: 220 }, ({ get, show, say }) => {
  const shares = [
    [say("Mover la banda vacía", "Running the empty belt"), belt.emptyPower, "solid blue"],
    [say("Trasladar la carga", "Carrying the load"), belt.haulPower, "solid brown"],
    [say("Elevarla", "Lifting it"), belt.liftPower, "solid brown"],
    [say("Deslizar sobre la cama", "Sliding on the bed"), belt.dragPower, "solid muted"],
    [say("Descargar", "Discharging"), belt.extraPower, "solid muted"],
  ] as const;
  return bars(
    { left: 14, top: 6, right: 426, bottom: 216 },
    shares.map(([name, power, style]) => ({ name, words: show(power), parts: [[get(power), style]] })),
  );
});

export const driveDrum = diagram({ height: 300 }, ({ get, show }) => {
  const [centre, radius]: [Point, number] = [[270, 140], 62];
  const [wrap, ratio] = [get(belt.wrap), get(belt.ratio)];
  const leaves = quarterTurn - wrap;
  const [on, off] = [polar(centre, radius, quarterTurn), polar(centre, radius, leaves)];
  const slackEnd = polar(off, 160 / ratio, leaves - quarterTurn);
  const arc = arcPoints(centre, radius, quarterTurn, leaves);
  // The tension falls exponentially from the tight side to the slack one.
  const tension = range(41).map((step) =>
    polar(centre, radius + 58 * ratio ** (-step / 40), quarterTurn - (wrap * step) / 40),
  );
  return [
    polygon([...tension, ...[...arc].reverse()], "wash purple"),
    polyline(tension, "line purple"),
    circle(centre, radius, "solid orange"),
    polyline(arc, "bold blue"),
    [on, off].map((end) => line(centre, end, "thin muted")),
    angleMark(centre, 12, leaves, quarterTurn, show(belt.wrap)),
    turningArrow(centre, 44, 3.3, 2, "orange"),
    arrow(on, polar(on, 160, Math.PI), "blue"),
    arrow(off, slackEnd, "blue"),
    label(polar(on, 104, Math.PI - 0.15), `$F_1$ = ${show(belt.tight)}`, { tone: "blue" }),
    label(polar(slackEnd, 6, Math.PI), `$F_2$ = ${show(belt.slack)}`, { anchor: "end", tone: "blue" }),
    label([14, 286], `$F_1$ − $F_2$ = ${show(belt.pull)}`, { anchor: "start", size: "strong" }),
    handle(off, ([x, y]) => [[belt.wrap, Math.PI + Math.atan2(centre[0] - x, y - centre[1])]], "blue"),
  ];
});
