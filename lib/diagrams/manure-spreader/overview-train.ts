import type { ShaftState } from "../../elements/power.js";
import * as agitator from "../../machines/manure-spreader/agitator.js";
import * as bevel from "../../machines/manure-spreader/bevel-gears.js";
import { chain as conveyorChain } from "../../machines/manure-spreader/conveyor-chain.js";
import { drumSpeed } from "../../machines/manure-spreader/conveyor.js";
import { chain as discChain } from "../../machines/manure-spreader/disc-chain.js";
import * as discs from "../../machines/manure-spreader/discs.js";
import { shaftsOf, type ShaftName } from "../../machines/manure-spreader/drive-train.js";
import * as belt from "../../machines/manure-spreader/flat-belt.js";
import { chain as mainChain } from "../../machines/manure-spreader/main-chain.js";
import type { Chain } from "../../machines/manure-spreader/parts/chain.js";
import type { Both, Rated, Teeth } from "../../machines/manure-spreader/parts/gear-pair.js";
import * as spur from "../../machines/manure-spreader/spur-gears.js";
import type { Check, Label, Ref } from "../../sheet/index.js";
import type { Point, Scene, Shapes, Tone } from "../kit/index.js";
import { circle, diagram, label, line, polygon, rectangle, shifted } from "../kit/index.js";
import { runningChain } from "../parts/chain-drive.js";
import { meshingGears } from "../parts/gear.js";
import { pitchCones } from "../parts/pitch-cones.js";
import { bevelPairOf } from "./bevel-gears.js";
import { spokes } from "./parts/spokes.js";

const [cardWidth, cardHeight, rowPitch] = [140, 50, 112];
const columns = [72, 220, 368] as const;
/** The turns of the power take-off in one cycle of the drawing. */
const ptoTurns = 12;

/** A mechanism between two shafts. `turns` are those of its driver. */
interface Stage {
  readonly words: (scene: Scene) => readonly [kind: string, size: string];
  readonly checks: readonly Check[];
  readonly draw: (scene: Scene, at: Point, turns: number) => Shapes;
}

function chainStage(chain: Chain): Stage {
  return {
    words: ({ get }) => [`ANSI ${get(chain.size).number}`, `${get(chain.driverTeeth)} : ${get(chain.drivenTeeth)}`],
    checks: [chain.carriesDesign],
    draw({ get }, at, turns) {
      const [driverTeeth, drivenTeeth] = [get(chain.driverTeeth), get(chain.drivenTeeth)];
      const pitch = 88 / Math.max(driverTeeth, drivenTeeth, 16);
      return runningChain({
        driver: shifted(at, -18, 0),
        driven: shifted(at, 18, 0),
        driverTeeth,
        drivenTeeth,
        pitch,
        turns,
      });
    },
  };
}

function gearStage(kind: Label, { count }: Teeth, rated: Both<Rated>, draw: Stage["draw"]): Stage {
  return {
    words: ({ get, say }) => [say(...kind), `${get(count.pinion)} : ${get(count.gear)}`],
    checks: Object.values(rated).flatMap(({ bending, contact }) => [bending.holds, contact.holds]),
    draw,
  };
}

const bevelStage = gearStage(["Cónicos", "Bevel"], bevel.teeth, bevel.rated, (scene, [x, y], turns) => {
  const cones = bevelPairOf(scene);
  // A few teeth stand for them all, at this size.
  const box = { left: x - 32, top: y - 26, right: x + 32, bottom: y + 26 };
  return pitchCones(box, { ...cones, teeth: [8, 16], advance: 8 * turns }).shapes;
});

const spurStage = gearStage(["Rectos", "Spur"], spur.teeth, spur.rated, ({ get }, at, turns) => {
  const [pinionTeeth, gearTeeth] = [get(spur.teeth.count.pinion), get(spur.teeth.count.gear)];
  const module = Math.min(66 / (pinionTeeth + gearTeeth), 48 / gearTeeth);
  const pinionCentre = shifted(at, (-module * gearTeeth) / 2, 0);
  return meshingGears({
    pinionCentre,
    pinionTeeth,
    gearTeeth,
    module,
    pressureAngle: get(spur.teeth.pressureAngle),
    advance: turns * pinionTeeth,
  });
});

const beltStage: Stage = {
  words: ({ get, say, show }) => [
    say("2 correas", "2 belts"),
    `1 : ${show(get(belt.drivenDiameter) / get(belt.driverDiameter), "")}`,
  ],
  checks: [belt.grips],
  draw({ get }, at, turns) {
    const [d1, d2] = [get(belt.driverDiameter), get(belt.drivenDiameter)];
    const scale = 12 / Math.max(d1, d2);
    const [driver, driven] = [shifted(at, -19, 0), shifted(at, 19, 0)];
    const pulley = (centre: Point, d: number): Shapes => [
      circle(centre, scale * d, "solid teal"),
      spokes(centre, scale * d, 2, turns, "line teal"),
    ];
    return [
      pulley(driver, d1),
      pulley(driven, d2),
      [-scale, scale].map((side) => line(shifted(driver, 0, side * d1), shifted(driven, 0, side * d2), "line")),
    ];
  },
};

interface Station {
  readonly name: Label;
  readonly column: 0 | 1 | 2;
  readonly row: number;
  readonly tone: Tone;
  readonly from?: readonly [shaft: ShaftName, through: Stage];
  /** The speed for which a working part was designed. */
  readonly wanted?: Ref<"angularSpeed">;
}

