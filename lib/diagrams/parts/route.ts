import { cumsum, pairs, range } from "d3";
import { arcPoints, bearing, distance, midpoint, type Point } from "../kit/index.js";

export interface Place {
  readonly at: Point;
  /** The way that the route runs there, as `polar` takes it. */
  readonly heading: number;
}

/** Evenly spaced places on a route, such as slats or drops of oil. One cycle of `phase` moves each to the next. */
export function placesAlong(route: readonly Point[], spacing: number, phase: number): Place[] {
  const legs = pairs(route).filter(([from, to]) => distance(from, to) > 0);
  const ends = Array.from(cumsum(legs, ([from, to]) => distance(from, to)));
  const total = ends.at(-1) ?? 0;
  const count = Math.max(1, Math.round(total / spacing));
  return range(count).flatMap((index) => {
    const run = (((index + phase) % count) * total) / count;
    const place = ends.findIndex((end) => end >= run);
    const [leg, end = 0] = [legs[place], ends[place]];
    return leg ? [{ at: midpoint(leg[1], leg[0], (end - run) / distance(...leg)), heading: bearing(...leg) }] : [];
  });
}

/** The closed route of a belt or chain round two equal wheels, clockwise. */
export function loopRound(tail: Point, head: Point, radius: number): Point[] {
  const up = bearing(tail, head) + Math.PI / 2;
  const route = [...arcPoints(head, radius, up, up - Math.PI), ...arcPoints(tail, radius, up + Math.PI, up)];
  return [...route, ...route.slice(0, 1)];
}
