import { area, curveBumpX, sum } from "d3";
import * as auger from "../../machines/mower-conditioner/auger-chain.js";
import { specMinimumPower } from "../../machines/mower-conditioner/concept.js";
import * as gearing from "../../machines/mower-conditioner/gearing.js";
import * as knife from "../../machines/mower-conditioner/knife-belt.js";
import { runningSpeed } from "../../machines/mower-conditioner/knife-kinematics.js";
import * as budget from "../../machines/mower-conditioner/power-budget.js";
import * as reel from "../../machines/mower-conditioner/reel-belt.js";
import { bars, diagram, label, path, rectangle } from "../kit/index.js";

const ribbon = area<readonly [x: number, top: number, bottom: number]>()
  .x(([x]) => x)
  .y0(([, top]) => top)
  .y1(([, , bottom]) => bottom)
  .curve(curveBumpX);

export const powerFlow = diagram({ height: 380 }, ({ get, show, say, tone, sheet }) => {
  const total = get(budget.total);
  const scale = 130 / Math.max(total, 1.5 * sheet.defaults.get(budget.total));
  const [top, thickness] = [130 - (scale * total) / 2, scale * total];
  const outputs = [
    {
      name: say("Cuchilla, por correa", "Knife, by belt"),
      power: knife.power,
      speed: runningSpeed,
      colour: "teal",
    },
    { name: say("Molinete, por correa", "Reel, by belt"), power: reel.power, speed: gearing.reelSpeed, colour: "pink" },
    {
      name: say("Sinfín, por cadena", "Auger, by chain"),
      power: auger.power,
      speed: gearing.augerSpeed,
      colour: "brown",
    },
  ] as const;
  const bar = (
    name: string,
    power: typeof budget.total | typeof specMinimumPower,
    style: "solid muted" | "solid orange",
  ): Parameters<typeof bars>[1][number] => ({ name, words: show(get(power), "hp"), parts: [[get(power), style]] });
  return [
    rectangle([12, top], [160, top + thickness], "wash orange"),
    outputs.map(({ name, power, speed, colour }, index) => {
      const start = top + scale * sum(outputs.slice(0, index), (each) => get(each.power));
      const [width, end] = [scale * get(power), start + 44 * (index - 1)];
      return [
        path(
          ribbon([
            [160, start, start + width],
            [290, end, end + width],
          ]),
          `solid ${colour}`,
        ),
        label([298, end + width / 2 - 9], name, { anchor: "start", tone: colour }),
        label([298, end + width / 2 + 8], `${show(power)}, ${show(speed)}`, { anchor: "start", size: "small" }),
      ];
    }),
    rectangle([6, top - 6], [12, top + thickness + 6], "fill muted"),
    rectangle([154, top - 6], [160, top + thickness + 6], "fill purple"),
    label([6, top - 34], say("Toma de fuerza", "PTO"), { anchor: "start" }),
    label([6, top - 17], show(gearing.ptoSpeed), { anchor: "start", size: "small" }),
    label([160, top + thickness + 18], say("Eje principal", "Main shaft"), { anchor: "end", tone: "purple" }),
    label([160, top + thickness + 35], show(gearing.shaftSpeed), { anchor: "end", size: "small" }),
    label([83, 121], say("Cadena principal", "Main chain"), { tone: "orange" }),
    label([83, 139], show(budget.total), { size: "strong", tone: tone(budget.withinPto) }),
    bars({ left: 6, top: 262, right: 436, bottom: 378 }, [
      bar(say("La máquina pide", "The machine needs"), budget.total, "solid orange"),
      bar(say("Tractor mínimo de la ficha", "Least tractor on the data sheet"), specMinimumPower, "solid muted"),
      bar(say("Límite de la toma de fuerza", "Limit of the PTO"), gearing.ptoPowerLimit, "solid muted"),
    ]),
  ];
});
