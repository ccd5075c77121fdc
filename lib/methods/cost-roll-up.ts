import { addCostSum } from "../elements/cost-steps.js";
import { allowance, markedUp } from "../elements/cost.js";
import { option, sheet, topic } from "../sheet/index.js";
import { lupinThesis } from "./shared/theses.js";

const chapter = topic("cost-roll-up", ["Presupuesto", "Cost estimate"], { colour: "blue" });
const { input, choice, step, pick, check } = chapter;
const [amounts, rates] = [
  [0, 20000],
  [0, 60],
] as const;

const materials = input("materials", ["C_m", "Materiales", "Materials"], "400 USD", amounts);
const workshop = input("workshop", ["C_t", "Trabajo de taller", "Workshop labour"], "341.9 USD", amounts);
const parts = input("parts", ["C_n", "Piezas normalizadas", "Standard parts"], "68.55 USD", amounts);
const drive = input("drive", ["C_a", "Motor y accionamiento", "Motor and drive"], "896.26 USD", amounts);
export const groups = [materials, workshop, parts, drive] as const;
const net = addCostSum(chapter, "net", ["C_0", "Costo directo sin impuesto", "Direct cost before tax"], groups);

const taxRate = input("tax-rate", ["r_v", "Porcentaje de impuesto", "Rate of tax"], "12 %", rates);
export const tax = step("tax", ["C_v", "Impuesto", "Tax"], "USD", allowance, { r: taxRate, C: net });
const direct = addCostSum(chapter, "direct", ["C_d", "Costo directo", "Direct cost"], [net, tax]);

const designRate = input("design-rate", ["r_g", "Porcentaje de diseño", "Rate for design"], "20 %", rates);
const designOn = choice(
  "design-on",
  ["El diseño se calcula sobre", "Design is charged on"],
  [option("workshop", "El taller", "The workshop"), option("direct", "Todo el costo directo", "The whole direct cost")],
  "workshop",
);
const taxed = step("workshop-taxed", ["C_{t,v}", "Taller con impuesto", "Workshop with tax"], "USD", markedUp, {
  C: workshop,
  r: taxRate,
});
const base = pick("design-base", ["B_g", "Base del diseño", "Base for design"], "USD", designOn, {
  workshop: taxed,
  direct,
});
export const design = step("design", ["C_g", "Diseño", "Design"], "USD", allowance, { r: designRate, C: base });
const subtotal = addCostSum(chapter, "subtotal", ["C_s", "Subtotal", "Subtotal"], [direct, design]);

const profitRate = input("profit-rate", ["r_u", "Porcentaje de utilidad", "Rate of profit"], "15 %", rates);
const contingencyRate = input(
  "contingency-rate",
  ["r_x", "Porcentaje de imprevistos", "Rate for contingency"],
  "5 %",
  rates,
);
export const profit = step("profit", ["C_u", "Utilidad", "Profit"], "USD", allowance, { r: profitRate, C: subtotal });
export const contingency = step("contingency", ["C_x", "Imprevistos", "Contingency"], "USD", allowance, {
  r: contingencyRate,
  C: subtotal,
});
export const total = addCostSum(
  chapter,
  "total",
  ["C_T", "Costo total", "Total cost"],
  [subtotal, profit, contingency],
);
export const budget = input("budget", ["P", "Dinero disponible", "Budget"], "3000 USD", [100, 100000]);
check("within-budget", ["El dinero alcanza", "The budget is enough"], total, budget);

export default sheet({
  id: "methods/cost-roll-up",
  group: "decisions",
  title: ["Presupuesto", "Cost estimate"],
  summary: [
    "Del costo de las piezas al de la máquina, con impuesto, diseño, utilidad e imprevistos.",
    "From the cost of the parts to that of the machine, with tax, design, profit and contingency.",
  ],
  citation: lupinThesis("4.6"),
  chapters: [chapter],
  duty: { zero: "materials workshop parts drive", asked: "budget" },
  printed: {
    "cost-roll-up.workshop-taxed": { printed: "382.93 USD" },
    "cost-roll-up.design": { printed: "76.58 USD" },
    "cost-roll-up.subtotal": { printed: "1988.1 USD" },
    "cost-roll-up.profit": { printed: "298.2 USD" },
    "cost-roll-up.contingency": { printed: "99.4 USD" },
    "cost-roll-up.total": { printed: "2385.7 USD" },
  },
});
