import { range } from "d3";
import * as spur from "../../methods/spur-gear.js";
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
  polygon,
  polyline,
  shifted,
  turningArrow,
  type Point,
} from "../kit/index.js";
import { meshOf } from "../parts/gear-page.js";
import { gearOutline, meshAt, meshingGears } from "../parts/gear.js";

const { pair } = spur;

export const spurPair = diagram({ height: 350, period: 1.2 }, (scene) => {
  const { get, show, say, phase } = scene;
  const [NP, NG] = [get(pair.pinionTeeth), get(pair.gearTeeth)];
  const module = Math.min(400 / (NP + NG + 2), 262 / (Math.max(NP, NG, 60) + 2));
  const pinionCentre: Point = [220 - (module * NG) / 2, 166];
  const gearCentre = shifted(pinionCentre, (module * (NP + NG)) / 2, 0);
  const [rP, rG] = [(module * NP) / 2, (module * NG) / 2];
  return [
    meshingGears({ ...meshOf(scene, pair, module), depthFactor: get(spur.depthFactor), pinionCentre, advance: phase }),
    line(shifted(pinionCentre, -rP - 12, 0), shifted(gearCentre, rG + 12, 0), "centre"),
    turningArrow(pinionCentre, Math.max(9, 0.5 * rP), 2.7, 0.4, "blue"),
    turningArrow(gearCentre, Math.max(9, 0.5 * rG), 0.4, 2.7, "orange"),
    dimension(pinionCentre, gearCentre, -150, `$C$ = ${show(spur.centreDistance)}`),
    label([8, 14], `${NP} ${say("dientes", "teeth")}, $d_P$ = ${show(pair.pinionDiameter)}`, {
      anchor: "start",
      tone: "blue",
    }),
    label([432, 14], `${NG} ${say("dientes", "teeth")}, $d_G$ = ${show(spur.gearDiameter)}`, {
      anchor: "end",
      tone: "orange",
    }),
    handle(
      shifted(gearCentre, 0, -rG),
      ([, y]) => [[pair.gearTeeth, Math.max(NP, Math.round((2 * (gearCentre[1] - y)) / module))]],
      "orange",
    ),
  ];
});

export const lineOfAction = diagram({ height: 340, period: 4 }, (scene) => {
  const { get, show, say, tone, phase } = scene;
  const mesh = meshOf(scene, pair, 38);
  const { module, pressureAngle: phi } = mesh;
  const pitchPoint: Point = [220, 125];
  const along = (distance: number): Point => polar(pitchPoint, distance, phi);
  const scale = module / get(pair.module);
  const [from, to] = [-scale * get(spur.approach), scale * get(spur.recess)];
  const [rP, rG] = [(module * mesh.pinionTeeth) / 2, (module * mesh.gearTeeth) / 2];
  const tangency = -rP * Math.sin(phi);
  // The driving flank is a quarter of a pitch ahead of its tooth's centre line.
  const contacts = range(-4, 4)
    .map((tooth) => (tooth + phase + 0.25) * Math.PI * module * Math.cos(phi))
    .filter((distance) => distance >= from && distance <= to);
  return [
    clipped({ left: 4, top: 4, right: 436, bottom: 250 }, [
      meshAt(pitchPoint, { ...mesh, depthFactor: get(spur.depthFactor), advance: phase }),
      circle(shifted(pitchPoint, 0, rP), rP * Math.cos(phi), "dashed blue"),
      circle(shifted(pitchPoint, 0, -rG), rG * Math.cos(phi), "dashed orange"),
      line(along(-260), along(260), "thin"),
      line(along(Math.max(from, tangency)), along(to), "bold purple"),
      from < tangency && line(along(from), along(tangency), "bold fail"),
      circle(along(tangency), 3.5, "blank blue"),
      contacts.map((distance) => circle(along(distance), 5, distance < tangency ? "fill fail" : "fill purple")),
    ]),
    legend(
      [14, 270],
      [
        ["bold purple", `${say("Tramo de contacto", "Path of contact")}, $m_c$ = ${show(spur.contactRatio)}`],
        [
          "dashed blue",
          say(
            "Círculo de base del piñón; el aro marca la tangencia",
            "Base circle of the pinion; the ring marks the tangency",
          ),
        ],
        ["centre", say("Círculos primitivos", "Pitch circles")],
      ],
    ),
    label(
      [220, 326],
      from < tangency
        ? say("El contacto rebasa la tangencia: interfieren", "Contact passes the tangency: they interfere")
        : say("El contacto no alcanza la tangencia", "Contact stops short of the tangency"),
      { tone: tone(spur.noInterference), size: "strong" },
    ),
  ];
});

export const toothForces = diagram({ height: 330 }, (scene) => {
  const { get, show } = scene;
  const [teeth, phi] = [get(pair.pinionTeeth), get(pair.pressureAngle)];
  const [centre, radius, reach]: [Point, number, number] = [[165, 215], 88, 170];
  const pitchPoint = shifted(centre, 0, -radius);
  const corner = shifted(pitchPoint, reach, 0);
  const tail = shifted(corner, 0, -reach * Math.tan(phi));
  const outline = gearOutline({
    centre,
    teeth,
    module: (2 * radius) / teeth,
    pressureAngle: phi,
    depthFactor: get(spur.depthFactor),
    angle: Math.PI / 2 + Math.PI / (2 * teeth),
  });
  const above = shifted(tail, -reach, 0);
  return [
    polygon(outline, "solid blue"),
    circle(centre, radius, "centre"),
    polyline([above, tail, corner], "dashed muted"),
    arrow(corner, pitchPoint, "purple"),
    arrow(above, pitchPoint, "teal"),
    arrow(tail, pitchPoint),
    angleMark(pitchPoint, 92, 0, phi, show(pair.pressureAngle)),
    label(shifted(corner, -30, 15), `$W_t$ = ${show(pair.load)}`, { tone: "purple" }),
    label(shifted(above, -8, 0), `$W_r$ = ${show(spur.radialForce)}`, { tone: "teal", anchor: "end" }),
    label(shifted(tail, 0, -18), `$W$ = ${show(spur.normalForce)}`),
    circle(centre, 12, "hatch"),
    turningArrow(centre, 40, 2.7, 0.4, "blue"),
    label(shifted(centre, 0, 32), show(pair.speed), { tone: "blue" }),
    handle(tail, ([, y]) => [[pair.pressureAngle, bearing(pitchPoint, [corner[0], y])]]),
  ];
});
