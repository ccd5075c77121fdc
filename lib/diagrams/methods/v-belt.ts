import { range } from "d3";
import { vBeltRatings } from "../../elements/catalogues/v-belts.js";
import { spanLength } from "../../elements/open-drive.js";
import { trySections } from "../../elements/v-belt-drive.js";
import * as model from "../../methods/v-belt.js";
import { Refusal } from "../../units/index.js";
import type { Point } from "../kit/index.js";
import { diagram, label, legend, line, plot, polygon, polyline, shifted, table } from "../kit/index.js";
import { levelBeltDrive } from "../parts/belt-drive.js";

export const vBeltDrive = diagram({ height: 280, period: 0.6 }, ({ get, show, say, tone, phase }) => [
  levelBeltDrive(
    { left: 16, top: 40, right: 424, bottom: 200 },
    {
      driver: get(model.driver),
      driven: get(model.driven),
      centres: get(model.centres),
      phase,
      words: {
        driver: `$d_1$ = ${show(model.driver)}, ${show(model.speed)}`,
        driven: `$d_2$ = ${show(model.driven)}, ${show(model.drivenSpeed)}`,
        slack: `$F_2$ = ${show(model.slack)}`,
        tight: `$F_1$ = ${show(model.tight)}`,
        centres: `$C$ = ${show(model.centres)}`,
      },
      onCentres: (centres) => [[model.trialCentres, centres]],
      onDriven: (diameter) => [[model.driven, diameter]],
    },
  ),
  label(
    [220, 266],
    `${show(model.belts)} × ${get(model.belt).name}, ${say("abrazamiento", "wrap")} ${show(model.wrap)}`,
    { size: "strong", tone: tone(model.carries) },
  ),
]);

export const ratingCurves = diagram({ height: 320 }, (scene) => {
  const { get, show, say, results } = scene;
  const cells = vBeltRatings.filter(({ section }) => section === get(model.section).key);
  const [speed, rating] = [get(model.beltSpeed), results.find(model.rating)];
  const chart = plot(
    scene,
    { left: 56, top: 28, right: 366, bottom: 274 },
    {
      title: say("Velocidad de la correa", "Belt speed"),
      unit: "ft/min",
      domain: [0, Math.max(speed, ...cells.map((cell) => cell.speed))],
      exact: true,
    },
    {
      title: say("Potencia por correa", "Rating of one belt"),
      unit: "hp",
      domain: [0, Math.max(rating ?? 0, ...cells.map((cell) => cell.rating))],
    },
  );
  const rows = [...new Set(cells.map(({ diameter }) => diameter))].map((diameter) => ({
    diameter,
    points: cells.filter((cell) => cell.diameter === diameter).map((cell) => chart.at(cell.speed, cell.rating)),
  }));
  // The top rows end close together, so each name keeps a line's distance from the one below.
  let lowest = Infinity;
  return [
    chart.axes,
    label(
      [56, 12],
      `${say("Sección", "Section")} ${get(model.section).key}, ${say("por diámetro de la polea menor", "by the small pulley's diameter")}`,
      { anchor: "start" },
    ),
    rows.map(({ diameter, points }) => {
      const [x, y] = points.at(-1) as Point;
      lowest = Math.min(y - 2, lowest - 14);
      return [
        polyline(points, "line blue"),
        label([x + 6, lowest], show(diameter, "in"), { anchor: "start", size: "small", tone: "blue" }),
      ];
    }),
    rating === undefined
      ? line(chart.at(speed, 0), chart.at(speed, chart.y[1]), "bold fail")
      : chart.marker(speed, rating, "orange"),
  ];
});

export const onePass = diagram({ height: 320 }, (scene) => {
  const { get, show, say } = scene;
  const [d, D, F1, F2, Fc] = [
    get(model.driver),
    get(model.driven),
    get(model.tight),
    get(model.slack),
    get(model.centrifugal),
  ];
  const [T1, T2] = [get(model.driverPeak), get(model.drivenPeak)];
  const span = spanLength({ D, d, C: get(model.centres) });
  const driverWrap = d <= D ? get(model.wrap) : 2 * Math.PI - get(model.wrap);
  const [onDriver, onDriven] = [(driverWrap * d) / 2, ((2 * Math.PI - driverWrap) * D) / 2];
  const [meetsDriver, meetsDriven, whole] = [span / 2, 1.5 * span + onDriver, 2 * span + onDriver + onDriven];
  const chart = plot(
    scene,
    { left: 60, top: 14, right: 424, bottom: 222 },
    {
      title: say("Posición a lo largo de la correa", "Place along the belt"),
      unit: "in",
      domain: [0, whole],
      exact: true,
    },
    { title: say("Tensión", "Tension"), unit: "lbf", domain: [0, 1.12 * Math.max(T1, T2)] },
  );
  const round = (start: number, arc: number, from: number, to: number, bending: number): Point[] =>
    range(13).map((step) =>
      chart.at(start + (arc * step) / 12, bending + Fc + (from - Fc) * ((to - Fc) / (from - Fc)) ** (step / 12)),
    );
  const [first, second] = [round(meetsDriver, onDriver, F1, F2, 0), round(meetsDriven, onDriven, F2, F1, 0)];
  return [
    chart.axes,
    polygon([...first, ...round(meetsDriver, onDriver, F1, F2, T1 - F1).reverse()], "solid blue"),
    polygon([...second, ...round(meetsDriven, onDriven, F2, F1, T2 - F1).reverse()], "solid teal"),
    polyline([chart.at(0, F1), ...first, ...second, chart.at(whole, F1)], "bold orange"),
    label(shifted(chart.at(meetsDriver, T1), 0, -10), "$T_1$", { tone: "blue" }),
    label(shifted(chart.at(meetsDriven + onDriven, T2), 0, -10), "$T_2$", { tone: "teal" }),
    legend(
      [60, 276],
      [
        ["bold orange", `${say("Tracción", "Pull")}: ${show(model.slack)} – ${show(model.tight)}`],
        ["solid blue", `${say("Flexión en la motriz", "Bending on the driver")}; $T_1$ = ${show(model.driverPeak)}`],
        [
          "solid teal",
          `${say("Flexión en la conducida", "Bending on the driven pulley")}; $T_2$ = ${show(model.drivenPeak)}`,
        ],
      ],
    ),
  ];
});

export const sectionTrials = table(({ get, show, say }) => {
  const trials = trySections({
    power: get(model.power),
    serviceFactor: get(model.serviceFactor),
    speed: get(model.speed),
    driver: get(model.driver),
    driven: get(model.driven),
    centres: get(model.trialCentres),
    rating: get(model.source).key,
  });
  return {
    head: [
      say("Correa", "Belt"),
      say("Cada una", "Each"),
      say("Necesarias", "Needed"),
      say("Polea mínima", "Least pulley"),
    ],
    rows: trials.map(({ section, leastPulley, drive }) => {
      const least = `${show(leastPulley, "in")} ${leastPulley <= get(model.smallPulley) * (1 + 1e-9) ? "✓" : "✗"}`;
      return drive instanceof Refusal
        ? [section, say("fuera de tabla", "off the tables"), "—", least]
        : [drive.belt.name, show(drive.allowablePower, "hp"), String(drive.belts), least];
    }),
    marked: trials.findIndex(({ section }) => section === get(model.section).key),
  };
});
