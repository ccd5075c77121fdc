import { both, say } from "../../../lib/document/html/markup.js";
import { refuseLargeFile } from "../../../lib/files/text.js";
import { Refusal, refuse, type Text } from "../../../lib/units/index.js";
import { designChanged } from "./notices.js";

/** Hands the reader a file to keep. */
export function saveFile(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Has a button ask for a file, and shows in `message` what `take` makes of it. `take` refuses before
 * it changes anything. A file that is too large is refused unread.
 */
export function onFileChosen(
  button: HTMLElement,
  message: HTMLElement,
  accept: string,
  take: (bytes: Uint8Array, name: string) => Text | Promise<Text>,
): void {
  const chooser = Object.assign(document.createElement("input"), { type: "file", accept, hidden: true });
  button.after(chooser);
  button.addEventListener("click", () => chooser.click());

  async function open(file: File): Promise<void> {
    try {
      refuseLargeFile(file.size);
      message.innerHTML = both(await take(new Uint8Array(await file.arrayBuffer()), file.name));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      message.innerHTML = `<span class="note problem">${both(error.reason)} ${say("Nada ha cambiado.", "Nothing has changed.")}</span>`;
    }
    addEventListener(designChanged, () => message.replaceChildren(), { once: true });
  }

  chooser.addEventListener("change", () => {
    const [file] = chooser.files ?? [];
    // Cleared, so that the same file can be chosen again once it is mended.
    if (file) void open(file).finally(() => (chooser.value = ""));
  });
}

export const notFetched = (): never =>
  refuse(
    "No se pudo cargar el lector de archivos. Revise la conexión.",
    "The file reader could not be loaded. Check the connection.",
  );
