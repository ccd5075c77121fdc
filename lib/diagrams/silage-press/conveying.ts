import * as compression from "../../machines/silage-press/compression.js";
import * as conveying from "../../machines/silage-press/conveying.js";
import { fromUnit } from "../../units/index.js";
import { bars, diagram, label, line } from "../kit/index.js";

export const powerShares = diagram({ height: 320 }, ({ get, show, say }) => {
  const [friction, material, total] = [
    get(conveying.frictionPower),
    get(conveying.materialPower),
    get(conveying.power),
  ];
  const reserve = Math.max(0, total - friction - material);
  return [
    bars(
      { left: 14, top: 4, right: 430, bottom: 188 },
      [
        {
          name: say("Girar en vacío", "Turning empty"),
          words: show(conveying.frictionPower),
          parts: [[friction, "fill blue"]],
        },
        {
          name: say("Mover el pasto", "Moving the grass"),
          words: show(conveying.materialPower),
          parts: [[material, "fill green"]],
        },
        {
          name: say("Reserva para atascos", "Reserve for jams"),
          words: show(reserve, "hp"),
          parts: [[reserve, "hatch muted"]],
        },
        {
          name: say("Transporte, en total", "Conveying, in all"),
          words: show(conveying.power),
          parts: [
            [friction, "fill blue"],
            [material, "fill green"],
            [reserve, "hatch muted"],
          ],
        },
      ],
      fromUnit(0.25, "hp"),
    ),
    line([14, 202], [426, 202], "grid"),
    label([14, 216], say("A otra escala:", "At another scale:"), { anchor: "start", tone: "muted", size: "small" }),
    bars(
      { left: 14, top: 228, right: 430, bottom: 320 },
      [
        { name: say("Transportar", "Conveying"), words: show(conveying.power), parts: [[total, "solid blue"]] },
        {
          name: say("Compactar", "Compacting"),
          words: show(compression.powerHp),
          parts: [[get(compression.powerHp), "solid green"]],
        },
      ],
      fromUnit(2.5, "hp"),
    ),
  ];
});
