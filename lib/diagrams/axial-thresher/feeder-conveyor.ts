import * as conveyor from "../../machines/axial-thresher/feeder-conveyor.js";
import { chainAngle } from "../../machines/axial-thresher/feeder-drive-shaft.js";
import { wheelDiameter } from "../../machines/axial-thresher/feeder-idler-shaft.js";
import {
  arcPoints,
  arrow,
  bars,
  circle,
  diagram,
  dimension,
  ground,
  handle,
  label,
  leader,
  line,
  midpoint,
  polar,
  polygon,
  polyline,
  shifted,
  toScale,
  type Point,
} from "../kit/index.js";
import { chaff } from "../parts/chaff.js";
import { placesAlong } from "../parts/route.js";

const quarterTurn = Math.PI / 2;
const pitchesPerSlat = 6;

export const feederSide = diagram({ height: 310, period: 0.8 }, ({ get, show, say, phase }) => {
  const [C, rise, slope] = [get(conveyor.centreDistance), get(conveyor.rise), get(chainAngle)];
  const run = C * Math.cos(slope);
  const at = toScale([-0.2, Math.max(run, 1.5) + 0.15], [-0.25, Math.max(rise, 0.7) + 0.15], {
    left: 10,
    top: 20,
    right: 400,
    bottom: 262,
  });
  const [tail, head] = [at(0, 0), at(run, rise)];
  const [R, r, depth] = [
    at.size(get(wheelDiameter) / 2),
    at.size(get(conveyor.sprocketDiameter) / 2),
    at.size(get(conveyor.layerDepth)),
  ];
  const spread = Math.acos((R - r) / at.size(C));
  const [upper, lower] = [slope + spread, slope - spread];
  // The lower strand drags the crop up, so the loop turns anticlockwise.
  const loop = [
    ...arcPoints(head, r, lower, upper),
    ...arcPoints(tail, R, upper, lower + 2 * Math.PI),
    polar(head, r, lower),
  ];
  const below = (share: number, gap: number): Point =>
    polar(midpoint(polar(tail, R, lower), polar(head, r, lower), share), gap, lower);
  const slats = placesAlong(loop, at.size(pitchesPerSlat * get(conveyor.chainPitch)), phase);
  const travel = (phase * pitchesPerSlat * get(conveyor.chainPitch)) / C;
  const bay = (pitchesPerSlat * get(conveyor.chainPitch)) / C;
  return [
    polygon([below(0, 0), below(1, 0), below(1, depth), below(0, depth)], "wash green"),
    // One bay of crop, repeated, so that the picture loops with the slats.
    Array.from({ length: Math.ceil(1 / bay) + 1 }, (_, index) =>
      chaff(14, (u, v) => {
        const share = (index - 1 + u) * bay + travel;
        return share > 0 && share < 1 ? below(share, (0.2 + 0.6 * v) * depth) : undefined;
      }),
    ),
    ground(below(-0.05, depth), below(1.03, depth)),
    circle(tail, R, "solid teal"),
    circle(head, r, "solid purple"),
    polyline(loop, "bold blue"),
    slats.map((slat) => line(slat.at, polar(slat.at, 0.75 * depth, slat.heading - quarterTurn), "bold")),
    line(tail, head, "centre"),
    dimension(tail, head, R + 22, `$C$ = ${show(C, "m")}`),
    line(tail, at(run, 0), "thin muted"),
    dimension(at(run, 0), head, -r - 26, `$D$ = ${show(conveyor.rise)}`),
    arrow(below(0.12, -14), below(0.32, -13), "blue"),
    leader(
      below(0.25, depth / 2),
      shifted(below(0.25, depth), 24, 36),
      `${say("capa de", "layer of")} ${show(get(conveyor.layerDepth), "mm")}, ${show(conveyor.cropLoad)}`,
      { tone: "green" },
    ),
    label([8, 14], `$v$ = ${show(conveyor.chainSpeed)}, $θ$ = ${show(chainAngle)}`, { anchor: "start", tone: "blue" }),
    label([8, 34], `$n_1$ = ${show(conveyor.shaftSpeed)}`, { anchor: "start", tone: "purple" }),
    label([220, 296], `$T_r$ = ${show(conveyor.workingPull)}, $N_a$ = ${show(conveyor.power)}`, { size: "strong" }),
    handle(
      head,
      (to) => {
        const [x, y] = at.invert(to);
        return [
          [conveyor.centreDistance, Math.hypot(x, y)],
          [conveyor.rise, y],
        ];
      },
      "purple",
    ),
  ];
});

export const feederPulls = diagram({ height: 190 }, ({ get, show, say, tone }) => {
  const rows = [
    [say("Tracción teórica", "Theoretical pull"), conveyor.chainPull, "solid muted"],
    [say("Tracción de trabajo", "Working pull"), conveyor.workingPull, "solid blue"],
    [say("Carga de rotura necesaria", "Breaking load needed"), conveyor.requiredBreakingLoad, "solid orange"],
    [
      say("Carga de rotura de una cadena", "Breaking load of one chain"),
      conveyor.breakingLoad,
      `solid ${tone(conveyor.chainHolds)}`,
    ],
  ] as const;
  return bars(
    { left: 14, top: 6, right: 426, bottom: 186 },
    rows.map(([name, force, style]) => ({ name, words: show(force), parts: [[get(force), style]] })),
  );
});
