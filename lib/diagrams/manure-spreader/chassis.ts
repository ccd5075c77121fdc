import { bisect, cumsum, range, scaleLinear } from "d3";
import { solveBeam } from "../../elements/beam.js";
import * as chassis from "../../machines/manure-spreader/chassis.js";
import { payload } from "../../machines/manure-spreader/concept.js";
import { manureDensity } from "../../machines/manure-spreader/discs.js";
import type { Point, Scaled, Scene, Shapes } from "../kit/index.js";
import { clipped, diagram, dimension, handle, label, line, polygon, polyline, shifted, toScale } from "../kit/index.js";
import { along, beamFigure, beamFigureHeight } from "../parts/beam.js";

type Profile = readonly (readonly [width: number, level: number])[];

/** The hopper's lengths and widths at the bottom, the knee and the rim. */
export function hopperProfiles({ get }: Scene): { side: Profile; end: Profile } {
  const knee = get(chassis.hopperTroughHeight);
  const rim = knee + get(chassis.hopperFlareHeight);
  const bottom = get(chassis.hopperBottomWidth);
  return {
    side: [
      [get(chassis.hopperBottomLength), 0],
      [get(chassis.hopperKneeLength), knee],
      [get(chassis.hopperTopLength), rim],
    ],
    end: [
      [bottom, 0],
      [bottom, knee],
      [get(chassis.hopperTopWidth), rim],
    ],
  };
}

/** From the rim on the left, down and round to the rim on the right. */
export function wallOf(at: (x: number, y: number) => Point, profile: Profile): Point[] {
  return [
    ...profile.map(([width, level]) => at(-width / 2, level)).reverse(),
    ...profile.map(([width, level]) => at(width / 2, level)),
  ];
}

function sizeAt(profile: Profile, level: number): number {
  return scaleLinear(
    profile.map(([, y]) => y),
    profile.map(([width]) => width),
  )(level);
}

/** How high the payload stands: a level inside the hopper, and the height of any heap above the rim. */
function filling(scene: Scene, rim: number): { level: number; heap: number } {
  const { get } = scene;
  const { side, end } = hopperProfiles(scene);
  const [a, b] = [get(chassis.hopperTopWidth), get(chassis.hopperTopLength)];
  const [short, long] = [Math.min(a, b), Math.max(a, b)];
  const above = (get(payload) - get(chassis.levelLoad)) / get(manureDensity);
  if (above > 0)
    return { level: rim, heap: (6 * Math.min(above, get(chassis.heapVolume))) / (short * (3 * long - short)) };
  const slice = rim / 100;
  const volumes = cumsum(
    range(100),
    (index) => slice * sizeAt(side, (index + 0.5) * slice) * sizeAt(end, (index + 0.5) * slice),
  );
  return { level: slice * bisect(volumes, get(payload) / get(manureDensity)), heap: 0 };
}

export const hopperViews = diagram({ height: 440 }, (scene) => {
  const { get, show, say, tone } = scene;
  const { side, end } = hopperProfiles(scene);
  const knee = get(chassis.hopperTroughHeight);
  const rim = knee + get(chassis.hopperFlareHeight);
  const { level, heap } = filling(scene, rim);
  const [a1, a2, l0, l2] = [
    get(chassis.hopperBottomWidth),
    get(chassis.hopperTopWidth),
    get(chassis.hopperBottomLength),
    get(chassis.hopperTopLength),
  ];
  const half = Math.max(1.85, ...side.map(([length]) => length / 2));
  const frame = (top: number): Scaled =>
    toScale([-half, half], [0, Math.max(1.4, rim + heap)], { left: 40, top, right: 400, bottom: top + 136 });
  const [upper, lower] = [frame(34), frame(242)];
  const view = (at: Scaled, profile: Profile, mouth: number): Shapes => {
    const ridge = (mouth - Math.min(a2, l2)) / 2;
    const wall = wallOf(at, profile);
    const load = polygon([...wall, at(ridge, rim + heap), at(-ridge, rim + heap)], "wash brown");
    return [
      clipped({ left: 0, right: 440, top: at(0, level + heap)[1], bottom: at(0, 0)[1] }, load),
      polyline(wall, "bold teal"),
      line(at(-mouth / 2, rim), at(mouth / 2, rim), "thin teal"),
      dimension(at(-mouth / 2, rim), at(mouth / 2, rim), at.size(heap) + 12, show(mouth, "m")),
    ];
  };
  const widest = Math.max(a1, a2) / 2;
  return [
    view(upper, side, l2),
    dimension(upper(-l0 / 2, 0), upper(l0 / 2, 0), -14, show(chassis.hopperBottomLength)),
    view(lower, end, a2),
    dimension(lower(-a1 / 2, 0), lower(a1 / 2, 0), -14, show(chassis.hopperBottomWidth)),
    dimension(lower(widest, knee), lower(widest, rim), -18, show(chassis.hopperFlareHeight)),
    dimension(
      lower(-a1 / 2, 0),
      lower(-a1 / 2, knee),
      lower.size(widest - a1 / 2) + 18,
      show(chassis.hopperTroughHeight),
    ),
    label(
      [220, 426],
      `${show(payload)}; ${say("caben", "it holds")} ${show(chassis.levelLoad)} ${say("al ras", "level")}, ${show(chassis.heapedLoad)} ${say("con colmo", "heaped")}`,
      { size: "strong", tone: tone(chassis.holdsPayload) },
    ),
    handle(
      lower(a2 / 2, rim),
      (point) => {
        const [x, y] = lower.invert(point);
        return [
          [chassis.hopperTopWidth, 2 * x],
          [chassis.hopperFlareHeight, y - knee],
        ];
      },
      "teal",
    ),
  ];
});

