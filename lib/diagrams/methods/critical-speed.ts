import { range } from "d3";
import { whirlRadius } from "../../elements/critical-speed.js";
import * as shaft from "../../methods/critical-speed.js";
import {
  diagram,
  dimension,
  handle,
  label,
  legend,
  line,
  plot,
  polygon,
  polyline,
  rectangle,
  shifted,
  stretched,
  support,
  type Point,
} from "../kit/index.js";

const axis = 112;

export const whirlingShaft = diagram({ height: 316, period: 2.5 }, ({ get, show, say, tone, phase }) => {
  const [{ length }, { shape }, span] = [get(shaft.rotor), get(shaft.mode), get(shaft.span)];
  const reach = Math.max(length, 0.85);
  const at = stretched([0, reach], [0, 1], { left: 26, top: 0, right: 414, bottom: axis });
  const half = Math.max(1.5, Math.min(16, (194 * get(shaft.diameter)) / reach));
  const swing = Math.cos(2 * Math.PI * phase);
  const bowed = (x: number, share: number): Point =>
    shifted(at(x, 0), 0, (26 * share * shape.at(x)) / shape.peak.value);
  const curve = (share: number, dy = 0): Point[] =>
    range(41).map((step) => shifted(bowed((length * step) / 40, share), 0, dy));
  const wheels = [
    [shaft.W1, shaft.x1, 1],
    [shaft.W2, shaft.x2, 2],
  ] as const;
  const rule = (x: number): Point => [at(x, 0)[0], 176];
  return [
    [-1, 1].map((side) => polyline(curve(side), "dashed muted")),
    support(shifted(at(0, 0), 0, half), "pin"),
    support(shifted(at(span, 0), 0, half), "roller"),
    polygon([...curve(swing, -half), ...curve(swing, half).reverse()], "solid purple"),
    line(shifted(at(0, 0), -12, 0), shifted(at(length, 0), 12, 0), "centre"),
    wheels.map(([weight, place, number]) => {
      const [x, size] = [get(place), Math.min(44, 5 * Math.cbrt(get(weight)))];
      const [centre, name] = [bowed(x, swing), Math.max(56, Math.min(384, at(x, 0)[0]))];
      return [
        rectangle(shifted(centre, -7, -size), shifted(centre, 7, size), "solid orange"),
        line([at(x, 0)[0], 18 * number + 4], shifted(centre, 0, -size), "thin muted"),
        label([name, 18 * number - 6], `$W_${number}$ = ${show(weight)}`, { tone: "orange" }),
        dimension(rule(0), rule(x), 18 - 26 * number, ""),
        label([Math.max(46, (rule(0)[0] + rule(x)[0]) / 2), 168 + 26 * number], `$x_${number}$ = ${show(place)}`),
        handle(at(x, 0), (point) => [[place, Math.min(length, at.invert(point)[0])]], "orange"),
      ];
    }),
    dimension(rule(0), rule(span), -60, `$L$ = ${show(shaft.span)}`),
    label([220, 280], `${say("Velocidad crítica", "Critical speed")}: ${show(shaft.critical)}`, { size: "strong" }),
    label([220, 300], `${say("Gira a", "It runs at")} ${show(shaft.speed)}`, { tone: tone(shaft.clear) }),
  ];
});

export const whirlResponse = diagram({ height: 320 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [critical, speed, e, zeta] = [
    get(shaft.critical),
    get(shaft.speed),
    get(shaft.eccentricity),
    get(shaft.damping),
  ];
  const radiusAt = (n: number): number => whirlRadius({ e, zeta, r: Math.max(0, n) / critical });
  const chart = plot(
    scene,
    { left: 62, top: 12, right: 420, bottom: 236 },
    { title: say("Velocidad", "Speed"), unit: "rpm", domain: [0, Math.max(2.5 * critical, speed)] },
    {
      title: say("Radio de la órbita", "Radius of the whirl"),
      unit: "in",
      domain: [0, 1.2 * Math.max(e, radiusAt(critical))],
    },
  );
  return [
    rectangle(chart.at(0, 0), chart.at(get(shaft.fastest), chart.y[1]), "wash pass"),
    chart.axes,
    line(chart.at(0, e), chart.at(chart.x[1], e), "dashed"),
    // Drawn in two parts, so that the peak is one of the points.
    chart.graph(radiusAt, "bold purple", [0, critical]),
    chart.graph(radiusAt, "bold purple", [critical, chart.x[1]]),
    legend(
      [62, 292],
      [
        ["wash pass", `${say("Admisible: hasta", "Allowed: up to")} ${show(shaft.fastest)}`],
        ["dashed", `${say("Excentricidad", "Eccentricity")}: ${show(shaft.eccentricity)}`],
      ],
    ),
    handle(
      chart.at(speed, get(shaft.radius)),
      (point) => [[shaft.speed, chart.at.invert(point)[0]]],
      tone(shaft.clear),
    ),
  ];
});
