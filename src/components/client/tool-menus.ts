import { say, spoken } from "../../../lib/document/html/markup.js";
import { toolButtons } from "../../../lib/document/html/tool-menu.js";
import { text } from "../../../lib/units/index.js";
import { resumes, type Call, type Tool } from "../tools.js";
import { tell } from "./notices.js";
import { all, one, type Page } from "./page.js";

export async function startTool(name: string, call: Call): Promise<void> {
  let tool: Tool;
  try {
    tool = (await import(`../tools/${name}/index.ts`)) as Tool;
  } catch {
    tell([
      text(
        "No se pudo cargar la herramienta. Revise la conexión.",
        "The tool could not be loaded. Check the connection.",
      ),
    ]);
    return;
  }
  await tool.start(call);
}

function addMenus(): void {
  // A step's buttons are made when its details first open, which keeps them out of every page's HTML.
  document.addEventListener(
    "toggle",
    ({ target }) => {
      if (!(target instanceof HTMLElement) || !target.matches(".behind") || target.querySelector(".actions")) return;
      one("summary", target).insertAdjacentHTML("afterend", `<p class="actions">${toolButtons("step")}</p>`);
    },
    true,
  );
  const buttons = toolButtons("figure");
  const summary = `<summary>${spoken(say("Opciones de la figura", "Figure options"))}</summary>`;
  for (const figure of buttons ? all("main figure[data-exhibit]") : [])
    one("svg", figure).insertAdjacentHTML(
      "afterend",
      `<details class="figure-menu">${summary}<p class="actions">${buttons}</p></details>`,
    );
}

/** Starts a tool from its button, from a `::tool` directive, or because it was in use. */
export function mountTools(page: Page): void {
  addMenus();
  one<HTMLButtonElement>("#open-tools").disabled = false;
  document.addEventListener("click", ({ target }) => {
    const symbol = (target as Element).closest<HTMLElement>("main [data-q]");
    if (symbol) void startTool("trace", { page, action: "open", node: page.view.sheet.find(symbol.dataset.q ?? "") });
    const button = (target as Element).closest<HTMLElement>("[data-tool]");
    if (!button) return;
    button.closest<HTMLElement>("#tool-menu")?.hidePopover();
    button.closest(".figure-menu")?.removeAttribute("open");
    const element = button.closest<HTMLElement>("[data-follows], figure") ?? undefined;
    const node = page.view.sheet.find(button.dataset.node ?? element?.dataset.follows ?? "");
    void startTool(button.dataset.tool ?? "", { page, action: button.dataset.action ?? "open", element, node });
  });
  for (const element of all("[data-mount]"))
    void startTool(element.dataset.mount ?? "", { page, action: "embedded", element });
  for (const [tool, isInUse] of Object.entries(resumes))
    if (isInUse(page.view.sheet)) void startTool(tool, { page, action: "resume" });
}
