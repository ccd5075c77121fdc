import { both, escape, pageOf, say, spoken, swapped } from "../../document/html/markup.js";
import { toolButtons } from "../../document/html/tool-menu.js";
import { live } from "../../document/live/regions.js";
import { defaultView } from "../../document/live/view.js";
import { parseDocument } from "../../document/parse.js";
import { titleOf } from "../../document/tree.js";
import type { Sheet } from "../../sheet/sheet.js";
import { inBoth, text, type Text } from "../../units/index.js";
import { machinePages, sectionPages, sourceAt } from "../paths.js";
import { forksOf, machinesOf, methodGroups } from "./listings.js";
import { ownerOf, rootFrom, type Library } from "./site-page.js";

/** Runs before the first paint, so that a page never flashes in the wrong language or theme. */
const preferencesScript = `(() => {
  const root = document.documentElement, asked = new URLSearchParams(location.search);
  if (location.protocol === "file:") root.dataset.fromFile = "";
  // Relative links count the slashes.
  else if (location.pathname.includes("//"))
    return location.replace(location.origin + location.pathname.replace(/[/]+/g, "/") + location.search + location.hash);
  const isEmbedded = asked.get("view") === "embed";
  if (isEmbedded) root.dataset.view = "embed";
  for (const [name, values] of [["lang", ["es", "en"]], ["units", ["thesis", "si", "us"]], ["theme", ["light", "dark"]]]) {
    let value = asked.get(name);
    if (!isEmbedded) try {
      if (values.includes(value)) sessionStorage.setItem("apero:" + name, value);
      else value = sessionStorage.getItem("apero:" + name) || localStorage.getItem("apero:" + name);
    } catch {}
    if (name === "lang" && !values.includes(value))
      value = navigator.languages.map((tag) => tag.slice(0, 2)).find((tag) => values.includes(tag)) || "es";
    if (values.includes(value)) root.setAttribute(name === "lang" ? name : "data-" + name, value);
  }
})();`;

export function headHtml(names: readonly Text[], description: Text | undefined, isPreview: boolean): string {
  return [
    swapped(
      "title",
      inBoth((language) => [...new Set([...names.map((name) => name[language]), "Apero"])].join(" · ")),
    ),
    description && `<meta name="description" content="${escape(description.es)}">`,
    isPreview && '<meta name="apero-preview">',
    `<script>${preferencesScript}</script>`,
    '<link rel="icon" href="/components/icon.svg">',
    '<link rel="stylesheet" href="/bundle/style.css">',
    '<link rel="index" id="search-index" href="/bundle/search.json">',
    '<script type="module" src="/bundle/site.js"></script>',
  ]
    .filter(Boolean)
    .join("\n");
}

const icons = {
  menu: "M3 5h14M3 10h14M3 15h14",
  search: "M13 13l4.5 4.5M3 8.5a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0",
  undo: "M7 4L3 8l4 4M3 8h9a4.25 4.25 0 0 1 0 8.5H9",
  redo: "M13 4l4 4-4 4M17 8H8a4.25 4.25 0 0 0 0 8.5h3",
  reset: "M3.5 3v4.5H8M3.8 7.5A6.75 6.75 0 1 1 3.5 12",
  share: "M8.5 11.5l3-3M9 6l1.8-1.8a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.8 1.8a3.5 3.5 0 0 1-5-5L6 9",
  theme: "M16.5 12A7 7 0 0 1 8 3.5a7 7 0 1 0 8.5 8.5z",
  tools: "M3 5.5h14M3 10h14M3 14.5h14M7 3.5v4M13 8v4M9 12.5v4",
  close: "M5 5l10 10M15 5L5 15",
};

function iconButton(attributes: string, icon: keyof typeof icons, name: string, extra = ""): string {
  const picture = `<svg viewBox="0 0 20 20" aria-hidden="true"><path d="${icons[icon]}"/></svg>`;
  return `<button type="button" class="icon" ${attributes}>${picture}${spoken(name)}${extra}</button>`;
}

const lastGood = say(
  "Hay un dato no válido. Los resultados son los del último diseño válido.",
  "An input is not valid. The results are those of the last good design.",
);

const fromFile = say(
  "Abierto desde un archivo, el sitio solo se puede leer: el navegador no ejecuta sus cálculos. Para usarlo sin conexión, abra una vez el sitio publicado y pulse «Guardar para usar sin conexión», o sirva esta carpeta con un servidor web.",
  'Opened from a file, the site can only be read: the browser will not run its calculations. To use it with no network, open the published site once and press "Keep offline", or serve this folder with a web server.',
);

const visitHtml =
  `<div id="visit" hidden><span>${say("Este diseño viene de un enlace y no se guarda. El suyo sigue intacto.", "This design comes from a link and is not saved. Yours is untouched.")}</span>` +
  `<button type="button" class="button" id="keep-visit">${say("Conservar este", "Keep this one")}</button>` +
  `<button type="button" class="button" id="leave-visit">${say("Volver al mío", "Back to mine")}</button></div>`;

