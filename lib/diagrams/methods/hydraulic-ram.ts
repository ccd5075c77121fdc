import { ramPressure } from "../../elements/hydraulic-ram.js";
import * as ram from "../../methods/hydraulic-ram.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  handle,
  label,
  line,
  plot,
  rectangle,
  type Shapes,
  type Style,
} from "../kit/index.js";

const axis = 96;
const [barrelStart, travel, pistonWidth] = [30, 130, 14];
const barrelEnd = barrelStart + travel + pistonWidth + 24;

/** A part that lies on the ram's axis. */
function centred(from: number, to: number, radius: number, style: Style): Shapes {
  return rectangle([from, axis - radius], [to, axis + radius], style);
}

export const ramSection = diagram({ height: 330, period: 4 }, ({ get, show, say, tone, phase }) => {
  // A rod wider than its barrel is refused here, so that it is never drawn.
  get(ram.oppositeArea);
  const action = get(ram.action).key;
  const [plunger, pulls] = [action === "plunger", action === "pull"];
  const scale = Math.min(2000, 45 / (Math.max(get(ram.bore), get(ram.rod)) / 2));
  const [outer, inner] = [(scale * get(ram.bore)) / 2, (scale * get(ram.rod)) / 2];
  const piston = barrelStart + 12 + travel * (pulls ? 1 - phase : phase);
  const tip = piston + barrelEnd - barrelStart - 2;
  const port = (x: number, inlet: boolean): Shapes => [
    rectangle([x - 4, axis + outer], [x + 4, axis + outer + 10], inlet ? "solid orange" : "solid blue"),
    inlet
      ? arrow([x, axis + outer + 34], [x, axis + outer + 12], "orange")
      : arrow([x, axis + outer + 12], [x, axis + outer + 34], "blue"),
  ];
  const [endX, endY] = [110, 262];
  return [
    centred(barrelStart - 8, barrelEnd + 8, outer + 8, "hatch"),
    centred(barrelStart, barrelEnd, outer, "blank"),
    centred(barrelStart, piston, outer, pulls ? "wash blue" : "wash orange"),
    centred(piston, barrelEnd, outer, action === "push" ? "wash blue" : "wash orange"),
    centred(piston, tip, inner, "blank"),
    centred(piston, tip, inner, "solid muted"),
    !plunger && centred(piston, piston + pistonWidth, outer, "fill muted"),
    line([12, axis], [tip + 4, axis], "centre"),
    port(barrelStart + 6, !pulls),
    !plunger && port(barrelEnd - 6, pulls),
    pulls ? arrow([tip, axis], [tip + 44, axis], "purple") : arrow([tip + 44, axis], [tip, axis], "purple"),
    label([tip + 28, axis - 16], "$F$", { tone: "purple" }),
    dimension(
      [barrelStart + 12, axis - outer - 8],
      [barrelStart + 12 + travel, axis - outer - 8],
      16,
      `$s$ = ${show(ram.stroke)}`,
    ),
    label([pulls ? barrelEnd + 6 : barrelStart + 18, axis + outer + 26], `$p$ = ${show(ram.pressure)}`, {
      anchor: "start",
      tone: tone(ram.holds),
    }),
    circle([endX, endY], outer + 8, "hatch"),
    circle([endX, endY], outer, "blank"),
    !plunger && circle([endX, endY], outer, "solid orange"),
    pulls && circle([endX, endY], inner, "blank"),
    circle([endX, endY], inner, plunger ? "solid orange" : "dashed muted"),
    dimension([endX - inner, endY], [endX + inner, endY], outer + 18, `$d$ = ${show(ram.rod)}`),
    dimension([endX, endY + outer], [endX, endY - outer], outer + 22, `$D$ = ${show(ram.bore)}`),
    label([220, 235], `${say("Área que trabaja", "Working area")}: ${show(ram.area)}`, {
      anchor: "start",
      tone: "orange",
    }),
    label([220, 255], `$F$ = ${show(ram.load)}`, { anchor: "start", tone: "purple" }),
    label([220, 275], `$v$ = ${show(ram.speed)}`, { anchor: "start" }),
    label([220, 295], `$t$ = ${show(ram.time)}`, { anchor: "start" }),
    handle([endX + outer, endY], ([x]) => [[ram.bore, (2 * (x - endX)) / scale]]),
    handle([endX - inner, endY], ([x]) => [[ram.rod, (2 * (endX - x)) / scale]], "orange"),
  ];
});

export const ramLoad = diagram({ height: 280 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [load, rated] = [get(ram.load), get(ram.ratedPressure)];
  const pressureFor = (F: number): number =>
    ramPressure({
      F: Math.max(0, F),
      eta: get(ram.efficiency),
      pb: get(ram.backPressure),
      A: get(ram.area),
      Ab: get(ram.oppositeArea),
    });
  const heaviest = Math.max(1.3 * get(ram.greatestLoad), load);
  const chart = plot(
    scene,
    { left: 62, top: 14, right: 420, bottom: 232 },
    { title: say("Carga", "Load"), unit: "kN", domain: [0, heaviest] },
    { title: say("Presión", "Pressure"), unit: "bar", domain: [0, pressureFor(heaviest)] },
  );
  return [
    chart.axes,
    chart.graph(() => rated, "dashed fail"),
    label([68, chart.at(0, rated)[1] - 10], `$p_a$ = ${show(ram.ratedPressure)}`, { anchor: "start", tone: "fail" }),
    chart.graph(pressureFor, "bold orange"),
    chart.marker(load, get(ram.pressure), tone(ram.holds)),
    handle(chart.at(load, get(ram.pressure)), (to) => [[ram.load, chart.at.invert(to)[0]]], tone(ram.holds)),
  ];
});
