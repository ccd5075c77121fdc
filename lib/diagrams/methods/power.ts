import { motors } from "../../elements/catalogues/motors.js";
import { acceleratingTorque, inputPower, runUpAcceleration, shaftPower } from "../../elements/power.js";
import * as model from "../../methods/power.js";
import { bars, diagram, handle, label, legend, line, plot } from "../kit/index.js";
import { levelBeltDrive } from "../parts/belt-drive.js";

export const runUpPower = diagram({ height: 330 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [omega, time, needed, fitted] = [get(model.speed), get(model.time), get(model.motorPower), get(model.fitted)];
  const powerFor = (t: number): number => {
    const T =
      acceleratingTorque({ I: get(model.inertia), alpha: runUpAcceleration({ omega, t }) }) + get(model.loadTorque);
    return inputPower({ P2: shaftPower({ T, omega }), eta: get(model.efficiency) });
  };
  const longest = time <= 0.9 ? 1 : time <= 4.5 ? 5 : 20;
  const chart = plot(
    scene,
    { left: 62, top: 14, right: 420, bottom: 232 },
    { title: say("Tiempo de arranque", "Run-up time"), unit: "s", domain: [0, longest] },
    { title: say("Potencia del motor", "Motor power"), unit: "hp", domain: [0, Math.max(2.5 * fitted, 1.2 * needed)] },
  );
  const level = (power: number): [ReturnType<typeof chart.at>, ReturnType<typeof chart.at>] => [
    chart.at(0, power),
    chart.at(longest, power),
  ];
  return [
    chart.axes,
    motors
      .filter(({ series, power }) => series === get(model.series).key && power <= chart.y[1])
      .map(({ power }) => line(...level(power), "dashed muted")),
    line(...level(fitted), "line blue"),
    chart.graph(powerFor, "bold teal", [longest / 100, longest]),
    label([416, 26], `${show(model.motorPower)} ${say("en", "in")} ${show(model.time)}`, {
      anchor: "end",
      size: "strong",
      tone: tone(model.startsInTime),
    }),
    legend(
      [62, 286],
      [
        ["bold teal", say("Potencia pedida al motor", "Power asked of the motor")],
        ["line blue", `${say("Motor instalado", "Motor fitted")}, ${show(model.fitted)}`],
        ["dashed muted", say("Motores normalizados", "Standard motors")],
      ],
    ),
    handle(chart.at(time, needed), (point) => [[model.time, chart.at.invert(point)[0]]], "teal"),
  ];
});

export const reduction = diagram({ height: 330, period: 0.6 }, ({ get, show, say, phase }) => {
  const [ratio, given] = [get(model.ratio), get(model.power)];
  const taken = get(model.motorPower);
  return [
    levelBeltDrive(
      { left: 24, top: 44, right: 416, bottom: 200 },
      {
        driver: 1,
        driven: ratio,
        centres: Math.max(5, 1.3 * ratio),
        phase,
        words: {
          driver: `${say("Motor", "Motor")}: ${show(model.motorSpeed)}, ${show(model.motorTorque)}`,
          driven: `${show(model.speed)}, ${show(model.torque)}`,
        },
        onDriven: (diameter) => [[model.ratio, diameter]],
      },
    ),
    bars({ left: 24, top: 228, right: 416, bottom: 320 }, [
      { name: say("Sale del motor", "Leaves the motor"), words: show(taken, "W"), parts: [[taken, "solid blue"]] },
      {
        name: say("Llega a la máquina; lo rayado es calor", "Reaches the machine; the hatched part is heat"),
        words: show(given, "W"),
        parts: [
          [given, "solid teal"],
          [taken - given, "hatch muted"],
        ],
      },
    ]),
  ];
});
