import { escape, say } from "../../../../lib/document/html/markup.js";
import { text } from "../../../../lib/units/index.js";
import { copy } from "../../client/notices.js";
import { filler, one } from "../../client/page.js";
import { openPanel } from "../../client/panel.js";
import { language } from "../../client/preferences.js";
import type { Call } from "../../tools.js";
import { wordsOf } from "../lecture/frame.js";
import { embeddable, nameOf } from "./parts.js";
import { embeddedHeight } from "./view.js";

const frameWidth = 640;
/** Room for a message under a field. */
const spareHeight = 30;
const restTime = 300;

const copied = text(
  "Código copiado: péguelo en el editor HTML de su sitio.",
  "Snippet copied: paste it into your site's HTML editor.",
);

/** A panel with the HTML that embeds a step or diagram, and a preview, which also measures its height. */
export function offerSnippet({ page, element }: Call): void {
  const parts = embeddable();
  const { body, signal } = openPanel(text("Insertar en otro sitio", "Embed in another site"));
  if (parts.size === 0) {
    body.innerHTML = `<p>${say("Esta página no tiene pasos ni figuras que insertar.", "This page has no step or figure to embed.")}</p>`;
    return;
  }
  body.innerHTML =
    `<p>${say("Pegue este código en Moodle o en cualquier página. Se abre con los datos, el idioma y las unidades de ahora, y sigue vivo.", "Paste this snippet into Moodle or any other page. It opens with the present inputs, language and units, and stays live.")}</p>` +
    `<div class="controls"><label class="control"><span>${say("Paso o figura", "Step or figure")}</span><select></select></label></div>` +
    `<label class="control"><span>${say("Código HTML", "HTML snippet")}</span><textarea class="snippet" rows="5" readonly></textarea></label>` +
    `<p class="actions"><button type="button" class="button primary copy">${say("Copiar el código", "Copy the snippet")}</button></p>` +
    `<h3>${say("Vista previa", "Preview")}</h3><div class="embed-preview"></div>`;
  const [picker, snippet, preview] = [
    one<HTMLSelectElement>("select", body),
    one<HTMLTextAreaElement>("textarea", body),
    one(".embed-preview", body),
  ];
  const setOptions = filler(picker);
  let chosen = element && parts.has(nameOf(element)) ? nameOf(element) : ([...parts.keys()][0] ?? "");
  let height = 0;
  let timer: number | undefined;

  function titleOf(name: string): string {
    const caption = parts.get(name)?.querySelector("figcaption");
    const words = wordsOf(caption ?? parts.get(name)?.querySelector(".name"), language());
    return caption ? `${text("Figura", "Figure")[language()]}: ${words.split(/[.:]\s/)[0] ?? ""}` : words;
  }

  function address(): string {
    const link = new URL(page.address());
    link.searchParams.set("view", "embed");
    link.searchParams.set("show", chosen);
    return link.href;
  }

  function write(): void {
    snippet.value = `<iframe src="${escape(address())}" title="${escape(titleOf(chosen))}" width="${frameWidth}" height="${height}" style="max-width:100%;border:0" loading="lazy"></iframe>`;
  }

  function showPreview(): void {
    if (preview.querySelector("iframe")?.src === address()) return;
    const frame = Object.assign(document.createElement("iframe"), {
      src: address(),
      title: titleOf(chosen),
      width: String(frameWidth),
      height: String(height),
    });
    const scale = Math.min(1, preview.clientWidth / frameWidth);
    frame.style.scale = String(scale);
    preview.style.height = `${scale * height}px`;
    const measures = new ResizeObserver(() => {
      const stage = frame.contentDocument?.getElementById("embedded");
      if (!stage || frame.src !== address()) return;
      height = Math.ceil(stage.offsetHeight + spareHeight);
      frame.height = String(height);
      preview.style.height = `${scale * height}px`;
      write();
    });
    frame.addEventListener("load", () => frame.contentDocument && measures.observe(frame.contentDocument.body));
    preview.replaceChildren(frame);
  }

  function show(): void {
    setOptions(
      [...parts.keys()].map((name) => `<option value="${escape(name)}">${escape(titleOf(name))}</option>`).join(""),
    );
    picker.value = chosen;
    height = embeddedHeight(page, parts.get(chosen) as HTMLElement, frameWidth) + spareHeight;
    write();
    clearTimeout(timer);
    timer = window.setTimeout(showPreview, restTime);
  }

  picker.addEventListener("change", () => {
    chosen = picker.value;
    show();
  });
  snippet.addEventListener("focus", () => snippet.select());
  one(".copy", body).addEventListener("click", () => void copy(snippet.value, copied));
  page.watch(show, signal);
}
