import { chain, keys } from "../../machines/manure-spreader/conveyor-chain.js";
import { chainLayoutFigure, chainRatingFigure } from "./parts/chain.js";
import { keysFigure, keysTable } from "./parts/key.js";

export const conveyorChainLayout = chainLayoutFigure(chain, ["Caja cónica", "Bevel box"], ["Caja recta", "Spur box"]);
export const conveyorChainRating = chainRatingFigure(chain);
export const conveyorChainKeys = keysFigure(keys);
export const conveyorChainKeyTable = keysTable(keys);
