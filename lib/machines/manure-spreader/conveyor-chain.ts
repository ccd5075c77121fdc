import { shaftTorque } from "../../elements/power.js";
import type { Ref, Step } from "../../sheet/index.js";
import { journal as bevelJournal } from "./bevel-shafts.js";
import { chapter, inputSpeed, sprockets } from "./conveyor-chain-sprockets.js";
import { power } from "./conveyor.js";
import { keyMaterial } from "./flat-belt-key-steel.js";
import { addChain, addChainPull } from "./parts/chain.js";
import { addKey } from "./parts/key.js";
import { speed } from "./spur-gears.js";
import { journal as spurJournal } from "./spur-shafts.js";

export * from "./conveyor-chain-sprockets.js";
const { step, restate } = chapter;

export const chain = addChain(chapter, {
  ...sprockets,
  power,
  driverSpeed: inputSpeed,
  number: "60",
  layoutDistance: 484.71,
  links: 56,
});
export const pull = addChainPull(chain);

const powerKw = restate("power-kw", power, "kW");

function torqueOn(sprocket: number, omega: Ref<"angularSpeed">): Step<"torque"> {
  const torque = step(
    `sprocket-${sprocket}-torque`,
    [`T_${sprocket}`, `Par en la catalina ${sprocket}`, `Torque on sprocket ${sprocket}`],
    "N m",
    shaftTorque,
    { P: powerKw, omega },
  );
  return restate(`sprocket-${sprocket}-torque-nmm`, torque, "N mm");
}

const steel = { ...keyMaterial, side: 8 };
export const keys = [
  addKey(chapter, {
    ...steel,
    id: "key-3",
    hub: ["catalina 3", "sprocket 3"],
    torque: torqueOn(3, inputSpeed),
    shaft: bevelJournal.gear,
    length: 6,
  }),
  addKey(chapter, {
    ...steel,
    id: "key-4",
    hub: ["catalina 4", "sprocket 4"],
    torque: torqueOn(4, speed.pinion),
    shaft: spurJournal.pinion,
    length: 12,
  }),
] as const;
