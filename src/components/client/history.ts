const mostSteps = 100;
/** Changes to one control, this close together, are undone as one. */
const gestureGap = 1500;
/** A source that starts so names one entry in a field, which is one step however slowly it is typed. */
export const entrySource = "entry:";

/** The links that a design has had, to undo and redo. */
export class History {
  past: string[];
  future: string[] = [];
  private gesture = { source: "", time: 0 };

  constructor(past: string[] = []) {
    this.past = past;
  }

  /** Notes a change from one link to another. `source` names the control. */
  record(from: string, to: string, source: string): void {
    const time = performance.now();
    const isTimely = source.startsWith(entrySource) || time - this.gesture.time <= gestureGap;
    const continues = source !== "" && source === this.gesture.source && isTimely;
    const comesBack = continues && this.past.at(-1) === to;
    if (comesBack) this.past.pop();
    else if (!continues) this.past = [...this.past.slice(1 - mostSteps), from];
    this.gesture = { source: comesBack ? "" : source, time };
    this.future = [];
  }

  /** The link before or after `present`, if there is one. */
  travel(way: "undo" | "redo", present: string): string | undefined {
    const [from, to] = way === "undo" ? [this.past, this.future] : [this.future, this.past];
    const link = from.pop();
    if (link !== undefined) to.push(present);
    this.gesture = { source: "", time: 0 };
    return link;
  }
}
