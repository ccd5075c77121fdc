import { searchable } from "../../../../lib/units/text.js";
import { all, enableControls, one } from "../../client/page.js";
import type { Call } from "../../tools.js";

function mountFilters(element: HTMLElement, rows: readonly HTMLElement[]): void {
  const search = one<HTMLInputElement>("[type=search]", element);
  const selects = all<HTMLSelectElement>("select", element);
  const texts = rows.map((row) =>
    searchable(
      `${row.dataset.id} ${all("th, td", row)
        .map((cell) => cell.textContent)
        .join(" ")}`,
    ),
  );
  element.addEventListener("input", () => {
    const words = searchable(search.value).split(/\s+/);
    const wanted = selects.filter(({ value }) => value !== "").map(({ value }) => value.split("="));
    rows.forEach((row, index) => {
      const isWanted = wanted.every(([name = "", value]) => row.dataset[name] === value);
      row.hidden = !isWanted || !words.every((word) => texts[index]?.includes(word));
    });
    one(".shown", element).textContent = String(rows.filter(({ hidden }) => !hidden).length);
  });
}

function mountSorting(element: HTMLElement, rows: readonly HTMLTableRowElement[]): void {
  const heads = all<HTMLTableCellElement>("thead th", element).filter((head) => head.querySelector("button"));
  const { compare } = new Intl.Collator("en", { numeric: true });
  for (const head of heads) {
    const keyOf = (row: HTMLTableRowElement): string => row.cells[head.cellIndex]?.dataset.key ?? "";
    one("button", head).addEventListener("click", () => {
      // The largest differences are the ones to see first.
      const sorted = head.getAttribute("aria-sort");
      const descends = sorted ? sorted === "ascending" : head.matches(".number");
      for (const other of heads) other.removeAttribute("aria-sort");
      head.setAttribute("aria-sort", descends ? "descending" : "ascending");
      one("tbody", element).append(...[...rows].sort((a, b) => (descends ? -1 : 1) * compare(keyOf(a), keyOf(b))));
    });
  }
}

/** Filters, searches and sorts the audit's table. */
export function start({ element }: Call): void {
  if (!element) return;
  const rows = all<HTMLTableRowElement>("tbody tr", element);
  mountFilters(element, rows);
  mountSorting(element, rows);
  enableControls(element);
}
