import { shaftTorque } from "../../elements/power.js";
import { powerKw, torque } from "./bevel-gears.js";
import { journal } from "./bevel-shafts.js";
import { ptoSpeed } from "./disc-chain.js";
import { keyMaterial } from "./flat-belt-key-steel.js";
import { chapter, sprockets } from "./main-chain-sprockets.js";
import { addChain, addChainPull } from "./parts/chain.js";
import { addKey } from "./parts/key.js";
import { diameter as mainShaft } from "./pto-shaft-size.js";

export * from "./main-chain-sprockets.js";

export const power = chapter.restate("power", powerKw, "hp");
export const chain = addChain(chapter, {
  ...sprockets,
  power,
  driverSpeed: ptoSpeed,
  number: "80",
  layoutDistance: 552,
  links: 56,
});
export const pull = addChainPull(chain);

const driverTorque = chapter.step(
  "sprocket-7-torque",
  ["T_7", "Par en la catalina 7", "Torque on sprocket 7"],
  "N m",
  shaftTorque,
  { P: power, omega: ptoSpeed },
);
const steel = { ...keyMaterial, side: 8 };
export const keys = [
  addKey(chapter, {
    ...steel,
    id: "key-7",
    hub: ["catalina 7", "sprocket 7"],
    torque: driverTorque,
    shaft: mainShaft,
    length: 12,
  }),
  addKey(chapter, {
    ...steel,
    id: "key-8",
    hub: ["catalina 8", "sprocket 8"],
    torque: torque.pinion,
    shaft: journal.pinion,
    length: 13,
  }),
] as const;
