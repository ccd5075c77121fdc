import { cylinderDrive, engineDrive, type BeltDrive } from "../../machines/axial-thresher/belts.js";
import { bars, diagram, type Diagram } from "../kit/index.js";
import { levelBeltDrive } from "../parts/belt-drive.js";

type Words = readonly [es: string, en: string];

function driveFigure(drive: BeltDrive, driver: Words, driven: Words): Diagram {
  return diagram({ height: 350, period: 1 }, ({ get, show, say, tone, phase }) => {
    const [needed, chosen] = [get(drive.length), get(drive.belt)];
    return [
      levelBeltDrive(
        { left: 14, top: 38, right: 426, bottom: 210 },
        {
          driver: get(drive.small),
          driven: get(drive.large),
          centres: get(drive.centres),
          phase,
          words: {
            driver: `${say(...driver)} ⌀ ${show(drive.small)}`,
            driven: `${say(...driven)} ⌀ ${show(drive.large)}`,
            centres: show(drive.centres),
          },
          onCentres: (centres) => [[drive.centres, centres]],
        },
      ),
      bars({ left: 14, top: 262, right: 426, bottom: 346 }, [
        {
          name: say("Largo que pide la transmisión", "Length that the drive needs"),
          words: show(drive.length),
          parts: [[needed, "solid orange"]],
        },
        {
          name: `${say("Correas elegidas", "Belts chosen")}: ${show(drive.count)} × ${drive.section}`,
          words: show(drive.belt),
          parts: [[chosen, `solid ${tone(drive.fits)}`]],
        },
      ]),
    ];
  });
}

export const engineBelt = driveFigure(engineDrive, ["Motor", "Engine"], ["Polea A", "Pulley A"]);
export const cylinderBelt = driveFigure(cylinderDrive, ["Polea G", "Pulley G"], ["Eje intermedio", "Countershaft"]);
