import { all, one } from "../../client/page.js";

/** What a slide still hides. A step goes through all three; a check has no numbers to wait for. */
export type Beat = "formula" | "numbers" | "result";

export interface Slide {
  /** The page's own elements. The title slide has none. */
  readonly blocks: readonly HTMLElement[];
  readonly beats: readonly Beat[];
  readonly heading: HTMLElement | undefined;
  /** The prose that leads up to it. */
  readonly notes: HTMLElement | undefined;
  readonly figures: readonly HTMLElement[];
}

const mostValues = 5;
const blockSelector = "h2, h3, .prose, .step, .check, .values, .maths, .try, .table, .headline";

function beatsOf(block: HTMLElement): Beat[] {
  if (block.matches(".check")) return ["numbers", "result"];
  if (!block.matches(".step") || !block.querySelector(":scope > .equation")) return ["result"];
  const hasNumbers = block.querySelector(":scope > .equation .numbers") !== null;
  return hasNumbers ? ["formula", "numbers", "result"] : ["formula", "result"];
}

function groupsOf(block: HTMLElement): HTMLElement[][] {
  if (!block.matches(".values")) return [[block]];
  const values = all(".value", block);
  const size = Math.ceil(values.length / Math.ceil(values.length / mostValues));
  return values.flatMap((_, index) => (index % size === 0 ? [values.slice(index, index + size)] : []));
}

/** The page as slides, in its own order. Prose with nothing after it has a slide to itself. */
export function slidesOf(main: HTMLElement): Slide[] {
  const firstFigures = main.querySelector(".figures");
  let figures = firstFigures ? all("figure", firstFigures) : [];
  let heading: HTMLElement | undefined;
  let notes: HTMLElement | undefined;
  const opening = main.querySelector<HTMLElement>(".prose") ?? undefined;
  const slides: Slide[] = [{ blocks: [], beats: ["result"], heading, notes: opening, figures }];
  const add = (blocks: HTMLElement[], beats: Beat[]): void => {
    slides.push({ blocks, beats, heading, notes: notes && blocks.includes(notes) ? undefined : notes, figures });
  };
  const closeProse = (): void => {
    if (notes && notes !== opening && slides.at(-1)?.notes !== notes) add([notes], ["result"]);
    notes = undefined;
  };

  for (const scene of all(":scope > :is(.scene, .plain)", main)) {
    if (scene.matches(".scene")) figures = all("figure", one(".figures", scene));
    for (const block of all(blockSelector, scene)) {
      if (block.parentElement?.closest(`${blockSelector}, .remainder, [data-mount]`)) continue;
      if (block.matches("h2, h3, .prose")) {
        closeProse();
        if (block.matches(".prose")) notes = block;
        else heading = block;
      } else if (block.matches(".maths") && notes && slides.at(-1)?.notes !== notes) {
        // A derivation makes no sense without the sentence that leads into it.
        add([notes, block], ["result"]);
        notes = undefined;
      } else for (const blocks of groupsOf(block)) add(blocks, beatsOf(block));
    }
    closeProse();
    if (slides.at(-1)?.figures[0] !== figures[0]) add([], ["result"]);
  }
  return slides;
}
