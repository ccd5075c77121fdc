import { range } from "d3";
import { diameter as shaftDiameter } from "../../machines/axial-thresher/cylinder-shaft.js";
import * as limiter from "../../machines/axial-thresher/torque-limiter.js";
import type { Shapes, Style } from "../kit/index.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  label,
  leader,
  legend,
  line,
  plot,
  polar,
  rectangle,
  shifted,
  toScale,
  turningArrow,
} from "../kit/index.js";
import { coilSpring } from "../parts/coil-spring.js";

/** The thesis gives no thicknesses, so plates and linings are drawn at these. */
const [plate, lining] = [0.014, 0.006];

export const limiterSection = diagram({ height: 340, period: 5 }, ({ get, show, say, tone, phase }) => {
  const [ro, ri, rm, bore] = [
    get(limiter.outerRadius),
    get(limiter.innerRadius),
    get(limiter.meanRadius),
    get(shaftDiameter) / 2,
  ];
  const [D, d] = [get(limiter.meanDiameter), get(limiter.finalWire)];
  const length = get(limiter.freeLength) - Math.min(get(limiter.setting), get(limiter.finalTravel));
  const reach = Math.max(0.14, 1.2 * ro);
  const at = toScale([-0.06, 0.18], [-reach, reach], { left: 20, top: 34, right: 222, bottom: 280 });
  const [wheel, pressed] = [lining, 2 * lining + plate];
  const [seat, nut] = [pressed + plate, pressed + plate + length];
  const half = (side: number): Shapes => {
    const block = (from: number, width: number, inner: number, outer: number, style: Style): Shapes =>
      rectangle(at(from, side * inner), at(from + width, side * outer), style);
    return [
      block(-plate, plate, bore, ro, "solid purple"),
      block(0, nut + plate, bore, Math.max(ri, bore), "solid purple"),
      block(0, lining, ri, ro, "fill brown"),
      block(wheel, plate, ri, 1.18 * ro, "solid blue"),
      block(wheel + plate, lining, ri, ro, get(limiter.faces) > 1 ? "fill brown" : "dashed brown"),
      block(pressed, plate, ri, ro, "hatch"),
      coilSpring({
        from: at(seat, side * rm),
        to: at(nut, side * rm),
        meanDiameter: at.size(D),
        wireDiameter: at.size(d),
        totalCoils: get(limiter.totalCoils),
      }),
      block(nut, plate, ri, rm + 0.6 * (D + d), "hatch"),
      arrow(shifted(at(nut + plate, side * rm), 28, 0), at(nut + plate, side * rm), "pink"),
    ];
  };
  const [face, count] = [[334, at(0, 0)[1]] as const, get(limiter.springCount)];
  const size = (part: number): number => (96 * part) / Math.max(ro, 0.113);
  return [
    rectangle(at(-0.04, -bore), at(nut + 0.03, bore), "blank purple"),
    half(1),
    half(-1),
    line(at(-0.05, 0), at(nut + 0.04, 0), "centre"),
    dimension(at(-plate, -ro), at(-plate, ro), 30, `⌀ ${show(2 * ro, "mm")}`),
    leader(at(wheel + plate / 2, 1.12 * ro), [122, 16], say("catalina", "sprocket"), { tone: "blue", anchor: "start" }),
    leader(at(lining / 2, -0.93 * ro), [52, 286], say("forro", "lining"), { tone: "brown", anchor: "end" }),
    circle(face, size(ro), "solid brown"),
    circle(face, size(ri), "blank brown"),
    circle(face, size(rm), "centre"),
    range(count).map((index) => {
      const place = polar(face, size(rm), (2 * Math.PI * (index + 3 * phase)) / count);
      return [circle(place, size(D + d) / 2, "solid pink"), circle(place, size(D - d) / 2, "blank pink")];
    }),
    turningArrow(face, 0.6 * size(ri), 0.3, 4, "purple"),
    label([334, 274], `${count} × ${show(limiter.springLoad)}`, { tone: "pink" }),
    label([220, 306], `$F_n$ = ${show(limiter.clampForce)}`, { tone: "pink" }),
    label([220, 326], `${say("Patina con", "Slips at")} ${show(limiter.actualSlipTorque)}`, {
      size: "strong",
      tone: tone(limiter.protects),
    }),
  ];
});

export const limiterSprings = diagram({ height: 330 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [trialTravel, trialStress, travel, stress, limit] = [
    get(limiter.trialTravel),
    get(limiter.trialStress),
    get(limiter.finalTravel),
    get(limiter.finalStress),
    get(limiter.finalYield),
  ];
  const chart = plot(
    scene,
    { left: 70, top: 14, right: 424, bottom: 226 },
    { title: say("Flecha", "Deflection"), unit: "mm", domain: [0, Math.max(0.024, trialTravel, travel)] },
    {
      title: say("Esfuerzo cortante", "Shear stress"),
      unit: "kgf/cm^2",
      domain: [0, 1.05 * Math.max(trialStress, stress, limit)],
    },
  );
  const set = Math.min(get(limiter.setting), travel);
  return [
    chart.axes,
    chart.graph(() => limit, "dashed fail"),
    line(chart.at(0, 0), chart.at(trialTravel, trialStress), "line muted"),
    circle(chart.at(trialTravel, trialStress), 4.5, trialStress > get(limiter.trialYield) ? "fill fail" : "fill pass"),
    line(chart.at(0, 0), chart.at(travel, stress), "bold pink"),
    chart.marker(travel, stress, tone(limiter.closes)),
    circle(chart.at(set, (stress * set) / travel), 4, "blank pink"),
    label(shifted(chart.at(set, (stress * set) / travel), -4, -14), say("regulado", "as set"), {
      anchor: "end",
      size: "small",
      tone: "pink",
    }),
    legend(
      [40, 282],
      [
        [
          "bold pink",
          `${say("Alambre de", "Wire of")} ${show(limiter.finalWire)}: ${say("cierra con", "solid at")} ${show(limiter.finalStress)}`,
        ],
        [
          "line muted",
          `${say("Tanteo de", "Trial of")} ${show(limiter.trialWire)}: ${say("cierra con", "solid at")} ${show(limiter.trialStress)}`,
        ],
        ["dashed fail", `${say("Fluencia del adoptado", "Yield of the wire adopted")}: ${show(limiter.finalYield)}`],
      ],
    ),
  ];
});
