import { wireStresses, type SpringDuty, type WireStresses } from "../../elements/spring-design.js";
import { unheard, type Input } from "../../sheet/index.js";
import { handle, label, legend, line, plot, type Drag, type Scene, type Shapes, type Tone } from "../kit/index.js";

export const wireChartHeight = 320;

/** A spring's stress and yield strength against its wire, at a fixed force and index. Dragging sets the wire, and any `coil` to match. */
export function wireChart(
  scene: Scene,
  duty: SpringDuty,
  wire: Input<"length">,
  tone: Tone,
  coil?: Input<"length">,
): Shapes {
  const { get, show, say } = scene;
  const withWire = (diameter: number): WireStresses => wireStresses(duty, diameter, unheard);
  const d = get(wire);
  const { stress, shearYield } = withWire(d);
  const chart = plot(
    scene,
    { left: 58, top: 14, right: 426, bottom: 232 },
    {
      title: say("Diámetro del alambre", "Wire diameter"),
      unit: "mm",
      domain: [wire.range.min, wire.range.max],
      exact: true,
    },
    { title: say("Esfuerzo cortante", "Shear stress"), unit: "MPa", domain: [0, Math.max(2e9, 1.05 * stress)] },
  );
  const drag: Drag = (point) => {
    const diameter = Math.max(wire.range.min, Math.min(wire.range.max, chart.at.invert(point)[0]));
    return [[wire, diameter], ...(coil ? [[coil, duty.index * diameter] as const] : [])];
  };
  return [
    chart.axes,
    chart.graph((diameter) => withWire(diameter).shearYield, "bold"),
    chart.graph((diameter) => withWire(diameter).stress, "bold pink"),
    chart.marker(d, stress, tone),
    line(chart.at(d, stress), chart.at(d, shearYield), `bold ${tone}`),
    legend(
      [58, 288],
      [
        ["bold pink", `${say("Esfuerzo a plena carga", "Stress at full load")}: ${show(stress, "MPa")}`],
        ["bold", `${say("Fluencia en torsión", "Torsional yield")}: ${show(shearYield, "MPa")}`],
      ],
    ),
    label(
      [418, 28],
      stress > shearYield ? say("El alambre fluye", "The wire yields") : say("El alambre resiste", "The wire holds"),
      { anchor: "end", size: "strong", tone },
    ),
    handle(chart.at(d, stress), drag, "pink"),
  ];
}
