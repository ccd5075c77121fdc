import { range } from "d3";
import { plateStress } from "../../elements/plate.js";
import { coreDiameter } from "../../machines/silage-press/compression.js";
import * as flight from "../../machines/silage-press/flight.js";
import { diameter } from "../../machines/silage-press/screw.js";
import { fromUnit } from "../../units/index.js";
import type { Point } from "../kit/index.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  handle,
  label,
  legend,
  line,
  plot,
  polygon,
  rectangle,
  shifted,
  turningArrow,
} from "../kit/index.js";

export const loadedFlight = diagram({ height: 310 }, ({ get, show, say, tone }) => {
  const [outer, inner] = [get(diameter) / 2, get(coreDiameter) / 2];
  const centre: Point = [104, 140];
  const face = 92 / Math.max(outer, 0.175);
  const side = 200 / Math.max(outer, 0.175);
  const axis: Point = [330, 270];
  const [root, tip] = [shifted(axis, 0, -side * inner), shifted(axis, 0, -side * outer)];
  const thick = side * get(flight.thickness);
  const reach = Math.min(56, (34 * get(flight.pressure)) / fromUnit(50, "kPa"));
  const stripAt = (across: number, radius: number): Point => shifted(centre, across * face * inner, -face * radius);
  const rimAtStrip = Math.sqrt(Math.max(0, outer ** 2 - inner ** 2));
  return [
    circle(centre, face * outer, "solid blue"),
    polygon(
      [
        stripAt(-1, inner),
        stripAt(-1, rimAtStrip),
        stripAt(-0.5, Math.sqrt(outer ** 2 - inner ** 2 / 4)),
        stripAt(0, outer),
        stripAt(0.5, Math.sqrt(outer ** 2 - inner ** 2 / 4)),
        stripAt(1, rimAtStrip),
        stripAt(1, inner),
      ],
      "hatch blue",
    ),
    circle(centre, face * inner, "blank blue"),
    line(shifted(centre, -98, 0), shifted(centre, 98, 0), "centre"),
    dimension(stripAt(-1, outer), stripAt(1, outer), 12, `$d$ = ${show(coreDiameter)}`),
    dimension(
      shifted(centre, -face * outer, 0),
      shifted(centre, face * outer, 0),
      -face * outer - 14,
      `$D$ = ${show(diameter)}`,
    ),
    label([104, 294], say("De frente, con la franja", "From the front, with the strip"), {
      tone: "muted",
      size: "small",
    }),

    rectangle(shifted(root, -80, 0), shifted(axis, 90, 0), "solid blue"),
    rectangle(root, shifted(tip, -thick, 0), "fill blue"),
    line(shifted(axis, -90, 0), shifted(axis, 100, 0), "centre"),
    rectangle(shifted(root, 1, -8), shifted(tip, 1 + reach, 0), "wash green"),
    range(7).map((step) => {
      const y = tip[1] + ((root[1] - 8 - tip[1]) * step) / 6;
      return arrow([axis[0] + 1 + reach, y], [axis[0] + 1, y], "green", "thin");
    }),
    label([axis[0] + reach + 15, (root[1] + tip[1]) / 2], `$p_c$ = ${show(get(flight.pressure), "kPa")}`, {
      tone: "green",
      angle: Math.PI / 2,
    }),
    dimension(shifted(root, -thick, 0), shifted(tip, -thick, 0), 52, `$l$ = ${show(flight.span)}`),
    dimension(shifted(tip, -thick, 0), tip, 18, `$e$ = ${show(flight.thickness)}`, tone(flight.stripHolds)),
    turningArrow(shifted(root, -thick, 0), 24, 1.7, 3, "orange"),
    label(shifted(root, -thick - 28, -26), "$M$", { tone: "orange" }),
    label([330, 294], say("De lado, al doble de escala", "From the side, at twice the scale"), {
      tone: "muted",
      size: "small",
    }),
  ];
});

export const flightStress = diagram({ height: 320 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [t, strength, stress] = [get(flight.thickness), get(flight.yieldStrength), get(flight.ringStress)];
  const chart = plot(
    scene,
    { left: 62, top: 14, right: 424, bottom: 220 },
    { title: say("Espesor", "Thickness"), unit: "mm", domain: [0.002, Math.max(0.008, t)] },
    {
      title: say("Esfuerzo en la raíz", "Stress at the root"),
      unit: "MPa",
      domain: [0, Math.max(2 * strength, 1.1 * stress)],
    },
  );
  const under = (m: number) => (thickness: number) => plateStress({ m, t: Math.max(1e-4, thickness) });
  return [
    rectangle(chart.at(chart.x[0], strength), chart.at(chart.x[1], chart.y[1]), "wash fail"),
    chart.axes,
    chart.graph(under(get(flight.stripMoment)), "dashed blue"),
    chart.graph(under(get(flight.ringMoment)), "bold blue"),
    chart.marker(t, stress, tone(flight.ringHolds)),
    legend(
      [62, 275],
      [
        ["bold blue", `${say("Como anillo:", "As a ring:")} ${show(flight.ringStress)}`],
        ["dashed blue", `${say("Como franja:", "As a strip:")} ${show(under(get(flight.stripMoment))(t), "MPa")}`],
        ["wash fail", `${say("La chapa cede:", "The plate yields:")} ${show(flight.yieldStrength)}`],
      ],
    ),
    handle(chart.at(t, stress), (point) => [[flight.thickness, chart.at.invert(point)[0]]], tone(flight.ringHolds)),
  ];
});
