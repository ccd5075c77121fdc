import * as agitator from "../../machines/manure-spreader/agitator.js";
import * as bevelShafts from "../../machines/manure-spreader/bevel-shafts.js";
import * as conveyorChain from "../../machines/manure-spreader/conveyor-chain.js";
import * as discChain from "../../machines/manure-spreader/disc-chain.js";
import * as flatBelt from "../../machines/manure-spreader/flat-belt.js";
import * as mainChain from "../../machines/manure-spreader/main-chain.js";
import * as spurShafts from "../../machines/manure-spreader/spur-shafts.js";
import { utilisationText } from "../../sheet/utilisation.js";
import { diagram, label, line, rectangle } from "../kit/index.js";

const keys = [
  flatBelt.key,
  discChain.drivenKey,
  discChain.driverKey,
  ...spurShafts.keys,
  ...conveyorChain.keys,
  agitator.driverKey,
  agitator.drivenKey,
  ...bevelShafts.keys,
  ...mainChain.keys,
];
const [pitch, left] = [21, 246];

export const everyKey = diagram({ height: keys.length * pitch + 12 }, ({ get, say, tone, language }) => {
  const scale = 156 / Math.max(1.3, ...keys.map(({ holds }) => get(holds)));
  return [
    keys.map(({ hub, holds }, row) => {
      const y = 16 + row * pitch;
      return [
        label([left - 6, y], `${holds.chapter.title[language]}: ${say(...hub)}`, { anchor: "end", size: "small" }),
        rectangle([left, y - 6], [left + scale * get(holds), y + 6], `solid ${tone(holds)}`),
        label([436, y], utilisationText(get(holds)), { anchor: "end", size: "small", tone: tone(holds) }),
      ];
    }),
    line([left + scale, 3], [left + scale, keys.length * pitch + 9], "line"),
  ];
});
