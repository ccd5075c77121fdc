import { coreDiameter } from "../../machines/silage-press/compression.js";
import * as cylinders from "../../machines/silage-press/cylinders.js";
import { maxCylinderDiameter } from "../../machines/silage-press/hopper.js";
import * as screw from "../../machines/silage-press/screw.js";
import type { Point, Scene, Shapes } from "../kit/index.js";
import {
  circle,
  clipped,
  diagram,
  dimension,
  handle,
  label,
  legend,
  line,
  rectangle,
  shifted,
  toScale,
} from "../kit/index.js";
import { auger } from "../parts/auger.js";
import { centreLines } from "../parts/keyed-shaft.js";

/** Screw, barrel, sleeve and bag, cut across. `scale` is the drawing's length for a metre. */
function rings({ get }: Scene, centre: Point, scale: number): Shapes {
  const radius = (diameter: number): number => (scale * diameter) / 2;
  return [
    circle(centre, radius(get(cylinders.sleeveOutsideDiameter)), "fill purple"),
    circle(centre, radius(get(cylinders.sleeveBore)), "blank purple"),
    circle(centre, radius(get(cylinders.barrelOutsideDiameter)), "fill brown"),
    circle(centre, radius(get(screw.barrelBore)), "blank brown"),
    circle(centre, radius(get(screw.diameter)), "solid blue"),
    circle(centre, radius(get(coreDiameter)), "blank blue"),
    circle(centre, radius(get(maxCylinderDiameter)), "dashed green"),
  ];
}

export const cylinderRings = diagram({ height: 330 }, (scene) => {
  const { get, show, say, tone } = scene;
  const outer = Math.max(get(maxCylinderDiameter), get(cylinders.sleeveOutsideDiameter)) / 2;
  const inner = get(screw.diameter) / 2;
  const [centre, scale] = [[122, 124] as const, 112 / Math.max(outer, 0.2)];
  const detail = { left: 262, top: 34, right: 342, bottom: 214 };
  const zoom = 150 / (outer - inner);
  const level = (diameter: number): number => detail.top + 12 + zoom * (outer - diameter / 2);
  const [top, bottom] = [
    centre[1] - scale * outer - 12 * (scale / zoom),
    centre[1] - scale * inner + 18 * (scale / zoom),
  ];
  const half = (40 * scale) / zoom;
  const between = (from: number, to: number): Point => [348, (level(from) + level(to)) / 2];
  const note = { anchor: "start", size: "small" } as const;
  const gap = say("holgura", "gap");
  return [
    rings(scene, centre, scale),
    centreLines(centre, 118),
    rectangle([centre[0] - half, top], [centre[0] + half, bottom], "thin"),
    line([centre[0] + half, top], [detail.left, detail.top], "thin muted"),
    clipped(detail, rings(scene, [302, level(0)], zoom)),
    rectangle([detail.left, detail.top], [detail.right, detail.bottom], "thin"),
    label([302, 20], `${say("Detalle", "Detail")}, × ${Math.round(zoom / scale)}`, { size: "small", tone: "muted" }),
    label(
      between(get(cylinders.sleeveBore), get(cylinders.barrelOutsideDiameter)),
      `${gap} ${show(cylinders.radialClearance)}`,
      note,
    ),
    label(between(get(screw.barrelBore), get(screw.diameter)), `${gap} ${show(screw.radialClearance)}`, note),
    legend(
      [10, 262],
      [
        [`dashed green`, `${say("Bolsa abierta", "Open bag")}: ${show(get(maxCylinderDiameter), "mm")}`],
        [
          "fill purple",
          `${say("Cilindro de enfundado", "Sleeve")}: ${show(get(cylinders.sleeveBore), "mm")} ${say("a", "to")} ${show(get(cylinders.sleeveOutsideDiameter), "mm")}`,
        ],
        [
          "fill brown",
          `${say("Cilindro de transporte", "Barrel")}: ${show(get(screw.barrelBore), "mm")} ${say("a", "to")} ${show(get(cylinders.barrelOutsideDiameter), "mm")}`,
        ],
        ["solid blue", `${say("Tornillo", "Screw")}: ${show(get(screw.diameter), "mm")}`],
      ],
    ),
    label(
      [432, 244],
      tone(cylinders.fitsBag) === "pass"
        ? say("La bolsa entra", "The bag fits")
        : say("La bolsa no entra", "The bag does not fit"),
      { anchor: "end", size: "strong", tone: tone(cylinders.fitsBag) },
    ),
  ];
});

export const sleeveSection = diagram({ height: 196, period: 4 }, ({ get, show, say, phase }) => {
  const [length, sleeve] = [get(screw.length), get(cylinders.sleeveLength)];
  const [bore, outside] = [get(screw.barrelBore) / 2, get(cylinders.sleeveOutsideDiameter) / 2];
  // How far the sleeve overlaps the barrel is not published.
  const mouth = length - 0.12;
  const at = toScale([0, mouth + Math.max(sleeve, 0.9)], [-outside, outside], {
    left: 12,
    top: 44,
    right: 424,
    bottom: 172,
  });
  const walls = (from: number, to: number, radius: number, gap: number, style: "bold brown" | "bold purple"): Shapes =>
    [-1, 1].map((side) =>
      line(shifted(at(from, side * radius), 0, -side * gap), shifted(at(to, side * radius), 0, -side * gap), style),
    );
  return [
    rectangle(at(length, -bore), at(mouth + sleeve, bore), "wash green"),
    auger({
      start: at(0, 0),
      length: at.size(length),
      diameter: at.size(get(screw.diameter)),
      coreDiameter: at.size(get(coreDiameter)),
      pitch: at.size(get(screw.pitch)),
      turns: phase,
    }),
    walls(0, length, bore, 0, "bold brown"),
    walls(mouth, mouth + sleeve, outside, 1.5, "bold purple"),
    line(shifted(at(0, 0), -6, 0), shifted(at(mouth + sleeve, 0), 10, 0), "centre"),
    dimension(at(mouth, outside), at(mouth + sleeve, outside), 20, `$L_c$ = ${show(cylinders.sleeveLength)}`),
    label(shifted(at(mouth / 2, -outside), 0, 18), say("Transporte: fijo", "Barrel: fixed"), { tone: "brown" }),
    label(shifted(at(mouth + sleeve / 2, -outside), 0, 18), say("Enfundado: desliza →", "Sleeve: slides →"), {
      tone: "purple",
    }),
    handle(at(mouth + sleeve, outside), (point) => [[cylinders.sleeveLength, at.invert(point)[0] - mouth]], "purple"),
  ];
});
