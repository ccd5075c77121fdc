import { expect, test } from "vitest";
import { allExercises } from "../../lib/exercises/index.js";
import { sourceAt } from "../../lib/site/paths.js";
import { terms, termsIn } from "../../lib/site/render/glossary.js";
import { parseDocument } from "../../lib/document/parse.js";

test("the course sets every exercise once", () => {
  const set = [...sourceAt("teach/index").matchAll(/^::homework (.*)/gm)].flatMap(([, ids]) => ids.split(" "));
  expect(set.sort()).toEqual(allExercises.map(({ id }) => id).sort());
});

test("every lesson has aims, pages, a demonstration and exercises", () => {
  const lessons = sourceAt("teach/index").split("\n### ").slice(1);
  expect(lessons.length).toBeGreaterThanOrEqual(12);
  for (const lesson of lessons) expect(lesson).toMatch(/Objetivos.*Aims.*::reading.*::demonstration.*::homework/s);
});

test("each term of the glossary has its own place", () => {
  expect(new Set(terms.map(({ id }) => id)).size).toBe(terms.length);
});

test("a term is found in the plural, and only where both languages use it", () => {
  const found = (es, en) => termsIn(parseDocument(`# - // -\n::es\n${es}\n::en\n${en}`)).map(({ id }) => id);
  expect(found("Dos [chavetas](part:key) y sus factores de servicio.", "Two keys and their service factors.")).toEqual([
    "key",
    "service-factor",
  ]);
  expect(found("La idea clave, en un paso.", "The key idea, in one step.")).toEqual([]);
});
