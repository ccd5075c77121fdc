import { expect, test } from "vitest";
import { mark, pose } from "../../lib/exercises/index.js";
import { readSeed } from "../../lib/exercises/problem.js";
import { toUnit } from "../../lib/units/index.js";
import { named } from "./named.js";
import { solutionLines } from "../../lib/exercises/wording.js";

function problemOf(id) {
  const problem = pose(named(id), 1);
  return [problem, toUnit(problem.answer, problem.exercise.unit)];
}

test("an answer is right in any fitting unit, within 1 %", () => {
  const [problem, newtons] = problemOf("chain-pull");
  const right = [
    `${newtons * 1.009}`,
    `${newtons / 1000} kN`.replace(".", ","),
    `${newtons / 9.81} kg`,
    `${newtons / 4.448} lbf`,
  ];
  expect(right.map((typed) => mark(problem, typed).verdict)).toEqual(right.map(() => "right"));
  expect(mark(problem, `${newtons * 1.011}`).verdict).toBe("wrong");
});

test("a count must be exact, however large", () => {
  const [problem, links] = problemOf("chain-links");
  expect(links).toBeGreaterThan(100);
  expect([links, links + 1, links - 0.4].map((count) => mark(problem, `${count}`).verdict)).toEqual([
    "right",
    "wrong",
    "wrong",
  ]);
});

test.each([
  ["pto-torsion", (2 * Math.PI) / 60, /2π/],
  ["pto-torsion", 2 * Math.PI, /2π/],
  ["lift-pressure", 1 / 4, /radius and diameter/],
  ["lever-force", 1 / 9.81, /kgf/],
  ["gear-separating-force", Math.tan(25) / Math.tan((25 * Math.PI) / 180), /radians/],
  ["mowing-time", 1 / 3.6, /3\.6/],
  ["lever-force", 1000, /would be right in N\./],
  ["pipe-wall", 100, /power of ten/],
  ["plane-stress", -1, /sign/],
  ["hopper-volume", 1.03, /Close/],
  ["hopper-volume", 37, /step by step/],
  ["rim-thickness", 2, /draft/],
])("%s, answered %f times too large, gets its hint", (id, factor, hint) => {
  const [problem, answer] = problemOf(id);
  const { verdict, remarks } = mark(problem, String(answer * factor));
  expect([verdict, remarks.at(-1).en]).toEqual(["wrong", expect.stringMatching(hint)]);
});

test("stopping at an earlier step is recognised", () => {
  const [problem, inside] = problemOf("belt-length");
  expect(mark(problem, `${inside + 1.3} in`).remarks.at(-1).en).toMatch(/Pitch length/);
});

test.each([
  ["", /missing/],
  ["many", /not a number/],
  ["12 kW", /does not fit; use N/],
  ["1e999", /too large/],
])("%j is not counted as wrong", (typed, reason) => {
  const { verdict, remarks } = mark(problemOf("chain-pull")[0], typed);
  expect([verdict, remarks[0].en]).toEqual(["unreadable", expect.stringMatching(reason)]);
});

test.each(["", "-1", "1.5", "abc", "1000000000"])("%j is no seed", (typed) => {
  expect(() => readSeed(typed)).toThrow(/not a seed/);
});

test.each([
  ["press-throughput", "393.75", /whole number: round it up/],
  ["lever-force", "2.678", /term missing/],
  ["lever-force", "256.3", /would be right in kgf/],
])("%s of seed 42, answered %s, gets the hint of that slip", (id, typed, hint) => {
  expect(mark(pose(named(id), 42), typed).remarks.at(-1).en).toMatch(hint);
});

test("a factor g is no explanation where nothing is weighed", () => {
  const [problem, answer] = problemOf("press-throughput");
  expect(mark(problem, String(answer / 9.81)).remarks.at(-1).en).not.toContain("factor g");
});

test.each([1, 2, 3, 42])("leaving out the collar's torque is wrong with seed %i", (seed) => {
  const problem = pose(named("screw-torque"), seed);
  const flight = problem.values.get(problem.exercise.sheet.node("compression.flight-torque"));
  expect([flight, 1.001 * problem.answer].map((torque) => mark(problem, `${torque} N m`).verdict)).toEqual([
    "wrong",
    "right",
  ]);
});

test("a worked solution shows where days become hours", () => {
  const [{ tex }] = solutionLines(pose(named("press-throughput"), 42), "en");
  expect(tex.replace(/\\mathrm|[\\{}]/g, "")).toMatch(/4\.5,kg\/day = 337\.5,kg\/day = 14\.06,kg\/h$/);
});
