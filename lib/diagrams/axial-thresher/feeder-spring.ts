import * as spring from "../../machines/axial-thresher/feeder-spring.js";
import { arrow, diagram, dimension, ground, label, legend, line, plot, shifted, type Shapes } from "../kit/index.js";
import { coilSpring } from "../parts/coil-spring.js";

export const feederSpringStates = diagram({ height: 300, period: 3 }, ({ get, show, say, tone, phase }) => {
  const [free, solid, D, d] = [
    get(spring.freeLength),
    get(spring.solidLength),
    get(spring.meanDiameter),
    get(spring.wireDiameter),
  ];
  const scale = Math.min(190 / Math.max(free, 0.16), 90 / (D + d));
  const [floor, radius] = [250, (scale * (D + d)) / 2];
  const travel = (Math.min(get(spring.deflection), free - solid) * (1 + Math.cos(2 * Math.PI * phase))) / 2;
  const standing = (x: number, length: number, name: string, force: number): Shapes => {
    const top = [x, floor - scale * length] as const;
    return [
      coilSpring({
        from: [x, floor],
        to: top,
        meanDiameter: scale * D,
        wireDiameter: scale * d,
        totalCoils: get(spring.totalCoils),
      }),
      ground([x - radius - 4, floor], [x + radius + 4, floor]),
      line(shifted(top, -radius - 3, 0), shifted(top, radius + 3, 0), "bold"),
      dimension([x - radius, floor], shifted(top, -radius, 0), 14, show(length, "mm")),
      arrow(shifted(top, 0, (-44 * force) / get(spring.solidForce) - 2), shifted(top, 0, -2), "orange"),
      label([x, floor + 20], name),
      label([x, floor + 38], show(force, "kgf"), { tone: "orange" }),
    ];
  };
  return [
    standing(84, free, say("Libre", "Free"), 0),
    standing(232, free - travel, say("En servicio", "At work"), get(spring.rate) * travel),
    standing(380, solid, say("Cerrado", "Solid"), get(spring.solidForce)),
    label([432, 14], `$d$ = ${show(spring.wireDiameter)}, $D$ = ${show(D, "mm")}`, {
      anchor: "end",
      tone: tone(spring.works),
    }),
  ];
});

export const feederSpringLine = diagram({ height: 330 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [travel, stress, limit] = [get(spring.solidDeflection), get(spring.solidStress), get(spring.shearYield)];
  const chart = plot(
    scene,
    { left: 66, top: 14, right: 424, bottom: 226 },
    { title: say("Flecha", "Deflection"), unit: "mm", domain: [0, Math.max(0.06, travel, get(spring.deflection))] },
    { title: say("Esfuerzo cortante", "Shear stress"), unit: "kgf/cm^2", domain: [0, 1.05 * Math.max(stress, limit)] },
  );
  return [
    chart.axes,
    chart.graph(() => limit, "dashed fail"),
    chart.graph(() => get(spring.allowableStress), "dashed orange"),
    line(chart.at(0, 0), chart.at(travel, stress), "bold pink"),
    chart.marker(get(spring.deflection), get(spring.workingStress), tone(spring.works)),
    chart.marker(travel, stress, tone(spring.closes)),
    legend(
      [66, 282],
      [
        ["bold pink", `${say("Resorte, hasta el cierre", "Spring, up to solid")}: ${show(spring.solidStress)}`],
        ["dashed orange", `${say("Admisible en servicio", "Allowed in service")}: ${show(spring.allowableStress)}`],
        ["dashed fail", `${say("Fluencia", "Yield")}: ${show(spring.shearYield)}`],
      ],
    ),
  ];
});
