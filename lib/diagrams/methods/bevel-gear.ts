import * as bevel from "../../methods/bevel-gear.js";
import { angleMark, bars, bearing, diagram, handle, label, line, polar, type Scene } from "../kit/index.js";
import { coneForces, pitchCones, type Cones } from "../parts/pitch-cones.js";

const { pair } = bevel;

function conesOf({ get, phase }: Scene): Cones {
  return {
    coneDistance: get(bevel.coneDistance),
    faceWidth: get(bevel.faceWidth),
    pitchAngles: [get(bevel.pinionAngle), get(bevel.gearAngle)],
    teeth: [get(pair.pinionTeeth), get(pair.gearTeeth)],
    advance: phase,
  };
}

export const bevelCones = diagram({ height: 290, period: 1.2 }, (scene) => {
  const { get, show } = scene;
  const cones = conesOf(scene);
  const { shapes, apex, scale } = pitchCones({ left: 12, top: 14, right: 428, bottom: 236 }, cones);
  const [gamma, Sigma, reach] = [cones.pitchAngles[0], get(bevel.shaftAngle), scale * cones.coneDistance];
  const toothed = polar(apex, reach - scale * cones.faceWidth, gamma);
  return [
    shapes,
    line(toothed, polar(apex, reach, gamma), "bold purple"),
    angleMark(apex, 0.5 * reach, 0, gamma, "$γ$"),
    angleMark(apex, 0.14 * reach, gamma, Sigma, "$Γ$"),
    label([110, 256], `$γ$ = ${show(bevel.pinionAngle)}`, { tone: "blue" }),
    label([330, 256], `$Γ$ = ${show(bevel.gearAngle)}`, { tone: "orange" }),
    label([110, 276], `$A_0$ = ${show(bevel.coneDistance)}`),
    label([330, 276], `$F$ = ${show(bevel.faceWidth)}`, { tone: "purple" }),
    handle(
      polar(apex, reach, gamma),
      (point) => {
        const angle = Math.min(Sigma / 2, Math.max(0.02, bearing(apex, point)));
        return [[pair.pinionTeeth, Math.round((cones.teeth[1] * Math.sin(angle)) / Math.sin(Sigma - angle))]];
      },
      "blue",
    ),
  ];
});

export const bevelForces = diagram({ height: 320 }, (scene) => {
  const { show, say } = scene;
  const cones = conesOf(scene);
  const { shapes, contact } = pitchCones({ left: 12, top: 56, right: 420, bottom: 240 }, cones);
  const common = { pitchAngles: cones.pitchAngles, length: 76 };
  return [
    shapes,
    coneForces(contact, { ...common, member: "gear", words: ["$W_{rG}$", "$W_{aG}$"], tone: "brown" }),
    coneForces(contact, { ...common, member: "pinion", words: ["$W_{rP}$", "$W_{aP}$"], tone: "blue" }),
    label([110, 286], `$W_{rP}$ = ${show(bevel.onPinion.radial)}`, { tone: "blue" }),
    label([110, 306], `$W_{aP}$ = ${show(bevel.onPinion.axial)}`, { tone: "blue" }),
    label([330, 286], `$W_{rG}$ = ${show(bevel.onGear.radial)}`, { tone: "brown" }),
    label([330, 306], `$W_{aG}$ = ${show(bevel.onGear.axial)}`, { tone: "brown" }),
    label([10, 12], `$W_m$ = ${show(bevel.meanForce)}, ${say("normal al dibujo", "square to the drawing")}`, {
      anchor: "start",
    }),
  ];
});

export const bevelRatings = diagram({ height: 190 }, ({ get, show, say, tone }) => {
  const ratings = [
    [say("Flexión del piñón", "Bending of the pinion"), bevel.pinionBending],
    [say("Flexión de la rueda", "Bending of the gear"), bevel.gearBending],
    [say("Picadura", "Pitting"), bevel.pitting],
  ] as const;
  return bars({ left: 10, top: 8, right: 430, bottom: 186 }, [
    {
      name: say("Potencia transmitida", "Power transmitted"),
      words: show(pair.power),
      parts: [[get(pair.power), "solid muted"]],
    },
    ...ratings.map(([name, { power, check }]) => ({
      name,
      words: show(power),
      parts: [[get(power), `solid ${tone(check)}`]] as const,
    })),
  ]);
});
