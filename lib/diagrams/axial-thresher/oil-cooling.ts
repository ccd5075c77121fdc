import { range } from "d3";
import { viscosityAt } from "../../elements/oil-cooler.js";
import * as cooling from "../../machines/axial-thresher/oil-cooling.js";
import { quantity } from "../../units/index.js";
import {
  bars,
  diagram,
  dimension,
  handle,
  label,
  legend,
  line,
  plot,
  rectangle,
  shifted,
  toScale,
} from "../kit/index.js";

export const coolerAreas = diagram({ height: 370 }, ({ get, show, say, tone }) => {
  const [height, width] = [get(cooling.coolerSideA), get(cooling.coolerSideB)];
  const [needed, credited] = [Math.sqrt(get(cooling.requiredArea)), Math.sqrt(get(cooling.coolerSurface))];
  const reach = Math.max(2.8, needed, credited);
  const at = toScale([0, 1.6 * reach], [0, reach], { left: 50, top: 86, right: 430, bottom: 324 });
  const left = width + 0.1 * reach - Math.max(0, width - 0.5 * reach);
  const verdict = tone(cooling.coolerIsEnough);
  return [
    bars({ left: 10, top: 6, right: 430, bottom: 52 }, [
      {
        name: `${say("De", "Of the")} ${show(cooling.shaftPower)} ${say("en la bomba, se vuelven calor", "at the pump, this much turns to heat")}`,
        words: show(cooling.lostPower),
        parts: [
          [get(cooling.hydraulicPower), "solid pink"],
          [get(cooling.lostPower), "fill orange"],
        ],
      },
    ]),
    rectangle(at(0, 0), at(width, height), "solid teal"),
    range(1, 10).map((tube) => line(at((width * tube) / 10, 0), at((width * tube) / 10, height), "thin teal")),
    dimension(at(0, 0), at(0, height), 12, show(cooling.coolerSideA)),
    dimension(at(0, 0), at(width, 0), -12, show(cooling.coolerSideB)),
    label(shifted(at(0, height), 0, -14), say("Enfriador", "Cooler"), { anchor: "start", tone: "teal" }),
    rectangle(at(left, 0), at(left + needed, needed), "wash orange"),
    rectangle(at(left, 0), at(left + needed, needed), "dashed orange"),
    rectangle(at(left, 0), at(left + credited, credited), `line ${verdict}`),
    label(
      shifted(at(left, Math.max(needed, credited)), 0, -12),
      `${say("Hacen falta", "Needed:")} ${show(cooling.requiredArea)}`,
      { anchor: "start", tone: "orange" },
    ),
    label(shifted(at(left, 0), 0, 22), `${say("Se le acreditan", "Credited:")} ${show(cooling.coolerSurface)}`, {
      anchor: "start",
      tone: verdict,
    }),
  ];
});

export const oilViscosity = diagram({ height: 335 }, (scene) => {
  const { get, show, say } = scene;
  const oil = get(cooling.oil);
  const [cold, hot] = [quantity("20 degC"), quantity("110 degC")];
  const chart = plot(
    scene,
    { left: 62, top: 14, right: 420, bottom: 230 },
    { title: say("Temperatura del aceite", "Oil temperature"), unit: "degC", domain: [cold, hot], exact: true },
    { title: say("Viscosidad", "Viscosity"), unit: "mm^2/s", domain: [2e-6, 1e-3], log: true, exact: true },
  );
  return [
    chart.axes,
    chart.graph(() => get(cooling.minimumViscosity), "dashed fail"),
    chart.graph(() => get(cooling.targetViscosity), "dashed green"),
    chart.graph((temperature) => viscosityAt(oil, temperature), "bold teal"),
    handle(
      chart.at(get(cooling.oilTemperature), get(cooling.hotViscosity)),
      (to) => [[cooling.oilTemperature, chart.at.invert(to)[0]]],
      "teal",
    ),
    legend(
      [62, 286],
      [
        ["bold teal", `${oil.name}: ${show(cooling.hotViscosity)} ${say("a", "at")} ${show(cooling.oilTemperature)}`],
        ["dashed green", `${say("Buscada", "Aimed at")}: ${show(cooling.targetViscosity)}`],
        ["dashed fail", `${say("Mínima", "Least")}: ${show(cooling.minimumViscosity)}`],
      ],
    ),
  ];
});
