import { range } from "d3";
import { motorSpeed, motorTorque, pumpFlow } from "../../elements/hydrostatic-drive.js";
import * as drive from "../../methods/hydrostatic-drive.js";
import {
  bars,
  circle,
  diagram,
  handle,
  label,
  legend,
  line,
  plot,
  polygon,
  polyline,
  turningArrow,
  type Point,
  type Shapes,
} from "../kit/index.js";
import {
  coolerSymbol,
  gaugeSymbol,
  motorSymbol,
  pumpSymbol,
  reliefValveSymbol,
  shaftSymbol,
} from "../parts/hydraulic-symbols.js";
import { placesAlong } from "../parts/route.js";

export const circuit = diagram({ height: 320, period: 1 }, ({ get, show, say, tone, phase }) => {
  const [pump, motor]: [Point, Point] = [
    [70, 130],
    [370, 130],
  ];
  const supply: Point[] = [pump, [70, 50], [370, 50], motor];
  const back: Point[] = [motor, [370, 210], [70, 210], pump];
  const overloaded = tone(drive.pressureHolds) === "fail";
  const unit = (x: number, anchor: "start" | "end", rows: readonly string[]): Shapes =>
    rows.map((words, row) => label([x, 112 + 18 * row], words, { anchor, ...(row === 0 && { size: "strong" }) }));
  return [
    line([224, 50], [224, 130], "line orange"),
    line([224, 130], [224, 210], "line blue"),
    polyline(supply, "bold orange"),
    polyline(back, "bold blue"),
    placesAlong(supply, 38, phase).map(({ at }) => circle(at, 3.2, "blank orange")),
    placesAlong(back, 38, phase).map(({ at }) => circle(at, 3.2, "blank blue")),
    [50, 210].map((y) => circle([224, y], 3, "fill")),
    shaftSymbol([14, 130], 33),
    shaftSymbol([393, 130], 33),
    [20, 400].map((x) => turningArrow([x - 6, 130], 22, -0.8, 0.9)),
    pumpSymbol(pump, { heading: Math.PI / 2, variable: true }),
    motorSymbol(motor, { heading: -Math.PI / 2 }),
    reliefValveSymbol([224, 130], overloaded, overloaded ? "fail" : "ink"),
    coolerSymbol([146, 210]),
    gaugeSymbol([110, 50], (0.8 * get(drive.pressure)) / get(drive.ratedPressure)),
    label([128, 26], `$p$ = ${show(drive.pressure)}`, { anchor: "start", tone: tone(drive.pressureHolds) }),
    label([370, 34], `$Q$ = ${show(drive.flow)}`, { anchor: "end", tone: "orange" }),
    unit(108, "start", [say("Bomba", "Pump"), show(drive.pumpSpeed), show(drive.pumpSetting)]),
    unit(340, "end", ["Motor", show(drive.speed), show(drive.torque)]),
    label([230, 170], say("alivio", "relief"), { anchor: "start", size: "small", tone: "muted" }),
    label([146, 183], say("enfriador", "cooler"), { size: "small", tone: "muted" }),
    bars({ left: 14, top: 236, right: 426, bottom: 280 }, [
      {
        name: `${say("Entran en la bomba", "Into the pump:")} ${show(drive.inputPower)}`,
        words: `$η$ = ${show(drive.efficiency)}`,
        parts: [
          [get(drive.output), "solid green"],
          [get(drive.heat), "solid pink"],
        ],
      },
    ]),
    legend(
      [14, 290],
      [
        ["solid green", `${say("A la carga", "To the load")}: ${show(drive.output)}`],
        ["solid pink", `${say("Calor", "Heat")}: ${show(drive.heat)}`],
      ],
    ),
  ];
});

export const envelope = diagram({ height: 330 }, (scene) => {
  const { get, show, say } = scene;
  const [V, etaV, speed, torque] = [get(drive.motorSize), get(drive.volumetric), get(drive.speed), get(drive.torque)];
  const topTorque = motorTorque({ V, etaM: get(drive.mechanical), p: get(drive.ratedPressure) });
  const topSpeed = motorSpeed({ V, etaV, Q: pumpFlow({ V: get(drive.pumpSize), omega: get(drive.pumpSpeed), etaV }) });
  const topPower = get(drive.efficiency) * get(drive.ratedPower);
  const chart = plot(
    scene,
    { left: 62, top: 14, right: 420, bottom: 230 },
    { title: say("Velocidad del motor", "Motor speed"), unit: "rpm", domain: [0, Math.max(1.25 * topSpeed, speed)] },
    { title: say("Par", "Torque"), unit: "N m", domain: [0, Math.max(1.35 * topTorque, torque)] },
  );
  const edge = range(61)
    .map((step) => (topSpeed * step) / 60)
    .map((omega) => chart.at(omega, Math.min(topTorque, topPower / omega)));
  const point = chart.at(speed, torque);
  return [
    polygon([chart.at(0, 0), ...edge, chart.at(topSpeed, 0)], "wash green"),
    chart.axes,
    chart.graph(() => topTorque, "bold orange"),
    line(chart.at(topSpeed, 0), chart.at(topSpeed, chart.y[1]), "bold blue"),
    chart.graph((omega) => topPower / omega, "bold purple", [Math.min(chart.x[1], topPower / chart.y[1]), chart.x[1]]),
    chart.marker(speed, torque),
    legend(
      [62, 282],
      [
        ["bold orange", `${say("Límite de presión", "Pressure limit")}: ${show(topTorque, "N m")}`],
        ["bold blue", `${say("Límite de caudal", "Flow limit")}: ${show(topSpeed, "rpm")}`],
        [
          "bold purple",
          `${say("Límite de potencia, en la carga", "Power limit, at the load")}: ${show(topPower, "kW")}`,
        ],
      ],
    ),
    handle(point, (to) => {
      const [omega, T] = chart.at.invert(to);
      return [
        [drive.speed, omega],
        [drive.torque, T],
      ];
    }),
  ];
});
