import * as pair from "../../machines/manure-spreader/spur-gears.js";
import { radialLoad } from "../../machines/manure-spreader/spur-shafts.js";
import type { Point, Scene } from "../kit/index.js";
import {
  arrow,
  circle,
  clipped,
  diagram,
  dimension,
  label,
  line,
  polar,
  shifted,
  table,
  turningArrow,
} from "../kit/index.js";
import { meshAt, meshingGears, type GearMesh } from "../parts/gear.js";
import { memberName, members, memberTones, safetyFigure } from "./parts/gearbox.js";

const { count, module, pressureAngle } = pair.teeth;

function meshOf({ get, phase }: Scene, drawnModule: number): Omit<GearMesh, "pinionCentre"> {
  return {
    module: drawnModule,
    pinionTeeth: get(count.pinion),
    gearTeeth: get(count.gear),
    pressureAngle: get(pressureAngle),
    advance: phase,
  };
}

export const spurMesh = diagram({ height: 360, period: 1 }, (scene) => {
  const { get, show, say } = scene;
  const [m, centres] = [get(module), get(pair.centreDistance)];
  const scale = Math.min(
    400 / (2 * centres + 2 * m),
    256 / Math.max(0.19, ...members.map((member) => get(pair.outsideDiameter[member]))),
  );
  const pinion: Point = [220 - (scale * get(pair.pitchDiameter.gear)) / 2, 180];
  const centre = { pinion, gear: shifted(pinion, scale * centres, 0) };
  return [
    meshingGears({ ...meshOf(scene, scale * m), pinionCentre: pinion }),
    members.map((member) => {
      const [bore, root] = [(scale * get(pair.bore[member])) / 2, (scale * get(pair.rootDiameter[member])) / 2];
      const [x, anchor, from, to] =
        member === "pinion" ? ([8, "start", 2.7, 0.4] as const) : ([432, "end", 0.4, 2.7] as const);
      const tone = memberTones[member];
      return [
        circle(centre[member], bore, `blank ${tone}`),
        turningArrow(centre[member], (bore + root) / 2, from, to, tone),
        label([x, 12], `${memberName(scene, member)}: ${get(count[member])} ${say("dientes", "teeth")}`, {
          anchor,
          tone,
          size: "strong",
        }),
        label([x, 30], `⌀ ${show(pair.pitchDiameter[member])}, ${show(pair.speed[member])}`, { anchor, tone }),
      ];
    }),
    line(centre.pinion, centre.gear, "centre"),
    dimension(centre.pinion, centre.gear, -148, `$C$ = ${show(pair.centreDistance)}`),
  ];
});

export const spurTeeth = diagram({ height: 290, period: 4 }, (scene) => {
  const { get, show, say } = scene;
  const [pitchPoint, phi, reach]: [Point, number, number] = [[220, 135], get(pressureAngle), 120];
  const corner = shifted(pitchPoint, reach, 0);
  return [
    clipped({ left: 4, top: 30, right: 436, bottom: 240 }, meshAt(pitchPoint, meshOf(scene, 30))),
    line(polar(pitchPoint, -190, phi), polar(pitchPoint, 190, phi), "dashed"),
    arrow(pitchPoint, corner, "purple"),
    arrow(corner, shifted(corner, 0, -reach * Math.tan(phi)), "teal"),
    circle(pitchPoint, 3, "fill"),
    label([220, 13], `${say("Línea de acción, a", "Line of action, at")} $φ$ = ${show(pressureAngle)}`),
    label([110, 258], say("Tangencial", "Tangential"), { tone: "purple" }),
    label([110, 276], `$W_t$ = ${show(pair.toothLoad.pinion)}`, { tone: "purple" }),
    label([330, 258], "Radial", { tone: "teal" }),
    label([330, 276], `$W_r$ = ${show(radialLoad.pinion)}`, { tone: "teal" }),
  ];
});

export const spurDiameters = table((scene) => {
  const { show, say } = scene;
  const columns = [pair.pitchDiameter, pair.outsideDiameter, pair.rootDiameter, pair.bore];
  return {
    head: ["", say("Primitivo", "Pitch"), say("Exterior", "Outside"), say("De raíz", "Root"), say("Agujero", "Bore")],
    rows: members.map((member) => [memberName(scene, member), ...columns.map((column) => show(column[member]))]),
  };
});

export const spurSafety = safetyFigure(pair.rated, pair.duty);
