import { range } from "d3";
import * as capacity from "../../machines/silage-press/capacity.js";
import { fromUnit, toUnit } from "../../units/index.js";
import { diagram, handle, label, legend, plot, polyline, rectangle } from "../kit/index.js";

const mostBagsDrawn = 40;

export const dailyBags = diagram({ height: 350 }, (scene) => {
  const { get, show, say } = scene;
  const [eaten, opened] = [capacity.bagsPerDayExact, capacity.bagsPerDay].map((ref) => toUnit(get(ref), "1/day")) as [
    number,
    number,
  ];
  const drawn = Math.min(mostBagsDrawn, Math.round(opened));
  const pitch = Math.min(44, 410 / drawn);
  const bags = range(drawn).map((index) => {
    const left = 220 + (index - drawn / 2) * pitch + 0.1 * pitch;
    const share = Math.min(1, eaten - (Math.round(opened) - drawn) - index);
    return [
      rectangle([left, 86 - 56 * share], [left + 0.8 * pitch, 86], "wash green", 3),
      rectangle([left, 30], [left + 0.8 * pitch, 86], "line green", 3),
    ];
  });

  // The flock that each further bag feeds, and the throughput that each bag adds.
  const [flock, sheepPerBag] = [get(capacity.flockSize), get(capacity.flockSize) / eaten];
  const perBag = get(capacity.throughput) / opened;
  const widest = Math.max(150, 1.2 * flock);
  const steps = Math.ceil(widest / sheepPerBag);
  const chart = plot(
    scene,
    { left: 66, top: 116, right: 424, bottom: 306 },
    { title: say("Ovejas", "Sheep"), unit: "", domain: [0, widest], exact: true },
    {
      title: say("Capacidad", "Throughput"),
      unit: "kg/h",
      domain: [0, Math.max(fromUnit(1500, "kg/h"), steps * perBag)],
    },
  );
  const stairs = range(steps).flatMap((step) =>
    [step, step + 1].map((edge) => chart.at(Math.min(widest, edge * sheepPerBag), (step + 1) * perBag)),
  );
  return [
    label(
      [220, 13],
      `${say("Un día:", "One day:")} ${show(eaten, "")} ${say("bolsas comidas,", "bags eaten,")} ${show(opened, "")} ${say("abiertas", "opened")}`,
      { tone: "green", size: "strong" },
    ),
    bags,
    chart.axes,
    chart.graph((sheep) => (sheep / sheepPerBag) * perBag, "dashed muted"),
    polyline(stairs, "bold blue"),
    chart.marker(flock, get(capacity.throughput), "blue"),
    legend(
      [80, 130],
      [
        ["bold blue", say("Con bolsas enteras", "With whole bags")],
        ["dashed muted", say("Sin redondear", "Not rounded")],
      ],
    ),
    handle(
      chart.at(flock, get(capacity.throughput)),
      (point) => [[capacity.flockSize, chart.at.invert(point)[0]]],
      "blue",
    ),
  ];
});
