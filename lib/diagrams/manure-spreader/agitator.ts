import { range } from "d3";
import * as agitator from "../../machines/manure-spreader/agitator.js";
import { arrow, circle, diagram, dimension, handle, label, line, polar, toScale, turningArrow } from "../kit/index.js";
import { chainLayoutFigure, chainRatingFigure } from "./parts/chain.js";
import { keysFigure, keysTable } from "./parts/key.js";

const rows = 4;
const quarterTurn = Math.PI / 2;

export const agitatorRotor = diagram({ height: 330, period: 1.5 }, ({ get, show, say, phase }) => {
  const [length, arm] = [get(agitator.tineLength), get(agitator.tineArm)];
  const reach = Math.max(length, 0.23);
  const at = toScale([-reach, reach], [-reach, reach], { left: 70, top: 22, right: 370, bottom: 292 });
  const [centre, radius] = [at(0, 0), at.size(length)];
  const push = 18 + 26 * Math.sqrt(get(agitator.tineDragMass) / agitator.tineDragMass.initial);
  return [
    circle(centre, radius, "wash brown"),
    circle(centre, at.size(arm), "centre"),
    range(rows).map((row) => {
      const heading = 0.5 + (2 * Math.PI * (row + phase)) / rows;
      const middle = polar(centre, at.size(arm), heading);
      return [
        line(centre, polar(centre, radius, heading), "bold orange"),
        arrow(polar(middle, push, heading + quarterTurn), middle, "pink"),
      ];
    }),
    circle(centre, at.size(get(agitator.drivenKey.shaft) / 2), "solid orange"),
    turningArrow(centre, radius + 10, 0.45, 1.1, "orange"),
    label([432, 14], show(agitator.speed), { anchor: "end", tone: "orange" }),
    label([8, 14], `$F$ = ${show(agitator.tineDrag)}`, { anchor: "start", tone: "pink" }),
    dimension(centre, at(0, length), radius + 20, `$l$ = ${show(agitator.tineLength)}`),
    dimension(at(0, -arm), centre, -radius - 20, `$r$ = ${show(arm, "mm")}`),
    label(
      [220, 316],
      `${get(agitator.tines)} ${say("varillas", "tines")}: ${show(agitator.torque)}, ${show(agitator.power)}`,
      { size: "strong" },
    ),
    handle(at(0, -length), (point) => [[agitator.tineLength, -at.invert(point)[1]]], "orange"),
  ];
});

export const agitatorChainLayout = chainLayoutFigure(
  agitator.chain,
  ["Caja cónica", "Bevel box"],
  ["Agitador", "Agitator"],
);
export const agitatorChainRating = chainRatingFigure(agitator.chain);
export const agitatorKey = keysFigure([agitator.driverKey, agitator.drivenKey]);
export const agitatorKeys = keysTable([agitator.driverKey, agitator.drivenKey]);
