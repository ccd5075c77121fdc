import type { Text } from "../units/index.js";

const verdict =
  /\b(pass(es)?|fail(s|ed|ure)?|meets?|met|enough|suffices?|short|spare|ample|generous|holds?|exceeds?|exceeded|too \w+|(far|well|just|much|barely|only|almost|nearly|about) \w+|half|twice|(a )?(third|quarter|fifth|tenth)|two|three|four|five|six|ten|times|wins?|governs|dominates|than|largest|smallest|worst|negligible|within|below|above|chooses|adopts?|takes)\b/i;

/** Whether prose quotes a figure or draws a conclusion that will not follow a changed design. When in doubt, it does. */
export function statesFixedResult({ en }: Text): boolean {
  const fixed = en.replace(/\{\{.*?\}\}|\$[^$]+\$|\]\(.*?\)/g, "");
  return /\d/.test(fixed) || verdict.test(fixed);
}
