import { both } from "../../machines/manure-spreader/parts/gear-pair.js";
import { bore, faceWidth, toothLoad } from "../../machines/manure-spreader/spur-gears.js";
import * as box from "../../machines/manure-spreader/spur-shafts.js";
import { bearingLivesFigure, bearingsTable } from "./parts/bearing.js";
import { shaftMomentsFigure, shaftSizesFigure, type GearShaft } from "./parts/gearbox.js";
import { keysFigure, keysTable } from "./parts/key.js";

const shafts = both((member): GearShaft => ({
  ...box.shafts[member],
  supports: member === "pinion" ? ["A", "B"] : ["C", "D"],
  span: box.span,
  position: box.loadPosition,
  radial: box.radialLoad[member],
  tangential: toothLoad[member],
  seat: bore[member],
}));

export const spurShaftMoments = shaftMomentsFigure(shafts.pinion, "pinion");
export const spurShaftSizes = shaftSizesFigure(shafts, faceWidth);
export const spurBearingLives = bearingLivesFigure(box.bearings);
export const spurBearingTable = bearingsTable(box.bearings);
export const spurKeys = keysFigure(box.keys);
export const spurKeyTable = keysTable(box.keys);
