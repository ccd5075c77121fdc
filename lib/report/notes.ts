import { isOutdated, type Mark } from "../review/marks.js";
import { inheritedErrata, replay } from "../sheet/audit.js";
import { bypassed, hasMoved, isStale } from "../sheet/graph.js";
import { isRef, type Node, type Ref, type Step } from "../sheet/nodes.js";
import { agrees, type Verdict } from "../sheet/printed.js";
import { utilisationText } from "../sheet/utilisation.js";
import { warningsIn } from "../sheet/warnings.js";
import { formatUnit, text, type Text } from "../units/index.js";
import { amountOf, missing, printedOf, wordedFor } from "./amounts.js";
import { conversionsIn, operandNamed, thesisEquation } from "./equations.js";
import { plain, printable, sayIn, strong, type Note, type Phrase, type Subject } from "./model.js";

const verdictNames: Readonly<Record<Verdict, Text>> = {
  agrees: text("Nota.", "Note."),
  slip: text("Errata de cálculo.", "Erratum: a slip."),
  method: text("Errata de método.", "Erratum: the method."),
  misprint: text("Errata de imprenta.", "Erratum: a misprint."),
  unclear: text("Sin aclarar.", "Unclear."),
};

const origins = {
  measured: text("medido", "measured"),
  chart: text("leído de un gráfico", "read from a chart"),
  built: text("adoptado", "as chosen"),
};

interface Survey {
  readonly replayed: ReadonlyMap<Node, number>;
  readonly inherited: ReadonlyMap<Node, readonly Ref[]>;
  readonly idle: ReadonlySet<Node>;
}

const surveys = new WeakMap<Subject, Survey>();

function surveyOf(subject: Subject): Survey {
  const { sheet, results } = subject;
  if (!surveys.has(subject))
    surveys.set(subject, {
      replayed: replay(sheet),
      inherited: inheritedErrata(sheet),
      idle: bypassed(sheet, results),
    });
  return surveys.get(subject) as Survey;
}

/** A node's name, with what kind of number it is where that is not plain. */
export function nameOf(subject: Subject, node: Node): string {
  const say = sayIn(subject);
  const tags = [
    node.ours && say("nuestro", "ours"),
    node.kind === "input" && node.origin && origins[node.origin][subject.language],
    node.kind === "step" && node.nature === "reported" && say("según la fuente", "as reported"),
    subject.results.design.has(node.id) && say("cambiado", "changed"),
    surveyOf(subject).idle.has(node) && say("sin uso", "not in use"),
  ].filter(Boolean);
  return node.label[subject.language] + (tags.length > 0 ? ` [${tags.join(", ")}]` : "");
}

/** The printed value, and whether the live one agrees. Once the inputs have moved, the two are not compared. */
export function printedWords(subject: Subject, ref: Ref): string {
  const { sheet, results } = subject;
  const [say, printed] = [sayIn(subject), sheet.printed.get(ref)];
  if (!printed) return "";
  const compared = agrees(results.find(ref) ?? NaN, printed) ? say("coincide", "agrees") : say("difiere", "differs");
  return `${printedOf(subject, ref)}, ${hasMoved(sheet, results, ref) ? say("datos originales", "original inputs") : compared}`;
}

function note(level: Note["level"], words: string): Note {
  return { level, words: plain(words) };
}

function fitNotes(subject: Subject, step: Step): Note[] {
  const say = sayIn(subject);
  const { formula } = step.working;
  const units = Object.entries(formula?.fit ?? {}).flatMap(([name, unit]): Phrase[] => {
    const { symbol } = name === formula?.result ? step : operandNamed(step.working, name);
    return unit ? [[{ tex: symbol }, { text: ` ${say("en", "in")} ${formatUnit(unit, subject.language)}` }]] : [];
  });
  const list = units.flatMap((each, index) => [...each, { text: index < units.length - 1 ? ", " : "." }]);
  const lead = plain(say("La fórmula toma números sin unidad: ", "The formula takes bare numbers: "));
  return list.length > 0 ? [{ level: "remark", words: [...lead, ...list] }] : [];
}

