import { highGear, lowGear } from "../../machines/axial-thresher/gearbox.js";
import { motorRatedTorque } from "../../machines/axial-thresher/hydrostatic-drive.js";
import * as rotor from "../../machines/axial-thresher/rotor-power.js";
import {
  bars,
  circle,
  diagram,
  dimension,
  handle,
  label,
  legend,
  plot,
  polyline,
  shifted,
  toScale,
} from "../kit/index.js";
import { cropHelix, rotorBody, rotorHousing, rotorProfile } from "./rotor-body.js";

export const rotorPath = diagram({ height: 350, period: 1.5 }, (scene) => {
  const { get, show, say, phase } = scene;
  const { stations, length, housing } = rotorProfile(scene);
  const [cone, threshing, separation, end] = stations;
  const at = toScale([0, Math.max(length, 3.6)], [-0.53, 0.53], { left: 10, top: 44, right: 408, bottom: 164 });
  const rear = get(rotor.separationDiameter) / 2;
  return [
    rotorHousing(scene, at),
    rotorBody(scene, at, phase / 3),
    cropHelix(scene, at, phase),
    dimension(at(cone, housing), at(threshing, housing), 12, show(rotor.coneLength), "teal"),
    dimension(at(threshing, housing), at(separation, housing), 12, show(rotor.frustumLength), "blue"),
    dimension(at(end, -rear), at(end, rear), -24, `⌀ ${show(rotor.separationDiameter)}`, "purple"),
    label(shifted(at(end, housing), 0, -16), `${show(rotor.speed)}, $λ$ = ${show(rotor.leadAngle)}`, { anchor: "end" }),
    label(
      shifted(at((threshing + separation) / 2, -housing), 0, 14),
      `${show(rotor.threshingFeedRate)}, ${show(rotor.threshingSpeed)}`,
      { size: "small", tone: "blue" },
    ),
    label(shifted(at(end, -housing), 0, 14), `${show(rotor.separationFeedRate)}, ${show(rotor.separationSpeed)}`, {
      size: "small",
      tone: "purple",
      anchor: "end",
    }),
    bars(
      { left: 10, top: 194, right: 430, bottom: 320 },
      [
        {
          name: say("Cono: transporte y ventilación", "Cone: conveying and windage"),
          words: show(rotor.conePower),
          parts: [
            [get(rotor.coneConveyingPower), "solid teal"],
            [get(rotor.coneWindagePower), "blank teal"],
          ],
        },
        {
          name: say("Trilla: golpes y transporte", "Threshing: blows and transport"),
          words: show(rotor.threshingSubtotal),
          parts: [
            [get(rotor.threshingPower), "solid blue"],
            [get(rotor.transportPower), "blank blue"],
          ],
        },
        {
          name: say("Separación", "Separation"),
          words: show(rotor.separationPower),
          parts: [[get(rotor.separationPower), "solid purple"]],
        },
      ],
      75_000,
    ),
    label([10, 336], `${say("En total", "In all")}: ${show(rotor.totalPower)}`, { anchor: "start", size: "strong" }),
  ];
});

export const rotorPowerCurve = diagram({ height: 345 }, (scene) => {
  const { get, show, say, tone } = scene;
  const { Ph, Pd, Pt, Ps, Pv, m } = rotor.powerParts;
  const parts = { Ph: get(Ph), Pd: get(Pd), Pt: get(Pt), Ps: get(Ps), Pv: get(Pv), m: get(m) };
  const torque = get(motorRatedTorque);
  const gears = [lowGear, highGear].map(({ ratio, topSpeed }) => ({ ratio: get(ratio), top: get(topSpeed) }));
  const chart = plot(
    scene,
    { left: 62, top: 14, right: 420, bottom: 230 },
    {
      title: say("Velocidad del rotor", "Rotor speed"),
      unit: "rpm",
      domain: [0, Math.max(145, get(rotor.cropSpeed), ...gears.map(({ top }) => top))],
    },
    {
      title: say("Potencia", "Power"),
      unit: "CV",
      domain: [
        0,
        1.05 *
          Math.max(get(rotor.totalPower), get(rotor.cropPower), ...gears.map(({ ratio, top }) => torque * ratio * top)),
      ],
    },
  );
  const design = chart.at(parts.m, get(rotor.totalPower));
  return [
    chart.axes,
    gears.map(({ ratio, top }, index) => {
      const peak = chart.at(top, torque * ratio * top);
      return [
        polyline([chart.at(0, 0), peak, chart.at(top, 0)], "dashed pink"),
        label(shifted(peak, -8, -2), index === 0 ? say("baja", "low") : say("alta", "high"), {
          anchor: "end",
          size: "small",
          tone: "pink",
        }),
      ];
    }),
    chart.graph((n) => rotor.powerAtSpeed({ ...parts, n }), "bold blue"),
    circle(
      chart.at(get(rotor.cropSpeed), get(rotor.cropPower)),
      5,
      `fill ${tone(rotor.reachesCropSpeed) === "fail" ? "fail" : "green"}`,
    ),
    handle(design, (to) => [[rotor.speed, chart.at.invert(to)[0]]], "blue"),
    legend(
      [62, 286],
      [
        [
          "bold blue",
          `${say("Lo que pide el rotor", "What the rotor asks")}: ${show(rotor.totalPower)} ${say("a", "at")} ${show(rotor.speed)}`,
        ],
        [
          "fill green",
          `${say("A la velocidad del cultivo", "At the crop's speed")}: ${show(rotor.cropPower)} ${say("a", "at")} ${show(rotor.cropSpeed)}`,
        ],
        ["dashed pink", say("Lo que da el motor en cada marcha", "What the motor gives in each gear")],
      ],
    ),
  ];
});
