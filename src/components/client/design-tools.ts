import { isChanged, readDesign, settable, withSetting } from "../../../lib/sheet/settings.js";
import { text } from "../../../lib/units/index.js";
import { restoreFields } from "./fields.js";
import { copy, makeRoom } from "./notices.js";
import { all, filler, one, type Page, type Refresh } from "./page.js";
import { restoreOwnPreferences } from "./preferences.js";
import type { Store } from "./store.js";

const linkCopied = text(
  "Enlace copiado: abre esta página con su diseño.",
  "Link copied: it opens this page with your design.",
);

/** Undo, redo, reset and share, and the buttons that try a suggested change. */
export function mountDesignTools(page: Page, store: Store): Refresh {
  function button(id: string, act: () => void): HTMLButtonElement {
    const element = one<HTMLButtonElement>(`#${id}`);
    element.disabled = false;
    element.addEventListener("click", act);
    return element;
  }

  const undo = button("undo", () => store.travel("undo"));
  const redo = button("redo", () => store.travel("redo"));
  const reset = button("reset-all", () => {
    const { results, labels } = page.view.sheet.opening;
    page.change(results.design, "", labels);
    restoreFields();
  });
  button("keep-visit", () => store.keepVisit());
  button("leave-visit", () => {
    store.leaveVisit();
    restoreOwnPreferences();
  });
  const visit = one("#visit");
  button("share", () => void copy(page.address(), linkCopied));

  document.addEventListener("keydown", (event) => {
    const inText = (event.target as Element).matches("[type=text], [type=search], textarea");
    if (inText || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    store.travel(event.shiftKey ? "redo" : "undo");
  });

  for (const suggestion of all<HTMLButtonElement>("[data-try]")) {
    suggestion.disabled = false;
    suggestion.addEventListener("click", () => {
      const { sheet, results } = page.view;
      const typed = Object.fromEntries(new URLSearchParams(suggestion.dataset.try));
      const tried = readDesign(sheet, typed);
      page.change(
        Object.keys(typed).reduce(
          (design, id) => withSetting(design, settable(sheet.node(id)), tried.get(id)),
          results.design,
        ),
      );
    });
  }

  const setCount = filler(one("#change-count"), "");
  return ({ sheet, results: { design } }) => {
    undo.toggleAttribute("disabled", store.history.past.length === 0);
    redo.toggleAttribute("disabled", store.history.future.length === 0);
    if (visit.hidden === store.isVisit) {
      visit.hidden = !store.isVisit;
      makeRoom();
    }
    reset.toggleAttribute("disabled", store.isOriginal);
    const ids = new Set([...design.keys(), ...sheet.opening.results.design.keys()]);
    setCount(String([...ids].filter((id) => isChanged(sheet, design, id)).length || ""));
  };
}
