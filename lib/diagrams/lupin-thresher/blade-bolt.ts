import * as blade from "../../machines/lupin-thresher/blade-bolt.js";
import { cuttingForce } from "../../machines/lupin-thresher/crop.js";
import { bladeTip } from "../../machines/lupin-thresher/drum-loads-masses.js";
import { tipDiameter } from "../../machines/lupin-thresher/drum-sizing-crop.js";
import { radius } from "../../machines/lupin-thresher/drum-tube-size.js";
import { arcPoints, arrow, diagram, dimension, handle, label, polyline, shifted, toScale } from "../kit/index.js";
import { boltHead } from "../parts/bolt-group.js";
import { vectorLegend } from "../parts/joint-forces.js";
import { centreLines } from "../parts/keyed-shaft.js";
import { boltedPlates } from "./shared/bolted-plates.js";
import { toothPlate } from "./shared/drawing.js";

export const bladeForces = diagram({ height: 370 }, (scene) => {
  const { get, show, say } = scene;
  const [bolt, reach] = [get(blade.boltRadius), get(blade.forceRadius)];
  const at = toScale([-0.12, 0.12], [-0.008, Math.max(0.165, reach, bolt, get(tipDiameter) / 2)], {
    left: 10,
    top: 24,
    right: 430,
    bottom: 296,
  });
  const scale = 120 / Math.max(900, get(blade.force));
  const [centre, struck] = [at(0, bolt), at(get(bladeTip) / 2, reach)];
  const knee = shifted(centre, -scale * get(blade.secondary), -12);
  return [
    polyline(arcPoints(at(0, 0), at.size(get(radius)), 0.35, Math.PI - 0.35), "bold blue"),
    toothPlate(scene, at, "blade"),
    toothPlate(scene, at, "support"),
    boltHead(centre, at.size(get(blade.diameter))),
    centreLines(at(0, 0), 12),
    label(shifted(at(0, 0), -14, -10), "$O$"),
    arrow(shifted(struck, scale * get(cuttingForce), 0), struck),
    label(shifted(struck, 10, -15), `$F_c$ = ${show(cuttingForce)}`, { anchor: "start", size: "strong" }),
    arrow(centre, shifted(centre, -scale * get(blade.force), 0), "pink"),
    arrow(shifted(centre, 0, -12), knee, "orange", "thin"),
    arrow(knee, shifted(knee, -scale * get(blade.primary), 0), "blue", "thin"),
    dimension(at(0, 0), at(0, bolt), -140, `$r_p$ = ${show(blade.boltRadius)}`),
    dimension(at(0, 0), at(0, reach), -176, `$r_F$ = ${show(reach, "mm")}`),
    vectorLegend(
      [14, 322],
      `${say("Primario", "Primary")}: ${show(blade.primary)}`,
      `${say("Secundario", "Secondary")}: ${show(blade.secondary)}`,
      `${say("En el perno", "On the bolt")}: ${show(blade.force)}`,
    ),
    handle(at(-get(bladeTip) / 2, reach), (point) => [[blade.forceRadius, at.invert(point)[1]]]),
  ];
});

export const bladeBoltSection = diagram({ height: 250 }, (scene) => {
  const { get, say } = scene;
  const half = get(blade.grip) / 2;
  return boltedPlates(scene, blade.bolt, get(blade.diameter), [
    [half, say("cuchilla", "blade")],
    [half, say("soporte", "support")],
  ]);
});
