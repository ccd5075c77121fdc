import { range } from "d3";
import { circle, line, polar, polygon, shifted, type Point, type Shapes, type Tone } from "../kit/index.js";

// Involute spur gears. Lengths are in the drawing's units, and angles are anticlockwise, in radians.

export interface ToothForm {
  readonly module: number;
  readonly pressureAngle: number;
  /** 1, for full-depth teeth, unless given. */
  readonly depthFactor?: number;
}

const involute = (angle: number): number => Math.tan(angle) - angle;

/** One flank from root to tip: each point's radius, and its angle from the tooth's centre line. Below the base circle it is radial. */
export function flank(
  teeth: number,
  { module, pressureAngle, depthFactor = 1 }: ToothForm,
): (readonly [radius: number, angle: number])[] {
  const pitch = (module * teeth) / 2;
  const base = pitch * Math.cos(pressureAngle);
  const [root, tip] = [pitch - 1.25 * depthFactor * module, pitch + depthFactor * module];
  const start = Math.max(root, base);
  const steps = module > 8 ? 8 : 3;
  const radii = [root, ...range(steps + 1).map((step) => start + (tip - start) * (step / steps) ** 1.4)];
  const atBase = Math.PI / (2 * teeth) + involute(pressureAngle);
  return radii.map((radius) => [radius, Math.max(0, atBase - involute(Math.acos(Math.min(1, base / radius))))]);
}

export interface Gear extends ToothForm {
  readonly centre: Point;
  readonly teeth: number;
  /** The direction of one tooth's centre line. */
  readonly angle: number;
  /** Draws only this many teeth either side of that one, for a close view. */
  readonly around?: number;
}

export function gearOutline(gear: Gear): Point[] {
  const { centre, teeth, angle, around = Infinity } = gear;
  const side = flank(teeth, gear);
  const tooth = [...side.map(([radius, off]) => [radius, -off] as const), ...[...side].reverse()];
  const whole = 2 * around + 1 >= teeth;
  const points = (whole ? range(Math.round(teeth)) : range(-around, around + 1)).flatMap((index) =>
    tooth.map(([radius, off]) => polar(centre, radius, angle + off + (2 * Math.PI * index) / teeth)),
  );
  return whole ? points : [...points, centre];
}

export interface GearMesh extends ToothForm {
  readonly pinionCentre: Point;
  readonly pinionTeeth: number;
  readonly gearTeeth: number;
  /** From the pinion's centre to the gear's; rightwards unless given. */
  readonly direction?: number;
  /** How many teeth the pinion has advanced, clockwise. A scene's phase gives a seamless loop. */
  readonly advance?: number;
  readonly around?: number;
  readonly tones?: readonly [pinion: Tone, gear: Tone];
}

/** Two gears in mesh, with their pitch circles and centres. */
export function meshingGears(mesh: GearMesh): Shapes {
  const { pinionCentre, pinionTeeth, gearTeeth, module, direction = 0, advance = 0, tones = ["blue", "orange"] } = mesh;
  const gearCentre = polar(pinionCentre, (module * (pinionTeeth + gearTeeth)) / 2, direction);
  // With no advance, a pinion tooth points into the middle of a gap in the gear.
  const members = [
    {
      centre: gearCentre,
      teeth: gearTeeth,
      angle: direction + Math.PI + (2 * Math.PI * (advance - 0.5)) / gearTeeth,
      tone: tones[1],
    },
    {
      centre: pinionCentre,
      teeth: pinionTeeth,
      angle: direction - (2 * Math.PI * advance) / pinionTeeth,
      tone: tones[0],
    },
  ];
  return [
    members.map((member) => polygon(gearOutline({ ...mesh, ...member }), `solid ${member.tone}`)),
    members.map(({ centre, teeth }) => [
      circle(centre, (module * teeth) / 2, "centre"),
      line(shifted(centre, -5, 0), shifted(centre, 5, 0), "thin"),
      line(shifted(centre, 0, -5), shifted(centre, 0, 5), "thin"),
    ]),
  ];
}

/** A close view of the teeth about the pitch point, with the pinion below and driving to the right. */
export function meshAt(pitchPoint: Point, mesh: Omit<GearMesh, "pinionCentre" | "direction">): Shapes {
  const pinionCentre = shifted(pitchPoint, 0, (mesh.module * mesh.pinionTeeth) / 2);
  return meshingGears({ around: 6, ...mesh, pinionCentre, direction: Math.PI / 2 });
}
