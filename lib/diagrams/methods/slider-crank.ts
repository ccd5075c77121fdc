import { motionAt, turnAngles, type Linkage } from "../../elements/slider-crank-turn.js";
import { longRodAcceleration, longRodSpeed, outerReach } from "../../elements/slider-crank.js";
import * as model from "../../methods/slider-crank.js";
import { unheard } from "../../sheet/index.js";
import type { Scene } from "../kit/index.js";
import {
  angleMark,
  bearing,
  circle,
  clipped,
  diagram,
  dimension,
  handle,
  label,
  legend,
  line,
  midpoint,
  shifted,
} from "../kit/index.js";
import { overOneTurn, sliderCrank, sliderCrankScale } from "../parts/slider-crank.js";

const fullTurn = 2 * Math.PI;

function linkageOf({ get }: Scene): Linkage {
  // Asking for the stroke makes the figure wait when the crank cannot turn.
  get(model.stroke);
  return { r: get(model.radius), l: get(model.rod), h: get(model.offset) };
}

export const runningCrank = diagram({ height: 290, period: 4 }, (scene) => {
  const { show, phase } = scene;
  const linkage = linkageOf(scene);
  const at = sliderCrankScale(linkage, { left: 60, top: 55, right: 390, bottom: 230 });
  const { shapes, velocities, centre, deadCentres } = sliderCrank(at, linkage, phase * fullTurn);
  return [
    deadCentres.map((end) => line(centre, end, "thin muted")),
    shapes,
    velocities(38),
    dimension(...deadCentres, -32, `$S$ = ${show(model.stroke)}`),
    linkage.h !== 0 && dimension(at(0, 0), centre, Math.sign(linkage.h) * (at.size(linkage.r) + 22), "$h$"),
    label([14, 12], `$r$ = ${show(model.radius)}`, { anchor: "start", tone: "blue" }),
    label([220, 12], `$l$ = ${show(model.rod)}`, { tone: "orange" }),
    label([426, 12], `$h$ = ${show(model.offset)}`, { anchor: "end" }),
  ];
});

export const crankByHand = diagram({ height: 400 }, (scene) => {
  const { get, show, say, results } = scene;
  const linkage = linkageOf(scene);
  const beta = get(model.angle);
  const at = sliderCrankScale(linkage, { left: 55, top: 30, right: 385, bottom: 340 }, 1.6 * outerReach(linkage));
  const { shapes, velocities, centre, crankPin, sliderPin } = sliderCrank(at, linkage, beta);
  const height = results.find(model.centreHeight);
  const instant =
    height === undefined ? undefined : shifted(sliderPin, 0, -Math.max(-1e5, Math.min(1e5, at.size(height))));
  const inView = instant !== undefined && instant[1] > 12 && instant[1] < 360;
  return [
    instant &&
      clipped({ left: 0, top: 0, right: 440, bottom: 368 }, [
        line(centre, instant, "dashed purple"),
        line(sliderPin, instant, "dashed purple"),
      ]),
    line(centre, shifted(centre, at.size(linkage.r) + 14, 0), "thin muted"),
    shapes,
    angleMark(centre, 15, 0, beta, "$β$"),
    velocities(40),
    label(shifted(midpoint(crankPin, sliderPin), 9, -10), "$l$", { tone: "orange" }),
    inView && [
      circle(instant, 4, "fill purple"),
      label(shifted(instant, 10, 0), "$I$", { anchor: "start", tone: "purple" }),
    ],
    !inView &&
      label([14, 12], say("El centro instantáneo queda fuera del dibujo", "The instant centre is off the drawing"), {
        anchor: "start",
        tone: "muted",
        size: "small",
      }),
    label(
      [220, 386],
      `$β$ = ${show(model.angle)}    $α$ = ${show(model.rodAngle)}    $v$ = ${show(model.sliderSpeed)}`,
    ),
    handle(crankPin, (point) => [[model.angle, (bearing(centre, point) + fullTurn) % fullTurn]], "blue"),
  ];
});

export const motionCurves = diagram({ height: 372 }, (scene) => {
  const { get, say } = scene;
  const drive = { ...linkageOf(scene), omega: get(model.speed) };
  const exact = turnAngles.map((beta) => motionAt(drive, beta));
  const [speeds, upper] = overOneTurn(scene, 12, { title: "$v$", unit: "m/s", last: false }, [
    [turnAngles.map((beta) => longRodSpeed({ ...drive, beta }, unheard)), "dashed ink"],
    [exact.map(({ speed }) => speed), "bold teal"],
  ]);
  const [accelerations, lower] = overOneTurn(scene, 166, { title: "$a$", unit: "m/s^2", last: true }, [
    [turnAngles.map((beta) => longRodAcceleration({ ...drive, beta }, unheard)), "dashed ink"],
    [exact.map(({ acceleration }) => acceleration), "bold teal"],
  ]);
  return [
    upper,
    lower,
    circle(accelerations.at(get(model.angle), get(model.acceleration)), 4.5, "fill teal"),
    legend(
      [62, 340],
      [
        ["bold teal", say("Exacta", "Exact")],
        ["dashed ink", say("Aproximación de biela larga", "Long-rod approximation")],
      ],
    ),
    handle(
      speeds.at(get(model.angle), get(model.sliderSpeed)),
      (point) => [[model.angle, speeds.at.invert(point)[0]]],
      "teal",
    ),
  ];
});

export const loadCurves = diagram({ height: 372 }, (scene) => {
  const { get, show, say } = scene;
  const { states } = get(model.turn);
  return [
    overOneTurn(scene, 12, { title: say("Carga", "Load"), unit: "kN", last: false }, [
      [states.map(({ crankPin }) => Math.hypot(...crankPin)), "bold blue"],
      [states.map(({ sliderPin }) => Math.hypot(...sliderPin)), "dashed ink"],
    ])[1],
    overOneTurn(scene, 166, { title: say("Par", "Torque"), unit: "N m", last: true }, [
      [states.map(({ torque }) => torque), "bold purple"],
    ])[1],
    legend(
      [62, 340],
      [
        ["bold blue", `${say("Muñequilla, hasta", "Crank pin, up to")} ${show(model.crankPin)}`],
        ["dashed ink", `${say("Bulón de la corredera, hasta", "Slider's pin, up to")} ${show(model.sliderPin)}`],
      ],
    ),
  ];
});
