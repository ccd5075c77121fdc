import { range } from "d3";
import { power as agitatorPower } from "../../machines/manure-spreader/agitator.js";
import { power as conveyorPower } from "../../machines/manure-spreader/conveyor.js";
import { ptoSpeed } from "../../machines/manure-spreader/disc-chain.js";
import { drivePower } from "../../machines/manure-spreader/discs.js";
import * as pto from "../../machines/manure-spreader/pto-shaft.js";
import {
  arrow,
  bars,
  circle,
  diagram,
  dimension,
  handle,
  label,
  rectangle,
  rotated,
  shifted,
  toScale,
  turningArrow,
} from "../kit/index.js";
import { centreLines } from "../parts/keyed-shaft.js";
import { splinedShaftSection } from "../parts/spline.js";

export const powerSplit = diagram({ height: 190 }, ({ get, show, say }) => {
  const users = [
    [say("Discos", "Discs"), drivePower, "solid blue"],
    [say("Banda transportadora", "Conveyor"), conveyorPower, "solid green"],
    [say("Agitador", "Agitator"), agitatorPower, "solid orange"],
  ] as const;
  return bars({ left: 10, top: 6, right: 430, bottom: 186 }, [
    ...users.map(([name, power, style]) => ({ name, words: show(power), parts: [[get(power), style] as const] })),
    {
      name: `${say("Toma de fuerza", "PTO")}: ${show(pto.torque)} ${say("a", "at")} ${show(ptoSpeed)}`,
      words: show(pto.totalPower),
      parts: users.map(([, power, style]) => [get(power), style] as const),
    },
  ]);
});

export const ptoSpline = diagram({ height: 290 }, ({ get, show, say, tone }) => {
  const pressure = show(pto.splinePressure);
  const [outer, root] = [get(pto.splineMajorDiameter) / 2, get(pto.splineMinorDiameter) / 2];
  const hub = 1.3 * outer;
  const reach = Math.max(hub, 0.025);
  const at = toScale([-reach, reach], [-reach, reach], { left: 70, top: 12, right: 370, bottom: 256 });
  return [
    splinedShaftSection(at, { outer, root, hub, teeth: get(pto.splineCount) }),
    turningArrow(at(0, 0), at.size(root / 2), 2.6, 0.5, "blue"),
    dimension(at(0, -outer), at(0, outer), -at.size(hub) - 22, `$d_e$ = ${show(pto.splineMajorDiameter)}`),
    dimension(at(0, -root), at(0, root), at.size(hub) + 22, `$d_i$ = ${show(pto.splineMinorDiameter)}`),
    label([220, 276], `${say("En los flancos", "On the flanks")}, $p$ = ${pressure}`, {
      tone: tone(pto.splineHolds),
      size: "strong",
    }),
  ];
});

export const jointCross = diagram({ height: 300 }, ({ get, show, say, tone }) => {
  const [r, needed, arm] = [get(pto.pinDiameter) / 2, get(pto.pinDiameterNeeded) / 2, get(pto.pinArm)];
  const body = 1.5 * r;
  const tip = body + 1.2 * arm;
  const reach = Math.max(tip, 0.045);
  const at = toScale([-reach, reach], [-reach, reach], { left: 90, top: 26, right: 350, bottom: 270 });
  const verdict = tone(pto.pinHolds);
  return [
    range(2).map((axis) =>
      rotated(at(0, 0), (axis * Math.PI) / 2, rectangle(at(-tip, -r), at(tip, r), "solid brown", 3)),
    ),
    rectangle(at(-body, -body), at(body, body), "blank", 8),
    rectangle(at(-body, -body), at(body, body), "solid brown", 8),
    rectangle(at(body, -needed), at(tip, needed), `dashed ${verdict}`),
    centreLines(at(0, 0), at.size(tip) + 8),
    circle(at(0, 0), 3, "blank brown"),
    [-1, 1].map((side) => {
      const flank = at(side * (body + arm), -side * r);
      return [
        arrow(shifted(flank, 0, side * 46), flank, "pink"),
        label(shifted(flank, side * 8, side * 40), `$F_p$ = ${show(pto.pinForce)}`, {
          anchor: side > 0 ? "start" : "end",
          tone: "pink",
        }),
      ];
    }),
    dimension(at(body, r), at(body + arm, r), 30, `$l$ = ${show(pto.pinArm)}`),
    dimension(at(-tip, -r), at(-tip, r), 18, show(pto.pinDiameter)),
    label(
      [220, 288],
      `${say("A trazos, el diámetro necesario", "Dashed, the diameter needed")}: ${show(pto.pinDiameterNeeded)}`,
      { tone: verdict, size: "strong" },
    ),
    handle(at(-tip, -r), (point) => [[pto.pinDiameter, -2 * at.invert(point)[1]]], "brown"),
  ];
});
