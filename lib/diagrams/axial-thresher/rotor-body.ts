import { range } from "d3";
import * as rotor from "../../machines/axial-thresher/rotor-power.js";
import { span } from "../../machines/axial-thresher/rotor-structure.js";
import { circle, line, polygon, polyline, type Point, type Scene, type Shapes } from "../kit/index.js";

// The rotor from the side, in metres along its axis from the front bearing. The thesis's profile is
// lost: we taper the threshing section about its mean diameter up to that of the separating section.

/** A place along and across the rotor's axis, on the drawing. */
export type OnRotor = (x: number, y: number) => Point;

export interface RotorProfile {
  /** Where the cone, the threshing section and the separating section start, and where the last ends. */
  readonly stations: readonly [cone: number, threshing: number, separation: number, end: number];
  readonly length: number;
  readonly housing: number;
  readonly radiusAt: (x: number) => number;
}

const fullTurn = 2 * Math.PI;

export function rotorProfile({ get }: Scene): RotorProfile {
  const cone = 0.08;
  const threshing = cone + get(rotor.coneLength);
  const separation = threshing + get(rotor.frustumLength);
  const end = get(span) - 0.22;
  const rear = get(rotor.separationDiameter) / 2;
  const front = Math.max(0.1, get(rotor.threshingDiameter) - rear);
  const between = (x: number, from: number, to: number, a: number, b: number): number =>
    a + ((b - a) * (x - from)) / (to - from);
  return {
    stations: [cone, threshing, separation, end],
    length: get(span),
    housing: Math.max(front, rear) + 0.07,
    radiusAt: (x) =>
      x < threshing
        ? between(x, cone, threshing, 0.06, front)
        : x < separation
          ? between(x, threshing, separation, front, rear)
          : rear,
  };
}

/** The drum with its flights, rasp bars and tines, after so many turns. */
export function rotorBody(scene: Scene, on: OnRotor, turns = 0): Shapes {
  const { stations, length, radiusAt } = rotorProfile(scene);
  const [cone, threshing, separation, end] = stations;
  const [flights, reach] = [scene.get(rotor.coneFlights), scene.get(rotor.coneFlightRadius)];
  const section = (from: number, to: number, tone: "teal" | "blue" | "purple"): Shapes =>
    polygon(
      [on(from, radiusAt(from)), on(to, radiusAt(to)), on(to, -radiusAt(to)), on(from, -radiusAt(from))],
      `solid ${tone}`,
    );
  const flight = (index: number): Shapes => {
    const samples = range(15).map((step) => ({
      x: cone + ((threshing - cone) * step) / 14,
      angle: fullTurn * (index / flights + turns - step / 28),
    }));
    const near = samples.filter(({ angle }) => Math.cos(angle) > 0);
    const edge = near.map(({ x, angle }) => on(x, 1.25 * reach * Math.sin(angle)));
    return polygon(
      [...edge, ...near.map(({ x, angle }) => on(x, radiusAt(x) * Math.sin(angle))).reverse()],
      "solid teal",
    );
  };
  const elements = (from: number, to: number, draw: (x: number, y: number) => Shapes): Shapes =>
    range(from + 0.1, to - 0.08, 0.2).map((x, column) =>
      range(6).map((row) => {
        const angle = fullTurn * (turns + (row + column / 2) / 6);
        return Math.cos(angle) > 0.2 && draw(x, radiusAt(x) * Math.sin(angle));
      }),
    );
  return [
    line(on(0, 0), on(length, 0), "bold"),
    section(cone, threshing, "teal"),
    section(threshing, separation, "blue"),
    section(separation, end, "purple"),
    range(flights).map(flight),
    elements(threshing, separation, (x, y) => line(on(x - 0.05, y), on(x + 0.05, y), "bold blue")),
    elements(separation, end, (x, y) => line(on(x - 0.02, y - 0.02), on(x + 0.02, y + 0.02), "line purple")),
  ];
}

/** The housing: a closed lid above, and grates below. */
export function rotorHousing(scene: Scene, on: OnRotor): Shapes {
  const { stations, housing } = rotorProfile(scene);
  const [cone, threshing, , end] = stations;
  return [
    line(on(cone, housing), on(end, housing), "line muted"),
    line(on(cone, -housing), on(threshing, -housing), "line muted"),
    line(on(threshing, -housing), on(end, -housing), "dashed"),
  ];
}

/** The near half of the crop's helix, with a wad of crop that moves one pitch in a cycle of `phase`. */
export function cropHelix(scene: Scene, on: OnRotor, phase: number): Shapes {
  const { stations, housing } = rotorProfile(scene);
  const [, start, , end] = stations;
  const pitch = Math.PI * scene.get(rotor.threshingDiameter) * Math.tan(scene.get(rotor.leadAngle));
  const place = (turn: number): Point => on(start + turn * pitch, -(housing - 0.035) * Math.cos(fullTurn * turn));
  const last = (end - start) / pitch;
  return [
    range(0, last).map((turn) =>
      polyline(
        range(13).map((step) => place(Math.min(last, turn + step / 24))),
        "line green",
      ),
    ),
    range(phase / 4, last, 1 / 4).map((turn) => turn % 1 <= 0.5 && circle(place(turn), 3, "fill green")),
  ];
}
