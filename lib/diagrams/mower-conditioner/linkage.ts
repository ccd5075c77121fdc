import { crankAngleAt, forcesAt, motionAt, turnAngles, type Linkage } from "../../elements/slider-crank-turn.js";
import * as crank from "../../elements/slider-crank.js";
import * as geometry from "../../machines/mower-conditioner/crank-geometry.js";
import * as dynamics from "../../machines/mower-conditioner/knife-dynamics.js";
import * as kinematics from "../../machines/mower-conditioner/knife-kinematics.js";
import { unheard } from "../../sheet/index.js";
import type { Point, Scene, Shapes } from "../kit/index.js";
import {
  angleMark,
  arrow,
  bearing,
  circle,
  clipped,
  diagram,
  dimension,
  handle,
  label,
  legend,
  line,
  polar,
  polyline,
  shifted,
  table,
} from "../kit/index.js";
import { overOneTurn, sliderCrank, sliderCrankScale } from "../parts/slider-crank.js";

const fullTurn = 2 * Math.PI;

/** Asking for the stroke makes a figure wait when the crank cannot turn. */
function linkageOf({ get }: Scene): Linkage & { readonly stroke: number } {
  return { stroke: get(geometry.stroke), r: get(geometry.radius), l: get(geometry.rod), h: get(geometry.offset) };
}

function angleOf({ get, phase }: Scene): number {
  return (get(kinematics.startAngle) + phase * fullTurn) % fullTurn;
}

export const deadCentres = diagram({ height: 320 }, (scene) => {
  const { get, show, tone } = scene;
  const linkage = linkageOf(scene);
  const { r, l, h } = linkage;
  const at = sliderCrankScale(
    { r: Math.max(r, 0.042), l: Math.max(l + 0.01, 0.175), h },
    { left: 50, top: 40, right: 400, bottom: 256 },
  );
  const drawing = sliderCrank(at, linkage, Math.PI / 2);
  const { centre, crankPin, sliderPin, deadCentres: ends } = drawing;
  return [
    [linkage.stroke, 0].map((travel, index) => {
      const pin = polar(centre, at.size(r), crankAngleAt(linkage, travel));
      return [
        polyline([centre, pin, ends[index] ?? pin], "dashed muted"),
        circle(pin, 2.5, "fill muted"),
        circle(ends[index] ?? pin, 2.5, "fill muted"),
      ];
    }),
    drawing.shapes,
    line(sliderPin, shifted(sliderPin, 0, -62), "thin muted"),
    angleMark(sliderPin, 46, Math.PI / 2, bearing(sliderPin, crankPin), ""),
    label(shifted(sliderPin, 6, -52), `$γ_{min}$ = ${show(geometry.smallestAngle)}`, {
      anchor: "start",
      tone: tone(geometry.transmits),
    }),
    dimension(...ends, -32, `$S$ = ${show(geometry.stroke)}`, tone(geometry.registers)),
    h > 0 && dimension(at(0, 0), centre, at.size(r) + 20, `$h$ = ${show(geometry.offset)}`),
    label([14, 12], `$r$ = ${show(geometry.radius)}`, { anchor: "start", tone: "blue" }),
    label([426, 12], `$l$ = ${show(geometry.rod)}`, { anchor: "end", tone: "orange" }),
    handle(crankPin, (point) => [[geometry.radius, at.invert(point)[1] - get(geometry.offset)]], "blue"),
  ];
});

export const strokeTrials = table(({ show, say }) => ({
  head: [
    say("Tanteo", "Trial"),
    say("Radio", "Radius"),
    say("Excentricidad", "Offset"),
    say("Biela", "Rod"),
    say("Carrera", "Stroke"),
  ],
  rows: [...geometry.trials, { ...geometry.links, stroke: geometry.stroke }].map(({ r, h, l, stroke }, index) => [
    index < geometry.trials.length ? `${index + 1}` : say("Adoptado", "Adopted"),
    ...[r, h, l, stroke].map((size) => show(size)),
  ]),
  marked: geometry.trials.length,
}));

function instantCentre(
  { say }: Scene,
  linkage: Linkage,
  beta: number,
  from: readonly [Point, Point],
  scale: number,
): Shapes {
  const parallel = Math.abs(Math.cos(beta)) < 1e-4;
  const height = parallel
    ? 1e3
    : crank.instantCentreHeight({ ...linkage, beta, alpha: crank.rodAngle({ ...linkage, beta }) });
  const centre = shifted(from[1], 0, -scale * height);
  const inView = centre[1] > 14 && centre[1] < 340;
  return [
    clipped(
      { left: 0, top: 0, right: 440, bottom: 346 },
      from.map((pin) => line(pin, centre, "dashed purple")),
    ),
    inView && circle(centre, 4, "fill purple"),
    inView
      ? label(shifted(centre, 9, 0), "$O$", { anchor: "start", tone: "purple" })
      : label([8, 12], say("El centro instantáneo queda fuera", "The instant centre is off the drawing"), {
          anchor: "start",
          tone: "muted",
          size: "small",
        }),
  ];
}

