import * as key from "../../machines/lupin-thresher/key.js";
import { diameter, torque } from "../../machines/lupin-thresher/shaft.js";
import { bars, diagram, dimension, label, shifted, toScale, turningArrow } from "../kit/index.js";
import { keyedShaftSection, keyForces, keyLevel } from "../parts/keyed-shaft.js";

export const pulleyKey = diagram({ height: 410 }, ({ get, show, tone, language }) => {
  const part = {
    diameter: get(diameter),
    width: get(key.width),
    height: get(key.height),
    shaftTone: "purple",
  } as const;
  const [r, half, top] = [part.diameter / 2, part.width / 2, keyLevel(part) + part.height / 2];
  const hub = Math.max(1.8 * r, 1.2 * Math.hypot(top, half));
  const reach = Math.max(0.019, hub);
  const at = toScale([-reach, reach], [-reach, reach], { left: 100, top: 36, right: 340, bottom: 276 });
  const factors = [
    [key.wanted, "muted"],
    [key.shearFactor, tone(key.resistsShear)],
    [key.crushingFactor, tone(key.resistsCrushing)],
  ] as const;
  return [
    keyedShaftSection(at, { ...part, hubDiameter: 2 * hub }),
    keyForces(at, part),
    turningArrow(at(0, 0), at.size(0.72 * r), -0.6, 0.6 - Math.PI, "purple"),
    label(shifted(at(0, 0), 0, 12), show(torque), { tone: "purple" }),
    dimension(at(-half, top), at(half, top), at.size(hub - top) + 14, `$W$ = ${show(key.width)}`),
    dimension(at(-half, top - part.height), at(-half, top), at.size(hub - half) + 12, `$H$ = ${show(key.height)}`),
    dimension(at(0, -r), at(0, r), -at.size(hub) - 18, `$d$ = ${show(diameter)}`),
    bars(
      { left: 8, top: 284, right: 436, bottom: 408 },
      factors.map(([ref, colour]) => ({
        name: ref.label[language],
        words: show(ref),
        parts: [[get(ref), `solid ${colour}`]],
      })),
    ),
  ];
});