function toolbarHtml(path: string, hasDesign: boolean): string {
  const root = rootFrom(path);
  // A statement keeps its own units: converting them is part of the exercise.
  const hasUnits = !path.endsWith("/exercises");
  const systems = [
    ["thesis", text("Originales", "Original")],
    ["si", text("SI", "SI")],
    ["us", text("EE. UU.", "US")],
  ] as const;
  const design = [
    iconButton('id="undo" disabled', "undo", say("Deshacer", "Undo")),
    iconButton('id="redo" disabled', "redo", say("Rehacer", "Redo")),
    iconButton(
      'id="reset-all" disabled',
      "reset",
      say("Restablecer todos los datos", "Reset all inputs"),
      '<span id="change-count"></span>',
    ),
    iconButton('id="share" disabled', "share", say("Copiar el enlace a este diseño", "Copy the link to this design")),
    iconButton('id="open-tools" popovertarget="tool-menu" disabled', "tools", say("Herramientas", "Tools")),
  ];
  return `<div class="toolbar">
${iconButton('id="open-menu" popovertarget="sidebar"', "menu", say("Menú", "Menu"))}<a class="brand" href="${root}index.html">Apero</a>
${iconButton('id="open-search"', "search", say("Buscar", "Search"))}<span class="spacer"></span>
<span role="status"><span id="last-good" hidden><span aria-hidden="true">⚠</span> <span class="words">${lastGood}</span></span></span>
${hasDesign ? `<span class="design-tools">${design.join("")}</span><div id="tool-menu" popover>${toolButtons("page")}</div>` : ""}
<label class="units"${hasUnits ? "" : " hidden"}><span>${say("Unidades", "Units")}</span><select id="units" autocomplete="off">${systems.map(([key, name]) => swapped("option", name, ` value="${key}"`)).join("")}</select></label>
<span class="languages"><button type="button" data-language="es" aria-label="ES: español" aria-pressed="true">ES</button><button type="button" data-language="en" aria-label="EN: English" aria-pressed="false">EN</button></span>
${iconButton('id="theme"', "theme", say("Claro u oscuro", "Light or dark"))}
</div>`;
}

const offlineHtml =
  `<div id="offline"><button type="button" class="button" disabled>${say("Guardar para usar sin conexión", "Keep offline")}</button>` +
  `<label hidden>${spoken(say("Descarga", "Download"))}<progress></progress></label><span role="status"></span></div>`;

/** A page's # title, whatever else may be wrong with that page. */
const titleAt = (path: string): Text => titleOf(parseDocument(/^# .*/.exec(sourceAt(path))?.[0] ?? ""));

function sidebarHtml(library: Library, path: string, current: Sheet | undefined): string {
  const item = (page: string, name: string, mark = "", inside = ""): string =>
    `<li><a href="${rootFrom(path)}${page}.html"${page === path ? ' aria-current="page"' : ""}><span>${name}</span>${mark}</a>${inside}</li>`;
  const titled = (pages: readonly string[]): string => pages.map((page) => item(page, both(titleAt(page)))).join("");
  const branch = (sheet: Sheet): string => {
    const isOpen = sheet === current;
    const chapters = isOpen
      ? sheet.chapters
          .filter((chapter) => chapter !== sheet.ownChapter)
          .map((chapter) =>
            item(pageOf(sheet, chapter), both(chapter.title), live(defaultView(sheet), `mark:${chapter.id}`)),
          )
      : [];
    const inside = `<ol>${chapters.join("")}</ol><ul class="machine-pages">${titled(machinePages(sheet.id))}</ul>`;
    return item(pageOf(sheet), both(sheet.title), "", isOpen ? inside : "");
  };
  const [machines, forks] = [machinesOf(library).map(branch), forksOf(library).map(branch).join("")];
  const forked = forks && `<p>${say("Adaptaciones", "Forks")}</p><ul>${forks}</ul>`;
  const groups = methodGroups(library);
  const methods = path.startsWith("methods/")
    ? groups.map(
        ([title, sheets]) =>
          `<li><span class="group">${both(title)}</span><ul>${sheets.map((sheet) => item(sheet.id, both(sheet.title))).join("")}</ul></li>`,
      )
    : [];
  const pages = [
    item("methods/index", say("Todos los métodos", "All methods")),
    item("methods/cases", say("Casos de contraste", "Outside cases")),
    item("methods/exercises", say("Ejercicios", "Exercises")),
    ...methods,
  ];
  const handbook = groups.length > 0 ? `<p>${say("Manual", "Handbook")}</p><ul>${pages.join("")}</ul>` : "";
  return `<nav id="sidebar" popover><ul>${item("index", say("Inicio", "Home"))}${titled([...sectionPages(), "teach/glossary"])}</ul><p>${say("Máquinas", "Machines")}</p><ul>${machines.join("")}</ul>${forked}${handbook}${offlineHtml}</nav>`;
}

const hatchPattern =
  '<svg class="patterns" aria-hidden="true"><pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M2.5 0v5"/></pattern></svg>';

/** All that surrounds a page's text. `sheet` is the one that the page imports. */
export function headerHtml(library: Library, path: string, sheet: Sheet | undefined): string {
  const root = rootFrom(path);
  return `<a class="skip" href="#observablehq-main">${say("Saltar al contenido", "Skip to the content")}</a>
${toolbarHtml(path, sheet !== undefined)}
<div class="banners" role="status"><p id="from-file">${fromFile}</p>${sheet ? visitHtml : ""}
<div id="notices" hidden><ul></ul>${iconButton('id="close-notices"', "close", say("Cerrar", "Close"))}</div></div>
${sidebarHtml(library, path, ownerOf(library, path))}
<dialog id="search" data-root="${root}"><label>${say("Buscar un tema o una magnitud", "Search for a topic or a quantity")}<input type="search" autocomplete="off"></label><ul></ul></dialog>
${hatchPattern}`;
}
