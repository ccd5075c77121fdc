import * as joint from "../../methods/bolt-shear.js";
import {
  arcPoints,
  arrow,
  circle,
  diagram,
  dimension,
  handle,
  label,
  line,
  polygon,
  polyline,
  rectangle,
  shifted,
  toScale,
} from "../kit/index.js";
import { boltGroupForces } from "../parts/bolt-group.js";
import { bracketPlate, fitting, loadArrow, vectorLegend } from "../parts/joint-forces.js";

export const boltedBracket = diagram({ height: 300 }, ({ get, show, say }) => {
  const [group, diameter, edge] = [get(joint.group), get(joint.diameter), get(joint.edge)];
  const [x, y] = [get(joint.loadX), get(joint.loadY)];
  const points = [...group.bolts.map((bolt) => bolt.at), [x, y] as const];
  const at = fitting([...points, [0.43, 0]], edge, { left: 34, top: 62, right: 406, bottom: 214 });
  const top = Math.max(...points.map((point) => point[1])) + edge;
  return [
    bracketPlate(
      points.map((point) => at(...point)),
      at.size(edge),
    ),
    [at(0, 0), at(x, y)].map((point) => line(point, [point[0], at(0, top)[1] - 26], "thin muted")),
    dimension(
      shifted(at(Math.min(0, x), top), 0, -22),
      shifted(at(Math.max(0, x), top), 0, -22),
      0,
      `$x_F$ = ${show(joint.loadX)}`,
    ),
    boltGroupForces(at, group, { diameter, arrowLength: 44 }),
    loadArrow(at(x, y), get(joint.tilt), `$F$ = ${show(joint.force)}`),
    label([220, 288], `${say("Perno más cargado", "Most loaded bolt")}: ${show(group.worst.resultant, "kN")}`, {
      tone: "pink",
      size: "strong",
    }),
    handle(at(x, y), (point) => [
      [joint.loadX, at.invert(point)[0]],
      [joint.loadY, at.invert(point)[1]],
    ]),
  ];
});

export const boltVectors = diagram({ height: 370 }, ({ get, show, say }) => {
  const [group, diameter] = [get(joint.group), get(joint.diameter)];
  const at = fitting([...group.bolts.map((bolt) => bolt.at), [0, 0.06], [0, -0.06]], diameter, {
    left: 80,
    top: 58,
    right: 360,
    bottom: 250,
  });
  const spacing = (place: number, count: number): number => (2 * place) / (count - 1);
  return [
    get(joint.pattern).key === "circle" && circle(at(0, 0), at.size(get(joint.circleDiameter) / 2), "centre"),
    boltGroupForces(at, group, { diameter, arrowLength: 70, resolved: true }),
    vectorLegend(
      [14, 324],
      `${say("Primario, igual en todos", "Primary, the same on all")}: $F_1$ = ${show(joint.primary)}`,
      `${say("Secundario, en el perno marcado", "Secondary, on the ringed bolt")}: $F_2$ = ${show(joint.secondary)}`,
      `${say("Resultante", "Resultant")}: $F_R$ = ${show(joint.resultant)}`,
    ),
    handle(
      at(...(group.bolts[0] ?? group.worst).at),
      (point) => {
        const [x, y] = at.invert(point);
        if (get(joint.pattern).key === "circle") return [[joint.circleDiameter, 2 * Math.hypot(x, y)]];
        const axes = [
          [joint.pitchX, x, get(joint.columns)],
          [joint.pitchY, y, get(joint.rows)],
        ] as const;
        return axes.filter(([, , count]) => count > 1).map(([pitch, place, count]) => [pitch, spacing(place, count)]);
      },
      "teal",
    ),
  ];
});

export const boltFailures = diagram({ height: 310 }, ({ get, show, say, tone }) => {
  const [r, t, e] = [get(joint.diameter) / 2, get(joint.thickness), get(joint.edge)];
  const reach = Math.max(0.06, 1.1 * e, 5 * r);
  const [half, isDouble] = [2.4 * r, get(joint.planes) > 1];
  // A section above a plan, at one scale. The plate that is checked is pulled leftwards.
  const [high, low] = [1.5 * t, isDouble ? -1.5 * t : -t / 2];
  const plan = low - 2.6 * r - half;
  const at = toScale([-reach, reach], [plan - half, high + 1.4 * r], { left: 56, top: 10, right: 384, bottom: 212 });
  const verdicts = [
    [joint.boltHolds, `${say("Corte del perno", "Shear of the bolt")}: $τ$ = ${show(joint.shearStress)}`],
    [joint.holeHolds, `${say("Aplastamiento", "Bearing")}: $σ$ = ${show(joint.bearingStress)}`],
    [joint.edgeHolds, `${say("Desgarro del borde", "Tear-out at the edge")}: $τ_e$ = ${show(joint.tearStress)}`],
  ] as const;
  const [covers, tones] = [isDouble ? [1, -1] : [1], ["pink", "orange", "purple"] as const];
  return [
    covers.map((side) => [
      rectangle(at(-e, (side * t) / 2), at(reach, side * 1.5 * t), "hatch"),
      arrow(at(reach, side * t), shifted(at(reach, side * t), 34, 0)),
    ]),
    rectangle(at(-reach, -t / 2), at(e, t / 2), "solid muted"),
    rectangle(at(-r, low - 2 * r), at(r, high), "solid teal"),
    rectangle(at(-1.6 * r, high), at(1.6 * r, high + 1.3 * r), "solid teal"),
    rectangle(at(-1.6 * r, low), at(1.6 * r, low - 1.6 * r), "solid teal"),
    covers.map((side) => line(at(-r, (side * t) / 2), at(r, (side * t) / 2), "bold pink")),
    line(at(r, -t / 2), at(r, t / 2), "bold orange"),
    rectangle(at(-reach, plan - half), at(e, plan + half), "solid muted"),
    polygon([at(0, plan - r), at(e, plan - r), at(e, plan + r), at(0, plan + r)], "wash purple"),
    [-r, r].map((y) => line(at(0, plan + y), at(e, plan + y), "bold purple")),
    circle(at(0, plan), at.size(r), "solid teal"),
    polyline(arcPoints(at(0, plan), at.size(r), -Math.PI / 2, Math.PI / 2), "bold orange"),
    line(at(0, high + 1.6 * r), at(0, plan - half), "centre"),
    [0, plan].map((y) => arrow(at(-reach, y), shifted(at(-reach, y), -34, 0))),
    label(shifted(at(-reach, plan), -22, -13), "$F_R$"),
    dimension(at(0, plan - half), at(e, plan - half), -12, `$e$ = ${show(joint.edge)}`),
    verdicts.map(([check, words], row) => [
      line([14, 262 + 18 * row], [34, 262 + 18 * row], `bold ${tones[row] ?? "ink"}`),
      label([40, 262 + 18 * row], words, { anchor: "start", tone: tone(check) }),
    ]),
    handle(at(e, plan), (point) => [[joint.edge, at.invert(point)[0]]], "purple"),
  ];
});
