import { range } from "d3";
import { aiscAllowableStress, criticalStress } from "../../elements/column.js";
import * as frame from "../../machines/lupin-thresher/frame.js";
import { E } from "../../machines/lupin-thresher/motor-mount.js";
import { Sy } from "../../machines/lupin-thresher/tooth-support.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  ground,
  handle,
  label,
  legend,
  line,
  plot,
  polygon,
  polyline,
  shifted,
  support,
  toScale,
  type Point,
} from "../kit/index.js";

export const frameLeg = diagram({ height: 310 }, ({ get, show, say }) => {
  const [b, t, { x: heel }] = [get(frame.leg), get(frame.thickness), get(frame.angle)];
  const isPinned = get(frame.ends).key === "pinned";
  const perMetre = 220 / Math.max(1.1, get(frame.length));
  const foot: Point = [110, 280];
  const head = shifted(foot, 0, -perMetre * get(frame.length));
  const bow = (share: number): number => 22 * Math.sin(Math.PI * share) ** (isPinned ? 1 : 2);
  const reach = Math.max(0.055, b);
  const at = toScale([0, reach], [0, reach], { left: 250, top: 70, right: 410, bottom: 230 });
  return [
    line(foot, head, "bold blue"),
    polyline(
      range(25).map((step) => shifted(foot, bow(step / 24), ((head[1] - foot[1]) * step) / 24)),
      "dashed blue",
    ),
    isPinned
      ? [support(foot, "pin"), circle(head, 3.5, "blank")]
      : [ground(shifted(foot, -18, 0), shifted(foot, 18, 0)), ground(shifted(head, 18, 0), shifted(head, -18, 0))],
    arrow(shifted(head, 0, -38), shifted(head, 0, -5), "orange"),
    label(shifted(head, 0, -48), `$P$ = ${show(frame.load)}`, { tone: "orange" }),
    dimension(foot, head, 40, `$L$ = ${show(frame.length)}`),
    polygon([at(0, 0), at(b, 0), at(b, t), at(t, t), at(t, b), at(0, b)], "solid blue"),
    line(at(heel - 0.5 * b, heel + 0.5 * b), at(heel + 0.5 * b, heel - 0.5 * b), "dashed fail"),
    label(shifted(at(heel, heel), 8, -10), say("eje débil", "weak axis"), { anchor: "start", tone: "fail" }),
    dimension(at(0, 0), at(b, 0), -38, `$b$ = ${show(frame.leg)}`),
    dimension(at(0, b), at(t, b), 14, `$t$ = ${show(frame.thickness)}`),
    handle(shifted(head, 30, 0), ([, y]) => [[frame.length, (foot[1] - y) / perMetre]], "blue"),
  ];
});

export const columnCurve = diagram({ height: 300 }, (scene) => {
  const { get, say, tone } = scene;
  const [steel, s] = [{ E: get(E), Sy: get(Sy) }, get(frame.rounded)];
  const chart = plot(
    scene,
    { left: 56, top: 14, right: 420, bottom: 256 },
    { title: say("Esbeltez", "Slenderness"), unit: "", domain: [0, Math.max(200, s)] },
    { title: say("Compresión", "Compression"), unit: "MPa", domain: [0, 1.1 * Math.max(steel.Sy, get(frame.stress))] },
  );
  const span = [1, chart.x[1]] as const;
  return [
    chart.axes,
    chart.graph((x) => criticalStress({ ...steel, s: x }), "dashed ink", span),
    chart.graph((x) => aiscAllowableStress({ ...steel, s: x }), "bold blue", span),
    chart.marker(s, get(frame.allowable), "blue"),
    circle(chart.at(s, get(frame.stress)), 5, `fill ${tone(frame.holds)}`),
    label(shifted(chart.at(s, get(frame.stress)), -8, -12), say("la pata", "the leg"), {
      anchor: "end",
      tone: tone(frame.holds),
    }),
    legend(
      [290, 32],
      [
        ["dashed ink", say("Pandeo", "Buckling")],
        ["bold blue", say("Admisible, AISC", "Allowable, AISC")],
      ],
    ),
  ];
});
