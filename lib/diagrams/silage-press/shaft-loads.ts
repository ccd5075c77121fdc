import * as compression from "../../machines/silage-press/compression.js";
import * as screw from "../../machines/silage-press/screw.js";
import * as loads from "../../machines/silage-press/shaft-loads.js";
import type { Point } from "../kit/index.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  handle,
  label,
  line,
  polar,
  polyline,
  rectangle,
  shifted,
  turningArrow,
} from "../kit/index.js";
import { along, beamAxis, beamFigure, beamFigureHeight } from "../parts/beam.js";

export const shaftTurningLoads = diagram({ height: 300, period: 6 }, ({ get, show, say, phase }) => {
  const centre: Point = [104, 130];
  const turn = -2 * Math.PI * phase - 0.5;
  const [mean, alternating] = [get(loads.meanMoment), get(loads.alternatingMoment)];
  const [left, right, zero] = [236, 428, 206];
  const heightOf = (moment: number): number => zero - (150 * moment) / Math.max(mean + alternating, 1800);
  // The fibre opposite the tip force is stretched by it always, and by the weight while it is on top.
  const momentAt = (share: number): number => mean + alternating * Math.sin(Math.PI - 2 * Math.PI * share - 0.5);
  const trace = (share: number): Point => [left + (right - left) * share, heightOf(momentAt(share))];
  const core = (88 * get(compression.coreDiameter)) / get(screw.diameter);
  return [
    circle(centre, 88, "solid blue"),
    circle(centre, core, "solid purple"),
    turningArrow(centre, 98, 2.2, 1.2, "muted"),
    arrow(centre, shifted(centre, 0, 48), "brown"),
    arrow(centre, polar(centre, 80, turn), "orange"),
    label(shifted(centre, -12, 44), "$W$", { tone: "brown" }),
    label(polar(centre, 66, turn + 0.26), "$F_r$", { tone: "orange" }),
    circle(polar(centre, core, turn + Math.PI), 4.5, "fill purple"),
    polyline(
      [
        [left, 44],
        [left, zero],
        [right, zero],
      ],
      "thin",
    ),
    line([left, heightOf(mean)], [right, heightOf(mean)], "dashed orange"),
    polyline(
      Array.from({ length: 49 }, (_, step) => trace(step / 48)),
      "bold purple",
    ),
    circle(trace(phase), 4.5, "fill purple"),
    label([left, 26], say("Momento en la fibra marcada", "Moment on the marked fibre"), {
      anchor: "start",
      size: "small",
    }),
    label([left - 6, heightOf(mean)], "$M_m$", { anchor: "end", tone: "orange" }),
    label([left - 6, zero], "0", { anchor: "end", size: "small", tone: "muted" }),
    label([right, zero + 12], say("una vuelta", "one turn"), { anchor: "end", size: "small", tone: "muted" }),
    label([10, 256], `$F_r$ ${say("gira con el eje", "turns with the shaft")}: $M_m$ = ${show(loads.meanMoment)}`, {
      anchor: "start",
      tone: "orange",
    }),
    label(
      [10, 278],
      `$W$ ${say("apunta siempre abajo", "always points down")}: $M_a$ = ±${show(loads.alternatingMoment)}`,
      { anchor: "start", tone: "brown" },
    ),
  ];
});

const torqueTop = beamFigureHeight(2);

export const shaftFreeBody = diagram({ height: torqueTop + 104 }, (scene) => {
  const { get, show, say } = scene;
  const beam = get(loads.beam);
  const [a, span] = [get(loads.sprocketOverhang), get(loads.bearingSpan)];
  const x = along(Math.max(beam.length, 1.25), 34, 410);
  const [base, rule] = [torqueTop + 54, torqueTop + 70];
  return [
    beamFigure(scene, beam, {
      x,
      tone: "purple",
      loadNames: ["$T_1$ + $T_2$", "$W$", "$F_r$"],
      reactionNames: ["$R_A$", "$R_B$"],
    }),
    label([x(a) + 6, beamAxis - 15], "A", { size: "strong" }),
    label([x(a + span), beamAxis - 20], "B", { size: "strong" }),
    label([4, torqueTop + 7], say("Par torsor, $T$", "Torque, $T$"), { anchor: "start", tone: "blue" }),
    rectangle([x(0), base - 30], [x(beam.length), base], "solid blue"),
    label([x(beam.length / 2), base - 15], show(loads.torque), { tone: "blue", size: "small" }),
    dimension([x(a), rule - 12], [x(a + span), rule - 12], -14, show(loads.bearingSpan)),
    dimension([x(a + span), rule - 12], [x(beam.length), rule - 12], -14, show(get(screw.length), "m")),
    handle([x(a + span), beamAxis], ([place]) => [[loads.bearingSpan, x.invert(place) - a]], "teal"),
  ];
});
