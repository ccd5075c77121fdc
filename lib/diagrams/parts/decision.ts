import { max, scaleLinear, sum } from "d3";
import { letterOf, type Decision } from "../../elements/decision-steps.js";
import { nearestReversal } from "../../elements/decision.js";
import type { Diagram, Scene, Shapes, Table, Tone } from "../kit/index.js";
import { diagram, handle, label, labelWidth, line, rectangle, table } from "../kit/index.js";

// The exhibits of a decision matrix, weighted or pairwise. Each function gives one ready to export.

const tones: readonly Tone[] = ["blue", "orange", "green", "purple", "teal", "pink", "brown"];
const [weightPitch, scorePitch, headingHeight] = [26, 46, 26];

/** The colour that a criterion keeps in every drawing. */
export function criterionTone(index: number): Tone {
  return tones[index % tones.length] as Tone;
}

function weightBars({ get, show, language, sheet }: Scene, { criteria }: Decision, top: number): Shapes {
  const names = criteria.map(({ label: name }, index) => `${index + 1}. ${name[language]}`);
  const left = Math.min(270, 22 + 0.86 * Math.max(...names.map(labelWidth)));
  const usual = Math.max(...criteria.map(({ weight }) => sheet.defaults.get(weight)));
  const x = scaleLinear([0, Math.max(2 * usual, ...criteria.map(({ weight }) => get(weight)))], [left, 376]);
  return criteria.map(({ weight }, index) => {
    const [y, tone, end] = [top + (index + 0.5) * weightPitch, criterionTone(index), x(get(weight))];
    return [
      label([4, y], names[index] ?? "", { anchor: "start", size: "small" }),
      line([left, y], [376, y], "grid"),
      rectangle([left, y - 5], [end, y + 5], `solid ${tone}`),
      label([436, y], show(weight), { anchor: "end", tone }),
      weight.kind === "input" && handle([end, y], ([to]) => [[weight, x.invert(to)]], tone),
    ];
  });
}

function scoreBars({ get, show, say, language, tone }: Scene, decision: Decision, top: number): Shapes {
  const { parts, scores, winners } = get(decision.matrix);
  const x = scaleLinear([0, max(scores) || 1], [4, 376]);
  return decision.alternatives.map(({ key, label: name, score }, place) => {
    const [y, row] = [top + place * scorePitch + 20, parts[place] ?? []];
    const isChosen = key === get(decision.chosen).key;
    const words = `${letterOf(place)}. ${name[language]}${isChosen ? say(" (opción elegida)", " (chosen)") : ""}`;
    return [
      label([4, y - 11], words, { anchor: "start", ...(isChosen && { tone: tone(decision.wins), size: "strong" }) }),
      row.map((part, index) => {
        const [from, to] = [x(sum(row.slice(0, index))), x(sum(row.slice(0, index + 1)))];
        return (
          part > 0 && [
            rectangle([from, y], [to, y + 19], `solid ${criterionTone(index)}`),
            to - from > 13 && label([(from + to) / 2, y + 9], `${index + 1}`, { size: "small", tone: "muted" }),
          ]
        );
      }),
      label([x(sum(row)) + 6, y + 9], show(score), {
        anchor: "start",
        ...(winners.includes(place) && { size: "strong" }),
      }),
    ];
  });
}

/** The weights, with a handle on each that is an input, over the scores stacked by criterion. */
export function decisionFigure(decision: Decision): Diagram {
  const second = headingHeight + decision.criteria.length * weightPitch + 10;
  const height = second + headingHeight + decision.alternatives.length * scorePitch;
  return diagram({ height }, (scene) => {
    const heading = (y: number, es: string, en: string): Shapes =>
      label([4, y + 12], scene.say(es, en), { anchor: "start", tone: "muted" });
    return [
      heading(0, "Peso de cada criterio", "Weight of each criterion"),
      weightBars(scene, decision, headingHeight),
      heading(second, "Lo que cada criterio aporta a la puntuación", "What each criterion adds to the score"),
      scoreBars(scene, decision, second + headingHeight),
    ];
  });
}

/** The matrix: a row for each criterion, holding the `marks` as given or the `parts` that they add once weighted. */
export function decisionTable(decision: Decision, cells: "marks" | "parts" = "marks"): Table {
  const { criteria, alternatives, matrix } = decision;
  return table(({ get, show, say, language }) => ({
    head: [say("Criterio", "Criterion"), say("Peso", "Weight"), ...alternatives.map((_, place) => letterOf(place))],
    rows: [
      ...criteria.map(({ label: name, weight }, index) => [
        name[language],
        show(weight),
        ...alternatives.map(({ score }, place) => show(get(matrix)[cells][place]?.[index] as number, score.unit)),
      ]),
      [say("Puntuación", "Score"), "", ...alternatives.map(({ score }) => show(score))],
    ],
    marked: criteria.length,
  }));
}

/** How far each weight must move, alone, before a rival draws level with the winner. */
export function reversalTable({ criteria, alternatives, matrix }: Decision): Table {
  return table(({ get, show, say, language }) => ({
    head: [
      say("Criterio", "Criterion"),
      say("Peso", "Weight"),
      say("Empate con un peso de", "Level at a weight of"),
      say("Rival", "Rival"),
    ],
    rows: criteria.map(({ label: name, weight }, index) => {
      const reversal = nearestReversal(get(matrix), index);
      return [
        name[language],
        show(weight),
        reversal ? show(reversal.weight, weight.unit) : "—",
        (reversal && alternatives[reversal.rival]?.label[language]) ?? say("ninguna", "none"),
      ];
    }),
  }));
}
