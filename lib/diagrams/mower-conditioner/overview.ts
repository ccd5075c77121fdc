import { range } from "d3";
import { cropYield, groundSpeed } from "../../machines/mower-conditioner/crop.js";
import { throughput } from "../../machines/mower-conditioner/field-capacity.js";
import * as gearing from "../../machines/mower-conditioner/gearing.js";
import { drive as knifeDrive } from "../../machines/mower-conditioner/knife-belt.js";
import { runningSpeed } from "../../machines/mower-conditioner/knife-kinematics.js";
import { wheels } from "../../machines/mower-conditioner/main-shaft-loads.js";
import { total } from "../../machines/mower-conditioner/power-budget.js";
import { drive as reelDrive } from "../../machines/mower-conditioner/reel-belt.js";
import type { Point, Scaled, Scene, Shapes, Tone } from "../kit/index.js";
import {
  arrow,
  circle,
  diagram,
  distance,
  ground,
  label,
  leader,
  line,
  path,
  polar,
  polygon,
  polyline,
  shifted,
  toScale,
} from "../kit/index.js";
import { beltDrive } from "../parts/belt-drive.js";
import { chaff } from "../parts/chaff.js";

// From the side, heading left, with the knife at x = 0 on the ground y = 0. The drawings are lost: the pulleys,
// belt lengths and drums are to scale, and their places are indicative.
const turn = 2 * Math.PI;
const [ahead, behind, stubble] = [-0.95, 1.75, 0.07];

function standingCrop({ get, phase }: Scene, at: Scaled): Shapes {
  const gap = Math.max(0.012, Math.min(0.15, 0.16 / get(cropYield)));
  const slide = (phase * Math.max(1, Math.round(get(groundSpeed) / gap / 2))) % 1;
  const stems = range(Math.floor((behind - ahead) / gap)).map((index) => {
    const x = ahead + (index + slide) * gap;
    if (x >= 0) return `M${at(x, 0).join()}L${at(x, stubble).join()}`;
    const lean = 0.35 * Math.max(0, 1 + x / 0.45);
    return `M${at(x, 0).join()}Q${at(x, 0.6).join()} ${at(x + 0.04 + lean, 1 - lean).join()}`;
  });
  return path(stems.join(""), "thin green");
}

function rotor(centre: Point, drum: number, reach: number, arms: number, angle: number, tone: Tone): Shapes {
  return [
    range(arms).map((arm) => line(centre, polar(centre, reach, angle + (arm * turn) / arms), `bold ${tone}`)),
    circle(centre, drum, `solid ${tone}`),
    circle(centre, 2.5, `fill ${tone}`),
  ];
}

export const machineSide = diagram({ height: 290, period: 2 }, (scene) => {
  const { get, show, say, phase, tone } = scene;
  const at = toScale([ahead, behind], [0, 1.35], { left: 4, top: 36, right: 436, bottom: 252 });
  const crank = at(0.08, 0.16);
  const shaft = polar(crank, at.size(Math.min(1.5, get(knifeDrive.centres))), Math.min(get(wheels.h.angle), 0.7));
  const reelRadius = at.size(get(gearing.reelPulleys.d2) / 2);
  const reel = polar(shaft, at.size(Math.min(1.5, get(reelDrive.centres))), Math.PI - 0.05);
  const auger = at(0.62, 0.24);
  const wheel = at(1.3, 0.28);
  const belt = (to: Point, driver: number, radius: number, colour: Tone): Shapes =>
    distance(shaft, to) > at.size(driver / 2) + radius &&
    beltDrive(
      { centre: shaft, radius: at.size(driver / 2), tone: colour },
      { centre: to, radius, tone: colour },
      { phase: 1 - ((4 * phase) % 1), tone: colour },
    ).shapes;
  return [
    standingCrop(scene, at),
    ground(at(ahead, 0), at(behind, 0)),
    chaff(
      Math.min(500, 60 * get(cropYield)),
      (u, v) => {
        const x = 0.05 + ((u + phase) % 1) * (behind - 0.08);
        return at(x, stubble + 0.03 + v * (0.14 + 0.22 * Math.exp(-(((x - 0.8) / 0.3) ** 2))));
      },
      9,
    ),
    polyline([at(0.05, stubble), at(0.9, stubble + 0.02), wheel, shaft, at(0.55, 1.08), at(-0.75, 1.14)], "bold muted"),
    circle(wheel, at.size(0.28), "bold muted"),
    rotor(wheel, 8, at.size(0.27), 6, (phase * turn) / 6, "muted"),
    belt(reel, get(gearing.reelPulleys.d1), reelRadius, "pink"),
    rotor(reel, at.size(0.0774), at.size(0.38), 4, (phase * turn) / 2, "pink"),
    range(4).map((arm) => {
      const tube = polar(reel, at.size(0.38), (phase / 2 + arm / 4) * turn);
      return [line(tube, shifted(tube, 3, 17), "line pink"), circle(tube, 3, "blank pink")];
    }),
    rotor(auger, at.size(0.129), at.size(0.19), 4, phase * turn, "brown"),
    belt(crank, get(gearing.knifePulleys.d1), at.size(get(gearing.knifePulleys.d2) / 2), "teal"),
    circle(shaft, 4, "fill purple"),
    polygon([at(-0.12, stubble), at(0.06, stubble + 0.025), at(0.06, stubble - 0.02)], "fill teal"),
    arrow([62, 14], [10, 14]),
    label([70, 14], `${show(groundSpeed)} · ${show(throughput)}`, { anchor: "start" }),
    leader(at(-0.6, 1.13), [70, 46], `${say("Del tractor", "From the tractor")}: ${show(total)}`, { anchor: "start" }),
    leader(shifted(reel, 14, -0.8 * reelRadius), [268, 60], `${say("Molinete", "Reel")}, ${show(gearing.reelSpeed)}`, {
      tone: "pink",
    }),
    leader(shaft, [362, 104], `${say("Eje principal", "Main shaft")}, ${show(gearing.shaftSpeed)}`, {
      tone: "purple",
      anchor: "middle",
    }),
    leader(at(-0.04, stubble), [130, 276], `${say("Cuchilla", "Knife")}, ${show(runningSpeed)}`, {
      tone: "teal",
      anchor: "end",
    }),
    leader(auger, [226, 270], `${say("Sinfín", "Auger")}, ${show(gearing.augerSpeed)}`, {
      tone: "brown",
      anchor: "middle",
    }),
    label([432, 276], say("Hilera", "Windrow"), { anchor: "end", tone: "green" }),
    tone(knifeDrive.speedMatch) === "fail" &&
      label([432, 14], `${say("Las poleas dan", "The pulleys give")} ${show(gearing.crankSpeed)}`, {
        anchor: "end",
        tone: "fail",
        size: "small",
      }),
  ];
});
