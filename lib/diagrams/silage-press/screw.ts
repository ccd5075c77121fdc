import { conveyedMassFlow } from "../../elements/screw-conveyor.js";
import { throughput } from "../../machines/silage-press/capacity.js";
import { coreDiameter } from "../../machines/silage-press/compression.js";
import { looseDensity } from "../../machines/silage-press/forage.js";
import * as screw from "../../machines/silage-press/screw.js";
import {
  arrow,
  diagram,
  dimension,
  handle,
  label,
  leader,
  legend,
  line,
  plot,
  rectangle,
  shifted,
  toScale,
} from "../kit/index.js";
import { auger } from "../parts/auger.js";
import { chaff } from "../parts/chaff.js";

export const screwInBarrel = diagram({ height: 270, period: 2.5 }, ({ get, show, say, phase }) => {
  const [length, pitch, radius, bore] = [
    get(screw.length),
    get(screw.pitch),
    get(screw.diameter) / 2,
    get(screw.barrelBore) / 2,
  ];
  const half = Math.max(length, 1.05) / 2;
  const at = toScale([length / 2 - half, length / 2 + half], [-Math.max(bore, 0.22), Math.max(bore, 0.22)], {
    left: 46,
    top: 50,
    right: 394,
    bottom: 214,
  });
  const level = -bore + 2 * bore * get(screw.troughLoading);
  const pitches = get(screw.pitchCount);
  // Every pocket holds the same grass, so one turn brings the picture back to its start.
  const grass = Array.from({ length: pitches + 1 }, (_, pocket) =>
    chaff(Math.min(60, at.size(pitch)), (u, v) => {
      const x = (pocket - 1 + phase + u) * pitch;
      return x > 0 && x < length ? at(x, -0.97 * bore + v * (level + 0.97 * bore)) : undefined;
    }),
  );
  return [
    rectangle(at(0, -bore), at(length, level), "wash green"),
    grass,
    auger({
      start: at(0, 0),
      length: at.size(length),
      diameter: at.size(2 * radius),
      coreDiameter: at.size(get(coreDiameter)),
      pitch: at.size(pitch),
      turns: phase,
    }),
    [-1, 1].map((side) => rectangle(at(0, side * bore), shifted(at(length, side * bore), 0, -side * 5), "hatch brown")),
    line(shifted(at(0, 0), -8, 0), shifted(at(length, 0), 8, 0), "centre"),
    dimension(at(0, radius), at(pitch, radius), 24, `$p$ = ${show(screw.pitch)}`, "blue"),
    dimension(at(0, -bore), at(length, -bore), -22, `$L$ = ${show(screw.length)}`, "blue"),
    dimension(at(0, -radius), at(0, radius), 20, `$D$ = ${show(screw.diameter)}`, "blue"),
    dimension(at(length, -bore), at(length, bore), -20, `$D_i$ = ${show(screw.barrelBore)}`),
    leader(
      at(0.9 * length, (bore + radius) / 2),
      shifted(at(0.84 * length, bore), 0, -30),
      `${say("holgura", "clearance")} ${show(screw.radialClearance)}`,
    ),
  ];
});

export const screwOutput = diagram({ height: 330 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [speed, top, wanted] = [get(screw.speed), get(screw.maxSpeed), get(throughput)];
  const flowOf = (C1: number) => (n: number) =>
    conveyedMassFlow({ rho: get(looseDensity), CF: get(screw.capacityFactor), C1, n });
  const [own, nineInch] = [flowOf(get(screw.rowCapacity)), flowOf(get(screw.thesisRow))];
  const fastest = 1.1 * Math.max(top, speed);
  const chart = plot(
    scene,
    { left: 66, top: 20, right: 424, bottom: 226 },
    { title: say("Velocidad del tornillo", "Screw speed"), unit: "rpm", domain: [0, fastest] },
    { title: say("Caudal", "Output"), unit: "kg/h", domain: [0, Math.max(own(fastest), 1.3 * wanted)] },
  );
  const needed = get(screw.requiredSpeed);
  return [
    needed < top && rectangle(chart.at(needed, chart.y[0]), chart.at(top, chart.y[1]), "wash muted"),
    chart.axes,
    chart.graph(() => wanted, "line green"),
    chart.graph(nineInch, "dashed muted"),
    chart.graph(own, "bold blue"),
    line(
      chart.at(top, chart.y[0]),
      chart.at(top, chart.y[1]),
      `line ${tone(screw.slowEnough) === "fail" ? "fail" : "muted"}`,
    ),
    label(shifted(chart.at(top, chart.y[1]), 0, -10), "$n_{max}$"),
    needed < 0.85 * top && [
      label(shifted(chart.at(needed, chart.y[1]), 0, -10), "$n_r$"),
      arrow(chart.at(needed, wanted), chart.at(needed, 0), "green", "thin"),
    ],
    chart.marker(speed, own(speed), "blue"),
    legend(
      [66, 283],
      [
        [
          "bold blue",
          `${say("Este tornillo:", "This screw:")} ${show(screw.output)} ${say("a", "at")} ${show(screw.speed)}`,
        ],
        ["line green", `${say("Capacidad pedida:", "Output wanted:")} ${show(throughput)}`],
        ["dashed muted", say("La fila de 9 in que lee la tesis", "The 9 in row that the thesis reads")],
      ],
    ),
    handle(chart.at(speed, own(speed)), (point) => [[screw.speed, chart.at.invert(point)[0]]], "blue"),
  ];
});
