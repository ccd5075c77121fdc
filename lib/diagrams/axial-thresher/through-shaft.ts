import * as shaft from "../../machines/axial-thresher/through-shaft.js";
import {
  arrow,
  bars,
  circle,
  diagram,
  dimension,
  label,
  line,
  polar,
  shifted,
  type Point,
  type Shapes,
} from "../kit/index.js";
import { along, freeBody, strip } from "../parts/beam.js";

export const throughShaftEnds = diagram({ height: 310 }, ({ get, show, say }) => {
  const { A, B, E, F, G } = shaft.pulls;
  const strongest = Math.max(3700, ...Object.values(shaft.pulls).map(({ force }) => get(force)));
  const widest = Math.max(0.3, ...Object.values(shaft.pulls).map(({ radius }) => get(radius)));
  const end = (
    centre: Point,
    title: string,
    belts: readonly (readonly [pull: shaft.Pull, direction: number, use: string])[],
  ): Shapes => [
    label([centre[0], 12], title, { size: "strong" }),
    belts.map(([{ radius }]) => circle(centre, (80 * get(radius)) / widest, "line purple")),
    line(shifted(centre, -92, 0), shifted(centre, 92, 0), "centre"),
    line(shifted(centre, 0, -84), shifted(centre, 0, 84), "centre"),
    circle(centre, (40 * get(shaft.journalDiameter)) / widest, "solid purple"),
    belts.map(([{ letter, force, power }, direction, use], row) => {
      const reach = (105 * get(force)) / strongest;
      return [
        line(centre, polar(centre, 84, direction), "dashed muted"),
        arrow(centre, polar(centre, reach, direction), "orange"),
        label(polar(centre, Math.max(84, reach) + 9, direction), letter, { size: "strong" }),
        label([centre[0] - 104, 258 + 19 * row], `${letter}, ${use}: ${show(power)}, ${show(force)}`, {
          anchor: "start",
          size: "small",
        }),
      ];
    }),
  ];
  return [
    end([108, 135], say("Lado izquierdo", "Left side"), [
      [A, get(A.angle), say("motor", "engine")],
      [B, Math.PI + get(B.angle), say("acarreador", "feeder")],
    ]),
    end([336, 135], say("Lado derecho", "Right side"), [
      [G, -get(G.angle), say("cilindro", "cylinder")],
      [E, Math.PI + get(E.angle), say("extractor", "beater")],
      [F, -Math.PI / 2, say("limpieza", "cleaning")],
    ]),
  ];
});

export const throughShaftPlanes = diagram({ height: 440 }, (scene) => {
  const { get, show, say } = scene;
  const beam = get(shaft.beam);
  const x = along(beam.vertical.length, 40, 400);
  const body = { x, tone: "purple", forceUnit: "kgf", reactionNames: ["D", "C"] } as const;
  return [
    label([220, 44], say("Plano vertical", "Vertical plane"), { size: "strong" }),
    freeBody(scene, beam.vertical, { ...body, y: 98, loadNames: ["G", "F", "E", "B", "A"] }),
    dimension([x(beam.vertical.reaction(0).at), 94], [x(beam.vertical.reaction(1).at), 94], 14, show(shaft.span)),
    label([220, 226], say("Plano horizontal", "Horizontal plane"), { size: "strong" }),
    freeBody(scene, beam.horizontal, { ...body, y: 262, loadNames: ["G", "E", "B", "A"] }),
    strip(scene, beam.moment, {
      x,
      top: 336,
      height: 104,
      title: say("Momento flector resultante", "Resultant bending moment"),
      unit: "kgf cm",
      tone: "purple",
    }),
  ];
});

export const throughShaftDiameters = diagram({ height: 140 }, ({ get, show, say, tone }) => {
  const { requiredDiameter, modernDiameter, holds } = shaft.shaft;
  const rows = [
    [say("Necesario según Faires", "Needed by Faires"), requiredDiameter, "solid blue"],
    [say("Necesario según Goodman", "Needed by Goodman"), modernDiameter, "solid teal"],
    [say("Muñón adoptado", "Journal adopted"), shaft.journalDiameter, `solid ${tone(holds)}`],
  ] as const;
  return bars(
    { left: 10, top: 6, right: 430, bottom: 136 },
    rows.map(([name, diameter, style]) => ({ name, words: `⌀ ${show(diameter)}`, parts: [[get(diameter), style]] })),
    0.07,
  );
});
