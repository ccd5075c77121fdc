import { range } from "d3";
import { applicationRate } from "../../elements/field-capacity.js";
import * as field from "../../methods/field-capacity.js";
import { quantity } from "../../units/index.js";
import {
  arcPoints,
  arrow,
  diagram,
  dimension,
  handle,
  label,
  legend,
  line,
  plot,
  polyline,
  rectangle,
  shifted,
  toScale,
  type Point,
} from "../kit/index.js";

/** More passes than this would merge into one tone. */
const mostDrawn = 120;
const mostDriven = 8;

export const fieldPlan = diagram({ height: 310, period: 16 }, ({ get, show, say, phase }) => {
  const [length, breadth, width] = [get(field.length), get(field.breadth), get(field.width)];
  const at = toScale([0, Math.max(length, 95)], [0, Math.max(breadth, 55)], {
    left: 56,
    top: 16,
    right: 416,
    bottom: 240,
  });
  const passes = Math.ceil(breadth / width - 1e-9);
  const progress = ((phase + 0.55) % 1) * Math.min(passes, mostDriven);
  const [done, share] = [Math.floor(progress), progress % 1];
  const edge = (pass: number): number => Math.min(breadth, pass * width);
  const middle = (pass: number): number => (edge(pass) + edge(pass + 1)) / 2;
  const outward = done % 2 === 0;
  const x = length * (outward ? share : 1 - share);
  const machine = at(x, middle(done));
  const turn = (pass: number): Point[] => {
    const radius = Math.min(18, at.size(middle(pass + 1) - middle(pass)) / 2);
    const centre = at(pass % 2 === 0 ? length : 0, (middle(pass) + middle(pass + 1)) / 2);
    const arc = arcPoints(centre, radius, -Math.PI / 2, pass % 2 === 0 ? Math.PI / 2 : (-3 * Math.PI) / 2);
    return [at(pass % 2 === 0 ? length : 0, middle(pass)), ...arc, at(pass % 2 === 0 ? length : 0, middle(pass + 1))];
  };
  return [
    rectangle(at(0, edge(done + 1)), at(length, breadth), "wash green"),
    rectangle(at(x, edge(done)), at(outward ? length : 0, edge(done + 1)), "wash green"),
    passes <= mostDrawn && range(1, passes).map((pass) => line(at(0, edge(pass)), at(length, edge(pass)), "grid")),
    rectangle(at(0, 0), at(length, breadth), "line green"),
    polyline([at(0, middle(0)), ...range(done).flatMap(turn), machine], "line brown"),
    line(at(x, edge(done)), at(x, edge(done + 1)), "bold orange"),
    arrow(machine, shifted(machine, outward ? 18 : -18, 0), "orange"),
    dimension(at(0, 0), at(length, 0), -18, `$L$ = ${show(field.length)}`),
    dimension(at(0, 0), at(0, breadth), 24, `$B$ = ${show(field.breadth)}`),
    label(
      [220, 296],
      `${show(field.area)}, ${passes} ${passes === 1 ? say("pasada", "pass") : say("pasadas", "passes")}: ${show(field.time)}`,
      { size: "strong" },
    ),
    handle(
      at(length, breadth),
      (to) => {
        const [L, B] = at.invert(to);
        return [
          [field.length, L],
          [field.breadth, B],
        ];
      },
      "green",
    ),
  ];
});

export const rateChart = diagram({ height: 315 }, (scene) => {
  const { get, show, say } = scene;
  const [speed, rate, wanted] = [get(field.spreadingSpeed), get(field.rate), get(field.wantedRate)];
  const rateAt = (v: number): number => applicationRate({ q: get(field.discharge), w: get(field.swath), v });
  const chart = plot(
    scene,
    { left: 70, top: 14, right: 420, bottom: 230 },
    { title: say("Velocidad de avance", "Ground speed"), unit: "km/h", domain: [0, quantity("20 km/h")] },
    {
      title: say("Dosis", "Rate"),
      unit: "kg/ha",
      domain: [0, Math.max(rateAt(quantity("3 km/h")), rate, 1.1 * wanted)],
    },
  );
  return [
    chart.axes,
    chart.graph(() => wanted, "dashed green"),
    chart.graph(rateAt, "bold brown", [quantity("1 km/h"), chart.x[1]]),
    chart.marker(speed, rate),
    legend(
      [70, 282],
      [
        ["bold brown", `${say("Aplicada", "Applied")}: ${show(field.rate)}`],
        ["dashed green", `${say("Deseada; se logra a", "Wanted; reached at")} ${show(field.rightSpeed)}`],
      ],
    ),
    handle(chart.at(speed, rate), (to) => [[field.spreadingSpeed, chart.at.invert(to)[0]]], "brown"),
  ];
});
