import { range } from "d3";
import { fopplThickness } from "../../elements/plate.js";
import { gravity } from "../../machines/lupin-thresher/drum-loads-masses.js";
import * as hopper from "../../machines/lupin-thresher/hopper.js";
import {
  arrow,
  diagram,
  dimension,
  ground,
  handle,
  label,
  line,
  plot,
  polyline,
  rectangle,
  shifted,
  toScale,
  type Point,
} from "../kit/index.js";

export const hopperPanel = diagram({ height: 320 }, ({ get, show, say }) => {
  const [a, b] = [get(hopper.shortSide), get(hopper.longSide)];
  const at = toScale([0, Math.max(b, 0.8)], [0, Math.max(a, 0.38)], { left: 56, top: 40, right: 420, bottom: 196 });
  const corners = [at(0, 0), at(b, 0), at(b, a), at(0, a)];
  const [left, right, level] = [220 - at.size(a) / 2, 220 + at.size(a) / 2, 268];
  const sag = range(25).map((step): Point => [
    left + ((right - left) * step) / 24,
    level + 7 * (1 - Math.cos((Math.PI * step) / 12)),
  ]);
  return [
    rectangle(at(0, 0), at(b, a), "solid teal"),
    corners.map((corner, index) => ground(corner, corners[(index + 1) % 4] ?? corner)),
    label(at(b / 2, a / 2), `$W$ = ${show(hopper.load)}`, { tone: "orange" }),
    dimension(at(0, a), at(b, a), 18, `$b$ = ${show(hopper.longSide)}`),
    dimension(at(0, 0), at(0, a), 20, `$a$ = ${show(hopper.shortSide)}`),
    range(7)
      .map((step) => left + ((right - left) * (step + 0.5)) / 7)
      .map((x) => arrow([x, level - 28], [x, level - 3], "orange", "thin")),
    label([220, level - 40], `$p$ = ${show(hopper.pressure)}`, { tone: "orange" }),
    ground([left, level - 14], [left, level + 14]),
    ground([right, level + 14], [right, level - 14]),
    line([left, level], [right, level], "dashed muted"),
    polyline(sag, "bold teal"),
    label(
      [220, 306],
      say("Corte por el lado corto; la flecha no está a escala", "Cut across the short side; the sag is not to scale"),
      { size: "small", tone: "muted" },
    ),
    handle(
      at(b, a),
      (point) => [
        [hopper.longSide, at.invert(point)[0]],
        [hopper.shortSide, at.invert(point)[1]],
      ],
      "teal",
    ),
  ];
});

export const hopperThickness = diagram({ height: 280 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [mass, sheet] = [get(hopper.load) / get(gravity), get(hopper.thickness)];
  const needed = (load: number): number =>
    load > 0
      ? fopplThickness({
          phi: get(hopper.coefficient),
          b: get(hopper.shortSide),
          p: (get(hopper.pressure) * load) / mass,
          S: get(hopper.allowable),
        })
      : 0;
  const reach = Math.max(200, 1.1 * mass);
  const chart = plot(
    scene,
    { left: 58, top: 14, right: 420, bottom: 236 },
    { title: say("Carga de la tolva", "Load in the hopper"), unit: "kg", domain: [0, reach] },
    {
      title: say("Espesor necesario", "Thickness needed"),
      unit: "mm",
      domain: [0, 1.15 * Math.max(sheet, needed(reach))],
    },
  );
  return [
    chart.axes,
    chart.graph(needed, "bold teal"),
    chart.graph(() => sheet, "dashed ink"),
    label(shifted(chart.at(0, sheet), 8, -10), `${say("chapa", "sheet")}: ${show(hopper.thickness)}`, {
      anchor: "start",
    }),
    chart.marker(mass, get(hopper.required), tone(hopper.holds)),
  ];
});
