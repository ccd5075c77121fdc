import { range } from "d3";
import { buckinghamLoad, velocityFactor } from "../../elements/lewis-buckingham.js";
import * as lewis from "../../methods/lewis-buckingham.js";
import {
  arrow,
  clipped,
  diagram,
  dimension,
  handle,
  label,
  legend,
  line,
  plot,
  polygon,
  polyline,
  shifted,
  type Point,
} from "../kit/index.js";
import { flank, gearOutline } from "../parts/gear.js";

const { pair } = lewis;

export const lewisTooth = diagram({ height: 320 }, ({ get, show, say }) => {
  const [teeth, pressureAngle, module] = [get(pair.pinionTeeth), get(pair.pressureAngle), 72];
  const tipRadius = module * (teeth / 2 + 1);
  const tip: Point = [220, 52];
  const centre = shifted(tip, 0, tipRadius);
  const side = flank(teeth, { module, pressureAngle }).map(([radius, angle]) => ({
    half: radius * Math.sin(angle),
    depth: tipRadius - radius * Math.cos(angle),
  }));
  // The parabola of even stress touches the flank where the section is weakest.
  const weakest = side
    .slice(0, -1)
    .reduce((worst, at) => (at.half ** 2 / at.depth < worst.half ** 2 / worst.depth ? at : worst));
  const { half, depth } = weakest;
  const parabola = range(-12, 13).map((step) => shifted(tip, (half * step) / 12, depth * (step / 12) ** 2));
  const [left, right] = [shifted(tip, -half, depth), shifted(tip, half, depth)];
  return [
    clipped(
      { left: 4, top: 4, right: 436, bottom: 280 },
      polygon(gearOutline({ centre, teeth, module, pressureAngle, angle: Math.PI / 2, around: 2 }), "solid blue"),
    ),
    polyline(parabola, "dashed purple"),
    line(shifted(tip, 0, -12), shifted(tip, 0, depth + 8), "centre"),
    polygon([left, shifted(left, 0, -26), shifted(right, 0, 26), right], "solid pink"),
    arrow(shifted(tip, -95, 0), tip),
    label(shifted(tip, -60, -18), `$F_s$ = ${show(lewis.strength)}`),
    line(tip, shifted(tip, half, 0), "thin muted"),
    dimension(shifted(tip, half, 0), right, 22, "$l$"),
    dimension(left, right, -40, "$t$"),
    label([220, 302], `${teeth} ${say("dientes", "teeth")}: $Y$ = ${show(lewis.formFactor)}`, { size: "strong" }),
  ];
});

export const dynamicLoads = diagram({ height: 380 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [Ft, b, C, speed] = [get(pair.load), get(lewis.faceWidth), get(lewis.deformation), get(pair.speed)];
  const radius = get(pair.pinionDiameter) / 2;
  const fastest = (2 * Math.PI * 6000) / 60;
  // At a fixed power the transmitted load falls as the speed rises.
  const transmitted = (omega: number): number => (Ft * speed) / omega;
  const buckingham = (omega: number): number => buckinghamLoad.us({ Ft: transmitted(omega), v: omega * radius, b, C });
  const barth = (omega: number): number =>
    transmitted(omega) * velocityFactor[get(lewis.profile).key]({ v: omega * radius });
  const [strength, wear, load] = [get(lewis.strength), get(lewis.wearLoad), get(lewis.dynamicLoad)];
  const widest = speed > fastest / 5 ? fastest : fastest / 4;
  const chart = plot(
    scene,
    { left: 62, top: 14, right: 420, bottom: 236 },
    { title: say("Velocidad del piñón", "Pinion speed"), unit: "rpm", domain: [0, widest], exact: true },
    { title: say("Carga", "Load"), unit: "lbf", domain: [0, 1.15 * Math.max(strength, wear, load)] },
  );
  const span = [Math.min(speed, widest / 80), widest] as const;
  return [
    chart.axes,
    chart.graph(() => strength, "dashed blue"),
    chart.graph(() => wear, "dashed orange"),
    chart.graph(transmitted, "line muted", span),
    chart.graph(barth, "bold teal", span),
    chart.graph(buckingham, "bold purple", span),
    legend(
      [14, 294],
      [
        ["bold purple", say("Carga dinámica de Buckingham", "Buckingham's dynamic load")],
        ["bold teal", say("Carga con el factor de velocidad", "Load by the velocity factor")],
        ["line muted", say("Carga transmitida, a igual potencia", "Transmitted load, at the same power")],
        ["dashed blue", `${say("Rotura", "Breakage")}, $F_s$ = ${show(lewis.strength)}`],
        ["dashed orange", `${say("Desgaste", "Wear")}, $F_w$ = ${show(lewis.wearLoad)}`],
      ],
    ),
    handle(
      chart.at(speed, load),
      (point) => [[pair.speed, chart.at.invert(point)[0]]],
      tone(lewis.holds) === "pass" ? tone(lewis.lasts) : "fail",
    ),
  ];
});
