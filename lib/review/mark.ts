/** What a reviewer says of one step. */
export interface Mark {
  readonly id: string;
  readonly state: "checked" | "queried";
  readonly comment: string;
  /** The step's value when it was marked: SI, an option's key, or null where it had none. */
  readonly value: number | string | null;
  /** Who made it. */
  readonly name?: string;
  /** Set on a query that a merged mark contradicts: the name of whoever checked the step, or "". */
  readonly checkedBy?: string;
  /** Fingerprints of what has been merged or handed out, so that what was since reworded does not come back. */
  readonly seen?: readonly string[];
}
