import { chain, keys } from "../../machines/manure-spreader/main-chain.js";
import { chainLayoutFigure, chainRatingFigure } from "./parts/chain.js";
import { keysFigure, keysTable } from "./parts/key.js";

export const mainChainLayout = chainLayoutFigure(chain, ["Eje principal", "Main shaft"], ["Caja cónica", "Bevel box"]);
export const mainChainRating = chainRatingFigure(chain);
export const mainChainKeys = keysFigure(keys);
export const mainChainKeyTable = keysTable(keys);
