import * as bearings from "../../machines/silage-press/bearings.js";
import * as shaft from "../../machines/silage-press/main-shaft.js";
import * as loads from "../../machines/silage-press/shaft-loads.js";
import type { Diagram, Point, Shapes, Tone } from "../kit/index.js";
import { diagram, dimension, handle, label, legend, line, toScale } from "../kit/index.js";
import { bearingInSection } from "../parts/bearing.js";
import { goodmanPlot } from "../parts/goodman.js";
import { diameterMark, neededOutline, steppedShaft } from "../parts/stepped-shaft.js";

export const mainShaftProfile = diagram({ height: 300 }, (scene) => {
  const { get, show, say, tone } = scene;
  const [a, length] = [get(loads.sprocketOverhang), get(shaft.length)];
  const b = a + get(loads.bearingSpan);
  const [seat, journal] = [get(shaft.diameterA), get(shaft.diameterB)];
  const size = {
    bore: journal,
    outside: journal + get(bearings.outsideDiameter) - get(bearings.bore),
    width: get(bearings.width),
  };
  const [step, shoulder] = [Math.max(a / 2, a - size.width / 2), Math.min(length, b + size.width / 2)];
  const half = Math.max(0.06, size.outside / 2, get(shaft.neededB) / 2);
  const at = toScale([0, Math.max(length, b + size.width / 2)], [-half, half], {
    left: 48,
    top: 34,
    right: 424,
    bottom: 190,
  });
  const below = (x: number, y: number): Point => [at(x, 0)[0], y];
  const verdict = (row: number, name: string, has: string, needs: string, colour: Tone): Shapes =>
    label([220, 264 + 20 * row], `${name}: ${say("tiene", "has")} ${has}, ${say("necesita", "needs")} ${needs}`, {
      tone: colour,
      size: "strong",
    });
  return [
    steppedShaft(at, [
      { from: 0, to: step, diameter: seat },
      { from: step, to: shoulder, diameter: journal },
      { from: shoulder, to: length, diameter: Math.max(journal, get(shaft.barDiameter)) },
    ]),
    [a, b].map((x) => [bearingInSection(at, x, size), line(below(x, 28), below(x, 194), "centre")]),
    label(below(a, 16), "A", { size: "strong" }),
    label(below(b, 16), "B", { size: "strong" }),
    neededOutline(at, { from: 0, to: step, diameter: get(shaft.neededA) }, tone(shaft.fatigueAtA)),
    neededOutline(at, { from: a + 0.6 * (b - a), to: b, diameter: get(shaft.neededB) }, tone(shaft.fatigueAtB)),
    diameterMark(at, 0, seat, show(shaft.diameterA), 16),
    diameterMark(at, a + 0.3 * (b - a), journal, show(shaft.diameterB)),
    dimension(below(0, 190), below(a, 190), -10, show(a, "mm")),
    dimension(below(a, 190), below(b, 190), -10, show(b - a, "mm")),
    dimension(below(0, 204), below(length, 204), -24, show(shaft.length)),
    verdict(0, "A", show(shaft.diameterA), show(shaft.neededA), tone(shaft.fatigueAtA)),
    verdict(1, "B", show(shaft.diameterB), show(shaft.neededB), tone(shaft.fatigueAtB)),
    handle(at((a + b) / 2, journal / 2), (point) => [[shaft.diameterB, 2 * at.invert(point)[1]]], "purple"),
    handle(at(step / 2, seat / 2), (point) => [[shaft.diameterA, 2 * at.invert(point)[1]]], "purple"),
  ];
});

const sections = {
  A: {
    criterion: "elliptic",
    Se: shaft.enduranceA,
    sa: shaft.alternatingA,
    sm: shaft.meanA,
    factor: shaft.factorA,
    check: shaft.fatigueAtA,
    diameter: shaft.diameterA,
  },
  B: {
    criterion: "goodman",
    Se: shaft.enduranceB,
    sa: shaft.alternatingB,
    sm: shaft.meanB,
    factor: shaft.factorB,
    check: shaft.fatigueAtB,
    diameter: shaft.diameterB,
  },
} as const;

function fatigueAt(name: keyof typeof sections): Diagram {
  const { criterion, Se, sa, sm, factor, check, diameter } = sections[name];
  return diagram({ height: 320 }, (scene) => {
    const { get, show, tone } = scene;
    const point = { sa: get(sa), sm: get(sm) };
    const strengths = { Se: get(Se), Sy: get(shaft.Sy), Sut: get(shaft.Sut) };
    const box = { left: 56, top: 14, right: 420, bottom: 246 };
    const { shapes, chart, key } = goodmanPlot(scene, {
      box,
      strengths,
      point,
      criterion,
      wanted: get(shaft.wanted),
      tone: tone(check),
    });
    const [origin, here] = [chart.at(0, 0), chart.at(point.sm, point.sa)];
    const fromOrigin = ([x, y]: Point): number => Math.max(1, Math.hypot(x - origin[0], y - origin[1]));
    return [
      shapes,
      legend([314, 28], key),
      // Both stresses go as 1/d³, so the point slides along its load line.
      handle(here, (to) => [[diameter, get(diameter) * Math.cbrt(fromOrigin(here) / fromOrigin(to))]], tone(check)),
      label([220, 304], `$d_${name}$ = ${show(diameter)}: $N_${name}$ = ${show(factor)}`, {
        tone: tone(check),
        size: "strong",
      }),
    ];
  });
}

export const mainShaftFatigueB = fatigueAt("B");
export const mainShaftFatigueA = fatigueAt("A");
