import { say } from "../../../lib/document/html/markup.js";
import type { SearchEntry } from "../../../lib/document/search-entry.js";
import { all, one } from "./page.js";
import { language } from "./preferences.js";

/** Opens the search from its button or the slash key. The index is fetched on first use. */
export function mountSearch(): void {
  const dialog = one<HTMLDialogElement>("#search");
  const [input, list] = [one<HTMLInputElement>("input", dialog), one("ul", dialog)];
  let search: ((query: string) => string) | undefined;
  let entries: SearchEntry[] | undefined;
  const show = (): void => void (list.innerHTML = search?.(input.value) ?? "");

  async function open(): Promise<void> {
    dialog.showModal();
    input.select();
    try {
      const { searcher } = await import("./search.js");
      entries ??= (await (await fetch(one<HTMLLinkElement>("#search-index").href)).json()) as SearchEntry[];
      search = searcher(entries, language(), dialog.dataset.root ?? "");
      show();
    } catch {
      list.innerHTML = `<li>${say("No se pudo cargar el índice. Revise la conexión.", "The index could not be loaded. Check the connection.")}</li>`;
    }
  }

  one("#open-search").addEventListener("click", () => void open());
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || (event.target as Element).matches("input, select, textarea")) return;
    event.preventDefault();
    void open();
  });
  input.addEventListener("input", show);
  dialog.addEventListener(
    "click",
    ({ target }) => (target === dialog || (target as Element).closest("a")) && dialog.close(),
  );
  dialog.addEventListener("keydown", (event) => {
    const stops = [input, ...all("a", list)];
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) stops[stops.indexOf(event.target as HTMLElement) + move]?.focus();
    else if (event.key === "Enter" && event.target === input) stops[1]?.click();
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  });
}
