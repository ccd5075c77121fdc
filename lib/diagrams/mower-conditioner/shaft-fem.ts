import { Sy } from "../../machines/mower-conditioner/main-shaft.js";
import * as fem from "../../machines/mower-conditioner/shaft-fem.js";
import type { Ref } from "../../sheet/index.js";
import { bars, diagram, type Bar, type Style } from "../kit/index.js";

export const stressAgainstYield = diagram({ height: 250 }, ({ get, show, say, tone }) => {
  const row = (name: string, stress: Ref<"stress">, style: Style): Bar => ({
    name,
    words: show(get(stress), "MPa"),
    parts: [[get(stress), style]],
  });
  return bars({ left: 8, top: 4, right: 436, bottom: 248 }, [
    row(say("A mano, solo torsión, sin entalla", "By hand, torsion alone, no notch"), fem.torsionOnly, "solid purple"),
    row(
      say("A mano, flexión y torsión, sin entalla", "By hand, bending and torsion, no notch"),
      fem.combined,
      tone(fem.handHolds) === "fail" ? "solid fail" : "solid purple",
    ),
    row(say("Pico de la simulación, según la tesis", "Peak of the simulation, as reported"), fem.peak, "hatch"),
    row(say("Fluencia en el modelo", "Yield in the model"), fem.modelYield, "solid muted"),
    row(say("Fluencia de la ficha del acero", "Yield on the steel's data sheet"), fem.datasheetYield, "solid muted"),
    row(say("Fluencia en el cálculo del eje", "Yield in the shaft's calculation"), Sy, "solid muted"),
  ]);
});