const stations: Readonly<Record<ShaftName, Station>> = {
  pto: { name: ["Toma de fuerza", "Power take-off"], column: 1, row: 0, tone: "brown" },
  countershaft: {
    name: ["Eje de poleas", "Countershaft"],
    column: 0,
    row: 1,
    tone: "blue",
    from: ["pto", chainStage(discChain)],
  },
  discs: {
    name: ["Los dos discos", "Both discs"],
    column: 0,
    row: 2,
    tone: "blue",
    from: ["countershaft", beltStage],
    wanted: discs.speed,
  },
  bevelInput: {
    name: ["Piñón cónico", "Bevel pinion"],
    column: 2,
    row: 1,
    tone: "pink",
    from: ["pto", chainStage(mainChain)],
  },
  bevelOutput: {
    name: ["Rueda cónica", "Bevel gear"],
    column: 2,
    row: 2,
    tone: "pink",
    from: ["bevelInput", bevelStage],
  },
  agitator: {
    name: ["Agitador", "Agitator"],
    column: 1,
    row: 3,
    tone: "orange",
    from: ["bevelOutput", chainStage(agitator.chain)],
    wanted: agitator.speed,
  },
  spurInput: {
    name: ["Piñón recto", "Spur pinion"],
    column: 2,
    row: 3,
    tone: "green",
    from: ["bevelOutput", chainStage(conveyorChain)],
  },
  drum: {
    name: ["Rodillo de la banda", "Conveyor drum"],
    column: 2,
    row: 4,
    tone: "green",
    from: ["spurInput", spurStage],
    wanted: drumSpeed,
  },
};

function centreOf({ column, row }: Station): Point {
  return [columns[column], 2 + cardHeight / 2 + row * rowPitch];
}

/** From one card to the next: straight down, or sideways and then down. */
function band(from: Point, [x, y]: Point, width: number, tone: Tone): Shapes {
  const [half, side] = [width / 2, Math.sign(x - from[0])];
  const [start, end] = [from[0] + (side * cardWidth) / 2, y - cardHeight / 2];
  if (side === 0) return rectangle([x - half, from[1] + cardHeight / 2], [x + half, end], `wash ${tone}`);
  const [outer, inner, top, bottom] = [x + side * half, x - side * half, from[1] - half, from[1] + half];
  return polygon(
    [
      [start, top],
      [outer, top],
      [outer, end],
      [inner, end],
      [inner, bottom],
      [start, bottom],
    ],
    `wash ${tone}`,
  );
}

function card({ get, show, say }: Scene, station: Station, { speed, power, torque }: ShaftState): Shapes {
  const [at, { tone, wanted }] = [centreOf(station), station];
  const isOff = wanted && Math.abs(speed / get(wanted) - 1) > get(bevel.speedMatch.tolerance);
  return [
    rectangle(
      shifted(at, -cardWidth / 2, -cardHeight / 2),
      shifted(at, cardWidth / 2, cardHeight / 2),
      `blank ${tone}`,
      6,
    ),
    label(shifted(at, 0, -15), say(...station.name), { tone, size: "strong" }),
    label(shifted(at, 0, 1), `${show(speed, "rpm")} · ${show(power, "hp")}`, { size: "small" }),
    label(shifted(at, 0, 15), show(torque, "N m"), { size: "small" }),
    isOff &&
      label(shifted(at, 0, 35), `${say("previsto", "intended")}: ${show(get(wanted), "rpm")}`, {
        size: "small",
        tone: "fail",
      }),
  ];
}

export const driveTrain = diagram({ height: 4 * rowPitch + cardHeight + 22, period: 40 }, (scene) => {
  const shafts = shaftsOf(scene.get);
  // Whole turns in a cycle, so that the loop has no seam.
  const turnsOf = (name: ShaftName): number =>
    scene.phase * Math.max(1, Math.round((ptoTurns * shafts[name].speed) / shafts.pto.speed));
  const widthOfWatt = 46 / Math.max(18e3, shafts.pto.power);
  const [discsAt, agitatorAt] = [centreOf(stations.discs), centreOf(stations.agitator)];
  return [
    (Object.keys(stations) as ShaftName[]).map((name) => {
      const station = stations[name];
      if (!station.from) return [];
      const [[driver, stage], to] = [station.from, centreOf(station)];
      const at = shifted(to, 0, -rowPitch / 2);
      const tone = stage.checks.some((check) => scene.tone(check) === "fail") ? "fail" : "ink";
      const [dx, anchor] = station.column === 0 ? ([38, "start"] as const) : ([-38, "end"] as const);
      return [
        band(centreOf(stations[driver]), to, widthOfWatt * shafts[name].power, station.tone),
        stage.draw(scene, at, turnsOf(driver)),
        stage
          .words(scene)
          .map((words, row) => label(shifted(at, dx, 14 * row - 7), words, { anchor, tone, size: "small" })),
      ];
    }),
    [-1, 1].map((side) => {
      const at = shifted(discsAt, 34 * side, 100);
      return [circle(at, 31, "solid blue"), spokes(at, 31, 6, side * turnsOf("discs"), "line blue")];
    }),
    spokes(shifted(agitatorAt, 0, 84), 34, 8, turnsOf("agitator"), "bold orange"),
    circle(shifted(agitatorAt, 0, 84), 6, "fill orange"),
    (Object.keys(stations) as ShaftName[]).map((name) => card(scene, stations[name], shafts[name])),
  ];
});
