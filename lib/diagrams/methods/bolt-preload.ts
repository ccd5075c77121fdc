import { range } from "d3";
import * as joint from "../../methods/bolt-preload.js";
import {
  circle,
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
  toScale,
} from "../kit/index.js";

export const clampedSection = diagram({ height: 330 }, ({ get, show, say }) => {
  const [d, l, lower, threaded] = [get(joint.diameter), get(joint.grip), get(joint.lower), get(joint.threaded)];
  const { pitch, minorDiameter } = get(joint.thread);
  const [r, face, end] = [d / 2, 0.75 * d, -1.2 * d];
  const waist = face + (l / 2) * Math.tan(Math.PI / 6);
  const half = Math.max(1.3 * waist, 0.036);
  const at = toScale([-half, half], [end, l + 0.65 * d], { left: 56, top: 14, right: 384, bottom: 274 });
  const runout = Math.min(threaded, l);
  const turns = Math.min(160, Math.max(2, Math.round((2 * (runout - end)) / pitch)));
  const flank = (side: number): ReturnType<typeof at>[] =>
    range(turns + 1).map((step) =>
      at(side * (step % 2 === 0 ? r : minorDiameter / 2), runout - ((runout - end) * step) / turns),
    );
  return [
    [-1, 1].map((side) => [
      rectangle(at(side * 1.07 * r, 0), at(side * half, lower), "hatch"),
      rectangle(at(side * 1.07 * r, lower), at(side * half, l), "hatch"),
      polygon(
        [
          at(side * 1.07 * r, 0),
          at(side * face, 0),
          at(side * waist, l / 2),
          at(side * face, l),
          at(side * 1.07 * r, l),
        ],
        "solid blue",
      ),
      line(at(side * 1.07 * r, lower), at(side * half, lower)),
    ]),
    rectangle(at(-face, 0), at(face, -0.85 * d), "solid muted"),
    polygon([at(r, l), ...flank(1), ...flank(-1).reverse(), at(-r, l)], "solid orange"),
    rectangle(at(-face, l), at(face, l + 0.65 * d), "solid orange"),
    line(shifted(at(0, l + 0.65 * d), 0, -8), shifted(at(0, end), 0, 8), "centre"),
    dimension(at(-half, 0), at(-half, l), 18, `$l$ = ${show(joint.grip)}`),
    dimension(at(half, 0), at(half, lower), -18, "$t_2$"),
    dimension(at(half, lower), at(half, l), -18, "$t_1$"),
    legend(
      [14, 300],
      [
        ["solid orange", `${say("Perno, estirado", "Bolt, stretched")}: $k_b$ = ${show(joint.kb)}`],
        ["solid blue", `${say("Conos, comprimidos", "Cones, compressed")}: $k_m$ = ${show(joint.km)}`],
      ],
    ),
    handle(at(0.85 * half, l), (point) => [[joint.upper, at.invert(point)[1] - lower]], "blue"),
    handle(at(0, runout), (point) => [[joint.threaded, Math.min(l, at.invert(point)[1])]], "orange"),
  ];
});

export const jointForces = diagram({ height: 350 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [Fi, C, P, proof, Fb, Fm] = [
    get(joint.Fi),
    get(joint.C),
    get(joint.P),
    get(joint.proofLoad),
    get(joint.Fb),
    get(joint.Fm),
  ];
  const opens = Fi / (1 - C);
  const reach = Math.max(1.1 * opens, 1.1 * P, 1.3 * proof);
  const chart = plot(
    scene,
    { left: 58, top: 16, right: 420, bottom: 240 },
    {
      title: say("Carga exterior por perno", "External load on each bolt"),
      unit: "kip",
      domain: [0, reach],
      exact: true,
    },
    { title: say("Fuerza", "Force"), unit: "kip", domain: [0, reach], exact: true },
  );
  const { at } = chart;
  return [
    chart.axes,
    line(at(0, 0), at(opens, opens), "dashed muted"),
    line(at(0, proof), at(reach, proof), "dashed fail"),
    label(shifted(at(0, proof), 6, -10), say("carga de prueba", "proof load"), {
      anchor: "start",
      tone: "fail",
      size: "small",
    }),
    line(at(opens, 0), at(opens, opens), "thin muted"),
    label(shifted(at(opens, 0), 10, -6), say("se abre", "it opens"), {
      angle: Math.PI / 2,
      anchor: "start",
      tone: "muted",
      size: "small",
    }),
    polyline([at(0, Fi), at(opens, opens), at(reach, reach)], "bold orange"),
    polyline([at(0, Fi), at(opens, 0), at(reach, 0)], "bold blue"),
    line(at(P, Fm), at(P, Fb), `line ${tone(joint.staysClosed)}`),
    label(shifted(at(P, (Fm + Fb) / 2), 10, 0), "$P$"),
    circle(at(P, Fm), 4, "fill blue"),
    legend(
      [14, 302],
      [
        ["bold orange", `${say("En el perno", "In the bolt")}: $F_b$ = ${show(joint.Fb)}`],
        ["bold blue", `${say("Entre las piezas", "Between the parts")}: $F_m$ = ${show(joint.Fm)}`],
        ["dashed muted", say("Un perno sin precarga", "A bolt with no preload")],
      ],
    ),
    handle(at(0, Fi), (point) => [[joint.fraction, at.invert(point)[1] / proof]]),
    handle(at(P, Fb), (point) => [[joint.totalLoad, at.invert(point)[0] * get(joint.count)]], "orange"),
  ];
});

export const boltFatigue = diagram({ height: 310 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [Se, Sut, si, sa, sm, n] = [
    get(joint.Se),
    get(joint.Sut),
    get(joint.si),
    get(joint.sa),
    get(joint.sm),
    get(joint.fatigueFactor),
  ];
  const chart = plot(
    scene,
    { left: 58, top: 16, right: 420, bottom: 220 },
    { title: say("Esfuerzo medio", "Mean stress"), unit: "ksi", domain: [0, Math.max(Sut, sm)] },
    { title: say("Esfuerzo alternante", "Alternating stress"), unit: "ksi", domain: [0, Math.max(Se, sa)] },
  );
  const [{ at }, stretch] = [chart, Math.max(1, n)];
  return [
    chart.axes,
    polygon([at(0, 0), at(0, Se), at(Sut, 0)], "wash green"),
    line(at(0, Se), at(Sut, 0), "bold green"),
    line(at(si, 0), at(si + stretch * (sm - si), stretch * sa), "line orange"),
    circle(at(si + n * (sm - si), n * sa), 3.5, "blank green"),
    label(shifted(at(si, 0), -12, -11), "$σ_i$"),
    circle(at(sm, sa), 5, `fill ${tone(joint.endures)}`),
    legend(
      [14, 280],
      [
        ["bold green", say("Recta de Goodman", "Goodman's line")],
        [
          "line orange",
          `${say("Recta de carga, desde la precarga", "Load line, from the preload")}: $n_f$ = ${show(joint.fatigueFactor)}`,
        ],
      ],
    ),
  ];
});
