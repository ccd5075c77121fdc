import { keySections } from "../../elements/catalogues/keys.js";
import * as key from "../../methods/key.js";
import {
  diagram,
  dimension,
  handle,
  label,
  leader,
  line,
  rectangle,
  shifted,
  table,
  toScale,
  turningArrow,
} from "../kit/index.js";
import { keyedShaftSection, keyForces, keyLevel } from "../parts/keyed-shaft.js";

export const keySection = diagram({ height: 340 }, ({ get, show, say }) => {
  const part = { diameter: get(key.diameter), width: get(key.width), height: get(key.height) };
  const [radius, level, half] = [part.diameter / 2, keyLevel(part), part.width / 2];
  const top = level + part.height / 2;
  const hub = Math.max(1.7 * radius, 1.15 * Math.hypot(top, half));
  const reach = Math.max(hub, 0.034);
  const at = toScale([-reach, reach], [-reach, reach], { left: 70, top: 36, right: 370, bottom: 316 });
  return [
    keyedShaftSection(at, { ...part, hubDiameter: 2 * hub }),
    keyForces(at, part),
    turningArrow(at(0, 0), at.size(0.5 * radius), -0.2, -Math.PI + 0.2, "blue"),
    label(shifted(at(0, -0.5 * radius), 12, 13), "$T$", { tone: "blue" }),
    label(shifted(at(half, level + part.height / 4), 52, 0), "$F$", { tone: "pink" }),
    dimension(at(-half, top), at(half, top), at.size(hub - top) + 16, `$b$ = ${show(key.width)}`),
    dimension(
      at(-half, level - part.height / 2),
      at(-half, top),
      at.size(hub - half) + 14,
      `$h$ = ${show(key.height)}`,
    ),
    dimension(at(0, -radius), at(0, radius), -at.size(hub) - 22, `$d$ = ${show(key.diameter)}`),
    leader(at(-0.6 * hub, -0.6 * hub), [70, 300], say("cubo", "hub")),
    label([432, 330], `$F$ = ${show(key.force)}`, { anchor: "end", tone: "pink", size: "strong" }),
    handle(at(radius, 0), (point) => [[key.diameter, 2 * at.invert(point)[0]]], "blue"),
  ];
});

export const keyLengths = diagram({ height: 300 }, ({ get, show, say, tone }) => {
  const [d, h, length] = [get(key.diameter), get(key.height), get(key.length)];
  const needs = [
    [key.shearLength, key.resistsShear, `${say("Cortante", "Shear")}, $L_s$`],
    [key.crushingLength, key.resistsCrushing, `${say("Aplastamiento", "Crushing")}, $L_c$`],
  ] as const;
  const span = Math.max(2.2 * d, 1.1 * length, ...needs.map(([ref]) => 1.1 * get(ref)));
  const at = toScale([-0.15 * span, span], [-d / 2, Math.max(0.85 * d, d / 2 + h)], {
    left: 20,
    top: 36,
    right: 420,
    bottom: 210,
  });
  const [hub, start] = [Math.max(0.85 * d, d / 2 + h), at(0, 0)[0]];
  return [
    rectangle(at(-0.15 * span, -d / 2), at(span, d / 2), "solid blue"),
    rectangle(at(0, d / 2), at(length, hub), "hatch"),
    rectangle(at(0, (d - h) / 2), at(length, (d + h) / 2), "solid orange"),
    line(at(0, d / 2), at(length, d / 2), "dashed"),
    line(shifted(at(-0.15 * span, 0), -8, 0), shifted(at(span, 0), 8, 0), "centre"),
    dimension(at(0, hub), at(length, hub), 14, `$L$ = ${show(key.length)}`),
    [0, length].map((x) => line(at(x, (d - h) / 2), [at(x, 0)[0], 218], "dashed muted")),
    needs.map(([ref, check, words], row) => [
      rectangle([start, 240 + 36 * row], [at(get(ref), 0)[0], 249 + 36 * row], `fill ${tone(check)}`),
      line([at(length, 0)[0], 238 + 36 * row], [at(length, 0)[0], 253 + 36 * row], "bold orange"),
      label([start, 228 + 36 * row], `${words} = ${show(ref)}`, { anchor: "start" }),
    ]),
    handle(at(length, d / 2), (point) => [[key.length, at.invert(point)[0]]], "orange"),
  ];
});

export const keyTable = table(({ get, show, say }) => {
  const [series, d] = [get(key.series).key, get(key.diameter) * (1 - 1e-9)];
  const [rows, unit] = [keySections[series], series === "metric" ? "mm" : "in"] as const;
  return {
    head: [say("Eje de más de", "Shaft over"), say("Hasta", "Up to"), say("Ancho", "Width"), say("Altura", "Height")],
    rows: rows.map(({ over, upTo, width, height }) => [over, upTo, width, height].map((size) => show(size, unit))),
    marked: rows.findIndex(({ over, upTo }) => d > over && d <= upTo),
  };
});
