import type { Node, Settable } from "../sheet/nodes.js";
import { showIn, word } from "../sheet/notes.js";
import type { Results } from "../sheet/results.js";
import type { Sheet } from "../sheet/sheet.js";
import { utilisationText } from "../sheet/utilisation.js";
import { formatQuantity, inBoth, text, type Text, type UnitSystem } from "../units/index.js";
import type { Size } from "./parts.js";
import type { Change, Unmet } from "./resize.js";

// What resizing did, in sentences that the site and the command line share.

export function sizeText(sheet: Sheet, part: Settable, size: Size, units: UnitSystem): Text {
  if (part.kind === "choice") return part.options.find(({ key }) => key === size)?.label ?? text("", "");
  return inBoth((language) => formatQuantity(Number(size), sheet.unitOf(part, units), { language }));
}

export function changeReason({ check, utilisation }: Change, results: Results): Text {
  const [from, to] = [utilisation, results.get(check)].map((each) => utilisationText(each));
  return text(
    `Para cumplir «${check.label.es}»: la utilización pasa de ${from} a ${to}.`,
    `To meet "${check.label.en}": the utilisation goes from ${from} to ${to}.`,
  );
}

export function unmetReason(sheet: Sheet, results: Results, unmet: Unmet, units: UnitSystem): Text {
  const at = (part: Settable, size: Size): Text =>
    inBoth((language) => `${part.label[language]} = ${sizeText(sheet, part, size, units)[language]}`);
  const names = (nodes: readonly Node[]): Text =>
    inBoth((language) => nodes.map(({ label }) => label[language]).join("; "));
  switch (unmet.why) {
    case "no-value":
      return word(results.problem(unmet.check)?.wording ?? text("", ""), showIn(units));
    case "no-part":
      return text(
        "Ninguna pieza de catálogo ni medida normal lo mejora: depende de los datos o del método.",
        "No catalogue part or standard size improves it: it turns on the inputs or the method.",
      );
    case "locked": {
      const { es, en } = names(unmet.parts);
      return text(`Hay piezas bloqueadas: ${es}.`, `Parts are locked: ${en}.`);
    }
    case "no-size": {
      const [{ es, en }, best] = [at(unmet.part, unmet.size), utilisationText(unmet.utilisation)];
      return text(
        `Ninguna medida basta. La mejor, ${es}, deja la utilización en ${best}.`,
        `No size is enough. The best, ${en}, leaves the utilisation at ${best}.`,
      );
    }
    case "conflict": {
      const [{ es, en }, { label }] = [at(unmet.part, unmet.size), unmet.breaks];
      return text(
        `Cumpliría con ${es}, pero dejaría de cumplirse «${label.es}», y ninguna otra pieza lo remedia.`,
        `It would pass with ${en}, but "${label.en}" would then fail, and no other part mends that.`,
      );
    }
  }
}
