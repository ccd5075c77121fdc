import { fatigueStrength, neuberSensitivity } from "../../elements/endurance-limit.js";
import * as steel from "../../methods/endurance-limit.js";
import { bars, diagram, handle, label, legend, plot, type Bar } from "../kit/index.js";

export const marinSteps = diagram({ height: 290 }, ({ get, show, say }) => {
  const { surface, size, load, temperature, reliability } = steel.factors;
  const cuts = [
    [say("Con su acabado", "With its finish"), get(surface)],
    [say("Con su tamaño", "At its size"), get(size)],
    [say("Con su carga y su temperatura", "With its load and temperature"), get(load) * get(temperature)],
    [say("Con la confiabilidad pedida", "At the reliability wanted"), get(reliability)],
  ] as const;
  const row = (name: string, before: number, after: number): Bar => ({
    name: `${name} → ${show(after, "ksi")}`,
    words: after < before ? `−${show(before - after, "ksi")}` : "",
    parts: [
      [after, "solid purple"],
      [before - after, "hatch muted"],
    ],
  });
  let left = get(steel.specimen);
  return bars({ left: 10, top: 6, right: 432, bottom: 286 }, [
    {
      name: say("Rotura de un solo tirón", "Broken by one pull"),
      words: show(steel.Sut),
      parts: [[get(steel.Sut), "solid muted"]],
    },
    row(say("Probeta pulida, sin fin", "Polished specimen, without end"), get(steel.Sut), left),
    ...cuts.map(([name, factor]) => row(`${name}: × ${show(factor, "")}`, left, (left *= factor))),
  ]);
});

export const notchSensitivity = diagram({ height: 280 }, (scene) => {
  const { get, show, say } = scene;
  const [r, q, a] = [get(steel.radius), get(steel.q), get(steel.neuber)];
  const chart = plot(
    scene,
    { left: 56, top: 14, right: 424, bottom: 236 },
    { title: say("Radio de la entalla", "Notch radius"), unit: "in", domain: [0, steel.radius.range.max] },
    { title: say("Sensibilidad", "Sensitivity"), unit: "", domain: [0, 1] },
  );
  return [
    chart.axes,
    chart.graph((radius) => (radius > 0 ? neuberSensitivity({ a, r: radius }) : 0), "bold purple"),
    chart.marker(r, q, "purple"),
    label([416, 220], `$q$ = ${show(steel.q)}, $K_f$ = ${show(steel.Kf)}`, { anchor: "end", size: "strong" }),
    handle(chart.at(r, q), (point) => [[steel.radius, chart.at.invert(point)[0]]], "purple"),
  ];
});

export const stressLife = diagram({ height: 340 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [Sm, Se, specimen] = [get(steel.Sm), get(steel.Se), get(steel.specimen)];
  const [N, stress] = [get(steel.cycles), get(steel.stress)];
  const chart = plot(
    scene,
    { left: 56, top: 14, right: 412, bottom: 240 },
    { title: say("Ciclos", "Cycles"), unit: "", domain: [1e3, 1e7], log: true, exact: true, ticks: 4 },
    {
      title: say("Amplitud del esfuerzo", "Stress amplitude"),
      unit: "ksi",
      domain: [Math.min(0.5 * Se, 0.9 * stress), Math.max(1.1 * get(steel.Sut), stress)],
      log: true,
      exact: true,
      ticks: 10,
    },
  );
  const lineTo = (limit: number) => (cycles: number) => fatigueStrength({ Sm, Se: limit, N: Math.max(1e3, cycles) });
  return [
    chart.axes,
    chart.graph(lineTo(specimen), "line muted"),
    chart.graph(lineTo(Se), "bold purple"),
    chart.marker(N, stress, tone(steel.lasts)),
    legend(
      [56, 296],
      [
        [
          "line muted",
          `${say("Probeta pulida", "Polished specimen")}: ${show(steel.specimen)} ${say("sin fin", "without end")}`,
        ],
        ["bold purple", `${say("Pieza", "Part")}: $S_f$ = ${show(steel.Sf)}, $S_e$ = ${show(steel.Se)}`],
        ["dashed muted", `${say("En la entalla", "At the notch")}: $σ_a$ = ${show(steel.stress)}`],
      ],
    ),
    handle(
      chart.at(N, stress),
      (point) => {
        const [cycles, amplitude] = chart.at.invert(point);
        return [
          [steel.cycles, Number(cycles.toPrecision(2))],
          [steel.nominal, amplitude / get(steel.Kf)],
        ];
      },
      tone(steel.lasts),
    ),
  ];
});
