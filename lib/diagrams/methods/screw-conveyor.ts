import { range } from "d3";
import { screwConveyors } from "../../elements/catalogues/screw-conveyors.js";
import { screwMaterials } from "../../elements/catalogues/screw-materials.js";
import * as conveyor from "../../methods/screw-conveyor.js";
import { toUnit } from "../../units/index.js";
import type { Point } from "../kit/index.js";
import {
  arcPoints,
  arrow,
  circle,
  diagram,
  dimension,
  handle,
  label,
  line,
  plot,
  polar,
  polygon,
  polyline,
  rectangle,
  shifted,
  table,
  turningArrow,
} from "../kit/index.js";
import { auger } from "../parts/auger.js";

/** Half the angle of the segment that fills a share of a circle. */
function filledAngle(share: number): number {
  return range(0, Math.PI, 0.005).find((angle) => (angle - Math.sin(2 * angle) / 2) / Math.PI >= share) ?? Math.PI;
}

export const screwInTrough = diagram({ height: 220, period: 3 }, ({ get, show, phase }) => {
  const size = Math.min(110, 290 * get(conveyor.D));
  const [radius, y, pitch] = [size / 2, 112, size * get(conveyor.pitch).share];
  const half = filledAngle(get(conveyor.loading).share);
  const [end, floor]: [Point, number] = [[372, y], y + radius + 3];
  const trough = arcPoints(end, radius + 3, Math.PI, 2 * Math.PI);
  return [
    rectangle([48, y + radius * Math.cos(half)], [290, floor], "wash orange"),
    auger({ start: [48, y], length: 242, diameter: size, coreDiameter: size / 4.5, pitch, turns: phase }),
    line([48, floor], [290, floor], "bold"),
    dimension([48, y + radius], [48, y - radius], 14, `$D$ = ${show(conveyor.D)}`),
    dimension(
      [48, y - radius],
      [48 + pitch, y - radius],
      14,
      `$p$ = ${show(get(conveyor.D) * get(conveyor.pitch).share, "in")}`,
    ),
    arrow([130, floor + 16], [210, floor + 16], "orange"),
    label([170, floor + 34], show(conveyor.W), { tone: "orange" }),
    polygon(arcPoints(end, radius, -Math.PI / 2 - half, -Math.PI / 2 + half), "solid orange"),
    circle(end, radius, "line blue"),
    line(end, polar(end, radius, -2 * Math.PI * phase), "line blue"),
    circle(end, size / 9, "solid blue"),
    polyline([shifted(end, -radius - 3, -radius), ...trough, shifted(end, radius + 3, -radius)], "bold"),
    turningArrow(end, radius + 12, 2.1, 1.04, "blue"),
    label([372, y - radius - 28], show(conveyor.n), { tone: "blue" }),
    label([372, floor + 18], show(get(conveyor.loading).share, "%"), { tone: "orange" }),
  ];
});

export const screwSizes = diagram({ height: 290 }, (scene) => {
  const { get, show, say } = scene;
  const [needed, speed] = [get(conveyor.Cs), get(conveyor.n)];
  const screws = screwConveyors
    .filter(({ loading }) => loading === get(conveyor.loading).key)
    .map((screw) => ({ ...screw, most: screw.capacityAtOneRpm * toUnit(screw.maxSpeed, "rpm") }));
  const chosen = screws.findIndex(({ diameter }) => diameter === get(conveyor.D));
  const near = screws.slice(Math.max(0, chosen - 2), chosen + 2);
  const { at, axes, marker } = plot(
    scene,
    { left: 60, top: 12, right: 414, bottom: 248 },
    {
      title: say("Capacidad de selección", "Selection capacity"),
      unit: "ft^3/h",
      domain: [0, 1.08 * Math.max(...near.map(({ most }) => most))],
    },
    {
      title: say("Velocidad", "Speed"),
      unit: "rpm",
      domain: [0, 1.15 * Math.max(...near.map(({ maxSpeed }) => maxSpeed))],
    },
  );
  return [
    axes,
    near.map((screw) => {
      const [top, tone] = [at(screw.most, screw.maxSpeed), screw === screws[chosen] ? "blue" : "muted"] as const;
      return [
        line(at(0, 0), top, tone === "blue" ? "bold blue" : "line muted"),
        circle(top, 3, `fill ${tone}`),
        label(shifted(top, 8, -12), show(screw.diameter, "in"), { tone, size: "small" }),
      ];
    }),
    marker(needed, speed, "orange"),
    handle(at(needed, speed), (to) => [[conveyor.W, (get(conveyor.W) * at.invert(to)[0]) / needed]], "orange"),
  ];
});

export const screwMaterialTable = table(({ show, say, language }) => ({
  head: ["Material", say("Densidad media", "Mean density"), say("Llenado", "Loading"), say("Factor", "Factor")],
  rows: screwMaterials
    .map((row) => [row.label[language], show(row.density, "lb/ft^3"), row.loading, show(row.materialFactor, "")])
    .sort(([a = ""], [b = ""]) => a.localeCompare(b, language)),
}));
