import { range } from "d3";
import { throughput } from "../../machines/silage-press/capacity.js";
import * as chain from "../../machines/silage-press/chain.js";
import { coreDiameter, force } from "../../machines/silage-press/compression.js";
import * as cylinders from "../../machines/silage-press/cylinders.js";
import * as hopper from "../../machines/silage-press/hopper.js";
import * as mainShaft from "../../machines/silage-press/main-shaft.js";
import * as screw from "../../machines/silage-press/screw.js";
import { bearingSpan, sprocketOverhang } from "../../machines/silage-press/shaft-loads.js";
import {
  arrow,
  diagram,
  ground,
  label,
  leader,
  line,
  polygon,
  polyline,
  rectangle,
  shifted,
  toScale,
  type Scaled,
  type Scene,
  type Shapes,
} from "../kit/index.js";
import { auger } from "../parts/auger.js";
import { chaff } from "../parts/chaff.js";
import { fillLevel, halfWidthAt, hopperOutline } from "./hopper.js";

// The screw starts at x = 0, on the axis y = 0. The thesis's drawings are lost, so the engine and
// the frame have no true size.
const floor = -0.62;
const turnsPerBag = 6;

function drive({ get }: Scene, at: Scaled): Shapes {
  const sprocket = -get(mainShaft.length);
  const bearingA = sprocket + get(sprocketOverhang);
  const [shaft, wheel] = [get(mainShaft.diameterB) / 2, get(chain.drivenDiameter) / 2];
  const pinion = -Math.min(get(chain.centreDistance), 0.48);
  return [
    rectangle(at(sprocket + 0.05, floor + 0.03), at(sprocket + 0.42, -0.29), "solid orange", 3),
    line(at(sprocket, pinion), at(sprocket + 0.05, pinion), "bold orange"),
    line(at(sprocket, pinion), at(sprocket, 0), "dashed"),
    rectangle(at(sprocket, -shaft), at(0, shaft), "solid purple"),
    rectangle(shifted(at(sprocket, -wheel), -2, 0), shifted(at(sprocket, wheel), 2, 0), "solid"),
    [bearingA, bearingA + get(bearingSpan)].map((x) =>
      [-1, 1].map((side) => rectangle(at(x - 0.02, side * shaft), at(x + 0.02, side * (shaft + 0.055)), "hatch")),
    ),
  ];
}

function filledHopper(scene: Scene, at: Scaled): Shapes {
  const { get, phase } = scene;
  const [middle, seat] = [get(hopper.outletSide) / 2, get(screw.barrelBore) / 2];
  const full = Math.min(get(hopper.height), fillLevel(scene));
  const level = full * (1 - 0.85 * phase);
  const place = ([x, y]: readonly [number, number]): ReturnType<Scaled> => at(middle + x, seat + y);
  const wall = hopperOutline(scene).map(place);
  return [
    polygon(hopperOutline(scene, level).map(place), "wash green"),
    chaff(170, (u, v) => {
      const y = v * full - (full - level);
      return y > 0.02 && y < level - 0.02 ? place([(2 * u - 1) * 0.92 * halfWidthAt(scene, y), y]) : undefined;
    }),
    polyline(wall.slice(0, 3), "bold teal"),
    polyline(wall.slice(3), "bold teal"),
  ];
}

/** One cycle fills one bag: the hopper empties, and the block pushes the sleeve back. */
export const machineSection = diagram({ height: 300, period: 12 }, (scene) => {
  const { get, show, say, phase, tone } = scene;
  const [length, bore, pitch] = [get(screw.length), get(screw.barrelBore) / 2, get(screw.pitch)];
  const [sleeve, sleeveRadius] = [get(cylinders.sleeveLength), get(cylinders.sleeveOutsideDiameter) / 2];
  const [outlet, top] = [get(hopper.outletSide), get(hopper.topSide)];
  const left = Math.min(-get(mainShaft.length), (outlet - top) / 2, -0.32);
  const at = toScale([left, Math.max(length + sleeve, 1.75)], [floor, Math.max(bore + get(hopper.height), 0.8)], {
    left: 10,
    top: 8,
    right: 430,
    bottom: 276,
  });
  const travel = Math.min(sleeve, length - outlet);
  const end = length + sleeve - travel * (1 - (0.35 + 0.65 * phase));
  const turns = phase * turnsPerBag;
  const spill = get(hopper.requiredVolume) > get(hopper.volume);

  return [
    ground(at(left, floor), at(length + sleeve, floor)),
    [0.25, 0.9].map((share) => line(at(share * length, -bore), at(share * length, floor), "line muted")),
    drive(scene, at),
    filledHopper(scene, at),
    rectangle(at(0, -bore), at(length, 0), "wash green"),
    range(Math.ceil(length / pitch) + 1).map((pocket) =>
      chaff(14, (u, v) => {
        const x = (pocket - 1 + (turns % 1) + u) * pitch;
        return x > 0 && x < length ? at(x, -0.92 * bore * v) : undefined;
      }),
    ),
    auger({
      start: at(0, 0),
      length: at.size(length),
      diameter: at.size(get(screw.diameter)),
      coreDiameter: at.size(get(coreDiameter)),
      pitch: at.size(pitch),
      turns,
    }),
    rectangle(at(length, -bore), at(end, bore), "wash green"),
    chaff(420, (u, v) =>
      end - u * sleeve > length ? at(end - 0.01 - u * sleeve, (2 * v - 1) * 0.9 * bore) : undefined,
    ),
    polyline([at(0, bore), at(0, -bore), at(length, -bore)], "bold brown"),
    line(at(outlet, bore), at(length, bore), "bold brown"),
    polyline(
      [
        at(end - sleeve, sleeveRadius + 0.012),
        at(end, sleeveRadius + 0.012),
        at(end, -sleeveRadius - 0.012),
        at(end - sleeve, -sleeveRadius - 0.012),
      ],
      "line",
    ),
    leader(
      at((outlet + top) / 2, bore + 0.85 * get(hopper.height)),
      shifted(at((outlet + top) / 2, bore + 0.85 * get(hopper.height)), 16, -4),
      `${say("Tolva", "Hopper")}, ${show(hopper.volume)}${spill ? say(": rebosa", ": it spills") : ""}`,
      { tone: spill ? tone(hopper.holdsOneBag) : "teal" },
    ),
    leader(
      at(0.75 * length, bore / 2),
      shifted(at(0.75 * length, bore), 10, -44),
      `${say("Tornillo", "Screw")}, ${show(screw.speed)}`,
      {
        tone: "blue",
      },
    ),
    label(shifted(at(length + sleeve, bore), 0, -18), `${say("Bolsa", "Bag")}, ${show(throughput)}`, {
      anchor: "end",
      tone: "green",
    }),
    arrow(shifted(at(length, -bore), 0, 20), shifted(at(length, -bore), 44, 20), "ink"),
    label(shifted(at(length, -bore), 0, 38), `${say("Compactación", "Packing")} ${show(force)}`, {
      anchor: "start",
      size: "small",
    }),
    label(at(0.235 - get(mainShaft.length), -0.44), say("Motor", "Engine"), { tone: "orange", size: "small" }),
  ];
});
