import { say } from "../document/html/markup.js";

export function scoreHtml(right: number, total: number): string {
  return say(`${right} de ${total} resueltos`, `${right} of ${total} solved`);
}
