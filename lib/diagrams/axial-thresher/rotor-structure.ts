import { range } from "d3";
import { inclination } from "../../machines/axial-thresher/rotor-power.js";
import * as rotor from "../../machines/axial-thresher/rotor-structure.js";
import {
  arrow,
  bars,
  circle,
  diagram,
  dimension,
  handle,
  label,
  leader,
  line,
  plot,
  polar,
  polygon,
  shifted,
  support,
  toScale,
  type Point,
} from "../kit/index.js";
import { rotorBody, type OnRotor } from "./rotor-body.js";

export const rotorSoderberg = diagram({ height: 290 }, (scene) => {
  const { get, show, say, tone } = scene;
  const stub = [rotor.stubMeanTerm, rotor.stubAlternatingTerm].map((term) => get(term) / get(rotor.stubModulus));
  const parts = [
    {
      name: say("Tubo", "Tube"),
      at: [get(rotor.tubeMeanTerm), get(rotor.tubeAlternatingTerm)],
      factor: rotor.tubeSafetyFactor,
      holds: rotor.tubeHolds,
    },
    { name: say("Punta", "Stub"), at: stub, factor: rotor.stubSafetyFactor, holds: rotor.stubHolds },
  ];
  const reach = Math.max(1, ...parts.flatMap(({ at }) => at));
  const allowed = 1 / get(rotor.stubDesignFactor);
  const chart = plot(
    scene,
    { left: 62, top: 14, right: 420, bottom: 245 },
    { title: say("Esfuerzo medio sobre la fluencia", "Mean stress over yield"), unit: "", domain: [0, reach] },
    {
      title: say("Alternante sobre el límite de fatiga", "Alternating over endurance limit"),
      unit: "",
      domain: [0, reach],
    },
  );
  return [
    polygon([chart.at(0, 0), chart.at(allowed, 0), chart.at(0, allowed)], "wash green"),
    chart.axes,
    line(chart.at(0, 1), chart.at(1, 0), "bold"),
    line(chart.at(0, allowed), chart.at(allowed, 0), "dashed green"),
    label([414, 30], say("Falla por encima de la recta de Soderberg", "It fails above Soderberg's line"), {
      anchor: "end",
      size: "small",
    }),
    parts.map(({ name, at: [mean = 0, alternating = 0], factor, holds }, index) => [
      leader(chart.at(mean, alternating), [184, 212 - 46 * index], `${name}, $N$ = ${show(factor)}`, {
        tone: tone(holds),
        anchor: "start",
      }),
      circle(chart.at(mean, alternating), 4.5, `fill ${tone(holds)}`),
    ]),
  ];
});

