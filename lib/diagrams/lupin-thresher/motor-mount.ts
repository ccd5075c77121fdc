import { distributedLoad, pin, pointLoad, roller, solveBeam } from "../../elements/beam.js";
import * as plate from "../../machines/lupin-thresher/motor-mount-plate.js";
import * as joint from "../../machines/lupin-thresher/motor-mount.js";
import { circle, diagram, legend, line, plot } from "../kit/index.js";
import { beamFigure, beamFigureHeight } from "../parts/beam.js";
import { boltedPlates } from "./shared/bolted-plates.js";

export const motorPlate = diagram({ height: beamFigureHeight(2) }, (scene) => {
  const { get } = scene;
  const length = get(plate.span);
  const loads = [pointLoad(length / 2, get(plate.pointLoad)), distributedLoad(0, length, get(plate.spread))];
  return beamFigure(scene, solveBeam({ length, supports: [pin(0), roller(length)], loads }), {
    loadNames: ["$F_m$", "$q$"],
    reactionNames: ["$R_1$", "$R_2$"],
  });
});

export const motorBoltSection = diagram({ height: 250 }, (scene) => {
  const { get, say } = scene;
  return boltedPlates(scene, joint.bolt, get(joint.d), [
    [get(joint.foot), say("pata", "foot")],
    [get(plate.thickness), say("placa", "plate")],
  ]);
});

export const motorJoint = diagram({ height: 310 }, (scene) => {
  const { get, show, say } = scene;
  const [Fi, C, P] = [get(joint.Fi), get(joint.C), get(joint.P)];
  const opens = Fi / (1 - C);
  const domain = [0, Math.max(opens, P)] as const;
  const { at, axes } = plot(
    scene,
    { left: 56, top: 14, right: 420, bottom: 222 },
    { title: say("Carga exterior por perno", "External load on each bolt"), unit: "kN", domain },
    { title: say("Fuerza", "Force"), unit: "kN", domain },
  );
  return [
    axes,
    line(at(0, Fi), at(opens, opens), "bold teal"),
    line(at(0, Fi), at(opens, 0), "bold blue"),
    line(at(opens, 0), at(opens, opens), "dashed muted"),
    circle(at(P, get(joint.clampForce)), 4.5, "fill blue"),
    circle(at(P, get(joint.boltForce)), 4.5, "fill teal"),
    legend(
      [56, 280],
      [
        ["bold teal", `${say("En el perno", "In the bolt")}: ${show(joint.boltForce)}`],
        ["bold blue", `${say("Apriete; se agota con", "Clamping; it runs out at")} ${show(opens, "kN")}`],
      ],
    ),
  ];
});
