import { lifeExponents, survival, type Phase } from "../../elements/rolling-bearing.js";
import * as bearing from "../../methods/rolling-bearing.js";
import { arrow, bars, diagram, handle, label, legend, line, plot, table, type Bar } from "../kit/index.js";
import { bearingRows } from "../parts/bearing-table.js";
import { bearingFace, lifeChart } from "../parts/bearing.js";

export const rollingBalls = diagram({ height: 290, period: 12 }, ({ show, say, phase }) => [
  bearingFace([220, 118], 110, phase),
  arrow([220, 92], [220, 160], "ink"),
  label([220, 82], "$F_r$"),
  label([8, 14], `$F_r$ = ${show(bearing.Fr)}`, { anchor: "start" }),
  label([432, 14], say("Aro exterior fijo", "Outer ring at rest"), { anchor: "end", tone: "teal" }),
  label([432, 276], say("Carga de cada bola", "Load on each ball"), { anchor: "end", tone: "orange" }),
]);

export const loadAndLife = diagram({ height: 320 }, (scene) => {
  const { get, show, say, tone } = scene;
  const point = {
    load: get(bearing.P),
    life: get(bearing.life),
    wanted: get(bearing.wanted),
    tone: tone(bearing.lasts),
  };
  const { shapes, chart } = lifeChart(scene, { left: 66, top: 12, right: 424, bottom: 236 }, point);
  return [
    shapes,
    legend(
      [66, 292],
      [
        ["bold teal", `${show(bearing.life)} ${say("con", "under")} ${show(bearing.P)}`],
        ["wash pass", `${say("Vida pedida", "Life wanted")}: ${show(bearing.wanted)}`],
      ],
    ),
    handle(
      chart.at(point.load, point.life),
      (to) => [[bearing.Fr, get(bearing.Fr) + (chart.at.invert(to)[0] - point.load) / get(bearing.X)]],
      point.tone,
    ),
  ];
});

export const survivors = diagram({ height: 300 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [L10, life, wanted] = [get(bearing.hours), get(bearing.life), get(bearing.wanted)];
  const chart = plot(
    scene,
    { left: 56, top: 12, right: 412, bottom: 232 },
    { title: say("Tiempo de servicio", "Time in service"), unit: "h", domain: [0, Math.max(5 * L10, wanted)] },
    { title: say("Siguen sanos", "Still sound"), unit: "%", domain: [0, 1] },
  );
  const share = (time: number): number => survival({ L: Math.max(0, time) / L10, L10: 1 });
  return [
    chart.axes,
    chart.graph(share, "bold teal"),
    line(chart.at(wanted, 0), chart.at(wanted, 1), "line orange"),
    chart.marker(life, get(bearing.R), tone(bearing.lasts)),
    legend([56, 288], [["line orange", `${say("A las", "At")} ${show(bearing.wanted)}: ${show(share(wanted), "%")}`]]),
    handle(chart.at(life, get(bearing.R)), (to) => [[bearing.R, share(chart.at.invert(to)[0])]], tone(bearing.lasts)),
  ];
});

export const dutyDamage = diagram({ height: 290 }, ({ get, show, say }) => {
  const phases = get(bearing.phases);
  const names = [say("Trabajo normal", "Normal work"), say("Puntas", "Peaks"), say("En vacío", "Idle")];
  const damage = ({ load, speed, share }: Phase): number => share * speed * load ** lifeExponents.ball;
  const total = phases.reduce((sum, phase) => sum + damage(phase), 0) || 1;
  const rows = phases.flatMap((phase, index): Bar[] => [
    {
      name: `${names[index] ?? ""}, ${show(phase.load, "kN")}: ${say("tiempo", "time")}`,
      words: show(phase.share, "%"),
      parts: [[phase.share, "solid teal"]],
    },
    {
      name: say("y vida que consume", "and life used up"),
      words: show(damage(phase) / total, "%"),
      parts: [[damage(phase) / total, "solid orange"]],
    },
  ]);
  return bars({ left: 10, top: 6, right: 432, bottom: 286 }, rows, 1);
});

export const bearingChoices = table((scene) => bearingRows(scene, bearing.candidates, scene.get(bearing.need)));
