import { couple, pin, pointLoad, roller, solveTwoPlanes } from "../../../elements/beam.js";
import type { Both, Duty, Member, Rated } from "../../../machines/manure-spreader/parts/gear-pair.js";
import type { SizedShaft } from "../../../machines/manure-spreader/parts/gear-shaft.js";
import type { Ref } from "../../../sheet/index.js";
import type { Diagram } from "../../kit/diagram.js";
import {
  bars,
  diagram,
  dimension,
  handle,
  label,
  line,
  rectangle,
  support,
  toScale,
  type Scene,
} from "../../kit/index.js";
import { along, beamAxis, freeBody, strip } from "../../parts/beam.js";
import { diameterMark, neededOutline, steppedShaft } from "../../parts/stepped-shaft.js";

export const members = ["pinion", "gear"] as const;
export const memberTones = { pinion: "blue", gear: "orange" } as const;

export function memberName({ say }: Scene, member: Member): string {
  return member === "pinion" ? say("Piñón", "Pinion") : say("Rueda", "Gear");
}

/** The four safety factors of a pair, under the one that is required. */
export function safetyFigure(rated: Both<Rated>, { wanted }: Duty): Diagram {
  return diagram({ height: 230 }, (scene) => {
    const { get, show, say, tone } = scene;
    const modes = [
      ["bending", say("flexión", "bending")],
      ["contact", say("picadura", "pitting")],
    ] as const;
    const rows = modes.flatMap(([mode, words]) =>
      members.map((member) => {
        const { stress, safety, holds } = rated[member][mode];
        return {
          name: `${memberName(scene, member)}, ${words}: ${show(stress)}`,
          words: show(safety),
          parts: [[get(safety), `solid ${tone(holds)}`]] as const,
        };
      }),
    );
    const required = {
      name: say("Factor de seguridad exigido", "Safety factor required"),
      words: show(wanted),
      parts: [[get(wanted), "solid muted"]] as const,
    };
    return bars({ left: 10, top: 8, right: 430, bottom: 226 }, [required, ...rows], 3);
  });
}

export interface GearShaft extends SizedShaft {
  readonly supports: readonly [near: string, far: string];
  readonly span: Ref<"length">;
  readonly position: Ref<"length">;
  readonly radial: Ref<"force">;
  readonly tangential: Ref<"force">;
  /** The couple of a bevel gear's thrust, and 1 where it is clockwise. */
  readonly thrust?: readonly [moment: Ref<"torque">, sense: number];
  /** The diameter under the gear. */
  readonly seat: Ref<"length">;
}

/** The free body in the plane of the radial force, and the bending moments of both planes. */
export function shaftMomentsFigure(shaft: GearShaft, member: Member): Diagram {
  return diagram({ height: 436 }, (scene) => {
    const { get, say } = scene;
    const [length, a, { thrust }] = [get(shaft.span), get(shaft.position), shaft];
    const beam = solveTwoPlanes({
      length,
      supports: [pin(0), roller(length)],
      vertical: [pointLoad(a, get(shaft.radial)), ...(thrust ? [couple(a, thrust[1] * get(thrust[0]))] : [])],
      horizontal: [pointLoad(a, get(shaft.tangential))],
    });
    const x = along(length, 56, 384);
    const strips = [
      [beam.vertical.moment, say("Momento en el plano de $W_r$", "Moment in the plane of $W_r$"), "teal"],
      [beam.horizontal.moment, say("Momento en el plano de $W_t$", "Moment in the plane of $W_t$"), "brown"],
      [beam.moment, say("Resultante", "Resultant"), "purple"],
    ] as const;
    return [
      freeBody(scene, beam.vertical, {
        x,
        y: beamAxis - 10,
        tone: memberTones[member],
        loadNames: ["$W_r$"],
        reactionNames: shaft.supports,
      }),
      strips.map(([curve, title, tone], row) =>
        strip(scene, curve, { x, top: 154 + 94 * row, height: 94, title, unit: "N m", tone }),
      ),
      handle([x(a), beamAxis - 10], ([place]) => [[shaft.position, Math.min(0.95 * length, x.invert(place))]]),
    ];
  });
}

/** Both shafts to one scale, with the diameter needed dashed over the one built. */
export function shaftSizesFigure(shafts: Both<GearShaft>, faceWidth: Ref<"length">): Diagram {
  return diagram({ height: 400 }, (scene) => {
    const { get, show, say, tone } = scene;
    const largest = (read: (shaft: GearShaft) => number): number =>
      Math.max(...members.map((member) => read(shafts[member])));
    const half = largest(({ span }) => get(span)) / 2 + 0.02;
    const radius = largest(({ seat, journal, needed }) => Math.max(get(seat), get(journal), get(needed))) / 2 + 0.006;
    return members.map((member, row) => {
      const [shaft, top] = [shafts[member], 200 * row];
      const at = toScale([-half, half], [-radius, radius], { left: 44, top: top + 30, right: 424, bottom: top + 146 });
      const [end, d, seat, verdict] = [get(shaft.span) / 2, get(shaft.journal), get(shaft.seat), tone(shaft.holds)];
      const [from, to] = [
        get(shaft.position) - end - get(faceWidth) / 2,
        get(shaft.position) - end + get(faceWidth) / 2,
      ];
      const whole = { from: -end - 0.02, to: end + 0.02 };
      const steps = [
        { from: whole.from, to: from, diameter: d },
        { from, to, diameter: seat },
        { from: to, to: whole.to, diameter: d },
      ];
      return [
        label([8, top + 12], memberName(scene, member), { anchor: "start", size: "strong", tone: memberTones[member] }),
        label([432, top + 12], `${say("Necesita", "It needs")} ⌀ ${show(shaft.needed)}`, {
          anchor: "end",
          tone: verdict,
        }),
        [-1, 1].map((side) => rectangle(at(from, (side * seat) / 2), at(to, side * (seat / 2 + 0.006)), "hatch")),
        steppedShaft(at, steps, memberTones[member]),
        neededOutline(at, { ...whole, diameter: get(shaft.needed) }, verdict),
        diameterMark(at, whole.from, d, show(shaft.journal), 14),
        shaft.supports.map((name, index) => {
          const place = index === 0 ? -end : end;
          const [x, y] = at(place, d / 2);
          return [
            support(at(place, -d / 2), index === 0 ? "pin" : "roller"),
            line([x, y], at(place, -d / 2), "centre"),
            label([x, y - 10], name),
          ];
        }),
        dimension(at(-end, -radius), at(end, -radius), -24, show(shaft.span)),
      ];
    });
  });
}
