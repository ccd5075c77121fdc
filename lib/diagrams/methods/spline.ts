import { splinePressure } from "../../elements/spline.js";
import * as spline from "../../methods/spline.js";
import { diagram, dimension, handle, label, line, plot, polar, toScale, turningArrow } from "../kit/index.js";
import { splinedShaftSection } from "../parts/spline.js";

export const splineSection = diagram({ height: 330 }, ({ get, show, say }) => {
  const [outer, root, z] = [get(spline.outerDiameter) / 2, get(spline.rootDiameter) / 2, get(spline.teeth)];
  // Waits, with the model's reason, while the root is no smaller than the tips.
  get(spline.meanDiameter);
  const hub = 1.3 * outer;
  const reach = Math.max(hub, 0.025);
  const at = toScale([-reach, reach], [-reach, reach], { left: 70, top: 14, right: 370, bottom: 294 });
  const [centre, r] = [at(0, 0), at.size(root)];
  return [
    splinedShaftSection(at, { outer, root, hub, teeth: z, share: get(spline.share) }),
    turningArrow(centre, 0.5 * r, 2.6, 0.5, "blue"),
    label(polar(centre, 0.5 * r + 12, 2), "$T$", { tone: "blue" }),
    dimension(at(0, -outer), at(0, outer), -at.size(hub) - 22, `$D$ = ${show(spline.outerDiameter)}`),
    dimension(at(0, -root), at(0, root), at.size(hub) + 22, `$d$ = ${show(spline.rootDiameter)}`),
    label([220, 316], `${say("Entre todos los flancos", "Over all the flanks")}, $F$ = ${show(spline.force)}`, {
      tone: "pink",
      size: "strong",
    }),
    handle(at(0, -outer), (point) => [[spline.outerDiameter, -2 * at.invert(point)[1]]], "blue"),
    handle(at(-root, 0), (point) => [[spline.rootDiameter, -2 * at.invert(point)[0]]], "blue"),
  ];
});

export const splineEngagement = diagram({ height: 290 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [length, least, allowed, pressure] = [
    get(spline.length),
    get(spline.leastLength),
    get(spline.allowablePressure),
    get(spline.pressure),
  ];
  const chart = plot(
    scene,
    { left: 58, top: 16, right: 420, bottom: 244 },
    {
      title: say("Longitud acoplada", "Length engaged"),
      unit: "mm",
      domain: [0, Math.max(0.12, 1.2 * length, 1.2 * least)],
    },
    { title: say("Presión", "Pressure"), unit: "MPa", domain: [0, Math.max(2.5 * allowed, 1.15 * pressure)] },
  );
  const { F, phi, z, h } = spline.flanks;
  const pressureAt = (L: number): number => splinePressure({ F: get(F), phi: get(phi), z: get(z), h: get(h), L });
  const [x, y] = chart.at(chart.x[1], allowed);
  return [
    chart.axes,
    line(chart.at(0, allowed), [x, y], "dashed fail"),
    label([x - 4, y - 10], `$p_a$ = ${show(spline.allowablePressure)}`, { anchor: "end", tone: "fail" }),
    chart.graph(pressureAt, "bold pink", [(least * allowed) / chart.y[1], chart.x[1]]),
    chart.marker(length, pressure, tone(spline.bears)),
    handle(chart.at(length, pressure), (point) => [[spline.length, chart.at.invert(point)[0]]], tone(spline.bears)),
  ];
});
