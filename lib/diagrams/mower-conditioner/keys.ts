import { tangentialForce } from "../../elements/power.js";
import { fittedKeys } from "../../machines/mower-conditioner/keys.js";
import { adopted } from "../../machines/mower-conditioner/main-shaft.js";
import { bars, diagram, label, legend, table, toScale, turningArrow } from "../kit/index.js";
import { keyedShaftSection, keyForces } from "../parts/keyed-shaft.js";

export const keyInItsSeat = diagram({ height: 420 }, ({ get, show, say, tone }) => {
  const { m } = fittedKeys;
  const part = { diameter: get(adopted.m), width: get(m.width), height: get(m.height), shaftTone: "purple" } as const;
  const reach = Math.max(0.036, 0.95 * part.diameter);
  const at = toScale([-reach, reach], [-reach, reach], { left: 10, top: 10, right: 240, bottom: 220 });
  const lines = [
    `$D_M$ = ${show(part.diameter, "mm")}`,
    `$b$ = ${show(m.width)}`,
    `$h$ = ${show(m.height)}`,
    `$T_M$ = ${show(m.torque)}`,
    `$F$ = ${show(tangentialForce({ T: get(m.torque), d: part.diameter }), "kN")}`,
  ];
  return [
    keyedShaftSection(at, part),
    keyForces(at, part),
    turningArrow(at(0, 0), at.size(part.diameter * 0.28), -1, 4.2, "purple"),
    lines.map((words, row) =>
      label([268, 66 + 24 * row], words, {
        anchor: "start",
        tone: (["purple", "orange", "orange", "purple", "pink"] as const)[row],
      }),
    ),
    bars(
      { left: 8, top: 232, right: 436, bottom: 392 },
      Object.values(fittedKeys).map(({ station, needed, length, holds }) => ({
        name: `${say("Chaveta", "Key")} ${station.toUpperCase()}`,
        words: `${show(needed)} ${say("de", "of")} ${show(length)}`,
        parts: [
          [get(needed), `fill ${tone(holds)}`],
          [Math.max(0, get(length) - get(needed)), "solid orange"],
        ],
      })),
    ),
    legend([8, 406], [["fill pass", say("Longitud necesaria", "Length needed")]]),
    legend([200, 406], [["solid orange", say("Longitud que sobra", "Length to spare")]]),
  ];
});

export const keyTable = table(({ show, say }) => ({
  head: [
    say("Sección", "Station"),
    say("Par", "Torque"),
    say("Lado", "Side"),
    say("Longitud por cortante", "Length against shear"),
    say("Aplastamiento", "Crushing"),
  ],
  rows: Object.values(fittedKeys).map(({ station, torque, side, shearLength, bearingStress }) => [
    station.toUpperCase(),
    ...[torque, side, shearLength, bearingStress].map((ref) => show(ref)),
  ]),
}));
