import { lifeInTime } from "../../../elements/rolling-bearing.js";
import type { Bearing } from "../../../machines/manure-spreader/parts/bearing.js";
import type { Diagram, Table } from "../../kit/diagram.js";
import { diagram, label, line, plot, rectangle, table, type Scene } from "../../kit/index.js";

function hoursOf({ get }: Scene, bearing: Bearing, revolutions: "life" | "required"): number {
  return lifeInTime({ L: get(bearing[revolutions]), omega: get(bearing.speed) });
}

/** The bearings' lives on a logarithmic axis, each with a mark at the life required. */
export function bearingLivesFigure(bearings: readonly Bearing[]): Diagram {
  const [top, pitch] = [8, 46];
  const bottom = top + pitch * bearings.length;
  return diagram({ height: bottom + 42 }, (scene) => {
    const { show, say, tone } = scene;
    const times = bearings.flatMap((bearing) => [hoursOf(scene, bearing, "life"), hoursOf(scene, bearing, "required")]);
    const chart = plot(
      scene,
      { left: 16, top, right: 416, bottom },
      {
        title: say("Vida; la raya marca la exigida", "Life; the mark is that required"),
        unit: "h",
        domain: [Math.min(...times) / 2, Math.max(...times)],
        log: true,
        ticks: 3,
      },
      { title: "", unit: "", domain: [0, 1], ticks: 0 },
    );
    return [
      chart.axes,
      bearings.map((bearing, row) => {
        const [life, y] = [hoursOf(scene, bearing, "life"), top + row * pitch];
        const [[end], [wanted]] = [chart.at(life, 0), chart.at(hoursOf(scene, bearing, "required"), 0)];
        return [
          label([22, y + 9], `${say(...bearing.place)} (${bearing.designation}): ${show(life, "h")}`, {
            anchor: "start",
          }),
          rectangle([16, y + 21], [end, y + 37], `solid ${tone(bearing.lasts)}`),
          line([wanted, y + 18], [wanted, y + 40], "bold"),
        ];
      }),
    ];
  });
}

export function bearingsTable(bearings: readonly Bearing[]): Table {
  return table((scene) => {
    const { show, say } = scene;
    return {
      head: [
        say("Apoyo", "Support"),
        say("Rodamiento", "Bearing"),
        say("Carga", "Load"),
        say("Capacidad", "Rating"),
        say("Vida", "Life"),
      ],
      rows: bearings.map((bearing) => [
        say(...bearing.place),
        bearing.designation,
        show(bearing.load),
        show(bearing.rating),
        show(hoursOf(scene, bearing, "life"), "h"),
      ]),
    };
  });
}
