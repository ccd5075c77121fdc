import * as belt from "../../machines/lupin-thresher/belt.js";
import { overallHeight, overallWidth } from "../../machines/lupin-thresher/concept.js";
import { lean } from "../../machines/lupin-thresher/drum-loads.js";
import { sieveOpening, tipSpeed } from "../../machines/lupin-thresher/drum-sizing-crop.js";
import { speed } from "../../machines/lupin-thresher/drum-sizing.js";
import * as frame from "../../machines/lupin-thresher/frame.js";
import { driven, driver, power } from "../../machines/lupin-thresher/motor-choice.js";
import { feed } from "../../machines/lupin-thresher/motor-threshing.js";
import {
  arcPoints,
  circle,
  diagram,
  dimension,
  ground,
  label,
  leader,
  midpoint,
  polygon,
  polyline,
  rectangle,
  shifted,
  toScale,
} from "../kit/index.js";
import { beltDrive } from "../parts/belt-drive.js";
import { chaff } from "../parts/chaff.js";
import { concave, concaveRadius, cropInConcave, turningDrum } from "./shared/drawing.js";

// Of the thesis's pillow block, and of its motor's frame.
const [axisHeight, motorRadius] = [0.0365, 0.09];

export const machineEnd = diagram({ height: 430, period: 3 }, (scene) => {
  const { get, show, say, tone, phase } = scene;
  const [R, bar, floor] = [concaveRadius(scene), get(frame.leg), -get(frame.length) - axisHeight];
  const [left, legs] = [-Math.max(0.42, R + 0.2), Math.max(0.33, R + 0.1)];
  const [right, top] = [left + get(overallWidth), Math.max(floor + get(overallHeight), R + 0.06)];
  const [mx, my] = [-get(belt.centres) * Math.sin(get(lean)), -get(belt.centres) * Math.cos(get(lean))];
  const at = toScale([Math.min(left, mx - motorRadius), right], [Math.min(floor, my - motorRadius), top], {
    left: 8,
    top: 26,
    right: 402,
    bottom: 396,
  });
  const [centre, motor] = [at(0, 0), at(mx, my)];
  const [mouth, lip] = [at(R, 0.07), at(right, top - 0.08)];
  const [high, low] = [at(0, -R - 0.14), at(legs + 0.22, -R - 0.4)];
  const drift = (share: number): number => (share + phase) % 1;
  return [
    ground(at(left, floor), at(right, floor)),
    [-legs, legs - bar].map((x) => rectangle(at(x, floor), at(x + bar, -axisHeight), "solid muted")),
    rectangle(at(-legs, -axisHeight), at(legs, -axisHeight - bar), "wash muted"),
    rectangle(
      at(Math.min(-legs, mx - motorRadius), my - motorRadius),
      at(legs, my - motorRadius - 0.025),
      "solid muted",
    ),
    polygon([at(R, 0), at(right, top - 0.16), at(right, top), at(0.6 * R, 0.85 * R)], "solid teal"),
    chaff(90, (u, v) => shifted(midpoint(lip, mouth, drift(u)), 0, 26 * (v - 0.5)), 7),
    polyline(arcPoints(centre, at.size(R + 0.008), 0.95, 2.75), "bold teal"),
    polyline([at(-R, -0.08), at(-R + 0.03, -R - 0.06), shifted(low, 0, 5)], "bold teal"),
    [0, 1, 2, 3, 4, 5, 6].map((index) => circle(midpoint(high, low, drift(index / 7)), 1.8, "fill green")),
    chaff(16, (u, v) => at(-R - 0.2 * drift(u), 0.02 + 0.05 * v + 0.1 * drift(u) - 0.16 * drift(u) ** 2), 6, "brown"),
    turningDrum(scene, at),
    concave(scene, at, get(sieveOpening)),
    cropInConcave(scene, at, 14),
    circle(motor, at.size(motorRadius), "solid pink"),
    get(belt.centres) > (get(driver) + get(driven)) / 2 &&
      beltDrive(
        { centre: motor, radius: at.size(get(driver) / 2), tone: "pink" },
        { centre, radius: at.size(get(driven) / 2), tone: "purple" },
        { phase: (2 * phase) % 1 },
      ).shapes,
    label([8, 14], `${show(speed)} · ${show(tipSpeed)}`, { anchor: "start", tone: "blue", size: "strong" }),
    label([396, 14], `${say("vainas", "pods")}: ${show(feed)}`, { anchor: "end", tone: "green" }),
    label(shifted(low, 8, 4), say("grano", "grain"), { anchor: "start", tone: "green" }),
    label(at(-R - 0.13, 0.13), say("paja", "straw"), { tone: "brown" }),
    label(shifted(motor, 0, at.size(motorRadius) + 20), show(power), { tone: "pink" }),
    leader(midpoint(motor, centre, 0.25), shifted(motor, 44, 2), `${show(belt.countBuilt)} × ${get(belt.stock).name}`, {
      tone: tone(belt.carries),
    }),
    dimension(at(right, floor), at(right, top), -14, show(top - floor, "mm")),
    dimension(at(left, floor), at(right, floor), -14, show(overallWidth)),
  ];
});