/** The forces that the crank puts on the rod, and the rod on the knife, to a scale that holds for the whole turn. */
export const runningLinkage = diagram({ height: 412, period: 8 }, (scene) => {
  const { get, show, say, phase } = scene;
  const [linkage, beta] = [linkageOf(scene), angleOf(scene)];
  const at = sliderCrankScale(
    linkage,
    { left: 70, top: 30, right: 370, bottom: 290 },
    1.15 * crank.outerReach(linkage),
  );
  const { shapes, velocities, centre, crankPin, sliderPin } = sliderCrank(at, linkage, beta);
  const state = forcesAt(
    {
      ...linkage,
      omega: get(kinematics.runningSpeed),
      sliderMass: get(dynamics.barMass),
      rodMass: get(dynamics.rodMass),
      load: get(dynamics.cuttingForce),
      friction: get(dynamics.mu),
    },
    beta,
  );
  const perForce = 78 / Math.max(get(dynamics.peakCrankPin), get(dynamics.peakKnifePin));
  const force = (pin: Point, [x, y]: readonly [number, number]): Shapes =>
    arrow(pin, shifted(pin, perForce * x, -perForce * y), "green");
  const size = (vector: readonly [number, number]): string => show(Math.round(Math.hypot(...vector) / 10) * 10, "kN");
  return [
    instantCentre(scene, linkage, beta, [centre, sliderPin], at.size(1)),
    shapes,
    velocities(42),
    force(crankPin, state.crankPin),
    force(sliderPin, state.sliderPin),
    label(polar(crankPin, 17, beta), "B", { size: "strong" }),
    label(shifted(sliderPin, 0, 28), "C", { size: "strong" }),
    legend(
      [8, 362],
      [
        [
          "bold purple",
          `${say("Velocidad de la cuchilla", "Speed of the knife")}: ${show(Math.round(100 * Math.abs(state.speed)) / 100, "m/s")}`,
        ],
        [
          "bold green",
          `${say("Fuerza en", "Force at")} B: ${size(state.crankPin)}; ${say("en", "at")} C: ${size(state.sliderPin)}`,
        ],
        ["dashed purple", say("Normales al centro instantáneo", "Normals to the instant centre")],
      ],
    ),
    label([432, 362], `$β$ = ${Math.round((beta * 180) / Math.PI)}°`, { anchor: "end", tone: "blue" }),
    handle(
      crankPin,
      (point) => [[kinematics.startAngle, (bearing(centre, point) + (2 - phase) * fullTurn) % fullTurn]],
      "blue",
    ),
  ];
});

export const exactAndApproximate = diagram({ height: 372 }, (scene) => {
  const { get, say } = scene;
  const exact = get(kinematics.motion);
  const drive = { ...linkageOf(scene), omega: get(kinematics.runningSpeed) };
  const [speeds, upper] = overOneTurn(scene, 12, { title: "$v$", unit: "m/s", last: false }, [
    [turnAngles.map((beta) => crank.longRodSpeed({ ...drive, beta }, unheard)), "dashed ink"],
    [exact.map((state) => state.speed), "bold teal"],
  ]);
  const end = get(kinematics.endOfCutAngle);
  const ending = speeds.at((end + fullTurn) % fullTurn, motionAt(drive, end).speed);
  const limit = Math.min(get(kinematics.knifeSpeedMax), speeds.y[1]);
  return [
    upper,
    limit === get(kinematics.knifeSpeedMax) && [
      line(speeds.at(0, limit), speeds.at(fullTurn, limit), "thin fail"),
      label(shifted(speeds.at(fullTurn, limit), -4, 9), say("máximo recomendado", "greatest advised"), {
        anchor: "end",
        size: "small",
        tone: "fail",
      }),
    ],
    circle(ending, 4, "fill teal"),
    label(shifted(ending, -6, 14), say("fin del corte", "the cut ends"), {
      anchor: "end",
      size: "small",
      tone: "teal",
    }),
    overOneTurn(scene, 166, { title: "$a$", unit: "m/s^2", last: true }, [
      [turnAngles.map((beta) => crank.longRodAcceleration({ ...drive, beta }, unheard)), "dashed ink"],
      [exact.map((state) => state.acceleration), "bold teal"],
    ])[1],
    legend(
      [62, 340],
      [
        ["bold teal", say("Movimiento exacto", "Exact motion")],
        ["dashed ink", say("Ecuaciones 8 y 9 de la tesis, de biela larga", "The thesis's long-rod equations 8 and 9")],
      ],
    ),
  ];
});

export const pinForces = diagram({ height: 390 }, (scene) => {
  const { get, show, say } = scene;
  const { states } = get(dynamics.turn);
  const [loads, upper] = overOneTurn(scene, 12, { title: say("Fuerza", "Force"), unit: "kN", last: false }, [
    [states.map((state) => Math.hypot(...state.crankPin)), "bold blue"],
    [states.map((state) => Math.hypot(...state.sliderPin)), "line orange"],
  ]);
  const analysed = (get(dynamics.analysisAngle) + fullTurn) % fullTurn;
  return [
    upper,
    line(loads.at(analysed, 0), loads.at(analysed, loads.y[1]), "dashed ink"),
    overOneTurn(scene, 166, { title: say("Par", "Torque"), unit: "N m", last: true }, [
      [states.map((state) => state.torque), "bold purple"],
    ])[1],
    legend(
      [62, 340],
      [
        ["bold blue", `${say("Muñequilla B, hasta", "Crank pin B, up to")} ${show(dynamics.peakCrankPin)}`],
        ["line orange", `${say("Pasador C, hasta", "Pin C, up to")} ${show(dynamics.peakKnifePin)}`],
        ["dashed ink", say("El instante analizado", "The instant analysed")],
      ],
    ),
  ];
});
