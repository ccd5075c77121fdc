import * as belt from "../../machines/manure-spreader/conveyor.js";
import {
  arcPoints,
  arrow,
  bars,
  circle,
  diagram,
  dimension,
  handle,
  label,
  line,
  polar,
  polygon,
  polyline,
  rectangle,
  shifted,
  toScale,
  turningArrow,
} from "../kit/index.js";
import { loopRound, placesAlong } from "../parts/route.js";

export const conveyorSide = diagram({ height: 250, period: 1 }, ({ get, show, say, phase }) => {
  const [length, drum] = [get(belt.length), get(belt.drumDiameter)];
  const at = toScale([-drum / 2, Math.max(length, 2.4) + drum / 2], [-0.2, 0.2], {
    left: 30,
    top: 105,
    right: 420,
    bottom: 185,
  });
  const [tail, head, radius] = [at(0, 0), at(length, 0), at.size(drum / 2)];
  const [left, right, deck] = [tail[0], head[0], tail[1] - radius];
  const [gate, middle] = [left + 0.85 * (right - left), left + 0.42 * (right - left)];
  const loop = loopRound(tail, head, radius);
  return [
    polygon(
      [
        [left, deck],
        [left, deck - 56],
        [gate, deck - 56],
        [gate, deck - 12],
        [right, deck - 12],
        [right, deck],
      ],
      "wash brown",
    ),
    placesAlong(
      [
        [left, deck - 6],
        [right, deck - 6],
      ],
      26,
      phase,
    ).map((lump) => circle(lump.at, 2, "fill brown")),
    line([gate, deck - 66], [gate, deck - 12], "bold"),
    label([gate, deck - 76], say("compuerta", "gate"), { size: "small" }),
    line([left + radius + 4, deck + 4], [Math.max(left + radius + 4, right - radius - 4), deck + 4], "bold muted"),
    circle(tail, radius, "solid muted"),
    circle(head, radius, "solid orange"),
    polyline(loop, "bold green"),
    placesAlong(loop, 26, phase).map((mark) => circle(mark.at, 2.2, "fill green")),
    arrow([middle, deck - 72], [middle, deck - 14], "pink"),
    label([middle, deck - 84], `$G$ = ${show(belt.payloadWeight)}`, { tone: "pink" }),
    turningArrow(head, radius + 12, 1.1, -0.9, "orange"),
    dimension(tail, head, -radius - 22, `$L$ = ${show(belt.length)}`),
    label([220, 236], `$v$ = ${show(belt.speed)}: ${show(belt.correctedCapacity)}, ${show(belt.massFlow)}`, {
      size: "strong",
    }),
    handle(head, (point) => [[belt.length, at.invert(point)[0]]], "orange"),
  ];
});

export const conveyorPowers = diagram({ height: 220 }, ({ get, show, language }) =>
  bars(
    { left: 10, top: 6, right: 430, bottom: 216 },
    [belt.idlePower, belt.haulPower, belt.liftPower, belt.dischargePower, belt.dragPower].map((power) => ({
      name: power.label[language],
      words: show(power),
      parts: [[get(power), "solid green"]],
    })),
  ),
);

export const conveyorDrum = diagram({ height: 310 }, ({ get, show, say, tone }) => {
  const [r, advised, tight] = [get(belt.drumRadius), get(belt.drumDiameterLow) / 2, get(belt.tightTension)];
  const reach = Math.max(r, advised, 0.085);
  const at = toScale([-reach, reach], [-reach, reach], { left: 200, top: 26, right: 380, bottom: 206 });
  const [centre, radius, wrap] = [at(0, 0), at.size(r), get(belt.wrap)];
  const leaves = Math.PI / 2 - wrap;
  const [on, off] = [polar(centre, radius, Math.PI / 2), polar(centre, radius, leaves)];
  const slackEnd = polar(off, (200 * get(belt.slackTension)) / tight, leaves - Math.PI / 2);
  const plies = get(belt.pliesNeeded);
  const ply = 200 / Math.max(plies, get(belt.plies), 2);
  return [
    circle(centre, radius, "solid orange"),
    circle(centre, at.size(advised), `dashed ${tone(belt.drumSize)}`),
    polyline(arcPoints(centre, radius, Math.PI / 2, leaves), "bold green"),
    [on, off].map((end) => line(centre, end, "thin muted")),
    label(shifted(centre, 6, 0), show(belt.wrap), { anchor: "start" }),
    arrow(on, shifted(on, -200, 0), "green"),
    arrow(off, slackEnd, "green"),
    label(shifted(on, -150, -14), `$S_1$ = ${show(belt.tightTension)}`, { tone: "green" }),
    label(shifted(slackEnd, -6, 0), `$S_2$ = ${show(belt.slackTension)}`, { anchor: "end", tone: "green" }),
    dimension(at(0, -r), at(0, r), -at.size(Math.max(r, advised)) - 18, `$D$ = ${show(belt.drumDiameter)}`),
    label([432, 222], `${say("A trazos, el mínimo", "Dashed, the least")}: ${show(belt.drumDiameterLow)}`, {
      anchor: "end",
      tone: tone(belt.drumSize),
    }),
    [belt.pliesNeeded, belt.plies].map((count, row) => [
      label([130, 258 + 28 * row], say(count.label.es, count.label.en), { anchor: "end" }),
      rectangle(
        [140, 250 + 28 * row],
        [140 + ply * get(count), 266 + 28 * row],
        row === 0 ? `fill ${tone(belt.enoughPlies)}` : "solid green",
      ),
      label([146 + ply * get(count), 258 + 28 * row], show(count), { anchor: "start" }),
    ]),
  ];
});
