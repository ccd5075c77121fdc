import { extent, range } from "d3";
import type { Box, Point, Shapes, Tone } from "../kit/index.js";
import { arrow, circle, label, line, polar, polygon, polyline, toScale } from "../kit/index.js";

// A bevel pair in the plane of its shafts, with the pinion's axis running rightwards from the apex.

export interface Cones {
  /** In any one unit. */
  readonly coneDistance: number;
  readonly faceWidth: number;
  readonly pitchAngles: readonly [pinion: number, gear: number];
  readonly teeth: readonly [pinion: number, gear: number];
  /** How many teeth the pair has advanced. A scene's phase gives a seamless loop. */
  readonly advance?: number;
  readonly tones?: readonly [pinion: Tone, gear: Tone];
}

export interface DrawnCones {
  readonly shapes: Shapes;
  readonly apex: Point;
  /** The middle of the face, where the forces act. */
  readonly contact: Point;
  /** The drawing's length for one unit. */
  readonly scale: number;
}

/** The two pitch cones and their blanks, fitted to a box. */
export function pitchCones(
  box: Box,
  { coneDistance, faceWidth, pitchAngles, teeth, advance = 0, tones = ["blue", "orange"] }: Cones,
): DrawnCones {
  const inner = coneDistance - faceWidth;
  const members = ([0, 1] as const).map((index) => {
    const [gamma, axis] = [pitchAngles[index], index * (pitchAngles[0] + pitchAngles[1])];
    const [cos, sin] = [Math.cos(gamma), Math.sin(gamma)];
    const place = (along: number, out: number): Point => [
      along * Math.cos(axis) - out * Math.sin(axis),
      along * Math.sin(axis) + out * Math.cos(axis),
    ];
    // The blank behind the teeth is only indicative: a back cone and a hub.
    const back = Math.min(0.1 * coneDistance, 0.35 * coneDistance * Math.tan(gamma));
    const [rear, hub] = [coneDistance * cos + back * sin, Math.min(0.16, 0.5 * sin) * coneDistance];
    const half: Point[] = [
      [inner * cos, inner * sin],
      [coneDistance * cos, coneDistance * sin],
      [rear, coneDistance * sin - back * cos],
      [rear, hub],
      [rear + 0.14 * coneDistance, hub],
    ];
    const outline = [...half.map(([u, w]) => place(u, w)), ...half.map(([u, w]) => place(u, -w)).reverse()];
    const onCone = (distance: number, share: number): Point => place(distance * cos, distance * sin * share);
    return { index, outline, onCone, axisEnd: place(rear + 0.22 * coneDistance, 0) };
  });
  const all = [[0, 0] as const, ...members.flatMap(({ outline, axisEnd }) => [...outline, axisEnd])];
  const span = (axis: 0 | 1): [number, number] => extent(all, (point) => point[axis]) as [number, number];
  const at = toScale(span(0), span(1), box);
  const apex = at(0, 0);

  const shapes = members.map(({ index, outline, onCone, axisEnd }) => {
    // The teeth on the near side. Both sets move towards the line of contact.
    const turns = range(Math.floor(teeth[index] / 2)).map(
      (tooth) => (2 * Math.PI * (tooth + (advance % 1))) / teeth[index],
    );
    const shares = turns.map((turn) => (index === 0 ? -1 : 1) * Math.cos(turn));
    return [
      polygon(
        outline.map((point) => at(...point)),
        `solid ${tones[index]}`,
      ),
      shares.map((share) =>
        line(at(...onCone(inner, share)), at(...onCone(coneDistance, share)), `thin ${tones[index]}`),
      ),
      line(at(...onCone(coneDistance, -1)), at(...onCone(coneDistance, 1)), `line ${tones[index]}`),
      polyline([at(...onCone(inner, -1)), apex, at(...onCone(inner, 1))], "dashed muted"),
      line(apex, at(...axisEnd), "centre"),
    ];
  });
  return {
    shapes,
    apex,
    contact: polar(apex, at.size(coneDistance - faceWidth / 2), pitchAngles[0]),
    scale: at.size(1),
  };
}

export interface ConeForces {
  readonly member: "pinion" | "gear";
  readonly pitchAngles: readonly [pinion: number, gear: number];
  /** The drawn length of the separating force, of which the two arrows are the components. */
  readonly length: number;
  readonly words: readonly [radial: string, axial: string];
  readonly tone: Tone;
  /** Moves the radial force's name towards the apex, off the teeth. */
  readonly aside?: number;
}

/** The radial and axial forces on one member, and the dot of the tangential force, which is square to the drawing. */
export function coneForces(
  contact: Point,
  { member, pitchAngles, length, words, tone, aside = 0 }: ConeForces,
): Shapes {
  const [gamma, axis, inwards] =
    member === "pinion"
      ? [pitchAngles[0], 0, -Math.PI / 2]
      : [pitchAngles[1], pitchAngles[0] + pitchAngles[1], Math.PI / 2];
  const component = (size: number, direction: number, name: string, shift = 0): Shapes => [
    arrow(contact, polar(contact, size, direction), tone),
    label(polar(polar(contact, size + 11 + 8 * Math.abs(Math.cos(direction)), direction), -shift, axis), name, {
      tone,
    }),
  ];
  return [
    component(length * Math.cos(gamma), axis + inwards, words[0], aside),
    component(length * Math.sin(gamma), axis, words[1]),
    circle(contact, 4.5, "blank"),
    circle(contact, 1.6, "fill"),
  ];
}
