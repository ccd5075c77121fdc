import { range } from "d3";
import * as drive from "../../machines/axial-thresher/feeder-drive-shaft.js";
import * as fittings from "../../machines/axial-thresher/feeder-fittings.js";
import { arrow, circle, diagram, dimension, label, polar, toScale, turningArrow } from "../kit/index.js";
import { centreLines } from "../parts/keyed-shaft.js";
import { bearingLifeFigure, keyRow, keyRowHeight } from "./fitting-figures.js";

export const feederKeys = diagram({ height: 3 * keyRowHeight + 6 }, (scene) => [
  keyRow(scene, fittings.pulleyKey, 0, scene.say("Polea", "Pulley")),
  keyRow(scene, fittings.sprocketKey, keyRowHeight, scene.say("Catalina", "Sprocket")),
  keyRow(scene, fittings.wheelKey, 2 * keyRowHeight, scene.say("Rueda lisa", "Plain wheel")),
]);

export const feederPulleyBolts = diagram({ height: 310 }, ({ get, show, say, tone }) => {
  const [r, d, count] = [get(fittings.boltCircleRadius), get(fittings.boltDiameter), get(fittings.boltCount)];
  const reach = Math.max(0.1, r + 0.025);
  const at = toScale([-reach, reach], [-reach, reach], { left: 20, top: 40, right: 420, bottom: 262 });
  const centre = at(0, 0);
  return [
    circle(centre, at.size(r + 0.02), "solid brown"),
    circle(centre, at.size(r), "centre"),
    circle(centre, at.size(get(drive.seatDiameter) / 2), "solid purple"),
    centreLines(centre, at.size(r + 0.025)),
    turningArrow(centre, at.size(get(drive.seatDiameter) / 2) + 12, 0.3, 2.8, "purple"),
    range(count).map((index) => {
      const angle = (2 * Math.PI * index) / count;
      const place = polar(centre, at.size(r), angle);
      return [
        circle(place, at.size(d / 2), "blank"),
        circle(place, at.size(get(fittings.boltRequiredDiameter) / 2), `fill ${tone(fittings.boltsHold)}`),
        arrow(polar(place, at.size(d / 2), angle + Math.PI / 2), polar(place, 36, angle + Math.PI / 2), "orange"),
      ];
    }),
    dimension(at(-r, 0), at(r, 0), at.size(r + 0.02) + 16, `⌀ ${show(2 * r, "mm")}`),
    label(
      [220, 280],
      `${count} × ⌀ ${show(fittings.boltDiameter)}; ${show(get(drive.torque) / r / count, "kgf")} ${say("cada uno", "each")}`,
      { tone: "orange" },
    ),
    label(
      [220, 299],
      `${say("Se cortarían con", "They would shear at")} ⌀ ${show(get(fittings.boltRequiredDiameter), "mm")}`,
      { tone: tone(fittings.boltsHold) },
    ),
  ];
});

export const feederBearingLife = bearingLifeFigure(fittings.bearing);
