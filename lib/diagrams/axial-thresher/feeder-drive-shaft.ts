import * as drive from "../../machines/axial-thresher/feeder-drive-shaft.js";
import { arrow, diagram, dimension, label, line, rectangle, shifted, toScale } from "../kit/index.js";
import { bearingInSection } from "../parts/bearing.js";
import { diameterMark, steppedShaft } from "../parts/stepped-shaft.js";
import { loadedShaftFigure, shaftFactorFigure } from "./shaft-figures.js";

export const feederDriveLoads = loadedShaftFigure({
  beam: drive.beam,
  plane: "horizontal",
  tone: "purple",
  bearings: ["B", "G"],
  wheels: ["A", "C", "D", "E", "F"],
});
export const feederDriveFactor = shaftFactorFigure(drive.shaft);

export const feederPulleySeat = diagram({ height: 270 }, ({ get, show, say, tone }) => {
  const [a, arm, seat, journal, body] = [
    get(drive.overhang),
    get(drive.seatArm),
    get(drive.seatDiameter),
    get(drive.journalDiameter),
    get(drive.diameter),
  ];
  const at = toScale([-0.07, Math.max(a, 0.2) + 0.11], [-0.1, 0.1], { left: 20, top: 30, right: 420, bottom: 230 });
  // The bearing keeps the proportions of the thesis's own, 45 × 100 × 25 mm.
  const bearing = { bore: journal, outside: journal / 0.45, width: journal / 1.8 };
  const shoulder = a + bearing.width / 2;
  const top = at(0, seat / 2);
  return [
    steppedShaft(at, [
      { from: -0.03, to: arm, diameter: seat },
      { from: arm, to: shoulder, diameter: journal },
      { from: shoulder, to: a + 0.08, diameter: body },
    ]),
    rectangle(at(-0.025, seat / 2), at(arm - 0.005, seat / 2 - 0.004), "fill orange"),
    bearingInSection(at, a, bearing),
    arrow(shifted(top, 0, -56), top, "orange"),
    label(shifted(top, 0, -68), `$F_A$ = ${show(drive.beltPull)}`, { tone: "orange" }),
    line(shifted(at(arm, seat / 2), 0, -26), shifted(at(arm, -seat / 2), 0, 12), `dashed ${tone(drive.seatHolds)}`),
    label(shifted(at(arm, seat / 2), 0, -36), "b–b", { tone: tone(drive.seatHolds) }),
    label(shifted(at(a, bearing.outside / 2), 0, -11), "B", { size: "strong" }),
    diameterMark(at, -0.03, seat, show(drive.seatDiameter), 18),
    diameterMark(at, a + 0.08, body, show(drive.diameter), -18),
    dimension(at(0, -seat / 2), at(arm, -seat / 2), -22, show(drive.seatArm)),
    dimension(at(0, -bearing.outside / 2), at(a, -bearing.outside / 2), -24, show(drive.overhang)),
    label([220, 256], `${say("En b–b", "At b–b")}: $N_b$ = ${show(drive.seatFactor)}`, {
      size: "strong",
      tone: tone(drive.seatHolds),
    }),
  ];
});
