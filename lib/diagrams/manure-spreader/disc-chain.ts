import { chain, drivenKey, driverKey } from "../../machines/manure-spreader/disc-chain.js";
import { chainLayoutFigure, chainRatingFigure } from "./parts/chain.js";
import { keysFigure, keysTable } from "./parts/key.js";

export const discChainLayout = chainLayoutFigure(
  chain,
  ["Eje principal", "Main shaft"],
  ["Eje de poleas", "Countershaft"],
);
export const discChainRating = chainRatingFigure(chain);
export const discChainKey = keysFigure([drivenKey, driverKey]);
export const discChainKeys = keysTable([drivenKey, driverKey]);
