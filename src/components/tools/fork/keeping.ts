import { escape, say, spoken } from "../../../../lib/document/html/markup.js";
import { decodeText } from "../../../../lib/files/text.js";
import { cropName } from "../../../../lib/fork/compare.js";
import { writeDesignFile } from "../../../../lib/fork/design-writer.js";
import { readLink, writeLink, type Sheet } from "../../../../lib/sheet/index.js";
import { text } from "../../../../lib/units/index.js";
import { inBoth, searchable } from "../../../../lib/units/text.js";
import { notFetched, onFileChosen, saveFile } from "../../client/files.js";
import { copy, tell, warn } from "../../client/notices.js";
import { filler, one, type Page } from "../../client/page.js";
import { language } from "../../client/preferences.js";
import { recall, remember } from "../../client/storage.js";

const controlsHtml = `
<div class="controls"><label class="control"><span>${say("Nombre de esta adaptación", "Name of this fork")}</span><input type="text" id="fork-name" maxlength="80" autocomplete="off"></label></div>
<p class="actions"><button type="button" class="button keep">${say("Conservar aquí", "Keep here")}</button>
<button type="button" class="button share">${say("Copiar el enlace", "Copy the link")}</button>
<button type="button" class="button save">${say("Guardar archivo", "Save file")}</button>
<button type="button" class="button open">${say("Abrir archivo", "Open file")}</button></p>
<p class="file-message" role="status"></p><ul class="kept"></ul>
<p class="actions" role="status"><button type="button" class="button restore" hidden></button></p>`;

const notKept = text(
  "El navegador no deja conservar la adaptación. Guárdela en un archivo, o copie su enlace.",
  "The browser will not keep the fork. Save it to a file, or copy its link.",
);

/** Each kept fork is its link, one to a line. They are read afresh, as another tab may have added one. */
function keptLinks(sheet: Sheet): string[] {
  return recall("localStorage", `forks:${sheet.id}`)?.split("\n").filter(Boolean) ?? [];
}

function nameIn(link: string): string {
  return new URLSearchParams(link).get("name") ?? "";
}

/** Whether two links differ only in their names. */
function areAlike(...links: [string, string]): boolean {
  const [first, second] = links.map((link) => link.replace(/&name=[^&]*/, ""));
  return first === second;
}

/** Keeps a fork without replacing another of its name. */
function unusedName(wanted: string, taken: readonly string[]): string {
  let name = wanted;
  for (let count = 2; taken.includes(name); count++) name = `${wanted} (${count})`;
  return name;
}

export function mountKeeping(page: Page, element: HTMLElement): void {
  const { sheet } = page.view;
  element.innerHTML = controlsHtml;
  const [name, setList] = [one<HTMLInputElement>("#fork-name", element), filler(one(".kept", element))];
  const title = (): string => page.labels.name?.trim() || (cropName(page.labels) ?? sheet.title)[language()];
  const on = (selector: string, act: () => void): void => one(selector, element).addEventListener("click", act);

  const restore = one(".restore", element);
  const linkAs = (named: string): string => writeLink(sheet, page.view.results.design, { ...page.labels, name: named });
  /** Forks that were removed or updated, with the links that took their places. */
  const undone: { link: string; place: number; replacedBy?: string }[] = [];

  function show(): void {
    if (document.activeElement !== name) name.value = page.labels.name ?? "";
    const button = (action: string, words: string, link: string): string =>
      `<button type="button" class="button ${action}">${words}${spoken(` ${escape(nameIn(link))}`)}</button>`;
    const item = (link: string): string =>
      `<li data-link="${escape(link)}"><button type="button" class="button reopen">${escape(nameIn(link))}</button> ` +
      (areAlike(link, linkAs(""))
        ? ""
        : `${button("update", say("Actualizar con este diseño", "Update to this design"), link)} `) +
      `${button("forget", say("Quitar", "Remove"), link)}</li>`;
    setList(keptLinks(sheet).map(item).join(""));
    const last = undone.at(-1);
    restore.hidden = !last;
    const which = last ? nameIn(last.link) : "";
    restore.innerHTML = last?.replacedBy
      ? say(`Recuperar la versión anterior de «${which}»`, `Bring back the earlier "${which}"`)
      : say(`Recuperar «${which}»`, `Bring back "${which}"`);
  }

  function keep(links: readonly string[]): void {
    warn("forks", remember("localStorage", `forks:${sheet.id}`, links.join("\n")) ? undefined : notKept);
    show();
  }

  function replace(link: string, replacedBy?: string): void {
    const links = keptLinks(sheet);
    undone.push({ link, place: links.indexOf(link), replacedBy });
    keep(links.flatMap((other) => (other === link ? (replacedBy ?? []) : other)));
    restore.focus();
  }

  restore.addEventListener("click", () => {
    const last = undone.pop();
    const links = keptLinks(sheet).filter((link) => link !== last?.replacedBy && link !== last?.link);
    if (last) links.splice(last.place, 0, last.link);
    keep(links);
    if (restore.hidden) one(".keep", element).focus();
  });
  name.addEventListener("input", () =>
    page.change(page.view.results.design, "fork-name", { ...page.labels, name: name.value }),
  );
  on(".keep", () => {
    const links = keptLinks(sheet);
    const namesake = links.find((link) => nameIn(link) === title());
    const isKept = (link: string): boolean => areAlike(link, linkAs("")) && (!page.labels.name || link === namesake);
    if (links.some(isKept)) return;
    // A name that the reader gave, or opened, means that fork. One that we made up means a new one.
    if (namesake && page.labels.name) replace(namesake, linkAs(title()));
    else keep([...links, linkAs(unusedName(title(), links.map(nameIn)))]);
  });
  on(
    ".share",
    () => void copy(page.address(), text("Enlace copiado: abre esta adaptación.", "Link copied: it opens this fork.")),
  );
  on(".save", () => {
    const fileName = `${sheet.id}-${searchable(title()).replace(/[^a-z0-9]+/g, "-")}.json`;
    saveFile(
      fileName,
      writeDesignFile(sheet, { design: page.view.results.design, labels: page.labels }),
      "application/json",
    );
  });
  onFileChosen(one(".open", element), one(".file-message", element), ".json", async (bytes) => {
    const { readDesignFile } = await import("../../../../lib/fork/design-file.js").catch(notFetched);
    const said = [
      text("Diseño abierto. «Deshacer» recupera el anterior.", "Design opened. Undo brings back the one before."),
    ];
    const { design, labels } = readDesignFile(sheet, decodeText(bytes), (remark) => said.push(remark));
    page.change(design, "", labels);
    return inBoth((each) => said.map((sentence) => sentence[each]).join(" "));
  });
  one(".kept", element).addEventListener("click", ({ target }) => {
    const button = (target as Element).closest("button");
    const link = button?.closest("li")?.dataset.link;
    if (link === undefined) return;
    if (button?.matches(".forget")) return replace(link);
    if (button?.matches(".update")) return replace(link, linkAs(nameIn(link)));
    const { design, labels, skipped } = readLink(sheet, link);
    page.change(design, "", labels);
    tell(skipped);
  });
  addEventListener("storage", show);
  page.watch(show);
}
