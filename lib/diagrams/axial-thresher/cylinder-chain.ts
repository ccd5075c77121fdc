import { strandFactor } from "../../elements/catalogues/roller-chains.js";
import { pitchDiameter } from "../../elements/roller-chain.js";
import * as drive from "../../machines/axial-thresher/cylinder-chain.js";
import { bars, diagram, handle, label, type Bar } from "../kit/index.js";
import { chainDriveToScale } from "../parts/chain-drive.js";

export const cylinderChainLayout = diagram({ height: 280, period: 4 }, ({ get, show, say, tone, phase }) => {
  const [driverTeeth, drivenTeeth, pitch] = [get(drive.driverTeeth), get(drive.drivenTeeth), get(drive.pitch)];
  const words = {
    driver: `⌀ ${show(pitchDiameter({ p: pitch, N: driverTeeth }), "mm")}`,
    driven: `⌀ ${show(drive.drivenDiameter)}`,
    centres: `$C$ = ${show(drive.centreDistance)}`,
  };
  const { shapes, at, driver } = chainDriveToScale(
    { left: 38, top: 44, right: 402, bottom: 206 },
    { driverTeeth, drivenTeeth, pitch, centreDistance: get(drive.centreDistance), width: 1.05, turns: phase, words },
  );
  const teeth = say("dientes", "teeth");
  return [
    shapes,
    label([8, 14], `${driverTeeth} ${teeth}, ${show(drive.driverSpeed)}`, { anchor: "start" }),
    label([432, 14], `${drivenTeeth} ${teeth}, ${show(drive.drivenSpeed)}`, { anchor: "end" }),
    label(
      [220, 266],
      say(
        `Pide ${show(drive.links)} eslabones; se adoptan ${show(drive.linksBuilt)}`,
        `It needs ${show(drive.links)} links; ${show(drive.linksBuilt)} are adopted`,
      ),
      { size: "strong", tone: tone(drive.fits) },
    ),
    handle(driver, (to) => [[drive.centreDistance, -at.invert(to)[0]]], "orange"),
  ];
});

export const cylinderChainRatings = diagram({ height: 240 }, ({ get, show, say }) => {
  const [needed, ansi, read] = [
    get(drive.designPower),
    get(drive.ansiSingle),
    get(drive.readRating) * get(drive.readToothFactor),
  ];
  const rating = (name: string, power: number): Bar => ({
    name,
    words: show(power, "hp"),
    parts: [[power, power >= needed ? "solid pass" : "solid fail"]],
  });
  return bars({ left: 14, top: 6, right: 426, bottom: 236 }, [
    { name: say("Potencia de diseño", "Design power"), words: show(needed, "hp"), parts: [[needed, "solid blue"]] },
    rating(say("Lecturas de la tesis, una hilera", "The thesis's readings, one strand"), read),
    rating(say("Lecturas de la tesis, tres hileras", "The thesis's readings, three strands"), read * strandFactor(3)),
    rating(say("ANSI, una hilera", "ANSI, one strand"), ansi),
    rating(say("ANSI, dos hileras", "ANSI, two strands"), ansi * strandFactor(2)),
  ]);
});
