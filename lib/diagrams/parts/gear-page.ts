import type { PairRefs } from "../../methods/shared/gear-pair.js";
import type { Scene } from "../kit/index.js";
import type { GearMesh } from "./gear.js";

/** A handbook page's pair as the drawings take it, with teeth of the drawn `module`. */
export function meshOf({ get }: Scene, pair: PairRefs, module: number): Omit<GearMesh, "pinionCentre"> {
  return {
    module,
    pinionTeeth: get(pair.pinionTeeth),
    gearTeeth: get(pair.gearTeeth),
    pressureAngle: get(pair.pressureAngle),
  };
}
