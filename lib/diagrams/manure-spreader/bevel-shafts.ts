import { faceWidth, forces } from "../../machines/manure-spreader/bevel-gears.js";
import * as box from "../../machines/manure-spreader/bevel-shafts.js";
import { both } from "../../machines/manure-spreader/parts/gear-pair.js";
import { bearingLivesFigure, bearingsTable } from "./parts/bearing.js";
import { shaftMomentsFigure, shaftSizesFigure, type GearShaft } from "./parts/gearbox.js";
import { keysFigure, keysTable } from "./parts/key.js";

const shafts = both((member): GearShaft => {
  const [{ near, far, sense }, shaft] = [box.layouts[member], box.shafts[member]];
  const seat = box.keys[member === "pinion" ? 0 : 1].shaft;
  return { ...shaft, ...forces[member], supports: [near, far], thrust: [shaft.thrustMoment, sense], seat };
});

export const bevelPinionMoments = shaftMomentsFigure(shafts.pinion, "pinion");
export const bevelGearMoments = shaftMomentsFigure(shafts.gear, "gear");
export const bevelShaftSizes = shaftSizesFigure(shafts, faceWidth);
export const bevelBearingLives = bearingLivesFigure(box.bearings);
export const bevelBearingTable = bearingsTable(box.bearings);
export const bevelKeys = keysFigure(box.keys);
export const bevelKeyTable = keysTable(box.keys);
