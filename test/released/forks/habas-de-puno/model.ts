import machine from "apero/machines/lupin-thresher";
import { forkSheet } from "apero/notebook";
import { topic } from "apero/sheet";
import design from "./design.json" with { type: "json" };

const own = topic("own", ["Añadidos", "Additions"]);

// Add your inputs, steps and checks here. "apero calc habas-de-puno" lists every id. For example:
//
// const result = machine.quantity("drum-sizing.tip-speed");
// const margin = own.input("margin", ["k", "Margen", "Margin"], "1.2", [1, 3]);
// const limit = own.input("limit", ["x_a", "Límite", "Limit"], "100 m/s", [0, 1000]);
// const demand = own.step("demand", ["x_d", "Con margen", "With margin"], "m/s", "k * x", { k: margin, x: result });
// own.check("within-limit", ["Queda dentro del límite", "It is within the limit"], demand, limit);
//
// Then give them a place in index.md:
//
//     ::inputs margin limit
//     ::steps demand
//     ::checks within-limit

export default forkSheet(machine, {
  id: "habas-de-puno",
  title: ["Habas de Puno", "Habas de Puno"],
  summary: ["Trilladora de chochos, adaptada a: Haba.", "Lupin thresher, forked for: Faba bean."],
  design,
  chapter: own,
});
