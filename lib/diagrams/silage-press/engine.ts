import * as chain from "../../machines/silage-press/chain.js";
import * as engine from "../../machines/silage-press/engine.js";
import * as screw from "../../machines/silage-press/screw.js";
import type { Check, Ref } from "../../sheet/index.js";
import { diagram, label, line, rectangle, type Scene, type Shapes } from "../kit/index.js";
import { auger } from "../parts/auger.js";

const columns = [92, 222, 352] as const;
const barHeight = 64;

/** One bar under each shaft, and across the last a mark at what the screw needs. */
function stageBars(
  { get, show, tone }: Scene,
  base: number,
  title: string,
  stages: readonly Ref[],
  [wanted, check, words]: readonly [Ref, Check, string],
): Shapes {
  const scale = barHeight / Math.max(...[...stages, wanted].map((ref) => get(ref)));
  const mark = base - scale * get(wanted);
  const [, , last] = columns;
  return [
    label([14, base - barHeight / 2], title, { angle: Math.PI / 2, size: "strong" }),
    line([34, base], [434, base], "thin muted"),
    stages.map((ref, index) => {
      const x = columns[index] ?? last;
      return [
        rectangle([x - 24, base], [x + 24, base - scale * get(ref)], x === last ? "solid blue" : "solid orange"),
        label([x, base + 12], show(ref)),
      ];
    }),
    line([last - 30, mark], [last + 30, mark], `bold ${tone(check)}`),
    label(
      [
        last + 24,
        Math.min(base - 12, base - scale * Math.max(get(wanted), ...stages.slice(-1).map((ref) => get(ref))) - 11),
      ],
      `${words} ${show(wanted)}`,
      { tone: tone(check), size: "small" },
    ),
  ];
}

export const driveStages = diagram({ height: 370, period: 5 }, (scene) => {
  const { show, say, phase } = scene;
  const [first, second, third] = columns;
  return [
    label([first, 12], say("Motor", "Engine"), { size: "strong" }),
    label([second, 12], say("Salida del reductor", "Reducer's shaft"), { size: "strong" }),
    label([third + 14, 12], say("Tornillo", "Screw"), { size: "strong" }),
    line([first, 92], [286, 92], "bold"),
    line([280, 56], [330, 56], "bold"),
    rectangle([first - 34, 68], [first + 30, 112], "solid orange", 6),
    rectangle([first - 16, 40], [first + 12, 68], "solid orange"),
    [45, 52, 59].map((y) => line([first - 22, y], [first + 18, y], "line orange")),
    rectangle([140, 74], [192, 110], "solid orange", 4),
    label([166, 92], `${show(engine.reducerRatio)} : 1`),
    line([280, 56], [280, 92], "dashed"),
    rectangle([276, 86], [284, 98], "solid orange"),
    rectangle([276, 32], [284, 80], "solid orange"),
    label([280, 112], `${say("Cadena", "Chain")}, ${show(chain.ratio)} : 1`, { size: "small" }),
    auger({ start: [312, 56], length: 112, diameter: 44, coreDiameter: 10, pitch: 22, turns: phase }),
    stageBars(
      scene,
      216,
      say("Velocidad", "Speed"),
      [engine.speed, engine.outputSpeed, chain.screwSpeed],
      [screw.speed, chain.speedMatch, say("adoptada:", "adopted:")],
    ),
    stageBars(
      scene,
      340,
      say("Par", "Torque"),
      [engine.torque, engine.outputTorque, engine.screwTorque],
      [engine.requiredTorque, engine.enoughTorque, say("necesario:", "needed:")],
    ),
  ];
});
