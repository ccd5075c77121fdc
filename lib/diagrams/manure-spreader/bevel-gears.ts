import * as pair from "../../machines/manure-spreader/bevel-gears.js";
import { angleMark, diagram, label, line, polar, type Scene } from "../kit/index.js";
import { coneForces, pitchCones, type Cones } from "../parts/pitch-cones.js";
import { memberName, members, memberTones, safetyFigure } from "./parts/gearbox.js";

const { count } = pair.teeth;
const column = { pinion: 110, gear: 330 };

export function bevelPairOf({ get, phase }: Scene): Cones {
  return {
    coneDistance: get(pair.coneDistance),
    faceWidth: get(pair.faceWidth),
    pitchAngles: [get(pair.coneAngle.pinion), get(pair.coneAngle.gear)],
    teeth: [get(count.pinion), get(count.gear)],
    advance: phase,
  };
}

export const bevelCones = diagram({ height: 350, period: 1 }, (scene) => {
  const { get, show, say } = scene;
  const cones = bevelPairOf(scene);
  const { shapes, apex, scale } = pitchCones({ left: 12, top: 34, right: 428, bottom: 276 }, cones);
  const [gamma, reach] = [cones.pitchAngles[0], scale * cones.coneDistance];
  return [
    shapes,
    line(polar(apex, reach - scale * cones.faceWidth, gamma), polar(apex, reach, gamma), "bold purple"),
    angleMark(apex, 0.42 * reach, 0, gamma, "$γ_P$"),
    angleMark(apex, 0.1 * reach, gamma, Math.PI / 2, "$γ_G$"),
    label([8, 12], `${say("Generatriz", "Cone distance")}: ${show(pair.coneDistance)}`, { anchor: "start" }),
    label([432, 12], `${say("Cara", "Face")}: ${show(pair.faceWidth)}`, { anchor: "end", tone: "purple" }),
    members.map((member) =>
      [
        `${memberName(scene, member)}: ${get(count[member])} ${say("dientes", "teeth")}`,
        `⌀ ${show(pair.pitchDiameter[member])}`,
        `$γ_${member === "pinion" ? "P" : "G"}$ = ${show(pair.coneAngle[member])}`,
      ].map((words, row) => label([column[member], 300 + 18 * row], words, { tone: memberTones[member] })),
    ),
  ];
});

export const bevelForces = diagram({ height: 350 }, (scene) => {
  const { show, say } = scene;
  const cones = bevelPairOf(scene);
  const { shapes, contact } = pitchCones({ left: 12, top: 70, right: 420, bottom: 290 }, cones);
  return [
    shapes,
    label(
      [10, 12],
      `⊙ $W_t$ = ${show(pair.forces.pinion.tangential)}, ${say("normal al dibujo", "square to the drawing")}`,
      { anchor: "start" },
    ),
    members.map((member) => {
      const [letter, tone] = member === "pinion" ? (["P", "blue"] as const) : (["G", "brown"] as const);
      const words = [`$W_{r${letter}}$`, `$W_{a${letter}}$`] as const;
      return [
        coneForces(contact, {
          member,
          pitchAngles: cones.pitchAngles,
          length: 90,
          words,
          tone,
          aside: member === "pinion" ? 38 : 24,
        }),
        label([column[member], 316], `${words[0]} = ${show(pair.forces[member].radial)}`, { tone }),
        label([column[member], 336], `${words[1]} = ${show(pair.forces[member].axial)}`, { tone }),
      ];
    }),
  ];
});

export const bevelSafety = safetyFigure(pair.rated, pair.duty);
