import { both, escape } from "../../../../lib/document/html/markup.js";
import { regionOf } from "../../../../lib/document/live/regions.js";
import { completions, fragmentAt } from "../../../../lib/scratch/completion.js";
import type { Check, Ref } from "../../../../lib/sheet/index.js";
import { all, type Page } from "../../client/page.js";

/** The list of quantities that opens under a cell when `{` is typed. This page's own come first. */
export class Suggestions {
  private readonly list = Object.assign(document.createElement("ul"), { id: "scratch-suggestions" });
  private readonly nodes: readonly (Ref | Check)[];
  private readonly page: Page;
  private field: HTMLInputElement | undefined;
  private found: readonly (Ref | Check)[] = [];
  private active = 0;

  constructor(page: Page) {
    const { quantities, checks } = page.view.sheet;
    const onPage = new Set(all("[data-follows]").map(({ dataset }) => dataset.follows));
    this.page = page;
    this.list.setAttribute("role", "listbox");
    this.nodes = [...quantities, ...checks].sort((a, b) => Number(onPage.has(b.id)) - Number(onPage.has(a.id)));
    // The cell must keep focus through the click.
    this.list.addEventListener("mousedown", (event) => event.preventDefault());
    this.list.addEventListener("click", ({ target }) =>
      this.accept(all("li", this.list).findIndex((item) => item.contains(target as Node))),
    );
  }

  offer(field: HTMLInputElement): void {
    const fragment = fragmentAt(field.value, field.selectionStart ?? 0);
    this.close();
    this.found = fragment ? completions(this.nodes, fragment.query) : [];
    if (this.found.length === 0) return;
    const { view } = this.page;
    this.field = field;
    this.list.innerHTML = this.found
      .map(
        (node, index) =>
          `<li role="option" id="suggestion-${index}"><span>${both(node.label)}</span><span>${regionOf(view, `value:${node.id}`)(view)}</span><code>${escape(node.id)}</code></li>`,
      )
      .join("");
    this.list.setAttribute("aria-labelledby", field.getAttribute("aria-labelledby") ?? "");
    field.setAttribute("aria-expanded", "true");
    field.parentElement?.append(this.list);
    this.highlight(0);
  }

  close(): void {
    this.field?.setAttribute("aria-expanded", "false");
    this.field?.removeAttribute("aria-activedescendant");
    this.field = undefined;
    this.list.remove();
  }

  /** Whether the key was the list's to take. */
  takes(key: string): boolean {
    if (!this.field) return false;
    const { length } = this.found;
    if (key === "ArrowDown" || key === "ArrowUp")
      this.highlight((this.active + (key === "ArrowDown" ? 1 : length - 1)) % length);
    else if (key === "Enter" || key === "Tab") this.accept(this.active);
    else if (key === "Escape") this.close();
    else return false;
    return true;
  }

  private highlight(index: number): void {
    this.active = index;
    all("li", this.list).forEach((item, place) => item.setAttribute("aria-selected", String(place === index)));
    this.list.children[index]?.scrollIntoView({ block: "nearest" });
    this.field?.setAttribute("aria-activedescendant", `suggestion-${index}`);
  }

  private accept(index: number): void {
    const { field } = this;
    const node = this.found[index];
    const fragment = field && fragmentAt(field.value, field.selectionStart ?? 0);
    this.close();
    if (!field || !node || !fragment) return;
    field.setRangeText(`{${node.id}}`, fragment.start, fragment.end, "end");
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