export const rotorReactions = diagram({ height: 385 }, (scene) => {
  const { get, show, say } = scene;
  const [slope, length, centre] = [get(inclination), get(rotor.span), get(rotor.centreOfMass)];
  const scale = 330 / Math.max(length, 3.6);
  const front: Point = [70, 150 + (scale * length * Math.sin(slope)) / 2];
  const normal = slope + Math.PI / 2;
  const on: OnRotor = (x, y) => polar(polar(front, scale * x, slope), scale * y, normal);
  const [rear, mass] = [on(length, 0), on(centre, 0)];
  const size = (force: number): number => 12 + (56 * force) / get(rotor.weight);
  const reaction = (at: Point, force: number): ReturnType<typeof arrow> =>
    arrow(polar(at, -24 - size(force), normal), polar(at, -24, normal), "green");
  const rated = [rotor.frontBearing, rotor.rearBearing].map(({ requiredRating, rating, lasts }, index) => {
    const [needs, has] = [get(requiredRating), get(rating)];
    return {
      name:
        index === 0
          ? say("Rodamiento delantero, A: necesita / tiene", "Front bearing, A: needs / has")
          : say("Rodamiento trasero, B: necesita / tiene", "Rear bearing, B: needs / has"),
      words: `${show(needs, "kN")} / ${show(has, "kN")}`,
      parts: [
        [Math.min(needs, has), "solid blue"],
        [Math.abs(has - needs), scene.tone(lasts) === "fail" ? "fill fail" : "blank muted"],
      ] as const,
    };
  });
  return [
    rotorBody(scene, on),
    support(front, "pin"),
    support(rear, "roller"),
    dimension(on(0, 0), on(centre, 0), 52, show(rotor.centreOfMass)),
    dimension(on(0, 0), on(length, 0), 78, `${show(rotor.span)}, ${show(inclination)}`),
    arrow(mass, shifted(mass, 0, 68), "orange"),
    label(shifted(mass, 0, 79), `$W$ = ${show(rotor.weight)}`, { tone: "orange" }),
    arrow(on(0.82 * length, 0), on(0.82 * length - 0.5, 0), "orange"),
    label(shifted(on(0.72 * length, -0.5), 0, 8), `$F_x$ = ${show(rotor.cropThrust)}`, { tone: "orange" }),
    reaction(front, get(rotor.frontReaction)),
    reaction(rear, get(rotor.rearReaction)),
    label(shifted(front, 0, 36 + size(get(rotor.frontReaction))), `$R_A$ = ${show(rotor.frontReaction)}`, {
      tone: "green",
    }),
    label([436, rear[1] + 42 + size(get(rotor.rearReaction))], `$R_B$ = ${show(rotor.rearReaction)}`, {
      tone: "green",
      anchor: "end",
    }),
    arrow(polar(front, -52, slope), polar(front, -6, slope), "green"),
    label([3, front[1] - 14], show(rotor.axialLoad), { tone: "green", anchor: "start", size: "small" }),
    handle(mass, ([x]) => [[rotor.centreOfMass, (x - front[0]) / (scale * Math.cos(slope))]], "orange"),
    bars({ left: 10, top: 296, right: 430, bottom: 380 }, rated),
  ];
});

export const rotorFlange = diagram({ height: 280 }, ({ get, show, say, tone }) => {
  const [radius, count] = [get(rotor.boltCircleRadius), get(rotor.boltCount)];
  const bolt = Math.sqrt(get(rotor.boltArea) / Math.PI);
  const outer = Math.max(0.115, radius + 0.025);
  const at = toScale([-outer, outer], [-outer, outer], { left: 10, top: 20, right: 250, bottom: 260 });
  const centre = at(0, 0);
  const hole = (index: number): Point => polar(centre, at.size(radius), (2 * Math.PI * index) / count + 0.5);
  return [
    circle(centre, at.size(radius + 0.022), "solid blue"),
    circle(centre, at.size(radius), "centre"),
    circle(centre, at.size(get(rotor.stubOuterDiameter) / 2), "blank"),
    circle(centre, at.size(get(rotor.stubOuterDiameter) / 2), "hatch"),
    circle(centre, at.size(get(rotor.stubInnerDiameter) / 2), "blank"),
    range(count).map((index) => [
      circle(hole(index), at.size(bolt), `solid ${tone(rotor.boltsHold)}`),
      arrow(hole(index), polar(hole(index), 36, (2 * Math.PI * index) / count + 0.5 - Math.PI / 2), "orange"),
    ]),
    leader(hole(0), [268, 50], `${count} ${say("pernos de", "bolts of")} ${show(rotor.boltArea)}`),
    label([272, 70], `${show(get(rotor.boltShearForce) / count, "kgf")} ${say("cada uno", "each")}`, {
      anchor: "start",
      tone: "orange",
    }),
    leader(
      polar(centre, at.size(get(rotor.stubOuterDiameter) / 2), -0.1),
      [268, 170],
      `${say("Punta", "Stub")} ⌀ ${show(rotor.stubOuterDiameter)}`,
    ),
    label([272, 190], `${say("interior", "bore")} ⌀ ${show(rotor.stubInnerDiameter)}`, { anchor: "start" }),
    leader(polar(centre, at.size(radius), -1), [268, 246], `$r_p$ = ${show(rotor.boltCircleRadius)}`),
  ];
});
