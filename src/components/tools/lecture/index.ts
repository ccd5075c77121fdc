import { one } from "../../client/page.js";
import { closePanel } from "../../client/panel.js";
import { startTool } from "../../client/tool-menus.js";
import type { Call } from "../../tools.js";
import { Lecture } from "./lecture.js";

const root = document.documentElement;

/** A presenter's remote sends the two page keys, so they work wherever focus is. */
const pageKeys: Readonly<Record<string, string>> = { PageDown: "forward", PageUp: "back" };
const keys: Readonly<Record<string, string>> = {
  ...{ ArrowRight: "forward", ArrowLeft: "back", ArrowDown: "next", ArrowUp: "previous", Home: "first", End: "last" },
  ...{ d: "figure", i: "inputs", t: "notes", q: "qr", f: "screen", Escape: "leave" },
};

function writeAddress(fields: Readonly<Record<string, string | undefined>>): void {
  const address = new URL(location.href);
  for (const [name, value] of Object.entries(fields))
    if (value === undefined) address.searchParams.delete(name);
    else address.searchParams.set(name, value);
  history.replaceState(history.state, "", address);
}

/** The slide that the address names, by its number or by a link to a step. */
function firstPlace({ slides }: Lecture): number {
  const numbered = Number(new URLSearchParams(location.search).get("slide")) - 1;
  const linked = slides.findIndex(({ blocks }) => blocks.some((block) => block.matches(".linked, :target")));
  return slides[numbered] ? numbered : Math.max(0, linked);
}

function actOfKey(event: KeyboardEvent, stage: HTMLElement): string | undefined {
  const { key } = event;
  const target = event.target as Element;
  const isElsewhere =
    target.closest("#panel, dialog") !== null ||
    document.querySelector("dialog[open]") !== null ||
    one("#tool-menu").offsetHeight > 0;
  // A panel that Escape has just closed is no longer in the page.
  if (event.ctrlKey || event.metaKey || event.altKey || isElsewhere || !target.isConnected) return undefined;
  if (pageKeys[key]) return pageKeys[key];
  if (target.matches("input, select, textarea, .handle, .tappable")) return key === "Escape" ? "focus" : undefined;
  if (key === " ") return target === stage || target === document.body ? "forward" : undefined;
  return keys[key.length === 1 ? key.toLowerCase() : key];
}

export function start({ page }: Call): void {
  if (document.getElementById("lecture")) return;
  closePanel();
  const life = new AbortController();
  const { signal } = life;
  const lecture = new Lecture(page);
  const { stage } = lecture;
  const title = Object.assign(document.createElement("span"), { id: "lecture-title", innerHTML: one("h1").innerHTML });
  const picker = one<HTMLSelectElement>("select", stage);
  const resizes = new ResizeObserver(() => lecture.refresh());
  let addressTimer: number | undefined;

  function leave(): void {
    const [block] = lecture.slide.blocks;
    life.abort();
    resizes.disconnect();
    clearTimeout(addressTimer);
    lecture.end();
    title.remove();
    delete root.dataset.view;
    writeAddress({ view: undefined, slide: undefined });
    if (document.fullscreenElement) void document.exitFullscreen();
    block?.closest("details")?.setAttribute("open", "");
    block?.scrollIntoView({ block: "center" });
    one("#open-tools").focus({ preventScroll: true });
  }

  const acts: Readonly<Record<string, () => unknown>> = {
    forward: () => lecture.step(1),
    back: () => lecture.step(-1),
    next: () => lecture.goTo(lecture.place + 1),
    previous: () => lecture.goTo(lecture.place - 1, true),
    first: () => lecture.goTo(0),
    last: () => lecture.goTo(lecture.slides.length - 1),
    picked: () => lecture.goTo(Number(picker.value)),
    figure: () => lecture.nextFigure(),
    inputs: () => lecture.toggle("inputs"),
    notes: () => lecture.toggle("notes"),
    qr: () => startTool("qr", { page, action: "open" }),
    screen: () =>
      document.fullscreenElement ? document.exitFullscreen() : document.fullscreenEnabled && root.requestFullscreen(),
    focus: () => stage.focus(),
    leave,
  };

  function perform(act: string): void {
    acts[act]?.();
    // Safari refuses rapid changes of address, and a key may be held down.
    clearTimeout(addressTimer);
    if (!signal.aborted)
      addressTimer = window.setTimeout(
        () => writeAddress({ slide: lecture.place > 0 ? String(lecture.place + 1) : undefined }),
        350,
      );
  }

  document.addEventListener(
    "keydown",
    (event) => {
      const act = actOfKey(event, stage);
      if (!act) return;
      event.preventDefault();
      perform(act);
    },
    { signal },
  );
  stage.addEventListener("click", ({ target }) =>
    perform((target as Element).closest<HTMLElement>("[data-act]")?.dataset.act ?? ""),
  );
  picker.addEventListener("change", () => perform("picked"));
  // After a drag the arrows should turn the slides again, and not go on moving the slider.
  stage.addEventListener("pointerup", ({ target }) => (target as Element).matches("[type=range]") && stage.focus());

  const place = firstPlace(lecture);
  root.dataset.view = "lecture";
  writeAddress({ view: "lecture" });
  one(".toolbar .spacer").append(title);
  one("[data-act=screen]", stage).hidden = !document.fullscreenEnabled;
  one("main").after(stage);
  lecture.goTo(place);
  page.watch(() => lecture.refresh(), signal);
  resizes.observe(stage);
  document.fonts.addEventListener("loadingdone", () => lecture.refresh(), { signal });
  stage.focus();
}
