import { inheritedErrata, replay } from "../../sheet/audit.js";
import type { Node, Ref } from "../../sheet/nodes.js";
import { agrees, type Printed, type Verdict } from "../../sheet/printed.js";
import type { Sheet } from "../../sheet/sheet.js";
import { live } from "../live/regions.js";
import type { View } from "../live/view.js";
import { thesisEquationHtml } from "./equation.js";
import { both, linkTo, say } from "./markup.js";

export const verdictNames: Readonly<Record<Verdict, string>> = {
  agrees: say("Nota", "Note"),
  slip: say("Errata de cálculo", "Erratum: a slip"),
  method: say("Errata de método", "Erratum: the method"),
  misprint: say("Errata de imprenta", "Erratum: a misprint"),
  unclear: say("Sin aclarar", "Unclear"),
};

/** Shown once the design is changed. */
const ofOriginal = `<em class="of-original">${say("Habla del diseño original, no del suyo.", "It speaks of the original design, not of yours.")} </em>`;

interface Review {
  readonly replayed: ReadonlyMap<Node, number>;
  readonly inherited: ReadonlyMap<Node, readonly Ref[]>;
}

const reviews = new WeakMap<Sheet, Review>();

function reviewOf(sheet: Sheet): Review {
  const review = reviews.get(sheet) ?? { replayed: replay(sheet), inherited: inheritedErrata(sheet) };
  reviews.set(sheet, review);
  return review;
}

function isAsPrinted(sheet: Sheet, ref: Ref, printed: Printed): boolean {
  return agrees(sheet.defaults.find(ref) ?? NaN, printed);
}

/** The printed value, and whether the live one agrees with it at the source's own inputs. */
export function printedHtml(view: View, ref: Ref): string {
  const { sheet } = view;
  const printed = sheet.printed.get(ref);
  if (!printed) return "";
  const lead = sheet.isMethod ? say("publicado", "published") : say("impreso", "printed");
  const sign = isAsPrinted(sheet, ref, printed)
    ? `<span class="agrees">${say("coincide", "agrees")}</span>`
    : `<span class="differs">${say("difiere", "differs")}</span>`;
  const elsewhere = `<span class="elsewhere">${say("con los datos originales", "for the original inputs")}</span>`;
  return `<span class="printed">${lead} ${live(view, `printed:${ref.id}`)} ${sign}${elsewhere}</span>`;
}

function inheritanceHtml(view: View, ref: Ref, printed: Printed): string {
  const { sheet } = view;
  if (isAsPrinted(sheet, ref, printed) || ref.kind === "input") return "";
  const causes = reviewOf(sheet).inherited.get(ref) ?? [];
  const why =
    causes.length > 0
      ? `${say("Hereda la diferencia de:", "It inherits the difference from:")} ${causes.map((cause) => linkTo(view, cause)).join("; ")}.`
      : say(
          "La fuente redondea los valores intermedios; aquí se conservan enteros.",
          "The source rounds its intermediate values; here they are kept whole.",
        );
  return `<span class="note remark inherits">${why}</span>`;
}

/** Why a value differs from the printed one: an erratum of its own, or one upstream. */
export function erratumHtml(view: View, ref: Ref): string {
  if (view.sheet.origin) return "";
  const printed = view.sheet.printed.get(ref);
  const thesis = ref.kind === "step" ? thesisEquationHtml(view, ref) : "";
  const asThesis = thesis && `<p>${say("Con la fórmula de la fuente:", "By the source's formula:")}</p>${thesis}`;
  if (!printed) return asThesis && `<aside class="erratum">${asThesis}</aside>`;
  const { verdict = "agrees", note, departs } = printed;
  const inheritance = verdict === "agrees" && !departs ? inheritanceHtml(view, ref, printed) : "";
  if (!note && !departs && !thesis) return inheritance;
  const replayed = reviewOf(view.sheet).replayed.get(ref);
  const operands =
    replayed === undefined || agrees(replayed, printed)
      ? ""
      : `${say("Impreso:", "Printed:")} ${live(view, `printed:${ref.id}`)}; ${say("sus operandos dan", "its operands give")} ${live(view, `amount:${ref.id}:${replayed}`)}. `;
  const words = [note, departs].flatMap((each) => (each ? both(each) : [])).join(" ");
  return `${inheritance}<aside class="erratum ${verdict}"><p><strong>${verdictNames[verdict]}.</strong> ${ofOriginal}${operands}${words}</p>${asThesis}</aside>`;
}
