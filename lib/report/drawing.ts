import svgpath from "svgpath";

/** An SVG element of a diagram, styled by its classes. */
export interface Shape {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly Shape[] | string;
}

/** Colours are six hexadecimal digits. */
export interface Outline {
  readonly kind: "outline";
  readonly path: string;
  readonly stroke?: string | undefined;
  readonly width: number;
  readonly dash?: readonly number[];
  readonly fill?: string;
  readonly opacity?: number;
  readonly hatched?: boolean;
}

export interface Span {
  readonly text: string;
  readonly role: "words" | "symbol" | "subscript";
}

export interface Lettering {
  readonly kind: "lettering";
  readonly at: readonly [x: number, y: number];
  readonly anchor: string;
  readonly colour: string;
  readonly size: number;
  readonly bold: boolean;
  readonly spans: readonly Span[];
}

export interface Group {
  readonly kind: "group";
  /** Clockwise degrees, about a point. */
  readonly turn?: readonly number[];
  readonly clip?: readonly [x: number, y: number, width: number, height: number];
  readonly items: readonly Item[];
}

export type Item = Outline | Lettering | Group;

/** A diagram that needs no style sheet, with y downwards. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly items: readonly Item[];
}

/** The site's light theme. */
export const palette = {
  ink: "22211e",
  muted: "66625a",
  rule: "ddd7c9",
  panel: "f4f0e6",
  accent: "9a3b1c",
  pass: "256d3b",
  fail: "b3221a",
  caution: "85590a",
  blue: "1f5ba8",
  green: "4a7016",
  orange: "ac5000",
  purple: "7042a6",
  teal: "0b6e74",
  brown: "7a5533",
  pink: "ab2f72",
} as const;

const tint = 0.17;

function tinted(colour: string): string {
  return colour.replace(/../g, (channel) => Math.round(255 - tint * (255 - parseInt(channel, 16))).toString(16));
}

/** What each class does in the site's "diagrams.css". */
export const looks: Readonly<Record<string, (tone: string) => Partial<Outline>>> = {
  thin: () => ({ width: 0.75 }),
  bold: () => ({ width: 2.3 }),
  dashed: () => ({ width: 1.1, dash: [4, 3.5] }),
  centre: () => ({ stroke: palette.muted, width: 0.7, dash: [11, 3, 1.5, 3] }),
  grid: () => ({ stroke: palette.rule, width: 0.6 }),
  solid: (tone) => ({ fill: tinted(tone) }),
  wash: (tone) => ({ fill: tone, opacity: tint, stroke: undefined }),
  fill: (tone) => ({ fill: tone, stroke: undefined }),
  hatch: () => ({ hatched: true }),
  blank: () => ({ fill: "ffffff" }),
};

function pathOf({ tag, attributes }: Shape): string {
  if (tag === "path") return attributes.d ?? "";
  const given = (name: string): number => Number(attributes[name] ?? 0);
  if (tag === "rect") {
    const [width, height] = [given("width"), given("height")];
    const radius = Math.min(given("rx"), width / 2, height / 2);
    const [across, down] = [width - 2 * radius, height - 2 * radius];
    const corner = (x: number, y: number): string =>
      radius ? `a${radius} ${radius} 0 0 1 ${x * radius} ${y * radius}` : "";
    return `M${given("x") + radius} ${given("y")}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}Z`;
  }
  if (tag !== "circle" && tag !== "ellipse") throw new Error(`Reports cannot draw a <${tag}>.`);
  const [rx, ry] = [given("r") || given("rx"), given("r") || given("ry")];
  return `M${given("cx") - rx} ${given("cy")}a${rx} ${ry} 0 0 0 ${2 * rx} 0a${rx} ${ry} 0 0 0 ${-2 * rx} 0Z`;
}

function spansOf({ attributes, children }: Shape): Span[] {
  if (typeof children !== "string") return children.flatMap(spansOf);
  const role = (["subscript", "symbol"] as const).find((name) => attributes.class?.includes(name));
  // Few typefaces have these signs.
  return [
    { text: children.replaceAll("⌀", "Ø").replaceAll("✗", "×").replaceAll("\u202f", "\u00a0"), role: role ?? "words" },
  ];
}

function itemsOf(shape: Shape, inherited: string): Item[] {
  const { tag, attributes, children } = shape;
  const { transform, ...others } = attributes;
  if (transform) {
    const [, turn] = /^rotate\((.*)\)$/.exec(transform) ?? [];
    if (!turn) throw new Error(`Reports cannot draw the transform ${transform}.`);
    return [
      { kind: "group", turn: turn.split(" ").map(Number), items: itemsOf({ ...shape, attributes: others }, inherited) },
    ];
  }
  const classes = attributes.class?.split(" ") ?? [];
  if (classes.includes("handle") || classes.includes("reach")) return [];
  const tone = Object.entries(palette).find(([name]) => classes.includes(name))?.[1] ?? inherited;
  const [x, y] = [Number(attributes.x), Number(attributes.y)];
  if (tag === "text") {
    const [anchor, size] = [attributes["text-anchor"] ?? "start", classes.includes("small") ? 11.5 : 13];
    return [
      {
        kind: "lettering",
        at: [x, y],
        anchor,
        colour: tone,
        size,
        bold: classes.includes("strong"),
        spans: spansOf(shape),
      },
    ];
  }
  const items = typeof children === "string" ? [] : children.flatMap((child) => itemsOf(child, tone));
  if (tag === "g") return items;
  if (tag === "svg")
    return [{ kind: "group", clip: [x, y, Number(attributes.width), Number(attributes.height)], items }];
  const path = svgpath(pathOf(shape)).abs().round(2).toString();
  const outline: Outline = { kind: "outline", path, stroke: tone, width: 1.3 };
  return path ? [classes.reduce((styled, name) => ({ ...styled, ...looks[name]?.(tone) }), outline)] : [];
}

/** Resolves a diagram's classes, and leaves out its drag handles. */
export function drawingOf(shapes: readonly Shape[], width: number, height: number): Drawing {
  return { width, height, items: shapes.flatMap((shape) => itemsOf(shape, palette.ink)) };
}

/** Turns a drawing into a PNG, with so many pixels to each of its units. */
export type Rasterise = (drawing: Drawing, scale: number) => Promise<Uint8Array>;
