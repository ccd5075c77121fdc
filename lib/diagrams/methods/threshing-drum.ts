import { range } from "d3";
import { drumSpeedFor, threshingPower } from "../../elements/threshing-drum.js";
import * as drum from "../../methods/threshing-drum.js";
import {
  arcPoints,
  arrow,
  circle,
  diagram,
  dimension,
  handle,
  label,
  legend,
  line,
  plot,
  polar,
  polygon,
  polyline,
  rectangle,
  rotated,
  shifted,
  turningArrow,
  type Point,
  type Shapes,
} from "../kit/index.js";
import { placesAlong, type Place } from "../parts/route.js";

const barsDrawn = 8;
const [entry, exit] = [1.15 * Math.PI, 1.8 * Math.PI];

export const drumSection = diagram({ height: 330, period: 1.2 }, ({ get, show, say, phase }) => {
  const centre: Point = [225, 150];
  const scale = Math.min(360, 210 / get(drum.diameter));
  const radius = (scale * get(drum.diameter)) / 2;
  const layer = arcPoints(centre, radius + 8, entry, exit);
  const mouth = polar(centre, radius + 8, entry);
  const feedStart = shifted(mouth, -95, -30);
  const thrown = polar(polar(centre, radius + 8, exit), 75, exit + Math.PI / 2);
  const stalk = ({ at, heading }: Place): Shapes =>
    line(polar(at, -5, heading + 0.4), polar(at, 5, heading + 0.4), "bold green");
  const bottom = shifted(centre, 0, radius - 18);
  return [
    polygon(
      [...arcPoints(centre, radius + 1, entry, exit), ...arcPoints(centre, radius + 16, exit, entry)],
      "wash green",
    ),
    polyline(arcPoints(centre, radius + 22, entry, exit), "line brown"),
    range(13)
      .map((bar) => entry + ((exit - entry) * bar) / 12)
      .map((angle) => line(polar(centre, radius + 15, angle), polar(centre, radius + 25, angle), "bold brown")),
    circle(centre, radius, "centre"),
    circle(centre, radius - 10, "solid purple"),
    range(barsDrawn).map((bar) =>
      rotated(
        centre,
        (2 * Math.PI * (bar + phase)) / barsDrawn,
        rectangle(shifted(centre, radius - 10, -5), shifted(centre, radius, 5), "fill purple"),
      ),
    ),
    circle(centre, 5, "hatch"),
    radius > 50 && turningArrow(centre, 24, 0.2, 2.9, "purple"),
    // The same stalks lie close together while slow, and far apart once the bars have taken them.
    placesAlong([feedStart, mouth], 9, phase).map(stalk),
    placesAlong([...layer, thrown], 42, phase).map(stalk),
    [0.2, 0.35, 0.5, 0.65].map((share) =>
      circle(
        polar(centre, radius + 28 + 14 * ((phase + 3 * share) % 1), entry + share * (exit - entry)),
        2,
        "fill orange",
      ),
    ),
    arrow(bottom, shifted(bottom, -0.45 * radius, 0), "ink"),
    label(shifted(bottom, 8, -2), "$F$", { anchor: "start" }),
    label(shifted(feedStart, -6, -16), `$q$ = ${show(drum.feed)}`, { anchor: "start", tone: "green" }),
    label([434, thrown[1] - 18], `$v$ = ${show(drum.tipSpeed)}`, { anchor: "end", tone: "green" }),
    dimension(shifted(centre, -radius, 0), shifted(centre, radius, 0), radius + 16, `$d$ = ${show(drum.diameter)}`),
    label(polar(centre, radius + 32, 1.74 * Math.PI), say("cóncavo", "concave"), { anchor: "start", tone: "brown" }),
    label([220, 316], `$n$ = ${show(drum.speed)},  $F$ = ${show(drum.force)}`, { size: "strong" }),
    handle(shifted(centre, 0, -radius), ([, y]) => [[drum.diameter, (2 * (centre[1] - y)) / scale]], "purple"),
  ];
});

export const drumPower = diagram({ height: 330 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [tip, d, power, available] = [get(drum.tipSpeed), get(drum.diameter), get(drum.power), get(drum.available)];
  const idle = (v: number): number =>
    get(drum.windage) * (v / tip) ** 3 + get(drum.bearingTorque) * drumSpeedFor({ v, d });
  const total = (v: number): number => idle(v) + threshingPower({ q: get(drum.feed), f: get(drum.rubbing), v });
  const fastest = Math.max(25, tip);
  const chart = plot(
    scene,
    { left: 62, top: 14, right: 420, bottom: 230 },
    { title: say("Velocidad periférica", "Tip speed"), unit: "m/s", domain: [0, fastest] },
    { title: say("Potencia", "Power"), unit: "kW", domain: [0, Math.max(total(fastest), available)] },
  );
  const span = [0.01, chart.x[1]] as const;
  return [
    chart.axes,
    chart.graph(() => available, "dashed fail"),
    chart.graph(idle, "bold blue", span),
    chart.graph(total, "bold purple", span),
    chart.marker(tip, power),
    legend(
      [62, 282],
      [
        ["bold purple", `${say("Trillando", "Threshing")} ${show(drum.feed)}: ${show(drum.power)}`],
        ["bold blue", say("En vacío", "Empty")],
        ["dashed fail", `${say("Disponible", "Available")}: ${show(drum.available)}`],
      ],
    ),
    handle(
      chart.at(tip, power),
      (to) => [[drum.speed, drumSpeedFor({ v: Math.max(0.1, chart.at.invert(to)[0]), d })]],
      tone(drum.keepsSpeed),
    ),
  ];
});