/** What the calculation has to say beside a value. */
export function workingNotes(subject: Subject, node: Node): Note[] {
  const { sheet, results, language } = subject;
  const [say, problem] = [sayIn(subject), results.problem(node)];
  if (problem?.cause === node) return [note("caution", wordedFor(subject, problem.wording))];
  if (problem) return [note("remark", `${say("Espera a", "Waits for")}: ${problem.cause.label[language]}.`)];
  const said = results.notes.filter((each) => each.node === node);
  const levels = new Map(said.map(({ level, wording }) => [wordedFor(subject, wording), level]));
  const notes = [...levels].map(([words, level]) => note(level, words));
  if (node.kind !== "step") return notes;
  if (results.design.has(node.id))
    return [note("remark", say("Fijado a mano: la fórmula no se usa.", "Set directly: the formula is not used."))];
  if (isStale(sheet, results, node))
    notes.push(
      note(
        "caution",
        say("Vale para los datos originales, no para estos.", "It holds for the original inputs, not for these."),
      ),
    );
  const conversions = conversionsIn(subject, node);
  if (conversions.length > 0)
    notes.push(note("remark", `${say("Conversión", "Converted")}: ${conversions.join("; ")}.`));
  for (const warning of warningsIn(sheet).get(node) ?? []) notes.push(note("caution", warning[language]));
  return [...notes, ...fitNotes(subject, node)];
}

/** Why a value differs from the printed one: an erratum of its own, or one upstream. */
export function erratumNotes(subject: Subject, node: Node): Note[] {
  if (!isRef(node) || subject.sheet.origin) return [];
  const { sheet, language } = subject;
  const [say, printed, { replayed, inherited }] = [sayIn(subject), sheet.printed.get(node), surveyOf(subject)];
  const notes: Note[] = [];
  if (printed) {
    const { verdict = "agrees", departs } = printed;
    const causes = (inherited.get(node) ?? []).map(({ label }) => label[language]).join("; ");
    if (verdict === "agrees" && !departs && causes && !agrees(sheet.defaults.find(node) ?? NaN, printed))
      notes.push(note("remark", `${say("Hereda la diferencia de", "It inherits the difference from")}: ${causes}.`));
    const again = replayed.get(node);
    const operands =
      again !== undefined &&
      !agrees(again, printed) &&
      `${say("Impreso", "Printed")}: ${printedOf(subject, node)}; ${say("sus operandos dan", "its operands give")} ${amountOf(subject, node, again)}.`;
    const wording = subject.errata?.[node.id] ?? printed;
    const ofOriginal =
      subject.results.design.size > 0 &&
      say("Habla del diseño original, no de este.", "It speaks of the original design, not of this one.");
    const words = [ofOriginal, operands, wording.note?.[language], wording.departs?.[language]]
      .filter(Boolean)
      .join(" ");
    if (printed.note || departs || verdict !== "agrees")
      notes.push({ level: "erratum", words: [...strong(verdictNames[verdict][language]), { text: ` ${words}` }] });
  }
  const equation = node.kind === "step" && thesisEquation(subject, node);
  if (equation)
    notes.push({ ...note("erratum", say("Con la fórmula de la fuente:", "By the source's formula:")), equation });
  return notes;
}

export function markState(subject: Subject, { state, name, checkedBy }: Mark): string {
  const say = sayIn(subject);
  const by = (who = ""): string => who && ` (${printable(who).replace(/\s+/g, " ")})`;
  const conflict =
    checkedBy === undefined
      ? ""
      : say("; otra marca lo da por revisado", "; another mark has it checked") + by(checkedBy);
  return (state === "checked" ? say("Revisado", "Checked") : say("En duda", "Queried")) + by(name) + conflict;
}

/** Empty while the step has the value that was marked. */
export function markFlag(subject: Subject, mark: Mark): string {
  const { sheet, results, language } = subject;
  const [say, node, { value }] = [sayIn(subject), sheet.find(mark.id), mark];
  if (!node) return say("Este paso ya no existe.", "This step no longer exists.");
  if (!isOutdated(sheet, results, mark)) return "";
  let before = node.kind === "choice" ? node.options.find(({ key }) => key === value)?.label[language] : undefined;
  if (typeof value === "number") before = isRef(node) ? amountOf(subject, node, value) : utilisationText(value);
  return `${say("El valor cambió desde la marca; era", "The value has changed since it was marked; it was")} ${before ?? missing}.`;
}

export function markNotes(subject: Subject, node: Node): Note[] {
  const mark = subject.marks?.find(({ id }) => id === node.id);
  if (!mark) return [];
  const lead = `${sayIn(subject)("Revisor", "Reviewer")}: ${markState(subject, mark).replace(/^./, (first) => first.toLowerCase())}. ${markFlag(subject, mark)}`;
  return [{ level: "mark", words: [...strong(lead.trim()), { text: ` ${printable(mark.comment)}` }] }];
}

/** The marks within the report's scope, in reading order. Those on steps that are gone come last. */
export function marksIn({ sheet, chapter, marks = [] }: Subject): Mark[] {
  const order = (chapter ? [chapter] : sheet.chapters).flatMap(({ nodes }) => nodes.map(({ id }) => id));
  const gone = marks.filter(({ id }) => !sheet.find(id) && (!chapter || id.startsWith(`${chapter.id}.`)));
  return [...order.flatMap((id) => marks.filter((mark) => mark.id === id)), ...gone];
}
