import { expect, test } from "vitest";
import { isOutdated, markedValue, mergeMarks, readReview, writeReview } from "../../lib/review/index.js";
import { readDesign } from "../../lib/sheet/index.js";
import { belt, example } from "../sheet/example.js";

const mark = { id: belt.id, state: "queried", comment: '=1+1 <b>"ñ"\n', value: markedValue(example.defaults, belt) };
const file = (fields) => JSON.stringify({ ...JSON.parse(writeReview(example, [mark])), ...fields });

test("marks come back from their file whole, even one on a step that is gone", () => {
  const marks = [mark, { ...mark, id: "drive.gone" }];
  expect(readReview(example, writeReview(example, marks))).toEqual(marks);
});

test("a mark is flagged once its value changes, and only then", () => {
  const after = (typed) => isOutdated(example, example.evaluate(readDesign(example, typed)), mark);
  expect([after({ "drive.teeth": "20" }), after({ "drive.centres": "601" })]).toEqual([false, true]);
});

test("merging loses no query and no comment, and repeats none", () => {
  const theirs = [{ ...mark, state: "checked", comment: "theirs", name: "Ana" }];
  const merged = mergeMarks([{ ...mark, comment: "mine" }], theirs);
  expect(merged).toMatchObject([{ state: "queried", comment: "mine\nAna: theirs", checkedBy: "Ana" }]);
  expect(mergeMarks(merged, theirs)).toEqual(merged);
  expect(readReview(example, writeReview(example, merged))).toEqual(merged);
});

test("what was reworded or settled after a merge stays so after a second", () => {
  const theirs = [{ ...mark, comment: "old" }];
  const settled = mergeMarks([], theirs).map((each) => ({ ...each, state: "checked", comment: "new" }));
  expect(mergeMarks(settled, theirs)).toEqual(settled.map((each) => ({ ...each, seen: expect.anything() })));
});

test("20,000 marks on one step become one", () => {
  const marks = Array.from({ length: 20_000 }, (_, place) => ({ ...mark, comment: `line ${place}` }));
  const [only, other] = readReview(example, file({ marks }));
  expect([only.comment.split("\n").length, other]).toEqual([20_000, undefined]);
});

test.each([
  ["", /cannot be read as JSON/],
  [file({}).slice(0, -9), /cut short/],
  ['{\n"format": 1,\n}', /at line 3/],
  ["null", /no Apero review/],
  [file({ marks: {} }), /"marks" to be a list/],
  [file({ version: 2 }), /format 2.*newer/],
  [file({ machine: "silage-press" }), /of "silage-press"/],
  [file({ marks: [mark, { ...mark, state: "maybe" }] }), /Mark 2 .*"state"/],
  [file({ marks: [{ ...mark, comment: 3 }] }), /Mark 1 .*"comment"/],
  [file({ marks: [null] }), /Mark 1 must be an object/],
])("a bad file is refused with its cause: %#", (content, cause) => {
  expect(() => readReview(example, content)).toThrow(cause);
});
