import { range } from "d3";
import type { Box, Drag, Point, Shapes, Tone } from "../kit/index.js";
import {
  arcPoints,
  bearing,
  circle,
  dimension,
  distance,
  handle,
  label,
  line,
  midpoint,
  polar,
  polyline,
  shifted,
} from "../kit/index.js";

/** A pulley on the drawing. */
export interface Pulley {
  readonly centre: Point;
  readonly radius: number;
  readonly tone?: Tone;
}

export interface BeltOptions {
  readonly crossed?: boolean;
  /** From 0 to 1, for a drive that runs. */
  readonly phase?: number;
  readonly tone?: Tone;
}

/** From the driver to the driven pulley. */
export type BeltSpan = readonly [Point, Point];

export interface BeltDrawing {
  readonly shapes: Shapes;
  readonly tight: BeltSpan;
  readonly slack: BeltSpan;
}

const fullTurn = 2 * Math.PI;
const markPitch = 30;

/** Marks that each move on to the next one's place in a cycle, so that the loop has no seam. */
function marks(length: number, phase: number): number[] {
  const count = Math.max(3, Math.round(length / markPitch));
  return range(count).map((index) => ((index + phase) / count) % 1);
}

function pulley({ centre, radius, tone = "muted" }: Pulley, sense: number, phase: number): Shapes {
  const hub = Math.min(5, radius / 3);
  return [
    circle(centre, radius, `solid ${tone}`),
    marks(fullTurn * radius, phase).map((share) =>
      line(centre, polar(centre, radius, sense * share * fullTurn), `thin ${tone}`),
    ),
    circle(centre, hub, `blank ${tone}`),
  ];
}

/** A belt round two pulleys that do not overlap, at any slope. The driver turns clockwise. */
export function beltDrive(
  driver: Pulley,
  driven: Pulley,
  { crossed = false, phase = 0, tone = "orange" }: BeltOptions = {},
): BeltDrawing {
  const along = bearing(driver.centre, driven.centre);
  // A negative radius puts the points of tangency on the far side, as a crossed belt has them.
  const reach = crossed ? -driven.radius : driven.radius;
  const spread = Math.acos((driver.radius - reach) / distance(driver.centre, driven.centre));
  const spanAt = (angle: number): BeltSpan => [
    polar(driver.centre, driver.radius, angle),
    polar(driven.centre, reach, angle),
  ];
  const [slack, tight] = [spanAt(along + spread), spanAt(along - spread)];
  const loop = [
    ...arcPoints(driver.centre, driver.radius, along - spread + fullTurn, along + spread),
    ...arcPoints(driven.centre, reach, along + spread, along - spread + (crossed ? fullTurn : 0)),
    tight[0],
  ];
  const free = distance(...tight);
  return {
    tight,
    slack,
    shapes: [
      pulley(driver, -1, phase),
      pulley(driven, crossed ? 1 : -1, phase),
      polyline(loop, `bold ${tone}`),
      marks(free, phase).map((share) =>
        [midpoint(...slack, share), midpoint(...tight, 1 - share)].map((spot) => circle(spot, 2.6, `fill ${tone}`)),
      ),
    ],
  };
}

export interface LevelDrive extends BeltOptions {
  /** Two diameters and the centre distance, in metres. */
  readonly driver: number;
  readonly driven: number;
  readonly centres: number;
  /** What is written over each pulley, along each span and on the dimension. */
  readonly words: Partial<Record<"driver" | "driven" | "tight" | "slack" | "centres", string>>;
  /** What to set when the driven pulley is pulled to a centre distance, or its rim to a diameter. */
  readonly onCentres?: (centres: number) => ReturnType<Drag>;
  readonly onDriven?: (diameter: number) => ReturnType<Drag>;
}

/** A level drive to scale in a box, with its labels. They need about 30 above the box and 45 below it. */
export function levelBeltDrive(box: Box, drive: LevelDrive): Shapes {
  const { driver, driven, centres, words, onCentres, onDriven } = drive;
  const extent = centres + (driver + driven) / 2;
  const [byWidth, byHeight] = [(box.right - box.left) / extent, (box.bottom - box.top) / Math.max(driver, driven)];
  // The scale moves in steps, so that a drive that grows is seen to grow.
  const scale = 1.25 ** Math.floor(Math.log(Math.min(byWidth, byHeight)) / Math.log(1.25));
  const level = (box.top + box.bottom) / 2;
  // A long drive keeps its driver still while the other pulley is pulled; a short one is centred.
  const start = byWidth < byHeight ? box.left : (box.left + box.right - scale * extent) / 2;
  const first: Pulley = { centre: [start + (scale * driver) / 2, level], radius: (scale * driver) / 2, tone: "blue" };
  const second: Pulley = {
    centre: shifted(first.centre, scale * centres, 0),
    radius: (scale * driven) / 2,
    tone: "teal",
  };
  const belt = beltDrive(first, second, drive);
  const clear = Math.max(first.radius, second.radius);
  const middle = midpoint(first.centre, second.centre)[0];
  return [
    belt.shapes,
    line(shifted(first.centre, -first.radius - 7, 0), shifted(second.centre, second.radius + 7, 0), "centre"),
    words.driver !== undefined && label([box.left, box.top - 24], words.driver, { anchor: "start", tone: "blue" }),
    words.driven !== undefined && label([box.right, box.top - 24], words.driven, { anchor: "end", tone: "teal" }),
    words.slack !== undefined && label([middle, level - clear - 13], words.slack, { tone: drive.tone ?? "orange" }),
    words.tight !== undefined && label([middle, level + clear + 9], words.tight, { tone: drive.tone ?? "orange" }),
    words.centres !== undefined && dimension(first.centre, second.centre, -clear - 26, words.centres),
    onDriven &&
      handle(polar(second.centre, second.radius, Math.PI / 2), ([, y]) => onDriven((2 * (level - y)) / scale), "teal"),
    onCentres && handle(second.centre, ([x]) => onCentres((x - first.centre[0]) / scale), "teal"),
  ];
}
