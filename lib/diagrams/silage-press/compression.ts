import * as press from "../../machines/silage-press/compression.js";
import { requiredVolume } from "../../machines/silage-press/hopper.js";
import * as screw from "../../machines/silage-press/screw.js";
import { fromUnit } from "../../units/index.js";
import type { Point } from "../kit/index.js";
import {
  angleMark,
  arrow,
  diagram,
  dimension,
  handle,
  label,
  line,
  midpoint,
  polar,
  polygon,
  polyline,
  rectangle,
  shifted,
  stretched,
  support,
} from "../kit/index.js";
import { chaff } from "../parts/chaff.js";

export const blockVolumes = diagram({ height: 230 }, ({ get, show, say }) => {
  const [loose, packed] = [get(requiredVolume), get(press.finalVolume)];
  const section = packed / get(press.blockLength);
  const volumes = [
    [say("Suelto", "Loose"), loose],
    [say("Al salir del tornillo", "Leaving the screw"), loose / get(press.screwVolumeRatio)],
    [say("En la bolsa", "In the bag"), packed],
  ] as const;
  const scale = 410 / Math.max(3.3, loose / section, packed / section);
  const thickness = Math.min(46, scale * get(press.blockDiameter));
  return volumes.map(([name, volume], row) => {
    const [top, length] = [24 + row * 76, (scale * volume) / section];
    return [
      label([15, top - 11], `${name}: ${show(volume, "m^3")}, ${show(volume / section, "m")}`, { anchor: "start" }),
      rectangle([15, top], [15 + length, top + thickness], "solid green", 2),
      chaff(260, (u, v) => [18 + u * Math.max(0, length - 6), top + 3 + v * (thickness - 6)]),
      row === 2 &&
        handle([15 + length, top + thickness / 2], ([x]) => [[press.blockLength, (x - 15) / scale]], "green"),
    ];
  });
});

export const handPress = diagram({ height: 320 }, ({ get, show, say }) => {
  const [hand, ram, back] = [get(press.handArm), get(press.ramArm), get(press.counterweightArm)];
  const at = stretched([-Math.max(0.45, back), Math.max(2, hand)], [0, 1], {
    left: 44,
    top: 129,
    right: 400,
    bottom: 130,
  });
  const [pivot, ramEnd, handEnd, weightEnd] = [0, ram, hand, -back].map((x) => at(x, 0)) as [
    Point,
    Point,
    Point,
    Point,
  ];
  const perNewton = Math.min(0.5 / fromUnit(1, "kgf"), 60 / get(press.handForce));
  const pull = shifted(handEnd, 0, -6 - perNewton * get(press.handForce));
  const block = shifted(ramEnd, 0, 56);
  return [
    rectangle(shifted(block, -24, 0), shifted(block, 24, 60), "solid green"),
    chaff(120, (u, v) => shifted(block, -21 + 42 * u, 3 + 54 * v)),
    polyline(
      [shifted(block, -26, -14), shifted(block, -26, 62), shifted(block, 26, 62), shifted(block, 26, -14)],
      "bold brown",
    ),
    rectangle(shifted(block, -24, -5), shifted(block, 24, 0), "solid muted"),
    arrow(ramEnd, shifted(block, 0, -5), "green"),
    label(shifted(block, 34, -22), `$F$ = ${show(press.forceKgf)}`, { anchor: "start", tone: "green", size: "strong" }),
    label(shifted(block, 34, 34), say("pasto", "grass"), { anchor: "start", tone: "muted" }),
    rectangle(shifted(weightEnd, -3, -3), shifted(handEnd, 3, 3), "solid muted", 3),
    support(shifted(pivot, 0, 3), "pin"),
    arrow(shifted(weightEnd, 0, 3), shifted(weightEnd, 0, 15 + perNewton * get(press.counterweight))),
    label([weightEnd[0] - 2, 184], show(press.counterweight)),
    dimension(weightEnd, pivot, 20, ""),
    label(shifted(midpoint(weightEnd, pivot), -6, -32), show(press.counterweightArm), { size: "small" }),
    dimension(pivot, ramEnd, 20, ""),
    label(shifted(pivot, 10, -32), `$b$ = ${show(press.ramArm)}`, { anchor: "start", size: "small" }),
    dimension(pivot, handEnd, 92, `$a$ = ${show(press.handArm)}`),
    arrow(pull, shifted(handEnd, 0, -4), "orange"),
    label(shifted(pull, -14, 0), `$F_h$ = ${show(press.handForce)}`, { anchor: "end", tone: "orange", size: "strong" }),
    label(
      [220, 296],
      `${say("La palanca multiplica la fuerza por", "The lever multiplies the force by")} ${show(get(press.forceKgf) / get(press.handForce), "")}`,
    ),
    handle(
      pull,
      (point) => [
        [press.handArm, at.invert(point)[0]],
        [press.handForce, (handEnd[1] - 6 - point[1]) / perNewton],
      ],
      "orange",
    ),
  ];
});

export const unrolledFlight = diagram({ height: 300 }, ({ get, show, say }) => {
  const [lead, mu] = [get(press.leadAngle), get(press.flightFriction)];
  const foot: Point = [24, 246];
  const [corner, top] = [shifted(foot, 350, 0), shifted(foot, 350, -350 * Math.tan(lead))];
  const seat = midpoint(foot, top, 0.6);
  const onBlock = (run: number, rise: number): Point => polar(polar(seat, run, lead), rise, lead + Math.PI / 2);
  const [head, side] = [onBlock(0, 40), onBlock(-30, 22)];
  const push = (2 * get(press.flightTorque)) / get(screw.diameter);
  const perNewton = Math.min(85 / Math.max(get(press.force), 4000), 130 / push);
  const [thrustTail, pushTail] = [shifted(head, 0, -perNewton * get(press.force)), shifted(side, -perNewton * push, 0)];
  return [
    polygon([foot, corner, top], "solid blue"),
    polygon([onBlock(-30, 0), onBlock(30, 0), onBlock(30, 40), onBlock(-30, 40)], "solid green"),
    line(onBlock(-30, 0), onBlock(30, 0), "bold green"),
    label(onBlock(0, 20), `$μ$ = ${show(mu, "")}`, { angle: lead, size: "small" }),
    arrow(thrustTail, head, "green"),
    label(shifted(thrustTail, 0, -11), `$F$ = ${show(press.force)}`, { tone: "green", size: "strong" }),
    arrow(pushTail, side, "orange"),
    label(shifted(side, -10, -16), `${say("empuje del giro", "push of the turn")}, ${show(push, "N")}`, {
      anchor: "end",
      tone: "orange",
    }),
    angleMark(foot, 128, 0, lead, `$λ$ = ${show(press.leadAngle)}`),
    dimension(
      foot,
      corner,
      -16,
      `${say("una vuelta", "one turn")}, $πD$ = ${show(Math.PI * get(screw.diameter), "mm")}`,
    ),
    dimension(corner, top, -18, `$p$ = ${show(screw.pitch)}`),
  ];
});
