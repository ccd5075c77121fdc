import { both } from "../../../lib/document/html/markup.js";
import { text, type Text } from "../../../lib/units/text.js";
import { one } from "./page.js";

/** Dispatched on the window when the reader changes the design. */
export const designChanged = "apero:changed";

const confirmationTime = 6000;
/** By topic. That of "" is about the last thing done, and goes with the next. */
const notices = new Map<string, readonly Text[]>();
let timer: number | undefined;

function show(topic: string, messages: readonly Text[]): void {
  if (messages.length === 0 && !notices.delete(topic)) return;
  if (messages.length > 0) notices.set(topic, messages);
  const items = [...notices.values()].flat().map((message) => `<li>${both(message)}</li>`);
  one("#notices ul").innerHTML = items.join("");
  one("#notices").hidden = items.length === 0;
  makeRoom();
}

/** Shows messages until the reader changes the design or closes them. */
export function tell(messages: readonly Text[]): void {
  clearTimeout(timer);
  show("", messages);
}

/** Shows a message for as long as it holds: until its topic has none, or the reader closes it. */
export function warn(topic: string, message: Text | undefined): void {
  show(topic, message ? [message] : []);
}

/** Where the clipboard is out of reach, the text is shown for the reader to copy. */
export async function copy(content: string, done: Text): Promise<void> {
  try {
    await navigator.clipboard.writeText(content);
    tell([done]);
    timer = window.setTimeout(() => tell([]), confirmationTime);
  } catch {
    tell([text(`Copie este texto: ${content}`, `Copy this text: ${content}`)]);
  }
}

export function makeRoom(): void {
  const [strip, main, { style }] = [one(".banners"), one("main"), document.documentElement];
  const room = `${strip.offsetHeight}px`;
  if (room === (style.getPropertyValue("--notices") || "0px")) return;
  const [before, wasAtTop] = [main.getBoundingClientRect().top, scrollY === 0];
  style.setProperty("--notices", room);
  if (!wasAtTop) scrollBy(0, main.getBoundingClientRect().top - before);
  const focused = main.querySelector(":focus");
  const { top = 0, bottom = 0 } = focused?.getBoundingClientRect() ?? {};
  if (bottom > 0 && top < strip.getBoundingClientRect().bottom) focused?.scrollIntoView({ block: "nearest" });
}

/** The strip of notices hangs from the toolbar, and the page makes room for it. */
export function mountNotices(): void {
  const strip = one(".banners");
  new ResizeObserver(() => {
    // A frame later, as this resizes what other observers watch.
    requestAnimationFrame(makeRoom);
  }).observe(strip);
  one("#close-notices").addEventListener("click", () => [...notices.keys()].forEach((topic) => show(topic, [])));
  addEventListener(designChanged, () => tell([]));
}