export const railBeam = diagram({ height: beamFigureHeight() }, (scene) => {
  const [length, intensity] = [scene.get(chassis.span), scene.get(chassis.lineLoad)];
  const beam = solveBeam({
    length,
    supports: [
      { at: 0, kind: "pin" },
      { at: length, kind: "roller" },
    ],
    loads: [{ kind: "distributed", from: 0, to: length, intensity }],
  });
  const x = along(length);
  return [
    beamFigure(scene, beam, { x, tone: "teal", loadNames: ["$q$"] }),
    dimension([x(0), 40], [x(length), 40], 14, `$L$ = ${scene.show(chassis.span)}`),
  ];
});

export const railSection = diagram({ height: 290 }, ({ get, show, say, tone }) => {
  const [h, b, t] = [get(chassis.channelDepth) / 2, get(chassis.channelWidth), get(chassis.channelThickness)];
  const reach = Math.max(h, 0.075);
  const at = toScale([0, Math.max(b, 0.06)], [-reach, reach], { left: 60, top: 36, right: 200, bottom: 246 });
  const [stress, strength] = [get(chassis.bendingStress), get(chassis.yieldStrength)];
  const across = 95 / Math.max(stress, strength);
  const fibre = (side: number, value: number): Point => [325 - side * across * value, at(0, side * h)[1]];
  const verdict = tone(chassis.railHolds);
  return [
    polygon(
      [at(0, h), at(b, h), at(b, h - t), at(t, h - t), at(t, t - h), at(b, t - h), at(b, -h), at(0, -h)],
      "solid teal",
    ),
    line(shifted(at(0, 0), -4, 0), [430, at(0, 0)[1]], "centre"),
    dimension(at(0, -h), at(0, h), 22, `$h$ = ${show(chassis.channelDepth)}`),
    dimension(at(0, h), at(b, h), 14, `$b$ = ${show(chassis.channelWidth)}`),
    label(shifted(at(t, -h / 2), 6, 0), `$t$ = ${show(chassis.channelThickness)}`, { anchor: "start" }),
    polygon([fibre(1, 0), fibre(1, stress), fibre(-1, stress), fibre(-1, 0)], `solid ${verdict}`),
    polyline([fibre(1, 0), fibre(1, strength), fibre(-1, strength), fibre(-1, 0)], "dashed muted"),
    label(shifted(fibre(1, 0), 0, -12), say("compresión", "compression"), { tone: "muted" }),
    label(shifted(fibre(-1, 0), 0, 12), say("tracción", "tension"), { tone: "muted" }),
    label(
      [220, 278],
      `$σ$ = ${show(chassis.bendingStress)}; ${say("a trazos", "dashed")}, $S_y$ = ${show(chassis.yieldStrength)}`,
      { size: "strong", tone: verdict },
    ),
    handle(at(0, -h), (point) => [[chassis.channelDepth, -2 * at.invert(point)[1]]], "teal"),
  ];
});
