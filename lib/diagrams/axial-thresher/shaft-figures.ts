import type { TwoPlaneBeam } from "../../elements/beam.js";
import { enduranceLimit } from "../../elements/endurance-limit.js";
import { goodmanFactor } from "../../elements/fatigue-criteria.js";
import type { FairesShaft } from "../../machines/axial-thresher/parts/shaft.js";
import type { Model } from "../../sheet/index.js";
import { diagram, dimension, handle, label, legend, plot, type Diagram, type Tone } from "../kit/index.js";
import { along, freeBody, strip } from "../parts/beam.js";

// The two figures that every shaft of the feeder and the cylinder has.

interface LoadedShaft {
  readonly beam: Model<TwoPlaneBeam>;
  /** The plane whose free body is drawn. */
  readonly plane: "horizontal" | "vertical";
  readonly tone: Tone;
  readonly bearings: readonly [string, string];
  readonly wheels: readonly string[];
}

/** One plane's free body and shear, and the resultant moment of both. */
export function loadedShaftFigure({ beam, plane, tone, bearings, wheels }: LoadedShaft): Diagram {
  return diagram({ height: 430 }, (scene) => {
    const { get, show, say } = scene;
    const solved = get(beam);
    const drawn = solved[plane];
    const x = along(drawn.length, 40, 404);
    const [axis, rule] = [100, 386];
    const [left = 0, right = 0] = drawn.supports.map(({ at }) => at);
    const [name, sub] =
      plane === "horizontal"
        ? [say("Plano horizontal", "Horizontal plane"), "x"]
        : [say("Plano vertical", "Vertical plane"), "y"];
    return [
      left > 0 && dimension([x(0), rule], [x(left), rule], -16, show(left, "cm")),
      dimension([x(left), rule], [x(right), rule], -16, show(right - left, "cm")),
      label([4, 8], name, { anchor: "start", tone }),
      freeBody(scene, drawn, {
        x,
        y: axis,
        tone,
        forceUnit: "kgf",
        reactionNames: bearings.map((at) => `$R_{${at}${sub}}$`),
      }),
      drawn.loads.map(
        (load, index) =>
          load.kind === "point" && label([x(load.at) + 10, axis - 20], wheels[index] ?? "", { size: "small" }),
      ),
      strip(scene, drawn.shear, {
        x,
        top: 180,
        height: 100,
        title: say("Cortante en ese plano", "Shear in that plane"),
        unit: "kgf",
        tone: "teal",
      }),
      strip(scene, solved.moment, {
        x,
        top: 284,
        height: 106,
        title: say("Momento resultante de los dos planos", "Resultant moment of both planes"),
        unit: "kgf cm",
        tone: "purple",
      }),
    ];
  });
}

/** The safety factor against the diameter, by Faires and by Goodman. */
export function shaftFactorFigure({ duty, safetyFactor, modernFactor, modernStresses, holds }: FairesShaft): Diagram {
  return diagram({ height: 330 }, (scene) => {
    const { get, show, say, tone } = scene;
    const [d, wanted, factor, Sut] = [get(duty.diameter), get(duty.designFactor), get(safetyFactor), get(duty.Sut)];
    const goodman = (diameter: number): number => {
      const growth = (d / diameter) ** 3;
      const Se = enduranceLimit({ tensileStrength: Sut, diameter, finish: "machined", sizeMethod: "shigley" }).limit;
      return goodmanFactor({ sa: growth * get(modernStresses.sa), sm: growth * get(modernStresses.sm), Se, Sut });
    };
    const chart = plot(
      scene,
      { left: 52, top: 14, right: 424, bottom: 226 },
      { title: say("Diámetro", "Diameter"), unit: "mm", domain: [0.03, Math.max(0.07, d)], exact: true },
      { title: say("Factor de seguridad", "Safety factor"), unit: "", domain: [0, Math.max(6, factor)] },
    );
    return [
      chart.axes,
      chart.graph(() => wanted, "dashed fail"),
      chart.graph(goodman, "line teal"),
      chart.graph((diameter) => factor * (diameter / d) ** 3, "bold purple"),
      chart.marker(d, factor, tone(holds)),
      legend(
        [52, 282],
        [
          ["bold purple", `Faires: ${show(safetyFactor)} ${say("con", "at")} ${show(duty.diameter)}`],
          ["line teal", `Goodman: ${show(modernFactor)}`],
          ["dashed fail", `${say("Pedido", "Wanted")}: ${show(duty.designFactor)}`],
        ],
      ),
      handle(chart.at(d, factor), (to) => [[duty.diameter, chart.at.invert(to)[0]]], tone(holds)),
    ];
  });
}
