import { lengthFromPitches, nearestEvenLinks } from "../../elements/roller-chain.js";
import * as chain from "../../machines/silage-press/chain.js";
import { outputSpeed } from "../../machines/silage-press/engine.js";
import { diagram, handle, label } from "../kit/index.js";
import { chainDriveToScale } from "../parts/chain-drive.js";
import { chainRatingHeight, chainRatings } from "../parts/chain-rating.js";

export const chainLayout = diagram({ height: 310, period: 4 }, ({ get, show, say, tone, phase }) => {
  const [N1, N2, pitch] = [get(chain.driverTeeth), get(chain.drivenTeeth), get(chain.pitch)];
  const { shapes, at, driver } = chainDriveToScale(
    { left: 36, top: 54, right: 404, bottom: 270 },
    {
      driverTeeth: N1,
      drivenTeeth: N2,
      pitch,
      centreDistance: get(chain.tautDistance),
      width: 52 * pitch,
      turns: phase,
      words: {
        driver: `$D_1$ = ${show(chain.driverDiameter)}`,
        driven: `$D_2$ = ${show(chain.drivenDiameter)}`,
        centres: `$C_t$ = ${show(chain.tautDistance)}`,
      },
    },
  );
  const start = { anchor: "start" } as const;
  return [
    shapes,
    label([8, 12], `${say("Reductor", "Reducer")}: ${N1} ${say("dientes", "teeth")}, ${show(outputSpeed)}`, start),
    label([432, 12], `${say("Tornillo", "Screw")}: ${N2} ${say("dientes", "teeth")}, ${show(chain.screwSpeed)}`, {
      anchor: "end",
      tone: tone(chain.speedMatch),
    }),
    label([8, 32], `${say("Contacto", "Wrap")}: $θ$ = ${show(chain.wrapAngle)}`, { ...start, tone: tone(chain.wraps) }),
    handle(
      driver,
      (point) => {
        // Kept clear of the other sprocket, and with the chain that the new distance needs.
        const clear = (get(chain.driverDiameter) + get(chain.drivenDiameter)) / 2 / pitch + 1;
        const Cp = Math.round(
          Math.max(
            clear,
            chain.centrePitches.range.min,
            Math.min(chain.centrePitches.range.max, -at.invert(point)[0] / pitch),
          ),
        );
        return [
          [chain.centrePitches, Cp],
          [chain.links, nearestEvenLinks({ L: lengthFromPitches({ Cp, N1, N2 }) })],
        ];
      },
      "orange",
    ),
  ];
});

export const chainRatingChart = diagram({ height: chainRatingHeight }, (scene) => {
  const { get, tone } = scene;
  return chainRatings(scene, {
    number: get(chain.size).number,
    teeth: get(chain.driverTeeth),
    strands: get(chain.strands).strands,
    speed: get(outputSpeed),
    power: get(chain.duty),
    unit: "kW",
    tone: tone(chain.rated),
  }).shapes;
});
