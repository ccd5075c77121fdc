import { both, say, spoken } from "../../../../lib/document/html/markup.js";
import { typesetWith } from "../../../../lib/language/typeset.js";
import { givenFor, readCells, writeCells, type Answer } from "../../../../lib/scratch/cells.js";
import { runCells } from "../../../../lib/scratch/pad.js";
import { Refusal, text } from "../../../../lib/units/index.js";
import { tell } from "../../client/notices.js";
import { all, one } from "../../client/page.js";
import { openPanel } from "../../client/panel.js";
import { recall, remember } from "../../client/storage.js";
import type { Call } from "../../tools.js";
import { firstExample, helpHtml, introduction } from "./help.js";
import { Suggestions } from "./suggestions.js";

const notKept = say(
  "El navegador no deja guardar las celdas: se perderán al salir de esta página.",
  "The browser will not keep the cells: they will be lost when you leave this page.",
);

/** Set while the browser refuses to store the cells. */
let unkept: string[] | undefined;

/** Cells come from this reader's own typing alone. No link or file carries them. */
function storedCells(key: string): string[] {
  const stored = recall("localStorage", key);
  if (unkept || stored === undefined) return unkept ?? [];
  try {
    return readCells(stored);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (remember("localStorage", `${key}:unread`, stored)) remember("localStorage", key, undefined);
    tell([error.reason]);
    return [];
  }
}

let cellCount = 0;

function cellElement(source: string): HTMLElement {
  const key = `cell-${cellCount++}`;
  const cell = Object.assign(document.createElement("li"), { className: "cell" });
  cell.innerHTML =
    `<div class="control"><span class="spoken" id="${key}">${say("Cálculo", "Calculation")}</span>` +
    `<input type="text" role="combobox" aria-autocomplete="list" aria-expanded="false" aria-controls="scratch-suggestions" aria-labelledby="${key}" ` +
    `aria-describedby="${key}-answer" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="next"></div>` +
    `<button type="button" class="icon remove"><span aria-hidden="true">✕</span>${spoken(say("Borrar la celda", "Delete the cell"))}</button>` +
    `<div class="worked" id="${key}-answer"></div>`;
  one<HTMLInputElement>("input", cell).value = source;
  return cell;
}

function answerHtml({ tex, result, remarks, problem }: Answer): string {
  const html = tex ? typesetWith(tex, { throwOnError: false }) : "";
  const verdict = result && result.es !== result.en ? ` <strong>${both(result)}</strong>` : "";
  const notes = remarks.map((remark) => `<span class="note remark">${both(remark)}</span>`);
  return html + verdict + notes.join("") + (problem ? `<span class="note problem">${both(problem)}</span>` : "");
}

export function start({ page, node }: Call): void {
  const key = `scratch:${page.view.sheet.id}`;
  const { body, signal } = openPanel(text("Borrador", "Scratch pad"));
  body.innerHTML =
    `<p class="caption">${introduction}</p><ol class="cells"></ol><p class="note caution trouble" role="alert"></p>` +
    `<p class="actions"><button type="button" class="button restore" hidden>${say("Recuperar la celda borrada", "Bring back the deleted cell")}</button></p>` +
    `<p class="spoken said" role="status"></p>${helpHtml}`;
  const [list, trouble, restore] = [one(".cells", body), one(".trouble", body), one(".restore", body)];
  const fields = (): HTMLInputElement[] => all<HTMLInputElement>("input", list);
  const typed = (): string[] => fields().map(({ value }) => value);
  const suggestions = new Suggestions(page);
  /** So that a cell which a slider does not move is not typeset again. */
  const shown = new WeakMap<HTMLElement, string>();
  const deleted: { source: string; place: number }[] = [];

  function showAnswers(answers: readonly Answer[]): void {
    all(".cell", list).forEach((cell, place) => {
      const answer = answers[place] as Answer;
      if (shown.get(cell) === JSON.stringify(answer)) return;
      shown.set(cell, JSON.stringify(answer));
      const worked = one(".worked", cell);
      worked.innerHTML = answerHtml(answer);
      worked.dataset.result = answer.result?.en ?? "";
      one("input", cell).setAttribute("aria-invalid", String(answer.problem !== undefined));
      const said = answer.problem ?? answer.result;
      if (cell.contains(document.activeElement)) one(".said", body).innerHTML = said ? both(said) : "";
    });
  }

  function run(): void {
    const { sheet, results, units } = page.view;
    if (typed().at(-1) !== "") list.append(cellElement(""));
    const cells = typed();
    fields().forEach((field) => (field.placeholder = cells.length === 1 ? firstExample : ""));
    showAnswers(runCells({ cells, given: givenFor(cells, sheet, results, units), system: units }));
  }

  function changed(): void {
    const cells = typed().filter((cell) => cell.trim() !== "");
    const isKept = remember("localStorage", key, cells.length > 0 ? writeCells(cells) : undefined);
    unkept = isKept ? undefined : cells;
    trouble.innerHTML = isKept ? "" : notKept;
    run();
  }

  function insert(source: string, place: number): void {
    list.insertBefore(cellElement(source), list.children[place] ?? null);
    changed();
    fields()[place]?.focus();
  }

  list.addEventListener("input", ({ target }) => {
    suggestions.offer(target as HTMLInputElement);
    changed();
  });
  list.addEventListener("focusout", () => suggestions.close());
  list.addEventListener("keydown", (event) => {
    const place = fields().indexOf(event.target as HTMLInputElement);
    const move = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (place < 0 || event.isComposing) return;
    if (suggestions.takes(event.key)) return event.preventDefault();
    if (move === undefined) return;
    event.preventDefault();
    if (event.key === "Enter" && event.shiftKey) insert("", place);
    else fields()[place + move]?.focus();
  });
  list.addEventListener("click", ({ target }) => {
    const place = all(".remove", list).findIndex((button) => button.contains(target as Node));
    if (place < 0) return;
    const source = typed()[place];
    if (source) deleted.push({ source, place });
    restore.hidden = deleted.length === 0;
    list.children[place]?.remove();
    changed();
    (fields()[place] ?? fields().at(-1))?.focus();
  });
  restore.addEventListener("click", () => {
    const last = deleted.pop();
    restore.hidden = deleted.length === 0;
    if (last) insert(last.source, Math.min(last.place, fields().length - 1));
  });

  const load = (): void => list.replaceChildren(...storedCells(key).map(cellElement));
  // Two tabs show the same cells, and so never write over each other's.
  addEventListener(
    "storage",
    (event) => {
      if (event.key !== `apero:${key}`) return;
      load();
      run();
    },
    { signal },
  );
  load();
  page.watch(run, signal);
  if (node && node.kind !== "model") insert(`{${node.id}}`, fields().length - 1);
  else fields().at(-1)?.focus();
}
