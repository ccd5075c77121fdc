import { scaleLinear } from "d3";
import settingsFile from "../../../data/lupin-thresher/crop-settings.json" with { type: "json" };
import { catalogue } from "../../elements/catalogue.js";
import * as crop from "../../machines/lupin-thresher/crop.js";
import * as fit from "../../machines/lupin-thresher/drum-sizing-crop.js";
import * as drum from "../../machines/lupin-thresher/drum-sizing.js";
import type { Check, Ref } from "../../sheet/index.js";
import type { Point, Scene, Shapes } from "../kit/index.js";
import {
  circle,
  diagram,
  dimension,
  element,
  handle,
  label,
  leader,
  line,
  polar,
  polygon,
  rectangle,
  table,
  toScale,
  turningArrow,
} from "../kit/index.js";
import { concave, concaveRadius, cropInConcave, turningDrum } from "./shared/drawing.js";

/** A value on a ruler, over the band that the crop asks for. */
function gauge({ get, show, tone, language }: Scene, y: number, check: Check): Shapes {
  const [low, value, high] = check.working.operands as [Ref, Ref, Ref];
  const x = scaleLinear([0, 1.3 * Math.max(get(high), get(low), get(value))], [14, 426]);
  const small = { size: "small", tone: "muted" } as const;
  return [
    label([14, y - 18], value.label[language], { anchor: "start" }),
    label([426, y - 18], show(value), { anchor: "end", tone: tone(check), size: "strong" }),
    line([14, y], [426, y], "thin muted"),
    rectangle([x(get(low)), y - 6], [x(get(high)), y + 6], "solid green"),
    label([Math.max(70, x(get(low))), y + 16], show(low), { ...small, anchor: "end" }),
    label([Math.max(76, x(get(high))), y + 16], show(high), { ...small, anchor: "start" }),
    circle([x(get(value)), y], 5, `fill ${tone(check)}`),
  ];
}

export const drumInConcave = diagram({ height: 440, period: 5 }, (scene) => {
  const { get, show, say } = scene;
  const [tip, inner] = [get(fit.tipDiameter) / 2, concaveRadius(scene)];
  const reach = Math.max(0.2, inner + 0.015);
  const at = toScale([-reach, reach], [-reach, reach], { left: 70, top: 0, right: 370, bottom: 296 });
  const centre = at(0, 0);
  return [
    circle(centre, at.size(tip), "dashed muted"),
    turningDrum(scene, at),
    concave(scene, at, get(fit.sieveOpening)),
    cropInConcave(scene, at, 30),
    turningArrow(centre, at.size(0.045), 2.6, 0.5, "blue"),
    label([centre[0], centre[1] + 28], show(drum.speed), { tone: "blue" }),
    dimension(at(0, -tip), at(0, tip), at.size(inner) + 34, `$D_p$ = ${show(fit.tipDiameter)}`),
    leader(polar(centre, at.size((tip + inner) / 2), -0.2), [354, 128], say("separación", "clearance")),
    leader(polar(centre, at.size(inner) + 2, -0.6), [362, 250], say("cóncavo", "concave")),
    handle(at(0, -inner), (point) => [[drum.clearance, -at.invert(point)[1] - tip]]),
    gauge(scene, 356, fit.tipSpeedSuits),
    gauge(scene, 414, fit.clearanceSuits),
  ];
});

export const seedAndSieve = diagram({ height: 330 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [gap, hole, plate] = [get(drum.clearance), get(fit.sieveOpening), get(drum.concaveThickness)];
  const [length, width] = [get(crop.seedLength), get(crop.seedWidth)];
  const u = Math.max(0.018, gap, hole, length, width);
  const at = toScale([-1.9 * u, 1.9 * u], [-0.8 * u, 1.45 * u], { left: 10, top: 8, right: 430, bottom: 246 });
  const seed = ([cx, cy]: Point): Shapes =>
    element("ellipse", { cx, cy, rx: at.size(width / 2), ry: at.size(length / 2), class: "solid green" });
  const [under, through] = [-0.8 * u, 0.9 * u];
  return [
    polygon(
      [
        at(under - 0.6 * u, 1.45 * u),
        at(under - 0.5 * u, gap),
        at(under + 0.5 * u, gap),
        at(under + 0.6 * u, 1.45 * u),
      ],
      "solid blue",
    ),
    label(at(under, 1.25 * u), say("diente", "tooth"), { tone: "blue" }),
    rectangle(at(-1.9 * u, 0), at(through - hole / 2, -plate), "hatch"),
    rectangle(at(through + hole / 2, 0), at(1.9 * u, -plate), "hatch"),
    seed(at(under, length / 2)),
    seed(at(through, 0)),
    dimension(
      at(under - 0.5 * u, 0),
      at(under - 0.5 * u, gap),
      26,
      `$c$ = ${show(drum.clearance)}`,
      tone(fit.seedClears),
    ),
    dimension(at(under, 0), at(under, length), -at.size(width / 2) - 12, "$l_s$", "green"),
    label(at(under, -plate - 0.2 * u), `$l_s$ = ${show(crop.seedLength)}`, { tone: "green" }),
    dimension(
      at(through - width / 2, 0),
      at(through + width / 2, 0),
      at.size(length / 2) + 12,
      `$w_s$ = ${show(crop.seedWidth)}`,
      "green",
    ),
    dimension(
      at(through - hole / 2, -plate),
      at(through + hole / 2, -plate),
      -Math.max(14, at.size(length / 2 - plate) + 8),
      `$d_o$ = ${show(fit.sieveOpening)}`,
      tone(fit.sieveSuits),
    ),
    handle(at(through + hole / 2, -plate / 2), (point) => [[fit.sieveOpening, 2 * (at.invert(point)[0] - through)]]),
    gauge(scene, 302, fit.sieveSuits),
  ];
});

const settings = catalogue("crop settings", settingsFile, {
  es: "text",
  en: "text",
  speedLow: "rpm",
  speedHigh: "rpm",
  clearanceLow: "mm",
  clearanceHigh: "mm",
});

export const cropSettings = table(({ show, say, language }) => ({
  head: [say("Cultivo", "Crop"), say("Giro", "Speed"), say("Separación", "Clearance")],
  rows: settings.map((row) => [
    row[language],
    `${show(row.speedLow, "rpm")} – ${show(row.speedHigh, "rpm")}`,
    `${show(row.clearanceLow, "mm")} – ${show(row.clearanceHigh, "mm")}`,
  ]),
  marked: settings.findIndex(({ en }) => en === "Lupin"),
}));
