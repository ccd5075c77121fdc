import { groups } from "d3";
import districtFile from "../../../data/mower-conditioner/district-production.json" with { type: "json" };
import { catalogue } from "../../elements/catalogue.js";
import { cropYield } from "../../machines/mower-conditioner/crop.js";
import * as hay from "../../machines/mower-conditioner/haymaking.js";
import type { Label, Ref } from "../../sheet/index.js";
import type { Bar, Tone } from "../kit/index.js";
import { bars, circle, diagram, handle, label, legend, line, plot, polyline, shifted } from "../kit/index.js";

export const hayBalance = diagram({ height: 186 }, ({ get, show, say, sheet }) => {
  const dry = get(cropYield) * (1 - get(hay.freshMoisture));
  const stage = (name: string, mass: Ref<"massPerArea">, moisture: Ref): Bar => ({
    name: `${name}, ${show(moisture)} ${say("de agua", "water")}`,
    words: show(get(mass), "t/ha"),
    parts: [
      [dry, "solid green"],
      [Math.max(0, get(mass) - dry), "solid blue"],
    ],
  });
  return [
    bars(
      { left: 8, top: 4, right: 436, bottom: 140 },
      [
        stage(say("Al segar", "At mowing"), cropYield, hay.freshMoisture),
        stage(say("Al empacar", "At baling"), hay.baledYield, hay.balingMoisture),
        stage(say("En el almacén", "In store"), hay.storedYield, hay.storageMoisture),
      ],
      sheet.defaults.get(cropYield),
    ),
    legend(
      [8, 154],
      [
        ["solid green", `${say("Materia seca", "Dry matter")}, ${show(dry, "t/ha")}`],
        ["solid blue", say("Agua", "Water")],
      ],
    ),
  ];
});

const harvests = catalogue("district-production", districtFile, {
  crop: "text",
  season: "text",
  area: "ha",
  production: "t",
});
const crops: Readonly<Record<string, readonly [Label, Tone]>> = {
  alfalfa: [["Alfalfa", "Alfalfa"], "purple"],
  oats: [["Avena", "Oats"], "orange"],
  barley: [["Cebada", "Barley"], "teal"],
};

export const districtYields = diagram({ height: 310 }, (scene) => {
  const { get, show, say } = scene;
  const design = get(cropYield);
  const chart = plot(
    scene,
    { left: 56, top: 14, right: 426, bottom: 222 },
    { title: "", unit: "", domain: [-0.5, 4.5], exact: true, ticks: 0 },
    { title: say("Rendimiento en verde", "Green yield"), unit: "t/ha", domain: [0, Math.max(5, 1.1 * design)] },
  );
  const series = groups(harvests, ({ crop }) => crop).map(([crop, rows]) => {
    const [name, tone] = crops[crop] ?? [[crop, crop], "ink"];
    return { name: say(...name), tone, points: rows.map((row, index) => chart.at(index, row.production / row.area)) };
  });
  return [
    chart.axes,
    harvests
      .slice(0, 5)
      .map(({ season }, index) =>
        label(shifted(chart.at(index, 0), 0, 12), season.replace(/\/\d\d/, "/"), { size: "small", tone: "muted" }),
      ),
    series.map(({ tone, points }) => [
      polyline(points, `line ${tone}`),
      points.map((point) => circle(point, 3, `fill ${tone}`)),
    ]),
    line(chart.at(-0.5, design), chart.at(4.5, design), "bold green"),
    label(shifted(chart.at(-0.5, design), 8, -11), `${say("Diseño", "Design")}: ${show(design, "t/ha")}`, {
      anchor: "start",
      tone: "green",
    }),
    handle(chart.at(4, design), (point) => [[cropYield, chart.at.invert(point)[1]]], "green"),
    legend(
      [56, 262],
      series.map(({ name, tone }) => [`bold ${tone}`, name]),
    ),
  ];
});
