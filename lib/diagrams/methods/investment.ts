import { cumsum, range } from "d3";
import { discountedFlows, internalRates, netPresentValue } from "../../elements/investment.js";
import * as investment from "../../methods/investment.js";
import {
  circle,
  diagram,
  handle,
  label,
  legend,
  line,
  plot,
  polyline,
  rectangle,
  shifted,
  table,
} from "../kit/index.js";

export const cashFlows = diagram({ height: 340 }, (scene) => {
  const { get, say } = scene;
  const flows = get(investment.flows);
  const discounted = discountedFlows({ flows, rate: get(investment.rate) });
  const balances = [...cumsum(discounted)];
  // One empty year is kept in view, to be dragged into being.
  const years = Math.min(investment.incomes.length, flows.length);
  const amounts = [0, ...flows, ...balances];
  const { at, axes } = plot(
    scene,
    { left: 76, top: 60, right: 430, bottom: 298 },
    { title: say("Año", "Year"), unit: "", domain: [-0.6, years + 0.6], exact: true, ticks: years + 1 },
    { title: say("Dinero", "Money"), unit: "USD", domain: [1.1 * Math.min(...amounts), 1.1 * Math.max(...amounts)] },
  );
  return [
    axes,
    flows.map((flow, year) => [
      rectangle(at(year - 0.3, 0), at(year + 0.3, flow), "blank muted"),
      rectangle(at(year - 0.3, 0), at(year + 0.3, discounted[year] ?? 0), flow < 0 ? "solid orange" : "solid green"),
    ]),
    line(at(-0.6, 0), at(years + 0.6, 0), "thin"),
    polyline(
      balances.map((balance, year) => at(year, balance)),
      "bold purple",
    ),
    balances.map((balance, year) => circle(at(year, balance), 3, "fill purple")),
    legend(
      [76, 10],
      [
        ["blank muted", say("Flujo del año", "The year's flow")],
        ["solid green", say("Lo que vale hoy", "What it is worth today")],
        ["bold purple", say("Saldo descontado", "Discounted balance")],
      ],
    ),
    handle(at(0, -get(investment.outlay)), (to) => [[investment.outlay, -at.invert(to)[1]]], "orange"),
    investment.incomes
      .slice(0, years)
      .map((income, index) => handle(at(index + 1, get(income)), (to) => [[income, at.invert(to)[1]]], "green")),
  ];
});

export const valueAgainstRate = diagram({ height: 290 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [flows, rate] = [get(investment.flows), get(investment.rate)];
  const zeros = internalRates({ flows }).filter((zero) => zero >= 0 && zero <= 2);
  const reach = Math.max(0.25, 1.2 * rate, ...zeros.map((zero) => 1.2 * zero));
  const valueAt = (each: number): number => netPresentValue({ flows, rate: each });
  const values = [0, ...range(33).map((step) => valueAt((reach * step) / 32))];
  const { at, axes, graph, marker } = plot(
    scene,
    { left: 76, top: 22, right: 424, bottom: 248 },
    { title: say("Tasa de descuento", "Discount rate"), unit: "%", domain: [0, reach], exact: true },
    { title: say("VAN", "NPV"), unit: "USD", domain: [Math.min(...values), Math.max(...values)] },
  );
  return [
    axes,
    line(at(0, 0), at(reach, 0), "thin"),
    graph(valueAt, "bold purple"),
    zeros.map((zero, index) => [
      circle(at(zero, 0), 4, "fill purple"),
      label(shifted(at(zero, 0), 42, index % 2 === 0 ? -12 : 14), `${say("TIR", "IRR")} ${show(zero, "%")}`, {
        tone: "purple",
        size: "small",
      }),
    ]),
    marker(rate, get(investment.npv), tone(investment.pays)),
    handle(at(rate, get(investment.npv)), (to) => [[investment.rate, at.invert(to)[0]]], tone(investment.pays)),
  ];
});

export const yearByYear = table(({ get, say }) => {
  const flows = get(investment.flows);
  const discounted = discountedFlows({ flows, rate: get(investment.rate) });
  const columns = [flows, discounted, cumsum(discounted)];
  return {
    head: [say("Año", "Year"), say("Flujo", "Flow"), say("Valor actual", "Present value"), say("Saldo", "Balance")],
    rows: flows.map((_, year) => [
      `${year}`,
      ...columns.map((column) => (column[year] ?? 0).toFixed(2).replace("-", "−")),
    ]),
    marked: flows.length - 1,
  };
});
