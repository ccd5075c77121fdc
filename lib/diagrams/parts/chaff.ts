import { randomLcg, range } from "d3";
import { coordinate, path, polar, type Point, type Shape, type Tone } from "../kit/index.js";

/** Chopped crop, as short strokes. `place` turns two numbers between 0 and 1 into a point, or into none. */
export function chaff(
  count: number,
  place: (u: number, v: number) => Point | undefined,
  length = 5,
  tone: Tone = "green",
): Shape {
  // The same seed on every drawing, so that nothing flickers.
  const random = randomLcg(0.42);
  const strokes = range(Math.round(count)).map(() => {
    const [u, v, angle] = [random(), random(), Math.PI * random()];
    const middle = place(u, v);
    const ends = middle
      ? [-0.5, 0.5].map((side) =>
          polar(middle, side * length, angle)
            .map(coordinate)
            .join(),
        )
      : [];
    return middle ? `M${ends.join("L")}` : "";
  });
  return path(strokes.join(""), `thin ${tone}`);
}
