import { range } from "d3";
import { pitchDiameter } from "../../elements/roller-chain.js";
import type { Box, Point, Scaled, Shapes, Tone } from "../kit/index.js";
import {
  bearing,
  circle,
  dimension,
  distance,
  element,
  line,
  midpoint,
  polar,
  polygon,
  shifted,
  toScale,
} from "../kit/index.js";

const turn = 2 * Math.PI;

/** A sprocket with a roller's seat at `angle`. The pitch is that on the drawing. */
export function sprocket(centre: Point, teeth: number, pitch: number, angle = 0, tone: Tone = "orange"): Shapes {
  const radius = pitchDiameter({ p: pitch, N: teeth }) / 2;
  // Along one pitch: the share of it, and the height above the pitch circle in pitches.
  const profile = [
    [-0.16, -0.29],
    [0.16, -0.29],
    [0.44, 0.24],
    [0.56, 0.24],
  ] as const;
  const outline = range(teeth).flatMap((tooth) =>
    profile.map(([along, height]) => polar(centre, radius + height * pitch, angle + (turn * (tooth + along)) / teeth)),
  );
  return [polygon(outline, `solid ${tone}`), circle(centre, Math.min(0.25 * radius, 1.2 * pitch), `blank ${tone}`)];
}

/** A chain round two sprockets, with the sizes and places of the drawing. */
export interface RunningChain {
  readonly driver: Point;
  readonly driven: Point;
  readonly driverTeeth: number;
  readonly drivenTeeth: number;
  readonly pitch: number;
  /** How far the driver has turned, anticlockwise, in revolutions. The picture repeats with each one. */
  readonly turns?: number;
  readonly tone?: Tone;
}

/** The rollers sit in the teeth and move with them. The tight side is on the left, looking from the driver. */
export function runningChain(chain: RunningChain): Shapes {
  const { driver, driven, driverTeeth: N1, drivenTeeth: N2, pitch, turns = 0, tone = "orange" } = chain;
  const [r1, r2] = [pitchDiameter({ p: pitch, N: N1 }) / 2, pitchDiameter({ p: pitch, N: N2 }) / 2];
  const heading = bearing(driver, driven);
  const spread = Math.acos(Math.max(-1, Math.min(1, (r1 - r2) / distance(driver, driven))));
  const [tight, slack] = [heading + spread, heading - spread];
  const span = distance(polar(driver, r1, tight), polar(driven, r2, tight)) / pitch;
  // In links from where the chain meets the driven sprocket. The slack side takes up the odd fraction.
  const leavesDriven = (N2 * 2 * spread) / turn;
  const meetsDriver = leavesDriven + span;
  const leavesDriver = meetsDriver + N1 * (1 - (2 * spread) / turn);
  const links = Math.ceil(leavesDriver + span - 0.25);

  function pinAt(along: number): Point {
    if (along < leavesDriven) return polar(driven, r2, slack + (turn * along) / N2);
    if (along < meetsDriver)
      return midpoint(polar(driven, r2, tight), polar(driver, r1, tight), (along - leavesDriven) / span);
    if (along < leavesDriver) return polar(driver, r1, tight + (turn * (along - meetsDriver)) / N1);
    return midpoint(
      polar(driver, r1, slack),
      polar(driven, r2, slack),
      (along - leavesDriver) / (links - leavesDriver),
    );
  }

  const advance = (turns * N1) % 1;
  const pins = range(links).map((link) => pinAt(link + advance));
  const driverAngle = tight + turn * (turns - meetsDriver / N1);
  return [
    sprocket(driver, N1, pitch, driverAngle, tone),
    line(polar(driver, 0.3 * r1, driverAngle), polar(driver, 0.7 * r1, driverAngle), `bold ${tone}`),
    sprocket(driven, N2, pitch, slack + (turn * advance) / N2, tone),
    polygon(pins, pitch > 9 ? "bold" : "line"),
    element(
      "g",
      {},
      pins.map((pin) => circle(pin, 0.3 * pitch, pitch > 9 ? "blank" : "fill")),
    ),
  ];
}

/** A drive in SI, with the words of its three dimensions. */
export interface ChainLayout extends Pick<RunningChain, "driverTeeth" | "drivenTeeth" | "pitch" | "turns"> {
  readonly centreDistance: number;
  readonly words: { readonly driver: string; readonly driven: string; readonly centres: string };
  /** The least width to fit, so that the scale holds while the centres move. */
  readonly width?: number;
}

/**
 * A dimensioned drive, driver on the left, with the driven sprocket's centre at the origin of `at`.
 * The dimensions need 34 on each side of the box and below it.
 */
export function chainDriveToScale(box: Box, layout: ChainLayout): { shapes: Shapes; at: Scaled; driver: Point } {
  const { pitch: p, driverTeeth, drivenTeeth, centreDistance: C, words, width = 0 } = layout;
  const [r1, r2] = [pitchDiameter({ p, N: driverTeeth }) / 2, pitchDiameter({ p, N: drivenTeeth }) / 2];
  const r = Math.max(r1, r2);
  const at = toScale([Math.min(-C - r1, r2 - width), r2], [-r, r], {
    ...box,
    left: box.left + 3,
    right: box.right - 5,
  });
  const [driver, driven] = [at(-C, 0), at(0, 0)];
  const shapes = [
    runningChain({ ...layout, driver, driven, pitch: at.size(p) }),
    line(shifted(driver, -at.size(r1) - 8, 0), shifted(driven, at.size(r2) + 8, 0), "centre"),
    dimension(at(-C, -r1), at(-C, r1), at.size(r1) + 18, words.driver),
    dimension(at(0, -r2), at(0, r2), -at.size(r2) - 16, words.driven),
    dimension(driver, driven, -at.size(r) - 18, words.centres),
  ];
  return { shapes, at, driver };
}
