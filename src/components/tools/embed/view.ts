import { say } from "../../../../lib/document/html/markup.js";
import { excerpt } from "../../../../lib/units/text.js";
import { all, one, type Page } from "../../client/page.js";
import { fieldsBehind, Loan, nodesShown } from "../stage.js";
import { embeddable } from "./parts.js";

const mostFields = 5;

function stageElement(): HTMLElement {
  return Object.assign(document.createElement("section"), {
    id: "embedded",
    innerHTML:
      '<div class="embedded-part"></div><div class="fields"></div>' +
      `<p class="caption"><a class="whole">${say("Abrir la página completa", "Open the whole page")}</a> · Apero</p>`,
  });
}

function fieldsFor(page: Page, part: HTMLElement): HTMLElement[] {
  const fields = all("main .field");
  const nearest = fieldsBehind(nodesShown(page, part), fields).slice(0, mostFields);
  return fields.filter((field) => nearest.includes(field));
}

/** How tall a part will be in a frame of some width, measured on an unseen copy. */
export function embeddedHeight(page: Page, part: HTMLElement, width: number): number {
  const stage = stageElement();
  stage.style.cssText = `position: fixed; top: 0; width: ${width}px; visibility: hidden`;
  one(".embedded-part", stage).append(part.cloneNode(true));
  one(".fields", stage).append(...fieldsFor(page, part).map((field) => field.cloneNode(true)));
  document.body.append(stage);
  const height = stage.offsetHeight;
  stage.remove();
  return height;
}

/** One step or diagram with the fields that move it, for a frame in another site. */
export function showEmbedded(page: Page): void {
  const name = new URLSearchParams(location.search).get("show") ?? "";
  const part = embeddable().get(name);
  const stage = stageElement();
  one("main").after(stage);
  const whole = one<HTMLAnchorElement>(".whole", stage);
  page.watch(({ sheet }) => (whole.href = page.address(sheet.find(name))));
  // A link must not take the frame away from its one step.
  stage.addEventListener("click", ({ target }) => (target as Element).closest("a")?.setAttribute("target", "_blank"));
  if (!part) {
    const missing = say(
      `Esta página no tiene ningún paso ni figura «${excerpt(name)}».`,
      `This page has no step or figure "${excerpt(name)}".`,
    );
    one(".embedded-part", stage).innerHTML = `<p class="note problem">${missing}</p>`;
    return;
  }
  const loan = new Loan();
  loan.show(one(".fields", stage), fieldsFor(page, part));
  loan.show(one(".embedded-part", stage), [part]);
}
