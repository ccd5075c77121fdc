import { range } from "d3";
import { tineLength } from "../../machines/manure-spreader/agitator.js";
import * as chassis from "../../machines/manure-spreader/chassis.js";
import * as conveyor from "../../machines/manure-spreader/conveyor.js";
import { diameter as discDiameter } from "../../machines/manure-spreader/discs.js";
import { discharge, groundSpeed, rate } from "../../machines/manure-spreader/field-tests.js";
import type { Scaled, Shapes } from "../kit/index.js";
import {
  arrow,
  circle,
  diagram,
  dimension,
  ground,
  label,
  leader,
  line,
  polygon,
  polyline,
  rectangle,
  toScale,
} from "../kit/index.js";
import { loopRound, placesAlong } from "../parts/route.js";
import { hopperProfiles, wallOf } from "./chassis.js";
import { spokes } from "./parts/spokes.js";

// In metres, from the middle of the hopper's floor. The thesis's text gives none of these.
const [soil, wheelRadius, discLevel, throwReach] = [-0.95, 0.36, -0.5, 1.3];

/** Lumps that leave a disc's rim and fall to the soil. */
function thrown(at: Scaled, rim: number, count: number, phase: number): Shapes {
  return range(count).map((lump) => {
    const [flight, reach] = [(lump / count + phase) % 1, 0.35 + 0.65 * ((lump * 0.618) % 1)];
    return circle(
      at(rim + throwReach * reach * flight, discLevel + (soil - discLevel) * flight ** 2),
      1.6,
      "fill brown",
    );
  });
}

export const machineAtWork = diagram({ height: 270, period: 1.5 }, (scene) => {
  const { get, show, say, phase } = scene;
  const { side } = hopperProfiles(scene);
  const [half, drum, tine, disc] = [
    get(conveyor.length) / 2,
    get(conveyor.drumDiameter) / 2,
    get(tineLength),
    get(discDiameter) / 2,
  ];
  const [top, rim] = [
    get(chassis.hopperTopLength) / 2,
    get(chassis.hopperTroughHeight) + get(chassis.hopperFlareHeight),
  ];
  const [hitch, spindle] = [-Math.max(top, half) - 0.5, half + 0.25];
  const at = toScale([hitch, Math.max(top, spindle + disc + throwReach)], [soil, Math.max(1.2, rim)], {
    left: 8,
    top: 56,
    right: 432,
    bottom: 236,
  });
  const [wheel, rotor] = [at(0, soil + wheelRadius), at(half - tine, tine + 0.08)];
  const loop = loopRound(at(-half, -drum), at(half, -drum), at.size(drum));
  const rail = -2 * drum - 0.06;
  const turn = (phase * Math.PI) / 3;
  const lumps = Math.min(90, Math.round(6 * get(discharge)));
  return [
    ground([8, at(0, soil)[1]], [432, at(0, soil)[1]]),
    polyline([at(hitch, discLevel), at(-half, rail), at(spindle, rail)], "bold muted"),
    circle(at(hitch, discLevel), 3, "blank"),
    circle(wheel, at.size(wheelRadius), "solid muted"),
    spokes(wheel, at.size(0.6 * wheelRadius), 6, phase / 6, "thin"),
    polygon(wallOf(at, side), "wash brown"),
    polyline(wallOf(at, side), "line teal"),
    polyline(loop, "bold green"),
    placesAlong(loop, 16, phase).map((mark) => circle(mark.at, 2, "fill green")),
    spokes(rotor, at.size(tine), 6, phase / 3, "bold orange"),
    placesAlong([at(half, 0.04), at(half + drum + 0.08, -0.05), at(half + drum + 0.14, discLevel)], 7, phase).map(
      (lump) => circle(lump.at, 1.6, "fill brown"),
    ),
    line(at(spindle, rail), at(spindle, discLevel), "line blue"),
    rectangle(at(spindle - disc, discLevel), at(spindle + disc, discLevel - 0.03), "fill blue"),
    range(3).map((vane) => {
      const x = spindle + disc * Math.cos(4 * turn + (vane * 2 * Math.PI) / 3);
      return line(at(x, discLevel), at(x, discLevel + 0.07), "line blue");
    }),
    thrown(at, spindle + disc, lumps, phase),
    dimension(at(-top, rim), at(top, rim), 12, show(chassis.hopperTopLength)),
    leader(at(-half / 2, 0), at(-half / 2, 0.6 * rim), say("banda", "conveyor"), { anchor: "middle", tone: "green" }),
    leader(rotor, at(half / 2, 0.6 * rim), say("agitador", "agitator"), { anchor: "middle", tone: "orange" }),
    leader(at(spindle + 0.7 * disc, discLevel), at(spindle + disc + 0.2, 0), say("discos", "discs"), { tone: "blue" }),
    arrow([48, 14], [8, 14]),
    label([54, 14], show(groundSpeed), { anchor: "start" }),
    label([432, 256], `${show(discharge)} → ${show(rate)}`, { anchor: "end", tone: "brown" }),
  ];
});
