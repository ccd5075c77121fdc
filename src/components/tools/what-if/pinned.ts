import { say } from "../../../../lib/document/html/markup.js";
import { regionOf } from "../../../../lib/document/live/regions.js";
import type { View } from "../../../../lib/document/live/view.js";
import { formatShare } from "../../../../lib/review/standing.js";
import { readLink, type Node, type Results, type Sheet } from "../../../../lib/sheet/index.js";
import { text } from "../../../../lib/units/index.js";
import { differs, shareMoved } from "../../../../lib/what-if/differences.js";
import { warn } from "../../client/notices.js";
import { all, filler, type Page } from "../../client/page.js";
import { recall, remember } from "../../client/storage.js";

export const pinChanged = "apero:pin";

const notKept = text(
  "El navegador no deja guardar el diseño fijado: se perderá al salir de esta página.",
  "The browser will not keep the pinned design: it will be lost when you leave this page.",
);

/** The pinned design, written as a link is. It lasts as long as the tab, across a machine's chapters. */
let pin: { readonly link: string | undefined; results?: Results } | undefined;

export function pinnedLink(sheet: Sheet): string | undefined {
  return (pin ??= { link: recall("sessionStorage", `pin:${sheet.id}`) }).link;
}

export function pinnedResults(sheet: Sheet): Results | undefined {
  const link = pinnedLink(sheet);
  return link === undefined || !pin ? undefined : (pin.results ??= sheet.evaluate(readLink(sheet, link).design));
}

export function setPin(sheet: Sheet, link: string | undefined): void {
  pin = { link };
  const isKept = remember("sessionStorage", `pin:${sheet.id}`, link) || link === undefined;
  warn("pin", isKept ? undefined : notKept);
  dispatchEvent(new Event(pinChanged));
}

/** A node's value in one design, and a check's verdict with it. */
export function valueIn(view: View, results: Results, node: Node): string {
  const verdict = node.kind === "check" ? { pass: " ✓", fail: " ✗", waiting: "" }[results.verdict(node)] : "";
  return regionOf(view, `value:${node.id}`)({ ...view, results }) + verdict;
}

export function changeOf(view: View, pinned: Results, node: Node): string {
  const share = node.kind === "choice" || node.kind === "model" ? undefined : shareMoved(pinned, view.results, node);
  return share === undefined ? "" : formatShare(share);
}

let isOnPage = false;

/** Writes the pinned value under every step, check and field that has left it. */
export function showPinOnPage(page: Page): void {
  if (isOnPage) return;
  isOnPage = true;
  const { sheet } = page.view;
  const badges = all(":is(.step, .value, .check, .field)[data-follows]").map((element) => {
    const badge = Object.assign(document.createElement("span"), { className: "pinned" });
    element.insertBefore(badge, element.querySelector(":scope > :is(.notes, .message)"));
    return { node: sheet.node(element.dataset.follows ?? ""), set: filler(badge, "") };
  });
  const show = (): void => {
    const { view } = page;
    const pinned = pinnedResults(sheet);
    for (const { node, set } of badges) {
      if (!pinned || !differs(pinned, view.results, node)) set("");
      else {
        const change = changeOf(view, pinned, node);
        set(
          `${say("Fijado", "Pinned")}: ${valueIn(view, pinned, node)}${change && ` · ${say("ahora", "now")} ${change}`}`,
        );
      }
    }
  };
  page.watch(show);
  addEventListener(pinChanged, show);
}
