import { both, escape, linkTo, say } from "../../../../lib/document/html/markup.js";
import { decodeText } from "../../../../lib/files/text.js";
import { markedValue, readReview, writeReview, type Mark } from "../../../../lib/review/marks.js";
import { handedOut, mergeMarks } from "../../../../lib/review/merge.js";
import type { Node } from "../../../../lib/sheet/index.js";
import { text } from "../../../../lib/units/index.js";
import { onFileChosen, saveFile } from "../../client/files.js";
import { all, filler, one, type Page } from "../../client/page.js";
import { openPanel, type Panel } from "../../client/panel.js";
import { language } from "../../client/preferences.js";
import { recall, remember } from "../../client/storage.js";
import type { Call } from "../../tools.js";
import { nodeOptions } from "../picker.js";
import { markHtml, mountBadges, stateNames, watchMarks } from "./badges.js";
import { changeMarks, marksOf } from "./kept.js";

const panelHtml = `
<div class="controls"><label class="control"><span>${say("Paso", "Step")}</span><select></select></label></div>
<div class="controls"><label class="control"><span>${say("Comentario", "Comment")}</span><textarea rows="3"></textarea></label></div>
<p class="actions">
${Object.entries(stateNames)
  .map(([state, name]) => `<button type="button" class="button" data-mark="${state}">${name}</button>`)
  .join("")}
<button type="button" class="button remove">${say("Quitar la marca", "Remove the mark")}</button></p>
<div class="controls"><label class="control"><span>${say("Su nombre (opcional)", "Your name (optional)")}</span><input type="text" class="reviewer" maxlength="80" autocomplete="name"></label></div>
<h3>${say("Sus marcas", "Your marks")}</h3><div class="mark-list"></div>
<p class="actions"><button type="button" class="button save">${say("Guardar archivo", "Save file")}</button>
<button type="button" class="button open">${say("Abrir archivo", "Open file")}</button></p>
<p class="file-message" role="status"></p>`;

function mountEditor(page: Page, { body, signal }: Panel, first: Node | undefined): void {
  const { sheet } = page.view;
  const steps = sheet.chapters.flatMap(({ nodes }) => nodes).filter((node) => node.kind !== "model" || node === first);
  const [picker, comment] = [one<HTMLSelectElement>("select", body), one<HTMLTextAreaElement>("textarea", body)];
  const setOptions = filler(picker);
  let step = first ?? steps.find(({ id }) => document.getElementById(id)) ?? (steps[0] as Node);
  const markOf = (marks: readonly Mark[]): Mark | undefined => marks.find(({ id }) => id === step.id);
  const put = (edit: (old: Mark | undefined) => Mark | undefined): void =>
    changeMarks(sheet, (marks) => [...marks.filter(({ id }) => id !== step.id), edit(markOf(marks)) ?? []].flat());
  const reviewer = one<HTMLInputElement>(".reviewer", body);
  reviewer.value = recall("localStorage", "reviewer") ?? "";
  reviewer.addEventListener("input", () => remember("localStorage", "reviewer", reviewer.value || undefined));
  const fresh = (state: Mark["state"], old?: Mark): Mark => ({
    id: step.id,
    state,
    comment: comment.value,
    value: markedValue(page.view.results, step),
    name: reviewer.value.trim() || undefined,
    seen: old?.seen,
  });

  function show(marks: readonly Mark[]): void {
    const mark = markOf(marks);
    setOptions(nodeOptions(steps, language()));
    picker.value = step.id;
    if (comment.value !== (mark?.comment ?? "")) comment.value = mark?.comment ?? "";
    for (const button of all("[data-mark]", body))
      button.setAttribute("aria-pressed", String(button.dataset.mark === mark?.state));
    one<HTMLButtonElement>(".remove", body).disabled = !mark;
  }

  picker.addEventListener("change", () => {
    step = sheet.node(picker.value);
    show(marksOf(sheet));
  });
  // Kept as it is typed, so that closing the panel loses nothing.
  comment.addEventListener("input", () => put((old) => (old ? { ...old, comment: comment.value } : fresh("queried"))));
  for (const state of ["checked", "queried"] as const)
    one(`[data-mark=${state}]`, body).addEventListener("click", () => put((old) => fresh(state, old)));
  one(".remove", body).addEventListener("click", () => put(() => undefined));
  watchMarks(page, show, signal);
}

function mountList(page: Page, { body, signal }: Panel): void {
  const { sheet } = page.view;
  const order = sheet.chapters.flatMap(({ nodes }) => nodes).map(({ id }) => id);
  const setList = filler(one(".mark-list", body));
  const item = (mark: Mark): string => {
    const node = sheet.find(mark.id);
    const name = node ? `${linkTo(page.view, node)} <small>${both(node.chapter.title)}</small>` : escape(mark.id);
    return `<li>${name}${markHtml(page.view, mark)}</li>`;
  };
  const none = `<p>${say("Aún no hay ninguna. Se guardan solo en este navegador.", "None yet. They are kept in this browser alone.")}</p>`;
  watchMarks(
    page,
    (marks) => {
      const sorted = [...marks].sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
      setList(marks.length > 0 ? `<ul>${sorted.map(item).join("")}</ul>` : none);
      one<HTMLButtonElement>(".save", body).disabled = marks.length === 0;
    },
    signal,
  );
}

function mountFiles({ view: { sheet } }: Page, { body }: Panel): void {
  one(".save", body).addEventListener("click", () => {
    changeMarks(sheet, (marks) => marks.map(handedOut));
    saveFile(`${sheet.id.replace("/", "-")}-review.json`, writeReview(sheet, marksOf(sheet)), "application/json");
  });
  onFileChosen(one(".open", body), one(".file-message", body), ".json", (bytes) => {
    const incoming = readReview(sheet, decodeText(bytes));
    changeMarks(sheet, (marks) => mergeMarks(marks, incoming));
    const conflicts = marksOf(sheet).filter(({ checkedBy }) => checkedBy !== undefined).length;
    return text(
      `Marcas leídas: ${incoming.length}.${conflicts > 0 ? ` En conflicto, y siguen en duda: ${conflicts}.` : ""}`,
      `Marks read: ${incoming.length}.${conflicts > 0 ? ` In conflict, and still queried: ${conflicts}.` : ""}`,
    );
  });
}

export function start({ page, action, node }: Call): void {
  mountBadges(page);
  if (action === "resume") return;
  const panel = openPanel(text("Marcas del revisor", "Reviewer's marks"));
  panel.body.innerHTML = panelHtml;
  mountEditor(page, panel, node);
  mountList(page, panel);
  mountFiles(page, panel);
}
