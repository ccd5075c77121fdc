import { janssenPressure } from "../../elements/hopper.js";
import * as forage from "../../machines/silage-press/forage.js";
import * as hopper from "../../machines/silage-press/hopper.js";
import type { Scene } from "../kit/index.js";
import {
  angleMark,
  diagram,
  dimension,
  handle,
  label,
  legend,
  line,
  plot,
  polygon,
  polyline,
  shifted,
  toScale,
} from "../kit/index.js";

/** Half the hopper's width at a height above its outlet. */
export function halfWidthAt({ get }: Scene, height: number): number {
  const share = Math.min(1, height / get(hopper.taperHeight));
  return (get(hopper.outletSide) + share * (get(hopper.topSide) - get(hopper.outletSide))) / 2;
}

/** The hopper's section up to a level, clockwise from the top right, with the outlet's middle at the origin. */
export function hopperOutline(scene: Scene, level = scene.get(hopper.height)): [x: number, y: number][] {
  const heights = [level, Math.min(level, scene.get(hopper.taperHeight)), 0];
  const right = heights.map((y): [number, number] => [halfWidthAt(scene, y), y]);
  return [...right, ...right.map(([x, y]): [number, number] => [-x, y]).reverse()];
}

/** The level that the grass for one bag reaches, were the walls tall enough. */
export function fillLevel({ get }: Scene): number {
  const [volume, taper, rise] = [get(hopper.requiredVolume), get(hopper.taperVolume), get(hopper.taperHeight)];
  const [top, outlet] = [get(hopper.topSide), get(hopper.outletSide)];
  if (volume >= taper) return rise + (volume - taper) / top ** 2;
  const side = Math.cbrt(outlet ** 3 + (volume / taper) * (top ** 3 - outlet ** 3));
  return (rise * (side - outlet)) / (top - outlet);
}

export const hopperSection = diagram({ height: 320 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [top, outlet] = [get(hopper.topSide) / 2, get(hopper.outletSide) / 2];
  const [height, rise] = [get(hopper.height), get(hopper.taperHeight)];
  const level = Math.min(height, fillLevel(scene));
  const spill = get(hopper.requiredVolume) - get(hopper.volume);
  const at = toScale([-Math.max(top, 0.5), Math.max(top, 0.5)], [0, Math.max(height, 0.65)], {
    left: 50,
    top: 40,
    right: 390,
    bottom: 250,
  });
  const wall = hopperOutline(scene).map((point) => at(...point));
  const verdict =
    spill > 0 ? say(`rebosan ${show(spill, "m^3")}`, `${show(spill, "m^3")} spills over`) : say("cabe", "it fits");

  return [
    polygon(
      hopperOutline(scene, level).map((point) => at(...point)),
      "wash green",
    ),
    line(at(-halfWidthAt(scene, level), level), at(halfWidthAt(scene, level), level), "line green"),
    polyline(wall.slice(0, 3), "bold teal"),
    polyline(wall.slice(3), "bold teal"),
    line(shifted(at(0, height), 0, -8), shifted(at(0, 0), 0, 8), "centre"),
    dimension(at(-top, height), at(top, height), 18, `$l_M$ = ${show(hopper.topSide)}`),
    dimension(at(-outlet, 0), at(outlet, 0), -18, `$l_m$ = ${show(hopper.outletSide)}`),
    dimension(at(top, rise), at(top, height), -20, show(hopper.collarHeight)),
    line(at(-outlet, 0), at(-top, 0), "thin muted"),
    dimension(at(-top, 0), at(-top, rise), 20, show(hopper.taperHeight)),
    line(at(outlet, 0), shifted(at(outlet, 0), 56, 0), "thin muted"),
    angleMark(at(outlet, 0), 32, 0, get(hopper.wallSlope), show(hopper.wallSlope)),
    label([220, 306], `${say("Una bolsa", "One bag")}, ${show(hopper.requiredVolume)}: ${verdict}`, {
      tone: tone(hopper.holdsOneBag),
      size: "strong",
    }),
    handle(
      at(top, height),
      (point) => {
        const [x, y] = at.invert(point);
        return [
          [hopper.topSide, 2 * x],
          [hopper.collarHeight, y - (x - outlet) * Math.tan(get(hopper.wallSlope))],
        ];
      },
      "teal",
    ),
  ];
});

export const hopperPressure = diagram({ height: 320 }, (scene) => {
  const { get, show, say } = scene;
  const [rho, g, K, height] = [
    get(forage.looseDensity),
    get(hopper.gravity),
    get(hopper.pressureRatio),
    get(hopper.height),
  ];
  const vertical = (z: number): number =>
    janssenPressure({ rho, g, K, z, D: get(hopper.hydraulicDiameter), mu: get(forage.wallFriction) });
  const chart = plot(
    scene,
    { left: 200, top: 24, right: 420, bottom: 214 },
    { title: say("Presión", "Pressure"), unit: "Pa", domain: [0, Math.max(800, rho * g * height)], ticks: 4 },
    { title: say("Profundidad", "Depth"), unit: "m", domain: [height, 0], exact: true },
  );
  const depths = Array.from({ length: 25 }, (_, step) => (height * step) / 24);
  // Half the section, as tall as the plot, so that each depth lines up with its pressure.
  const top = get(hopper.topSide) / 2;
  const across = Math.min(190 / height, 120 / top);
  const half = hopperOutline(scene)
    .slice(0, 3)
    .map(([x, y]) => [14 + x * across, chart.at(0, height - y)[1]] as const);

  return [
    polygon([[14, 24], ...half, [14, 214]], "wash green"),
    polyline(half, "bold teal"),
    line([14, 14], [14, 224], "centre"),
    chart.axes,
    line(chart.at(0, 0), chart.at(rho * g * height, height), "dashed muted"),
    polyline(
      depths.map((z) => chart.at(vertical(z), z)),
      "bold green",
    ),
    polyline(
      depths.map((z) => chart.at(K * vertical(z), z)),
      "bold teal",
    ),
    legend(
      [14, 272],
      [
        [
          "bold green",
          `${say("Vertical; en el fondo", "Vertical; at the bottom")}, $p_v$ = ${show(hopper.floorPressure)}`,
        ],
        [
          "bold teal",
          `${say("Sobre la pared; en el fondo", "On the wall; at the bottom")}, $p_w$ = ${show(hopper.wallPressure)}`,
        ],
        ["dashed muted", say("Un líquido de igual densidad", "A liquid of the same density")],
      ],
    ),
  ];
});
