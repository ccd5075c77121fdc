import * as box from "../../machines/axial-thresher/gearbox.js";
import { arrow, clipped, diagram, dimension, label, line, shifted, table, type Point } from "../kit/index.js";
import { meshAt, meshingGears } from "../parts/gear.js";

const pairs = [box.lowGear, box.highGear];

export const gearPairs = diagram({ height: 335, period: 1.2 }, ({ get, show, say, phase }) => {
  const module = get(box.toothModule);
  const sizes = pairs.map((pair) => ({
    pair,
    pinionTeeth: Math.round(get(pair.pinionTeeth)),
    gearTeeth: get(pair.gearTeeth),
  }));
  const widest = module * Math.max(...sizes.map(({ pinionTeeth, gearTeeth }) => Math.max(pinionTeeth, gearTeeth) + 2));
  const above = module * Math.max(...sizes.map(({ pinionTeeth }) => pinionTeeth / 2 + 1));
  const below = module * Math.max(...sizes.map(({ pinionTeeth, gearTeeth }) => pinionTeeth / 2 + gearTeeth + 1));
  const scale = Math.min(520, 180 / widest, 232 / (above + below));
  const level = 50 + scale * above;
  return [
    line([8, level], [432, level], "centre"),
    sizes.map(({ pair, pinionTeeth, gearTeeth }, index) => {
      const pinion: Point = [index === 0 ? 124 : 316, level];
      const wheel = shifted(pinion, 0, (scale * module * (pinionTeeth + gearTeeth)) / 2);
      return [
        label(
          [pinion[0], 12],
          `${index === 0 ? say("Baja", "Low") : say("Alta", "High")}, ${pinionTeeth}/${gearTeeth}`,
          { size: "strong" },
        ),
        label([pinion[0], 30], `${show(box.inputSpeed)} → ${show(pair.topSpeed)}`, { size: "small" }),
        meshingGears({
          pinionCentre: pinion,
          pinionTeeth,
          gearTeeth,
          module: scale * module,
          pressureAngle: get(box.pressureAngle),
          direction: -Math.PI / 2,
          advance: phase,
          tones: ["pink", "purple"],
        }),
        dimension(wheel, pinion, index === 0 ? 100 : -100, show(pair.centreDistance)),
        label([pinion[0], 298], `$F_t$ = ${show(pair.tangentialLoad)}`, { tone: "orange" }),
        label([pinion[0], 318], `$F_d$ = ${show(pair.dynamicLoad)}`, { tone: "orange" }),
      ];
    }),
  ];
});

export const lowGearMesh = diagram({ height: 290, period: 2.5 }, ({ get, show, say, phase }) => {
  const { pinionTeeth, gearTeeth, tangentialLoad, dynamicLoad } = box.lowGear;
  const module = 3200 * get(box.toothModule);
  const mesh = {
    module,
    pressureAngle: get(box.pressureAngle),
    pinionTeeth: Math.round(get(pinionTeeth)),
    gearTeeth: get(gearTeeth),
    advance: phase,
    tones: ["pink", "purple"],
  } as const;
  const reach = (load: number): number => (200 * load) / Math.max(30_000, get(dynamicLoad));
  return [
    clipped({ left: 10, top: 6, right: 430, bottom: 216 }, meshAt([220, 100], mesh)),
    label([220, 30], say("Rueda", "Wheel"), { tone: "purple" }),
    label([220, 180], `${say("Piñón", "Pinion")}, $m$ = ${show(box.toothModule)}`, { tone: "pink" }),
    (
      [
        [tangentialLoad, say("Transmitida", "Transmitted"), 240],
        [dynamicLoad, say("Dinámica", "Dynamic"), 270],
      ] as const
    ).map(([load, name, y]) => [
      label([212, y], `${name}: ${show(load)}`, { anchor: "end", tone: "orange" }),
      arrow([220, y], [220 + reach(get(load)), y], "orange"),
    ]),
  ];
});

export const gearMethods = table(({ get, show, say }) => {
  const row = (name: string, cell: (pair: box.GearPairSteps) => string): string[] => [name, ...pairs.map(cell)];
  const lewis = (pair: box.GearPairSteps): number =>
    Math.min(
      get(box.pinionEnduranceLimit) / get(pair.pinionStress),
      get(box.gearEnduranceLimit) / get(pair.gearStress),
    );
  return {
    head: [say("Seguridad, sobre la carga", "Safety factor, on load"), say("Baja", "Low"), say("Alta", "High")],
    rows: [
      row(say("Flexión, Lewis", "Bending, Lewis"), (pair) => show(lewis(pair), "")),
      row(say("Flexión, AGMA", "Bending, AGMA"), (pair) => show(pair.agmaBending)),
      row(say("Desgaste, Buckingham", "Wear, Buckingham"), (pair) =>
        show(get(box.wearCapacity) / get(pair.wearFactor), ""),
      ),
      row(say("Picadura, AGMA (al cuadrado)", "Pitting, AGMA (squared)"), (pair) =>
        show(get(pair.agmaContact) ** 2, ""),
      ),
    ],
  };
});
