import * as masses from "../../machines/lupin-thresher/drum-loads-masses.js";
import * as loads from "../../machines/lupin-thresher/drum-loads.js";
import * as support from "../../machines/lupin-thresher/tooth-support.js";
import { replay, type Node, type Sheet } from "../../sheet/index.js";
import { diagram, dimension, handle, label, table, toScale, type Diagram } from "../kit/index.js";
import { along, beamAxis, beamFigure, beamFigureHeight } from "../parts/beam.js";
import { toothPlate } from "./shared/drawing.js";

export const toothPlates = diagram({ height: 290 }, (scene) => {
  const { get, show, say } = scene;
  const [base, half] = [get(masses.seatLevel), get(masses.base) / 2];
  const at = toScale([-0.1, 0.09], [base, base + Math.max(0.08, get(masses.bladeHeight))], {
    left: 10,
    top: 40,
    right: 430,
    bottom: 222,
  });
  const plates = [
    ["support", -0.042, support.height, masses.supportTip, masses.supportMass, say("Soporte", "Support")],
    ["blade", 0.05, masses.bladeHeight, masses.bladeTip, masses.bladeMass, say("Cuchilla", "Blade")],
  ] as const;
  return plates.map(([which, x, height, tip, mass, name]) => {
    const top = base + get(height);
    return [
      toothPlate(scene, at, which, x),
      dimension(at(x - get(tip) / 2, top), at(x + get(tip) / 2, top), 14, show(tip)),
      dimension(at(x - half, base), at(x + half, base), -14, show(masses.base)),
      dimension(at(x - half, base), at(x - half, top), 14, show(height)),
      label([at(x, 0)[0], 274], `${name}: ${show(mass)}`, { size: "strong" }),
    ];
  });
});

function planeFigure(plane: "horizontal" | "vertical", loadNames: readonly string[]): Diagram {
  const foot = beamFigureHeight(2);
  return diagram({ height: foot + 40 }, (scene) => {
    const { get, show } = scene;
    const beam = get(loads.beam)[plane];
    const [x, near] = [along(Math.max(1, beam.length), 50, 410), get(loads.overhang)];
    return [
      beamFigure(scene, beam, { x, loadNames, reactionNames: ["$R_A$", "$R_B$"] }),
      dimension([x(near), foot], [x(beam.length), foot], -14, `$L_r$ = ${show(loads.span)}`),
      dimension([x(0), foot], [x(near), foot], -14, `$e$ = ${show(loads.overhang)}`),
      handle([x(near), beamAxis], ([place]) => [[loads.overhang, x.invert(place)]], "teal"),
    ];
  });
}

export const horizontalPlane = planeFigure("horizontal", ["$F_{bx}$", "$Q_c$"]);
export const verticalPlane = planeFigure("vertical", ["$F_{by}$", "$Q_p$"]);

const replays = new WeakMap<Sheet, ReadonlyMap<Node, number>>();

export const momentsCompared = table(({ sheet, show, say, language }) => {
  const replayed = replays.get(sheet) ?? replay(sheet.origin ?? sheet);
  replays.set(sheet, replayed);
  const figures = [
    loads.tubeMomentXz,
    loads.tubeMomentYz,
    loads.capMomentXz,
    loads.capMomentYz,
    loads.shaftMoment,
    loads.reaction,
  ];
  return {
    head: [
      "",
      say("Impreso", "Printed"),
      say("Viga, cargas impresas", "Beam, printed loads"),
      say("Viga, este diseño", "Beam, this design"),
    ],
    rows: figures.map((ref) => [
      ref.label[language],
      ...[(sheet.origin ?? sheet).printed.get(ref)?.value, replayed.get(ref)].map((value) =>
        value === undefined ? "" : show(value, ref.unit),
      ),
      show(ref),
    ]),
  };
});
