import { drivenWheelSpeed } from "../../elements/power.js";
import * as gearing from "../../machines/mower-conditioner/gearing.js";
import * as knife from "../../machines/mower-conditioner/knife-belt.js";
import { crankSpeed } from "../../machines/mower-conditioner/knife-kinematics.js";
import type { Belt } from "../../machines/mower-conditioner/parts/belt.js";
import * as reel from "../../machines/mower-conditioner/reel-belt.js";
import type { Input, Label, Ref } from "../../sheet/index.js";
import { circle, diagram, handle, label, line, plot, shifted, type Diagram } from "../kit/index.js";
import { levelBeltDrive } from "../parts/belt-drive.js";

interface Drawn {
  readonly drive: Belt;
  readonly pulleys: { readonly d1: Input<"length">; readonly d2: Input<"length"> };
  readonly driven: Label;
  readonly wanted: Ref<"angularSpeed">;
  readonly delivered: Ref<"angularSpeed">;
}

function layout({ drive, pulleys: { d1, d2 }, driven, delivered }: Drawn): Diagram {
  return diagram({ height: 290, period: 1 }, ({ get, show, say, tone, phase, language }) => [
    levelBeltDrive(
      { left: 12, top: 56, right: 428, bottom: 214 },
      {
        driver: get(d1),
        driven: get(d2),
        centres: get(drive.centres),
        phase,
        words: {
          driver: `⌀ ${show(d1)}, ${show(gearing.shaftSpeed)}`,
          driven: `⌀ ${show(d2)}, ${show(delivered)}`,
          centres: `$C$ = ${show(drive.centres)}`,
        },
        onDriven: (diameter) => [[d2, diameter]],
      },
    ),
    label([12, 13], say("Eje principal", "Main shaft"), { anchor: "start", tone: "blue", size: "strong" }),
    label([428, 13], say(...driven), { anchor: "end", tone: "teal", size: "strong" }),
    label(
      [220, 278],
      `${show(drive.belts)} × ${get(drive.size).label[language]}: ${show(get(drive.belts) * get(drive.rating), "hp")} ${say("para", "for")} ${show(drive.designPower)}`,
      { tone: tone(drive.carries) },
    ),
  ]);
}

function speeds({ drive, pulleys: { d1, d2 }, wanted, delivered }: Drawn): Diagram {
  return diagram({ height: 220 }, (scene) => {
    const { get, show, say, tone } = scene;
    const speedWith = (diameter: number): number =>
      drivenWheelSpeed({ n1: get(gearing.shaftSpeed), d1: get(d1), d2: diameter });
    const { min, max } = d2.range;
    const chart = plot(
      scene,
      { left: 62, top: 12, right: 420, bottom: 176 },
      { title: say("Polea conducida", "Driven pulley"), unit: "in", domain: [min, max], exact: true },
      { title: say("Velocidad", "Speed"), unit: "rpm", domain: [0, 1.1 * Math.max(speedWith(min), get(wanted))] },
    );
    const here = chart.at(get(d2), get(delivered));
    const isLeft = here[0] < 290;
    return [
      chart.axes,
      line(chart.at(min, get(wanted)), chart.at(max, get(wanted)), "dashed ink"),
      label(shifted(chart.at(min, get(wanted)), 6, 11), `${say("Pedida", "Wanted")}: ${show(wanted)}`, {
        anchor: "start",
      }),
      chart.graph(speedWith, "bold teal"),
      label(shifted(here, isLeft ? 8 : -8, -18), `${say("Real", "Actual")}: ${show(delivered)}`, {
        anchor: isLeft ? "start" : "end",
        tone: tone(drive.speedMatch),
      }),
      circle(here, 4.5, `fill ${tone(drive.speedMatch)}`),
      handle(here, (point) => [[d2, chart.at.invert(point)[0]]], "teal"),
    ];
  });
}

const knifeBelt: Drawn = {
  drive: knife.drive,
  pulleys: gearing.knifePulleys,
  driven: ["Manivela", "Crank"],
  wanted: crankSpeed,
  delivered: gearing.crankSpeed,
};
const reelBelt: Drawn = {
  drive: reel.drive,
  pulleys: gearing.reelPulleys,
  driven: ["Molinete", "Reel"],
  wanted: reel.reelSpeed,
  delivered: gearing.reelSpeed,
};

export const knifeBeltLayout = layout(knifeBelt);
export const knifeBeltSpeeds = speeds(knifeBelt);
export const reelBeltLayout = layout(reelBelt);
export const reelBeltSpeeds = speeds(reelBelt);
