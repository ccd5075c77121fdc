import { range } from "d3";
import { pin, pointLoad, roller, solveBeam } from "../../elements/beam.js";
import { layerCompression, layerPressure } from "../../elements/threshing-drum.js";
import * as concave from "../../machines/axial-thresher/concave-and-bars.js";
import { barHeight as raspHeight } from "../../machines/axial-thresher/cylinder-power.js";
import type { Scene } from "../kit/index.js";
import {
  arrow,
  diagram,
  dimension,
  handle,
  label,
  leader,
  legend,
  line,
  plot,
  polygon,
  polyline,
  rectangle,
  shifted,
} from "../kit/index.js";
import { beamFigure, beamFigureHeight } from "../parts/beam.js";
import { cylinderInConcave } from "./wedge.js";

function pressureIn({ get }: Scene, gap: number): number {
  const a = get(concave.frontGap);
  return layerPressure({
    A: get(concave.pressureCoefficient),
    c: get(concave.pressureExponent),
    t: layerCompression({ a, b: Math.min(a, gap) }),
  });
}

export const concaveWedge = diagram({ height: 340, period: 1.2 }, (scene) => {
  const { get, show, say, tone } = scene;
  const centre = [200, 128] as const;
  const scale = 236 / Math.max(0.58, get(concave.concaveDiameter));
  const { shapes, on, gapAt } = cylinderInConcave(scene, centre, scale, get(raspHeight));
  const base = Math.min(34, scale * get(concave.barHeight)) + 5;
  const shares = range(41).map((step) => step / 40);
  const reach = (share: number): number => base + (84 * pressureIn(scene, gapAt(share))) / get(concave.pressure);
  const curve = shares.map((share) => on(share, reach(share)));
  return [
    shapes,
    polygon([...curve, ...shares.map((share) => on(1 - share, base))], "wash pink"),
    polyline(curve, "bold pink"),
    [0.85, 0.925, 1].map((share) => arrow(on(share, base), on(share, reach(share)), "pink", "thin")),
    label(shifted(centre, 0, 44), show(concave.wrapAngle)),
    leader(on(0, (-scale * gapAt(0)) / 2), [52, 160], `$a$ = ${show(concave.frontGap)}`, { anchor: "middle" }),
    leader(on(1, (-scale * gapAt(1)) / 2), [346, 160], `$a′$ = ${show(concave.rearGap)}`, {
      tone: tone(concave.gapSuits),
    }),
    label([432, 308], `$p$ = ${show(concave.pressure)}`, { anchor: "end", tone: "pink", size: "strong" }),
    label([432, 326], say("presión de la mies a la salida", "crop pressure at the outlet"), {
      anchor: "end",
      size: "small",
      tone: "pink",
    }),
    leader(on(0.25, 7), [110, 308], say("barrotes", "concave bars"), { tone: "brown" }),
  ];
});

export const concavePressure = diagram({ height: 270 }, (scene) => {
  const { get, say, tone } = scene;
  const [front, rear, pressure] = [get(concave.frontGap), get(concave.rearGap), get(concave.pressure)];
  const chart = plot(
    scene,
    { left: 62, top: 14, right: 420, bottom: 226 },
    { title: say("Luz trasera", "Rear gap"), unit: "mm", domain: [0, Math.max(front, get(concave.mostGap))] },
    {
      title: say("Presión", "Pressure"),
      unit: "kgf/cm^2",
      domain: [0, Math.max(1.2 * pressure, pressureIn(scene, 0.2 * front))],
    },
  );
  return [
    rectangle(chart.at(get(concave.leastGap), 0), chart.at(get(concave.mostGap), chart.y[1]), "wash pass"),
    chart.axes,
    chart.graph((gap) => Math.min(2 * chart.y[1], pressureIn(scene, gap)), "bold pink", [0.001, front]),
    chart.marker(rear, pressure),
    handle(
      chart.at(rear, pressure),
      (to) => [[concave.rearGap, Math.min(front, chart.at.invert(to)[0])]],
      tone(concave.gapSuits),
    ),
  ];
});

export const concaveBar = diagram({ height: beamFigureHeight(1) + 136 }, (scene) => {
  const { get, show, say, tone } = scene;
  const L = get(concave.barSpan);
  const beam = solveBeam({
    length: L,
    supports: [pin(0), roller(L)],
    loads: [pointLoad(L / 2, get(concave.designForce))],
  });
  const [b, h, needed] = [get(concave.barWidth), get(concave.barHeight), get(concave.requiredHeight)];
  const scale = Math.min(2400, 90 / Math.max(h, needed));
  const foot = [130, beamFigureHeight(1) + 96] as const;
  const [across, level] = [shifted(foot, scale * b, 0), foot[1] - scale * needed];
  return [
    beamFigure(scene, beam, {
      tone: "brown",
      strips: ["moment"],
      forceUnit: "kgf",
      momentUnit: "kgf cm",
      loadNames: ["$P$"],
    }),
    rectangle(foot, shifted(across, 0, -scale * h), "hatch brown"),
    dimension(foot, shifted(foot, 0, -scale * h), 16, show(concave.barHeight)),
    dimension(foot, across, -16, show(b, "mm")),
    line([foot[0] - 6, level], [across[0] + 24, level], `dashed ${tone(concave.barHolds)}`),
    label([across[0] + 30, level], `${say("necesita", "needs")} ${show(needed, "mm")}`, {
      anchor: "start",
      tone: tone(concave.barHolds),
    }),
  ];
});

export const raspBoltJoint = diagram({ height: 330 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [Fi, C, opening, peak, steady] = [
    get(concave.preload),
    get(concave.jointConstant),
    get(concave.openingLoad),
    get(concave.peakExternal),
    get(concave.steadyPull),
  ];
  const most = 1.15 * Math.max(opening, peak);
  const chart = plot(
    scene,
    { left: 66, top: 14, right: 420, bottom: 226 },
    { title: say("Carga exterior", "External load"), unit: "kgf", domain: [0, most], exact: true },
    { title: say("Fuerza", "Force"), unit: "kgf", domain: [0, most] },
  );
  return [
    rectangle(chart.at(steady, 0), chart.at(peak, chart.y[1]), "wash orange"),
    chart.axes,
    polyline([chart.at(0, Fi), chart.at(opening, opening), chart.at(most, most)], "bold blue"),
    line(chart.at(0, Fi), chart.at(opening, 0), "bold brown"),
    chart.marker(peak, Math.max(peak, Fi + C * peak), tone(concave.boltHolds)),
    legend(
      [66, 282],
      [
        [
          "bold blue",
          `${say("En el perno", "In the bolt")}: ${show(concave.meanForce)} ± ${show(concave.alternatingForce)}`,
        ],
        [
          "bold brown",
          `${say("Entre barra y base; se despega con", "Between bar and base; lifts at")} ${show(concave.openingLoad)}`,
        ],
        ["wash orange", say("De la fuerza centrífuga al golpe", "From the centrifugal force to the blow")],
      ],
    ),
  ];
});
