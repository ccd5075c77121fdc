import * as spring from "../../methods/helical-spring.js";
import type { Point } from "../kit/index.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  ground,
  handle,
  label,
  line,
  polygon,
  polyline,
  shifted,
} from "../kit/index.js";
import { coilSpring } from "../parts/coil-spring.js";
import { wireChart, wireChartHeight } from "../parts/wire-chart.js";

const [wall, axis, base] = [44, 96, 310];

export const workingSpring = diagram({ height: 356, period: 3 }, ({ get, show, say, tone, phase }) => {
  const [free, solid, rate, greatest] = [get(spring.L0), get(spring.Ls), get(spring.k), get(spring.F)];
  const least = Math.min(get(spring.Fmin), greatest);
  const scale = Math.min(330 / Math.max(free, 0.12), 92 / (get(spring.D) + get(spring.d)));
  const radius = (scale * get(spring.D)) / 2;
  const outer = radius + (scale * get(spring.d)) / 2;
  const closing = rate * (free - solid);
  /** The spring's end under a force, at that force's height on the chart. */
  const under = (force: number): Point => [wall + scale * (free - force / rate), base - (130 * force) / closing];
  const floor = (force: number): Point => [under(force)[0], base];
  const force = greatest - ((greatest - least) * (1 - Math.cos(2 * Math.PI * phase))) / 2;
  const end: Point = [under(force)[0], axis];
  return [
    ground([wall, axis - outer - 6], [wall, axis + outer + 6]),
    coilSpring({
      from: [wall, axis],
      to: end,
      meanDiameter: 2 * radius,
      wireDiameter: scale * get(spring.d),
      totalCoils: get(spring.Nt),
    }),
    line(shifted(end, 0, -outer - 6), shifted(end, 0, outer + 6), "bold"),
    arrow(shifted(end, 3 + (56 * force) / greatest, 0), shifted(end, 3, 0), tone(spring.holds)),
    label(shifted(end, 8, -16), show(force, "N"), { anchor: "start", tone: tone(spring.holds) }),
    dimension([wall, axis - outer], [under(0)[0], axis - outer], 20, `${say("Libre", "Free")}: ${show(spring.L0)}`),
    dimension([wall, axis - radius], [wall, axis + radius], -18, `$D$ = ${show(spring.D)}`),
    polygon([floor(least), under(least), under(greatest), floor(greatest)], "wash pink"),
    line([wall, base], shifted(under(0), 10, 0), "thin"),
    polyline([under(0), under(closing), shifted(under(closing), 0, -18)], "bold pink"),
    line(shifted(end, 0, outer + 6), under(force), "dashed muted"),
    line(under(closing), floor(closing), "thin muted"),
    circle(under(force), 4, "fill"),
    label([432, 190], `$k$ = ${show(spring.k)}`, { anchor: "end", tone: "pink" }),
    label([432, 208], `${say("Se cierra con", "Solid at")} ${show(closing, "N")}`, { anchor: "end", size: "small" }),
    dimension(floor(greatest), floor(0), -12, ""),
    label([Math.max(250, (floor(greatest)[0] + floor(0)[0]) / 2), base + 26], `$y$ = ${show(spring.y)}`),
    dimension([wall, base], floor(closing), -12, ""),
    label([wall, base + 26], `${say("Cerrado", "Solid")}: ${show(spring.Ls)}`, { anchor: "start" }),
    handle(under(least), ([x]) => [[spring.Fmin, Math.min(greatest, rate * (free - (x - wall) / scale))]], "pink"),
  ];
});

export const wireStress = diagram({ height: wireChartHeight }, (scene) =>
  wireChart(scene, scene.get(spring.duty), spring.d, scene.tone(spring.holds), spring.D),
);
