import { both } from "../../../lib/document/html/markup.js";
import type { Exercise } from "../../../lib/exercises/exercise.js";
import { pose, readSeed } from "../../../lib/exercises/problem.js";
import { scoreHtml } from "../../../lib/exercises/score.js";
import { Refusal, text } from "../../../lib/units/index.js";
import { copy, tell } from "../client/notices.js";
import { all, one } from "../client/page.js";
import { language } from "../client/preferences.js";
import { recall, remember } from "../client/storage.js";
import { mountCard } from "./card.js";
import { mountHandout } from "./handout.js";

// The exercises page mounts no notebook, so it cannot touch the reader's design.

const seedKey = "seed";
const answersVersion = "1";

/** Five digits: short enough to dictate, and enough to go round a class. */
function freshSeed(): string {
  return String(10_000 + Math.floor(90_000 * Math.random()));
}

function mount(root: HTMLElement, set: string, exercises: readonly Exercise[]): void {
  const field = one<HTMLInputElement>("[name=seed]", root);
  let seed = 0;
  let answers = new URLSearchParams();
  const answersKey = (): string => `answers:${set}:${seed}`;

  const cards = exercises.map((exercise) => {
    const element = one(`[id="${exercise.id}"]`, root);
    one("[data-do=link]", element).addEventListener("click", () => {
      const address = new URL(`?lang=${language()}&${seedKey}=${seed}#${exercise.id}`, location.href);
      void copy(
        address.href,
        text("Se copió el enlace, con estos números.", "The link was copied, with these numbers."),
      );
    });
    const show = mountCard(element, (typed) => {
      answers.set(exercise.id, typed);
      remember("sessionStorage", answersKey(), answers.toString());
      showScore();
    });
    return { exercise, show };
  });

  function showScore(): void {
    const right = all(".mark[data-verdict=right]", root).length;
    one(".score", root).innerHTML = scoreHtml(right, cards.length);
  }

  function use(next: number): void {
    seed = next;
    field.value = String(seed);
    const address = new URL(location.href);
    address.searchParams.set(seedKey, field.value);
    history.replaceState(history.state, "", address);
    const stored = new URLSearchParams(recall("sessionStorage", answersKey()));
    answers = stored.get("v") === answersVersion ? stored : new URLSearchParams({ v: answersVersion });
    for (const { exercise, show } of cards) show(pose(exercise, seed), answers.get(exercise.id) ?? "");
    showScore();
  }

  /** Says why, and keeps the present numbers, if `typed` is no seed. */
  function tryToUse(typed: string): boolean {
    let problem = "";
    try {
      use(readSeed(typed));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problem = both(error.reason);
    }
    one("#seed-problem").innerHTML = problem;
    field.setAttribute("aria-invalid", String(problem !== ""));
    return problem === "";
  }

  function adopt(typed: string): void {
    if (tryToUse(typed)) remember("localStorage", seedKey, String(seed));
  }

  // A seed handed out in a link is used, but does not replace the reader's own.
  const handedOut = new URLSearchParams(location.search).get(seedKey);
  if (handedOut === null || !tryToUse(handedOut)) {
    const own = recall("localStorage", seedKey) ?? "";
    adopt(/^\d{1,9}$/.test(own) ? own : freshSeed());
    if (handedOut !== null)
      tell([
        text(
          "La semilla del enlace no es válida, y se usa la suya.",
          "The link's seed is not valid, so your own is used.",
        ),
      ]);
  }
  field.addEventListener("change", () => adopt(field.value));
  one("form.seed", root).addEventListener("submit", (event) => event.preventDefault());
  one("[data-do=reseed]", root).addEventListener("click", () => adopt(freshSeed()));
  mountHandout(one(".handout", root), set, exercises, () => seed);
  for (const fields of all<HTMLFieldSetElement>("fieldset", root)) fields.disabled = false;
}

export async function start(root: HTMLElement): Promise<void> {
  const set = root.dataset.exercises ?? "";
  const loaded = await import(`../../../lib/exercises/sets/${set}.ts`).catch(() => undefined);
  if (loaded) mount(root, set, (loaded as { default: readonly Exercise[] }).default);
  else
    tell([
      text(
        "No se pudieron cargar los ejercicios. Revise la conexión.",
        "The exercises could not be loaded. Check the connection.",
      ),
    ]);
  root.dataset.ready = "";
}
