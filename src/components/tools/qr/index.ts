import { encode } from "uqr";
import { escape, say } from "../../../../lib/document/html/markup.js";
import { filler, one } from "../../client/page.js";
import type { Call } from "../../tools.js";

/** What the largest code holds, with the least error correction. */
const mostBytes = 2953;

const tooLong = say(
  "El diseño tiene demasiados cambios para un código QR. Comparta el enlace.",
  "The design has too many changes for a QR code. Share the link instead.",
);
const unreachable = say(
  "Esta dirección solo existe en este equipo. Para que los teléfonos la abran, proyecte el sitio publicado, o inicie Apero con --host.",
  "This address exists only on this computer. For phones to open it, project the published site, or start Apero with --host.",
);

/** Black on white in any theme, with the margin of four modules that a scanner needs. */
function codeHtml(address: string): string {
  if (address.length > mostBytes) return `<p class="note problem">${tooLong}</p>`;
  const { data, size } = encode(address, { ecc: "L", boostEcc: true, border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    `<svg viewBox="0 0 ${size} ${size}" role="img" aria-labelledby="qr-title" shape-rendering="crispEdges">` +
    `<rect width="${size}" height="${size}" fill="#fff"/><path d="${squares.join("")}"/></svg>`
  );
}

export function start({ page }: Call): void {
  if (document.getElementById("qr")) return;
  const dialog = Object.assign(document.createElement("dialog"), { id: "qr" });
  const isLocal = /^(localhost|127\..*|\[::1\])$/.test(location.hostname);
  dialog.setAttribute("aria-labelledby", "qr-title");
  dialog.innerHTML =
    `<form method="dialog"><h2 id="qr-title">${say("Abra este diseño en su teléfono", "Open this design on your phone")}</h2>` +
    `<button class="button">${say("Cerrar", "Close")}</button></form><div class="code"></div>` +
    (isLocal ? `<p class="note caution">${unreachable}</p>` : "");
  const setCode = filler(one(".code", dialog));
  const life = new AbortController();
  page.watch(() => {
    const address = page.address();
    setCode(`${codeHtml(address)}<a href="${escape(address)}">${escape(address)}</a>`);
  }, life.signal);
  dialog.addEventListener("close", () => {
    life.abort();
    dialog.remove();
  });
  document.body.append(dialog);
  dialog.showModal();
}
