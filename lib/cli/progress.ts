import type { Text } from "../units/text.js";
import { language, say } from "./output.js";

/** Reports on standard error: one line that counts up on a terminal, and a line for every tenth elsewhere. */
export function showProgress(name: Text, done = 0, total = 0): void {
  const task = name[language()];
  const line = total > 0 ? `${task}: ${done} ${say("de", "of")} ${total}` : `${task}…`;
  if (process.stderr.isTTY) process.stderr.write(`${line}${done === total ? "\n" : "\r"}`);
  else if (done === total || done % Math.ceil(total / 10) === 0) console.error(line);
}
