import augerChainPrinted from "../../../data/mower-conditioner/printed/auger-chain.json" with { type: "json" };
import conceptPrinted from "../../../data/mower-conditioner/printed/concept.json" with { type: "json" };
import costsPrinted from "../../../data/mower-conditioner/printed/costs.json" with { type: "json" };
import crankGeometryPrinted from "../../../data/mower-conditioner/printed/crank-geometry.json" with { type: "json" };
import cuttingPowerPrinted from "../../../data/mower-conditioner/printed/cutting-power.json" with { type: "json" };
import fieldCapacityPrinted from "../../../data/mower-conditioner/printed/field-capacity.json" with { type: "json" };
import fieldTestsPrinted from "../../../data/mower-conditioner/printed/field-tests.json" with { type: "json" };
import haymakingPrinted from "../../../data/mower-conditioner/printed/haymaking.json" with { type: "json" };
import hydraulicsPrinted from "../../../data/mower-conditioner/printed/hydraulics.json" with { type: "json" };
import keysPrinted from "../../../data/mower-conditioner/printed/keys.json" with { type: "json" };
import knifeBeltPrinted from "../../../data/mower-conditioner/printed/knife-belt.json" with { type: "json" };
import knifeDynamicsPrinted from "../../../data/mower-conditioner/printed/knife-dynamics.json" with { type: "json" };
import knifeKinematicsPrinted from "../../../data/mower-conditioner/printed/knife-kinematics.json" with { type: "json" };
import mainChainPrinted from "../../../data/mower-conditioner/printed/main-chain.json" with { type: "json" };
import mainShaftPrinted from "../../../data/mower-conditioner/printed/main-shaft.json" with { type: "json" };
import powerBudgetPrinted from "../../../data/mower-conditioner/printed/power-budget.json" with { type: "json" };
import reelBeltPrinted from "../../../data/mower-conditioner/printed/reel-belt.json" with { type: "json" };
import shaftFemPrinted from "../../../data/mower-conditioner/printed/shaft-fem.json" with { type: "json" };
import { topic } from "../../sheet/index.js";

// The chapters stand apart from their steps, because several of them take figures from each other.

export const haymaking = topic("haymaking", ["La henificación", "Haymaking"], {
  section: "2.1",
  colour: "green",
  printed: haymakingPrinted,
});
export const concept = topic("concept", ["Concepto", "Concept"], { section: "2.2–2.9, 3.6", printed: conceptPrinted });
export const cuttingPower = topic("cutting-power", ["Potencia de corte", "Cutting power"], {
  section: "3.5.1",
  colour: "teal",
  printed: cuttingPowerPrinted,
});
export const crankGeometry = topic("crank-geometry", ["Biela y manivela", "Crank and rod"], {
  section: "3.5.2, 3.5.3",
  colour: "blue",
  printed: crankGeometryPrinted,
});
export const knifeKinematics = topic("knife-kinematics", ["Movimiento de la cuchilla", "Motion of the knife"], {
  section: "3.5.4",
  colour: "teal",
  printed: knifeKinematicsPrinted,
});
export const knifeDynamics = topic("knife-dynamics", ["Fuerzas en el mecanismo", "Forces in the linkage"], {
  section: "3.5.5",
  colour: "orange",
  printed: knifeDynamicsPrinted,
});
export const fieldCapacity = topic("field-capacity", ["Avance y capacidad", "Advance and capacity"], {
  section: "3.5.6",
  colour: "green",
  printed: fieldCapacityPrinted,
});
export const knifeBelt = topic("knife-belt", ["Correa de la cuchilla", "Knife belt"], {
  section: "3.5.7.1",
  colour: "teal",
  printed: knifeBeltPrinted,
});
export const reelBelt = topic("reel-belt", ["Correa del molinete", "Reel belt"], {
  section: "3.5.7.2",
  colour: "pink",
  printed: reelBeltPrinted,
});
export const augerChain = topic("auger-chain", ["Cadena del sinfín", "Auger chain"], {
  section: "3.5.7.3",
  colour: "brown",
  printed: augerChainPrinted,
});
export const mainChain = topic("main-chain", ["Cadena principal", "Main chain"], {
  section: "3.5.7.4",
  colour: "orange",
  printed: mainChainPrinted,
});
export const powerBudget = topic("power-budget", ["Balance de potencia", "Power budget"], {
  section: "3.5.8",
  printed: powerBudgetPrinted,
});
export const mainShaft = topic("main-shaft", ["Eje principal", "Main shaft"], {
  section: "3.5.9",
  colour: "purple",
  printed: mainShaftPrinted,
});
export const keys = topic("keys", ["Chavetas", "Keys"], { section: "3.5.10", colour: "orange", printed: keysPrinted });
export const hydraulics = topic("hydraulics", ["Levante hidráulico", "Hydraulic lift"], {
  section: "3.5.11",
  colour: "blue",
  printed: hydraulicsPrinted,
});
export const shaftFem = topic("shaft-fem", ["Simulación del eje", "Simulation of the shaft"], {
  section: "4.1",
  colour: "purple",
  printed: shaftFemPrinted,
});
export const fieldTests = topic("field-tests", ["Pruebas de campo", "Field trials"], {
  section: "4.2",
  colour: "green",
  inUs: { m: "ft", "m/s": "mph" },
  printed: fieldTestsPrinted,
});
export const costs = topic("costs", ["Costos", "Costs"], { section: "4.3", printed: costsPrinted });
