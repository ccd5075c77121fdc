import { pitchDiameter } from "../../../elements/roller-chain.js";
import type { Chain } from "../../../machines/manure-spreader/parts/chain.js";
import type { Label } from "../../../sheet/index.js";
import type { Diagram } from "../../kit/diagram.js";
import { circle, diagram, dimension, handle, label, line, toScale } from "../../kit/index.js";
import { runningChain } from "../../parts/chain-drive.js";
import { chainRatingHeight, chainRatings } from "../../parts/chain-rating.js";

/** The chain taut on its links, and dashed, where the layout puts the driven sprocket. */
export function chainLayoutFigure(chain: Chain, driver: Label, driven: Label): Diagram {
  return diagram({ height: 270, period: 4 }, ({ get, show, say, tone, phase }) => {
    const [N1, N2, p] = [get(chain.driverTeeth), get(chain.drivenTeeth), get(chain.pitch)];
    const [r1, r2] = [pitchDiameter({ p, N: N1 }) / 2, pitchDiameter({ p, N: N2 }) / 2];
    const [taut, layout, r] = [get(chain.centreDistance), get(chain.layoutDistance), Math.max(r1, r2)];
    const reach = Math.max(taut, layout, 1.15 * chain.layoutDistance.initial);
    const at = toScale([-r1, reach + r2], [-r, r], { left: 16, top: 84, right: 424, bottom: 226 });
    const [clear, verdict] = [at.size(r) + 18, tone(chain.reaches)];
    const teeth = say("dientes", "teeth");
    return [
      circle(at(layout, 0), at.size(r2), `dashed ${verdict}`),
      runningChain({
        driver: at(0, 0),
        driven: at(taut, 0),
        driverTeeth: N1,
        drivenTeeth: N2,
        pitch: at.size(p),
        turns: phase,
      }),
      line(at(-r1, 0), at(Math.max(taut, layout) + r2, 0), "centre"),
      dimension(at(0, 0), at(layout, 0), clear, `${say("Plano", "Layout")}: ${show(chain.layoutDistance)}`, verdict),
      dimension(
        at(0, 0),
        at(taut, 0),
        -clear,
        `${get(chain.links)} ${say("eslabones", "links")}: ${show(chain.centreDistance)}`,
      ),
      label([8, 12], say(...driver), { anchor: "start", size: "strong" }),
      label([8, 30], `${N1} ${teeth}, ⌀ ${show(2 * r1, "mm")}`, { anchor: "start" }),
      label([432, 12], say(...driven), { anchor: "end", size: "strong" }),
      label([432, 30], `${N2} ${teeth}, ⌀ ${show(2 * r2, "mm")}`, { anchor: "end" }),
      handle(at(layout, 0), (point) => [[chain.layoutDistance, at.invert(point)[0]]], verdict),
    ];
  });
}

/** The rating of every size, with the design power as the point and the nominal power as a ring. */
export function chainRatingFigure(chain: Chain): Diagram {
  return diagram({ height: chainRatingHeight + 18 }, (scene) => {
    const { get, show, say, tone } = scene;
    const speed = get(chain.smallSpeed);
    const { shapes, chart } = chainRatings(scene, {
      number: get(chain.size).number,
      teeth: get(chain.smallTeeth),
      strands: get(chain.strands).strands,
      speed,
      power: get(chain.designPower),
      unit: "hp",
      tone: tone(chain.carriesDesign),
    });
    const ring = `line ${tone(chain.carriesNominal)}` as const;
    return [
      shapes,
      circle(chart.at(speed, get(chain.power)), 3.5, ring),
      circle([66, 356], 3.5, ring),
      label([82, 356], `${say("Sin los factores", "Without the factors")}: ${show(get(chain.power), "hp")}`, {
        anchor: "start",
        size: "small",
      }),
    ];
  });
}
