import type { Mark } from "./mark.js";

/** FNV-1a. It only has to tell apart the few wordings of one mark. */
function fingerprint(words: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < words.length; at++) hash = Math.imul(hash ^ words.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

const linesOf = ({ comment }: Mark): string[] => comment.split("\n").filter((line) => line.trim() !== "");
const verdictOf = ({ state, name = "", value }: Mark): string => fingerprint(`${state} ${name} ${value}`);
const printsOf = (mark: Mark): string[] => [...(mark.seen ?? []), verdictOf(mark), ...linesOf(mark).map(fingerprint)];

/** A mark that remembers its present wording, for when a copy of it comes back. */
export function handedOut(mark: Mark): Mark {
  return { ...mark, seen: [...new Set(printsOf(mark))] };
}

/** The first of some marks on one step, with all that is new in the others. A query always stands. */
function joinedOnStep([first, ...others]: readonly [Mark, ...Mark[]]): Mark {
  if (others.length === 0) return first;
  const seen = new Set(printsOf(first));
  const added: [line: string, by: string | undefined][] = [];
  let standing = first;
  for (const mark of others) {
    for (const line of linesOf(mark)) if (!seen.has(fingerprint(line))) added.push([line, mark.name]);
    if (!seen.has(verdictOf(mark)) && mark.state !== standing.state) {
      const [query, check] = mark.state === "queried" ? [mark, standing] : [standing, mark];
      standing = { ...query, checkedBy: check.name ?? "" };
    }
    for (const print of printsOf(mark)) seen.add(print);
  }
  const signed = (line: string, by: string | undefined): string =>
    by && by !== standing.name ? `${by}: ${line}` : line;
  const own = first.comment.trim() === "" ? [] : [signed(first.comment, first.name)];
  const merged = { ...standing, comment: [...own, ...added.map(([line, by]) => signed(line, by))].join("\n") };
  return { ...merged, seen: [...new Set([...seen, ...printsOf({ ...merged, seen: [] })])] };
}

/** One mark for each step. */
export function joined(marks: readonly Mark[]): Mark[] {
  const byStep = new Map<string, [Mark, ...Mark[]]>();
  for (const mark of marks) if (!byStep.get(mark.id)?.push(mark)) byStep.set(mark.id, [mark]);
  return [...byStep.values()].map(joinedOnStep);
}

/** Where both mark a step, no query and no comment is lost, and nothing that was merged before comes back. */
export function mergeMarks(present: readonly Mark[], incoming: readonly Mark[]): Mark[] {
  return joined([...present, ...incoming.map(handedOut)]);
}
