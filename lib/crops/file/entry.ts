import { inBoth, Refusal, type Text } from "../../units/text.js";

export type Column = "property" | "value" | "low" | "high" | "unit" | "crop" | "condition" | "source";

/** A number is one that the file stores as such. A Text says why the cell cannot be read, should it be needed. */
export type Cell = string | number | Text;

/** One statement of a crop file, whatever its format. `place` is its row or key, for messages. */
export type Entry = Readonly<Partial<Record<Column, Cell>>> & {
  readonly place: Text;
  /** The unit in the heading of its value. */
  readonly headedUnit?: string;
  /** Its cells that no known heading claims. One of them may be its unit. */
  readonly others?: readonly Cell[];
};

/** A cell as one line of plain text. */
export function textOf(cell: Cell = ""): string {
  if (typeof cell === "object") throw new Refusal(cell);
  return String(cell)
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

export function placed(place: Text, words: Text): Text {
  return inBoth((language) => `${place[language]}: ${words[language].replace(/[^.?]$/, "$&.")}`);
}

/** Has a refusal say where it arose. */
export function at<T>(place: Text, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(placed(place, error.reason)) : error;
  }
}
