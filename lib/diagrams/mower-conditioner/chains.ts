import * as auger from "../../machines/mower-conditioner/auger-chain.js";
import * as main from "../../machines/mower-conditioner/main-chain.js";
import { lubrications, type Chain } from "../../machines/mower-conditioner/parts/chain.js";
import type { Label } from "../../sheet/index.js";
import { diagram, label, line, plot, rectangle, shifted, type Diagram } from "../kit/index.js";
import { chainDriveToScale } from "../parts/chain-drive.js";
import { chainRatingHeight, chainRatings } from "../parts/chain-rating.js";

function layout(chain: Chain, driver: Label, driven: Label): Diagram {
  return diagram({ height: 260, period: 6 }, ({ get, show, say, tone, phase }) => [
    chainDriveToScale(
      { left: 44, top: 56, right: 396, bottom: 218 },
      {
        driverTeeth: get(chain.teeth.N1),
        drivenTeeth: get(chain.teeth.N2),
        pitch: get(chain.pitch),
        centreDistance: get(chain.centres),
        turns: phase,
        words: {
          driver: show(chain.driverDiameter),
          driven: show(chain.drivenDiameter),
          centres: `$C$ = ${show(chain.centres)}`,
        },
      },
    ).shapes,
    label([8, 12], say(...driver), { anchor: "start", size: "strong" }),
    label([432, 12], say(...driven), { anchor: "end", size: "strong" }),
    label([8, 31], `${show(chain.teeth.N1)} ${say("dientes", "teeth")}, ${show(chain.driverSpeed)}`, {
      anchor: "start",
    }),
    label(
      [432, 31],
      `${show(chain.teeth.N2)} ${say("dientes", "teeth")}, ${show(chain.deliveredSpeed)} (${say("pedidas", "wanted")}: ${show(chain.wantedSpeed)})`,
      { anchor: "end", tone: tone(chain.speedMatch) },
    ),
  ]);
}

function rating(chain: Chain): Diagram {
  return diagram({ height: chainRatingHeight }, (scene) => {
    const { get, tone } = scene;
    return chainRatings(scene, {
      number: get(chain.size).number,
      teeth: Math.min(get(chain.teeth.N1), get(chain.teeth.N2)),
      strands: 1,
      speed: Math.max(get(chain.driverSpeed), get(chain.deliveredSpeed)),
      power: get(chain.designPower),
      unit: "hp",
      tone: tone(chain.rated),
    }).shapes;
  });
}

function lubrication(chain: Chain): Diagram {
  return diagram({ height: 170 }, (scene) => {
    const { get, show, say, tone, language } = scene;
    const speed = get(chain.speed);
    const chart = plot(
      scene,
      { left: 14, top: 26, right: 420, bottom: 126 },
      {
        title: say("Velocidad de la cadena", "Chain speed"),
        unit: "ft/min",
        domain: [0, Math.max(get(chain.limits.splash), 1.1 * speed)],
      },
      { title: "", unit: "", domain: [3, 0], exact: true, ticks: 0 },
    );
    const mark = chart.at(speed, 0);
    return [
      chart.axes,
      lubrications.map(({ key, label: name }, row) => {
        const isChosen = get(chain.lubrication).key === key;
        const end = chart.at(get(chain.limits[key]), row + 0.5);
        const start = Math.max(end[0], mark[0]);
        return [
          rectangle(
            chart.at(0, row + 0.15),
            chart.at(get(chain.limits[key]), row + 0.85),
            isChosen ? "solid orange" : "solid muted",
          ),
          label([start > 230 ? start - 6 : start + 6, end[1]], `${name[language]}: ${show(chain.limits[key])}`, {
            anchor: start > 230 ? "end" : "start",
            size: "small",
          }),
        ];
      }),
      line(shifted(mark, 0, -6), chart.at(speed, 3), `bold ${tone(chain.lubricated)}`),
      label([Math.max(50, Math.min(390, mark[0])), 11], show(chain.speed), { tone: tone(chain.lubricated) }),
    ];
  });
}

export const augerChainLayout = layout(auger.drive, ["Eje principal", "Main shaft"], ["Sinfín", "Auger"]);
export const augerChainRating = rating(auger.drive);
export const augerChainLubrication = lubrication(auger.drive);
export const mainChainLayout = layout(
  main.drive,
  ["De la toma de fuerza", "From the PTO"],
  ["Eje principal", "Main shaft"],
);
export const mainChainRating = rating(main.drive);
export const mainChainLubrication = lubrication(main.drive);
