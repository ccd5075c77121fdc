import { typesetWith } from "../../../../lib/language/typeset.js";
import type { Job } from "../../../../lib/scratch/cells.js";
import { runCells } from "../../../../lib/scratch/pad.js";
import type { Typeset } from "./runner.js";

// Typesetting is done here too, so that it falls under the time limit.

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  for (const answer of runCells(data)) {
    const html = answer.tex && typesetWith(answer.tex, { throwOnError: false });
    postMessage({ ...answer, html } satisfies Typeset);
  }
});
postMessage("ready");
