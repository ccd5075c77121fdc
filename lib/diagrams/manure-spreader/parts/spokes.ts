import { range } from "d3";
import { line, polar, type Point, type Shapes, type Style } from "../../kit/index.js";

/** Evenly spaced lines from a centre, after so many anticlockwise turns. */
export function spokes(centre: Point, radius: number, count: number, turns: number, style: Style): Shapes {
  return range(count).map((spoke) => line(centre, polar(centre, radius, 2 * Math.PI * (turns + spoke / count)), style));
}
