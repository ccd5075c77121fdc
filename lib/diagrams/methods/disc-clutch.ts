import { range } from "d3";
import { discClutch, type ClutchTheory } from "../../elements/disc-clutch.js";
import * as clutch from "../../methods/disc-clutch.js";
import {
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
  rectangle,
  shifted,
  turningArrow,
  type Point,
  type Shapes,
} from "../kit/index.js";

export const clutchLining = diagram({ height: 330 }, ({ get, show, say }) => {
  const [outer, inner, faces] = [get(clutch.outerRadius), get(clutch.innerRadius), get(clutch.faces)];
  const scale = 118 / Math.max(outer, 0.12);
  const [ro, ri, rf] = [scale * outer, scale * inner, scale * get(clutch.radius)];
  const centre: Point = [128, 150];
  const worn = get(clutch.theory).key === "wear";
  const pressureAt = (radius: number): number => 48 * (worn ? ri / radius : 1);
  const radii = range(9).map((step) => ri + ((ro - ri) * step) / 8);
  const pitch = Math.min(16, 76 / (faces + 1));
  const [first, last] = [338, 338 + pitch * faces + pitch / 2];
  const half = (side: number): Shapes => {
    const at = (x: number, radius: number): Point => [x, centre[1] + side * radius];
    return [
      range(faces + 1).map((plate) =>
        rectangle(
          at(first + plate * pitch, plate % 2 ? 0.4 * ri : 0.85 * ri),
          at(first + (plate + 0.5) * pitch, ro + (plate % 2 ? 0 : 7)),
          plate % 2 ? "solid orange" : "solid blue",
        ),
      ),
      range(faces).map((face) =>
        rectangle(at(first + (face + 0.5) * pitch, ri), at(first + (face + 1) * pitch, ro), "fill brown"),
      ),
      polygon(
        [at(first, ri), ...radii.map((radius) => at(first - pressureAt(radius), radius)), at(first, ro)],
        "wash purple",
      ),
      radii
        .filter((_, index) => index % 2 === 0)
        .map((radius) => arrow(at(first - pressureAt(radius), radius), at(first, radius), "purple", "thin")),
    ];
  };
  const radiusTo = ([x, y]: Point): number => Math.hypot(x - centre[0], y - centre[1]) / scale;
  return [
    rectangle([first + pitch, centre[1] - 0.4 * ri], [last + 8, centre[1] + 0.4 * ri], "solid orange"),
    circle(centre, ro, "solid brown"),
    circle(centre, ri, "blank brown"),
    turningArrow(centre, rf, 1.9, 4.4, "teal"),
    line(shifted(centre, -ro - 6, 0), [Math.max(last + 14, 400), centre[1]], "centre"),
    line(shifted(centre, 0, -ro - 6), shifted(centre, 0, ro + 6), "centre"),
    arrow(centre, polar(centre, ro - 7, 0.7), "ink", "thin"),
    arrow(centre, polar(centre, Math.max(0, ri - 7), -0.7), "ink", "thin"),
    half(-1),
    half(1),
    label([340, 12], `${say("máx.", "peak")} ${show(clutch.pressure)}`, { tone: "purple" }),
    label([14, 292], `$r_o$ = ${show(clutch.outerRadius)}, $r_i$ = ${show(clutch.innerRadius)}`, { anchor: "start" }),
    label([14, 314], `$T$ = ${show(clutch.torque)}, $r_f$ = ${show(clutch.radius)}`, { anchor: "start", tone: "teal" }),
    label([426, 292], `$F$ = ${show(clutch.force)}`, { anchor: "end", tone: "purple" }),
    label([426, 314], `$z$ = ${faces}`, { anchor: "end", tone: "brown" }),
    handle(polar(centre, ro, 0.7), (point) => [[clutch.outerRadius, Math.max(1.05 * inner, radiusTo(point))]], "brown"),
    handle(
      polar(centre, ri, -0.7),
      (point) => [[clutch.innerRadius, Math.min(0.95 * outer, radiusTo(point))]],
      "brown",
    ),
  ];
});

export const torqueAgainstBore = diagram({ height: 340 }, (scene) => {
  const { get, show, say, tone } = scene;
  const outerRadius = get(clutch.outerRadius);
  const lining = {
    outerRadius,
    friction: get(clutch.friction),
    faces: get(clutch.faces),
    peakPressure: get(clutch.pressure),
  };
  const torqueBy =
    (theory: ClutchTheory) =>
    (innerRadius: number): number =>
      discClutch({ ...lining, innerRadius, theory }).torque;
  const span = [0.001 * outerRadius, 0.999 * outerRadius] as const;
  const chart = plot(
    scene,
    { left: 62, top: 14, right: 420, bottom: 230 },
    { title: say("Radio interior", "Inner radius"), unit: "mm", domain: [0, outerRadius], exact: true },
    {
      title: say("Par", "Torque"),
      unit: "N m",
      domain: [0, Math.max(torqueBy("uniformPressure")(span[0]), 1.05 * get(clutch.setting))],
    },
  );
  return [
    chart.axes,
    chart.graph(() => get(clutch.setting), `dashed ${tone(clutch.liningHolds)}`),
    chart.graph(torqueBy("uniformPressure"), "bold purple", span),
    chart.graph(torqueBy("uniformWear"), "bold teal", span),
    legend(
      [14, 290],
      [
        ["bold purple", say("Presión uniforme", "Uniform pressure")],
        [
          "bold teal",
          `${say("Desgaste uniforme; máximo con", "Uniform wear; highest at")} $r_i$ = ${show(clutch.bestRadius)}`,
        ],
        [
          `dashed ${tone(clutch.liningHolds)}`,
          `${say("Par de deslizamiento pedido", "Slip torque wanted")}, $T_s$ = ${show(clutch.setting)}`,
        ],
      ],
    ),
    handle(
      chart.at(get(clutch.innerRadius), get(clutch.torque)),
      (point) => [[clutch.innerRadius, Math.min(0.98 * outerRadius, chart.at.invert(point)[0])]],
      "brown",
    ),
  ];
});
