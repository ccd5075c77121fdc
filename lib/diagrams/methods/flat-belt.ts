import { range } from "d3";
import { powerAtSlip } from "../../elements/belt-tension.js";
import * as model from "../../methods/flat-belt.js";
import type { Point } from "../kit/index.js";
import {
  arcPoints,
  arrow,
  circle,
  diagram,
  handle,
  label,
  legend,
  line,
  plot,
  polar,
  polygon,
  polyline,
  shifted,
  turningArrow,
} from "../kit/index.js";
import { levelBeltDrive } from "../parts/belt-drive.js";

export const flatBeltDrive = diagram({ height: 230, period: 0.6 }, ({ get, show, say, phase }) => [
  label([220, 216], `$L$ = ${show(model.length)}, ${say("abrazamiento", "wrap")} ${show(model.wrap)}`, {
    size: "strong",
  }),
  levelBeltDrive(
    { left: 16, top: 38, right: 424, bottom: 156 },
    {
      driver: get(model.driver),
      driven: get(model.driven),
      centres: get(model.centres),
      crossed: get(model.layout).key === "crossed",
      phase,
      words: {
        driver: `$d_1$ = ${show(model.driver)}`,
        driven: `$d_2$ = ${show(model.driven)}`,
        centres: `$C$ = ${show(model.centres)}`,
      },
      onCentres: (centres) => [[model.centres, centres]],
      onDriven: (diameter) => [[model.driven, diameter]],
    },
  ),
]);

export const tensionRoundPulley = diagram({ height: 350 }, ({ get, show, say }) => {
  const [F1, Fc, theta, f] = [get(model.tight), get(model.centrifugal), get(model.wrap), get(model.friction)];
  const [centre, radius, scale]: [Point, number, number] = [[180, 135], 70, 85 / Math.max(F1, Fc)];
  const [tightEnd, slackEnd] = [Math.PI + theta / 2, Math.PI - theta / 2];
  const atSlip = (share: number): number => Fc + Math.max(0, F1 - Fc) * Math.exp(-f * theta * share);
  const angleAt = (share: number): number => tightEnd - theta * share;
  const tipAt = (share: number): Point => polar(centre, radius + scale * atSlip(share), angleAt(share));
  const shares = range(41).map((step) => step / 40);
  const rim = arcPoints(centre, radius, slackEnd, tightEnd);
  const [tightTip, slackTip] = [
    polar(polar(centre, radius, tightEnd), 85, tightEnd + Math.PI / 2),
    polar(polar(centre, radius, slackEnd), 45, slackEnd - Math.PI / 2),
  ];
  return [
    polygon([...shares.map(tipAt), ...rim], "wash orange"),
    shares
      .filter((_, step) => step % 4 === 0)
      .map((share) => line(polar(centre, radius, angleAt(share)), tipAt(share), "thin orange")),
    polyline(shares.map(tipAt), "line orange"),
    polyline(arcPoints(centre, radius + scale * Fc, slackEnd, tightEnd), "dashed ink"),
    circle(centre, radius, "solid blue"),
    [slackEnd, tightEnd].map((end) => line(centre, polar(centre, radius, end), "thin muted")),
    circle(centre, 4, "blank blue"),
    turningArrow(centre, 40, 0.7, -0.7, "blue"),
    label(shifted(centre, -10, 0), show(model.wrap), { anchor: "end" }),
    polyline(rim, "bold orange"),
    arrow(polar(centre, radius, tightEnd), tightTip, "orange"),
    arrow(polar(centre, radius, slackEnd), slackTip, "orange"),
    label([275, tightTip[1] + 4], `$F_1$ = ${show(model.tight)}`, { anchor: "start", tone: "orange" }),
    label([250, Math.min(slackTip[1], 70)], `${say("Patina con", "Slips at")} $F_2$ = ${show(atSlip(1), "lbf")}`, {
      anchor: "start",
      tone: "orange",
    }),
    legend(
      [40, 318],
      [
        ["wash orange", say("Tensión de la correa, a punto de patinar", "Tension in the belt, about to slip")],
        ["dashed ink", `${say("Parte centrífuga", "Centrifugal part")}, $F_c$ = ${show(model.centrifugal)}`],
      ],
    ),
  ];
});

export const powerAgainstSpeed = diagram({ height: 310 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [F1, R, speed, needed] = [get(model.tight), get(model.ratio), get(model.beltSpeed), get(model.designPower)];
  const mass = get(model.centrifugal) / speed ** 2;
  const powerAt = (v: number): number => powerAtSlip({ F1, Fc: mass * v ** 2, R, v });
  const lifts = Math.sqrt(F1 / mass);
  const chart = plot(
    scene,
    { left: 60, top: 14, right: 414, bottom: 226 },
    { title: say("Velocidad de la correa", "Belt speed"), unit: "ft/min", domain: [0, Math.max(lifts, speed)] },
    { title: say("Potencia", "Power"), unit: "hp", domain: [0, 1.1 * Math.max(needed, powerAt(lifts / Math.sqrt(3)))] },
  );
  return [
    chart.axes,
    chart.graph(powerAt, "bold orange", [0, lifts]),
    line(chart.at(0, needed), chart.at(chart.x[1], needed), `line ${tone(model.grips)}`),
    legend(
      [60, 280],
      [
        [
          "bold orange",
          `${say("Potencia a la que patina; ahora", "Power at which it slips; now")} ${show(model.capacity)}`,
        ],
        [`line ${tone(model.grips)}`, `${say("Potencia de diseño", "Design power")}, ${show(model.designPower)}`],
      ],
    ),
    handle(
      chart.at(speed, get(model.capacity)),
      (point) => [[model.speed, (2 * chart.at.invert(point)[0]) / get(model.driver)]],
      "orange",
    ),
  ];
});
