import { inOrder } from "../elements/decision-steps.js";
import { internalRate, netPresentValue, paybackPeriods, presentValue } from "../elements/investment.js";
import { ours, sheet, topic } from "../sheet/index.js";
import { fromUnit } from "../units/index.js";

const chapter = topic("investment", ["Inversiones", "Investments"], { colour: "green" });
const { input, step, solve, model, check } = chapter;

export const outlay = input("outlay", ["C_0", "Inversión inicial", "Initial outlay"], "40000 USD", [1, 200000]);
export const incomes = [5000, 8000, 12000, 30000, 0, 0, 0, 0, 0, 0].map((amount, index) => {
  const year = index + 1;
  return input(
    `income-${year}`,
    [`F_{${year}}`, `Ingreso neto del año ${year}`, `Net income of year ${year}`],
    `${amount} USD`,
    [-100000, 100000],
  );
});
export const rate = input("rate", ["i", "Tasa de descuento anual", "Yearly discount rate"], "8 %", [0, 60]);

export const flows = model(
  "flows",
  ["Flujos de caja", "Cash flows"],
  { outlay, ...inOrder(incomes) },
  ({ outlay: paid, ...earned }) => {
    const all = [-paid, ...Object.values<number>(earned)];
    return all.slice(0, 1 + all.findLastIndex((flow) => flow !== 0));
  },
);

const year = input("year", ["n", "Año del ejemplo", "Year of the example"], "4", [1, 10], {
  integer: true,
  ours: true,
});
const flow = solve(
  "year-flow",
  ["F_n", "Ingreso de ese año", "Income of that year"],
  "USD",
  { flows, year },
  (given) => given.flows[given.year] ?? 0,
);
step("year-value", ["P_n", "Lo que vale hoy", "What it is worth today"], "USD", presentValue, {
  F: flow,
  i: rate,
  n: year,
});

const worth = solve(
  "present-value",
  ["P", "Valor actual de los ingresos", "Present value of the income"],
  "USD",
  { flows, rate },
  (given) => netPresentValue({ flows: [0, ...given.flows.slice(1)], rate: given.rate }),
  { equation: "#= = \\sum_{n \\ge 1} \\frac{F_n}{(1 + #rate)^n}" },
);
export const npv = step("npv", ["V", "Valor actual neto (VAN)", "Net present value (NPV)"], "USD", "P - C", {
  P: worth,
  C: outlay,
});
export const pays = check(
  "pays",
  ["Los ingresos cubren la inversión", "The income covers the outlay"],
  outlay,
  worth,
  ours,
);

solve(
  "irr",
  ["i^{*}", "Tasa interna de retorno (TIR)", "Internal rate of return (IRR)"],
  "%",
  { flows },
  internalRate,
  { equation: "V(#=) = 0" },
);
solve("payback", ["t_s", "Recuperación simple", "Simple payback"], "year", { flows }, (given) =>
  fromUnit(paybackPeriods(given), "year"),
);
solve(
  "discounted-payback",
  ["t_d", "Recuperación descontada", "Discounted payback"],
  "year",
  { flows, rate },
  (given) => fromUnit(paybackPeriods(given), "year"),
);

export default sheet({
  id: "methods/investment",
  group: "decisions",
  title: ["VAN, TIR y recuperación", "NPV, IRR and payback"],
  summary: [
    "Si una máquina devuelve lo que cuesta, a qué interés y en cuánto tiempo.",
    "Whether a machine returns its cost, at what interest and how soon.",
  ],
  citation: [
    "Ejemplo de la función npv de *numpy-financial*, github.com/numpy/numpy-financial.",
    "The example for the npv function of *numpy-financial*, github.com/numpy/numpy-financial.",
  ],
  chapters: [chapter],
  duty: { asked: "outlay", zero: "income-1 income-2 income-3 income-4" },
  printed: { "investment.npv": { printed: "3065.22267 USD" } },
});
