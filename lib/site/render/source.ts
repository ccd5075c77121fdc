import { readFileSync } from "node:fs";
import type { Node } from "../../sheet/nodes.js";
import type { Sheet } from "../../sheet/sheet.js";
import { modelFiles } from "../paths.js";
import { shortPath } from "../workspace.js";

export interface Excerpt {
  readonly file: string;
  readonly code: string;
}

/** The statement that defines a node, found by its id in the files of its chapter. */
export function sourceOf(sheet: Sheet, node: Node): Excerpt | undefined {
  const local = node.id.slice(node.chapter.id.length + 1);
  const call = new RegExp(String.raw`\(\s*"${local}"[,)]`);
  // What is taken from a method may go by another id than the method's.
  const defines = (statement: string): boolean => {
    const renamed = /^[^{]*\.(?:step|input|choice|check|give)\(.*\bas: "([\w-]+)"/s.exec(statement)?.[1];
    return renamed ? renamed === local : call.test(statement) && !/\btopic\(/.test(statement);
  };
  for (const file of modelFiles(sheet.id, node.chapter.id)) {
    // Formatted code starts each statement in the first column, and closes it there or on its one line.
    const statements = readFileSync(file, "utf8").split(/\n(?=[A-Za-z/])/);
    const code = statements.find(defines);
    if (code) return { file: shortPath(file), code: code.trim() };
  }
  return undefined;
}
