import { regimeOf } from "../../elements/line-loss.js";
import { inputSpeed } from "../../machines/axial-thresher/gearbox.js";
import * as drive from "../../machines/axial-thresher/hydrostatic-drive.js";
import { totalPower as rotorPower } from "../../machines/axial-thresher/rotor-power.js";
import {
  bars,
  circle,
  diagram,
  label,
  line,
  polyline,
  table,
  type Point,
  type Scene,
  type Shapes,
  type Tone,
} from "../kit/index.js";
import {
  coolerSymbol,
  filterSymbol,
  motorSymbol,
  pumpSymbol,
  shaftSymbol,
  tankSymbol,
} from "../parts/hydraulic-symbols.js";
import { placesAlong } from "../parts/route.js";

function namedRuns({
  say,
}: Scene): Record<"hose" | "pipe" | "coolerHose" | "coolerPipe" | "suction", readonly [string, drive.Run]> {
  return {
    hose: [say("Manguera", "Hose"), drive.hose],
    pipe: [say("Tubo", "Pipe"), drive.pipe],
    coolerHose: [say("Mangueras", "Hoses"), drive.coolerHose],
    coolerPipe: [say("Tubos", "Pipes"), drive.coolerPipe],
    suction: [say("Aspiración", "Suction"), drive.suction],
  };
}

export const hydraulicCircuit = diagram({ height: 420, period: 1 }, (scene) => {
  const { show, say, tone, phase } = scene;
  const runs = namedRuns(scene);
  const pump: Point = [56, 128];
  const motor: Point = [384, 128];
  const charge: Point = [56, 292];
  const oil = (route: readonly Point[], colour: Tone): Shapes => [
    polyline(route, `bold ${colour}`),
    placesAlong(route, 40, phase).map(({ at }) => circle(at, 3, `blank ${colour}`)),
  ];
  const figures = (
    [x, y]: Point,
    [name, run]: readonly [string, drive.Run],
    colour: Tone,
    speedTone: Tone = "ink",
  ): Shapes => [
    label([x, y], `${name} ⌀ ${show(run.bore)}`, { anchor: "start", tone: colour }),
    label([x, y + 16], `$v$ = ${show(run.speed)}`, { anchor: "start", size: "small", tone: speedTone }),
    label([x, y + 31], `$Re$ = ${show(run.reynolds)}, $h$ = ${show(run.loss)}`, { anchor: "start", size: "small" }),
  ];
  const unit = (x: number, anchor: "start" | "end", rows: readonly string[]): Shapes =>
    rows.map((words, row) => label([x, 111 + 17 * row], words, { anchor, size: row === 0 ? "strong" : "small" }));
  return [
    oil([pump, [56, 62], [384, 62], motor], "pink"),
    oil([motor, [384, 184], [56, 184], pump], "blue"),
    oil([charge, [56, 240], [384, 240], [384, 184]], "teal"),
    oil([[56, 400], charge], "brown"),
    circle([384, 184], 3.5, "fill"),
    [62, 240].map((y) => line([226, y - 6], [226, y + 6], "bold")),
    shaftSymbol([6, 128], 27),
    shaftSymbol([407, 128], 27),
    pumpSymbol(pump, { heading: Math.PI / 2, variable: true }),
    motorSymbol(motor, { heading: -Math.PI / 2 }),
    pumpSymbol(charge, { heading: Math.PI / 2, radius: 16 }),
    coolerSymbol([384, 214], Math.PI / 2),
    filterSymbol([56, 350], Math.PI / 2),
    tankSymbol([56, 400]),
    figures([56, 12], runs.hose, "pink", tone(drive.hoseIsWideEnough)),
    figures([240, 12], runs.pipe, "pink"),
    figures([84, 257], runs.coolerHose, "teal"),
    figures([262, 257], runs.coolerPipe, "teal"),
    figures([84, 346], runs.suction, "brown"),
    label([220, 80], `${show(drive.pressure)}, ${show(drive.flowLitres)}`, { tone: "pink", size: "strong" }),
    label([220, 171], say("retorno", "return"), { tone: "blue", size: "small" }),
    label([360, 214], `${say("enfriador", "cooler")}, ${show(scene.get(drive.coolerFlow), "L/min")}`, {
      tone: "teal",
      size: "small",
      anchor: "end",
    }),
    label([74, 311], say("precarga", "charge pump"), { tone: "muted", size: "small", anchor: "start" }),
    label([78, 402], say("depósito", "tank"), { tone: "muted", size: "small", anchor: "start" }),
    unit(96, "start", [say("Bomba", "Pump"), show(drive.pumpDisplacement), show(drive.pumpSpeed)]),
    unit(352, "end", ["Motor", show(drive.motorDisplacement), show(inputSpeed)]),
  ];
});

export const hydraulicRuns = table((scene) => {
  const { get, show, say } = scene;
  const regimes = {
    laminar: "laminar",
    transitional: say("transición", "transitional"),
    turbulent: say("turbulento", "turbulent"),
  };
  const { hose, pipe, coolerHose, coolerPipe, suction } = namedRuns(scene);
  const cooling = ([name, run]: readonly [string, drive.Run]): readonly [string, drive.Run] => [
    `${name} ${say("del enfriador", "of the cooler")}`,
    run,
  ];
  return {
    head: [say("Tramo", "Run"), "Re", say("Régimen", "Regime"), say("Pérdida", "Loss")],
    rows: [hose, pipe, cooling(coolerHose), cooling(coolerPipe), suction].map(([name, run]) => [
      name,
      show(run.reynolds),
      regimes[regimeOf(get(run.reynolds))],
      show(run.loss),
    ]),
  };
});

export const pumpPowerBalance = diagram({ height: 190 }, ({ get, show, say }) => {
  const [rotor, oil, taken] = [get(rotorPower), get(drive.hydraulicPower), get(drive.totalPowerKw)];
  const used = Math.min(rotor, oil);
  const kilowatts = (power: number): string => show(power, "kW");
  return bars({ left: 10, top: 6, right: 430, bottom: 184 }, [
    { name: say("Pide el rotor", "The rotor asks"), words: kilowatts(rotor), parts: [[rotor, "solid blue"]] },
    {
      name: say("Lleva el aceite a plena presión, rotor incluido", "The oil carries at full pressure, rotor included"),
      words: kilowatts(oil),
      parts: [
        [used, "solid blue"],
        [oil - used, "solid pink"],
      ],
    },
    {
      name: say("Toma la bomba, con sus pérdidas", "The pump takes, with its losses"),
      words: kilowatts(taken),
      parts: [
        [used, "solid blue"],
        [oil - used, "solid pink"],
        [taken - oil, "solid orange"],
      ],
    },
    {
      name: say("Admite la bomba", "The pump is rated for"),
      words: show(drive.pumpContinuousPower),
      parts: [[get(drive.pumpContinuousPower), taken > get(drive.pumpContinuousPower) ? "solid fail" : "solid pass"]],
    },
  ]);
});
