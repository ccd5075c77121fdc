import { range } from "d3";
import { element, polygon, rectangle, shifted, type Point, type Shapes, type Style, type Tone } from "../kit/index.js";

/** A screw seen from the side. Sizes are those on the drawing. */
export interface Auger {
  /** The left end of its axis. */
  readonly start: Point;
  readonly length: number;
  readonly diameter: number;
  readonly coreDiameter: number;
  readonly pitch: number;
  /** How far it has turned, in revolutions. As this grows, the flight travels to the right. */
  readonly turns?: number;
  readonly tone?: Tone;
}

const mostHalfTurns = 60;

/** A helical flight on its core: the far half of each turn, then the core, then the near half. */
export function auger({ start, length, diameter, coreDiameter, pitch, turns = 0, tone = "blue" }: Auger): Shapes {
  const lead = (turns % 1) - 1;

  function halfTurn(index: number, style: Style): Shapes {
    const from = Math.max(0, (lead + index / 2) * pitch);
    const to = Math.min(length, (lead + (index + 1) / 2) * pitch);
    if (to <= from) return false;
    const edge = (size: number): Point[] =>
      range(13).map((step) => {
        const x = from + ((to - from) * step) / 12;
        return shifted(start, x, (-size / 2) * Math.cos(2 * Math.PI * (x / pitch - lead)));
      });
    return polygon([...edge(diameter), ...edge(Math.min(coreDiameter, diameter)).reverse()], style);
  }

  const halves = range(Math.min(mostHalfTurns, 2 * Math.ceil(length / pitch) + 2));
  return [
    element(
      "g",
      {},
      halves.map((index) => index % 2 === 1 && halfTurn(index, `blank ${tone}`)),
    ),
    rectangle(shifted(start, 0, -coreDiameter / 2), shifted(start, length, coreDiameter / 2), `solid ${tone}`),
    element(
      "g",
      {},
      halves.map((index) => index % 2 === 0 && halfTurn(index, `solid ${tone}`)),
    ),
  ];
}
