import svgpath from "svgpath";
import type { Drawing, Item, Lettering, Outline } from "../drawing.js";
import { latexText } from "./latex-text.js";

/** The points in one unit of a drawing. */
const scale = 0.72;
/** TeX cannot hold lengths much over 16 000 pt. Anything so far out is clipped anyway. */
const reach = 8000;

function point(x = 0, y = 0): string {
  return `(${[x, -y].map((value) => +Math.max(-reach, Math.min(reach, value)).toFixed(2)).join(",")})`;
}

function length(units: number): string {
  return `${+(units * scale).toFixed(2)}pt`;
}

function colour(hex: string): string {
  return `ink${hex}`;
}

function pathTikz(path: string): string {
  const pieces: string[] = [];
  svgpath(path)
    .unshort()
    .unarc()
    .iterate((segment, _, x, y) => {
      const [command, ...values] = segment as [string, ...number[]];
      const [a = 0, b = 0, c = 0, d = 0, e, f] = values;
      const towards = (fromX: number, fromY: number): string => point((fromX + 2 * a) / 3, (fromY + 2 * b) / 3);
      const piece = {
        M: () => point(a, b),
        L: () => `--${point(a, b)}`,
        H: () => `--${point(a, y)}`,
        V: () => `--${point(x, a)}`,
        C: () => `..controls${point(a, b)}and${point(c, d)}..${point(e, f)}`,
        Q: () => `..controls${towards(x, y)}and${towards(c, d)}..${point(c, d)}`,
      }[command];
      // TeX reads a line at a time, into a buffer of limited size.
      pieces.push((piece?.() ?? "--cycle") + (pieces.length % 8 === 7 ? "\n" : " "));
    });
  return pieces.join("").trim();
}

function outlineTikz({ path, stroke, width, dash, fill, opacity, hatched }: Outline): string {
  const options = [
    stroke && `draw=${colour(stroke)},line width=${length(width)}`,
    dash && `dash pattern=${dash.map((each, place) => `${place % 2 ? "off" : "on"} ${length(each)}`).join(" ")}`,
    fill && `fill=${colour(fill)}`,
    opacity && `fill opacity=${opacity}`,
    hatched && "pattern=north east lines,pattern color=gray",
  ];
  return `\\path[${options.filter(Boolean).join(",")}] ${pathTikz(path)};`;
}

function letteringTikz({ at, anchor, colour: tone, size, bold, spans }: Lettering): string {
  const words = spans.map(({ text, role }) => {
    const slanted = `\\textit{${latexText(text)}}`;
    return { words: latexText(text), symbol: slanted, subscript: `\\textsubscript{${slanted}}` }[role];
  });
  const side = { start: "base west", end: "base east" }[anchor] ?? "base";
  const font = `\\fontsize{${length(0.93 * size)}}{10pt}\\sffamily${bold ? "\\bfseries" : ""}`;
  return `\\node[anchor=${side},text=${colour(tone)},font=${font}] at ${point(...at)} {${words.join("")}};`;
}

function itemTikz(item: Item): string {
  if (item.kind === "outline") return outlineTikz(item);
  if (item.kind === "lettering") return letteringTikz(item);
  const { turn: [angle, x, y] = [], clip } = item;
  return [
    `\\begin{scope}${angle ? `[rotate around={${-angle}:${point(x, y)}}]` : ""}`,
    ...(clip ? [`\\clip ${point(clip[0], clip[1])} rectangle ${point(clip[0] + clip[2], clip[1] + clip[3])};`] : []),
    ...item.items.map(itemTikz),
    "\\end{scope}",
  ].join("\n");
}

export function tikzOf({ width, height, items }: Drawing): string {
  const body = items.map(itemTikz).join("\n");
  const colours = new Set([...body.matchAll(/=ink([\da-f]{6})/g)].map(([, colour = ""]) => colour));
  return [
    `\\begin{tikzpicture}[x=${length(1)},y=${length(1)},line cap=round,line join=round,inner sep=0pt,transform shape]`,
    `\\clip (0,0) rectangle ${point(width, height)};`,
    [...colours].map((hex) => `\\definecolor{${colour(hex)}}{HTML}{${hex.toUpperCase()}}`).join(""),
    body,
    "\\end{tikzpicture}",
  ].join("\n");
}
