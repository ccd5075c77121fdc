import * as costs from "../../machines/mower-conditioner/costs.js";
import { table } from "../kit/index.js";
import { billFigure, billTable, costFigure } from "../parts/cost.js";

export const costsByGroup = billFigure(costs.materials, 6);
export const costsOfParts = billTable(costs.materials);
export const costsOfEquipment = billTable(costs.jobs[0].equipment);
export const costsOfConsumables = billTable(costs.jobs[0].consumables);
export const costsCascade = costFigure({
  direct: [costs.materials.total, ...costs.jobs.map(({ price }) => price)],
  indirect: [costs.supervision, costs.overhead],
  total: costs.total,
});

export const costsOfJobs = table(({ show, say }) => ({
  head: [
    say("Trabajo", "Job"),
    say("Equipos", "Equipment"),
    say("Mano de obra", "Labour"),
    say("Consumibles", "Consumables"),
    say("Precio", "Price"),
  ],
  rows: costs.jobs.map(({ label, equipment, labour, consumables, price }) => [
    say(...label),
    ...[equipment.total, labour, consumables.total, price].map((ref) => show(ref)),
  ]),
}));
