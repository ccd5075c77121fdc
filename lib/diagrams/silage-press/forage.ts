import * as forage from "../../machines/silage-press/forage.js";
import type { Point, Tone } from "../kit/index.js";
import {
  angleMark,
  arrow,
  diagram,
  dimension,
  ground,
  handle,
  label,
  line,
  polygon,
  polyline,
  rectangle,
  shifted,
  toScale,
} from "../kit/index.js";
import { chaff } from "../parts/chaff.js";

export const silageStages = diagram({ height: 300 }, ({ say, show }) => {
  const stages: [tone: Tone, name: string, detail: string][] = [
    ["green", say("Cortar", "Cut"), say("cada 45 a 60 días", "every 45 to 60 days")],
    ["green", say("Picar", "Chop"), `${say("en trozos de", "into pieces of")} ${show(forage.chopLength)}`],
    ["green", say("Orear", "Wilt"), say("hasta un 62 a 67 % de humedad", "to a moisture of 62 to 67 %")],
    ["blue", say("Prensar y cerrar", "Press and seal"), say("el trabajo de esta máquina", "this machine's work")],
    ["brown", say("Fermentar", "Ferment"), say("16 a 21 días, hasta un pH de 4.2", "16 to 21 days, down to pH 4.2")],
    ["brown", say("Abrir", "Open"), say("desde los 23 a 30 días", "from 23 to 30 days on")],
  ];
  return stages.map(([tone, name, detail], index) => {
    const y = 24 + index * 50;
    return [
      rectangle([50, y - 15], [180, y + 15], `${tone === "blue" ? "solid" : "wash"} ${tone}`, 4),
      label([115, y], name, { tone, size: "strong" }),
      label([194, y], detail, { anchor: "start" }),
      index > 0 && arrow([115, y - 34], [115, y - 16], "muted", "thin"),
    ];
  });
});

export const forageSample = diagram({ height: 290 }, ({ get, show, say, results }) => {
  const [radius, height] = [get(forage.sampleDiameter) / 2, get(forage.sampleHeight)];
  const rim = 1.1 * height;
  const at = toScale([-0.15, 0.15], [0, Math.max(0.26, rim)], { left: 70, top: 44, right: 370, bottom: 220 });
  const pieces = Math.min(1500, (1.3 * get(forage.looseDensity) * (at.size(2 * radius) * at.size(height))) / 4000);
  const piece = Math.min(at.size(get(forage.chopLength)), at.size(radius) / 2);
  const inset = piece / 2 / at.size(1);
  const isSet = results.design.has(forage.looseDensity.id);
  const floor = at(0, 0)[1];
  return [
    rectangle(at(-radius, 0), at(radius, height), "wash green"),
    chaff(pieces, (u, v) => at((2 * u - 1) * (radius - inset), inset + v * (height - 2 * inset)), piece),
    polyline([at(-radius, rim), at(-radius, 0), at(radius, 0), at(radius, rim)], "bold"),
    dimension(at(-radius, rim), at(radius, rim), 14, `$d_m$ = ${show(forage.sampleDiameter)}`),
    dimension(at(-radius, 0), at(-radius, height), 20, `$h_m$ = ${show(forage.sampleHeight)}`),
    rectangle([120, floor + 2], [320, floor + 7], "solid muted"),
    rectangle([160, floor + 7], [280, floor + 36], "blank", 4),
    label([220, floor + 22], show(forage.sampleMass), { size: "strong", tone: isSet ? "muted" : "ink" }),
    label([220, 276], `$ρ$ = ${show(forage.looseDensity)}${isSet ? say(" (fijada a mano)", " (set directly)") : ""}`, {
      tone: "green",
      size: "strong",
    }),
    handle(
      at(radius, height),
      (point) => {
        const [x, y] = at.invert(point);
        return [
          [forage.sampleDiameter, 2 * x],
          [forage.sampleHeight, y],
        ];
      },
      "green",
    ),
  ];
});

export const forageHeap = diagram({ height: 220 }, ({ get, show, say }) => {
  const [repose, slip] = [get(forage.reposeAngle), Math.atan(get(forage.wallFriction))];
  const foot: Point = [22, 170];
  const top: Point = [foot[0] + 100, foot[1] - 100 * Math.tan(repose)];
  const hinge: Point = [260, 170];
  const along = (run: number, rise = 0): Point =>
    shifted(hinge, run * Math.cos(slip) - rise * Math.sin(slip), -run * Math.sin(slip) - rise * Math.cos(slip));
  return [
    polygon([foot, top, shifted(foot, 200, 0)], "solid green"),
    ground([10, 170], [430, 170]),
    angleMark(foot, 36, 0, repose, `$α$ = ${show(forage.reposeAngle)}`),
    label([122, 196], say("Pasto sobre pasto", "Grass on grass")),
    line(hinge, along(170), "bold teal"),
    polygon([along(100, 2), along(145, 2), along(145, 28), along(100, 28)], "solid green"),
    arrow(along(96, 15), along(58, 15), "green"),
    angleMark(hinge, 84, 0, slip, show(slip, "deg")),
    label([345, 196], say("Pasto sobre acero", "Grass on steel")),
    handle(top, ([, y]) => [[forage.reposeAngle, Math.atan((foot[1] - y) / 100)]], "green"),
    handle(along(170), ([x, y]) => [[forage.wallFriction, (hinge[1] - y) / Math.max(1, x - hinge[0])]], "teal"),
  ];
});
