import { mountNotices } from "./client/notices.js";
import { mountOffline } from "./client/offline.js";
import { all, one } from "./client/page.js";
import { isDark, language, onPreferences, prefer, units } from "./client/preferences.js";
import { mountSearch } from "./client/search-dialog.js";
import { rememberVisit } from "./client/visit.js";

// What every page has, with or without a notebook: language, units, theme and search.

const unitsSelect = one<HTMLSelectElement>("#units");

function showPreferences(): void {
  for (const element of all("[data-es]")) element.textContent = element.dataset[language()] ?? "";
  for (const group of all("[data-label-es]"))
    group.setAttribute("label", group.getAttribute(`data-label-${language()}`) ?? "");
  for (const button of all("[data-language]"))
    button.setAttribute("aria-pressed", String(button.dataset.language === language()));
  for (const button of all(".toolbar .icon"))
    button.title = button.querySelector(`[lang=${language()}]`)?.textContent ?? "";
  unitsSelect.value = units();
}

for (const button of all("[data-language]"))
  button.addEventListener("click", () => prefer("lang", button.dataset.language ?? ""));
unitsSelect.addEventListener("change", () => prefer("units", unitsSelect.value));
one("#theme").addEventListener("click", () => prefer("theme", isDark() ? "light" : "dark"));
mountNotices();
// A page with no design is outside any visit, as a course's is between two demonstrations.
if (!document.getElementById("visit")) {
  rememberVisit("", undefined);
  addEventListener("pageshow", () => rememberVisit("", undefined));
}
if (!("popover" in HTMLElement.prototype)) void import("@oddbird/popover-polyfill");
onPreferences(showPreferences);
showPreferences();
mountSearch();
for (const root of all("[data-exercises]")) void import("./exercises/index.js").then(({ start }) => start(root));
mountOffline();

const sidebar = one("#sidebar");
sidebar.scrollTop = (sidebar.querySelector<HTMLElement>("[aria-current]")?.offsetTop ?? 0) - 0.7 * sidebar.clientHeight;
