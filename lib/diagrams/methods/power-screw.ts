import { range } from "d3";
import * as screw from "../../methods/power-screw.js";
import {
  angleMark,
  arrow,
  clipped,
  diagram,
  dimension,
  handle,
  label,
  leader,
  legend,
  line,
  plot,
  polar,
  polygon,
  rectangle,
  rotated,
  shifted,
  toScale,
  turningArrow,
  type Point,
} from "../kit/index.js";

export const screwAndNut = diagram({ height: 350, period: 3 }, ({ get, show, say, phase }) => {
  const [outer, root, pitch, lead] = [get(screw.d) / 2, get(screw.dr) / 2, get(screw.p), get(screw.L)];
  const nut = (get(screw.turns) * pitch) / 2;
  const half = Math.max(0.042, nut + 2.5 * pitch, 1.6 * outer);
  const at = toScale([-half, half], [-half, half], { left: 100, top: 56, right: 340, bottom: 296 });
  // Half the width of a thread at its crest and at its root.
  const taper = (pitch / 4) * Math.tan(get(screw.theta) / 2);
  const [crest, foot] = [pitch / 4 - taper, pitch / 4 + taper];
  const count = Math.ceil((half + lead) / pitch) + 1;
  const levels = range(-count, count).map((index) => index * pitch + ((phase * lead) % pitch));
  const tooth = (side: number, y: number): Point[] => [
    at(side * root, y - foot),
    at(side * outer, y - crest),
    at(side * outer, y + crest),
    at(side * root, y + foot),
  ];
  const flank = (side: number): Point[] => levels.flatMap((y) => tooth(side, y + (side * lead) / 4));
  return [
    rectangle(at(-1.6 * outer, -nut), at(1.6 * outer, nut), "hatch brown"),
    clipped({ left: 60, top: 56, right: 380, bottom: 296 }, [
      polygon([...flank(1), ...flank(-1).reverse()], "solid blue"),
      levels.map((y) =>
        polygon(
          [
            ...tooth(1, y + lead / 4).slice(1, 3),
            ...tooth(-1, y - lead / 4)
              .slice(1, 3)
              .reverse(),
          ],
          "thin blue",
        ),
      ),
    ]),
    line([220, 50], [220, 302], "centre"),
    arrow([220, 6], [220, 52], "orange"),
    label([230, 18], `$F$ = ${show(screw.F)}`, { anchor: "start", tone: "orange" }),
    dimension(at(-outer, -half), at(outer, -half), -20, `$d$ = ${show(screw.d)}`),
    dimension(at(-outer, nut + pitch), at(-outer, nut + 2 * pitch), 26, ""),
    label(shifted(at(-outer, nut + 1.5 * pitch), -34, 0), `$p$ = ${show(screw.p)}`, { anchor: "end" }),
    leader(at(1.4 * outer, 0), [362, 150], say("tuerca", "nut"), { tone: "brown" }),
    turningArrow([60, 276], 18, -0.9, 4, "blue"),
    label([60, 310], `$T$ = ${show(screw.T)}`, { tone: "blue" }),
    label([432, 340], `${say("Sube", "Rises")} ${show(screw.L)} ${say("por vuelta", "a turn")}`, {
      anchor: "end",
      size: "small",
    }),
    handle(at(outer, -0.85 * half), (point) => [[screw.d, 2 * at.invert(point)[0]]], "blue"),
  ];
});

export const unrolledThread = diagram({ height: 290 }, ({ get, show }) => {
  const [round, lead, angle] = [Math.PI * get(screw.dm), get(screw.L), get(screw.lambda)];
  const scale = Math.min(350 / round, 130 / lead);
  const foot: Point = [30, 226];
  const [corner, top] = [shifted(foot, scale * round, 0), shifted(foot, scale * round, -scale * lead)];
  const seat = polar(foot, (0.55 * scale * round) / Math.cos(angle), angle);
  const block = polar(seat, 14, angle + Math.PI / 2);
  const push = (2 * get(screw.threadTorque)) / get(screw.dm);
  const normal = get(screw.F) * Math.cos(angle) + push * Math.sin(angle);
  const perNewton = 100 / normal;
  const [load, hand] = [shifted(block, 0, -14 - perNewton * get(screw.F)), shifted(block, -22 - perNewton * push, 0)];
  const drag = polar(seat, 24 + perNewton * get(screw.mu) * normal, angle);
  const reaction = polar(seat, -44, angle + Math.PI / 2);
  return [
    polygon([foot, corner, top], "solid blue"),
    rotated(seat, angle, rectangle(shifted(seat, -20, -28), shifted(seat, 20, 0), "solid brown")),
    arrow(load, shifted(block, 0, -14), "orange"),
    label(shifted(load, 12, 8), "$F$", { tone: "orange" }),
    arrow(hand, shifted(block, -22, 0), "blue"),
    label(shifted(hand, -10, -6), "$P$", { tone: "blue" }),
    arrow(shifted(drag, 0, -4), shifted(polar(seat, 24, angle), 0, -4), "pink"),
    label(shifted(drag, 4, -18), "$μN$", { tone: "pink" }),
    arrow(reaction, seat, "ink", "thin"),
    label(shifted(reaction, 12, -6), "$N$"),
    angleMark(foot, 70, 0, angle, ""),
    label(shifted(foot, 40, 14), `$λ$ = ${show(screw.lambda)}`),
    dimension(foot, corner, -42, `$πd_m$ = ${show(round, "mm")}`),
    dimension(corner, top, -26, `$L$ = ${show(screw.L)}`),
    label([8, 14], `$F$ = ${show(screw.F)}`, { anchor: "start", tone: "orange" }),
    label([8, 32], `$P$ = ${show(push, "kN")}`, { anchor: "start", tone: "blue" }),
    handle(top, ([, y]) => [[screw.p, (foot[1] - y) / scale / get(screw.starts)]], "blue"),
  ];
});

export const screwEfficiency = diagram({ height: 330 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [angle, friction] = [get(screw.lambda), Math.atan(get(screw.mu))];
  const collar = (2 * get(screw.Tc)) / (get(screw.F) * get(screw.dm));
  const chart = plot(
    scene,
    { left: 56, top: 12, right: 424, bottom: 230 },
    { title: say("Ángulo de avance", "Lead angle"), unit: "deg", domain: [0, Math.max(0.69, angle)] },
    { title: say("Rendimiento", "Efficiency"), unit: "%", domain: [0, 1] },
  );
  const efficiency = (rubbing: number) => (lambda: number) =>
    Math.max(0, Math.tan(lambda) / (Math.tan(lambda + friction) + rubbing));
  return [
    rectangle(chart.at(0, 0), chart.at(friction, 1), "wash pass"),
    chart.axes,
    chart.graph(efficiency(0), "line muted"),
    chart.graph(efficiency(collar), "bold blue"),
    chart.marker(angle, get(screw.efficiency), tone(screw.locks)),
    legend(
      [56, 286],
      [
        ["bold blue", `${say("Con el collarín", "With the collar")}: ${show(screw.efficiency)}`],
        ["line muted", say("La rosca sola", "The thread alone")],
        ["wash pass", say("Retiene la carga", "Holds the load")],
      ],
    ),
  ];
});
