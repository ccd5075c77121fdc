import { range } from "d3";
import { colebrookFriction, laminarFriction, regimeOf, transition } from "../../elements/line-loss.js";
import * as loss from "../../methods/line-loss.js";
import {
  arrow,
  bars,
  circle,
  diagram,
  dimension,
  handle,
  label,
  legend,
  line,
  plot,
  polyline,
  rectangle,
  type Point,
  type Shapes,
  type Style,
} from "../kit/index.js";

const regimeNames = {
  laminar: ["laminar", "laminar"],
  transitional: ["en transición", "transitional"],
  turbulent: ["turbulento", "turbulent"],
} as const;

export const lineSection = diagram({ height: 320, period: 5 }, ({ get, show, say, phase }) => {
  const [axis, left, right, station] = [112, 60, 426, 150];
  const scale = Math.min(3000, 150 / get(loss.bore));
  const radius = (scale * get(loss.bore)) / 2;
  const regime = regimeOf(get(loss.reynolds));
  // Speed over the mean, at a share of the radius: Poiseuille's parabola, or the one-seventh power law.
  const profile = (r: number): number =>
    regime === "laminar" ? 2 * (1 - r * r) : (60 / 49) * (1 - Math.abs(r)) ** (1 / 7);
  const tipAt = (r: number): Point => [station + 70 * profile(r), axis + r * radius];
  const streamlines = range(-3, 4).map((step) => step / 3.5);
  const [es, en] = regimeNames[regime];
  const heads = [
    [say("Tramo recto", "Straight line"), loss.straightHead, "solid blue"],
    [say("Accesorios", "Fittings"), loss.fittingHead, "solid orange"],
  ] as const;
  return [
    rectangle([left, axis - radius], [right, axis + radius], "wash blue"),
    [-1, 1].map((side) => rectangle([left, axis + side * radius], [right, axis + side * (radius + 7)], "hatch")),
    line([left - 6, axis], [right + 6, axis], "centre"),
    streamlines.map((r) =>
      circle([left + 3 + ((right - left - 6) * phase * profile(r)) / 2, axis + r * radius], 2.5, "fill blue"),
    ),
    line([station, axis - radius], [station, axis + radius], "thin"),
    radius > 18 && streamlines.map((r) => arrow([station, axis + r * radius], tipAt(r), "ink", "thin")),
    polyline(
      range(-40, 41).map((step) => tipAt(step / 40)),
      "bold blue",
    ),
    dimension([left, axis + radius], [left, axis - radius], 20, `$d$ = ${show(loss.bore)}`),
    label([243, 14], `$v$ = ${show(loss.speed)}, Re = ${show(loss.reynolds)}: ${say(es, en)}`, { size: "strong" }),
    bars(
      { left: 20, top: 218, right: 426, bottom: 310 },
      heads.map(([name, head, style]) => ({ name, words: show(head), parts: [[get(head), style]] })),
      12,
    ),
    handle([370, axis - radius], ([, y]) => [[loss.bore, (2 * (axis - y)) / scale]], "blue"),
  ];
});

export const moodyChart = diagram({ height: 330 }, (scene) => {
  const { get, show, say } = scene;
  const [Re, f] = [get(loss.reynolds), get(loss.friction)];
  const chart = plot(
    scene,
    { left: 62, top: 22, right: 410, bottom: 230 },
    {
      title: say("Número de Reynolds", "Reynolds number"),
      unit: "",
      domain: [Math.min(300, Re), Math.max(1e6, Re)],
      log: true,
      exact: true,
      ticks: 4,
    },
    {
      title: say("Factor de fricción", "Friction factor"),
      unit: "",
      domain: [Math.min(0.01, f), Math.max(0.22, f)],
      log: true,
      exact: true,
      ticks: 6,
    },
  );
  const turbulent = (relativeRoughness: number, style: Style): Shapes =>
    chart.graph((at) => colebrookFriction({ Re: at, relativeRoughness }), style, [transition.from, chart.x[1]]);
  const [from, to] = [chart.at(transition.from, chart.y[1]), chart.at(transition.to, chart.y[0])];
  return [
    rectangle(from, to, "wash muted"),
    label([(from[0] + to[0]) / 2, 11], say("transición", "transition"), { size: "small", tone: "muted" }),
    chart.axes,
    [0.001, 0.01, 0.05].map((r) => [
      turbulent(r, "thin muted"),
      label(
        [408, chart.at(Re, colebrookFriction({ Re: chart.x[1], relativeRoughness: r }))[1] - 8],
        `$r$ = ${show(r, "")}`,
        { anchor: "end", size: "small", tone: "muted" },
      ),
    ]),
    chart.graph((at) => laminarFriction({ Re: at }), "bold green", [chart.x[0], transition.from]),
    turbulent(get(loss.relativeRoughness), "bold blue"),
    chart.marker(Re, f),
    legend(
      [62, 290],
      [
        ["bold green", "Laminar: 64/Re"],
        ["bold blue", say("Colebrook, con la rugosidad de este tubo", "Colebrook, with this line's roughness")],
      ],
    ),
    handle(chart.at(Re, f), (point) => [[loss.viscosity, (get(loss.viscosity) * Re) / chart.at.invert(point)[0]]]),
  ];
});
